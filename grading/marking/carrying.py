"""Carrying forward: what a later answer would be, given the student's own earlier ones."""

import math
from collections.abc import Iterator, Mapping
from itertools import combinations

import numpy as np

from problems.solver import SolveError, Variant
from problems.solver.dimensions import NUMBER
from problems.solver.formula import Value, Values
from problems.solver.steps import with_needs

_FURTHEST = 10 * (1 - 1e-3)
"""An answer this many times too large or too small earns nothing later. It is just under ten, so
that a slipped decimal point is refused when the digits were rounded too."""

_ALL_SUBSETS = 4


class Derived(float):
    """A value that takes work to get from an earlier answer, as an angle does from a drawn line.

    So it carries forward even to the part that asks for that very value.
    """


def plausible(answer: float, key: float) -> bool:
    """Not zero, of the right sign, and less than ten times out."""
    return key != 0 and 1 / _FURTHEST < answer / key < _FURTHEST


def followed(variant: Variant, wanted: frozenset[str], own: Values) -> Iterator[Values]:
    """The working again, for each way in which the student may have used their earlier answers.

    Implausible answers are left out, as is working that they make trivial.
    """
    usable = {}
    for name, value in _upstream(variant, wanted, own).items():
        key = variant.values[name]
        if isinstance(value, np.ndarray):
            value = np.where(
                [plausible(*pair) for pair in zip(value, key, strict=True)], value, key
            )
            if not np.array_equal(value, key):
                usable[name] = value
        elif isinstance(value, str) or plausible(value, key):
            usable[name] = value
    for names in _subsets(list(usable)):
        known = {name: usable[name] for name in names}
        try:
            values = variant.rework(wanted, known=known)
        except SolveError:
            continue
        if not _trivial(variant, wanted, known, values):
            yield values


def followed_blindly(variant: Variant, wanted: frozenset[str], own: Values) -> Values | None:
    """The working with every earlier answer, however wild, to explain a refusal."""
    known = _upstream(variant, wanted, own)
    try:
        return variant.rework(wanted, known=known) if known else None
    except SolveError:
        return None


def _upstream(variant: Variant, wanted: frozenset[str], own: Values) -> dict[str, Value]:
    """The student's values that feed these steps and differ from the key's."""
    feeding = with_needs(wanted, variant.template.steps)
    return {
        name: value
        for name, value in own.items()
        if name in feeding and _differ(value, variant.values[name])
    }


def _differ(own: Value, key: Value) -> bool:
    return own != key if type(own) is type(key) is float else not np.array_equal(own, key)


def _subsets(names: list[str]) -> Iterator[tuple[str, ...]]:
    """All of the answers first. A student may have mistyped one, and gone on with the right one."""
    count = len(names)
    sizes = range(count, 0, -1) if count <= _ALL_SUBSETS else (count, count - 1, 1)
    for size in sizes:
        yield from combinations(names, size)


def _trivial(
    variant: Variant, wanted: frozenset[str], known: Mapping[str, Value], values: Values
) -> bool:
    """Whether a factor has become 1, a step has vanished, or the answer can just be copied."""
    true, template = variant.values, variant.template
    numbers = [name for name, value in values.items() if isinstance(value, float)]
    for name in numbers:
        value, pure = values[name], template.named(name).kind.dimension == NUMBER
        if abs(value) < 1e-9 * abs(true[name]):
            return True
        # A ratio just under 1 may honestly be rounded to it.
        if pure and math.isclose(value, 1) and not math.isclose(true[name], 1, rel_tol=0.02):
            return True
    on_page = [name for name in numbers if name in known or name in template.givens]
    return any(
        math.isclose(values[name], values[other])
        and not math.isclose(true[name], true[other])
        and template.named(name).kind.dimension == template.named(other).kind.dimension
        for name in wanted.intersection(numbers).difference(known)
        for other in on_page
    )

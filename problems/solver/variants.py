"""One student's numbers, and the working that follows from them."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from problems.solver import budget
from problems.solver.document import Address
from problems.solver.draws import Shown
from problems.solver.equations import Equation
from problems.solver.errors import Fault, SolveError, suggestion
from problems.solver.formula import Formula, Value
from problems.solver.formula.kinds import Evaluate
from problems.solver.references import Reference
from problems.solver.steps import Step, with_needs
from problems.solver.template import Template
from problems.solver.units import UnitError, UnitSystem

MAX_DRAWS = 500


@dataclass(slots=True, eq=False)
class Variant:
    template: Template
    units: UnitSystem
    seed: int
    shown: dict[str, Shown]
    """Each given as it is displayed."""
    values: dict[str, Value]
    """Each given and step, in coherent SI."""
    rejected: tuple[str, ...] = ()
    """Why each earlier draw was thrown away."""
    unmet: tuple[str, ...] = ()
    """The conditions that values set by hand break."""

    @property
    def stored(self) -> dict[str, str | list[str]]:
        """The givens as JSON, for `restore`."""
        return {n: text if isinstance(text, str) else list(text) for n, text in self.shown.items()}

    def rework(
        self,
        wanted: Iterable[str],
        *,
        known: Mapping[str, Value] | None = None,
        instead: Mapping[str, Evaluate] | None = None,
        adjust: Callable[[Step, Value], Value] | None = None,
        roughly: bool = False,
    ) -> dict[str, Value]:
        """The values again, as far as the `wanted` steps, for a student who went another way.

        `known` replaces the values of steps and `instead` their formulas. `adjust` sees each step
        on the way, and returns the value to go on with. `roughly` is quicker, for small changes
        that decide no mark. Raises `SolveError`.
        """
        steps, known, instead = self.template.steps, known or {}, instead or {}
        needed = with_needs(wanted, steps)
        values, changed = {**self.values, **known}, set(known)
        with budget.Budget():
            for name, step in steps.items():
                if name in known or name not in needed:
                    continue
                if not changed.isdisjoint((compute := step.compute).names):
                    solve = compute.nearby if roughly and isinstance(compute, Equation) else compute
                    values[name] = solve(values)
                    changed.add(name)
                if name in instead:
                    values[name] = instead[name](values)
                    changed.add(name)
                if adjust is not None:
                    value = adjust(step, values[name])
                    if value is not values[name]:
                        values[name] = value
                        changed.add(name)
        return values


def draw(
    template: Template,
    seed: int,
    units: UnitSystem = "si",
    fixed: Mapping[str, Any] | None = None,
) -> Variant:
    """The variant for a seed. `fixed` sets givens by hand, as text such as `4 m`.

    A condition that only fixed values decide is not enforced; it is listed in `unmet`.
    Raises `SolveError` if no draw can be solved.
    """
    if units not in template.unit_systems:
        raise SolveError(f"{template.id} is not offered in {str(units).upper()} units.")
    settled = _read_fixed(template, units, fixed) if fixed else {}
    waived = _decided(template, units, settled) if settled else ()
    with budget.Budget():
        return _first_usable(template, seed, units, settled, waived)


def _first_usable(
    template: Template,
    seed: int,
    units: UnitSystem,
    settled: Mapping[str, Shown],
    waived: tuple[Formula, ...],
) -> Variant:
    rejected: list[str] = []
    blamed: dict[str, Address] = {}
    for attempt in range(MAX_DRAWS):
        item: Step | Formula | None = None
        try:
            shown, values = _givens(template, units, f"{seed}:{attempt}:", settled)
            unmet = []
            for item in template.plan:
                if isinstance(item, Step):
                    values[item.name] = item.compute(values)
                elif not item(values):
                    if item not in waived:
                        raise SolveError(_described(item))
                    unmet.append(_described(item))
            return Variant(template, units, seed, shown, values, tuple(rejected), tuple(unmet))
        except SolveError as error:
            try:
                budget.check()
            except budget.TooSlow as slow:
                cause = f"The template is too slow: {slow}."
                raise budget.TooSlow(cause, _address(template, item)) from None
            rejected.append(str(error))
            blamed[rejected[-1]] = _address(template, item)
    cause = Counter(rejected).most_common(1)[0][0]
    raise SolveError(
        f"None of {MAX_DRAWS} draws could be used. Most often, {cause}.", blamed[cause]
    )


def restore(template: Template, units: UnitSystem, seed: int, stored: Mapping[str, Any]) -> Variant:
    """The variant whose givens are `stored`, whatever the seed would draw today."""
    settled = {n: text if isinstance(text, str) else tuple(text) for n, text in stored.items()}
    shown, values = _givens(template, units, f"{seed}:0:", settled)
    for name, step in template.steps.items():
        values[name] = step.compute(values)
    return Variant(template, units, seed, shown, values)


def reference_variant(template: Template, reference: Reference) -> Variant:
    """A published problem's data, which need not lie in the ranges or meet the conditions."""
    failure = SolveError()
    with budget.Budget():
        for seed in range(20):  # Givens that no printed value needs are still drawn.
            try:
                return restore(template, reference.units, seed, reference.given)
            except SolveError as error:
                failure = error
    raise failure


def _givens(
    template: Template, units: UnitSystem, stream: str, settled: Mapping[str, Shown]
) -> tuple[dict[str, Shown], dict[str, Value]]:
    shown: dict[str, Shown] = {}
    values: dict[str, Value] = {}
    for name, given in template.givens.items():
        text = settled.get(name)
        if text is None:
            if given.hidden and (formula := given.exact_formula(units)):
                values[name] = formula(values)
                continue
            text = given.draw(units, stream + name, values)
        shown[name] = text
        values[name] = given.value_of(text, units)
    return shown, values


@lru_cache(maxsize=1024)
def _described(condition: Formula) -> str:
    return f'the condition "{condition}" fails'


def _address(template: Template, item: Step | Formula | None) -> Address:
    if isinstance(item, Step):
        part, _, own = item.name.partition(".")
        return ("parts", part, "answer") if own else ("steps", item.name)
    return ("given",) if item is None else ("require", template.require.index(item))


def _read_fixed(
    template: Template, units: UnitSystem, fixed: Mapping[str, Any]
) -> dict[str, Shown]:
    settled = {}
    for name, written in fixed.items():
        if name not in template.givens:
            raise SolveError(f"{name} is not a given.{suggestion(name, template.givens)}")
        try:
            settled[name] = template.givens[name].read(written, units)
        except (Fault, UnitError) as fault:
            raise SolveError(f"{name} cannot be set: {fault}") from None
    return settled


def _decided(
    template: Template, units: UnitSystem, settled: Mapping[str, Shown]
) -> tuple[Formula, ...]:
    """The conditions that no further draw could change."""
    still = set(settled)
    for name, given in template.givens.items():
        if given.is_constant(units, still):
            still.add(name)
    for name, step in template.steps.items():
        if step.compute.names <= still:
            still.add(name)
    return tuple(condition for condition in template.require if condition.names <= still)

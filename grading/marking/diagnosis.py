"""Recognises the slip behind a wrong number. No message here holds a value."""

import math
from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
import sympy

from grading.marking.numbers import Reading
from problems.solver import SolveError, Template, Variant
from problems.solver.dimensions import ANGLE, Dimension
from problems.solver.equations import Equation
from problems.solver.errors import Fault
from problems.solver.formula import Formula, Value, tree
from problems.solver.formula.kinds import Evaluate
from problems.solver.formula.tree import Node
from problems.solver.mistakes import Mistake
from problems.solver.prose import Prose
from problems.solver.steps import Step
from problems.solver.tolerance import Tolerance
from problems.solver.units import Unit

SIGN = "Check the sign of your answer."
POWER_OF_TEN = "You seem to be out by a power of ten. Check your units and their prefixes."
CONVERSION = "This looks like a slip in converting units. Check that they agree at each step."
IN_RADIANS = "This looks like an angle in radians, where degrees were meant."
RADIAN_MODE = "Your calculator seems to be in radians. Set it to degrees."
LOGARITHM = "Check your logarithm: ln is the natural one, and log₁₀ is to base 10."
TOO_FEW_FIGURES = "You have rounded too much. Give at least three significant figures."
ROUNDED_EARLY = "You seem to have rounded too early. Keep more figures until the last step."
_NAMES = {
    SIGN: "sign",
    POWER_OF_TEN: "power_of_ten",
    CONVERSION: "conversion",
    IN_RADIANS: "radians",
    RADIAN_MODE: "radians",
    LOGARITHM: "logarithm",
    TOO_FEW_FIGURES: "too_few_figures",
    ROUNDED_EARLY: "rounded_early",
    "": "",
}

_CLOSE = 0.011
"""How nearly an answer must match a slip's result. Wider, and guesses would be diagnosed."""
_TIME = (60, 3600, 24, 1440, 86400, 12, 7, 365.25, 525960, 31557600)
_CIRCULAR = ("sin", "cos", "tan", "cot", "sec", "csc")
_DEGREES = tree.Numeral(repr(180 / math.pi), "")


class Diagnosis:
    """The wrong values that known slips lead to, for one step of one variant."""

    def __init__(self, variant: Variant, step: str, unit: Unit, tolerance: Tolerance) -> None:
        self.variant, self.step, self.unit, self.tolerance = variant, step, unit, tolerance

    def explain(
        self, answer: float, reading: Reading, row: int | None = None
    ) -> tuple[str, Prose | str]:
        """The mistake's name, with the author's words for a listed one or ours for a slip."""
        found = self._find(answer, reading, row)
        return (_NAMES[found], found) if isinstance(found, str) else (found.name, found.say)

    def _find(self, answer: float, reading: Reading, row: int | None) -> Mistake | str:
        def at(value: Value) -> float:
            return float(value if row is None else value[row] if row < len(value) else math.nan)

        key = at(self.variant.values[self.step])
        for value, mistake in self._listed:
            if self.tolerance.admits(answer, at(value)):
                return mistake
        if not key or not answer:
            return ""
        if self.tolerance.admits(-answer, key):
            return SIGN
        for value, message in self._miscalculated:
            if abs(answer - at(value)) <= _CLOSE * abs(at(value)):
                return message
        ratio = answer / key
        if 0.6 < ratio < 1.6:
            place = reading.last_place * (reading.unit or self.unit).factor
            if abs(answer - key) <= place / 2:
                return TOO_FEW_FIGURES
            near = max(0.003 * abs(key), min(place / 2, _CLOSE * abs(key)))
            early = any(abs(answer - at(value)) <= near for value in self._rounded)
            return ROUNDED_EARLY if early else ""
        return self._rescaled(ratio) if 0 < ratio < math.inf else ""

    def _rescaled(self, ratio: float) -> str:
        if self.unit.dimension == ANGLE and abs(math.degrees(ratio) - 1) <= _CLOSE:
            return IN_RADIANS
        size = abs(math.log10(ratio))
        factors = _conversions(self.unit.dimension, self.variant.units == "us")
        slips = [(abs(size - factor), CONVERSION) for factor in factors]
        slips.append((abs(size - min(max(round(size), 1), 12)), POWER_OF_TEN))
        gap, message = min(slips)
        return message if gap <= math.log10(1 + 2 * _CLOSE) else ""

    @cached_property
    def _feeding(self) -> frozenset[str]:
        return self.variant.template.steps[self.step].needs | {self.step}

    @cached_property
    def _listed(self) -> list[tuple[Value, Mistake]]:
        found = []
        for mistake in self.variant.template.mistakes:
            try:
                applies = mistake.when is None or mistake.when(self.variant.values)
                if applies and not self._feeding.isdisjoint(mistake.instead):
                    values = self.variant.rework([self.step], instead=mistake.instead)
                    found.append((values[self.step], mistake))
            except SolveError:
                continue
        return found

    @cached_property
    def _miscalculated(self) -> list[tuple[Value, str]]:
        found = []
        for message, formulas in _miscalculations(self.variant.template).items():
            swaps = {name: formula for name, formula in formulas.items() if name in self._feeding}
            singles = [{name: formula} for name, formula in swaps.items()] if len(swaps) > 1 else []
            for instead in [swaps, *singles] if swaps else []:
                try:
                    values = self.variant.rework([self.step], instead=instead)
                except SolveError:
                    continue
                found.append((values[self.step], message))
        return found

    @cached_property
    def _rounded(self) -> list[Value]:
        """The results of rounding every earlier step, or any one of them, too coarsely."""
        steps = self.variant.template.steps
        earlier = [name for name in steps if name in self._feeding and name != self.step]
        # One at a time would be too slow where a numerical method must be run again for each.
        quick = len(earlier) <= 12 and not any(steps[name].kind.record for name in earlier)
        roundings = [rounding(self.variant, figures, set(earlier)) for figures in (2, 1)]
        ways: list[dict[str, Any]] = [{"adjust": adjust} for adjust in roundings if earlier]
        for name in earlier if quick and len(earlier) > 1 else ():
            two, one = (adjust(steps[name], self.variant.values[name]) for adjust in roundings)
            alike = isinstance(two, float) and two == one
            ways += [{"known": {name: value}} for value in ([two] if alike else [two, one])]
        found = []
        for way in ways:
            try:
                found.append(self.variant.rework([self.step], roughly=True, **way)[self.step])
            except SolveError:
                continue
        return found


def rounding(variant: Variant, figures: int, names: set[str]) -> Callable[[Step, Value], Value]:
    """For `Variant.rework`: a student who writes these steps down to so many figures."""

    def adjust(step: Step, value: Value) -> Value:
        if step.name not in names or step.kind.sort != "number":
            return value
        factor = step.units[variant.units].factor
        exact = value if step.kind.array else [value]
        rounded = [float(f"{v / factor:.{figures}g}") * factor for v in exact]
        return np.array(rounded) if step.kind.array else rounded[0]

    return adjust


@lru_cache(maxsize=256)
def _conversions(dimension: Dimension, us: bool) -> tuple[float, ...]:
    """The logarithms of the factors that a forgotten conversion leaves in such an answer."""
    factors: list[float] = []
    if dimension.time != -2 * dimension.mass:  # Time itself, and not that within a force.
        factors += _TIME
    if dimension.length or dimension.mass:
        factors += (12, 144, 1728, 2000) if us else ()
    if dimension.mass:
        factors.append(32.17 if us else 9.81)
    return tuple(math.log10(factor) for factor in factors)


@lru_cache(maxsize=96)
def _miscalculations(template: Template) -> dict[str, dict[str, Evaluate]]:
    """Each step as a calculator in radians works it, and with the other logarithm."""
    kinds = template.kinds

    def in_radians(node: Node) -> Node:
        if node.text in _CIRCULAR and Formula(node.operands[0], kinds).kind.dimension == ANGLE:
            return tree.Call(node.text, sympy.Mul(node.operands[0], _DEGREES, evaluate=False))
        inverse = node.text in ("asin", "acos", "atan", "atan2")
        return tree.Over(node, _DEGREES) if inverse else node

    def other_base(node: Node) -> Node:
        other = {"ln": "log10", "log10": "ln"}.get(node.text)
        return tree.Call(other, *node.operands) if other else node

    def changed(change: Callable[[Node], Node]) -> Iterator[tuple[str, Evaluate]]:
        for name, step in template.steps.items():
            compute = step.compute
            if (node := _mapped(compute.tree, change)) == compute.tree:
                continue
            try:
                if isinstance(compute, Equation):
                    yield name, compute.rewritten(node, kinds)
                else:
                    yield name, Formula(node, kinds)
            except Fault:  # A constant, such as sqrt(cos(30[deg])), has lost its value.
                continue

    return {RADIAN_MODE: dict(changed(in_radians)), LOGARITHM: dict(changed(other_base))}


def _mapped(node: Node, change: Callable[[Node], Node]) -> Node:
    node = tree.rebuilt(node, [_mapped(child, change) for child in tree.children(node)])
    return change(node) if isinstance(node, tree.Call) else node

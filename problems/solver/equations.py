"""Steps that are the root of an equation."""

import math
from collections.abc import Callable, Mapping
from itertools import pairwise

import sympy

from problems.solver import budget
from problems.solver.errors import Fault, SolveError
from problems.solver.formula import Formula, Kind, Values, tree
from problems.solver.formula.tree import Node

_PANELS = 24
_SECANTS = 8


def _gap_of(unknown: str, kind: Kind, sides: Node, scope: Mapping[str, Kind]) -> Formula:
    """The left side less the right."""
    if not isinstance(sides, tree.Compare) or sides.text != "==":
        raise Fault("solve needs an equation, with one = in it.")
    inside = {**scope, unknown: kind}
    if Formula(sides, inside).kind.array:
        raise Fault("solve needs an equation between single numbers, not arrays.")
    left, right = sides.operands
    gap = Formula(sympy.Add(left, tree.Minus(right), evaluate=False), inside)
    if unknown not in gap.names:
        raise Fault(f"The equation does not contain {unknown}.")
    return gap


class Rearranged(Formula):
    """A relation, and the formula for its unknown.

    The two are compared on every use, so that editing one cannot put a false line in a solution.
    """

    __slots__ = ("_gap", "relation", "unknown")

    def __init__(
        self, unknown: str, kind: Kind, sides: Node, root: Node, scope: Mapping[str, Kind]
    ) -> None:
        self._gap = _gap_of(unknown, kind, sides, scope)
        super().__init__(root, scope)
        if self.kind.array or not self.kind.suits(kind.dimension):
            raise Fault(f"{self} is {self.kind}, but {unknown} is {kind}.")
        self.unknown, self.relation = unknown, sides
        self.names |= self._gap.names - {unknown}

    def __call__(self, values: Values) -> float:
        root = float(super().__call__(values))
        here, near = (self._gap({**values, self.unknown: root * f}) for f in (1, 1 - 1e-3))
        if abs(here) > 1e-3 * abs(near):
            raise SolveError(f"the formula for {self.unknown} does not satisfy its equation")
        return root


class Equation:
    """An equation in one unknown, with the bracket that holds the root."""

    __slots__ = ("_ends", "_gap", "kind", "names", "tree", "unknown")

    def __init__(
        self, unknown: str, kind: Kind, sides: Node, ends: list[Node], scope: Mapping[str, Kind]
    ) -> None:
        self.unknown, self.kind, self.tree = unknown, kind, sides
        self._gap = _gap_of(unknown, kind, sides, scope)
        self._ends = [Formula(end, scope) for end in ends]
        for end in self._ends:
            if end.kind.array or not end.kind.suits(kind.dimension):
                raise Fault(f"The bracket's end {end} is {end.kind}, but {unknown} is {kind}.")
        self.names = self._gap.names.union(*(end.names for end in self._ends)) - {unknown}

    def __call__(self, values: Values) -> float:
        from scipy.optimize import brentq  # Slow to import, and most templates solve nothing.

        gap = self._residual(values)
        low, high = sorted(end(values) for end in self._ends)
        # The whole bracket is tried first. Its ends may be poles, or lie either side of two roots.
        for panels in (1, _PANELS):
            for a, b, size in _crossings(gap, low, high, panels):
                try:
                    root = float(brentq(gap, a, b, xtol=1e-300, rtol=1e-12, maxiter=200))
                except (RuntimeError, ValueError):
                    continue
                if abs(gap(root)) <= 1e-4 * size:  # Or else the sign changed at a pole or a jump.
                    return root
        raise SolveError(f"the equation for {self.unknown} has no root inside its bracket")

    def nearby(self, values: Values) -> float:
        """The root to six figures, from the one in `values`, which was for slightly other data."""
        gap, last = self._residual(values), float(values[self.unknown])
        low, high = sorted(end(values) for end in self._ends)
        root = last * 1.001
        for _ in range(_SECANTS):
            if not (low < root < high and (rise := gap(root) - gap(last))):
                break
            last, root = root, root - gap(root) * (root - last) / rise
            if abs(root - last) <= 1e-6 * abs(root):
                return root
        return self(values)

    def rewritten(self, sides: Node, scope: Mapping[str, Kind]) -> "Equation":
        """Another equation in the same unknown and bracket."""
        return Equation(self.unknown, self.kind, sides, [end.tree for end in self._ends], scope)

    def roots(self, values: Values) -> int:
        """How many times the equation changes sign inside the bracket."""
        low, high = sorted(end(values) for end in self._ends)
        return len(_crossings(self._residual(values), low, high, _PANELS, strict=True))

    def _residual(self, values: Values) -> Callable[[float], float]:
        trial = dict(values)
        # The root finder tries the ends again, and the root is one of its trials.
        tried: dict[float, float] = {}

        def gap(x: float) -> float:
            if x not in tried:
                budget.check()
                trial[self.unknown] = x
                try:
                    tried[x] = float(self._gap(trial))
                except SolveError:
                    tried[x] = math.nan
            return tried[x]

        return gap


def _crossings(
    gap: Callable[[float], float], low: float, high: float, panels: int, *, strict: bool = False
) -> list[tuple[float, float, float]]:
    points = [low + (high - low) * n / panels for n in range(panels + 1)]
    if panels > 1:
        nudge = 1e-9 * (high - low)
        points[0], points[-1] = low + nudge, high - nudge
    return [
        (a, b, abs(at_a) + abs(at_b))
        for (a, at_a), (b, at_b) in pairwise((x, gap(x)) for x in points)
        # A root exactly at an end is usually the trivial one, such as a depth of zero.
        if at_a * at_b < 0 or (panels > 1 and not strict and at_a * at_b == 0)
    ] or _at_ends(gap, low, high, panels > 1 and not strict)


def _at_ends(
    gap: Callable[[float], float], low: float, high: float, wanted: bool
) -> list[tuple[float, float, float]]:
    return [(low, high, 0.0)] if wanted and gap(low) * gap(high) == 0 else []

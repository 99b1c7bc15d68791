"""What a student sees before answering. Nothing here depends on a key."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

from problems.solver.draws import uniform
from problems.solver.mathml import mathml
from problems.solver.parts import ChoicePart, DrawingPart, ExpressionPart, NumberPart, TablePart
from problems.solver.presentation import text
from problems.solver.presentation.graph import Graph
from problems.solver.presentation.tables import Grid, grid, named_table
from problems.solver.variants import Variant


@dataclass(frozen=True, slots=True)
class Question:
    """One part as it is asked. Fields that its kind lacks are empty."""

    name: str
    kind: str
    marks: float
    _wording: Callable[[], str] = field(compare=False, repr=False)
    symbol: str = ""
    """HTML for the left of the box, such as `K_a =`."""
    unit: str = ""
    """Text for the right of the box. Empty where the student must supply the unit."""
    units_required: bool = False
    significant_figures: int | None = None
    symbols: tuple[tuple[str, str], ...] = ()
    """For a formula: the name and HTML of each symbol that it may use."""
    options: tuple[tuple[str, str], ...] = ()
    """The key and HTML of each option, in this student's order. Keys can hint at the answer, so
    a page sends positions instead."""
    several: bool = False
    grid: Grid | None = None
    graph: Graph | None = None

    @property
    def ask(self) -> str:
        """HTML. Marking has no use for it, so it is typeset only when it is read."""
        return self._wording()


def statement(variant: Variant) -> str:
    return text.paragraphs(variant, variant.template.statement, named_table)


def question(variant: Variant, name: str) -> Question:
    part = variant.template.parts[name]
    shared = name, part.kind, part.marks, partial(text.paragraphs, variant, part.ask, named_table)
    if isinstance(part, NumberPart):
        unit = part.units[variant.units]
        required = part.units_required
        return Question(
            *shared,
            symbol=_equals(part.tex),
            unit="" if required else unit.plain,
            units_required=required,
            significant_figures=part.significant_figures,
        )
    if isinstance(part, ExpressionPart):
        symbols = tuple((s, mathml(variant.template.named(s).tex)) for s in part.symbols)
        return Question(*shared, symbol=_equals(part.tex), symbols=symbols)
    if isinstance(part, ChoicePart):
        keys = list(part.options)
        if part.shuffle:
            keys.sort(key=lambda key: uniform(f"{variant.seed}:{name}:option:{key}"))
        options = tuple((key, text.inline(variant, part.options[key].text)) for key in keys)
        return Question(*shared, options=options, several=part.several)
    if isinstance(part, TablePart):
        return Question(*shared, grid=grid(variant, part.table, frozenset(part.tolerances)))
    if isinstance(part, DrawingPart):
        return Question(*shared, graph=Graph(variant, part))
    return Question(*shared)


def _equals(tex: str) -> str:
    return mathml(f"{tex} =") if tex else ""

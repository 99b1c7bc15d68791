"""Whether a variant's page, solution and figures can be made, and read."""

from collections.abc import Sequence

from authoring.audit.report import Findings
from problems import figures
from problems.solver import SolveError, Variant, presentation
from problems.solver.errors import Fault
from problems.solver.presentation.pictures import figure_spec

_PAGES = 3
_MOST_WORDINGS = 8


def check_pages(variants: Sequence[Variant], findings: Findings) -> None:
    """The first few variants, and one for each combination of worded alternatives."""
    by_wording: dict[tuple[object, ...], Variant] = {}
    for variant in variants:
        words = tuple(
            variant.shown.get(n) for n, g in variant.template.givens.items() if g.wordings
        )
        by_wording.setdefault(words, variant)
    for variant in dict.fromkeys([*variants[:_PAGES], *list(by_wording.values())[:_MOST_WORDINGS]]):
        address: tuple[str, ...] = ("statement",)
        try:
            presentation.statement(variant)
            for name in variant.template.parts:
                address = ("parts", name)
                _ = presentation.question(variant, name).ask
                presentation.solution(variant, name)
        except (SolveError, Fault) as error:
            cause = f"The page for {where(variant)} cannot be made: {error}"
            findings.add(address, cause.rstrip(".") + ".", about="page", fatal=True)


def check_figures(variants: Sequence[Variant], findings: Findings, drawn: int) -> None:
    """Drawing is slow, so only the first `drawn` of each figure are drawn in full."""
    for name, figure in variants[0].template.figures.items():
        left = drawn
        for variant in variants:
            findings.advance(0)
            fatal = False
            try:
                if figure.when is not None and not figure.when(variant.values):
                    continue
                spec = figure_spec(variant, name)
                left -= 1
                faults = figures.overlaps(figure.kind, spec, variant.units) if left >= 0 else []
            except ValueError as error:
                faults, fatal = [str(error)], True
            for fault in faults[:1]:
                cause = f"In the figure for {where(variant)}: {fault.rstrip('.')}."
                findings.add(("figures", name), cause, about="figure", fatal=fatal)


def where(variant: Variant) -> str:
    return f"seed {variant.seed} in {variant.units.upper()} units"

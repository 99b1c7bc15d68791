"""Everything that the problem page shows. Its templates are given no variant, and so no key."""

import secrets
from dataclasses import dataclass
from html import escape
from itertools import product
from string import ascii_lowercase

from django.utils.functional import cached_property

from courses.models import UnitSystem, User
from grading import boxes
from grading.boxes import Typed
from grading.models import Answer, Verdict
from grading.pads import Pad, overlaid
from grading.services.figures import visible_drawings
from grading.services.release import Access, solution_access
from grading.services.work import Work
from grading.views.aids.panel import Panel
from grading.views.feedback import Look, look_of, look_of_cell
from problems.solver import presentation
from problems.solver.presentation import Drawing, Question, Solution
from problems.solver.presentation.text import unmarked

_SHOWN_IN_BOXES = {"choice", "table", "drawing"}
LETTERS = [*ascii_lowercase, *map("".join, product(ascii_lowercase, repeat=2))]


@dataclass(frozen=True, slots=True)
class Tick:
    text: str
    ticked: bool


@dataclass(frozen=True, slots=True)
class Cell:
    text: str
    """HTML where it is printed, and what was typed where it has a box."""
    box: str = ""
    title: str = ""
    look: Look | None = None

    @property
    def id(self) -> str:
        return self.box.replace(".", "--")


@dataclass(frozen=True, slots=True)
class Row:
    label: str
    cells: list[Cell]


@dataclass(frozen=True, slots=True)
class Said:
    """An answer as it is shown back to the student."""

    answer: Answer
    look: Look
    typed: str


class Stated:
    """What a problem's page has in practice and in coursework alike."""

    def __init__(self, viewer: User, work: Work) -> None:
        self._viewer, self._work = viewer, work
        self._letters = dict(zip(work.parts, LETTERS, strict=False))
        self.token = secrets.token_urlsafe(12)

    @cached_property
    def figures(self) -> list[Drawing]:
        return [d for d in visible_drawings(self._viewer, self._work) if not d.after]

    @property
    def statement(self) -> str:
        return presentation.statement(self._work.variant)


class Page(Stated):
    def __init__(self, viewer: User, work: Work) -> None:
        super().__init__(viewer, work)
        self.parts = [PartView(viewer, work, name, self._letters) for name in work.parts]
        self.earned = work.total() or 0.0
        self.solved = self.earned > work.attempt.revision.marks * (1 - 1e-9)
        others = set(work.variant.template.unit_systems) - {work.variant.units}
        self.other_units = UnitSystem(others.pop()) if others else None


class PartView:
    def __init__(self, viewer: User, work: Work, name: str, letters: dict[str, str]) -> None:
        self._work, self._answers = work, work.answers[name]
        self.name, self.letter, self.box = name, letters[name], boxes.box_name(name)
        self.question: Question = work.questions[name]
        self.written = self.question.kind == "written"
        self.sealed, self.earned = work.attempt.sealed, work.earned(name)
        self.attempted = work.attempted(name)
        self.aided = work.attempt.aided
        self._viewer, self._letters = viewer, letters

        access = solution_access(viewer, work, [name])
        self.may_open = access is Access.EARNED
        self.solution: Solution | None = None
        if access is Access.OPEN:
            self.solution = presentation.solution(work.variant, name, work.opened)
        self.locked = self.solution is not None

        last = work.last_marked(name)
        self._typed: Typed = (
            last.typed if self.solution and last else work.attempt.draft.get(name, [])
        )

    @cached_property
    def aids(self) -> Panel:
        return Panel(self._viewer, self._work, self.name, self._letters)

    @property
    def stuck(self) -> bool:
        return self._work.stuck(self.name)

    @cached_property
    def _shut(self) -> list[str]:
        """The parts that this one's solution would open."""
        return [n for n in self._work.with_foundations([self.name]) if n not in self._work.opened]

    @property
    def closes(self) -> str:
        return _listed([self._letters[name] for name in self._shut])

    @property
    def waits_for(self) -> str:
        return _listed([self._letters[n] for n in self._shut if not self._work.attempted(n)])

    @property
    def figures(self) -> list[Drawing]:
        given_away, drawings = (
            self._work.with_foundations,
            visible_drawings(self._viewer, self._work),
        )
        return [d for d in drawings if given_away(d.after)[-1:] == [self.name]]

    @property
    def text(self) -> str:
        return "".join(self._typed)

    @cached_property
    def pad(self) -> Pad:
        return Pad(self._work.marker, self.question, self.text)

    @property
    def overlay(self) -> str:
        """For a drawing whose solution is open: the key over the answer that was marked."""
        last = self._work.last_marked(self.name)
        text = "".join(last.typed) if last else ""
        return overlaid(self._work.marker, self.name, text) if self.solution else ""

    @property
    def symbols(self) -> list[tuple[str, str]]:
        spellings = self._work.marker.spellings(self.name)
        return [(spellings[name], markup) for name, markup in self.question.symbols]

    @property
    def options(self) -> list[Tick]:
        return [Tick(text, key in self._typed) for key, text in self.question.options]

    @property
    def checklist(self) -> list[Tick]:
        own = self._work.last_self_mark(self.name)
        points = self.solution.checklist if self.solution else ()
        return [Tick(text, bool(own and str(n) in own.typed)) for n, text in enumerate(points)]

    @property
    def rows(self) -> list[Row]:
        grid, last = self.question.grid, self._ticked()
        if grid is None:
            return []
        names = list(boxes.cell_names(self.question))
        # A regrade can change the size of a table.
        typed = [*self._typed, *[""] * len(names)][: len(names)]
        verdicts = [""] * len(names)
        if last and len(last.cells) == len(last.typed) == len(names):
            # A cell keeps its tick or cross only while it holds what was marked.
            same = zip(last.cells, last.typed, typed, strict=True)
            verdicts = [verdict if then == now else "" for verdict, then, now in same]
        filled = zip(names, typed, verdicts, strict=True)
        rows = []
        for row in range(grid.count):
            cells = []
            for column in grid.columns:
                if column.cells is None:
                    box, text, verdict = next(filled)
                    title = f"{column.title}, row {row + 1}"
                    cells.append(Cell(text, box, title, look_of_cell(verdict)))
                else:
                    cells.append(Cell(column.cells[row]))
            rows.append(Row(grid.labels[row] if grid.labels else "", cells))
        return rows

    @property
    def latest(self) -> Said | None:
        """The answer that the feedback is about. Typing slips no longer matter to a closed part."""
        telling = (Verdict.CLOSED, Verdict.SELF_MARKED)
        answers = [
            a for a in self._answers if not self.solution or a.marked or a.verdict in telling
        ]
        return self._said(answers[-1]) if answers else None

    @property
    def edited(self) -> bool:
        """Whether the boxes have moved on from the answer that the feedback is about."""
        last = self._answers[-1].typed if self._answers and not self.solution else self._typed
        return last != self._typed and not boxes.is_blank(last)

    @property
    def reading(self) -> str:
        """HTML for how the latest answer was read, where the boxes do not show it."""
        latest = self.latest
        if not latest or not latest.answer.read_as or self.question.kind in _SHOWN_IN_BOXES:
            return ""
        formula = self.question.kind == "expression"
        typeset = self._work.marker.preview(self.name, latest.typed).html if formula else ""
        return typeset or escape(latest.answer.read_as)

    @property
    def mark_stands(self) -> bool:
        """Whether an earlier answer earned more than the latest."""
        last = self._work.last_marked(self.name)
        better = last and any(a.marked and a.score > last.score for a in self._answers)
        return bool(better) and self._answers[-1] is last

    @property
    def history(self) -> list[Said]:
        unsaid = (Verdict.BLANK, Verdict.SELF_MARKED)
        return [self._said(answer) for answer in self._answers if answer.verdict not in unsaid]

    @property
    def tries(self) -> int:
        return sum(answer.uses_try for answer in self._answers)

    def _ticked(self) -> Answer | None:
        """The answer whose cells are shown with their verdicts."""
        return self._work.last_marked(self.name)

    def _said(self, answer: Answer) -> Said:
        typed, grid = "".join(answer.typed), self.question.grid
        if self.question.kind == "choice":
            # The keys of the options stay on the server.
            picked = [text for key, text in self.question.options if key in answer.typed]
            typed = "; ".join(map(unmarked, picked))
        elif grid:
            width = len(answer.typed) // grid.count
            rows = (answer.typed[row * width : (row + 1) * width] for row in range(grid.count))
            typed = "\n".join(" | ".join(cell or "–" for cell in row) for row in rows)
        return Said(answer, look_of(answer), typed)


def _listed(letters: list[str]) -> str:
    """`(a), (b) and (c)`."""
    named = [f"({letter})" for letter in letters]
    return " and ".join(filter(None, [", ".join(named[:-1]), *named[-1:]]))

"""The page of one question. What is withheld never reaches its templates."""

from dataclasses import dataclass
from datetime import datetime
from html import escape

from grading.models import Answer, Submission, Verdict
from grading.services.coursework import Coursework
from grading.services.scoring import Standing
from grading.views.feedback import Look, look_of
from grading.views.page import PartView, Stated
from problems.solver import presentation

_RECEIVED = Look("partly", "", "Received")


@dataclass(frozen=True, slots=True)
class Feedback:
    look: Look
    reading: str = ""
    """HTML, as is `message`."""
    message: str = ""
    comment: str = ""
    notes: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Line:
    letter: str
    typed: str
    remark: str
    counts: bool


@dataclass(frozen=True, slots=True)
class Receipt:
    code: str
    received_at: datetime
    from_sheet: bool
    lines: list[Line]

    @property
    def uncounted(self) -> list[Line]:
        return [line for line in self.lines if not line.counts]


class QuestionPage(Stated):
    _work: Coursework

    def __init__(self, work: Coursework, *, solutions: bool = True) -> None:
        super().__init__(work.seat.viewer, work)
        seat = work.seat
        self.parts = [SetPart(work, name, self._letters, solutions) for name in work.parts]
        self.title, self.number = work.attempt.revision.title, work.item.position
        self.marks, self.earned = work.item.weight, work.total()
        self.answered, self.awaiting = work.result.answered, work.result.awaiting
        self.may_open = any(part.may_open for part in self.parts)
        self.set_again = seat.released and not seat.staff and work.embargoed
        self.open = [part for part in self.parts if not part.locked]

    @property
    def receipts(self) -> list[Receipt]:
        """Latest first."""
        lines: dict[Submission, list[Line]] = {}
        for part in self.parts:
            for answer, standing in self._work.sent(part.name):
                if answer.verdict != Verdict.BLANK:
                    lines.setdefault(answer.submission, []).append(part.line(answer, standing))
        return [
            Receipt(submission.receipt, submission.received_at, submission.from_sheet, said)
            for submission, said in sorted(lines.items(), key=lambda pair: -pair[0].pk)
        ]


class SetPart(PartView):
    _work: Coursework
    verb = "Submit"

    def __init__(
        self, work: Coursework, name: str, letters: dict[str, str], solutions: bool
    ) -> None:
        super().__init__(work.seat.viewer, work, name, letters)
        self._result, self._sent = work.result.parts[name], work.sent(name)
        self.marks, self.tries_left = self._result.marks, work.tries_left(name)
        self.locked = not work.accepts(name)
        if not solutions:
            self.solution = None
        elif work.seat.staff:
            self.solution = presentation.solution(work.variant, name, set(work.parts))
        last, draft = work.last_marked(name), work.attempt.draft.get(name)
        if last and (self.locked or draft is None):
            self._typed = last.typed
        else:
            self._typed = draft or []
        self.unsent = (
            any(map(str.strip, self._typed))
            and (not self._sent or self._sent[-1][0].typed != self._typed)
            and not (last and self.locked)
        )

    @property
    def edited(self) -> bool:
        return self.unsent

    @property
    def feedback(self) -> Feedback | None:
        """About the last thing sent or, once the part is closed, the last that counted."""
        last = self._work.last_marked(self.name)
        if last and (self.locked or self._sent[-1][1].counts):
            return self._counted(last)
        if not self._sent:
            return None
        answer, standing = self._sent[-1]
        notes = ("Your earlier answer still counts.",) if last else ()
        if standing is Standing.UNMARKED and answer.verdict != Verdict.CLOSED:
            # Why text cannot be read never depends on the key.
            return Feedback(look_of(answer), "", answer.feedback, notes=notes)
        look = Look("query", "", "Kept, but not counted", f"{_reason(answer, standing)}.")
        return Feedback(look, notes=notes)

    def line(self, answer: Answer, standing: Standing) -> Line:
        if standing.counts:
            remark = look_of(answer).words if self._work.seat.sees_marks else _RECEIVED.words
            remark += ", late" if standing is Standing.LATE else ""
        else:
            remark = _reason(answer, standing)
        return Line(self.letter, self._said(answer).typed, remark, standing.counts)

    def _ticked(self) -> Answer | None:
        return super()._ticked() if self._work.seat.sees_marks else None

    def _counted(self, answer: Answer) -> Feedback:
        result, terms = self._result, self._work.seat.terms
        reading = self._reading(answer)
        if not self._work.seat.sees_marks:
            return Feedback(_RECEIVED, reading)
        notes = []
        if result.late and terms.late_penalty:
            notes.append(f"This was late, which costs {terms.late_penalty:.0%} of its marks.")
        if result.awaiting:
            return Feedback(Look("partly", "", "Received", "Staff will mark this."))
        if self.written:
            mark = getattr(answer, "written_mark", None)
            look = Look("partly", "", "Marked by staff")
            return Feedback(look, comment=mark.comment if mark else "", notes=tuple(notes))
        if result.counted and result.counted.score > answer.score:
            notes.append("The marks from an earlier try still stand.")
        elif answer.score and result.tries > 1 and terms.try_penalty:
            notes.append(f"Each try after the first costs {terms.try_penalty:.0%} of the marks.")
        if result.aid_cost and result.counted and result.counted.score:
            notes.append(f"The help taken before it cost {result.aid_cost:.0%} of its marks.")
        if answer.carried and terms.carried_credit < 1:
            notes.append(f"A carried answer earns {terms.carried_credit:.0%} of its marks here.")
        return Feedback(look_of(answer), reading, answer.feedback, notes=tuple(notes))

    def _reading(self, answer: Answer) -> str:
        if self.question.kind not in {"number", "expression"}:
            return ""
        if self.question.kind == "number" and self._work.seat.sees_marks:
            return escape(answer.read_as)
        # The stored reading shows which meaning of a bare percentage was the right one.
        preview = self._work.marker.preview(self.name, "".join(answer.typed))
        return preview.html or escape(preview.read_as)


def _reason(answer: Answer, standing: Standing) -> str:
    if standing is not Standing.UNMARKED:
        return str(standing.value)
    if answer.verdict == Verdict.CLOSED:
        return "Sent after the solution was opened"
    return "Could not be marked"

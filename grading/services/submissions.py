"""What a student can do in practice. Each action keeps the whole form, as it was typed."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone

from courses.models import User
from grading import boxes
from grading.boxes import Fields, Typed
from grading.marking import Mark
from grading.models import Answer, Attempt, OpenedSolution, Submission, Verdict
from grading.services import storing
from grading.services.attempts import Withheld
from grading.services.recording import new_answer
from grading.services.release import Access, solution_access
from grading.services.work import Work
from problems.solver.parts import WrittenPart

_log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Outcome:
    work: Work
    answered: list[str]
    """The parts that have new feedback."""
    opened: str = ""


def submit_answers(user: User, attempt: Attempt, fields: Fields, part: str = "") -> Outcome:
    """Mark one part, or else every part that holds something not yet checked."""
    with _receiving(user, attempt, fields) as form:
        work = form.work
        if form.is_new and not work.embargoed:
            names = [
                name for name in work.parts if name == part or (not part and form.changed(name))
            ]
            _mark(form, names)
        return Outcome(work, form.answered())


def open_solution(user: User, attempt: Attempt, fields: Fields, part: str) -> Outcome:
    """Open a part's solution, and so those of the parts that it builds on, closing them all."""
    with _receiving(user, attempt, fields) as form:
        work = form.work
        allowed = part in work.parts and solution_access(user, work, [part]) is not Access.LOCKED
        if allowed:
            names = [name for name in work.with_foundations([part]) if name not in work.opened]
            OpenedSolution.objects.bulk_create(
                OpenedSolution(attempt=attempt, part=name) for name in names
            )
            work.opened.update(names)
    # Raised outside the transaction, so that what was typed is kept all the same.
    if not allowed:
        raise PermissionDenied("A solution opens once you have had an answer to it marked.")
    return Outcome(work, [], opened=part)


def self_mark(user: User, attempt: Attempt, fields: Fields, part: str) -> Outcome:
    """Record which points of its checklist a written answer made, by the student's own account."""
    with _receiving(user, attempt, fields) as form:
        work = form.work
        written = work.parts.get(part)
        allowed = False
        if isinstance(written, WrittenPart):
            allowed = solution_access(user, work, [part]) is Access.OPEN
            points = boxes.positions(fields.get(f"met.{part}", ()), len(written.checklist))
        if allowed and form.is_new:
            mark = work.marker.checked(part, points)
            answer = form.answer(part, Verdict.SELF_MARKED, list(map(str, points)))
            answer.score, answer.feedback = mark.score, mark.feedback_html
    if not allowed:
        raise PermissionDenied("Submit your answer and open its checklist first.")
    return Outcome(work, [part])


class _Form:
    """A posted form, recorded against its attempt."""

    def __init__(self, work: Work, submission: Submission, is_new: bool) -> None:
        self.work, self.submission, self.is_new = work, submission, is_new
        self.typed = {
            name: boxes.typed_in(question, submission.fields)
            for name, question in work.questions.items()
        }

    def changed(self, part: str) -> bool:
        typed, answers = self.typed[part], self.work.answers[part]
        checked = bool(answers) and answers[-1].typed == typed
        # What could not be marked may be tried again, since the course's settings can change.
        return not boxes.is_blank(typed) and not (checked and answers[-1].marked)

    def answer(self, part: str, verdict: str, typed: Typed | None = None) -> Answer:
        """Add an answer, to be saved when the action ends."""
        typed = self.typed[part] if typed is None else typed
        answer = new_answer(self.submission, part, typed, verdict)
        self.work.answers[part].append(answer)
        return answer

    def answered(self) -> list[str]:
        return [
            name
            for name, answers in self.work.answers.items()
            if any(answer.submission_id == self.submission.pk for answer in answers)
        ]


@contextmanager
def _receiving(user: User, attempt: Attempt, fields: Fields) -> Iterator[_Form]:
    """Hold the attempt's lock for one action, so that two tabs take their turns."""
    if user.pk != attempt.user_id or attempt.item_id is not None or attempt.sealed:
        raise PermissionDenied
    work = Work(attempt)
    # These need no lock, and on SQLite every other writer would wait for them.
    withheld, _ = work.embargoed, work.questions
    with transaction.atomic():
        submission, is_new = work.receive(fields, timezone.now())
        form = _Form(work, submission, is_new)
        yield form
        if is_new:
            added = [a for answers in work.answers.values() for a in answers if not a.pk]
            # An empty box in one tab does not wipe what was sent from another.
            attempt.draft |= {n: t for n, t in form.typed.items() if not boxes.is_blank(t)}
            attempt.earned = work.total()
            storing.update(attempt, "draft", "earned", inserting=added)
    # Raised outside the transaction, so that what was typed is kept all the same.
    if withheld:
        raise Withheld


def _mark(form: _Form, names: list[str]) -> None:
    work = form.work
    # Once a solution is open, nothing follows from the student's own answer to that part.
    still_open = {name: part for name, part in work.parts.items() if name not in work.opened}
    texts = {n: boxes.marker_text(still_open[n], form.typed[n]) for n in names if n in still_open}
    earlier = {
        name: boxes.marker_text(part, last.typed)
        for name, part in still_open.items()
        if (last := work.last_marked(name))
    }
    try:
        marks = work.marker.mark(texts, earlier)
    except Exception:
        # A fault in the marker must not cost the student what they typed.
        _log.exception("Submission %s could not be marked.", form.submission.pk)
        marks = {}
    for name in names:
        if name in marks:
            _record(form, name, marks[name])
        else:
            form.answer(name, Verdict.FAILED if name in texts else Verdict.CLOSED)


def _record(form: _Form, part: str, mark: Mark) -> None:
    tried = {answer.identity for answer in form.work.answers[part] if answer.marked}
    answer = form.answer(part, mark.verdict)
    answer.score, answer.read_as, answer.feedback = mark.score, mark.read_as, mark.feedback_html
    answer.identity, answer.cells = mark.identity, [cell for row in mark.cells for cell in row]
    answer.marked, answer.mistake = mark.uses_try, mark.mistake
    answer.uses_try = mark.uses_try and mark.identity not in tried

"""One student's work on one question of an assignment, and what they can do to it."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet
from django.http import Http404
from django.utils.functional import cached_property

from courses.models import User
from courses.services.terms import Timing
from grading import boxes
from grading.boxes import Fields
from grading.models import AidKind, Answer, Attempt, OpenedSolution, Submission, Verdict
from grading.services import allocation, storing
from grading.services.attempts import with_revision
from grading.services.recording import as_sent, as_taken, record
from grading.services.release import Access, solution_access
from grading.services.results import history_of, part_marks, stored_answers
from grading.services.scoring import QuestionResult, Standing, cost_of, score_question
from grading.services.seats import Seat, own_seat, seat_from, seated, start_clock
from grading.services.work import Work
from problems.prepared import Slot, prepared


class Coursework(Work):
    """Work in which only the answers that the policy counts are attempts."""

    def __init__(self, seat: Seat, attempt: Attempt) -> None:
        super().__init__(attempt)
        self.seat = seat
        assert attempt.item is not None
        self.item = attempt.item

    @cached_property
    def answers(self) -> dict[str, list[Answer]]:
        return history_of(self.parts, _answers(self.attempt.pk))

    @cached_property
    def result(self) -> QuestionResult:
        sent = (as_sent(answer) for answers in self.answers.values() for answer in answers)
        marks = part_marks(self.attempt.revision)
        return self.seat.conceal_written(
            score_question(self.item.weight, marks, sent, self.seat.terms, as_taken(self.aids))
        )

    def score_again(self) -> None:
        vars(self).pop("result", None)

    def sent(self, part: str) -> list[tuple[Answer, Standing]]:
        """What the student sent. Restated answers are left out: that one exists betrays a mark."""
        pairs = zip(self.answers[part], self.result.parts[part].standings, strict=True)
        return [(answer, standing) for answer, standing in pairs if not answer.restated]

    def last_marked(self, part: str) -> Answer | None:
        position = self.result.parts[part].basis
        return None if position is None else self.answers[part][position]

    def earned(self, part: str) -> float | None:
        result = self.result.parts[part]
        shown = self.seat.sees_marks and result.counted and not result.awaiting
        return result.earned if shown else None

    def total(self) -> float | None:
        return self.result.earned if self.seat.sees_marks else None

    def tries_left(self, part: str) -> int | None:
        allowed = self.seat.terms.tries
        if allowed is None or self.parts[part].kind == "written":
            return None
        return max(0, allowed - self.result.parts[part].tries)

    def accepts(self, part: str) -> bool:
        """Whether a new answer, sent now, would count."""
        finished = self.result.parts[part].settled or self.tries_left(part) == 0
        return self.seat.may_answer and not finished and part not in self.opened

    def stuck(self, part: str) -> bool:
        """With marks withheld any answer will do, or the offer of help would betray a wrong one."""
        last = self.last_marked(part)
        if last is None or last.verdict == Verdict.PENDING or not self.accepts(part):
            return False
        return self.seat.terms.withheld or last.verdict in (Verdict.INCORRECT, Verdict.WRONG_UNIT)

    def aid_prices(self) -> dict[str, float]:
        terms = self.seat.terms
        offered = {AidKind.HINT.value: terms.hint_cost} if terms.hints else {}
        return offered | ({AidKind.STEPS.value: terms.steps_cost} if terms.steps else {})

    def aid_cost(self, part: str) -> float:
        return cost_of(as_taken(aid for aid in self.aids if aid.part == part), self.seat.terms)

    def hides_marks(self) -> bool:
        return not self.seat.sees_marks

    def taught_by(self, viewer: User) -> bool:
        return self.seat.staff if viewer.pk == self.seat.viewer.pk else super().taught_by(viewer)


@dataclass(frozen=True, slots=True)
class Received:
    work: Coursework
    submission: Submission

    @property
    def parts(self) -> list[str]:
        key, work = self.submission.pk, self.work
        return [
            name
            for name, answers in work.answers.items()
            if any(answer.submission_id == key and not answer.restated for answer in answers)
        ]


def question_at(seat: Seat, number: int) -> Coursework:
    """A student's numbers are stored when they first look. Staff's looking stores nothing."""
    if not seat.sees_questions:
        raise PermissionDenied("The questions are not open to you yet.")
    if attempt := _stored(seat, number):
        return Coursework(seat, attempt)
    assignment, student = seat.assignment, seat.student.pk
    asked = allocation.asked_of(assignment, student)
    if not 1 <= number <= len(asked):
        raise Http404
    attempt = allocation.unsaved_attempt(assignment, *asked[number - 1], student)
    if seat.staff:
        return Coursework(seat, attempt)
    with transaction.atomic():  # On SQLite, this takes its turn among the writers.
        is_new = storing.insert_if_new(attempt)
    return Coursework(seat, attempt if is_new else _stored(seat, number) or attempt)


def submit_answers(seat: Seat, number: int, fields: Fields, part: str = "") -> Received:
    """Keep the form as typed, whether or not it counts, and judge one part or all that changed."""
    with _holding(seat, number) as work:
        return _submit(work, fields, part)


def submit_own(
    user: User, code: str, slug: str, number: int, fields: Fields, part: str, arrival: datetime
) -> Received:
    """As `submit_answers` from the user's own seat, which is found by the query for the lock."""
    with transaction.atomic():
        attempt = _locked_in_seat.first(user.pk, code, slug, number)
        if attempt and attempt.item:
            seat = seat_from(attempt, attempt.item.assignment, user, arrival)
            attempt.course = seat.assignment.course
            return _submit(Coursework(seat, attempt), fields, part)
    return submit_answers(own_seat(user, code, slug, arrival), number, fields, part)


def _submit(work: Coursework, fields: Fields, part: str) -> Received:
    seat = work.seat
    submission, is_new = work.receive(fields, seat.now)
    if not is_new:
        return Received(work, submission)
    # A time limit may have been set while the page was open.
    start_clock(seat)
    typed = {n: boxes.typed_in(q, submission.fields) for n, q in work.questions.items()}
    offered = {
        name: texts
        for name, texts in typed.items()
        if name == part or (not part and _is_news(work, name, texts))
    }
    added = record(work.marker, seat.terms, work.answers, submission, offered, work.opened)
    work.score_again()
    # An empty box in one tab does not wipe what was sent from another.
    _keep_draft(work, {name: t for name, t in typed.items() if not boxes.is_blank(t)}, added)
    return Received(work, submission)


def save_draft(seat: Seat, number: int, fields: Fields, parts: Collection[str]) -> None:
    """Only the parts named are touched, so two tabs do not undo each other."""
    kept = boxes.storable_form(fields)
    with _holding(seat, number) as work:
        questions = (question for name, question in work.questions.items() if name in parts)
        _keep_draft(work, {q.name: boxes.typed_in(q, kept) for q in questions})


def open_solutions(seat: Seat, number: int) -> None:
    """Open every solution that the student has earned.

    The opening is recorded so that, if the deadline is later moved, what they saw earns nothing.
    """
    with _holding(seat, number) as work:
        access = {name: solution_access(seat.viewer, work, [name]) for name in work.parts}
        if set(access.values()) == {Access.LOCKED}:
            raise PermissionDenied(
                "A solution opens after the release, for a part that you answered in time."
            )
        OpenedSolution.objects.bulk_create(
            OpenedSolution(attempt=work.attempt, part=name, opened_at=seat.now)
            for name in work.with_foundations(n for n in access if access[n] is Access.EARNED)
            if name not in work.opened
        )


def _keep_draft(
    work: Coursework, typed: dict[str, boxes.Typed], added: Sequence[Answer] = ()
) -> None:
    """What is unsent stands still once time is up, so staff can rely on when it was typed."""
    attempt = work.attempt
    attempt.draft |= typed
    for name, texts in typed.items() if work.seat.may_answer else ():
        sent = [answer.typed for answer in work.answers[name] if not answer.restated]
        if boxes.is_blank(texts) or sent[-1:] == [texts] or not work.accepts(name):
            attempt.unsent.pop(name, None)
        else:
            attempt.unsent[name] = texts
    storing.update(attempt, "draft", "unsent", inserting=added)
    work.score_again()  # What was added now has its keys.


def _is_news(work: Coursework, part: str, typed: boxes.Typed) -> bool:
    if boxes.is_blank(typed):
        return False
    sent = work.sent(part) if work.answers[part] else []
    if not sent or sent[-1][0].typed != typed:
        return True
    # What did not count may be sent again, since the settings can change.
    return not sent[-1][1].counts


def _stored(seat: Seat, number: int, *, lock: bool = False) -> Attempt | None:
    attempt = (_locked if lock else _unlocked).first(seat.student.pk, seat.assignment.pk, number)
    if attempt and attempt.item:
        attempt.course, attempt.item.assignment = seat.assignment.course, seat.assignment
    return attempt


def _attempt(user: Slot, assignment: Slot, number: Slot) -> QuerySet[Attempt]:
    own = Attempt.objects.filter(user=user, item__assignment=assignment, item__position=number)
    return with_revision(own.select_related("item"))


@prepared
def _locked_in_seat(user: Slot, code: Slot, slug: Slot, number: Slot) -> QuerySet[Attempt]:
    own = with_revision(Attempt.objects.filter(user=user, item__position=number))
    return seated(own, "item__assignment__", user, code, slug).select_for_update(of=["self"])


_unlocked = prepared(_attempt)
_locked = prepared(lambda *slots: _attempt(*slots).select_for_update(of=["self"]))
_answers = prepared(lambda attempt: stored_answers().filter(attempt=attempt))


@contextmanager
def _holding(seat: Seat, number: int) -> Iterator[Coursework]:
    """Hold the attempt's lock for one action, so that two tabs take their turns."""
    if seat.staff or seat.viewer != seat.student:
        raise PermissionDenied("Staff cannot answer for a student.")
    with transaction.atomic():
        attempt = _stored(seat, number, lock=True)
        # PostgreSQL also finds none if a regrade changed its revision while this waited.
        if attempt is None:
            if seat.timing is Timing.EARLY:
                raise PermissionDenied("This assignment has not opened yet.")
            question_at(seat, number)
            attempt = _stored(seat, number, lock=True)
        assert attempt is not None
        yield Coursework(seat, attempt)

"""What a student is shown of a whole assignment, and of all that they have been set."""

from dataclasses import dataclass
from uuid import UUID

from django.db.models import QuerySet
from django.utils import timezone

from courses.models import Assignment, Course, Item, Role, User
from courses.services.terms import terms_from
from grading import boxes
from grading.models import Answer, Attempt, Override
from grading.services import allocation
from grading.services.attempts import with_revision
from grading.services.recording import as_sent, as_taken
from grading.services.results import part_marks, results_under, stored_answers
from grading.services.scoring import QuestionResult, Result, score_question
from grading.services.seats import Seat
from problems.prepared import Slot, prepared


@dataclass(frozen=True, slots=True)
class Line:
    number: int
    title: str
    marks: float
    parts: int
    answered: int
    unsent: int
    """How many parts hold a draft that has not been submitted."""
    earned: float | None
    """None where it is withheld, or nothing has been answered."""


@dataclass(frozen=True, slots=True)
class Overview:
    seat: Seat
    marks: float
    questions: int
    begun: int
    """How many questions have an answer that counts."""
    result: Result | None
    """None where it is withheld."""


def overview_with_lines(seat: Seat) -> tuple[Overview, list[Line]]:
    """The lines are empty while the student may not see the questions, since a title is a hint."""
    asked = allocation.asked_of(seat.assignment, seat.student.pk)
    own = seat.assignment.pk, seat.student.pk
    attempts = {attempt.item_id: attempt for attempt in _attempts(*own)}
    answers: dict[UUID, list[Answer]] = {attempt.pk: [] for attempt in attempts.values()}
    for answer in _answers(*own) if attempts else ():
        answers.setdefault(answer.attempt_id, []).append(answer)
    questions, unsent = [], {}
    for item, _ in asked:
        if attempt := attempts.get(item.pk):
            questions.append(_scored(seat, item, attempt, answers[attempt.pk]))
            unsent[item.pk] = _unsent(attempt, answers[attempt.pk])
        else:
            questions.append(QuestionResult(item.weight))
    override = _override.first(*own)
    result = _concealed(seat, Result(questions, float(override.percent) if override else None))
    if not seat.sees_questions:
        return _summed(seat, result), []
    lines = [
        Line(
            item.position,
            revision.title,
            item.weight,
            revision.parts,
            question.answered,
            unsent.get(item.pk, 0),
            question.earned if seat.sees_marks and question.answered else None,
        )
        for (item, revision), question in zip(asked, questions, strict=True)
    ]
    return _summed(seat, result), lines


def set_for(user: User, course: Course | None = None) -> list[Overview]:
    return overviews_of(user, seats_of(user, course))


def seats_of(user: User, course: Course | None = None) -> list[Seat]:
    """The user's published assignments: those that are open first, the soonest to close leading."""
    assignments = Assignment.objects.filter(
        published=True, course__memberships__user=user, course__memberships__role=Role.STUDENT
    )
    if course is not None:
        assignments = assignments.filter(course=course)
    found, now = assignments.select_related("course").prefetch_related("extensions"), timezone.now()
    started = dict(user.sittings.values_list("assignment", "started_at")) if found else {}
    seats = []
    for assignment in found:
        own = next((e for e in assignment.extensions.all() if e.user_id == user.pk), None)
        terms = terms_from(assignment, own, started.get(assignment.pk))
        seats.append(Seat(user, assignment, user, False, now, terms))
    return sorted(seats, key=_urgency)


def overviews_of(user: User, seats: list[Seat]) -> list[Overview]:
    found = results_under({seat.assignment.pk: {user.pk: seat.terms} for seat in seats}, [user.pk])
    return [_summed(seat, _concealed(seat, found[seat.assignment.pk][user.pk])) for seat in seats]


def _urgency(seat: Seat) -> tuple[int, float]:
    ends = seat.terms.ends_at
    if seat.in_window:
        return 0, ends.timestamp() if ends else float("inf")
    if seat.now < seat.terms.opens_at or ends is None:
        return 1, seat.terms.opens_at.timestamp()
    return 2, -ends.timestamp()


def _concealed(seat: Seat, result: Result) -> Result:
    for question in result.questions:
        seat.conceal_written(question)
    return result


def _summed(seat: Seat, result: Result) -> Overview:
    begun = sum(bool(question.answered) for question in result.questions)
    shown = result if seat.sees_marks else None
    return Overview(seat, result.marks, len(result.questions), begun, shown)


def _scored(seat: Seat, item: Item, attempt: Attempt, answers: list[Answer]) -> QuestionResult:
    aids = as_taken(attempt.aids.all()) if attempt.aided else []
    marks = part_marks(attempt.revision)
    return score_question(item.weight, marks, map(as_sent, answers), seat.terms, aids)


def _unsent(attempt: Attempt, answers: list[Answer]) -> int:
    last = {answer.part: answer.typed for answer in answers if not answer.restated}
    return sum(not boxes.is_blank(t) and t != last.get(part) for part, t in attempt.draft.items())


@prepared
def _attempts(assignment: Slot, user: Slot) -> QuerySet[Attempt]:
    return with_revision(Attempt.objects.filter(user=user, item__assignment=assignment))


@prepared
def _answers(assignment: Slot, user: Slot) -> QuerySet[Answer]:
    return stored_answers().filter(attempt__user=user, attempt__item__assignment=assignment)


@prepared
def _override(assignment: Slot, user: Slot) -> QuerySet[Override]:
    return Override.objects.filter(assignment=assignment, user=user)

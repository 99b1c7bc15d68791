"""One student's place in an assignment, as seen by that student or by staff."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any, TypeVar, cast

from django.core.exceptions import PermissionDenied
from django.db.models import Exists, Model, OuterRef, QuerySet
from django.http import Http404
from django.utils import timezone
from django.utils.functional import cached_property

from courses.models import Assignment, Extension, Role, Sitting, User
from courses.services import roles
from courses.services.assignments import assignment_in
from courses.services.terms import Terms, Timing, is_released, terms_for, terms_from
from grading.services.scoring import QuestionResult
from problems.prepared import Slot, prepared

_Row = TypeVar("_Row", bound=Model)


@dataclass
class Seat:
    viewer: User
    assignment: Assignment
    student: User
    staff: bool
    """Whether the viewer is staff, who may only read. In a preview they are the student too."""
    now: datetime
    """When the request arrived, which is before it waited for any lock."""
    terms: Terms

    @cached_property
    def released(self) -> bool:
        return is_released(self.assignment)

    @property
    def timing(self) -> Timing:
        return self.terms.timing(self.now)

    @property
    def seconds_left(self) -> int | None:
        ends = self.terms.ends_at
        return int((ends - self.now).total_seconds()) if ends else None

    @property
    def previewing(self) -> bool:
        return self.staff and self.viewer == self.student

    @property
    def in_window(self) -> bool:
        return self.timing in (Timing.ON_TIME, Timing.LATE)

    @property
    def unstarted(self) -> bool:
        return self.terms.time_limit is not None and self.terms.started_at is None

    @property
    def sees_questions(self) -> bool:
        if self.staff or self.released:
            return True
        return self.timing is not Timing.EARLY and not self.unstarted

    @property
    def may_answer(self) -> bool:
        return not self.staff and self.in_window and not self.unstarted

    @property
    def sees_marks(self) -> bool:
        return self.staff or not self.terms.withheld or self.released

    @property
    def sees_written_marks(self) -> bool:
        """Staff's comments draw on the checklist, which is part of the solution."""
        return self.staff or self.released

    def conceal_written(self, question: QuestionResult) -> QuestionResult:
        for part in () if self.sees_written_marks else question.parts.values():
            if part.counted and part.counted.assessed is not None:
                part.share, part.counted = 0.0, part.counted._replace(assessed=None)
        return question


def own_seat(user: User, code: str, slug: str, arrival: datetime | None = None) -> Seat:
    """Only a student has one, so staff can never answer, save a draft or start a clock."""
    arrival = arrival or timezone.now()
    if assignment := _set_for.first(user.pk, code, slug):
        return seat_from(assignment, assignment, user, arrival)
    roles.require_student(user, code)
    raise Http404


def seated(rows: QuerySet[_Row], path: str, user: Slot, code: Slot, slug: Slot) -> QuerySet[_Row]:
    """Those whose assignment, at the end of `path`, is the one named and is set for the user."""
    wanted = {
        "slug": slug,
        "published": True,
        "course__code": code,
        "course__memberships__user": user,
        "course__memberships__role": Role.STUDENT,
    }
    own = rows.filter(**{path + name: value for name, value in wanted.items()})
    extended = Exists(Extension.objects.filter(assignment=OuterRef(f"{path}pk"), user=user))
    found = own.select_related(f"{path}course").annotate(extended=extended).order_by()
    return cast("QuerySet[_Row]", found)


def seat_from(row: Any, assignment: Assignment, user: User, arrival: datetime) -> Seat:
    """`row` is one that `seated` gave."""
    usual = not assignment.time_limit and not row.extended
    terms = terms_from(assignment) if usual else terms_for(assignment, user.pk)
    return Seat(user, assignment, user, False, arrival, terms)


_set_for = prepared(lambda *slots: seated(Assignment.objects.all(), "", *slots))


def watched_seat(viewer: User, code: str, slug: str, student: int) -> Seat:
    """For staff: a student's seat, or a preview if the id is their own."""
    course = roles.require_staff(viewer, code).course
    assignment, now = assignment_in(course, slug), timezone.now()
    if student == viewer.pk:
        return Seat(viewer, assignment, viewer, True, now, terms_for(assignment, student))
    if member := roles.students_of(course).filter(user=student).first():
        return Seat(viewer, assignment, member.user, True, now, terms_for(assignment, student))
    raise Http404


def start_clock(seat: Seat) -> None:
    """A second press, or another device, finds the clock already running."""
    if seat.staff:
        raise PermissionDenied
    if seat.unstarted and seat.in_window:
        Sitting.objects.get_or_create(
            assignment=seat.assignment, user=seat.student, defaults={"started_at": seat.now}
        )
        seat.terms = terms_for(seat.assignment, seat.student.pk)

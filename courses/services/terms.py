"""An assignment's policy as it applies to one student, and when its solutions are released."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import Enum

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone

from courses.models import (
    Assignment,
    Candidate,
    Extension,
    Likeness,
    Membership,
    Release,
    Role,
    Sitting,
    User,
)
from courses.services.likeness import alike
from problems.models import Problem
from problems.prepared import Slot, prepared


class Timing(Enum):
    EARLY = "early"
    ON_TIME = "on time"
    LATE = "late"
    CLOSED = "closed"


@dataclass(frozen=True, slots=True)
class Terms:
    """Every time is in UTC, so a duration is true across a clock change. Shares are from 0 to 1."""

    opens_at: datetime
    closes_at: datetime | None = None
    late_window: timedelta = timedelta()
    late_penalty: float = 0.0
    time_limit: timedelta | None = None
    started_at: datetime | None = None
    withheld: bool = False
    tries: int | None = None
    try_penalty: float = 0.0
    carried_credit: float = 1.0
    extended: bool = False
    hints: bool = False
    hint_cost: float = 0.0
    steps: bool = False
    steps_cost: float = 0.0

    @property
    def late_until(self) -> datetime | None:
        return self.closes_at + self.late_window if self.closes_at else None

    @property
    def ends_at(self) -> datetime | None:
        """The last moment at which an answer counts: the window's end or the clock's."""
        clock = self.started_at + self.time_limit if self.started_at and self.time_limit else None
        return min(filter(None, [self.late_until, clock]), default=None)

    def timing(self, arrival: datetime) -> Timing:
        if arrival < self.opens_at:
            return Timing.EARLY
        if (end := self.ends_at) and arrival > end:
            return Timing.CLOSED
        return Timing.LATE if self.closes_at and arrival > self.closes_at else Timing.ON_TIME


def terms_from(
    assignment: Assignment, extension: Extension | None = None, started_at: datetime | None = None
) -> Terms:
    """The assignment and the extension need not be saved, so a change can be tried out."""
    extra = timedelta(minutes=extension.extra_minutes if extension else 0)
    closes, limit = assignment.closes_at, assignment.time_limit
    if closes and extension and extension.closes_at:
        # Moving the class's deadline past an extension must not leave its holder worse off.
        closes = max(closes, extension.closes_at)
    withheld = assignment.withholds_feedback
    return Terms(
        opens_at=assignment.opens_at,
        closes_at=closes + extra if closes else None,
        late_window=assignment.late_window,
        late_penalty=assignment.late_penalty / 100,
        time_limit=timedelta(minutes=limit) + extra if limit else None,
        started_at=started_at,
        withheld=withheld,
        # With no feedback a second try gains nothing, and counting tries could betray a verdict.
        tries=None if withheld else assignment.tries,
        try_penalty=0.0 if withheld else assignment.try_penalty / 100,
        carried_credit=assignment.carried_credit / 100,
        extended=extension is not None,
        hints=assignment.hints,
        hint_cost=assignment.hint_cost / 100,
        # To know that every line is right is to know the mark.
        steps=assignment.steps and not withheld,
        steps_cost=assignment.steps_cost / 100,
    )


class ClassTerms(dict[int, Terms]):
    """Each student's terms by user id, in two queries. `users` narrows what is read."""

    def __init__(self, assignment: Assignment, users: Collection[int] | None = None) -> None:
        extensions = Extension.objects.filter(assignment=assignment.pk)
        sittings = Sitting.objects.filter(assignment=assignment.pk)
        if users is not None:
            extensions = extensions.filter(user__in=users)
            sittings = sittings.filter(user__in=users)
        granted = {extension.user_id: extension for extension in extensions}
        started = dict(sittings.values_list("user", "started_at"))
        self._usual = terms_from(assignment)
        super().__init__(
            (user, terms_from(assignment, granted.get(user), started.get(user)))
            for user in granted.keys() | started.keys()
        )

    def __missing__(self, user: int) -> Terms:
        return self._usual


def terms_for(assignment: Assignment, user: int) -> Terms:
    sitting = _sitting.first(assignment.pk, user) if assignment.time_limit else None
    extension = _extension.first(assignment.pk, user)
    return terms_from(assignment, extension, sitting.started_at if sitting else None)


@prepared
def _extension(assignment: Slot, user: Slot) -> QuerySet[Extension]:
    return Extension.objects.filter(assignment=assignment, user=user)


@prepared
def _sitting(assignment: Slot, user: Slot) -> QuerySet[Sitting]:
    return Sitting.objects.filter(assignment=assignment, user=user)


def last_window_ends(assignment: Assignment) -> datetime | None:
    """When nobody in the class can answer any longer; None if there is no deadline."""
    if assignment.closes_at is None:
        return None
    ends = (terms_from(assignment, e).late_until for e in (None, *assignment.extensions.all()))
    return max(filter(None, ends))


def is_released(assignment: Assignment) -> bool:
    if not assignment.published or assignment.release == Release.HELD:
        return False
    now, closes = timezone.now(), assignment.closes_at
    # Extensions only ever put the release off, so they need not be read before the deadline.
    return closes is not None and now > closes and now > (last_window_ends(assignment) or now)


def withheld_problems(user: int) -> set[int]:
    """The ids of the problems in the user's unreleased coursework, and of those much like them."""
    found = _binding(user).prefetch_related("extensions")
    unreleased = [assignment.pk for assignment in found if not is_released(assignment)]
    if not unreleased:
        return set()
    candidates = Candidate.objects.filter(item__assignment__in=unreleased)
    asked = set(candidates.values_list("revision__problem", flat=True))
    return asked | set(alike(asked).values_list("pk", flat=True))


def is_withheld(user: int, problem: int) -> bool:
    """Whether it is among `withheld_problems`, in one query unless it has been set."""
    return not all(map(is_released, _setting(user, problem)))


def may_be_withheld(user: Slot) -> Q:
    """A quick test for a query of anything with a `problem`, which most often spares `is_withheld`.

    It must hold wherever that could: of a problem that is set for the user, or is like any other,
    and of any problem for a user in no course.
    """
    asking = Candidate.objects.filter(
        revision__problem=OuterRef("problem"), item__assignment__course__memberships__user=user
    )
    return Q(
        Exists(asking),
        Exists(Likeness.objects.filter(problem=OuterRef("problem"))),
        Exists(Likeness.objects.filter(other=OuterRef("problem__slug"))),
        ~Exists(Membership.objects.filter(user=user)),
        _connector=Q.OR,
    )


@prepared
def _setting(user: Slot, problem: Slot) -> QuerySet[Assignment]:
    others = alike(Problem.objects.filter(pk=problem))
    same = Q(revision__problem=problem) | Q(revision__problem__in=others)
    asking = Candidate.objects.filter(same, item__assignment=OuterRef("pk"))
    return _binding(user).filter(Exists(asking))


def _binding(user: int | Slot) -> QuerySet[Assignment]:
    """An account in no course could be any student's second, so every course's work binds it."""
    taken = Membership.objects.filter(user=user, role=Role.STUDENT).values("course")
    alone = User.objects.filter(pk=user, self_registered=True, memberships=None)
    return Assignment.objects.filter(Q(course__in=taken) | Exists(alone), published=True)

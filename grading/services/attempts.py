"""Giving a student their own numbers."""

from typing import TypeVar
from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.db import IntegrityError, transaction
from django.db.models import Exists, Model, OuterRef, QuerySet
from django.http import Http404
from django.utils.crypto import salted_hmac

from courses.models import Course, User
from courses.services.enrolment import current_course
from courses.services.sharing import practised_by
from courses.services.terms import is_withheld, may_be_withheld
from grading.models import Attempt
from problems.models import Problem, Revision
from problems.prepared import Slot, prepared
from problems.revisions import template_of
from problems.solver import Template, Variant, draw, restore
from problems.solver.units import UnitSystem

_DRAWS_FOR_FRESH_NUMBERS = 8
_Row = TypeVar("_Row", bound=Model)


class Withheld(PermissionDenied):
    def __init__(self) -> None:
        super().__init__(
            "This problem is kept back from practice until the solutions to some coursework are "
            "released. Any work that you did on it is safe, and returns then."
        )


def attempt_of(user: User, key: UUID) -> Attempt:
    """Another student's attempt is as absent as one that never was."""
    if attempt := _practising.first(user.pk, key):
        attempt.user = user
        return attempt
    raise Http404


def current_attempt(user: User, slug: str) -> Attempt:
    """The student's latest attempt at a problem, begun now if they have none."""
    if latest := _attempts(user).filter(problem__slug=slug).order_by("-number").first():
        return latest
    offered = practised_by(user).filter(retired_at=None)
    problem = offered.filter(slug=slug).select_related("current").first()
    if problem is None:
        raise Http404
    return _begin(user, problem, 1)


def unanswered_attempt(user: User, slug: str) -> Attempt:
    """Numbers on which a first try is still to come."""
    attempt = current_attempt(user, slug)
    return attempt if attempt.earned is None else new_numbers(attempt)


def new_numbers(attempt: Attempt, units: str = "") -> Attempt:
    """Start afresh on the current revision. A second click, or a stale tab, wastes no numbers."""
    user, problem, units = attempt.user, attempt.problem, units or attempt.units
    if problem.retired_at:
        raise Http404
    latest = _attempts(user).filter(problem=problem).latest("number")
    unused = not latest.draft and latest.revision_id == problem.current_id
    if latest.pk != attempt.pk and unused and latest.units == units:
        return latest
    return _begin(user, problem, latest.number + 1, units)


def variant_of(attempt: Attempt, revision: Revision | None = None) -> Variant:
    """The attempt's stored numbers, worked through its own revision or another."""
    template = template_of(revision or attempt.revision)
    return restore(template, offered_units(template, attempt.units), attempt.seed, attempt.givens)


def with_revision(rows: QuerySet[_Row]) -> QuerySet[_Row]:
    """Leaving out what only lists of problems use."""
    unused = ("words", "sources", "accepted", "part_kinds", "unit_systems", "automatic_marks")
    return rows.select_related("revision").defer(*(f"revision__{name}" for name in unused))


def _attempts(user: User | Slot) -> QuerySet[Attempt]:
    offered = practised_by(user).filter(pk=OuterRef("problem"))
    attempts = Attempt.objects.filter(Exists(offered), user=user, item=None)
    return with_revision(attempts.select_related("problem", "course"))


@prepared
def _practising(user: Slot, key: Slot) -> QuerySet[Attempt]:
    return _attempts(user).filter(pk=key).annotate(may_be_withheld=may_be_withheld(user))


def _begin(user: User, problem: Problem, number: int, units: str = "") -> Attempt:
    if is_withheld(user.pk, problem.pk):
        raise Withheld
    attempt = unsaved_attempt(user, current_course(user), problem, number, units)
    try:
        with transaction.atomic():
            attempt.save(force_insert=True)
    except IntegrityError:  # Another tab got there first.
        return _attempts(user).get(problem=problem, number=number)
    return attempt


def unsaved_attempt(
    user: User, course: Course | None, problem: Problem, number: int, units: str = ""
) -> Attempt:
    """Numbers for practice: in the course's units, or the student's, unless others are named."""
    revision = problem.current
    if revision is None:
        raise Http404
    template = template_of(revision)
    earlier = user.attempts.filter(problem=problem)
    # Numbers whose solution the student may have seen are not new.
    seen = list(earlier.values_list("givens", flat=True))
    for turn in range(_DRAWS_FOR_FRESH_NUMBERS):
        seed = keyed_seed(f"{user.pk}:{problem.slug}:{number}:{turn}")
        variant = draw(template, seed, offered_units(template, units or (course or user).units))
        if variant.stored not in seen:
            break
    return Attempt(
        user=user,
        course=course,
        problem=problem,
        revision=revision,
        number=number,
        units=variant.units,
        seed=variant.seed,
        givens=variant.stored,
        repeated=variant.stored in seen,
    )


def offered_units(template: Template, units: str) -> UnitSystem:
    return next((system for system in template.unit_systems if system == units), "si")


def keyed_seed(label: str) -> int:
    """Keyed, since anyone can run `soilmark variant` on a seed that they can work out."""
    digest = salted_hmac("soilmark.variant", label, algorithm="sha256").digest()
    return int.from_bytes(digest[:8]) >> 1

"""Who may do what in a course.

An assistant sees everything and marks. Only a lecturer changes the course, its people or the work
that is set. An administrator has no place in a course unless given one.
"""

from collections.abc import Iterable

from django.conf import settings
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import Http404
from django.utils.module_loading import import_string

from courses.models import Course, Membership, Role, User
from courses.spreadsheets import heading_words
from problems.prepared import Slot, prepared


def role_in(user: User, course: Course) -> Role | None:
    role = user.memberships.filter(course=course).values_list("role", flat=True).first()
    return Role(role) if role else None


def require_member(user: User, course: Course | str) -> Membership:
    """The user's place in a course, given as itself or its code.

    To an outsider the course does not exist.
    """
    membership = _place.first(user.pk, course.code if isinstance(course, Course) else course)
    if membership is None:
        raise Http404
    membership.user = user
    return membership


@prepared
def _place(user: Slot, code: Slot) -> QuerySet[Membership]:
    return Membership.objects.filter(user=user, course__code=code).select_related("course")


def require_student(user: User, course: Course | str) -> Membership:
    membership = require_member(user, course)
    if membership.is_staff:
        raise PermissionDenied("Only a student of the course can do that.")
    return membership


def require_staff(user: User, course: Course | str) -> Membership:
    membership = require_member(user, course)
    if not membership.is_staff:
        raise PermissionDenied("Only the course's staff can do that.")
    return membership


def require_lecturer(user: User, course: Course | str) -> Membership:
    membership = require_member(user, course)
    if not membership.is_lecturer:
        raise PermissionDenied("Only a lecturer of the course can do that.")
    return membership


def check_staff(actor: User | None, course: Course) -> None:
    """For a service. An actor of None is the command line, which may do anything."""
    if actor is not None:
        require_staff(actor, course)


def check_lecturer(actor: User | None, course: Course) -> None:
    if actor is not None:
        require_lecturer(actor, course)


def check_administrator(actor: User | None) -> None:
    if actor is not None and not actor.is_administrator:
        raise PermissionDenied("Only an administrator of the site can do that.")
    if actor is not None and actor.is_launched:
        raise PermissionDenied(
            "You came from a learning platform. To administer the site, sign out, and sign in "
            "with your password."
        )


def check_may_create_courses(actor: User) -> None:
    if not actor.may_create_courses:
        raise PermissionDenied("Ask the site's administrator to invite you as a lecturer.")


def set_role(actor: User | None, member: Membership, role: str) -> None:
    """The caller checks that it is allowed. Only students' marks are in the gradebook."""
    if member.is_staff == (role == Role.STUDENT):
        said = f"Role: from {member.role} to {role}."
        log_place(actor, member, said, leaves=not member.is_staff)
    member.role = role
    member.save(update_fields=["role"])


def log_place(actor: User | None, member: Membership, reason: str, *, leaves: bool) -> None:
    """The log of marks belongs to an app that this one may not import."""
    import_string(settings.PLACE_LOGGER)(actor, member, reason, leaves=leaves)


def appoint(actor: User | None, user: User, course: Course, role: str) -> None:
    member, _ = Membership.objects.get_or_create(user=user, course=course, defaults={"role": role})
    set_role(actor, member, role)


def students_of(course: Course) -> QuerySet[Membership]:
    """The class, with its users, in the order of their names. The caller checks who is asking."""
    students = course.memberships.filter(role=Role.STUDENT)
    return students.select_related("user").order_by("user__name", "pk")


def by_name(members: Iterable[Membership]) -> list[Membership]:
    """Whatever the case or accents, which the databases each sort in their own way."""
    return sorted(members, key=lambda member: heading_words(member.user.name))

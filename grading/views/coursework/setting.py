"""The pages on which staff set work."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, time, timedelta

from django.contrib import messages
from django.core.exceptions import BadRequest, ValidationError
from django.db.models import Count, Sum
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from courses.models import Assignment, Candidate, Course, Membership, Release, User
from courses.services import assignments, clock, likeness, roles, terms
from courses.services.terms import Timing
from courses.views import posted_pairs, signed_in
from grading.models import Attempt
from grading.services import allocation, catalogue, policy
from grading.services.progress import topic_title
from grading.views.coursework.forms import PicksForm, SettingsForm
from problems.bank import TOPICS
from problems.models import Problem


@dataclass(frozen=True, slots=True)
class Choice:
    problem: Problem
    ticked: bool
    present: bool
    """Already in this assignment."""
    set_in: list[str]


def listing(request: HttpRequest, member: Membership) -> HttpResponse:
    found = member.course.assignments.annotate(
        questions=Count("items"), marks=Sum("items__weight")
    ).prefetch_related("extensions")
    context = {
        "course": member.course,
        "member": member,
        "assignments": [(each, _state(each)) for each in found.order_by("opens_at", "pk")],
    }
    return render(request, "grading/setting/assignments.html", context)


def summary(request: HttpRequest, member: Membership, slug: str) -> HttpResponse:
    assignment = assignments.assignment_in(member.course, slug)
    items, usual = allocation.items_of(assignment), terms.terms_from(assignment)
    answered = Attempt.objects.filter(item__in=items, submissions__isnull=False)
    now = timezone.now()
    asked = {each.revision.problem_id for item in items for each in item.candidates.all()}
    alike = likeness.alike(asked).exclude(pk__in=asked) & catalogue.settable(member.user)
    context = {
        "course": member.course,
        "member": member,
        "assignment": assignment,
        "terms": usual,
        "state": _state(assignment),
        "items": items,
        "marks": sum(item.weight for item in items),
        "alike": alike.values_list("current__title", flat=True),
        "fixed": assignments.is_handed_out(assignment),
        "answered": answered.values("user").distinct().count(),
        "students": roles.students_of(member.course).count(),
        "extensions": assignment.extensions.count(),
        "last_window": terms.last_window_ends(assignment),
        "released": terms.is_released(assignment),
        "held": assignment.release == Release.HELD,
        "running": assignment.published and usual.timing(now) is Timing.ON_TIME,
    }
    return render(request, "grading/setting/summary.html", context)


def new(request: HttpRequest, code: str) -> HttpResponse:
    user = signed_in(request)
    course = roles.require_lecturer(user, code).course
    form, picks = SettingsForm(_posted(request), _usual(course)), PicksForm(_posted(request))
    if form.is_valid() and picks.is_valid():
        try:
            assignment = assignments.create_assignment(
                user,
                course,
                catalogue.revisions_chosen(user, request.POST.getlist("problem")),
                picks=picks.cleaned_data["picks"],
                **form.cleaned_data,
            )
        except ValidationError as error:
            form.add_error(None, error)
        else:
            return redirect(assignment)
    context = {"course": course, "form": form, "picks": picks}
    return render(request, "grading/setting/new.html", context | _picker(request, course))


def settings(request: HttpRequest, code: str, slug: str) -> HttpResponse:
    user, assignment = lecturer_of(request, code, slug)
    form = SettingsForm(_posted(request), assignment)
    if form.is_valid():
        try:
            changes = policy.change_settings(
                user, assignment, form.cleaned_data, confirmed="confirmed" in request.POST
            )
        except ValidationError as error:
            form.add_error(None, error)
        except policy.Unconfirmed as pending:
            return _confirm(request, assignment, pending)
        else:
            return _saved(request, assignment, changes)
    context = {
        "course": assignment.course,
        "assignment": assignment,
        "form": form,
        "released": terms.is_released(assignment),
    }
    return render(request, "grading/setting/settings.html", context)


def add(request: HttpRequest, code: str, slug: str) -> HttpResponse:
    user, assignment = lecturer_of(request, code, slug)
    course, picks = assignment.course, PicksForm(_posted(request))
    if picks.is_valid():
        try:
            changes = policy.add_questions(
                user,
                assignment,
                catalogue.revisions_chosen(user, request.POST.getlist("problem")),
                picks.cleaned_data["picks"],
                confirmed="confirmed" in request.POST,
            )
        except ValidationError as error:
            picks.add_error(None, error)
        except policy.Unconfirmed as pending:
            return _confirm(request, assignment, pending)
        else:
            return _saved(request, assignment, changes)
    context = {"course": course, "assignment": assignment, "picks": picks}
    return render(
        request, "grading/setting/add.html", context | _picker(request, course, assignment)
    )


@require_POST
def questions(request: HttpRequest, code: str, slug: str) -> HttpResponse:
    """Any button of the table saves its weights, so that none that was typed is lost."""
    user, assignment = lecturer_of(request, code, slug)
    data = request.POST
    try:
        weights = {
            item.pk: _weight(data[f"weight.{item.pk}"])
            for item in assignment.items.all()
            if f"weight.{item.pk}" in data
        }
        changes = policy.change_weights(user, assignment, weights, confirmed="confirmed" in data)
        if "remove" in data:
            assignments.remove_question(user, assignment, key_in(request, "remove"))
        for name, step in (("up", -1), ("down", 1)):
            if name in data:
                assignments.move_question(user, assignment, key_in(request, name), step)
    except ValidationError as error:
        messages.error(request, " ".join(error.messages))
        return redirect(assignment)
    except policy.Unconfirmed as pending:
        return _confirm(request, assignment, pending)
    return _saved(request, assignment, changes)


_ACTIONS: dict[str, tuple[Callable[[User, Assignment], None], str]] = {
    "publish": (lambda user, a: policy.set_published(user, a, True), "Published."),
    "unpublish": (
        lambda user, a: policy.set_published(user, a, False),
        "It is a draft again.",
    ),
    "close": (policy.close_now, "Closed, but for any extensions."),
    "release": (policy.lift_hold, "The solutions are no longer held."),
    "delete": (policy.delete_assignment, "The draft has been deleted."),
}


@require_POST
def act(request: HttpRequest, code: str, slug: str) -> HttpResponse:
    user, assignment = lecturer_of(request, code, slug)
    if request.POST.get("action") not in _ACTIONS:
        raise BadRequest
    action, done = _ACTIONS[request.POST["action"]]
    try:
        action(user, assignment)
    except ValidationError as error:
        messages.error(request, " ".join(error.messages))
    else:
        messages.success(request, done)
    return redirect(assignment) if assignment.pk else redirect("assignments", code)


def lecturer_of(request: HttpRequest, code: str, slug: str) -> tuple[User, Assignment]:
    user = signed_in(request)
    return user, assignments.assignment_in(roles.require_lecturer(user, code).course, slug)


def key_in(request: HttpRequest, name: str) -> int:
    text = request.POST[name]
    if not (text.isascii() and text.isdecimal() and len(text) < 18):
        raise BadRequest
    return int(text)


def _posted(request: HttpRequest) -> QueryDict | None:
    return request.POST if request.method == "POST" else None


def _weight(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        raise ValidationError("Give each question's marks as a number.") from None


def _usual(course: Course) -> Assignment:
    """Open now and due in a week, with the rules of the course's last assignment."""
    last = course.assignments.order_by("pk").last() or Assignment()
    rules = ("feedback", "tries", "try_penalty", "late_hours", "late_penalty", "carried_credit")
    now = timezone.now().replace(second=0, microsecond=0)
    day = clock.wall_time(now, course.zone).date() + timedelta(weeks=1)
    return Assignment(
        course=course,
        opens_at=now,
        closes_at=clock.moment_of(datetime.combine(day, time(17)), course.zone, 0),
        **{
            name: getattr(last, name)
            for name in (*rules, "hints", "hint_cost", "steps", "steps_cost")
        },
    )


def _state(assignment: Assignment) -> str:
    if not assignment.published:
        return "Draft"
    if terms.is_released(assignment):
        return "Released"
    return {
        Timing.EARLY: "Scheduled",
        Timing.ON_TIME: "Open",
        Timing.LATE: "Late window",
        Timing.CLOSED: "Closed",
    }[terms.terms_from(assignment).timing(timezone.now())]


def _picker(
    request: HttpRequest, course: Course, assignment: Assignment | None = None
) -> dict[str, object]:
    ticked = set(request.POST.getlist("problem") or request.GET.getlist("problem"))
    used: dict[int, dict[int, str]] = {}
    for problem, key, title in Candidate.objects.filter(
        item__assignment__course=course
    ).values_list("revision__problem", "item__assignment", "item__assignment__title"):
        used.setdefault(problem, {})[key] = title
    topics: dict[str, list[Choice]] = {slug: [] for slug in TOPICS}
    for each in catalogue.settable(signed_in(request)).defer("current__source"):
        uses = used.get(each.pk, {})
        present = assignment is not None and assignment.pk in uses
        choice = Choice(each, each.slug in ticked, present, list(uses.values()))
        topics.setdefault(each.topic, []).append(choice)
    return {
        "topics": [
            (topic_title(slug), choices, any(choice.ticked for choice in choices))
            for slug, choices in topics.items()
            if choices
        ]
    }


def _confirm(
    request: HttpRequest, assignment: Assignment, pending: policy.Unconfirmed
) -> HttpResponse:
    context = {
        "course": assignment.course,
        "assignment": assignment,
        "moved": pending.moved,
        "fields": posted_pairs(request),
    }
    return render(request, "grading/setting/confirm.html", context)


def _saved(request: HttpRequest, assignment: Assignment, changes: policy.Changes) -> HttpResponse:
    count = len(changes)
    moved = f" {count} {'mark has' if count == 1 else 'marks have'} changed." if count else ""
    messages.success(request, f"Saved.{moved}")
    return redirect(assignment)

"""One question of an assignment: for its student to answer, or for staff to read."""

import logging

from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRedirect, trigger_client_event

from courses.views import signed_in
from grading.services import allocation, coursework, previews, seats
from grading.services.seats import Seat
from grading.templatetags.fragments import fragment
from grading.views.coursework.page import QuestionPage
from grading.views.practice import figure_response, posted_fields
from problems.solver import SolveError, TemplateError

_log = logging.getLogger(__name__)


def seat_of(request: HttpRequest, code: str, slug: str, student: int | None = None) -> Seat:
    if student is None:
        return seats.own_seat(signed_in(request), code, slug)
    return seats.watched_seat(signed_in(request), code, slug, student)


def address_of(seat: Seat, number: int | None = None) -> str:
    """The page of the whole assignment, or of one question, for whoever is looking."""
    place: list[str | int] = [seat.assignment.course.code, seat.assignment.slug]
    if seat.staff:
        place.append(seat.student.pk)
    if number is None:
        return reverse("assignment-student" if seat.staff else "assignment", args=place)
    name = "assignment-student-question" if seat.staff else "question"
    return reverse(name, args=[*place, number])


# A copy brought back by the Back button would show an old draft, and too much time.
@never_cache
@require_safe
def question(
    request: HttpRequest, code: str, slug: str, number: int, student: int | None = None
) -> HttpResponse:
    seat = seat_of(request, code, slug, student)
    if not seat.sees_questions:
        return redirect(address_of(seat))
    try:
        work = coursework.question_at(seat, number)
    except (TemplateError, SolveError):
        _log.exception("Q%s of %s cannot be shown to user %s.", number, slug, seat.student.pk)
        context: dict[str, object] = {"sheet": address_of(seat)}
        return render(request, "grading/coursework/unavailable.html", context, status=500)
    solutions = not seat.staff or "solutions" in request.GET
    count = allocation.question_count(seat.assignment)
    context = {
        "seat": seat,
        "assignment": seat.assignment,
        "course": seat.assignment.course,
        "address": address_of(seat, number),
        "page": QuestionPage(work, solutions=solutions),
        "solutions": solutions,
        "sheet": address_of(seat),
        "numbers": [(n, address_of(seat, n)) for n in range(1, count + 1)],
        "following": address_of(seat, number + 1) if number < count else "",
    }
    return render(request, "grading/coursework/question.html", context)


def submit(request: HttpRequest, code: str, slug: str, number: int) -> HttpResponse:
    if request.method != "POST":  # As after signing in again from a plain form.
        return redirect(address_of(seat_of(request, code, slug), number))
    fields, part = posted_fields(request), request.POST.get("check", "")
    arrival = getattr(request, "arrival", None) or timezone.now()
    received = coursework.submit_own(signed_in(request), code, slug, number, fields, part, arrival)
    seat = received.work.seat
    if not getattr(request, "htmx", False):
        return redirect(address_of(seat, number) + "#receipt")
    if not seat.sees_questions:
        return HttpResponseClientRedirect(address_of(seat))
    page, answered = QuestionPage(received.work), received.parts
    response = HttpResponse(fragment("coursework.changes", page, seat, answered))
    news = {"parts": answered, "opened": ""}
    return trigger_client_event(response, "soilmark:answered", news, after="swap")


@require_POST
def draft(request: HttpRequest, code: str, slug: str, number: int) -> HttpResponse:
    seat = seat_of(request, code, slug)
    coursework.save_draft(seat, number, posted_fields(request), request.POST.getlist("part"))
    return HttpResponse(status=204)


@require_POST
def open_solutions(request: HttpRequest, code: str, slug: str, number: int) -> HttpResponse:
    seat = seat_of(request, code, slug)
    coursework.open_solutions(seat, number)
    return redirect(address_of(seat, number))


@require_POST
def preview(request: HttpRequest, code: str, slug: str, number: int) -> HttpResponse:
    work = coursework.question_at(seat_of(request, code, slug), number)
    if "box" not in request.POST:
        raise BadRequest
    reading = previews.preview(work, request.POST["box"], request.POST.get("text", ""))
    return render(request, "grading/preview.html", {"preview": reading})


@require_safe
def figure(
    request: HttpRequest, code: str, slug: str, number: int, name: str, student: int | None = None
) -> HttpResponse:
    seat = seat_of(request, code, slug, student)
    work = coursework.question_at(seat, number)
    return figure_response(request, work, name)

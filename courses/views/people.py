"""The people in a course, and their one-time links."""

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.defaultfilters import pluralize
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from courses.models import Course, Membership, Role, User
from courses.services import enrolment, links, mail, people, roles
from courses.spreadsheets import CSV_TYPE, XLSX_TYPE, heading_words, write_csv, write_xlsx
from courses.views import download, signed_in, site_address

# Short enough that no proxy gives up on the request.
_SECONDS_OF_EMAIL = 5


def listing(request: HttpRequest, code: str) -> HttpResponse:
    viewer = roles.require_staff(signed_in(request), code)
    members = roles.by_name(enrolment.members(viewer))
    students = [member for member in members if not member.is_staff]
    waiting = [student for student in students if student.user.is_waiting]
    sought = request.GET.get("q", "").strip()
    words = heading_words(sought).split()
    addressed = [student for student in waiting if student.user.email and mail.is_set_up()]
    context = {
        "course": viewer.course,
        "viewer": viewer,
        "staff": [member for member in members if member.is_staff],
        "total": len(students),
        "students": [student for student in students if _answers_to(student, words)],
        "has_list": any(student.listed for student in students),
        "sought": sought,
        "waiting": len(waiting),
        "addressed": len(addressed),
        "unsent": sum(student.emailed_at is None for student in addressed),
        "lasts": links.FIRST_LINK_LASTS,
    }
    return render(request, "courses/people.html", context)


@never_cache
def person(request: HttpRequest, code: str, user: int) -> HttpResponse:
    editor = roles.require_lecturer(signed_in(request), code)
    actor, course = signed_in(request), editor.course
    member = get_object_or_404(enrolment.members(editor), user=user)
    link = fault = ""
    try:
        if "link" in request.POST:
            link = site_address(request) + links.link_to_hand_out(actor, member)
        elif news := _change(request, actor, member):
            messages.success(request, news)
            is_staff = roles.role_in(actor, course) not in {None, Role.STUDENT}
            return redirect("people", course.code) if is_staff else redirect("courses")
    except ValidationError as error:
        fault = error.messages[0]
    context = {
        "course": course,
        "member": member,
        "roles": Role.choices,
        "link": link,
        "fault": fault,
        "handed_links": member.user.handed_links.all(),
        "may_hand_out": links.may_hand_out(actor, member),
        "can_email": mail.is_set_up() and member.user.email,
        "lasts": links.FIRST_LINK_LASTS if member.user.is_waiting else links.RESET_LINK_LASTS,
        "places": people.unclaimed_places(actor, member),
    }
    return render(request, "courses/person.html", context)


@require_POST
def download_links(request: HttpRequest, code: str) -> HttpResponse:
    course = roles.require_lecturer(signed_in(request), code).course
    table = links.table_of_links(signed_in(request), course, site_address(request))
    if request.POST.get("format") == "xlsx":
        return download(write_xlsx(table, title="Links"), XLSX_TYPE, f"{course.code}-links.xlsx")
    return download(write_csv(table), CSV_TYPE, f"{course.code}-links.csv")


@require_POST
def email_links(request: HttpRequest, code: str) -> HttpResponse:
    course = roles.require_lecturer(signed_in(request), code).course
    if "again" in request.POST:
        links.forget_emails(signed_in(request), course)
    return send_some_links(request, course)


def send_some_links(request: HttpRequest, course: Course) -> HttpResponse:
    """Send for a few seconds. While any are left, the page that comes back asks for more."""
    try:
        mailing = links.email_links(
            signed_in(request), course, site_address(request), seconds=_SECONDS_OF_EMAIL
        )
    except ValidationError as error:
        messages.error(request, f"{error.message} Try again, or download the links.")
        return redirect("people", course.code)
    refused = [*request.POST.getlist("refused"), *mailing.refused]
    if mailing.left:
        context = {"course": course, "left": mailing.left, "refused": refused}
        return render(request, "courses/emailing.html", context)
    if refused:
        plural = pluralize(refused, "es")
        messages.error(
            request, f"The mail server refused the address{plural} {', '.join(refused)}."
        )
    if mailing.sent:
        messages.success(request, f"The {'other ' * bool(refused)}links have been emailed.")
    return redirect("people", course.code)


def _change(request: HttpRequest, actor: User, member: Membership) -> str:
    name = member.user.name
    if "role" in request.POST:
        people.change_role(actor, member, request.POST["role"])
        return f"{name}’s role is now {member.role}."
    if "remove" in request.POST:
        people.remove(actor, member)
        return f"{name} has been removed from the course."
    if (place := request.POST.get("place", "")[:18]).isdecimal():
        people.merge(actor, member, int(place))
        return f"{name} is now on the class list."
    return ""


def _answers_to(student: Membership, words: list[str]) -> bool:
    if not words:
        return True
    details = (student.user.name, student.user.sign_in_name, student.student_id, student.username)
    text = " ".join(heading_words(detail.lower()) for detail in details)
    return all(word in text for word in words)

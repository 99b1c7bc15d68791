"""The class at a glance, one assignment by question, and the log."""

from collections.abc import Callable, Sequence
from typing import Any

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from courses.services.assignments import assignment_in
from courses.services.roles import require_staff
from courses.spreadsheets import CSV_TYPE, write_csv
from courses.views import download, signed_in
from grading.services import gradebook, mark_log
from grading.services.gradebook import Line
from grading.services.scoring import Result

PAGE_SIZE = 100

_FILTERS: dict[str, tuple[str, Callable[[Result], bool]]] = {
    "": ("Everyone", lambda result: True),
    "none": ("No mark", lambda result: result.percent is None),
    "late": ("Late", lambda result: result.late),
    "written": ("Written answers to mark", lambda result: bool(result.awaiting)),
    "unsent": ("Time ran out on a draft", lambda result: True),
    "overridden": ("Overridden", lambda result: result.override is not None),
}
_ORDERS = {
    "": "By name",
    "number": "By student number",
    "lowest": "Lowest mark first",
    "highest": "Highest mark first",
}


@require_safe
def glance(request: HttpRequest, code: str) -> HttpResponse:
    viewer = signed_in(request)
    course = require_staff(viewer, code).course
    assignments = gradebook.marked_assignments(viewer, course)
    counts = gradebook.answered_counts(viewer, course)
    page = _page(request, gradebook.find_students(viewer, course, request.GET.get("q", "")))
    context = {
        "course": course,
        "columns": [(assignment, counts.get(assignment.pk, 0)) for assignment in assignments],
        "page": page,
        "lines": [
            (line.member, zip(assignments, line.results, strict=True))
            for line in gradebook.lines_of(viewer, course, assignments, page.object_list)
        ],
    }
    return render(request, "grading/gradebook/glance.html", context)


@require_safe
def by_question(request: HttpRequest, code: str, slug: str) -> HttpResponse:
    membership = require_staff(signed_in(request), code)
    assignment = assignment_in(membership.course, slug)
    summary = gradebook.summarise(membership.user, assignment)
    members = gradebook.matching([line.member for line in summary.lines], request.GET.get("q", ""))
    unsent = gradebook.left_unsent(membership.user, assignment)
    if request.GET.get("show") == "unsent":
        members = [member for member in members if member.user_id in unsent]
    wanted = {member.pk for member in members}
    _, shown = _FILTERS.get(request.GET.get("show", ""), _FILTERS[""])
    lines = [x for x in summary.lines if x.member.pk in wanted and shown(x.results[0])]
    bands = summary.bands
    context = {
        "course": membership.course,
        "membership": membership,
        "assignment": assignment,
        "summary": summary,
        "items": list(dict.fromkeys(problem.item for problem in summary.problems)),
        "awaiting": sum(line.results[0].awaiting for line in summary.lines),
        "unsent": len(unsent),
        "bars": [
            {"low": 10 * n, "count": count, "height": round(80 * count / (max(bands) or 1))}
            for n, count in enumerate(bands)
        ],
        "filters": {key: label for key, (label, _) in _FILTERS.items()},
        "orders": _ORDERS,
        "page": _page(request, _ordered(lines, request.GET.get("order", ""))),
    }
    return render(request, "grading/gradebook/assignment.html", context)


@require_safe
def log(request: HttpRequest, code: str) -> HttpResponse:
    viewer = signed_in(request)
    course = require_staff(viewer, code).course
    changes = mark_log.changes_in(viewer, course)
    if slug := request.GET.get("assignment"):
        changes = changes.filter(assignment=assignment_in(course, slug))
    if "download" in request.GET:
        table = write_csv(mark_log.table_of(course, changes))
        return download(table, CSV_TYPE, f"{course.code}-log.csv")
    context = {
        "course": course,
        "assignments": gradebook.marked_assignments(viewer, course),
        "page": Paginator(changes, PAGE_SIZE).get_page(request.GET.get("page")),
    }
    return render(request, "grading/gradebook/log.html", context)


def _page(request: HttpRequest, rows: Sequence[Any]) -> Any:
    return Paginator(rows, PAGE_SIZE).get_page(request.GET.get("page"))


def _ordered(lines: list[Line], order: str) -> list[Line]:
    """Those with no mark, or no number, come last."""
    if order == "number":
        return sorted(lines, key=lambda x: (not x.member.student_id, x.member.student_id.zfill(64)))
    sign = {"lowest": 1, "highest": -1}.get(order)
    if sign is None:
        return lines

    def rank(line: Line) -> tuple[bool, float]:
        percent = line.results[0].percent
        return percent is None, sign * (percent or 0.0)

    return sorted(lines, key=rank)

import io
import re
from html import unescape

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from django.db import connection
from django.test.utils import CaptureQueriesContext

from courses.models import Role
from courses.services.enrolment import create_course
from grading import jobs
from grading.gradebook_urls import urlpatterns
from grading.regrading.plans import Plan
from grading.regrading.regrades import start_preview
from grading.services.overrides import set_override
from grading.views.gradebook import marks

BOOK = "/courses/CIV201/gradebook/"


def names(response):
    return re.findall(r'<th scope="row">(?:<a [^>]*>)?([A-Z]\w+)', response.text)


def test_queries_do_not_grow_with_the_class(sheet, set_sheet, lee, person, visit):
    other, client = set_sheet("other"), visit(lee)
    addresses = [BOOK, f"{BOOK}log/", f"{BOOK}export/", f"{BOOK}export/file/"]
    addresses += [sheet.url("assignment-marks"), sheet.url("written-queue")]

    def counted_with(numbers):
        for number in numbers:
            student = person(f"S{number}")
            other.send(student, sigma=1)
            answer = sheet.send(student, sigma=1, effective=2, why="It drains.")
            set_override(lee, other.assignment, student.pk, 5, "Illness")
        counts = []
        for address in [*addresses, sheet.url("written-answer", answer.pk)]:
            with CaptureQueriesContext(connection) as queries:
                assert client.get(address).status_code == 200
            counts.append(len(queries))
        return counts

    assert counted_with(range(2)) == counted_with(range(2, 20))


def test_the_class_is_paged_and_searched(sheet, lee, ada, bo, person, visit, monkeypatch):
    person("Émile")
    monkeypatch.setattr(marks, "PAGE_SIZE", 2)
    sheet.send(ada, sigma=3)
    client = visit(lee)
    first = client.get(BOOK)
    assert names(first) == ["Ada", "Bo"]
    assert re.findall(r">(0\.0|No mark)<", first.text) == ["0.0", "No mark"]
    assert "1 answered" in first.text
    assert "Émile" in client.get(BOOK, {"page": 2}).text
    assert "Émile" in client.get(BOOK, {"q": "emil"}).text
    assert names(client.get(BOOK, {"q": "008", "page": "x"})) == ["Bo"]


def test_an_assignment_by_question(sheet, lee, ada, bo, person, visit):
    person("Cy")
    sheet.send(ada, sigma=1, effective=1)
    sheet.send(bo, sigma=30, why="It drains.")
    client, address = visit(lee), sheet.url("assignment-marks")
    summary = client.get(address).context["summary"]
    parts = {p.name: (p.answered, p.mean, p.awaiting) for p in summary.problems[0].parts}
    assert (parts["sigma"], parts["effective"]) == ((2, 50, 0), (1, 100, 0))
    assert (parts["why"], parts["K0"]) == ((1, None, 1), (0, None, 0))
    assert (summary.mean, summary.bands) == (15, [1, 0, 0, 1, 0, 0, 0, 0, 0, 0])
    assert names(client.get(address, {"order": "lowest"})) == ["Bo", "Ada", "Cy"]
    for name, number in (("Ada", ""), ("Bo", "10"), ("Cy", "9")):
        sheet.assignment.course.memberships.filter(user__name=name).update(student_id=number)
    assert names(client.get(address, {"order": "number"})) == ["Cy", "Bo", "Ada"]
    assert names(client.get(address, {"show": "none"})) == ["Cy"]


def test_answers_are_shown_as_typed_with_numbers_times_and_key(sheet, course, lee, ada, visit):
    course.time_zone = "Asia/Tokyo"
    course.save()
    first = sheet.send(ada, sigma="<b>12,5</b>  kPa", flood="0")
    sheet.send(ada, sigma=1)
    sheet.send(ada, hours=2, effective="41 kPa")
    html, work = visit(lee).get(sheet.url("student-marks", ada.pk)).text, sheet.work(ada)
    assert "&lt;b&gt;12,5&lt;/b&gt;  kPa" in html
    assert work.attempt.givens["H"] in html
    assert f"{first.submission.received_at.astimezone(course.zone):%H:%M:%S} JST" in html
    assert "Sent after the closing time" in html
    assert len(re.findall('<span class="eyebrow">Key', html)) == 5


def test_looking_at_a_student_who_has_not_begun_stores_nothing(sheet, lee, ada, visit):
    assert "Nothing was sent" in visit(lee).get(sheet.url("student-marks", ada.pk)).text
    assert not ada.attempts.exists()


def test_an_override_needs_a_reason_is_logged_and_can_be_lifted(sheet, lee, ada, visit):
    sheet.send(ada, sigma=1)
    client, address = visit(lee), sheet.url("student-marks", ada.pk)
    for percent, reason in [("50", " "), ("101", "Why"), ("-1", "Why"), ("nan", "Why"), ("", "W")]:
        assert client.post(address, {"percent": percent, "reason": reason}).status_code == 200
    assert sheet.mark(ada) == 10
    for _ in range(2):
        client.post(address, {"percent": "0", "reason": "Copied <work>"})
    assert sheet.mark(ada) == 0
    assert "Copied &lt;work&gt;" in client.get(f"{BOOK}log/").text
    for _ in range(2):
        client.post(address, {"lift": "", "lift-reason": "Appeal upheld"})
    assert sheet.mark(ada) == 10
    assert sheet.log() == [("Ada", "override", 10, 0), ("Ada", "lifted", 0, 10)]


def test_the_command_prints_percentages_and_leaves_no_mark_empty(sheet, set_sheet, lee, ada, bo):
    sheet.send(ada, sigma=1, effective=1)
    set_sheet("two").send(bo, sigma=30)
    out = io.StringIO()
    call_command("gradebook", "civ201", stdout=out)
    assert out.getvalue() == (
        "student_id,email,name,sheet,two\n"
        "007,ada@example.edu,Ada,30.00,\n"
        "008,bo@example.edu,Bo,,0.00\n"
    )
    with pytest.raises(CommandError, match="no course"):
        call_command("gradebook", "NONE")


def test_only_the_chosen_assignments_are_exported(sheet, set_sheet, lee, ada, visit):
    set_sheet("two")
    client, address = visit(lee), f"{BOOK}export/file/"
    file = client.get(address, {"format": "csv", "assignment": "two", "chosen": ""})
    assert file.content.decode("utf-8-sig").splitlines()[0] == "student_id,email,name,two"
    assert file["Content-Disposition"] == 'attachment; filename="CIV201-marks.csv"'
    assert client.get(address, {"format": "csv", "chosen": ""}).status_code == 400


def test_a_platforms_file_is_filled_in(sheet, lee, ada, visit):
    sheet.send(ada, sigma=1)
    client, address = visit(lee), f"{BOOK}export/fill/"
    text = b"Student,ID,SIS User ID,SIS Login ID,Section,Stresses (9)\n"
    text += b"Points Possible,,,,,5\nAda,51,007,a1,A,\n"
    page = client.post(address, {"file": SimpleUploadedFile("marks.csv", text)})
    assert '<option value="sheet" selected>' in page.text
    carried = unescape(re.search(r'name="carried" value="([^"]+)"', page.text)[1])
    filled = client.post(address, {"carried": carried, "column-5": "sheet"})
    assert filled.text.splitlines()[-1] == "Ada,51,007,a1,A,0.50"
    for bad in ({}, {"carried": carried[:-2]}, {"file": SimpleUploadedFile("a.csv", b"%PDF-1")}):
        assert client.post(address, bad).status_code == 400


def test_every_route_is_shut_to_students_and_other_courses(
    sheet, set_sheet, revision, lee, ada, person, visit
):
    answer = sheet.send(ada, why="It drains.")
    job = jobs.wait(start_preview(lee, sheet.assignment, Plan("Again")))
    marking = [BOOK, *(f"{BOOK}{path}/" for path in ("log", "export", "export/file"))]
    marking += [sheet.url("assignment-marks"), sheet.url("written-queue")]
    personal = [sheet.url("student-marks", ada.pk), sheet.url("written-answer", answer.pk)]
    fixing = [
        sheet.url(name, revision.problem_id) for name in ("regrade-problem", "regrade-source")
    ]
    fixing += [sheet.url("regrade"), sheet.url("regrade-outcome", job.key)]
    every = [*marking, *personal, *fixing, f"{BOOK}export/fill/"]
    *own, nested = urlpatterns[0].url_patterns
    assert len(every) == len(own) + len(nested.url_patterns)

    def statuses(user, addresses):
        client = visit(user)
        asked = (ask(address) for address in addresses for ask in (client.get, client.post))
        return {response.status_code for response in asked} - {405}

    elsewhere = create_course("CIV999", "Another")
    outsider, assistant = person("Oz", Role.LECTURER, elsewhere), person("Al", Role.ASSISTANT)
    assert statuses(ada, every) == statuses(assistant, fixing) == {403}
    assert statuses(outsider, every) == {404}
    assert statuses(assistant, marking + personal) == {200, 302}
    set_sheet("sheet", elsewhere)
    borrowed = [address.replace("CIV201", "CIV999") for address in [*personal, fixing[-1]]]
    assert statuses(outsider, borrowed) == {404}

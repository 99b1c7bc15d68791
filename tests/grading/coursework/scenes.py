"""The states of pages that asking for an address does not reach. Each scene yields its replies."""

import re
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import patch

from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import OperationalError
from django.test import Client
from django.urls import reverse

from authoring.services.audits import start_audit
from authoring.services.drafts import create_draft
from courses.models import Role, User
from courses.services.assignments import create_assignment
from grading import jobs
from grading.boxes import fields_for
from grading.models import Ledger, PrintKind, Report
from grading.services import policy
from grading.services.attempts import current_attempt
from grading.services.printing import start_printout
from grading.services.reports import answer_report
from grading.services.work import Work
from problems.models import Problem
from problems.revisions import publish_revision
from problems.solver import SolveError
from tests.lms import INSTRUCTOR, press
from tests.making import WALL

DRAWN = Path(__file__).parents[1] / "fixtures" / "pressures.yaml"
FRAMED = {"Sec-Fetch-Dest": "iframe"}


def answers(attempt, times=1.0):
    """The model answers, with each decimal in them multiplied."""
    work, fields = Work(attempt), {}
    for name, question in work.questions.items():
        model = work.marker.model_answer(name)
        text = re.sub(r"\d+\.\d+", lambda number: f"{float(number[0]) * times:.5g}", model)
        fields |= fields_for(question, text)
    return fields


def wrong_answers(attempt):
    """Some numbers would make a force 1.3 times too large follow from the earlier answers."""
    forces = {box: t for box, t in answers(attempt, 4).items() if box in ("answer.P", "answer.F")}
    words = {"answer.K0": "sin(phi)", "answer.why": "The sand dries out."}
    return answers(attempt, 1.3) | forces | words


def take_help(client, address, part):
    """Presses for two hints and the steps, and has a wrong number checked in every box."""

    def press_for(action, fields):
        button = re.search(f'name="aid" value="({action} {part} [^"]+)"', client.get(address).text)
        return client.post(f"{address}aid/", fields | {"aid": button[1]}, follow=True)

    for action in ("hint", "hint", "steps"):
        page = press_for(action, {})
    boxes = re.findall(r'id="line-[^>]*name="([^"]+)"', page.text)
    return press_for("check", dict.fromkeys(boxes, "7"))


def fill_the_class(site, sit, visit):
    """Enough students for every statistic, some of whom are in trouble."""
    course, owner = site.assignment.course, site.people["owner"]
    for n in range(12):
        student = User.objects.create(name=f"Student {n + 1}", email=f"s{n}@example.edu")
        course.memberships.create(user=student, role=Role.STUDENT, student_id=f"20{n:02}")
        if n < 11:
            desk = sit(site.assignment, student)
            formula = "1/(1 - sin(phi))" if n % 4 else "1 - sin(phi)"
            desk.send(sigma=desk.sigma(1 if n % 3 else -1), K0=formula)
            desk.send(effective=desk.effective() if n % 2 else f"{n} zorks")
        if n < 5:
            attempt = current_attempt(student, "effective-stress/copy-0")
            visit(student).post(
                f"{attempt.get_absolute_url()}submit/", answers(attempt, 10 ** (n % 2))
            )
    site.by_prefix = {"statistics": {"problem": attempt.problem_id}} | site.by_prefix
    report = Report.objects.get(attempt__user=owner)
    answer_report(site.people["lecturer"], report.pk, "It is at the surface.", closed=False)


def practice(site):
    owner, client = site.people["owner"], site.client_of("owner")
    for path in (WALL, DRAWN):
        publish_revision(path.read_text(encoding="utf-8"))
    wall = re.search(r"(?m)^id: (.*)", WALL.read_text(encoding="utf-8"))[1]
    for slug in ("effective-stress/copy-0", "earth-pressure/drawn", wall):
        name, attempt = slug.split("/")[1], current_attempt(owner, slug)
        address, parts = attempt.get_absolute_url(), list(Work(attempt).questions)
        client.post(f"{address}submit/", wrong_answers(attempt))
        stuck = "effective" if "effective" in parts else parts[-1]
        yield f"{name}-wrong", take_help(client, address, stuck)
        client.post(f"{address}submit/", answers(attempt))
        for part in parts:
            client.post(f"{address}submit/", {"open": part})
        yield f"{name}-solved", client.get(address)
    yield "new-numbers", client.post(f"{address}new-numbers/", follow=True)


def mock_paper(site):
    client, paper = site.client_of("owner"), site.people["owner"].mock_papers.get()
    address = paper.get_absolute_url()
    client.post(f"{address}1/", answers(paper.questions.get(position=1).attempt))
    yield "marked", client.post(address, follow=True)
    yield "review", client.get(f"{address}1/", follow=True)
    yield "home", client.get(reverse("home"))
    yield "history", client.get(reverse("history"))
    yield "new", client.get(reverse("mock-new"))
    yield "no-topic", client.post(reverse("mock-new"), {"minutes": 60})


def coursework(site):
    client, assignment, clock = site.client_of("owner"), site.assignment, site.clock
    sheet = assignment.get_absolute_url()
    attempt = site.people["owner"].attempts.get(item__assignment=assignment)

    def change(**settings):
        policy.change_settings(None, assignment, settings, confirmed=True)

    change(hints=True, steps=True, hint_cost=10, steps_cost=20)
    client.post(f"{sheet}1/submit/", wrong_answers(attempt))
    clock.advance(minutes=1)
    yield "helped", take_help(client, f"{sheet}1/", "effective")
    change(feedback="withheld")
    yield "withheld", client.get(f"{sheet}1/")
    yield "kept-back", client.get("/problems/effective-stress/layers/")
    change(feedback="immediate")
    timed = create_assignment(
        None,
        assignment.course,
        [publish_revision(DRAWN.read_text(encoding="utf-8"))],
        slug="timed",
        title="Walls, against the clock",
        published=True,
        time_limit=45,
    ).get_absolute_url()
    yield "not-started", client.get(timed)
    client.post(f"{timed}start/")
    yield "timed-drawing", client.get(f"{timed}1/")
    clock.after_close(seconds=1)
    yield "released-sheet", client.get(sheet)
    yield "released", client.post(f"{sheet}1/solutions/", follow=True)


def errors(site):
    client, visitor = site.client_of("owner"), Client(enforce_csrf_checks=True)
    client.raise_request_exception = False
    attempt = site.people["owner"].attempts.get(pk=site.by_prefix[""]["key"])
    address, typed = attempt.get_absolute_url(), {"answer.sigma": "1"}
    yield "403", client.get("/courses/CIV201/people/")
    yield "403-form", visitor.post(reverse("sign-in"))
    yield "404", client.get("/nowhere/")
    yield "410", visitor.get(reverse("link", args=["spent"]), follow=True)
    with patch("soilmark.security.pace.Pacing._wait", return_value=30):
        yield "429", client.post(f"{address}submit/", typed)
    for name, error in [("500", ValueError), ("503", OperationalError)]:
        with patch("soilmark.security.pace.Pacing._wait", side_effect=error):
            yield name, client.post(f"{address}submit/", typed)
    with patch("grading.views.practice.Page", side_effect=SolveError("No root.")):
        yield "practice-unsolved", client.get(address)
    with patch("grading.services.coursework.question_at", side_effect=SolveError("No root.")):
        yield "coursework-unsolved", client.get(f"{site.assignment.get_absolute_url()}1/")


def launches(site):
    lms, course = site.lms, site.assignment.course
    page = lms.open(lms.enrol("kim", INSTRUCTOR), choosing=True)
    yield "identify", page
    yield "connect", (page := press(page, afresh=""))
    kim = page.wsgi_request.user
    course.memberships.create(user=kim, role=Role.LECTURER)
    yield "choose", (page := press(page, course=course.pk))
    yield "return", press(page, add="", link=site.assignment.pk)
    page = lms.open(lms.enrol("ada", number="0042"))
    yield "wrong-password", press(page, username="ada@example.edu", password="peat")
    yield "window", Client().get(f"{lms.login_url('ada')}&probed=1", headers=FRAMED)
    yield "ended", Client().get(reverse("sign-in"), headers=FRAMED)


def teaching(site):
    client, lms, assignment = site.client_of("lecturer"), site.lms, site.assignment
    code, theirs = assignment.course.code, lms.platform.contexts.get()
    client.post(reverse("course-platform", args=[code]), {"context": theirs.pk, "fetch": ""})
    Ledger.objects.update(error="The platform did not answer.", retry_at=site.clock.now)
    for name in ("course-platform", "statistics", "statistics-behind", "gradebook"):
        yield name, client.get(reverse(name, args=[code]))
    lecturer, owner = site.people["lecturer"], site.people["owner"].pk
    policy.grant_extension(lecturer, assignment, owner, closes_at=site.clock.now)
    yield "log", client.get(reverse("mark-log", args=[code]))
    for kind in (PrintKind.KEY, PrintKind.SPREADSHEET):
        job = start_printout(lecturer, assignment, kind, "s1@example.edu").job
        jobs.wait(job)
        yield kind, client.get(reverse("printout", args=[code, assignment.slug, job.key]))
    yield "helped", client.get(reverse("student-marks", args=[code, assignment.slug, owner]))
    form = client.get(f"{assignment.get_absolute_url()}settings/").context["form"]
    values = {box.html_name: box.value() for box in form}
    fields = {name: v for name, v in values.items() if v is not None and v is not False}
    earlier = {"opens_at": "2031-03-03T09:00", "closes_at": "2031-03-03T09:30"}
    yield "confirm", client.post(f"{assignment.get_absolute_url()}settings/", fields | earlier)
    canvas = b"Student,ID,SIS User ID,SIS Login ID,Section,One (7)\nPoints Possible,,,,,10\n"
    file = SimpleUploadedFile("canvas.csv", canvas + b"Ada,1,2001,s1@example.edu,A,\n")
    yield "fill", client.post(reverse("export-fill", args=[code]), {"file": file})
    with patch("courses.services.links.email_links") as email:
        email.return_value = SimpleNamespace(left=40, refused=[])
        yield "emailing", client.post(reverse("email-links", args=[code]))


def publishing(site):
    client, lecturer = site.client_of("lecturer"), site.people["lecturer"]
    source = Problem.objects.get(pk=site.usual["private"]).current.source
    draft = create_draft(lecturer, source.replace("at the point.}", "there., tolerance: 60%}"))
    jobs.wait(start_audit(lecturer, draft).job)
    yield "audited", client.get(reverse("draft-publish", args=[draft.pk]))


FOR_STUDENTS = [practice, mock_paper, coursework, errors, launches]
FOR_STAFF = [teaching, publishing]

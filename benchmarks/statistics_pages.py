"""The processor time and the queries that each page of statistics costs for a large class.

    python -m benchmarks.statistics_pages

The class and its answers are those of `answer_sheet.py`. The same answers then stand for practice.
"""

import os
import tempfile
import time
from pathlib import Path

import django
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from benchmarks.answer_sheet import Site, prepare

STUDENTS = 1000


def measure(client: Client, page: str) -> None:
    address = f"/courses/BIG/statistics/{page}"
    client.get(address)  # Compiles the problems and the templates.
    with CaptureQueriesContext(connection) as queries:
        began = time.process_time()
        status = client.get(address).status_code
        seconds = time.process_time() - began
    assert status == 200, f"{address} gave {status}."
    print(f"{address}: {seconds:.2f} s, {len(queries)} queries")


def main(home: Path) -> None:
    site = Site(home, "")
    site.run("assignment", "mark", "BIG", "sheet", str(prepare(site, "BIG", STUDENTS)))
    os.environ.update(site.env, DJANGO_SETTINGS_MODULE="soilmark.settings")
    django.setup()
    from courses.models import Course, Role, User
    from grading.models import Answer, Attempt
    from problems.management.assets import collect_static

    collect_static()
    course, lecturer = Course.objects.get(code="BIG"), User.objects.create(email="l@example.edu")
    course.memberships.create(user=lecturer, role=Role.LECTURER)
    course.assignments.update(closes_at=timezone.now())
    client = Client(headers={"host": "localhost"})
    client.force_login(lecturer)
    print(f"{STUDENTS} students, {Answer.objects.count()} answers")
    for page in ("", "assignments/sheet/", "behind/"):
        measure(client, page)
    Attempt.objects.update(item=None)
    for page in ("practice/", f"practice/{Attempt.objects.earliest('problem').problem_id}/"):
        measure(client, page)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))

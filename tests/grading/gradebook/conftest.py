"""An assignment that closed yesterday. Its ten marks make a mark of the problem ten percent."""

import itertools
from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from courses.models import Role, User
from courses.services.assignments import create_assignment
from courses.services.terms import terms_for
from grading.services import coursework
from grading.services.results import result_for
from grading.services.seats import Seat


@pytest.fixture
def person(course):
    def person(name, role=Role.STUDENT, course=course, **details):
        user = User.objects.create(name=name, email=f"{name.lower()}@example.edu")
        course.memberships.create(user=user, role=role, **details)
        return user

    return person


@pytest.fixture
def lee(person):
    return person("Lee", Role.LECTURER)


@pytest.fixture
def ada(person):
    return person("Ada", student_id="007")


@pytest.fixture
def bo(person):
    return person("Bo", student_id="008")


class Sheet:
    def __init__(self, course, revision, slug="sheet"):
        now = timezone.now()
        self.assignment = create_assignment(
            None,
            course,
            [revision],
            slug=slug,
            title="Stresses",
            published=True,
            opens_at=now - timedelta(days=9),
            closes_at=now - timedelta(days=1),
        )
        self._tokens = itertools.count()

    def seat(self, student, hours=-1):
        self.assignment.refresh_from_db()
        arrival = self.assignment.closes_at + timedelta(hours=hours)
        terms = terms_for(self.assignment, student.pk)
        return Seat(student, self.assignment, student, False, arrival, terms)

    def work(self, student):
        return coursework.question_at(self.seat(student), 1)

    def send(self, student, hours=-1, **answers):
        """A number stands for that multiple of the part's key. `hours` count from the deadline."""
        values = self.work(student).variant.values
        fields = {
            f"answer.{part}": [
                text if isinstance(text, str) else f"{values[part] * text / 1e3:.3f}"
            ]
            for part, text in answers.items()
        }
        fields["token"] = [str(next(self._tokens))]
        sent = coursework.submit_answers(self.seat(student, hours), 1, fields)
        return sent.submission.answers.last()

    def mark(self, student):
        self.assignment.refresh_from_db()
        return result_for(self.assignment, student.pk).percent

    def url(self, name, *arguments):
        return reverse(name, args=[self.assignment.course.code, self.assignment.slug, *arguments])

    def log(self):
        changes = self.assignment.mark_changes.exclude(user=None).order_by("pk")
        return list(changes.values_list("user__name", "cause", "old", "new"))


@pytest.fixture
def set_sheet(course, revision):
    return lambda slug, course=course, revision=revision: Sheet(course, revision, slug)


@pytest.fixture
def sheet(set_sheet):
    return set_sheet("sheet")

"""A problem with every kind of part, and a student's side of the site."""

import re
from html import unescape
from pathlib import Path

import pytest

FIXTURE = Path(__file__).parent / "fixtures" / "layers.yaml"


@pytest.fixture
def source():
    return FIXTURE.read_text(encoding="utf-8")


@pytest.fixture
def revision(db, source):
    from problems.revisions import publish_revision

    return publish_revision(source)


class Tab:
    """One load of the problem page, which posts as that page's form would."""

    def __init__(self, client, address="/problems/effective-stress/layers/"):
        self.client = client
        response = client.get(address)
        assert response.status_code == 200
        self.html, self.attempt = response.text, response.context["attempt"]
        self.url = self.attempt.get_absolute_url()
        self.token = self._token(self.html)

    @staticmethod
    def _token(html):
        return re.search(r'name="token" value="([^"]+)"', html)[1]

    @property
    def work(self):
        from grading.services.work import Work

        self.attempt.refresh_from_db()
        return Work(self.attempt)

    def key(self, step, times=1.0):
        """A value in kPa."""
        return f"{self.work.variant.values[step] / 1000 * times:.2f}"

    def model_fields(self):
        from grading.boxes import fields_for

        work, fields = self.work, {}
        for name, question in work.questions.items():
            fields |= fields_for(question, work.marker.model_answer(name))
        return fields

    def post(self, fields, *, htmx=True):
        headers = {"HX-Request": "true"} if htmx else {}
        data = {"token": self.token} | fields
        response = self.client.post(f"{self.url}submit/", data, headers=headers)
        if response.status_code == 200:
            self.token = self._token(response.text)
        return response

    def check(self, part, text):
        """Send one box, and give the answer as it was recorded."""
        assert self.post({"check": part, f"answer.{part}": text}).status_code == 200
        return self.work.answers[part][-1]

    def open(self, part):
        return self.post({"open": part})

    def reloaded(self):
        return unescape(self.client.get(self.url).text)

    def new_numbers(self, **fields):
        return Tab(self.client, self.client.post(f"{self.url}new-numbers/", fields).url)


@pytest.fixture
def open_tab(visit, revision):
    return lambda user: Tab(visit(user))


@pytest.fixture
def tab(open_tab, student):
    return open_tab(student)

"""A small class with an assignment, and their answers as a table."""

import pytest


class Paper:
    def __init__(self, assignment):
        self.assignment = assignment
        self.url = f"{assignment.get_absolute_url()}paper/"

    def key_rows(self):
        from grading.services.keys import key_table

        headings, *rows = key_table(None, self.assignment)
        return [dict(zip(headings, row, strict=True)) for row in rows]

    def mark(self, rows, **options):
        from courses.spreadsheets import write_csv
        from grading import jobs
        from grading.services.answer_sheets import upload_sheet

        if not isinstance(rows, bytes):
            rows = write_csv([list(rows[0]), *(row.values() for row in rows)])
        sheet = upload_sheet(None, self.assignment, "answers.csv", rows, **options)
        jobs.wait(sheet.job)
        return sheet

    def results(self):
        from courses.services.roles import students_of
        from grading.services.results import class_results

        results = class_results(self.assignment)
        return [results[student.user_id] for student in students_of(self.assignment.course)]

    def percents(self):
        return [result.percent for result in self.results()]

    def shares(self, part):
        return [result.questions[0].parts[part].share for result in self.results()]


@pytest.fixture
def set_paper(course):
    from courses.models import User
    from courses.services.assignments import create_assignment
    from problems.revisions import publish_revision

    def set_paper(*sources, ids=("00417", "00418", "5120"), **options):
        for position, number in enumerate(ids):
            user = User.objects.create(name=f"Student {position:03}", email=f"s{position}@x.edu")
            course.memberships.create(user=user, student_id=number, listed=True)
        revisions = [publish_revision(source) for source in sources]
        options = {"slug": "hw1", "title": "Sheet 1", "published": True} | options
        return Paper(create_assignment(None, course, revisions, **options))

    return set_paper


@pytest.fixture
def paper(set_paper, source):
    return set_paper(source)


@pytest.fixture
def assistant(enrol):
    user = enrol("tam")
    user.memberships.update(role="assistant")
    return user

import io
from collections import Counter
from datetime import date, timedelta

import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.core.management import CommandError, call_command
from django.db import connection
from django.utils import timezone
from openpyxl import Workbook

from grading.marking import Marker
from grading.models import Answer, Job, MarkChange, Submission, WrittenMark
from grading.services.allocation import attempts_for
from grading.services.answer_sheets import summary, upload_sheet
from grading.services.attempts import variant_of
from grading.services.transcripts import Premarked, record_transcripts


def said(sheet):
    return [(f.kind, f.line, f.column, f.message) for f in sheet.findings.all()]


def stored():
    return list(Answer.objects.order_by("pk").values()), Submission.objects.count()


def workbook(rows, **formats):
    book, file = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for place, layout in formats.items():
        book.active[place].number_format = layout
    book.save(file)
    return file.getvalue()


def test_the_same_sheet_again_changes_nothing(paper):
    rows = paper.key_rows()
    rows[0]["Q1.sigma"], rows[1]["Q1.sigma"] = "1 kPa", "illegible"
    first = paper.mark(rows)
    before, logged = stored(), MarkChange.objects.count()
    again = paper.mark(rows)
    assert (stored(), said(again)) == (before, said(first))
    assert "17 answers were already recorded" in summary(again)
    assert MarkChange.objects.count() == logged == 3


def test_a_correction_costs_no_try_and_may_go_either_way(set_paper, source):
    paper = set_paper(source, tries=1, try_penalty=50)
    rows = paper.key_rows()
    right = rows[0]["Q1.K0"]
    rows[0]["Q1.K0"] = "sin(phi)"
    paper.mark(rows)
    assert paper.percents() == [70, 80, 80]
    rows[0]["Q1.K0"], rows[1]["Q1.K0"] = right, "sin(phi)"
    paper.mark(rows)
    assert paper.percents() == [80, 70, 80]
    logged = Counter(MarkChange.objects.values_list("old", "new"))
    assert logged == {(None, 70): 1, (None, 80): 2, (70, 80): 1, (80, 70): 1}


def test_an_empty_cell_keeps_an_answer_and_a_dash_takes_it_back(paper):
    paper.mark(paper.key_rows())
    rows = [{"id": "00417", "Q1.K0": "", "Q1.flood": "-", "Q1.readings": "–"}]
    assert "2 answers were taken back" in summary(paper.mark(rows))
    assert paper.percents() == [40, 80, 80]
    before = stored()
    paper.mark(rows)
    assert stored() == before


@pytest.mark.parametrize("correction", ["key", "-"])
def test_what_was_carried_from_a_mistyped_answer_is_judged_again(paper, correction):
    row = paper.key_rows()[0]
    key = row["Q1.sigma"]
    row |= {name: f"{float(row[name].split()[0]) + 20}" for name in ("Q1.sigma", "Q1.effective")}
    paper.mark([row])
    assert paper.shares("effective")[0] == 1
    paper.mark([row | {"Q1.sigma": key if correction == "key" else correction}])
    assert paper.shares("effective")[0] == 0


def test_a_correction_keeps_the_mark_of_a_written_answer(paper):
    row = paper.key_rows()[0]
    paper.mark([row | {"Q1.K0": "1"}])
    WrittenMark.objects.create(answer=Answer.objects.get(part="why"), points=[0, 1], score=1)
    paper.mark([row])
    assert paper.percents() == [100, None, None]


def test_paper_is_on_time_after_the_deadline_unless_staff_say_otherwise(set_paper, source):
    day, now = timedelta(days=1), timezone.now()
    paper = set_paper(source, opens_at=now - 9 * day, closes_at=now - 2 * day, late_penalty=25)
    rows = paper.key_rows()
    paper.mark([rows[0] | {"Q1.K0": "1"}], late=True)
    paper.mark(rows)
    assert paper.percents() == [60, 80, 80]
    paper.mark(rows[:1], late=False)
    assert paper.percents() == [80, 80, 80]


def test_an_untidy_file(paper):
    a, b, c = (row["Q1.sigma"] for row in paper.key_rows())
    megapascals = float(paper.key_rows()[0]["Q1.effective"].split()[0]) / 1000
    text = (
        "Sheet 1, as typed\n\nName;Student No.;q1 SIGMA;Question 1 (b) [MPa];Q1.typo;Notes\n"
        f"Zoë;417;{a.replace('.', ',')};{megapascals:.5f}\n;;;\nB;s1@X.edu;{b}\nC;5120.0;{c}\n"
        "D;999;1\nE;;2\n"
    )
    sheet = paper.mark(text.encode("utf-16"))
    assert (paper.shares("sigma"), paper.shares("effective")) == ([1, 1, 1], [1, 0, 0])
    assert [found[:2] for found in said(sheet)] == [("column", 3), ("student", 8), ("student", 9)]


@pytest.mark.parametrize(
    ("data", "marked"),
    [
        (b"id,Q1.K0\n417,1\n418,1\n", [None, None, 0]),
        (b"id,Q1.K0\n417,1\n00418,1\n", [0, None, 0]),
        (b"id,Q1.K0\n'417,1\n", [0, None, None]),
        (b"id,Q1.K0\n00417,1\n", [None, 0, None]),
        (b"id,Q1.K0\n0417,1\n", [None, None, None]),
        (workbook([["id", "Q1.K0"], [417, "1"], ["00418", "1"]]), [None, None, 0]),
        (workbook([["id", "Q1.K0"], [417, "1"]], A2="00000"), [None, 0, None]),
    ],
    ids=range(7),
)
def test_lost_zeros_are_restored_only_where_one_student_fits(set_paper, source, data, marked):
    paper = set_paper(source, ids=["417", "00417", "00418"])
    paper.mark(data)
    assert paper.percents() == marked


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"id,Q1.K0\n5120,1/2/2026\n", "into a date"),
        (b"id,Q1.sigma\n5120,02-Jan\n", "into a date"),
        (workbook([["id", "Q1.sigma"], [5120, date(2026, 1, 2)]]), "into a date"),
        (workbook([["id", "Q1.sigma"], [5120, 0.85]], B2="0%"), "is for a percentage"),
        (b"id,Q1.K0\n5120,#NAME?\n", "an error in place"),
        (b"id;Q1.sigma\n5120;85,125\n", "decimals or thousands"),
        (b"id,Q1.sigma,Q1.effective\n5120,85,1,39\n", "more cells than"),
        (b"id,Q1.sigma\n5120,85\n5120,86\n", "Lines 2 and 3"),
        (b"id,email,Q1.sigma\n5120,s0@x.edu,85\n", "different students"),
        (b"id,Q1.sigma\n1.23457E+11,85\n", "rewritten this student number"),
        (b"id,Q1.flood\n5120,D\n", "This student's sheet has: (A) It"),
        (b"id,Q1.readings\n5120,1;2;3;4;5\n", "3 rows of 2"),
        (b"id,Q1.readings\n5120,1;2;3|4;5;6\n", "3 rows of 2"),
    ],
    ids=range(13),
)
def test_what_is_in_doubt_is_reported_and_not_marked(paper, data, cause):
    [(_, _, _, message)] = said(paper.mark(data))
    assert cause in message
    assert paper.percents() == [None, None, None]


def test_a_row_of_units_applies_and_a_total_is_passed_over(paper):
    pascals = float(paper.key_rows()[2]["Q1.sigma"].split()[0]) * 1000
    sheet = paper.mark(f"id,Q1.sigma\n,(Pa)\n5120,{pascals:.0f}\nTotal,1\n".encode())
    assert paper.shares("sigma")[2] == 1
    assert [found[:2] for found in said(sheet)] == [("note", 2)]


def test_a_cell_formatted_as_a_percentage(set_paper):
    paper = set_paper(
        "{format: 1, id: a/b, title: T, given: {w: {unit: '%', value: 9.512}}, statement: S,"
        " steps: {twice: {unit: '%', formula: 2 * w}}, parts: {twice: {ask: Double it.}}}"
    )
    rows = [["id", "Q1"], [417, 0.19024], [418, 19.024], [5120, 19.024]]
    sheet = paper.mark(workbook(rows, B2="0%", B4="0%"))
    assert paper.percents() == [100, 100, 0]
    [(kind, line, _, message)] = said(sheet)
    assert (kind, line) == ("note", 4) and "percentage format" in message


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"id,mark\n5120,1\n", "student_id, Q1.sigma"),
        (b"Q1.sigma,Q1.K0\n1,1\n", "no column for the student"),
        (b"id,Q1.sigma,Q1(a)\n5120,1,2\n", "Columns B and C"),
        (b"id,Q1.sigma\n", "no answers"),
    ],
)
def test_a_file_that_cannot_be_used_starts_no_job(paper, data, cause):
    with pytest.raises(ValidationError, match=cause):
        paper.mark(data)
    assert not Job.objects.exists()


def test_a_student_cannot_upload(paper, student):
    with pytest.raises(PermissionDenied):
        upload_sheet(student, paper.assignment, "a.csv", b"id,Q1.K0\n5120,1\n")


def test_the_commands(paper, tmp_path, capsys):
    call_command("assignment", "keys", "CIV201", "hw1")
    keys, file = capsys.readouterr().out, tmp_path / "keys.csv"
    assert keys.startswith("student_id,Q1.sigma,Q1.effective,Q1.K0,")
    file.write_text(keys + "999,1\n", encoding="utf-8")
    call_command("assignment", "mark", "CIV201", "hw1", str(file))
    printed = capsys.readouterr()
    assert "Marked 18 answers of 3 students." in printed.out
    assert "keys.csv: line 5, 999: No student" in printed.err
    assert paper.percents() == [80, 80, 80]
    with pytest.raises(CommandError, match="report is not empty"):
        call_command("assignment", "mark", "CIV201", "hw1", str(file), "--strict")
    with pytest.raises(CommandError, match=r"gone\.csv: No such file"):
        call_command("assignment", "mark", "CIV201", "hw1", str(tmp_path / "gone.csv"))


@pytest.mark.parametrize("unit", ["", " kPa"])
def test_a_power_of_ten_is_read_in_a_file_of_decimal_commas(paper, unit):
    key = float(paper.key_rows()[0]["Q1.sigma"].split()[0])
    cell = f"{key:.3E}".replace(".", ",") + unit
    assert said(paper.mark(f"id;Q1.sigma;Q1.effective\n00417;{cell};0,5\n".encode())) == []
    assert paper.shares("sigma")[0] == 1


def test_first_answers_are_marked_before_any_lock_is_held(paper, monkeypatch):
    rows, depths, mark = paper.key_rows(), [], Marker.mark

    def noting(marker, answers, earlier=None):
        depths.extend(len(connection.atomic_blocks) for name in answers if name == "sigma")
        return mark(marker, answers, earlier)

    monkeypatch.setattr(Marker, "mark", noting)
    paper.mark(rows)
    assert depths == [len(connection.atomic_blocks)] * 3
    assert paper.shares("sigma") == [1, 1, 1]


def test_an_answer_that_comes_before_the_lock_is_still_carried_from(paper):
    student = paper.assignment.course.memberships.first().user_id
    [attempt] = attempts_for(paper.assignment, [student])[student]
    variant = variant_of(attempt)
    sigma, effective = (variant.values[name] / 1000 for name in ("sigma", "effective"))
    typed = {"effective": [f"{effective + sigma:.2f}"]}
    markers = {attempt.pk: Premarked(variant, "any", typed)}
    record_transcripts(paper.assignment, [(attempt, {"sigma": [f"{2 * sigma:.2f}"]})])
    [[answer]] = record_transcripts(paper.assignment, [(attempt, typed)], markers=markers)
    assert answer.verdict == "carried"


def test_many_answers_are_stored_in_order(set_paper, source):
    paper = set_paper(source, ids=[str(number) for number in range(45)])
    rows = paper.key_rows()
    paper.mark(rows)
    stored = Answer.objects.filter(part="sigma").order_by("pk")
    assert [answer.typed for answer in stored] == [[row["Q1.sigma"]] for row in rows]
    assert all(answer.submission.attempt_id == answer.attempt_id for answer in stored)

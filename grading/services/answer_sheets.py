"""Marking a spreadsheet of answers that were given on paper."""

import html
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from operator import attrgetter
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction

from courses.models import Assignment, Item, User
from courses.services.roles import check_staff, students_of
from courses.spreadsheets import Cell, Kind, SpreadsheetError
from grading import boxes, jobs
from grading.boxes import Typed
from grading.marking import Marker
from grading.marking.unreadable import Unreadable
from grading.models import (
    Answer,
    AnswerSheet,
    Attempt,
    Cause,
    Finding,
    FindingKind,
    Job,
    Override,
    Verdict,
)
from grading.services.allocation import attempts_for, items_of
from grading.services.attempts import variant_of
from grading.services.mark_log import log_changes
from grading.services.recording import rules_for
from grading.services.results import Results, class_results
from grading.services.scoring import Standing
from grading.services.transcripts import Premarked, record_transcripts
from grading.sheets import cells
from grading.sheets.layout import Parts, Remark, heading, read_layout
from grading.sheets.students import Roll, Student
from problems.revisions import template_of

# On SQLite a student's submission waits for a step, so one takes a fraction of a second.
_ATTEMPTS_PER_STEP = 500
_QUOTED_LENGTH = 200


def parts_of(items: Sequence[Item]) -> Parts:
    return {
        item.position: [list(template_of(c.revision).parts) for c in item.candidates.all()]
        for item in items
    }


def roll_of(assignment: Assignment) -> Roll:
    fields = ("user", "student_id", "username", "user__email", "user__username")
    return Roll(
        Student(user, student_id, username or sign_in_name or "", email)
        for user, student_id, username, email, sign_in_name in students_of(
            assignment.course
        ).values_list(*fields)
    )


def upload_sheet(
    actor: User | None, assignment: Assignment, name: str, data: bytes, late: bool | None = None
) -> AnswerSheet:
    """Read the file, and start the job that marks it.

    Paper is typed up after the deadline, so the time of the upload says nothing. `late` says
    whether the work was handed in late. None is on time, unless an earlier sheet said otherwise.
    """
    check_staff(actor, assignment.course)
    if not (parts := parts_of(items_of(assignment))):
        raise ValidationError("The assignment has no questions yet.")
    try:
        layout = read_layout(data, parts, roll_of(assignment))
    except SpreadsheetError as error:
        raise ValidationError(str(error)) from None
    if not layout.entries and not layout.remarks:
        raise ValidationError("There are no answers under the headings.")
    entries = [
        [
            entry.user,
            entry.label,
            [
                [*place, line, cell.kind, boxes.storable(cell.text), cell.number_format]
                for place, (line, cell) in entry.cells.items()
            ],
        ]
        for entry in layout.entries
    ]
    name = boxes.storable(name)[-200:]
    units = {heading(place): unit for place, unit in layout.units.items()}
    with transaction.atomic():
        job = jobs.start(
            mark_sheet,
            {"late": late, "decimal_mark": layout.decimal_mark, "units": units},
            title=f"Marking {name}",
            user=actor,
            course=assignment.course,
            series=f"assignment:{assignment.pk}",
        )
        sheet = AnswerSheet.objects.create(
            assignment=assignment, job=job, name=name, entries=entries
        )
        job.result_url = sheet.get_absolute_url()
        Job.objects.filter(pk=job.pk).update(result_url=job.result_url)
        _report(sheet, layout.remarks)
    return sheet


@jobs.job
def mark_sheet(run: jobs.Run) -> dict[str, Any]:
    sheet = AnswerSheet.objects.select_related("assignment__course").filter(job=run.job).first()
    if sheet is None:
        raise ValidationError("The assignment has been deleted.")
    items, total = items_of(sheet.assignment), len(sheet.entries)
    size = max(1, _ATTEMPTS_PER_STEP // max(1, len(items)))
    for start in range(run.done, total, size):
        batch = _Batch(run, sheet, items, sheet.entries[start : start + size])
        with run.step(done=min(start + size, total), total=total):
            batch.record()
            run.checkpoint = dict(Counter(run.checkpoint) + batch.counts)
            if start + size >= total:
                AnswerSheet.objects.filter(pk=sheet.pk).update(entries=[])
    return run.checkpoint


def summary(sheet: AnswerSheet) -> str:
    counts = Counter(sheet.job.result)

    def of(key: str, one: str, several: str) -> str:
        return f"{counts[key]:,} {one if counts[key] == 1 else several}"

    said = [
        f"Marked {of('marked', 'answer', 'answers')} of {of('students', 'student', 'students')}."
    ]
    if counts["unchanged"]:
        said.append(f"{of('unchanged', 'answer was', 'answers were')} already recorded.")
    if counts["withdrawn"]:
        said.append(f"{of('withdrawn', 'answer was', 'answers were')} taken back.")
    if counts["changed"]:
        said.append(f"{of('changed', 'earlier mark', 'earlier marks')} changed.")
    if counts["written"]:
        said.append(f"{of('written', 'answer is', 'answers are')} written, for staff to mark.")
    return " ".join(said)


class _Row:
    """One student's cells for one question."""

    def __init__(self, attempt: Attempt, number: int, label: str, style: str) -> None:
        self.attempt, self.number, self.label = attempt, number, label
        self.marker = Marker(variant_of(attempt), rules_for(style, diagnose=False))
        self.typed: dict[str, Typed] = {}
        self.sources: dict[str, tuple[int, str]] = {}

    def remark(self, kind: FindingKind, part: str, message: str) -> Remark:
        line, text = self.sources[part]
        return Remark(kind, line, message, self.label, heading((self.number, part)), text)


class _Batch:
    """Some students' rows. Reading and marking take no lock. `record` is one step of the job."""

    def __init__(
        self, run: jobs.Run, sheet: AnswerSheet, items: list[Item], entries: list[Any]
    ) -> None:
        self.run, self.sheet, self.assignment, self.items = run, sheet, sheet.assignment, items
        self.places = {item.position: place for place, item in enumerate(items)}
        self.rows: list[_Row] = []
        self.remarks: list[Remark] = []
        self.counts: Counter[str] = Counter()
        attempts = attempts_for(self.assignment, [user for user, _, _ in entries], items)
        self.users = list(attempts)
        for user, label, found in entries:
            self.rows += self._read(attempts[user], label, found)
        # The answers of a student who has sent some may be unchanged, or follow from those.
        known = self._answered()
        style = self.assignment.course.number_style
        self.markers = {
            row.attempt.pk: Premarked(
                row.marker.variant, style, {} if row.attempt.user_id in known else row.typed
            )
            for row in sorted(self.rows, key=attrgetter("number"))
        }

    def _answered(self) -> set[int]:
        sent = Answer.objects.filter(attempt__item__in=self.items, attempt__user__in=self.users)
        return set(sent.values_list("attempt__user", flat=True).distinct())

    def _read(self, attempts: list[Attempt], label: str, found: list[Any]) -> Iterator[_Row]:
        rows: dict[int, _Row] = {}
        style, arguments = self.assignment.course.number_style, self.run.arguments
        for number, part, line, kind, text, number_format in found:
            if number not in self.places:
                raise ValidationError("The questions have changed. Upload the sheet again.")
            if number not in rows:
                rows[number] = _Row(attempts[self.places[number]], number, label, style)
            row = rows[number]
            row.sources[part] = line, text
            template = row.marker.variant.template
            try:
                if text in cells.WITHDRAWN:
                    row.typed |= {part: [""]} if part in template.parts else {}
                elif part in template.parts:
                    cell = Cell(Kind(kind), text, None, number_format)
                    unit = arguments["units"].get(heading((number, part)), "")
                    mark = arguments["decimal_mark"]
                    row.typed[part] = cells.typed_from(row.marker, part, cell, mark, unit)
                else:
                    own = ", ".join(heading((number, name)) for name in template.parts)
                    raise Unreadable(f'This student was set "{template.title}", which has {own}.')
            except Unreadable as error:
                self.remarks.append(row.remark(FindingKind.CELL, part, str(error)))
        return (row for row in rows.values() if row.typed)

    def record(self) -> None:
        assignment, uploader = self.assignment, self.run.job.started_by
        overrides = Override.objects.filter(assignment=assignment, user__in=self.users)
        marked = self._answered().union(overrides.values_list("user", flat=True))
        before = class_results(assignment, marked) if marked else Results(self.items)
        outcome = record_transcripts(
            assignment,
            [(row.attempt, row.typed) for row in self.rows],
            uploader,
            late=self.run.arguments["late"],
            markers=self.markers,
        )
        for row, answers in zip(self.rows, outcome, strict=True):
            for answer in answers:
                self._count(row, answer, known=answer.pk is not None)
        self.counts["students"] = len({row.attempt.user_id for row in self.rows})
        after = class_results(assignment, self.users)
        self._note_uncounted(after)
        marks = {user: (before[user].percent, after[user].percent) for user in self.users}
        changes = {user: (old, new) for user, (old, new) in marks.items() if old != new}
        log_changes(uploader, assignment, changes, self.sheet.name, Cause.SHEET)
        self.counts["changed"] = sum(old is not None for old, _ in changes.values())
        _report(self.sheet, self.remarks)

    def _count(self, row: _Row, answer: Answer, known: bool) -> None:
        if answer.verdict == Verdict.BLANK:
            self.counts["withdrawn"] += not known
        elif not answer.marked:
            said = html.unescape(re.sub(r"<[^>]*>", "", answer.feedback))
            said = said or "The marker failed on this. The site's log has the details."
            self.remarks.append(row.remark(FindingKind.CELL, answer.part, said))
        else:
            self.counts["marked"] += 1
            self.counts["unchanged"] += known
            self.counts["written"] += answer.verdict == Verdict.PENDING
            wrong = answer.verdict == Verdict.INCORRECT
            if wrong and (doubt := cells.doubt_about(row.marker, answer.part, answer.typed)):
                self.remarks.append(row.remark(FindingKind.NOTE, answer.part, doubt))

    def _note_uncounted(self, results: Results) -> None:
        reasons = {
            Standing.SETTLED: "had already got this part right",
            Standing.OUT_OF_TRIES: "had used all their tries",
        }
        for row in self.rows:
            parts = results[row.attempt.user_id].questions[self.places[row.number]].parts
            for name in row.typed.keys() & parts.keys():
                standings = parts[name].standings
                if standings and (reason := reasons.get(standings[-1])):
                    message = f"This does not count, as the student {reason} on the site."
                    self.remarks.append(row.remark(FindingKind.NOTE, name, message))


def _report(sheet: AnswerSheet, remarks: list[Remark]) -> None:
    def quoted(text: str) -> str:
        return boxes.storable(text if len(text) <= _QUOTED_LENGTH else f"{text[:_QUOTED_LENGTH]}…")

    Finding.objects.bulk_create(
        Finding(
            sheet_id=sheet.pk,
            kind=remark.kind,
            line=remark.line,
            student=quoted(remark.student),
            column=quoted(remark.column),
            text=quoted(remark.text),
            message=boxes.storable(remark.message),
        )
        for remark in remarks
    )

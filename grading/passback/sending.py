"""Bringing one column of a platform's gradebook up to date."""

import logging
from collections.abc import Iterator, Sequence
from contextlib import closing
from datetime import timedelta
from typing import Any, cast

from django.db import Error as DatabaseError
from django.utils import timezone
from pylti1p3.assignments_grades import AssignmentsGradesService
from pylti1p3.exception import LtiException
from pylti1p3.grade import Grade
from pylti1p3.lineitem import LineItem

from courses.lti import contexts
from courses.lti.connection import Connection, PlatformError, beside
from courses.lti.deep_links import FULL_MARKS, resource_id
from courses.models import Assignment, Column, Context, Identity, Role
from courses.services.roles import students_of
from courses.services.terms import terms_from
from grading import jobs
from grading.models import Ledger, SentMark
from grading.services.results import class_results
from grading.services.seats import Seat

_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/"
_AT_A_TIME = 25
_FAILURES_IN_A_ROW = 3
# Moodle keeps whole seconds, and refuses a score that is no later than the last.
_TICK = timedelta(seconds=1)
_OUTCOME = ["error", "failures", "retry_at"]

_log = logging.getLogger(__name__)
_Score = tuple[float | None, bool]
_NO_MARK: _Score = (None, True)


@jobs.job
def send_marks(run: jobs.Run) -> None:
    ledgers = Ledger.objects.filter(pk=run.arguments["column"])
    ledger = ledgers.select_related("column__assignment", "column__context__platform").first()
    if ledger is None:
        return
    began = timezone.now()
    try:
        if marks := _outstanding(ledger):
            with closing(Connection(ledger.column.context.platform)) as connection:
                _deliver(run, ledger, connection, marks)
        ledger.recover()
        ledger.compared_at = began
    except PlatformError as error:
        ledger.fail(str(error))
    except DatabaseError:
        raise
    except Exception as error:
        # Left to fail, the job would be started afresh for ever, and no lecturer would know.
        _log.exception("The marks of column %s could not be sent.", ledger.pk)
        ledger.fail(f"Soilmark met a fault ({type(error).__name__}). Its log has the details.")
    ledgers.update(**{name: getattr(ledger, name) for name in (*_OUTCOME, "compared_at")})


def _visible_scores(assignment: Assignment) -> dict[int, _Score]:
    """By user, each mark just as its student may see it. It is empty while they are withheld."""
    students = students_of(assignment.course)
    if not assignment.published or (first := students.first()) is None:
        return {}
    # Marks are released to the whole class at once, so one seat speaks for all.
    seat = Seat(first.user, assignment, first.user, False, timezone.now(), terms_from(assignment))
    if not seat.sees_marks:
        return {}
    results, scores = class_results(assignment), {}
    for user in students.values_list("user", flat=True):
        result = results[user]
        for question in result.questions:
            seat.conceal_written(question)
        final = result.override is not None or not result.awaiting
        scores[user] = _NO_MARK if result.percent is None else (result.percent, final)
    return scores


def _outstanding(ledger: Ledger) -> list[SentMark]:
    """The marks to send now, unsaved, with those that have failed before at the end."""
    column = ledger.column
    scores = _visible_scores(column.assignment)
    sent = {mark.identity_id: mark for mark in ledger.marks.all()}
    present = Identity.objects.filter(
        places__context=column.context,
        places__active=True,
        places__role__in=("", Role.STUDENT),
        user__isnull=False,
    )
    marks = []
    for identity in present.order_by("pk"):
        score = scores.get(identity.user_id or 0)
        if score is None or (score == _NO_MARK and identity.pk not in sent):
            continue
        mark = sent.pop(identity.pk, None)
        if mark and (mark.percent, mark.final) == score and (mark.delivered or mark.is_paused):
            continue
        mark = mark or SentMark(ledger=ledger, stamp=timezone.now() - _TICK)
        mark.identity, (mark.percent, mark.final) = identity, score
        marks.append(mark)
    if unwanted := [mark.pk for mark in sent.values() if mark.error]:
        ledger.marks.filter(pk__in=unwanted).update(error="", failures=0, retry_at=None)
    return sorted(marks, key=lambda mark: mark.failures)


def _deliver(run: jobs.Run, ledger: Ledger, connection: Connection, marks: list[SentMark]) -> None:
    column, failures = ledger.column, 0
    service = _service(connection, column.context, "score")
    if service is None:
        raise PlatformError(f"{column.context.platform} does not let Soilmark send marks.")
    item = LineItem().set_id(column.url or _find(connection, column))
    for done, batch in _batches(marks):
        # Noted first, since a score may arrive although we never hear that it did.
        with run.step(done=done, total=len(marks)):
            if not Ledger.objects.filter(pk=ledger.pk).exists():
                return
            for mark in batch:
                mark.stamp, mark.delivered = max(timezone.now(), mark.stamp + _TICK), False
                mark.save()
        try:
            for mark in batch:
                try:
                    service.put_grade(_grade(mark), item)
                except PlatformError as error:
                    mark.fail(str(error))
                    failures = failures + 1 if error.general else 0
                    if failures == _FAILURES_IN_A_ROW:
                        raise
                else:
                    mark.recover()
                    mark.delivered, failures = True, 0
        finally:
            with run.step(done=done + len(batch), total=len(marks)):
                SentMark.objects.bulk_update(batch, [*_OUTCOME, "delivered"])


def _batches(marks: Sequence[SentMark]) -> Iterator[tuple[int, Sequence[SentMark]]]:
    for start in range(0, len(marks), _AT_A_TIME):
        yield start, marks[start : start + _AT_A_TIME]


def _service(
    connection: Connection, context: Context, *scopes: str
) -> AssignmentsGradesService | None:
    """With the first of these scopes that the platform allows, and no other."""
    allowed = [_SCOPE + scope for scope in scopes if _SCOPE + scope in context.scopes][:1]
    endpoint = cast(Any, {"scope": allowed, "lineitems": context.columns_url})
    return AssignmentsGradesService(connection, endpoint) if allowed else None


def _find(connection: Connection, column: Column) -> str:
    """The column that the platform made for a link that nobody has opened yet."""
    context, assignment = column.context, column.assignment
    service = _service(connection, context, "lineitem.readonly", "lineitem")
    try:
        searchable = service if context.columns_url else None
        item = searchable and searchable.find_lineitem_by_resource_id(resource_id(assignment))
    except (LtiException, AttributeError):
        raise PlatformError(f"What {context.platform} sent is not a list of columns.") from None
    if not (item and isinstance(address := item.get_id(), str)):
        raise PlatformError(
            f"No column for this was found in {context.platform}. Open its link there once."
        )
    url = beside(context.columns_url, address)
    contexts.name_column(context, assignment, url)
    return url


def _grade(mark: SentMark) -> Grade:
    grade = Grade().set_user_id(mark.identity.subject)
    grade.set_timestamp(mark.stamp.isoformat(timespec="milliseconds"))
    if mark.percent is None:
        return grade.set_activity_progress("Initialized").set_grading_progress("NotReady")
    grade.set_score_given(mark.percent).set_score_maximum(FULL_MARKS)
    if mark.final:
        return grade.set_activity_progress("Completed").set_grading_progress("FullyGraded")
    return grade.set_activity_progress("Submitted").set_grading_progress("PendingManual")

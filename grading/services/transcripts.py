"""Answers that were given on paper, recorded for many students at once."""

import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from hashlib import sha256
from uuid import UUID

from django.db import transaction
from django.utils import timezone

from courses.models import Assignment, User
from courses.services.terms import ClassTerms
from grading import boxes
from grading.boxes import Typed
from grading.marking import Mark, Marker
from grading.models import Answer, Attempt, Submission, Verdict
from grading.services.attempts import variant_of
from grading.services.recording import History, new_submission, record, rules_for
from grading.services.results import history_of, stored_answers
from grading.services.storing import insert_all
from problems.solver import Variant


class Premarked(Marker):
    """Marks an attempt's first answers before any lock is held, and gives those marks again."""

    def __init__(self, variant: Variant, style: str, typed: Mapping[str, Typed]) -> None:
        super().__init__(variant, rules_for(style))
        parts = variant.template.parts
        self._texts = {name: boxes.marker_text(parts[name], own) for name, own in typed.items()}
        self._marks: dict[str, Mark] | None = None
        with suppress(Exception):  # `record` meets the fault again, and keeps the answers.
            self._marks = super().mark(self._texts)

    def mark(
        self, answers: Mapping[str, str], earlier: Mapping[str, str] | None = None
    ) -> dict[str, Mark]:
        if self._marks and not earlier and answers == self._texts:
            return self._marks
        return super().mark(answers, earlier)


@transaction.atomic
def record_transcripts(
    assignment: Assignment,
    rows: Sequence[tuple[Attempt, Mapping[str, Typed]]],
    uploaded_by: User | None = None,
    *,
    late: bool | None = None,
    markers: Mapping[UUID, Marker] | None = None,
) -> list[list[Answer]]:
    """Mark and store each attempt's answers, and give them. The caller has checked permission.

    They replace those of an earlier sheet, so a correction costs no try, and a blank takes one
    back. They are `late` if that says so; if it is None, only if the earlier sheet's were.
    A row that says what the last sheet said stores nothing, and gives the answers stored then.
    A table has one text for each of its boxes. New answers are given without their keys.
    """
    keys = [attempt.pk for attempt, _ in rows]
    locked = Attempt.objects.filter(pk__in=keys).order_by("pk").select_for_update()
    revisions = dict(locked.values_list("pk", "revision"))
    if late is not None:
        Submission.objects.filter(attempt__in=keys, from_sheet=True).update(handed_in_late=late)
    stored: dict[UUID, list[Answer]] = defaultdict(list)
    for answer in stored_answers().filter(attempt__in=keys):
        stored[answer.attempt_id].append(answer)
    terms = ClassTerms(assignment, {attempt.user_id for attempt, _ in rows})
    style, now = assignment.course.number_style, timezone.now()

    submissions, answers, outcome = [], [], []
    for attempt, given in rows:
        earlier = stored[attempt.pk]
        last = {a.part: a for a in earlier if a.submission.from_sheet and not a.restated}
        typed = {
            name: list(map(boxes.storable, texts))
            for name, texts in given.items()
            if name in last or not boxes.is_blank(texts)
        }
        repeated = [last[n] for n, texts in typed.items() if _repeats(last.get(n), texts, style)]
        if len(repeated) == len(typed):
            outcome.append(repeated)
            continue
        # The rest are judged again, as they may follow from a correction. A written answer keeps
        # its row, and so the mark that staff gave it.
        kept = [answer for answer in repeated if answer.verdict in (Verdict.PENDING, Verdict.BLANK)]
        for answer in kept:
            del typed[answer.part]
        subject = json.dumps([attempt.pk.hex, len(earlier), typed], sort_keys=True)
        submission = new_submission(
            attempt,
            now,
            fingerprint=sha256(subject.encode()).hexdigest(),
            fields={boxes.box_name(name): texts for name, texts in typed.items()},
            number_style=style,
            from_sheet=True,
            handed_in_late=late or any(a.submission.handed_in_late for a in last.values()),
            uploaded_by_id=uploaded_by.pk if uploaded_by else None,
        )
        marker = markers.get(attempt.pk) if markers else None
        if revisions[attempt.pk] != attempt.revision_id:  # A regrade has come between.
            attempt.refresh_from_db(fields=["revision"])
            marker = None
        marker = marker or Marker(variant_of(attempt), rules_for(style))
        history: History = history_of(marker.variant.template.parts, earlier)
        new = record(marker, terms[attempt.user_id], history, submission, typed)
        submissions.append(submission)
        answers += new
        outcome.append(kept + [answer for answer in new if not answer.restated])
    insert_all(submissions)
    # Each attempt is locked and has one new submission, which is therefore its last.
    sent = Submission.objects.filter(attempt__in=[each.attempt_id for each in submissions])
    latest = dict(sent.order_by("pk").values_list("attempt", "pk"))
    for answer in answers:
        answer.submission_id = latest[answer.attempt_id]
    insert_all(answers)
    return outcome


def _repeats(last: Answer | None, typed: Typed, style: str) -> bool:
    """What could not be read is tried again once the course's number style has changed."""
    if last is None or last.typed != typed:
        return False
    return last.marked or last.submission.number_style == style

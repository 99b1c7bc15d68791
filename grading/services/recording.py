"""Turning what was sent for coursework into stored answers. The site, sheets and regrades share it.

Every answer is judged, whether or not it counts, so that a change of policy can count it later.
"""

import logging
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from datetime import UTC, datetime
from functools import cache

from django.db.models import Model

from courses.services.terms import Terms, Timing
from grading import boxes
from grading.boxes import Typed
from grading.marking import Mark, Marker, Rules
from grading.models import Aid, Answer, Attempt, Submission, Verdict
from grading.services.scoring import Sent, Taken, score_part
from problems.prepared import bare

History = dict[str, list[Answer]]
"""Each part's answers, oldest first, with their submissions loaded."""

_log = logging.getLogger(__name__)
_ALWAYS = datetime.min.replace(tzinfo=UTC)


@cache
def rules_for(number_style: str, diagnose: bool = True) -> Rules:
    """Carried answers are stored at full credit. The policy takes its share off later."""
    return Rules(number_style, diagnose=diagnose)  # type: ignore[arg-type]


def as_sent(answer: Answer) -> Sent:
    written = answer.verdict == Verdict.PENDING and answer.pk
    assessed = getattr(answer, "written_mark", None) if written else None
    return Sent(
        answer.pk or 0,
        answer.part,
        answer.verdict,
        answer.score,
        answer.carried,
        answer.marked,
        answer.identity,
        answer.restated,
        answer.submission.received_at,
        answer.submission.from_sheet,
        assessed.score if assessed else None,
        answer.submission.handed_in_late,
    )


def as_taken(aids: Iterable[Aid]) -> list[Taken]:
    return [Taken(aid.part, aid.kind, aid.cost, aid.taken_at) for aid in aids]


def new_submission(attempt: Attempt, received_at: datetime, **values: object) -> Submission:
    """Unsaved, and copied from a blank, which is quicker than calling `Submission`."""
    own = {"attempt_id": attempt.pk, "received_at": received_at}
    submission = bare(Submission, _blank(Submission) | own | values)
    submission._state.fields_cache["attempt"] = attempt
    return submission


def new_answer(submission: Submission, part: str, typed: Typed, verdict: str) -> Answer:
    """Unsaved, and copied from a blank too."""
    keys = {"submission_id": submission.pk, "attempt_id": submission.attempt_id}
    own = {"part": part, "typed": typed, "verdict": verdict, "cells": []}
    answer = bare(Answer, _blank(Answer) | keys | own)
    answer._state.fields_cache["submission"] = submission
    return answer


@cache
def _blank(model: type[Model]) -> dict[str, object]:
    return vars(model())


def record(
    marker: Marker,
    terms: Terms,
    history: History,
    submission: Submission,
    typed: Mapping[str, Typed],
    closed: Collection[str] = (),
) -> list[Answer]:
    """Add one submission's answers to `history`, and give them, unsaved.

    An error is carried only from answers that count. Otherwise a student could send any number
    of uncounted answers to one part, until a guess at the next happened to follow from one.
    """
    parts = marker.variant.template.parts
    if terms.timing(submission.received_at) is Timing.CLOSED and not submission.from_sheet:
        # Judged as it would be if an extension were to let it in.
        terms = replace(terms, opens_at=_ALWAYS, closes_at=None, time_limit=None)
    first = not any(history.values())
    before = {} if first else _basis(history, terms, closed)
    added = {
        name: new_answer(
            submission, name, typed[name], Verdict.CLOSED if name in closed else Verdict.FAILED
        )
        for name in parts
        if name in typed
    }
    judged = {name: answer for name, answer in added.items() if name not in closed}
    _judge(marker, judged, before)
    for name, answer in added.items():
        history[name].append(answer)
    if first:
        return list(added.values())

    after = _basis(history, terms, closed)
    withdrawn = before.keys() - after.keys()
    if withdrawn or any(a.marked and after.get(name) is not a for name, a in judged.items()):
        for name, answer in judged.items():
            _judge(marker, {name: answer}, after)
    changed = {name for name, answer in after.items() if answer is not before.get(name)}
    for name, old in after.items():
        if name in changed or changed.isdisjoint(parts[name].builds_on):
            continue
        if again := _restated(marker, terms, old, submission, after):
            history[name].append(again)
            added[f"{name} again"] = again
    return list(added.values())


def _basis(history: History, terms: Terms, closed: Collection[str]) -> dict[str, Answer]:
    """The latest answer that counts in each part whose solution is still shut."""
    found = {}
    for name, answers in history.items():
        position = score_part(list(map(as_sent, answers)), terms).basis
        if position is not None and name not in closed:
            found[name] = answers[position]
    return found


def _restated(
    marker: Marker, terms: Terms, old: Answer, submission: Submission, basis: dict[str, Answer]
) -> Answer | None:
    """An answer judged against new earlier ones, so that the order of sending does not matter.

    A mark that the student has been shown is never taken back. One that is withheld can be.
    """
    if old.verdict not in (Verdict.CARRIED, Verdict.INCORRECT):
        return None
    again = new_answer(submission, old.part, old.typed, Verdict.FAILED)
    again.restated = True
    _judge(marker, {old.part: again}, basis)
    moved = again.score != old.score if terms.withheld else again.score > old.score
    return again if moved and again.marked and again.identity == old.identity else None


def _judge(marker: Marker, answers: dict[str, Answer], basis: dict[str, Answer]) -> None:
    parts = marker.variant.template.parts
    texts = {name: boxes.marker_text(parts[name], a.typed) for name, a in answers.items()}
    earlier = {name: boxes.marker_text(parts[name], a.typed) for name, a in basis.items()}
    try:
        for name, mark in marker.mark(texts, earlier).items():
            answer = answers[name]
            answer.verdict, answer.score, answer.marked = mark.verdict, mark.score, mark.uses_try
            answer.read_as, answer.feedback = mark.read_as, mark.feedback_html
            answer.identity, answer.cells = mark.identity, [c for row in mark.cells for c in row]
            answer.mistake = mark.mistake
            answer.carried = _carried(marker, name, texts[name], mark)
    except Exception:
        # A fault in the marker must not cost the student what they typed.
        _log.exception("An answer to %s could not be marked.", marker.variant.template.id)


def _carried(marker: Marker, part: str, text: str, mark: Mark) -> float:
    if mark.carried:
        return mark.carried
    if mark.cells:
        cells = [cell for row in mark.cells for cell in row]
        return cells.count("carried") / len(cells)
    if mark.verdict != "carried":
        return 0.0
    # A choice of several options may be partly right in itself.
    choice = marker.variant.template.parts[part].kind == "choice"
    return mark.score - (marker.mark({part: text})[part].score if choice else 0.0)

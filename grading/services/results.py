"""Marks for a whole class or one student, in a constant number of queries.

These check no permission and conceal nothing. What a student may see is decided in `coursework`.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping

from django.db.models import Prefetch, QuerySet

from courses.models import Assignment, Item
from courses.services.terms import ClassTerms, Terms
from grading.models import Aid, Answer, Attempt, Override
from grading.services.recording import History
from grading.services.scoring import QuestionResult, Result, Sent, Taken, score_question
from problems.models import Revision
from problems.revisions import template_of

_Place = tuple[int, int | None]

SENT_FIELDS = (
    *("pk", "part", "verdict", "score", "carried", "marked", "identity", "restated"),
    *("submission__received_at", "submission__from_sheet", "written_mark__score"),
    "submission__handed_in_late",
)


class Results(dict[int, Result]):
    """By user id. A student who has done nothing has an empty result, and is not among the keys."""

    def __init__(self, items: list[Item]) -> None:
        super().__init__()
        self.items_set = items

    def __missing__(self, user: int) -> Result:
        return Result([QuestionResult(item.weight) for item in self.items_set])


def class_results(assignment: Assignment, users: Collection[int] | None = None) -> Results:
    """The policy is read from `assignment` as it is given, so it may hold unsaved changes."""
    return results_under({assignment.pk: ClassTerms(assignment, users)}, users)[assignment.pk]


def results_under(
    terms: Mapping[int, Mapping[int, Terms]], users: Collection[int] | None
) -> dict[int, Results]:
    """For several assignments at once, by id. `terms` holds each one's, by user."""
    found = {assignment: Results([]) for assignment in terms}
    places = {}
    for each in Item.objects.filter(assignment__in=terms):
        items = found[each.assignment_id].items_set
        places[each.pk] = each, len(items)
        items.append(each)
    attempts = Attempt.objects.filter(item__in=places)
    overrides = Override.objects.filter(assignment__in=terms)
    if users is not None:
        attempts, overrides = attempts.filter(user__in=users), overrides.filter(user__in=users)
    rows = list(attempts.values_list("user", "item", "revision"))
    marks = {r.pk: part_marks(r) for r in Revision.objects.filter(pk__in={row[2] for row in rows})}
    sent: dict[_Place, list[Sent]] = defaultdict(list)
    answers = Answer.objects.filter(attempt__in=attempts).order_by("submission_id", "pk")
    # An attempt is named by its user and item here, as Python is slow to read a UUID.
    for row in answers.values_list("attempt__user", "attempt__item", *SENT_FIELDS).iterator(5000):
        sent[row[:2]].append(Sent._make(row[2:]))
    aids: dict[_Place, list[Taken]] = defaultdict(list)
    charged = Aid.objects.filter(attempt__in=attempts, cost__gt=0)
    for aid in charged.values_list("attempt__user", "attempt__item", *Taken._fields):
        aids[aid[:2]].append(Taken._make(aid[2:]))

    for user, item, revision in rows:
        asked, place = places[item]
        results = found[asked.assignment_id]
        results[user] = result = results[user]
        result.questions[place] = score_question(
            asked.weight,
            marks[revision],
            sent.pop((user, item), ()),
            terms[asked.assignment_id][user],
            aids.pop((user, item), ()),
        )
    for assignment, user, percent in overrides.values_list("assignment", "user", "percent"):
        found[assignment][user] = result = found[assignment][user]
        result.override = float(percent)
    return found


def result_for(assignment: Assignment, user: int) -> Result:
    return class_results(assignment, [user])[user]


def part_marks(revision: Revision) -> dict[str, float]:
    return {name: part.marks for name, part in template_of(revision).parts.items()}


def stored_answers() -> QuerySet[Answer]:
    """In the order in which they are scored, with what scoring reads from other tables."""
    answers = Answer.objects.select_related("submission", "written_mark")
    return answers.defer("submission__fields").order_by("submission_id", "pk")


def with_answers(attempts: QuerySet[Attempt]) -> QuerySet[Attempt]:
    """Attempts that can be marked again with no further query. Use `iterator` for a large class."""
    return attempts.prefetch_related(Prefetch("answers", stored_answers()), "opened", "aids")


def history_of(parts: Iterable[str], answers: Iterable[Answer]) -> History:
    history: History = {name: [] for name in parts}
    for answer in answers:
        if answer.part in history:
            history[answer.part].append(answer)
    return history

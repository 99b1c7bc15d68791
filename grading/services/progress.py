"""The bank as a table of contents, with how far one student has got."""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass
from uuid import UUID

from django.db.models import Case, F, Max, OuterRef, Q, QuerySet, Subquery, When
from django.db.models.functions import Coalesce

from courses.models import User
from courses.services.sharing import practised_by
from courses.services.terms import withheld_problems
from grading.models import Attempt, Submission
from grading.study.choosing import DIFFICULTIES, USUAL_MINUTES, Offer
from problems.bank import TOPICS
from problems.models import Problem

RECENT_ATTEMPTS = 40
_ATTEMPTS_LISTED = 10
_EASIEST_FIRST = (
    Case(*(When(current__difficulty=word, then=rank) for word, rank in DIFFICULTIES.items())),
    Coalesce("current__minutes", USUAL_MINUTES),
    "current__title",
    "pk",
)


@dataclass(frozen=True, slots=True)
class Entry:
    problem: Problem
    best: float | None
    """The best share of the marks on any one set of numbers; None until an answer is marked."""

    @property
    def solved(self) -> bool:
        return self.best is not None and self.best > 1 - 1e-9

    @property
    def percent(self) -> int:
        return min(99, round(100 * (self.best or 0)))


@dataclass(frozen=True, slots=True)
class Topic:
    slug: str
    entries: list[Entry]
    kept_back: int = 0
    """How many more are withheld for coursework. Their titles would say what is to be asked."""

    @property
    def title(self) -> str:
        return topic_title(self.slug)

    @property
    def solved(self) -> int:
        return sum(entry.solved for entry in self.entries)


def topic_title(slug: str) -> str:
    return TOPICS.get(slug) or slug.replace("-", " ").capitalize()


def contents(user: User, topic: str = "") -> list[Topic]:
    """Every topic, or one. A retired problem is listed only for those who have worked on it."""
    prefix = f"{topic}/" if topic else ""
    best = dict(
        user.attempts.filter(item=None, problem__slug__startswith=prefix, earned__isnull=False)
        .values_list("problem")
        .annotate(best=Max(F("earned") / F("revision__marks")))
    )
    listed = ("title", "parts", "marks", "difficulty", "minutes")
    problems = (
        practised_by(user)
        .filter(Q(retired_at=None) | Q(pk__in=best), slug__startswith=prefix)
        .select_related("current")
        .only("slug", "retired_at", *(f"current__{name}" for name in listed))
        .order_by(*_EASIEST_FIRST)
    )
    topics: dict[str, list[Entry]] = {slug: [] for slug in TOPICS}
    withheld, kept_back = withheld_problems(user.pk), Counter[str]()
    for problem in problems:
        entries = topics.setdefault(problem.topic, [])
        if problem.pk in withheld:
            kept_back[problem.topic] += 1
        else:
            entries.append(Entry(problem, best.get(problem.pk)))
    return [
        Topic(t, entries, kept_back[t]) for t, entries in topics.items() if entries or kept_back[t]
    ]


def offers(user: User, withheld: Collection[int]) -> list[Offer]:
    """What can be practised now, and has something that the site marks by itself."""
    answered = Subquery(latest_answered(user).values("number")[:1])
    problems = practised_by(user).filter(retired_at=None, current__isnull=False)
    problems = problems.exclude(pk__in=withheld).exclude(current__automatic_marks={})
    rows = problems.annotate(tried=answered).values_list(
        "slug", "current__title", "current__difficulty", "current__minutes", "tried"
    )
    return [
        Offer(slug, title, difficulty, minutes or USUAL_MINUTES, bool(tried))
        for slug, title, difficulty, minutes, tried in rows
    ]


def latest_answered(user: User) -> QuerySet[Attempt]:
    """For a subquery of problems. The order is what leads SQLite to the index by problem."""
    attempts = Attempt.objects.filter(user=user, problem=OuterRef("pk"), item=None)
    return attempts.filter(earned__isnull=False).order_by("-number")


def recent_practice(user: User) -> list[UUID]:
    """Only practice has `earned`. Asking for no item would lead SQLite from the index by date."""
    attempts = user.attempts.filter(earned__isnull=False).order_by("-started_at")
    return list(attempts.values_list("pk", flat=True)[:RECENT_ATTEMPTS])


def unfinished(user: User, recent: list[UUID], withheld: Collection[int]) -> Attempt | None:
    """The attempt that was last worked on, unless it has all its marks."""
    sent = Submission.objects.filter(attempt=OuterRef("pk")).order_by("-pk").values("pk")[:1]
    attempts = Attempt.objects.filter(pk__in=recent, problem__in=practised_by(user))
    attempts = attempts.exclude(problem__in=withheld).order_by(Subquery(sent).desc())
    light = attempts.select_related("revision").only(
        "item", "earned", "revision__title", "revision__marks"
    )
    last = light.first()
    return last if last and (last.earned or 0) < last.revision.marks * (1 - 1e-9) else None


def next_problem(attempt: Attempt) -> Problem | None:
    """The one that follows in its topic's list."""
    siblings = list(
        practised_by(attempt.user)
        .filter(slug__startswith=f"{attempt.problem.topic}/")
        .filter(Q(retired_at=None) | Q(pk=attempt.problem_id))
        .exclude(pk__in=withheld_problems(attempt.user_id) - {attempt.problem_id})
        .order_by(*_EASIEST_FIRST)
    )
    return next(iter(siblings[siblings.index(attempt.problem) + 1 :]), None)


def attempts_beside(attempt: Attempt) -> list[Attempt]:
    """The student's last few attempts at the same problem, latest first."""
    attempts = Attempt.objects.filter(user=attempt.user_id, problem=attempt.problem_id, item=None)
    light = attempts.defer("givens", "draft").annotate(marks=F("revision__marks"))
    return list(light.order_by("-number")[:_ATTEMPTS_LISTED])

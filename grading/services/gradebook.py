"""The class's marks, for its staff. No query is made for each student."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from statistics import fmean, median

from django.db.models import Count, Exists, OuterRef, Q
from django.utils import timezone

from courses.models import Assignment, Course, Item, Membership, User
from courses.services.roles import by_name, check_staff, students_of
from courses.services.terms import ClassTerms, Timing
from courses.spreadsheets import heading_words
from grading.exports.marks import Marks, Student
from grading.models import Attempt, Submission
from grading.services.allocation import items_of
from grading.services.results import Results, class_results
from grading.services.scoring import PartResult, Result
from problems.models import Revision
from problems.revisions import template_of

_BANDS = 10


@dataclass(frozen=True, slots=True)
class Line:
    member: Membership
    results: list[Result]
    """One for each assignment asked for."""


@dataclass(frozen=True, slots=True)
class PartSummary:
    name: str
    answered: int
    mean: float | None
    """The percentage of its marks that those who answered earned, once marked."""
    awaiting: int


@dataclass(frozen=True, slots=True)
class ProblemSummary:
    item: Item
    revision: Revision
    parts: list[PartSummary]
    answered: int
    mean: float | None


@dataclass(frozen=True, slots=True)
class Summary:
    lines: list[Line]
    problems: list[ProblemSummary]
    percents: list[float]

    @property
    def mean(self) -> float | None:
        return fmean(self.percents) if self.percents else None

    @property
    def median(self) -> float | None:
        return median(self.percents) if self.percents else None

    @property
    def bands(self) -> list[int]:
        """How many marks fall in each tenth. Full marks go with the top one."""
        counts = [0] * _BANDS
        for percent in self.percents:
            counts[min(int(percent * _BANDS / 100), _BANDS - 1)] += 1
        return counts


def marked_assignments(viewer: User | None, course: Course) -> list[Assignment]:
    """Those that are published, and drafts that were answered before being taken back."""
    check_staff(viewer, course)
    answered = Submission.objects.filter(attempt__item__assignment=OuterRef("pk"))
    return list(course.assignments.filter(Q(published=True) | Exists(answered)))


def find_students(viewer: User | None, course: Course, search: str = "") -> list[Membership]:
    check_staff(viewer, course)
    return matching(by_name(students_of(course)), search)


def matching(members: Sequence[Membership], search: str) -> list[Membership]:
    """Those whose name, number or address holds each word, whatever its case or accents."""
    words = heading_words(search.lower()).split()

    def matches(member: Membership) -> bool:
        known = member.user.name, member.student_id, member.username, member.user.email
        text = heading_words(" ".join(known).lower())
        return all(word in text for word in words)

    return list(filter(matches, members) if words else members)


def answered_counts(viewer: User, course: Course) -> dict[int, int]:
    """How many of the class have sent something, by assignment."""
    check_staff(viewer, course)
    attempts = Attempt.objects.filter(
        Exists(Submission.objects.filter(attempt=OuterRef("pk"))),
        item__assignment__course=course,
        user__in=students_of(course).values("user"),
    )
    counted = attempts.values_list("item__assignment").annotate(n=Count("user", distinct=True))
    return dict(counted)


def left_unsent(viewer: User, assignment: Assignment) -> set[int]:
    """The students whose time ran out with something typed and not submitted."""
    check_staff(viewer, assignment.course)
    attempts = Attempt.objects.filter(
        item__assignment=assignment, user__in=students_of(assignment.course).values("user")
    )
    users = set(attempts.exclude(unsent={}).values_list("user", flat=True))
    terms, now = ClassTerms(assignment), timezone.now()
    return {user for user in users if terms[user].timing(now) is Timing.CLOSED}


def lines_of(
    viewer: User, course: Course, assignments: Sequence[Assignment], members: Sequence[Membership]
) -> list[Line]:
    """The marks of one page of students."""
    check_staff(viewer, course)
    users = [member.user_id for member in members]
    results = [class_results(assignment, users) for assignment in assignments]
    return [Line(member, [each[member.user_id] for each in results]) for member in members]


def summarise(viewer: User, assignment: Assignment) -> Summary:
    members = find_students(viewer, assignment.course)
    results = class_results(assignment)
    lines = [Line(member, [results[member.user_id]]) for member in members]
    percents = [p for line in lines if (p := line.results[0].percent) is not None]
    return Summary(lines, _by_problem(assignment, results, {m.user_id for m in members}), percents)


def marks_of(viewer: User | None, course: Course, slugs: Collection[str] | None = None) -> Marks:
    """What is exported: every assignment's marks, or those of `slugs`."""
    assignments = [
        a for a in marked_assignments(viewer, course) if slugs is None or a.slug in slugs
    ]
    percents: dict[int, dict[str, float]] = defaultdict(dict)
    for assignment in assignments:
        for user, result in class_results(assignment).items():
            if (percent := result.percent) is not None:
                percents[user][assignment.slug] = percent
    students = [
        Student(
            m.user.name,
            m.student_id,
            m.user.email,
            m.username,
            m.identities,
            percents[m.user_id],
            m.listed,
        )
        for m in find_students(viewer, course)
    ]
    return Marks({assignment.slug: assignment.title for assignment in assignments}, students)


def _by_problem(assignment: Assignment, results: Results, users: set[int]) -> list[ProblemSummary]:
    items = items_of(assignment)
    places = {item.pk: place for place, item in enumerate(items)}
    answered: dict[tuple[int, int, str], list[PartResult]] = defaultdict(list)
    attempts = Attempt.objects.filter(item__in=places).values_list("user", "item", "problem")
    percents: dict[tuple[int, int], list[float]] = defaultdict(list)
    for user, item, problem in attempts:
        question = results[user].questions[places[item]]
        if user in users and question.answered:
            percents[item, problem].append(100 * question.earned / (question.marks or 1))
            for name, part in question.parts.items():
                if part.counted:
                    answered[item, problem, name].append(part)

    def summary(item: Item, revision: Revision, name: str) -> PartSummary:
        parts = answered[item.pk, revision.problem_id, name]
        shares = [100 * part.share for part in parts if not part.awaiting]
        mean = fmean(shares) if shares else None
        return PartSummary(name, len(parts), mean, len(parts) - len(shares))

    def whole(item: Item, revision: Revision) -> ProblemSummary:
        parts = [summary(item, revision, name) for name in template_of(revision).parts]
        own = percents[item.pk, revision.problem_id]
        mean = fmean(own) if own and item.weight else None
        return ProblemSummary(item, revision, parts, len(own), mean)

    return [whole(item, each.revision) for item in items for each in item.candidates.all()]

"""Where one attempt stands: its numbers, its answers so far, and its opened solutions."""

from collections.abc import Iterable
from datetime import datetime

from django.db.models import QuerySet
from django.utils.functional import cached_property

from courses.models import Role, User
from courses.services.roles import role_in
from courses.services.terms import is_released, is_withheld
from grading import boxes
from grading.boxes import Fields
from grading.marking import Marker
from grading.models import Aid, AidKind, Answer, Attempt, OpenedSolution, Submission, Verdict
from grading.models.report import reports_to
from grading.services import storing
from grading.services.attempts import variant_of
from grading.services.recording import new_submission, rules_for
from problems.prepared import Slot, prepared
from problems.solver import presentation
from problems.solver.presentation import Question

_AID_KINDS = AidKind.values


class Work:
    """Reads the database at most once for answers and once for openings, when first asked."""

    def __init__(self, attempt: Attempt) -> None:
        self.attempt = attempt
        self.variant = variant_of(attempt)
        self.parts = self.variant.template.parts
        style = (attempt.course or attempt.user).number_style
        self.marker = Marker(self.variant, rules_for(style))

    @cached_property
    def questions(self) -> dict[str, Question]:
        return {name: presentation.question(self.variant, name) for name in self.parts}

    @cached_property
    def answers(self) -> dict[str, list[Answer]]:
        """Each part's answers, oldest first."""
        answers: dict[str, list[Answer]] = {name: [] for name in self.parts}
        for answer in _answers(self.attempt.pk):
            if answer.part in answers:  # A regrade may have dropped the part.
                answers[answer.part].append(answer)
        return answers

    @cached_property
    def opened(self) -> set[str]:
        if not any(answer.pk for answers in self.answers.values() for answer in answers):
            return set()  # Only a stored answer earns a solution.
        return {part for (part,) in _openings(self.attempt.pk)}

    @cached_property
    def aids(self) -> list[Aid]:
        """The help taken, oldest first."""
        return list(self.attempt.aids.order_by("pk")) if self.attempt.aided else []

    @cached_property
    def embargoed(self) -> bool:
        """Whether the problem is in coursework, this or any other, that is not yet released."""
        attempt = self.attempt
        if attempt.item and not is_released(attempt.item.assignment):
            return True
        suspect = getattr(attempt, "may_be_withheld", True)
        return suspect and is_withheld(attempt.user_id, attempt.problem_id)

    def receive(self, fields: Fields, arrival: datetime) -> tuple[Submission, bool]:
        """Store a posted form, take the attempt's lock, and say whether the form is new.

        Coursework must hold the lock already, as an answer sheet adds answers but no draft.
        Practice need not: an answer that is stored while this waits is blank or in the draft.
        """
        attempt, kept = self.attempt, boxes.storable_form(fields)
        submission = new_submission(
            attempt,
            arrival,
            fingerprint=boxes.fingerprint(kept),
            fields=kept,
            number_style=self.marker.rules.number_style,
        )
        found = storing.insert_submission(submission)
        if found is None:
            locking = Attempt.objects.select_for_update()
            attempt.refresh_from_db(fields=["draft"], from_queryset=locking)
            return attempt.submissions.get(fingerprint=submission.fingerprint), False
        attempt.draft = found.draft
        overtaken = attempt.item_id is None and found.draft
        if not (found.answered or overtaken):
            self.answers = {name: [] for name in self.parts}
        return submission, True

    def taught_by(self, viewer: User) -> bool:
        item = self.attempt.item
        return bool(item and role_in(viewer, item.assignment.course) not in (None, Role.STUDENT))

    def reported_to(self, viewer: User) -> bool:
        """Staff who are also sitting this problem as coursework elsewhere must not see its key."""
        reported = reports_to(viewer).filter(attempt=self.attempt.pk).exists()
        return reported and not is_withheld(viewer.pk, self.attempt.problem_id)

    def with_foundations(self, parts: Iterable[str]) -> list[str]:
        """These parts and all that they build on, in the order of the page."""
        found = set(parts)
        found.update(*(self.parts[name].builds_on for name in tuple(found)))
        return [name for name in self.parts if name in found]

    def last_marked(self, part: str) -> Answer | None:
        return next((answer for answer in reversed(self.answers[part]) if answer.marked), None)

    def attempted(self, part: str) -> bool:
        return self.last_marked(part) is not None

    def stuck(self, part: str) -> bool:
        """Whether the part has had a wrong answer, and can still be put right."""
        last = self.last_marked(part)
        wrong = last and last.verdict in (Verdict.INCORRECT, Verdict.WRONG_UNIT)
        solved = any(answer.verdict == Verdict.CORRECT for answer in self.answers[part])
        return bool(wrong) and not solved and part not in self.opened

    def aid_prices(self) -> dict[str, float]:
        """The kinds of help on offer, each with the share of a part's marks that it costs."""
        return dict.fromkeys(_AID_KINDS, 0.0)

    def aid_cost(self, part: str) -> float:
        """The share that the help taken so far would take off a new answer."""
        return 0.0

    def hides_marks(self) -> bool:
        return False

    def last_self_mark(self, part: str) -> Answer | None:
        answers = reversed(self.answers[part])
        return next((answer for answer in answers if answer.verdict == Verdict.SELF_MARKED), None)

    def earned(self, part: str) -> float | None:
        """A part's marks: its best answer's, or what the student last gave their own writing."""
        if self.parts[part].kind == "written":
            own = self.last_self_mark(part)
            scores = [own.score] if own else []
        else:
            scores = [answer.score for answer in self.answers[part] if answer.marked]
        return max(scores) * self.parts[part].marks if scores else None

    def total(self) -> float | None:
        if not any(map(self.attempted, self.parts)):
            return None
        return sum(self.earned(name) or 0.0 for name in self.parts)


@prepared
def _answers(attempt: Slot) -> QuerySet[Answer]:
    return Answer.objects.filter(attempt=attempt).order_by("pk")


@prepared
def _openings(attempt: Slot) -> QuerySet[OpenedSolution, tuple[str]]:
    return OpenedSolution.objects.filter(attempt=attempt).values_list("part")

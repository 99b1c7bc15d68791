"""From stored answers, their times and the policy to a mark. Nothing here reads the database."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from enum import Enum
from typing import NamedTuple

from courses.services.terms import Terms, Timing

_SLACK = 1e-9


class Sent(NamedTuple):
    """As much of a stored answer as bears on the mark."""

    id: int
    part: str
    verdict: str
    score: float
    carried: float
    marked: bool
    identity: str
    restated: bool
    received_at: datetime
    from_sheet: bool
    assessed: float | None = None
    """The share that staff gave a written answer."""
    handed_in_late: bool = False


class Taken(NamedTuple):
    """As much of an aid as bears on the mark."""

    part: str
    kind: str
    cost: int
    """In percent, as the student was told."""
    taken_at: datetime


class Standing(Enum):
    """What the policy makes of one answer."""

    COUNTED = "Counted"
    LATE = "Counted, with the late penalty"
    UNMARKED = "Not marked"
    EARLY = "Sent before the opening time"
    CLOSED = "Sent after the closing time"
    OUT_OF_TRIES = "Sent with no tries left"
    SETTLED = "Sent after the part was already right"
    REPLACED = "Replaced by a later answer sheet"

    @property
    def counts(self) -> bool:
        return self in (Standing.COUNTED, Standing.LATE)


@dataclass(slots=True)
class PartResult:
    marks: float = 1.0
    share: float = 0.0
    """Of the marks, after every penalty."""
    tries: int = 0
    counted: Sent | None = None
    """The answer that the share comes from."""
    late: bool = False
    aid_cost: float = 0.0
    """The share that help took off the answer that counts."""
    settled: bool = False
    """Right, and known to be, so closed to further answers."""
    basis: int | None = None
    """The position of the answer that later parts may carry forward from."""
    standings: list[Standing] = field(default_factory=list)
    """One for each answer, in order."""

    @property
    def earned(self) -> float:
        return self.share * self.marks

    @property
    def awaiting(self) -> bool:
        """Whether the answer that counts is written, and staff have yet to mark it."""
        sent = self.counted
        return sent is not None and sent.verdict == "pending" and sent.assessed is None


@dataclass(slots=True)
class QuestionResult:
    marks: float
    parts: dict[str, PartResult] = field(default_factory=dict)
    """Empty until the student has been given numbers."""

    @property
    def earned(self) -> float:
        return sum(part.earned for part in self.parts.values())

    @property
    def answered(self) -> int:
        return sum(part.counted is not None for part in self.parts.values())

    @property
    def awaiting(self) -> int:
        return sum(part.awaiting for part in self.parts.values())

    @property
    def late(self) -> bool:
        return any(part.late for part in self.parts.values())


@dataclass(slots=True)
class Result:
    """One student's mark. A written answer earns nothing until staff have marked it."""

    questions: list[QuestionResult]
    override: float | None = None
    """A percentage that staff have put in place of the computed one."""

    @property
    def marks(self) -> float:
        return sum(question.marks for question in self.questions)

    @property
    def earned(self) -> float:
        return sum(question.earned for question in self.questions)

    @property
    def attempted(self) -> bool:
        return any(question.answered for question in self.questions)

    @property
    def computed(self) -> float | None:
        """The percentage before any override; None if no answer counts."""
        if not self.attempted:
            return None
        return round(100 * self.earned / self.marks, 6) if self.marks else 0.0

    @property
    def percent(self) -> float | None:
        return self.computed if self.override is None else self.override

    @property
    def awaiting(self) -> int:
        return sum(question.awaiting for question in self.questions)

    @property
    def late(self) -> bool:
        return any(question.late for question in self.questions)


def score_question(
    weight: float,
    marks: Mapping[str, float],
    answers: Iterable[Sent],
    terms: Terms,
    aids: Sequence[Taken] = (),
) -> QuestionResult:
    """`marks` are the problem's own, by part, and are scaled to `weight`. Oldest answer first."""
    by_part: dict[str, list[Sent]] = {name: [] for name in marks}
    for sent in answers:
        if sent.part in by_part:  # A later revision may have dropped the part.
            by_part[sent.part].append(sent)
    total = sum(marks.values())
    scale = weight / total if total else 0.0
    parts = {
        name: score_part(sent, terms, marks[name] * scale, [a for a in aids if a.part == name])
        for name, sent in by_part.items()
    }
    return QuestionResult(weight, parts)


def cost_of(aids: Iterable[Taken], terms: Terms) -> float:
    """Each costs what the student was told, or what the assignment asks now if that is less."""
    now = {"hint": terms.hint_cost, "steps": terms.steps_cost}
    return min(1.0, sum(min(aid.cost / 100, now[aid.kind]) for aid in aids))


def score_part(
    answers: Sequence[Sent], terms: Terms, marks: float = 1.0, aids: Sequence[Taken] = ()
) -> PartResult:
    """With immediate feedback the best try counts. Otherwise the last answer does.

    Were the best to count unseen, sending every option of a choice would earn full marks.
    """
    result = PartResult(marks)
    if not answers:
        return result
    tried: set[str] = set()
    cost = 0.0
    last_sheet = max(
        (n for n, s in enumerate(answers) if _replaces_sheet(s)),
        default=0,
    )
    for position, sent in enumerate(answers):
        if sent.from_sheet and sent.marked and position < last_sheet:
            standing = Standing.REPLACED
        else:
            standing = _standing(sent, terms, tried, result.settled)
        result.standings.append(standing)
        if not standing.counts:
            continue
        late = standing is Standing.LATE
        score = sent.score - sent.carried * (1 - terms.carried_credit)
        share = score if sent.assessed is None else sent.assessed
        # An answer that has not changed since before the help owes nothing to it.
        if aids and (result.basis is None or answers[result.basis].identity != sent.identity):
            cost = cost_of((aid for aid in aids if aid.taken_at < sent.received_at), terms)
        share *= (1 - terms.late_penalty * late) * (1 - cost)
        result.basis = position
        if terms.withheld or sent.verdict == "pending":
            result.aid_cost = cost
            _keep_last(result, sent, share, late, terms)
            continue
        tried.add(sent.identity)
        result.tries = len(tried)
        share *= max(0.0, 1 - terms.try_penalty * (result.tries - 1))
        if result.counted is None or share > result.share + _SLACK:
            result.share, result.counted, result.late = share, sent, late
            result.aid_cost = cost
        result.settled = sent.verdict == "correct"
    return result


def _replaces_sheet(sent: Sent) -> bool:
    """A blank is stored from a sheet only to take an earlier answer back."""
    return sent.from_sheet and not sent.restated and (sent.marked or sent.verdict == "blank")


def _standing(sent: Sent, terms: Terms, tried: set[str], settled: bool) -> Standing:
    # Staff vouch for the time at which work on paper was handed in.
    on_paper = Timing.LATE if sent.handed_in_late else Timing.ON_TIME
    timing = on_paper if sent.from_sheet else terms.timing(sent.received_at)
    if timing is Timing.EARLY:
        return Standing.EARLY
    if timing is Timing.CLOSED:
        return Standing.CLOSED
    if not sent.marked:
        return Standing.UNMARKED
    if settled:
        return Standing.SETTLED
    if sent.identity not in tried and terms.tries is not None and len(tried) >= terms.tries:
        return Standing.OUT_OF_TRIES
    return Standing.LATE if timing is Timing.LATE else Standing.COUNTED


def _keep_last(result: PartResult, sent: Sent, share: float, late: bool, terms: Terms) -> None:
    before = result.counted
    if before is not None and before.identity == sent.identity:
        # The answer itself has not changed, so sending it again cannot make it late.
        if sent.verdict == "pending":
            return
        then = (1 - terms.late_penalty * result.late) * (1 - result.aid_cost)
        now = (sent.score - sent.carried * (1 - terms.carried_credit)) * then
        if (kept := min(result.share, now)) >= share - _SLACK:
            share, late = kept, result.late
    result.share, result.counted, result.late = share, sent, late

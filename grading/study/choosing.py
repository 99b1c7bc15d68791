"""Choosing problems: the next one to try, and those of a mock paper."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from random import Random
from typing import Literal, NamedTuple

from grading.study.mastery import Mastery
from problems.bank import TOPICS
from problems.bank.syllabi import syllabi

USUAL_MINUTES = 15
DIFFICULTIES = {"easy": 0, "moderate": 1, "": 1, "hard": 2}


class Offer(NamedTuple):
    """A problem that the student may practise now."""

    slug: str
    title: str
    difficulty: str
    minutes: int
    tried: bool

    @property
    def topic(self) -> str:
        return self.slug.partition("/")[0]

    @property
    def name(self) -> str:
        return self.slug.partition("/")[2]


@dataclass(frozen=True, slots=True)
class Suggestion:
    offer: Offer
    reason: Literal["weak", "revision", "order"]


def suggest(
    offers: Iterable[Offer], topics: Mapping[str, Mastery], now: datetime
) -> Suggestion | None:
    """The weakest topic, or else the longest left of those due, or else the next in order."""
    ordered = sorted(offers, key=_teaching_order)
    open_to = {offer.topic for offer in ordered}
    begun = {topic: mastery for topic, mastery in topics.items() if topic in open_to}

    def within(topic: str, among: Sequence[Offer]) -> Offer:
        """A new problem if there is one, or else the one with the most mastery to gain."""
        earned = {each.problem: each.earned for each in begun[topic].counted}
        found = (offer for offer in among if offer.topic == topic)
        return min(found, key=lambda offer: (offer.tried, earned.get(offer.slug, 0.0)))

    if weak := [topic for topic, mastery in begun.items() if mastery.weak]:
        easiest = sorted(ordered, key=lambda offer: DIFFICULTIES[offer.difficulty])
        return Suggestion(within(min(weak, key=lambda t: begun[t].success), easiest), "weak")
    if due := [topic for topic, mastery in begun.items() if mastery.due(now)]:
        return Suggestion(within(min(due, key=lambda t: begun[t].worked_at), ordered), "revision")

    latest = max(begun, key=lambda topic: begun[topic].worked_at, default=None)

    def rank(offer: Offer) -> tuple[bool, bool, bool]:
        secure = offer.topic in begun and begun[offer.topic].secure
        return offer.tried, secure, secure or offer.topic != latest

    first = min(ordered, key=rank, default=None)
    if first and first.tried and first.topic in begun:
        first = within(first.topic, ordered)
    return Suggestion(first, "order") if first else None


def fill_paper(offers: Iterable[Offer], minutes: int, chance: Random) -> list[Offer]:
    """Take from each topic in turn, new problems first, until no more will fit the time."""
    pool = list(offers)
    chance.shuffle(pool)
    chosen: list[Offer] = []
    while pool := [offer for offer in pool if offer.minutes <= minutes]:
        taken = [offer.topic for offer in chosen]
        # One long problem must not crowd out the topics that have had no question.
        share = minutes / max(1, len({offer.topic for offer in pool}.difference(taken)))
        ranks = [
            (taken.count(o.topic), o.minutes > max(share, USUAL_MINUTES), o.tried) for o in pool
        ]
        chosen.append(pool.pop(ranks.index(min(ranks))))
        minutes -= chosen[-1].minutes
    return sorted(chosen, key=lambda offer: (topic_order(offer.topic), _teaching_order(offer)))


def topic_order(topic: str) -> tuple[int, str]:
    places = _topic_places()
    return places.get(topic, len(places)), topic


def _teaching_order(offer: Offer) -> tuple[int, tuple[int, str], int, str]:
    """The ready-made courses come first, and then the rest of each topic from its easiest."""
    places = _taught_places()
    place = places.get(offer.slug, len(places))
    return place, topic_order(offer.topic), DIFFICULTIES[offer.difficulty], offer.title


@cache
def _topic_places() -> dict[str, int]:
    return {topic: place for place, topic in enumerate(TOPICS)}


@cache
def _taught_places() -> dict[str, int]:
    weeks = (week for syllabus in syllabi().values() for week in syllabus.weeks)
    slugs = dict.fromkeys(slug for week in weeks for slug in week.problems)
    return {slug: place for place, slug in enumerate(slugs)}

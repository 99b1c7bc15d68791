"""How fast one student may send things, and the reply to anyone who has met a limit.

Each process counts for itself, in memory, so submitting costs no query and needs no Redis.
"""

import math
import threading
import time
from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import Any, NamedTuple

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers

from courses.limits import Limited
from courses.views import posted_pairs, signed_in


class Pace(NamedTuple):
    what: str
    at_once: int
    each_minute: int


_ROUTES = {
    Pace("answers", 240, 120): "submit question-submit aid question-aid mock-question",
    Pace("previews", 600, 300): "preview question-preview",
    Pace("drafts", 300, 150): "question-draft mock-draft",
    Pace("requests for new numbers", 120, 30): "new-numbers problem-try mock-new",
    # A report takes two: one keeps the answer boxes, and one sends the words.
    Pace("reports", 60, 2): "attempt-report question-report",
    Pace("requests for your data", 5, 1): "own-data",
}
PACES = {route: pace for pace, routes in _ROUTES.items() for route in routes.split()}
_MOST_REMEMBERED = 20_000


class Pacing:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self._get_response = get_response
        self._lock = threading.Lock()
        # When each allowance will be whole again. The longest unused comes first.
        self._whole_at: OrderedDict[Hashable, float] = OrderedDict()

    def __call__(self, request: HttpRequest) -> HttpResponse:
        return self._get_response(request)

    def process_view(self, request: HttpRequest, *view: Any) -> HttpResponse | None:
        pace = request.resolver_match and PACES.get(request.resolver_match.url_name or "")
        if not pace or request.method != "POST":
            return None
        if not (seconds := self._wait(signed_in(request).pk, pace)):
            return None
        cause = f"You have sent more {pace.what} in a short time than the site takes."
        return _refusal(request, Limited(cause, seconds), resend=True)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        return _refusal(request, error, resend=False) if isinstance(error, Limited) else None

    def _wait(self, user: int, pace: Pace) -> float:
        key, cost, now = (user, pace), 60 / pace.each_minute, time.monotonic()
        with self._lock:
            whole_at = max(now, self._whole_at.pop(key, now))
            wait = max(0.0, whole_at - now - cost * (pace.at_once - 1))
            self._whole_at[key] = whole_at if wait else whole_at + cost
            if len(self._whole_at) > _MOST_REMEMBERED:
                self._whole_at.popitem(last=False)
        return wait


def _refusal(request: HttpRequest, limited: Limited, *, resend: bool) -> HttpResponse:
    """With `resend` the page holds the form, which then has no password in it."""
    seconds = max(1, math.ceil(limited.seconds))
    context = {
        "cause": limited.cause,
        "seconds": seconds,
        "minutes": math.ceil(seconds / 60),
        "resend": resend,
        "fields": posted_pairs(request) if resend else [],
    }
    response = render(request, "429.html", context, status=429)
    response["Retry-After"] = str(seconds)
    add_never_cache_headers(response)
    return response

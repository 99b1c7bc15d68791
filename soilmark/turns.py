"""Quick requests take turns, in the order in which they came.

A process has several threads, so that slow requests cannot hold up the rest. But Python runs one
thread at a time, and eight that all want it spend a fifth of their time changing places. So only
one or two run at once, not counting any that has proved to be slow.
"""

import threading
import time
from collections import deque
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment


class TakingTurns:
    def __init__(
        self, application: WSGIApplication, at_once: int, quick_seconds: float = 0.05
    ) -> None:
        self._at_once = at_once
        self._application, self._quick_seconds = application, quick_seconds
        self._lock = threading.Lock()
        self._waiting: deque[threading.Lock] = deque()
        self._began: dict[threading.Lock, float] = {}

    def __call__(self, environ: WSGIEnvironment, respond: StartResponse) -> Iterable[bytes]:
        turn = threading.Lock()
        turn.acquire()
        self._waiting.append(turn)
        self._admit()
        while not turn.acquire(timeout=self._quick_seconds):
            self._admit()
        try:
            return self._application(environ, respond)
        finally:
            self._admit(finished=turn)

    def _admit(self, finished: "threading.Lock | None" = None) -> None:
        with self._lock:
            now = time.monotonic()
            self._began = {
                turn: began
                for turn, began in self._began.items()
                if turn is not finished and now - began < self._quick_seconds
            }
            while self._waiting and len(self._began) < self._at_once:
                turn = self._waiting.popleft()
                self._began[turn] = now
                turn.release()

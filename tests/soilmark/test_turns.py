import threading
from concurrent.futures import ThreadPoolExecutor
from queue import Empty, Queue

import pytest

from soilmark.turns import TakingTurns

PATIENCE = 30


class Held:
    """An application whose requests say that they have begun, and end when they are let."""

    def __init__(self):
        self.begun, self.let = Queue(), threading.Semaphore(0)

    def __call__(self, environ, respond):
        self.begun.put(environ)
        assert self.let.acquire(timeout=PATIENCE)
        return environ

    def next(self):
        return self.begun.get(timeout=PATIENCE)


def test_two_run_at_once_and_the_rest_follow_in_order():
    held = Held()
    site = TakingTurns(held, 2, quick_seconds=3600)
    with ThreadPoolExecutor(4) as pool:
        replies = []
        for number in range(4):
            replies.append(pool.submit(site, number, None))
            if number < 2:
                assert held.next() == number
            else:
                while len(site._waiting) < number - 1:
                    with pytest.raises(Empty):
                        held.begun.get(timeout=0.01)
        for number in (2, 3):
            assert held.begun.empty()
            held.let.release()
            assert held.next() == number
        held.let.release(2)
    assert [reply.result() for reply in replies] == [0, 1, 2, 3]


def test_slow_requests_hold_nobody_up():
    held = Held()
    site = TakingTurns(held, 1)
    with ThreadPoolExecutor(6) as pool:
        for number in range(6):
            pool.submit(site, number, None)
        assert {held.next() for _ in range(6)} == set(range(6))
        held.let.release(6)


def test_a_request_that_fails_gives_up_its_turn():
    site = TakingTurns(lambda environ, respond: 1 / environ, 1, quick_seconds=PATIENCE)
    for _ in range(2):
        with pytest.raises(ZeroDivisionError):
            site(0, None)
    assert site._began == {}
    assert site(1, None) == 1

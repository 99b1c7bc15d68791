import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection, connections

from courses.models import User
from soilmark.lending import LendingConnections

PATIENCE = 30


@pytest.fixture
def send(transactional_db, monkeypatch):
    """Runs a function as a request, in a thread of its own."""
    monkeypatch.setitem(connection.settings_dict, "CONN_MAX_AGE", 600)
    site = LendingConnections(lambda view, respond: view())

    def send(view):
        with ThreadPoolExecutor(1) as pool:
            return pool.submit(site, view, None).result(PATIENCE)

    yield send
    for idle in site._idle:
        idle.close()


def line():
    User.objects.count()
    return connections["default"].connection


def test_one_request_after_another_uses_one_connection(send):
    assert send(line) is send(line) is not line()


def test_requests_at_once_share_none_and_the_last_given_back_is_next(send):
    both = threading.Barrier(2, timeout=PATIENCE)

    def meeting():
        both.wait()
        return line()

    with ThreadPoolExecutor(2) as pool:
        first, second = pool.map(send, [meeting, meeting])
    assert first is not second
    outer, inner = send(lambda: (line(), send(line)))
    assert {id(outer), id(inner)} == {id(first), id(second)}
    assert send(line) is outer


def test_a_request_that_fails_gives_its_connection_back(send):
    first = send(line)
    with pytest.raises(ZeroDivisionError):
        send(lambda: line() and 1 / 0)
    assert send(line) is first


def test_an_unfinished_transaction_is_not_passed_on(send):
    def careless():
        connection.set_autocommit(False, force_begin_transaction_with_broken_autocommit=True)
        User.objects.create(email="ada@example.edu")

    send(careless)
    assert send(lambda: (User.objects.count(), connection.get_autocommit())) == (0, True)

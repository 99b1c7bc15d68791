"""Requests that arrive together, each on a connection of its own."""

import threading
from concurrent.futures import ThreadPoolExecutor

from django.db import connection, transaction

from benchmarks.rig.servers import until


def at_once(*actions):
    barrier = threading.Barrier(len(actions))

    def run(action):
        barrier.wait()
        try:
            return action()
        finally:
            connection.close()

    with ThreadPoolExecutor(len(actions)) as pool:
        return list(pool.map(run, actions))


def overtaken(slow, quick, row):
    """`slow` begins, and waits for the lock on `row`. `quick` holds that, and so finishes first."""
    with ThreadPoolExecutor(1) as pool:
        with transaction.atomic():
            row.select_for_update().get()
            waiting = pool.submit(at_once, slow)
            # SQLite lets no second writer begin.
            until(lambda: connection.vendor == "sqlite" or _someone_waits(), "the slow request")
            quick()
        return waiting.result()[0]


def _someone_waits():
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1 FROM pg_locks WHERE pg_backend_pid() = ANY(pg_blocking_pids(pid))")
        return cursor.fetchone()

"""SQLite lets a waiting writer sleep and try again, so under load a few wait for seconds.

Here each transaction first takes its turn in a queue. SQLite's own lock still guards the data.
"""

import os
import sys
import threading
from collections import defaultdict
from functools import lru_cache
from typing import Any

from django.db import OperationalError
from django.db.backends.sqlite3 import base

_LONGEST_REMEMBERED = 8000
_threads: defaultdict[str, threading.Lock] = defaultdict(threading.Lock)
if sys.platform != "win32":
    import fcntl

    os.register_at_fork(after_in_child=_threads.clear)


@lru_cache(256)
def _with_question_marks(query: str) -> str:
    return str(base.FORMAT_QMARK_REGEX.sub("?", query).replace("%%", "%"))


class _Cursor(base.SQLiteCursorWrapper):
    def convert_query(self, query: str, *, param_names: Any = None) -> str:
        if param_names is None and len(query) < _LONGEST_REMEMBERED:
            return _with_question_marks(query)
        return super().convert_query(query, param_names=param_names)


class DatabaseWrapper(base.DatabaseWrapper):
    _turn: "tuple[threading.Lock, int] | None" = None

    def create_cursor(self, name: Any = None) -> Any:
        return self.connection.cursor(factory=_Cursor)

    def _start_transaction_under_autocommit(self) -> None:
        self._await_turn()
        try:
            super()._start_transaction_under_autocommit()  # type: ignore[misc]
        except BaseException:
            self._end_turn()
            raise

    def _set_autocommit(self, autocommit: bool) -> None:
        """`atomic` ends with this, after a commit or a rollback."""
        self._end_turn()
        super()._set_autocommit(autocommit)  # type: ignore[misc]

    def _close(self) -> Any:
        try:
            return super()._close()  # type: ignore[misc]
        finally:
            self._end_turn()

    def _await_turn(self) -> None:
        name = str(self.settings_dict["NAME"])
        lock = _threads[name]
        if not lock.acquire(timeout=self.settings_dict["OPTIONS"]["timeout"]):
            raise OperationalError("database is locked")
        try:
            self._turn = lock, _among_processes(f"{name}-queue")
        except BaseException:
            lock.release()
            raise

    def _end_turn(self) -> None:
        if self._turn:
            (lock, handle), self._turn = self._turn, None
            os.close(handle)
            lock.release()


def _among_processes(path: str) -> int:
    """A handle that holds the turn until it is closed, or its process dies."""
    handle = os.open(path, os.O_RDONLY | os.O_CREAT, 0o600)
    if sys.platform != "win32":
        try:
            fcntl.flock(handle, fcntl.LOCK_EX)
        except BaseException:
            os.close(handle)
            raise
    return handle

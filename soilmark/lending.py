"""Each request borrows the database connection that was last given back.

Django keeps one for each thread, and the threads take requests in rotation. So every request would
meet a connection, and a PostgreSQL process, that had dropped out of the processor's caches.
Django's own pool rotates as well.
"""

from collections.abc import Iterable
from contextlib import suppress
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.backends.base.base import BaseDatabaseWrapper


class LendingConnections:
    """The loan ends before the reply is sent, so a streamed reply must not use the database."""

    def __init__(self, application: WSGIApplication) -> None:
        self._application = application
        self._idle: list[BaseDatabaseWrapper] = []

    def __call__(self, environ: WSGIEnvironment, respond: StartResponse) -> Iterable[bytes]:
        with suppress(IndexError):
            connections[DEFAULT_DB_ALIAS] = self._idle.pop()
        connection = connections[DEFAULT_DB_ALIAS]
        if not connection.allow_thread_sharing:
            connection.inc_thread_sharing()
        try:
            return self._application(environ, respond)
        finally:
            del connections[DEFAULT_DB_ALIAS]
            connection.close_if_unusable_or_obsolete()
            self._idle.append(connection)

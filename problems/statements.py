"""Running SQL that is written once and sent many times."""

from collections.abc import Sequence
from typing import Any

from django.db.backends.base.base import BaseDatabaseWrapper


def run(connection: BaseDatabaseWrapper, sql: str, parameters: Sequence[Any]) -> list[Any]:
    """The rows that the statement gives. Each distinct `sql` is remembered, so keep them few."""
    if connection.vendor != "postgresql":
        with connection.cursor() as cursor:
            return list(cursor.execute(sql, parameters).fetchall())
    cursor = _kept_cursor(connection, sql)
    cursor.execute(sql, parameters)
    return list(cursor.fetchall()) if cursor.rownumber is not None else []


def _kept_cursor(connection: Any, sql: str) -> Any:
    """PostgreSQL takes longer to plan these statements than to run them.

    Django's own cursor writes the values into the SQL, so no two of its statements are alike.
    This one sends them apart, and keeps the means of converting them from one use to the next.
    """
    import psycopg

    connection.close_if_health_check_failed()
    connection.ensure_connection()
    kept = vars(connection).setdefault("kept_cursors", {})
    if sql not in kept or kept[sql].connection is not connection.connection:
        kept[sql] = psycopg.Cursor(connection.connection)
    return connection._prepare_cursor(kept[sql])

"""Writing rows. The ORM spends longer on their SQL than the marker does on marking."""

import json
from collections.abc import Sequence
from functools import cache
from itertools import chain
from operator import attrgetter
from typing import Any, NamedTuple

from django.db import DEFAULT_DB_ALIAS, connections, models
from django.db.backends.base.base import BaseDatabaseWrapper

from grading.models import Attempt, Submission
from problems.statements import run

_Clause = tuple[str, Sequence[Any]]
"""SQL, and its parameters."""

_AT_ONCE = 40
_UNLESS_TAKEN = " ON CONFLICT DO NOTHING RETURNING id"
# Were these to name the new row's column in place of a parameter, SQLite would use no index.
_ANSWERED = ", EXISTS(SELECT 1 FROM grading_answer a WHERE a.attempt_id = %s)"
_DRAFT = ", (SELECT draft FROM grading_attempt a WHERE a.id = %s{})"

# Every driver takes these as Python has them.
_PLAIN = (
    models.BooleanField,
    models.CharField,
    models.FloatField,
    models.IntegerField,
    models.TextField,
)


def insert_all(rows: Sequence[models.Model]) -> None:
    """Store many rows of one model, in order. They are not told the keys that they are given."""
    if rows:
        connection, (columns, start, places) = _connection(), _insertion(type(rows[0]))
        values = [columns.values(row, connection) for row in rows]
        whole = len(rows) - len(rows) % _AT_ONCE
        groups = [list(chain(*values[at : at + _AT_ONCE])) for at in range(0, whole, _AT_ONCE)]
        with connection.cursor() as cursor:
            cursor.executemany(start + ", ".join([places] * _AT_ONCE), groups)
            cursor.executemany(start + places, values[whole:])


def insert(rows: Sequence[models.Model]) -> None:
    """Store a few rows of one model, in order, and tell them their keys."""
    if rows:
        _insert(rows)


def insert_if_new(row: models.Model) -> bool:
    """Store the row unless that would break a unique constraint, and say whether it was."""
    return bool(_insert([row], after=(_UNLESS_TAKEN, [])))


class Found(NamedTuple):
    """Of an attempt, as a submission to it was stored."""

    answered: bool
    """As it was before any wait for the lock."""
    draft: dict[str, Any]
    """As it was once the lock was held."""


def insert_submission(submission: Submission) -> Found | None:
    """Store it, and take its attempt's lock. A repeat does neither, and gives None."""
    connection = _connection()
    attempt = Attempt._meta.pk.get_db_prep_value(submission.attempt_id, connection)
    lock = " FOR UPDATE" if connection.features.has_select_for_update else ""
    asking = _UNLESS_TAKEN + _ANSWERED + _DRAFT.format(lock)
    for _, answered, draft in _insert([submission], after=(asking, [attempt, attempt])):
        return Found(bool(answered), json.loads(draft))
    return None


def update(row: models.Model, *names: str, inserting: Sequence[models.Model] = ()) -> None:
    """Store these fields, and `insert` the other rows: on PostgreSQL, in the same statement."""
    connection, (columns, statement) = _connection(), _amendment(type(row), names)
    values = columns.values(row, connection)
    if inserting and connection.vendor == "postgresql":
        _insert(inserting, before=(f"WITH amended AS ({statement}) ", values))
    else:
        run(connection, statement, values)
        insert(inserting)


def _insert(
    rows: Sequence[models.Model], before: _Clause = ("", ()), after: _Clause = (" RETURNING id", ())
) -> list[Any]:
    connection, model = _connection(), type(rows[0])
    columns = _insertion(model)[0]
    values = [value for row in rows for value in columns.values(row, connection)]
    statement = _statement(before[0], model, len(rows), after[0])
    found = sorted(run(connection, statement, [*before[1], *values, *after[1]]))
    for row, (key, *_) in zip(rows, found, strict=False):
        row._state.adding, row._state.db = False, DEFAULT_DB_ALIAS
        if row._meta.auto_field:
            row.pk = key
    return found


def _connection() -> BaseDatabaseWrapper:
    return connections[DEFAULT_DB_ALIAS]


class _Columns:
    def __init__(self, fields: Sequence["models.Field[Any, Any]"]) -> None:
        self._read = attrgetter(*(field.attname for field in fields))
        stored = enumerate(getattr(field, "target_field", field) for field in fields)
        self._adapted = [(n, field) for n, field in stored if not isinstance(field, _PLAIN)]

    def values(self, row: models.Model, connection: BaseDatabaseWrapper) -> list[Any]:
        values = list(self._read(row))
        for position, field in self._adapted:
            if values[position] is not None:
                values[position] = field.get_db_prep_value(values[position], connection, True)
        return values


@cache
def _statement(before: str, model: type[models.Model], count: int, after: str) -> str:
    _, start, places = _insertion(model)
    return before + start + ", ".join([places] * count) + after


@cache
def _insertion(model: type[models.Model]) -> tuple[_Columns, str, str]:
    options = model._meta
    fields = [field for field in options.concrete_fields if field is not options.auto_field]
    names = ", ".join(f'"{field.column}"' for field in fields)
    places = ", ".join(["%s"] * len(fields))
    return _Columns(fields), f'INSERT INTO "{options.db_table}" ({names}) VALUES ', f"({places})"


@cache
def _amendment(model: type[models.Model], names: tuple[str, ...]) -> tuple[_Columns, str]:
    options = model._meta
    fields = [field for field in options.concrete_fields if field.name in names]
    changes = ", ".join(f'"{field.column}" = %s' for field in fields)
    statement = f'UPDATE "{options.db_table}" SET {changes} WHERE id = %s'
    return _Columns([*fields, options.pk]), statement

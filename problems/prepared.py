"""Queries that are compiled once, for the requests that a whole class sends at a deadline.

Django takes ten times as long to build a query's SQL as the database takes to run it.

    @prepared
    def _place(user: Slot, code: Slot) -> QuerySet[Membership]:
        return Membership.objects.filter(user=user, course__code=code).select_related("course")

    membership = _place.first(user.pk, code)

The function is called once, so its query may depend on nothing but its slots. A slot is compared
with a field, and is always given the same type of value, never None.
"""

from collections.abc import Callable, Sequence
from typing import Any, Generic, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models import Field, Model, QuerySet, Value
from django.db.models.base import ModelState

from problems.statements import run

_Row = TypeVar("_Row")
_Model = TypeVar("_Model", bound=Model)


class Slot(Value):
    """The place of an argument in a query."""

    def __init__(self, position: int, output_field: "Field[Any, Any]") -> None:
        super().__init__(position, output_field)

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, tuple[Any, ...]]:
        return "%s", (self,)


def bare(model: type[_Model], values: dict[str, Any]) -> _Model:
    """An instance that takes `values` as its attributes, as in unpickling: `__init__` is slow."""
    instance = object.__new__(model)
    instance.__dict__ = values
    instance._state = ModelState()
    return instance


class _Maker:
    """Makes a model, and those selected with it, from a row."""

    def __init__(self, info: dict[str, Any], selected: Sequence[Any]) -> None:
        self._model, self._info = info["model"], info
        self._columns = {selected[at].target.attname: at for at in info["select_fields"]}
        self._key = self._columns[self._model._meta.pk.attname]
        self._related = [_Maker(each, selected) for each in info.get("related_klass_infos", ())]

    def __call__(self, row: Sequence[Any]) -> Any:
        if row[self._key] is None:
            return None
        instance = bare(self._model, {name: row[at] for name, at in self._columns.items()})
        instance._state.adding, instance._state.db = False, DEFAULT_DB_ALIAS
        for maker in self._related:
            related = maker(row)
            maker._info["local_setter"](instance, related)
            if related is not None:
                maker._info["remote_setter"](related, instance)
        return instance


class _Compiled:
    def __init__(self, query: "QuerySet[Any, Any]", connection: BaseDatabaseWrapper) -> None:
        compiler: Any = query.query.get_compiler(connection=connection)
        self.sql, self.parameters = compiler.as_sql()
        selected = [column for column, *_ in compiler.select]
        self.converters = compiler.get_converters(selected).items()
        self.make: Callable[[Sequence[Any]], Any] = tuple
        if not query.query.values_select and query.query.default_cols:
            self._instance = _Maker(compiler.klass_info, selected)
            self._annotations = compiler.annotation_col_map.items()
            self.make = self._model

    def _model(self, row: Sequence[Any]) -> Any:
        instance = self._instance(row)
        for name, position in self._annotations:
            setattr(instance, name, row[position])
        return instance


class Prepared(Generic[_Row]):
    """Gives models, with `select_related` and annotations, or the tuples of `values_list`."""

    def __init__(self, build: "Callable[..., QuerySet[Any, _Row]]") -> None:
        self._build = build
        self._compiled: _Compiled | None = None

    def __call__(self, *arguments: object) -> list[_Row]:
        connection = connections[DEFAULT_DB_ALIAS]
        if self._compiled is None:
            slots = (Slot(n, Value(given).output_field) for n, given in enumerate(arguments))
            self._compiled = _Compiled(self._build(*slots), connection)
        query = self._compiled
        parameters = [
            p.output_field.get_db_prep_value(arguments[p.value], connection)
            if isinstance(p, Slot)
            else p
            for p in query.parameters
        ]
        # A number or text that the database cannot hold is equal to nothing in it.
        if any(_unstorable(argument) for argument in arguments):
            return []
        rows = list(map(list, run(connection, query.sql, parameters)))
        for row in rows:
            for position, (converters, column) in query.converters:
                for convert in converters:
                    row[position] = convert(row[position], column, connection)
        return list(map(query.make, rows))

    def first(self, *arguments: object) -> _Row | None:
        return next(iter(self(*arguments)), None)


def prepared(build: "Callable[..., QuerySet[Any, _Row]]") -> Prepared[_Row]:
    return Prepared(build)


def _unstorable(value: object) -> bool:
    return "\0" in value if isinstance(value, str) else isinstance(value, int) and value >= 2**63

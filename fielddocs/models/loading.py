"""Prefetching for the whole handbook, with one query a table.

`prefetch_related` gives the same result, but builds a queryset for each row and relation beforehand,
which takes five times as long as the queries. Here a queryset is built when it is first asked for.
"""

from collections.abc import Iterable, Iterator
from typing import Any

from django.db import models
from django.db.models.base import ModelState


class _Children(dict[str, models.QuerySet]):
    """Stands in for the prefetch cache of one row."""

    def __init__(self, owner: models.Model) -> None:
        self.rows: dict[str, list[Any]] = {}
        self._owner = owner

    def __missing__(self, name: str) -> models.QuerySet:
        rows, link = self.rows[name], getattr(type(self._owner), name).field
        queryset: Any = link.model._default_manager.all()
        queryset._defer_next_filter = True  # as related managers do: it is built only if someone refines it
        queryset = queryset.filter(**{link.name: self._owner})
        queryset._result_cache = rows
        self[name] = queryset
        return self[name]


def children(owner: Any, name: str) -> Iterable[Any]:
    """`owner.name.all()`, without the cost of a queryset where the rows are loaded already."""
    cache = getattr(owner, "_prefetched_objects_cache", None)
    rows: Iterable[Any] = cache.rows[name] if isinstance(cache, _Children) else getattr(owner, name).all()
    return rows


def attach(owners: list[Any], name: str) -> list[Any]:
    """Give all rows of a model their children of that name, and return those."""
    if not owners:
        return []
    link = getattr(type(owners[0]), name).field
    by_key = {}
    for owner in owners:
        cache = vars(owner).setdefault("_prefetched_objects_cache", _Children(owner))
        by_key[owner.pk] = owner, cache.rows.setdefault(name, [])
    # An owner is missing only after an edit between the queries, which makes the caller load again.
    rows = [row for row in _all_rows(link.model) if getattr(row, link.attname) in by_key]
    for row in rows:
        owner, siblings = by_key[getattr(row, link.attname)]
        link.set_cached_value(row, owner)
        siblings.append(row)
    return rows


def _all_rows(model: type[models.Model]) -> Iterator[Any]:
    """As unpickling makes them: `__init__` with its signals would take as long as all the rest."""
    names, rows = [field.attname for field in model._meta.concrete_fields], model._default_manager.all()
    database = rows.db
    for values in rows.values_list(*names):
        row, state = model.__new__(model), ModelState()
        state.db, state.adding = database, False
        vars(row).update(zip(names, values, strict=True), _state=state)
        yield row


def point(rows: list[Any], name: str, targets: list[Any]) -> None:
    """Set the rows' foreign key of that name to rows that are loaded already."""
    by_key = {target.pk: target for target in targets}
    for row in rows:
        row._state.fields_cache[name] = by_key.get(getattr(row, f"{name}_id"))

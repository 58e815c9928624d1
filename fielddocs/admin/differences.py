"""What differs between two states of an entry, word by word."""

import json
from collections.abc import Iterable, Iterator
from typing import Any

from django import forms
from django.utils.text import capfirst
from reversion.models import Version

from fielddocs.models.history import UNITS
from fielddocs.pages.compare import Difference, differences
from fielddocs.pages.facts import yes_no


def of_forms(bound: Iterable[forms.BaseForm]) -> list[Difference]:
    """Between what is stored and what was typed."""
    stored, typed = {}, {}
    for form in bound:
        row = getattr(form, "instance", None)
        for name in form.changed_data:
            owner = f"{row._meta.verbose_name} {row}: " if form.prefix and row and row.pk else ""
            label = capfirst(f"{owner}{form[name].label}")
            label += f" ({form.prefix})" if label in stored else ""
            stored[label], typed[label] = _text(form[name].initial), _text(form[name].value())
    return _changed(stored, typed)


def of_history(older: Version, newer: Version) -> list[Difference]:
    return _changed(dict(_state(older)), dict(_state(newer)))


def _changed(old: dict[str, str], new: dict[str, str]) -> list[Difference]:
    names = [name for name in {**old, **new} if old.get(name, "") != new.get(name, "")]
    return differences({name: old.get(name, "") for name in names}, {name: new.get(name, "") for name in names})


def _state(saved: Version) -> Iterator[tuple[str, str]]:
    """Its parts go by their names, since saving gives them new keys."""
    model = saved._model
    yield from _values(model, json.loads(saved.serialized_data)[0]["fields"], "")
    links = {link.model: link.name for link in (getattr(model, name).field for name in UNITS[model])}
    for version in saved.revision.version_set.all():
        values = json.loads(version.serialized_data)[0]["fields"]
        if version._model in links and str(values[links[version._model]]) == saved.object_id:
            yield from _values(version._model, values, f"{version._model._meta.verbose_name} {version.object_repr}: ")


def _values(model: Any, values: dict[str, Any], owner: str) -> Iterator[tuple[str, str]]:
    for field in model._meta.concrete_fields:
        value = values.get(field.name)
        if field.name in values and value != field.get_default() and not (owner and field.name in ("version", "id")):
            yield capfirst(f"{owner}{field.verbose_name}"), _text(dict(field.flatchoices).get(value, value))


def _text(value: Any) -> str:
    return "" if value is None else yes_no(value) if isinstance(value, bool) else str(value).replace("\r\n", "\n")

"""What differs between two states of an entry, word by word."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from django import forms
from django.db import models
from django.utils.safestring import mark_safe
from django.utils.text import capfirst
from reversion.models import Version

from fielddocs.models.history import UNITS
from fielddocs.pages.compare import Difference, differences
from fielddocs.pages.facts import yes_no

_CHANGE = re.compile(r"(<(?:del|ins)>.*?</(?:del|ins)>)", re.DOTALL)
_LONG_STRETCH = re.compile(r"\A(.{0,80})\s.{80,}?\s(.{0,80})\Z", re.DOTALL)


class Corrections(NamedTuple):
    key: int  # of the last save
    differences: list[Difference]


def since_copied(live: models.Model, draft: models.Model) -> Corrections | None:
    copied, saved = Version.objects.get_for_object(draft).last(), Version.objects.get_for_object(live)
    if not (copied and (latest := saved.first()) and latest.pk > copied.pk):
        return None
    found = of_history(saved.filter(pk__lt=copied.pk).first() or saved.last(), latest)
    return Corrections(latest.pk, found) if found else None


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
    found = differences({name: old.get(name, "") for name in names}, {name: new.get(name, "") for name in names})
    return [row._replace(old=_shortened(row.old), new=_shortened(row.new)) for row in found]


def _shortened(marked: str) -> str:
    """Of a long unchanged stretch only the ends stay. It is cut at spaces, so never within an entity."""
    pieces = _CHANGE.split(marked)
    pieces[::2] = (_LONG_STRETCH.sub(r"\1 […] \2", piece) for piece in pieces[::2])
    return mark_safe("".join(pieces))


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

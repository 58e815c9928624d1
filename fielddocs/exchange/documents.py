"""Model rows as plain data and back. Values that equal their default are left out."""

import datetime as dt
import re
from collections.abc import Iterator
from typing import Any, TypeVar

from django.core.exceptions import ValidationError
from django.db import models
from django.utils.translation import gettext as _

from fielddocs.models import Code, CodeTable, Field, FieldVersion, Position, Subfield
from fielddocs.models.fields import VERSION_PARTS

from .errors import ExchangeError

Document = dict[str, Any]
Row = TypeVar("Row", bound=models.Model)

CHILDREN: dict[type[models.Model], tuple[str, ...]] = {
    Field: ("notes", "versions"),
    FieldVersion: VERSION_PARTS,
    CodeTable: ("codes",),
    Code: ("procedures",),
}
# Rows that point at a row outside their own document name it by this attribute.
REFERENCES: dict[type[models.Model], dict[str, str]] = {
    FieldVersion: {"describes": "key"},
    Subfield: {"code_table": "slug"},
    Position: {"code_table": "slug"},
    Code: {"parent": "code"},
}
_IMPLIED_BY_ORDER = {"id", "position", "number"}
_UNSTORABLE = re.compile("[\0\ud800-\udfff]")
_BOOLEANS = {"true": True, "false": False}


def dump(row: models.Model) -> Document:
    model = type(row)
    document: Document = {}
    for field in _plain_fields(model):
        if (value := getattr(row, field.name)) != field.get_default():
            document[field.name] = value.isoformat() if isinstance(value, dt.date) else value
    for name, attribute in REFERENCES.get(model, {}).items():
        if target := getattr(row, name):
            document[name] = getattr(target, attribute)
    for name in CHILDREN.get(model, ()):
        if children := [dump(child) for child in getattr(row, name).all()]:
            document[name] = children
    return document


def fill(row: Row, document: Document) -> Row:
    """Set and validate the row's own values. References and children are the caller's."""
    model = type(row)
    fields = list(_plain_fields(model))
    known = {*(field.name for field in fields), *REFERENCES.get(model, ()), *CHILDREN.get(model, ())}
    if unknown := sorted(document.keys() - known):
        raise ExchangeError(
            _("Unknown key “%(key)s” in a %(row)s entry.") % {"key": unknown[0], "row": model._meta.verbose_name}
        )
    for field in fields:
        value = scalar(document, field.name, field.get_default())
        if isinstance(field, models.BooleanField):
            value = _BOOLEANS.get(value, value)
        setattr(row, field.name, None if field.null and value == "" else value)
    try:
        row.clean_fields(exclude={field.name for field in model._meta.concrete_fields if field not in fields})
    except ValidationError as error:
        name, messages = next(iter(error.message_dict.items()))
        value = str(document.get(name, ""))[:80]
        raise ExchangeError(f"{model._meta.verbose_name}, {name} “{value}”: {' '.join(messages)}") from None
    return row


def scalar(document: Document, name: str, default: Any = "") -> Any:
    value = default if document.get(name) is None else document[name]
    if isinstance(value, dict | list) or (isinstance(value, str) and _UNSTORABLE.search(value)):
        raise ExchangeError(_("“%(key)s” must be a single piece of text.") % {"key": name})
    return value


def children(document: Document, name: str) -> list[Document]:
    entries = document.get(name) or []
    if not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
        raise ExchangeError(_("“%(key)s” must be a list of entries.") % {"key": name})
    return entries


def _plain_fields(model: type[models.Model]) -> Iterator[models.Field]:
    for field in model._meta.concrete_fields:
        if not field.is_relation and field.name not in _IMPLIED_BY_ORDER:
            yield field

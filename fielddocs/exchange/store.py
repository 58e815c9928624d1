"""Makes the database hold exactly what a document says. Rows keep their identity, and so their history."""

from collections.abc import Callable, Hashable, Iterable
from typing import Any

from django.core.exceptions import ValidationError
from django.db import models
from django.utils.translation import gettext as _

from fielddocs.models import Code, CodeTable, EditorialNote, Field, FieldVersion, Position, Subfield
from fielddocs.models.fields import VERSION_PARTS

from .documents import Document, Row, children, fill, scalar
from .errors import ExchangeError

_RENUMBERING_OFFSET = 1_000_000


def save_field(field: Field, document: Document) -> list[models.Model]:
    """Returns the rows that editors see as units: the field, its versions and its notes."""
    _save(fill(field, document))
    versions = [fill(FieldVersion(field=field), entry) for entry in children(document, "versions")]
    field.versions.update(number=models.F("number") + _RENUMBERING_OFFSET)
    _take_over(versions, field.versions.all(), lambda version: (version.date, version.is_draft))
    for position, (version, entry) in enumerate(zip(versions, children(document, "versions"), strict=True)):
        version.number = len(versions) - position
        _save_version(version, entry)
    notes = [
        fill(EditorialNote(field=field, position=position), entry)
        for position, entry in enumerate(children(document, "notes"), 1)
    ]
    _take_over(notes, field.notes.all(), lambda note: note.title)
    return [field, *versions, *map(_save, notes)]


def _save_version(version: FieldVersion, document: Document) -> None:
    if name := scalar(document, "describes"):
        # The other field may come later in the import, or be known by nothing but its number.
        version.describes = Field.objects.named(name, name).first() or _save(
            fill(Field(), {"pica3" if name[:4].isdigit() else "tag": name})
        )
    is_new = version.pk is None
    _save(version)
    for part in VERSION_PARTS:
        if not is_new or part in document:
            _replace_parts(getattr(version, part), children(document, part), version=version)


def save_code_table(table: CodeTable, document: Document) -> list[models.Model]:
    _save(fill(table, document))
    entries = children(document, "codes")
    codes = [fill(Code(table=table, position=position), entry) for position, entry in enumerate(entries, 1)]
    table.codes.update(parent=None)  # or removing a parent would take its subgroups along
    _take_over(codes, table.codes.all(), lambda code: (code.code, code.meaning))
    by_code = {code.code: code for code in reversed(codes)}
    for code, entry in sorted(zip(codes, entries, strict=True), key=lambda pair: bool(pair[1].get("parent"))):
        if name := scalar(entry, "parent"):
            if name not in by_code or by_code[name].pk is None:
                raise ExchangeError(_("The code “%(code)s” has no usable parent.") % {"code": code.code})
            code.parent = by_code[name]
        is_new = code.pk is None
        _save(code)
        if not is_new or "procedures" in entry:
            _replace_parts(code.procedures, children(entry, "procedures"), code=code)
    return [table, *codes]


def save_row(row: models.Model, document: Document) -> list[models.Model]:
    return [_save(fill(row, document))]


def _replace_parts(manager: Any, entries: list[Document], **owner: models.Model) -> None:
    rows = [fill(manager.model(**owner), entry) for entry in entries]
    for row, entry in zip(rows, entries, strict=True):
        if isinstance(row, Subfield | Position) and (slug := scalar(entry, "code_table")):
            row.code_table = CodeTable.objects.filter(slug=slug).first()
            if row.code_table is None:
                raise ExchangeError(_("There is no code table “%(slug)s”.") % {"slug": slug})
    manager.all().delete()
    manager.model.objects.bulk_create(rows)


def _take_over(rows: list[Row], stored: Iterable[Row], identity: Callable[[Row], Hashable]) -> None:
    """Give each row the primary key of the stored row that it stands for, and delete the others."""
    unclaimed: dict[Hashable, list[Row]] = {}
    for row in stored:
        unclaimed.setdefault(identity(row), []).append(row)
    for row in rows:
        if candidates := unclaimed.get(identity(row)):
            row.pk = candidates.pop(0).pk
    for leftovers in unclaimed.values():
        for row in leftovers:
            row.delete()


def _save(row: Row) -> Row:
    try:
        # A code that an earlier release took must come back, whatever its form. The import names it.
        (row.clean_parent if isinstance(row, Code) else row.clean)()
    except ValidationError as error:
        raise ExchangeError(f"{row}: {' '.join(error.messages)}") from None
    row.save()
    return row

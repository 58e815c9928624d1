"""The handbook that comes with Feldbuch: loaded on first use, updated only on request."""

import hashlib
import json
from pathlib import Path
from typing import Any

from django.db import models, transaction
from django.utils.translation import gettext as _

from fielddocs.models import BundledDocument, CodeTable, Field, history

from . import bundle, folder
from .documents import Document, dump
from .errors import ExchangeError
from .importing import Change, Import, Item, Outcome

FOLDER = bundle.FOLDER

_STARTED = "started"  # a row that says: this installation is past its first use


def is_first_use() -> bool:
    return not BundledDocument.objects.exists() and not Field.objects.exists()


def mark_as_used() -> None:
    if BundledDocument.objects.get_or_create(name=_STARTED)[1]:
        bundle.mark(bundle.ANNOUNCED)


def load_on_first_use() -> None:
    if is_first_use():
        update()


def update(*, source: Path | None = None, replace: bool = False, dry_run: bool = False) -> list[Change]:
    """Take over the bundled handbook. What was edited or deleted here stays so, unless `replace` is given."""
    run = Import(history.BUNDLED)
    with run.transaction(dry_run=dry_run):
        mark_as_used()
        loaded, stored = dict(BundledDocument.objects.values_list("name", "digest")), _stored_documents()
        taken = []
        for item in folder.read(folder.read_files(source or FOLDER), trusted=True):
            local = stored.get(item.stored(), {})
            if _as_read(local) == item.document:
                run.changes.append(Change(item.title, Outcome.UNCHANGED))
            elif _digest(local) == loaded.get(item.name, "") or replace:
                _take(item, run)
            else:
                run.changes.append(_what_would_change(item))
            if run.changes[-1].outcome is not Outcome.KEPT:
                taken.append(item)
        stored = _stored_documents()
        BundledDocument.objects.bulk_create(
            [BundledDocument(name=item.name, digest=_digest(stored[item.stored()])) for item in taken],
            update_conflicts=True,
            unique_fields=["name"],
            update_fields=["digest"],
        )
        bundle.mark(bundle.TAKEN)
        bundle.mark(bundle.ANNOUNCED)
    return run.changes


def _take(item: Item, run: Import) -> None:
    """One entry that clashes with the editors' own must not keep all others out."""
    try:
        run.apply(item, replace=True)
    except ExchangeError as error:
        remark = _("It does not fit in with the entries made here: %(cause)s") % {"cause": error}
        run.changes.append(Change(item.title, Outcome.KEPT, [remark]))


def _what_would_change(item: Item) -> Change:
    trial = Import("")
    with transaction.atomic():
        _take(item, trial)
        transaction.set_rollback(True)
    change = trial.changes[-1]
    return change if change.outcome is Outcome.UNCHANGED else Change(change.title, Outcome.KEPT, diff=change.diff)


def _stored_documents() -> dict[models.Model, Document]:
    """Without the fields that are nothing but a name for another field's version to point at."""
    tables, fields = CodeTable.objects.with_content(), Field.objects.with_content()
    listed = [row for model in folder.LISTS.values() for row in model.objects.all()]
    documents: dict[models.Model, Document] = {row: dump(row) for row in (*listed, *tables, *fields)}
    return {
        row: document for row, document in documents.items() if not isinstance(row, Field) or "versions" in document
    }


def _as_read(value: Any) -> Any:
    """As it would come back from a file, where every scalar is text."""
    if isinstance(value, dict):
        return {key: _as_read(inner) for key, inner in value.items()}
    if isinstance(value, list):
        return list(map(_as_read, value))
    return value if isinstance(value, str) else json.dumps(value)


def _digest(document: Document) -> str:
    return hashlib.sha256(json.dumps(document, sort_keys=True).encode()).hexdigest() if document else ""

"""The handbook that comes with Feldbuch: loaded on first use, updated only on request."""

import hashlib
import json
from pathlib import Path

from django.db import transaction

from fielddocs.models import BundledDocument, Field, history

from . import folder
from .documents import dump
from .importing import Change, Import, Item, Outcome

FOLDER = Path(__file__).resolve().parent.parent / "handbook"

_STARTED = "started"  # a row that says: this installation is past its first use


def is_first_use() -> bool:
    return not BundledDocument.objects.exists() and not Field.objects.exists()


def mark_as_used() -> None:
    BundledDocument.objects.get_or_create(name=_STARTED)


def load_on_first_use() -> None:
    if is_first_use():
        update()


def update(*, source: Path = FOLDER, replace: bool = False, dry_run: bool = False) -> list[Change]:
    """Take over the bundled handbook. What was edited or deleted here stays so, unless `replace` is given."""
    run = Import(history.BUNDLED)
    with run.transaction(dry_run=dry_run):
        mark_as_used()
        loaded = dict(BundledDocument.objects.values_list("name", "digest"))
        for item in folder.read(folder.read_files(source)):
            local = _digest(item)
            if local == loaded.get(item.name, "") or replace:
                run.apply(item, replace=True)
            else:
                run.changes.append(_what_would_change(item))
                if run.changes[-1].outcome is Outcome.KEPT:
                    continue
            BundledDocument.objects.update_or_create(name=item.name, defaults={"digest": _digest(item)})
    return run.changes


def _what_would_change(item: Item) -> Change:
    trial = Import("")
    with transaction.atomic():
        outcome = trial.apply(item, replace=True)
        transaction.set_rollback(True)
    change = trial.changes[-1]
    return change if outcome is Outcome.UNCHANGED else Change(change.title, Outcome.KEPT, diff=change.diff)


def _digest(item: Item) -> str:
    """Of what the database holds under the item's name; empty if nothing."""
    row = item.stored()
    document = dump(row) if row else {}
    if not document or (item.model is Field and "versions" not in document):
        return ""
    return hashlib.sha256(json.dumps(document, sort_keys=True).encode()).hexdigest()

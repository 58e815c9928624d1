"""Remembers what an import changed, and takes it back as a whole."""

import json
from hashlib import sha256
from typing import Any

from django.apps import apps
from django.db import models
from django.utils.translation import gettext as _

from fielddocs.models import Field, FieldVersion, ImportRun, history

from .documents import dump
from .errors import ExchangeError
from .importing import Import, Item


def remember(run: Import, files: list[str], former_versions: set[int], user: Any) -> None:
    first_states = dict(reversed(run.former))
    entries = [
        {"model": row._meta.label, "key": row.pk, "before": first_states[row], "after": _digest(row)}
        for row in dict.fromkeys(row for row, _before in run.former)
    ]
    if entries:
        versions = sorted(set(FieldVersion.objects.values_list("pk", flat=True)) - former_versions)
        names = ", ".join(files)[:500]
        ImportRun.objects.create(user=user, files=names, count=len(entries), entries=entries, versions=versions)


def entry_names(imported: ImportRun) -> list[str]:
    """Of those that still exist."""
    rows = (apps.get_model(entry["model"]).objects.filter(pk=entry["key"]).first() for entry in imported.entries)
    return [f"{row._meta.verbose_name} {row}" for row in rows if row]


def take_back(imported: ImportRun, user: Any = None, *, dry_run: bool = False) -> None:
    """All or nothing: later work on an entry is never overwritten."""
    run = Import(history.IMPORT_TAKEN_BACK, user)
    with run.transaction(dry_run=dry_run):
        found = [(apps.get_model(e["model"]).objects.filter(pk=e["key"]).first(), e) for e in imported.entries]
        changed = [
            str(row) if row else _("(deleted)")
            for row, entry in found
            if (_digest(row) != entry["after"] if row else entry["before"])
        ]
        if changed:
            text = _("These entries have changed since the import: %(entries)s. Undo that first.")
            raise ExchangeError(text % {"entries": ", ".join(changed[:20])})
        # What was replaced comes first, since it may refer to what was added.
        for row, entry in found:
            if entry["before"]:
                run.apply(Item(type(row), entry["before"], imported.files, row=row), replace=True)
        added = [row for row, entry in reversed(found) if row and not entry["before"]]
        try:
            FieldVersion.objects.filter(field__in=[row for row in added if isinstance(row, Field)]).delete()
            for row in added:
                row.delete()
        except models.ProtectedError:
            raise ExchangeError(_("Another entry uses one that the import added. Change that first.")) from None
        imported.delete()


def _digest(row: models.Model) -> str:
    stored = type(row)._default_manager.get(pk=row.pk)
    return sha256(json.dumps(dump(stored), sort_keys=True).encode()).hexdigest()

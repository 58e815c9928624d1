"""Who changed what and when, kept by django-reversion so that it can be undone."""

import datetime as dt
from collections.abc import Iterable

import reversion
from django.contrib.auth.models import AbstractBaseUser, AnonymousUser
from django.db import models
from reversion.models import Version

from .catalogues import Catalogue
from .codes import Code, CodeTable, Procedure, Series
from .fields import VERSION_PARTS, EditorialNote, Field, FieldVersion
from .record_rules import RecordRule
from .rules import IndexKey, Position, RecordTypeRule, Subfield
from .synonyms import Synonym
from .texts import Example, Link, Section

BUNDLED = "Mitgeliefertes Handbuch"
IMPORTED = "Importiert"
IMPORT_TAKEN_BACK = "Import zurückgenommen"
BEFORE_FIRST_EDIT = "Stand vor der ersten Bearbeitung"
BEFORE_DELETION = "Stand vor dem Löschen"

# What is edited, saved and undone as one: a model, with the rows that belong to it.
UNITS: dict[type[models.Model], tuple[str, ...]] = {
    Field: (),
    FieldVersion: VERSION_PARTS,
    EditorialNote: (),
    CodeTable: (),
    Code: ("procedures",),
    Series: (),
    Catalogue: (),
    Synonym: (),
    RecordRule: (),
}


def register() -> None:
    for model, parts in UNITS.items():
        reversion.register(model, follow=parts)
    for part in (Subfield, Position, IndexKey, RecordTypeRule, Link, Section, Example, Procedure):
        reversion.register(part)


def remember(rows: Iterable[models.Model], comment: str, user: AbstractBaseUser | AnonymousUser | None) -> None:
    """Record the rows' present state. Undoing restores all of them together."""
    with reversion.create_revision():
        reversion.set_comment(comment)
        reversion.set_user(user)
        for row in rows:
            reversion.add_to_revision(row)


def remember_untouched(rows: Iterable[models.Model]) -> None:
    """Call it before a change. The bundled handbook is loaded without a history, which would take most of the time."""
    for row in rows:
        if not Version.objects.get_for_object(row).exists():
            remember([row], BEFORE_FIRST_EDIT, None)


def recent_edits(limit: int) -> list[tuple[str, int, dt.datetime]]:
    """The model's name, the row's key and the time, newest first. Without drafts and imports."""
    saved = (
        Version.objects.filter(content_type__model__in=[model._meta.model_name for model in UNITS])
        .exclude(revision__comment__in=[BUNDLED, IMPORTED, IMPORT_TAKEN_BACK, BEFORE_FIRST_EDIT, BEFORE_DELETION])
        .exclude(serialized_data__contains='"is_draft": true')
        .order_by("-pk")
        .values_list("content_type__model", "object_id", "revision__date_created")
    )
    return [(model, int(pk), time) for model, pk, time in saved[:limit]]

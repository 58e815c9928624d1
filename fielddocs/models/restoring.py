"""Puts a remembered state back into the handbook."""

from typing import Any

from django.core import serializers
from django.core.exceptions import ValidationError
from django.db import IntegrityError, connection, models, transaction
from django.utils.translation import gettext as _
from reversion.models import Version

from .fields import FieldVersion
from .history import UNITS


@transaction.atomic
def restore(saved: Version) -> list[models.Model]:
    """A deleted row brings back what was deleted with it; those other rows are returned."""
    rows = [_row_of(version) for version in saved.revision.version_set.all()]
    chosen = _row_of(saved)
    others = [row for row in rows if type(row) in UNITS and row != chosen]
    companions = [] if _is_stored(chosen) else [row for row in others if not _is_stored(row)]
    try:
        for unit in (chosen, *companions):
            _put_back(unit, rows)
        connection.check_constraints(table_names=list({row._meta.db_table for row in rows}))
    except IntegrityError:
        raise ValidationError(_("Another entry has its name now, or one that it needs has been deleted.")) from None
    return companions


def _put_back(unit: models.Model, rows: list[models.Model]) -> None:
    if isinstance(unit, FieldVersion):
        _fit_in(unit)
    unit.save_base(raw=True)
    for name in UNITS[type(unit)]:
        parts = getattr(unit, name)
        parts.all().delete()
        own = (row for row in rows if isinstance(row, parts.model) and getattr(row, parts.field.attname) == unit.pk)
        parts.model.objects.bulk_create(own)


def _fit_in(version: FieldVersion) -> None:
    """Other versions may have been written since."""
    siblings = FieldVersion.objects.filter(field=version.field_id)
    if version.is_draft and siblings.filter(is_draft=True).exclude(pk=version.pk).exists():
        raise ValidationError(_("The field has another draft. Publish or delete that first."))
    if stored := siblings.filter(pk=version.pk).first():
        version.number = stored.number
    elif siblings.filter(number=version.number).exists():
        for later in siblings.filter(number__gte=version.number).order_by("-number"):
            siblings.filter(pk=later.pk).update(number=later.number + 1)


def _row_of(version: Version) -> Any:
    return next(serializers.deserialize(version.format, version.serialized_data, ignorenonexistent=True)).object


def _is_stored(row: models.Model) -> bool:
    return type(row)._default_manager.filter(pk=row.pk).exists()

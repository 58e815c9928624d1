"""Notices when two editors change the same thing, and keeps what the second one typed."""

import hashlib
import re
from collections.abc import Iterable
from typing import Any

from django import forms
from django.core import serializers
from django.db import models
from django.http import QueryDict
from django.utils import formats, timezone
from django.utils.html import format_html
from django.utils.translation import gettext as _
from reversion.models import Version

from fielddocs.models.history import UNITS

Parts = dict[str, dict[str, str]]  # by the name of a relation: which of its rows


def fingerprint(row: models.Model, parts: Parts | None = None, fields: Iterable[str] | None = None) -> str:
    """Of what the database holds for the row and its parts, or for those that one form shows."""
    stored = type(row)._default_manager.get(pk=row.pk)
    chosen = {name: {} for name in UNITS[type(row)]} if parts is None else parts
    rows = [part for name, only in chosen.items() for part in getattr(stored, name).filter(**only).order_by("pk")]
    own = serializers.serialize("json", [stored], fields=None if parts is None else [*(fields or ()), "is_draft"])
    return hashlib.sha256((own + serializers.serialize("json", rows)).encode()).hexdigest()


class GuardedForm(forms.ModelForm):
    seen = forms.CharField(widget=forms.HiddenInput, required=False)

    parts: Parts | None = None
    has_conflict = False

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.initial["seen"] = fingerprint(self.instance, self.parts, self.fields) if self.instance.pk else ""

    def clean(self) -> dict[str, Any] | None:
        seen = self.cleaned_data.get("seen")
        if seen and seen != self.initial["seen"]:
            # The editor has now been told, so saving once more is a decision.
            self.data = self.data.copy()  # type: ignore[attr-defined]
            self.data["seen"] = self.initial["seen"]
            self.has_conflict = True
            self.add_error(None, _conflict_message(self.instance))
        return super().clean()

    @property
    def changed_data(self) -> list[str]:
        return [name for name in super().changed_data if name != "seen"]


def _conflict_message(row: models.Model) -> str:
    last = Version.objects.get_for_object(row).select_related("revision__user").first()
    who = last.revision.user.get_username() if last and last.revision.user else _("Someone")
    when = formats.localize(timezone.localtime(last.revision.date_created if last else timezone.now()))
    told = _(
        "%(who)s changed this while you were editing (%(when)s). Your input is below and has not been saved. "
        "Saving again replaces the other change, which stays in the history."
    )
    return format_html(
        '{} <a href="." target="_blank">{}</a>',
        told % {"who": who, "when": when},
        _("Show the saved state in a new tab"),
    )


def keep_vanished_rows(data: QueryDict, prefix: str, stored_ids: set[str]) -> QueryDict:
    """Turn the inline rows that someone else has deleted into new ones. A formset could not save them."""
    counts = [data.get(f"{prefix}-{name}_FORMS", "") for name in ("INITIAL", "TOTAL")]
    if not all(re.fullmatch("[0-9]{1,4}", count) for count in counts):
        return data
    initial, total = map(int, counts)
    kept = [index for index in range(initial) if data.get(f"{prefix}-{index}-id") in stored_ids]
    if len(kept) == initial:
        return data
    order = [*kept, *sorted(set(range(total)) - set(kept))]
    positions = {str(old): new for new, old in enumerate(order)}
    moved = QueryDict(mutable=True)
    for name, values in data.lists():
        if (match := re.fullmatch(rf"{prefix}-([0-9]+)-(.+)", name)) and match[1] in positions:
            is_stale_id = match[2] == "id" and positions[match[1]] >= len(kept)
            name, values = f"{prefix}-{positions[match[1]]}-{match[2]}", [""] if is_stale_id else values
        moved.setlist(name, values)
    moved[f"{prefix}-INITIAL_FORMS"] = str(len(kept))
    return moved

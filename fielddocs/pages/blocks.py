"""Hundreds of fields in groups that a reader can take in: by the first digits of their numbers."""

from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

from fielddocs.models import FieldVersion

# By the first number of each.
_TITLES = {
    "0000": _("Record data and codes"),
    "1000": _("Dates, languages and coded data"),
    "2000": _("Identifiers"),
    "3000": _("Persons, corporate bodies and work titles"),
    "4000": _("Title, edition, publication and extent"),
    "4100": _("Series and multipart works"),
    "4200": _("Notes and relationships"),
    "4500": _("Contained works"),
    "4700": _("Comments on the record"),
    "4800": _("Comments on copies"),
    "5000": _("Subject indexing"),
    "6000": _("Local subject indexing"),
    "7000": _("Copies and holdings"),
}
_UNNUMBERED = _("Fields without a PICA3 number")


class Block(NamedTuple):
    anchor: str
    start: str  # its first possible number; empty for the fields without one
    title: Promise
    versions: list[FieldVersion]


def blocks(versions: Iterable[FieldVersion]) -> list[Block]:
    """`versions` are in the order of their numbers."""
    return [
        Block(f"block-{start or 'ohne'}", start, _TITLES.get(start, _UNNUMBERED), list(group))
        for start, group in groupby(versions, lambda version: _start_of(version.field.pica3))
    ]


def _start_of(number: str) -> str:
    return max((start for start in _TITLES if start <= number), default="")

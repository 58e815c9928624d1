"""What a version says itself.

An old text comes without tables. It borrows a later version's, so that it can judge values, and of
those only the facts that its own text names are shown as its own.
"""

import re
from collections.abc import Iterable
from functools import cached_property

from fielddocs import prose
from fielddocs.models import FieldVersion, IndexKey, Position, RecordTypeRule, Subfield


class Stated:
    def __init__(self, version: FieldVersion) -> None:
        self._version = version
        self.is_partial = version.has_borrowed_tables and not (version.is_current or version.is_draft)

    @property
    def repeatable(self) -> bool | None:
        return self._version.repeatable if not self.is_partial or "wiederholbar" in self._text else None

    @property
    def required(self) -> bool:
        return self._version.required and not self.is_partial

    @property
    def marc21(self) -> str:
        return "" if self.is_partial else self._version.marc21

    @cached_property
    def subfields(self) -> list[Subfield]:
        rows = list(self._version.subfields.all())
        if not self.is_partial:
            return rows
        return [
            Subfield(code=row.code, min_length=row.min_length, max_length=row.max_length)
            for row in rows
            if self.names_length_of(row)
        ]

    @property
    def positions(self) -> Iterable[Position]:
        return () if self.is_partial else self._version.positions.all()

    @property
    def index_keys(self) -> Iterable[IndexKey]:
        return () if self.is_partial else self._version.index_keys.all()

    @cached_property
    def type_rules(self) -> list[RecordTypeRule]:
        rules = list(self._version.type_rules.all())
        if self.is_partial and {rule.pattern for rule in rules}.isdisjoint(re.findall(r"[\w*]{2,}", self._text)):
            return []
        return rules

    @property
    def missing(self) -> list[str]:
        """The facts that the text is silent on, by their names in the API."""
        if not self.is_partial:
            return []
        stated = {"repeatable": self.repeatable is not None, "record_types": bool(self.type_rules)}
        names = ("repeatable", "required", "marc21", "subfields", "positions", "index_keys", "record_types")
        return [name for name in names if not stated.get(name)]

    def names_length_of(self, subfield: Subfield) -> bool:
        length = subfield.max_length
        is_fixed = length is not None and length == subfield.min_length
        return is_fixed and re.search(rf"\b{length}[ -](?:[Ss]tell|Ziffern|Zeichen)", self._text) is not None

    @cached_property
    def _text(self) -> str:
        return "\n".join(prose.to_plain(section.text) for section in self._version.sections.all())

"""Value schemes: one module for each kind of value. A subfield selects one by name."""

from collections.abc import Iterable
from typing import Protocol

from ..context import Context
from ..results import Finding, Part
from ..rulebook import SubfieldRule
from . import (
    country,
    dates,
    depositor,
    identifier,
    idn,
    issue_number,
    language,
    link,
    nd_number,
    standard_numbers,
    text,
    urn,
    year,
    zdb_id,
)
from .likeness import Likeness

__all__ = ["SCHEMES", "Likeness", "Scheme", "is_exported", "unwrap"]


class Scheme(Protocol):
    def check(self, value: str, subfield: SubfieldRule, context: Context) -> list[Finding]:
        """Judge a value that is not empty. An error comes alone."""

    def explain(self, value: str, subfield: SubfieldRule, context: Context) -> list[Part]:
        """Take a value apart, as far as its form allows."""

    def repairs(self, value: str, subfield: SubfieldRule) -> Iterable[str]:
        """What a wrong value may have been meant to be. The caller checks each candidate."""

    def likeness(self, value: str, subfield: SubfieldRule) -> Likeness:
        """How much a value of unknown origin looks like one of this scheme."""

    def pattern(self, subfield: SubfieldRule) -> str | None:
        """An ECMAScript pattern that accepts at least everything that `check` accepts."""


SCHEMES: dict[str, Scheme] = {
    "text": text,
    "idn": idn,
    "nd-number": nd_number,
    "issue-number": issue_number,
    "zdb-id": zdb_id,
    "identifier": identifier,
    "depositor": depositor,
    "isbn": standard_numbers.ISBN,
    "issn": standard_numbers.ISSN,
    "ismn": standard_numbers.ISMN,
    "ean": standard_numbers.EAN,
    "urn": urn,
    "link": link,
    "year": year,
    "date": dates.ISO,
    "date-ymd": dates.YEAR_FIRST,
    "date-dmy": dates.DAY_FIRST,
    "stamp": dates.STAMP,
    "language": language,
    "country": country,
}
_EXPORT_RULES, _UNWRAPPERS = (
    {name: getattr(scheme, optional, None) for name, scheme in SCHEMES.items()}
    for optional in ("is_exported", "unwrap")
)


def is_exported(value: str, subfield: SubfieldRule) -> bool:
    """Whether the value reaches MARC 21. A scheme may keep some back."""
    decide = _EXPORT_RULES.get(subfield.scheme)
    return not decide or bool(decide(value))


def unwrap(value: str, subfield: SubfieldRule) -> str:
    """A typed value without what it was pasted with, such as `PPN` or `ISBN`. A scheme may say how."""
    take_off = _UNWRAPPERS.get(subfield.scheme)
    return str(take_off(value)) if take_off else value

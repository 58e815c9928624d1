"""Which pseudo-issue number a title gets, by the conditions that field 2105 lays down.

>>> from datetime import date
>>> first_listed_year(date(2016, 4, 1)), first_listed_year(date(2016, 3, 31))
(2013, 2012)
"""

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum, StrEnum
from typing import Any, Self

from .checks.rulebook import CodeRule


class Kind(StrEnum):
    MONOGRAPH = "monograph"
    JOURNAL_ISSUE_TITLE = "journal-issue-title"
    THESIS = "thesis"
    MAP = "map"
    CLOSED_LOOSELEAF = "closed-looseleaf"
    JOURNAL = "journal"
    SERIES = "series"
    MULTIPART_PARENT = "multipart-parent"


class Collection(StrEnum):
    NONE = "none"
    REFERENCE = "reference"
    MUSIC_REFERENCE = "music-reference"
    EXILE = "exile"
    BOOK_MUSEUM = "book-museum"
    ARCHIVED_ONLY = "archived-only"


class Rules(StrEnum):
    RDA = "rda"
    RAK = "rak"  # a RAK record of the ZDB that cannot be upgraded


class Reason(Enum):
    """Why, with the number that follows from it and the paragraph of 2105 that it rests on."""

    PARENT = None, "verwendung", "parent"
    RECENT = None, "code-94-p01", "recent"
    NEW_SERIAL = None, "code-95-p01", "new-serial"
    SERIES_LISTED = None, "code-94-p01", "series-listed"
    NOT_IN_USE = None, "codes", "not-in-use"
    REFERENCE = "95,P02", "code-95-p02", "reference"
    EARLY_REFERENCE_JOURNAL = "95,P01", "code-95-p01", "early-reference-journal"
    DISPUTED_REFERENCE_JOURNAL = "95,P02", "code-95-p02", "disputed-reference-journal"
    EARLY_MUSIC_REFERENCE = "01,P01", "code-10-p01", "early-music-reference"
    MUSIC_REFERENCE = "10,P01", "code-10-p01", "music-reference"
    EXILE = "00,P01", "code-00-p01", "exile"
    BOOK_MUSEUM = "04,P01", "code-04-p01", "book-museum"
    ARCHIVED = "94,P01", "code-94-p01", "archived"
    LOOSELEAF = "94,P01", "code-94-p01", "looseleaf"
    OLD = "94,P01", "code-94-p01", "old"
    SERIES_OF_OLD = "94,P01", "code-94-p01", "series-of-old"
    BFB = "95,P01", "code-95-p01", "bfb"
    NOT_LISTED = "95,P01", "code-95-p01", "not-listed"
    RAK = "95,P01", "code-95-p01", "rak"

    def __init__(self, code: str | None, anchor: str, id: str) -> None:
        self.code, self.anchor, self.id = code, anchor, id


@dataclass(frozen=True)
class Case:
    kind: Kind
    date: dt.date
    collection: Collection = Collection.NONE
    year: int | None = None
    rules: Rules | None = None
    bfb: bool = False
    unlisted: bool = False  # a journal that is not to be listed, or not again
    listed_volumes: bool = False  # a series that exists already, or has regularly listed volumes

    @classmethod
    def from_answers(cls, answers: Mapping[str, Any]) -> Self:
        """From validated form data, where the choices are plain text and open questions are empty."""
        choices = {"kind": Kind, "collection": Collection, "rules": Rules}
        given: dict[str, Any] = {
            name: choices[name](value) if name in choices else value for name, value in answers.items() if value
        }
        return cls(**given)


class YearNeeded(Exception):
    """The answer depends on the year of publication."""


_BY_COLLECTION = {
    Collection.REFERENCE: Reason.REFERENCE,
    Collection.MUSIC_REFERENCE: Reason.MUSIC_REFERENCE,
    Collection.EXILE: Reason.EXILE,
    Collection.BOOK_MUSEUM: Reason.BOOK_MUSEUM,
}
# From when the page states a use. The numbers may be older: when one began is in the code table.
USED_SINCE = {Reason.REFERENCE: 2011, Reason.BOOK_MUSEUM: 2005}
REFERENCE_JOURNALS_IN_95_P01 = range(1996, 2013)  # the whole years of "Ende 1995" to 2012
ALTERNATIVES = {Reason.DISPUTED_REFERENCE_JOURNAL: Reason.EARLY_REFERENCE_JOURNAL.code}
SERIALS = (Kind.JOURNAL, Kind.SERIES)
CUT_OFF_KNOWN_FROM = dt.date(2016, 4, 1)


def first_listed_year(day: dt.date) -> int:
    return day.year - (3 if day.month >= 4 else 4)


def advise(case: Case, codes: Mapping[str, CodeRule] | None = None) -> Reason:
    """`codes` is the table of pseudo-issue numbers, whose dates say which were in use on the day."""
    reason, codes = _by_conditions(case), codes or {}
    code = codes.get(reason.code or "")
    if reason is Reason.MUSIC_REFERENCE:
        former = codes.get(Reason.EARLY_MUSIC_REFERENCE.code or "")
        has_begun = code and code.used_from and not code.begins_after(case.date)
        if former and is_in_use(former, case.date) and not has_begun:
            return Reason.EARLY_MUSIC_REFERENCE
    return Reason.NOT_IN_USE if code and not is_in_use(code, case.date) else reason


def is_in_use(code: CodeRule, day: dt.date) -> bool:
    return not (code.begins_after(day) or code.ends_before(day))


def _by_conditions(case: Case) -> Reason:
    if case.kind is Kind.MULTIPART_PARENT:
        return Reason.PARENT
    if case.collection is Collection.REFERENCE and case.kind is Kind.JOURNAL:
        return _for_reference_journal(case.date.year)
    if case.collection in _BY_COLLECTION:
        return _BY_COLLECTION[case.collection]
    if case.kind is Kind.JOURNAL:
        return _for_journal(case)
    if case.kind is Kind.SERIES and case.listed_volumes:
        return Reason.SERIES_LISTED
    if case.collection is Collection.ARCHIVED_ONLY:
        return Reason.ARCHIVED
    if case.kind is Kind.CLOSED_LOOSELEAF:
        return Reason.LOOSELEAF
    if case.kind is Kind.SERIES:
        return _for_series(case)
    return Reason.OLD if _is_old(case) else Reason.RECENT


def _for_reference_journal(year: int) -> Reason:
    if year < REFERENCE_JOURNALS_IN_95_P01[0] - 1:
        return Reason.NOT_IN_USE
    if year < USED_SINCE[Reason.REFERENCE]:
        return Reason.EARLY_REFERENCE_JOURNAL
    return Reason.DISPUTED_REFERENCE_JOURNAL if year in REFERENCE_JOURNALS_IN_95_P01 else Reason.REFERENCE


def _for_journal(case: Case) -> Reason:
    if case.bfb:
        return Reason.BFB
    if case.unlisted or case.collection is Collection.ARCHIVED_ONLY:
        return Reason.NOT_LISTED
    return Reason.RAK if case.rules is Rules.RAK else Reason.NEW_SERIAL


def _for_series(case: Case) -> Reason:
    if case.rules:
        return Reason.RAK if case.rules is Rules.RAK else Reason.NEW_SERIAL
    return Reason.SERIES_OF_OLD if _is_old(case) else Reason.SERIES_LISTED


def _is_old(case: Case) -> bool:
    if case.year is None:
        raise YearNeeded
    return case.year < first_listed_year(case.date)

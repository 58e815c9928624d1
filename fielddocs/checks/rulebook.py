"""The handbook's rules as immutable plain data."""

import datetime as dt
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from fielddocs.pica.notation import Pica3Syntax
from fielddocs.pica.record import TAG, generic_tag, join_tag

from . import record_types

_TAG = re.compile(rf"({TAG})(?:/([0-9]{{1,3}}))?")


class Usage(StrEnum):
    """How a field stands to a record type."""

    REQUIRED = "required"
    ALLOWED = "allowed"
    LEGACY = "legacy"
    FORBIDDEN = "forbidden"


@dataclass(frozen=True)
class CodeRule:
    code: str
    parent: str | None
    meanings: tuple[str, ...]
    source: str = "page"
    legacy: bool = False
    used_until: dt.date | None = None


@dataclass(frozen=True, eq=False)
class CodeList:
    slug: str
    codes: Mapping[str, CodeRule]

    @cached_property
    def parents(self) -> frozenset[str]:
        return frozenset(code.parent for code in self.codes.values() if code.parent)

    def spelt_like(self, text: str) -> list[str]:
        """The codes that differ from the text only in letter case and separators."""
        return self._by_skeleton.get(skeleton(text), [])

    @cached_property
    def _by_skeleton(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for code in self.codes:
            found.setdefault(skeleton(code), []).append(code)
        return found


@dataclass(frozen=True)
class SeriesRule:
    letter: str
    label: str
    label_en: str
    issues_per_year: int
    ended: dt.date | None = None
    former_issues_per_year: int | None = None
    former_issues_until: int | None = None

    def issues_in(self, year: int) -> int:
        if self.former_issues_per_year and year <= (self.former_issues_until or 0):
            return self.former_issues_per_year
        return self.issues_per_year


@dataclass(frozen=True)
class TypeRule:
    pattern: str
    usage: Usage
    used_until: dt.date | None = None
    source: str = "page"


@dataclass(frozen=True, eq=False)
class SubfieldRule:
    code: str
    label: str = ""
    pica3_mark: str = ""
    repeatable: bool | None = None  # None: the handbook does not say
    repetition_disputed: bool = False
    required: bool = False
    legacy: bool = False
    scheme: str = "text"
    pattern: str = ""
    codes: CodeList | None = None
    min_length: int | None = None
    max_length: int | None = None
    marc21: str = ""


@dataclass(frozen=True, eq=False)
class FieldRule:
    """One version of a field."""

    pica3: str
    tag: str
    label: str
    subfields: Mapping[str, SubfieldRule]
    date: dt.date | None = None
    version: str = ""  # the version's name in addresses
    repeatable: bool | None = None
    required: bool = False
    type_rules: tuple[TypeRule, ...] = ()  # most specific first: the first that matches counts
    scope: tuple[str, ...] = ()  # record types that these rules are limited to
    marc21: str = ""
    has_more_subfields: bool = False  # than are described

    @cached_property
    def key(self) -> str:
        return self.pica3 or self.tag

    @cached_property
    def syntax(self) -> Pica3Syntax:
        return Pica3Syntax({code: subfield.pica3_mark for code, subfield in self.subfields.items()})

    @cached_property
    def required_subfields(self) -> tuple[str, ...]:
        return tuple(code for code, subfield in self.subfields.items() if subfield.required)

    @cached_property
    def self_sufficient_subfields(self) -> dict[str, SubfieldRule]:
        """Those that make a faultless field all by themselves."""
        required = set(self.required_subfields)
        return {code: rule for code, rule in self.subfields.items() if required <= {code} and not rule.legacy}

    def tag_for(self, number: str) -> str:
        """The tag that one of the field's PICA3 numbers stands for: 7002 of 7001-7099 is 208@/02."""
        tag, _, occurrences = self.tag.partition("/")
        first, _, last = occurrences.partition("-")
        if not last:
            return self.tag or self.key
        return join_tag(tag, str(min(int(first) + int(number) - int(self.pica3[:4]), int(last))))

    def covers(self, record_type: str | None) -> bool:
        return not self.scope or (record_type is not None and record_types.matches_any(self.scope, record_type))

    def type_rule(self, record_type: str) -> TypeRule | None:
        return next((rule for rule in self.type_rules if record_types.matches(rule.pattern, record_type)), None)

    def usage(self, record_type: str | None) -> Usage:
        rule = self.type_rule(record_type) if record_type else None
        if self.required and (rule is None or rule.usage is Usage.ALLOWED):
            return Usage.REQUIRED
        return rule.usage if rule else Usage.ALLOWED


class Rulebook:
    def __init__(self, histories: Iterable[tuple[FieldRule, ...]], series: Iterable[SeriesRule]) -> None:
        """`histories` holds, for each field, the versions that judge it, newest first."""
        self.histories = tuple(histories)
        self.series: Mapping[str, SeriesRule] = {entry.letter: entry for entry in series}
        self._by_name = {name: history for history in self.histories for name in _ranges(history[0])}
        # A field's own name beats a range that covers it.
        self._by_name |= {
            name: history for history in self.histories for name in (history[0].pica3, history[0].tag) if name
        }

    @property
    def fields(self) -> list[FieldRule]:
        return [history[0] for history in self.histories]

    def by_name(self) -> dict[str, FieldRule]:
        """Current versions by every PICA3 number and PICA+ tag that they cover."""
        return {name: history[0] for name, history in self._by_name.items()}

    def find(self, name: str, as_of: dt.date | None = None) -> FieldRule | None:
        """The version in force on a day: for days before all known versions, the oldest."""
        history = self._by_name.get(name) or self._by_name.get(_canonical(name))
        if not history:
            return None
        if as_of is None:
            return history[0]
        return next((rule for rule in history if rule.date is None or rule.date <= as_of), history[-1])


def skeleton(text: str) -> str:
    return re.sub(r"[\W_]+", "", text).casefold()


def _canonical(name: str) -> str:
    name = name.strip().upper()
    match = _TAG.fullmatch(name)
    return generic_tag(join_tag(match[1], match[2])) if match else name


def _ranges(field: FieldRule) -> Iterator[str]:
    first, _, last = field.pica3.partition("-")
    if last:
        yield from (f"{number:04}" for number in range(int(first), int(last) + 1))
    tag, _, occurrences = field.tag.partition("/")
    if occurrences and occurrences[0].isdigit():
        first, _, last = occurrences.partition("-")
        yield from (generic_tag(join_tag(tag, str(n))) for n in range(int(first), int(last or first) + 1))

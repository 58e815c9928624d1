"""What the handbook lays down for a field, as immutable plain data."""

import datetime as dt
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property

from fielddocs.pica.marks import Mark
from fielddocs.pica.notation import Pica3Syntax
from fielddocs.pica.record import COUNTER_CODE, EXPANSION_CODE, TAG, Subfields, generic_tag, join_tag

from . import families, record_types
from .families import Member

_TAG = re.compile(rf"({TAG})(?:/([0-9]{{1,3}}))?(?:[ /]?\$X([0-9]{{1,2}}(?:-[0-9]{{1,2}})?))?")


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
    source: str = "editors"
    legacy: bool = False
    used_until: dt.date | None = None
    used_from: dt.date | None = None

    def begins_after(self, day: dt.date) -> bool:
        return self.used_from is not None and day < self.used_from

    def ends_before(self, day: dt.date) -> bool:
        """A code of legacy data without a known end is out of use on any day."""
        return day > self.used_until if self.used_until else self.legacy


@dataclass(frozen=True, eq=False)
class CodeList:
    slug: str
    codes: Mapping[str, CodeRule]
    unlisted: str = "error"  # the level of a code that it lacks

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
    source: str = "editors"  # of the letter and its end; names and counts are the editors'

    def issues_in(self, year: int) -> int:
        if self.former_issues_per_year and year <= (self.former_issues_until or 0):
            return self.former_issues_per_year
        return self.issues_per_year


@dataclass(frozen=True)
class TypeRule:
    pattern: str
    usage: Usage
    used_until: dt.date | None = None
    source: str = "editors"


@dataclass(frozen=True, eq=False)
class PositionRule:
    """Some characters of a value that are a code of their own. Counted from 1."""

    start: int
    end: int
    label: str
    codes: CodeList | None = None
    pattern: str = ""
    is_required: bool = False
    holds_flags: bool = False  # several codes, one after the other

    @property
    def span(self) -> str:
        return str(self.start) if self.start == self.end else f"{self.start}–{self.end}"

    def of(self, value: str) -> str:
        return value[self.start - 1 : self.end]

    def codes_in(self, value: str) -> list[str]:
        piece = self.of(value)
        size = len(next(iter(self.codes.codes), " ")) if self.holds_flags and self.codes else len(piece) or 1
        return [piece[at : at + size] for at in range(0, len(piece), size)]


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
    positions: tuple[PositionRule, ...] = ()
    is_flag: bool = False  # it has no value
    wrong_values_in: str = ""  # the field for numbers that are printed wrongly
    only_in: tuple[str, ...] = ()  # the numbers of a family that have it
    separator: str = ""
    runs_on: bool = False
    after_link: bool = False
    stored_before: str = ""
    pattern_level: str = "error"
    pattern_message: str = ""
    pattern_message_en: str = ""
    may_be_empty: bool = False  # as far as its pattern allows

    @cached_property
    def mark(self) -> Mark:
        return Mark(
            self.code,
            self.pica3_mark,
            separator=self.separator,
            repeatable=self.repeatable,
            runs_on=self.runs_on,
            is_link=self.scheme == "link" or (self.code == "9" and self.pica3_mark == "!...!"),
            after_link=self.after_link,
            stored_before=self.stored_before,
        )

    @property
    def is_prose(self) -> bool:
        return self.scheme == "text" and not (self.codes or self.positions or self.pattern or self.is_flag)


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
    lenient: bool = False  # its sources are old or unsure, so only what is certain is an error
    system_written: bool = False
    counter: str = ""
    further_members: str = ""
    former_pica3: str = ""

    @cached_property
    def key(self) -> str:
        return self.pica3 or families.counted_name(self.tag, self.counter)

    @cached_property
    def syntax(self) -> Pica3Syntax:
        return self.syntax_for(self.members[0].number)

    def syntax_for(self, number: str) -> Pica3Syntax:
        member = self.member(number)
        if member not in self._syntaxes:
            marks = {
                row.code: replace(row.mark, is_prose=self.lenient and row.is_prose)
                for row in self.subfields.values()
                if not row.only_in or families.is_among(member.number, row.only_in)
            }
            self._syntaxes[member] = Pica3Syntax(marks, is_open=self.lenient, counter=member.counter)
        return self._syntaxes[member]

    @cached_property
    def _syntaxes(self) -> dict[Member, Pica3Syntax]:
        return {}

    @cached_property
    def members(self) -> tuple[Member, ...]:
        return families.members(self.pica3, self.tag, self.counter, self.further_members)

    @cached_property
    def former_numbers(self) -> dict[str, Member]:
        return dict(zip(filter(None, families.spread(self.former_pica3)), self.members, strict=False))

    def member(self, name: str) -> Member:
        """The one of the family that has this number or tag; failing that, the first."""
        return self._members_by_name.get(name) or self._members_by_name.get(canonical(name)) or self.members[0]

    @cached_property
    def _members_by_name(self) -> dict[str, Member]:
        names = {name: member for member in reversed(self.members) for name in (*member[:2], member.name) if name}
        return self.former_numbers | names

    def member_of(self, tag: str, subfields: Subfields) -> Member:
        return self.member(families.counted_name(tag[:4], counter_of(subfields)) if self.counter else tag)

    def expansion(self, subfields: Subfields) -> frozenset[int]:
        """The positions of the subfields that the system has copied from a linked record."""
        if not self._link_codes:
            return frozenset()
        positions: list[int] = []
        end = len(subfields)
        for link in reversed([index for index, (code, _) in enumerate(subfields) if code in self._link_codes]):
            if end > link + 1 and subfields[link + 1][0] == EXPANSION_CODE:
                end = link + 2
            while end > link + 1 and (own := self.subfields.get(subfields[end - 1][0])) and own.after_link:
                end -= 1
            positions += range(link + 1, end)
            end = link
        return frozenset(positions)

    def own_subfields(self, subfields: Subfields) -> Subfields:
        """Without the expansions of links."""
        if not (copied := self.expansion(subfields)):
            return subfields
        return tuple([subfield for position, subfield in enumerate(subfields) if position not in copied])

    @cached_property
    def _link_codes(self) -> frozenset[str]:
        return frozenset(code for code, subfield in self.subfields.items() if subfield.mark.is_link)

    @cached_property
    def required_subfields(self) -> tuple[str, ...]:
        return tuple(code for code, subfield in self.subfields.items() if subfield.required)

    @cached_property
    def self_sufficient_subfields(self) -> dict[str, SubfieldRule]:
        """Those that make a faultless field all by themselves. Only here for programs that were written against it."""
        required = set(self.required_subfields)
        return {code: rule for code, rule in self.subfields.items() if required <= {code} and not rule.legacy}

    def tag_for(self, number: str) -> str:
        """The tag that one of the field's PICA3 numbers stands for: 7002 of 7001-7099 is 208@/02."""
        return self.member(number).tag or self.key

    def covers(self, record_type: str | None) -> bool:
        return not self.scope or (record_type is not None and record_types.matches_any(self.scope, record_type))

    def type_rule(self, record_type: str) -> TypeRule | None:
        return next((rule for rule in self.type_rules if record_types.matches(rule.pattern, record_type)), None)

    def usage(self, record_type: str | None) -> Usage:
        rule = self.type_rule(record_type) if record_type else None
        if self.required and (rule is None or rule.usage is Usage.ALLOWED):
            return Usage.REQUIRED
        return rule.usage if rule else Usage.ALLOWED


def skeleton(text: str) -> str:
    return re.sub(r"[\W_]+", "", text).casefold()


def canonical(name: str) -> str:
    name = name.strip().upper()
    if match := _TAG.fullmatch(name):
        return families.counted_name(generic_tag(join_tag(match[1], match[2])), match[3] or "")
    return f"7{name[1:]}" if re.fullmatch("E0[0-9]{2}", name) else name


def counter_of(subfields: Subfields) -> str:
    return next((value[:3] for code, value in reversed(subfields) if code == COUNTER_CODE), "")

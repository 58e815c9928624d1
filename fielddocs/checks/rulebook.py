"""The handbook's rules as immutable plain data."""

import datetime as dt
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property
from itertools import pairwise

from fielddocs.pica.marks import Mark
from fielddocs.pica.notation import Pica3Syntax
from fielddocs.pica.record import COUNTER_CODE, EXPANSION_CODE, TAG, Field, Subfields, generic_tag, join_tag

from . import families, record_types
from .catalogues import CatalogueMark
from .expressions import BadExpression, Expression, parse
from .families import Member
from .former_rules import FORMER_RULES
from .record_rules import RecordRule, RuleText
from .rules import Rule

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
        return self._members_by_name.get(name) or self._members_by_name.get(_canonical(name)) or self.members[0]

    @cached_property
    def _members_by_name(self) -> dict[str, Member]:
        names = {name: member for member in reversed(self.members) for name in (*member[:2], member.name) if name}
        return self.former_numbers | names

    def member_of(self, tag: str, subfields: Subfields) -> Member:
        return self.member(families.counted_name(tag[:4], _counter_of(subfields)) if self.counter else tag)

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


class Rulebook:
    def __init__(
        self,
        histories: Iterable[tuple[FieldRule, ...]],
        series: Iterable[SeriesRule],
        *,
        is_complete: bool = False,
        foreign_marks: Iterable[CatalogueMark] = (),
        rules: Iterable[RuleText] | None = None,
    ) -> None:
        """`histories` holds, for each field, the versions that judge it, newest first.

        `is_complete` says that they are the whole format, so that a field which they lack is worth a finding.
        `rules` are those across fields; by default the ones that export format 1 had built in.
        """
        self.histories = tuple(histories)
        self.series: Mapping[str, SeriesRule] = {entry.letter: entry for entry in series}
        self.is_complete, self.foreign_marks = is_complete, tuple(foreign_marks)
        self._rule_texts = tuple((RuleText(**entry) for entry in FORMER_RULES) if rules is None else rules)
        self._counted = frozenset(field.tag for field in self.fields if field.counter)
        self._rules_about: dict[str, list[RecordRule]] = {}
        self._rules_for_values: dict[object, list[RecordRule]] = {}
        self._by_name: dict[str, tuple[FieldRule, ...]] = {}
        # A field's own name beats a range that covers it, and that beats a number of former times.
        for names_of in (_own_names, _covered_names, lambda field: field.former_numbers):
            for history in self.histories:
                for name in filter(None, names_of(history[0])):
                    self._by_name.setdefault(name, history)

    @property
    def fields(self) -> list[FieldRule]:
        return [history[0] for history in self.histories]

    @cached_property
    def record_rules(self) -> list[RecordRule]:
        """Without those that name a field which the handbook lacks."""
        rules = []
        for text in self._rule_texts:
            with suppress(BadExpression):
                if not text.field or self.find(text.field):
                    rules.append(RecordRule(text, self.parse(text.expression, ignore_case=text.ignore_case)))
        return rules

    @cached_property
    def rules_by_id(self) -> dict[str, Rule | RecordRule]:
        """All that a finding can name."""
        moved = {entry["slug"] for entry in FORMER_RULES}
        built_in: dict[str, Rule | RecordRule] = {rule.id: rule for rule in Rule if rule.id not in moved}
        return built_in | {rule.id: rule for rule in self.record_rules}

    def rules_about(self, field: FieldRule) -> list[RecordRule]:
        if field.key not in self._rules_about:
            tags = {member.tag or member.number for member in field.members}
            self._rules_about[field.key] = [
                rule
                for rule in self.record_rules
                if self.history_of(field)[0] is self.find(rule.text.field) or any(map(rule.mentions, tags))
            ]
        return self._rules_about[field.key]

    def rules_for_a_value(self, rule: FieldRule, field: Field, *, is_whole: bool, has_type: bool) -> list[RecordRule]:
        """Those that can judge the field without the rest of its record."""
        key = rule, field[0], is_whole, has_type
        if rule.counter or (rules := self._rules_for_values.get(key)) is None:
            is_sole = rule.repeatable is False and field[0].startswith("0")
            rules = self._rules_for_values[key] = [
                own
                for own in self.rules_about(rule)
                if own.can_judge_alone(field, is_whole=is_whole, is_sole=is_sole, has_type=has_type)
            ]
        return rules

    def parse(self, expression: str, *, ignore_case: bool = False) -> Expression:
        def member_of(number: str) -> Member | None:
            return field.member(number) if (field := self.find(number)) else None

        return parse(expression, member_of, ignore_case=ignore_case)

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
        for rule, older in pairwise(history):
            # All that is known of an undated version is that it came after the one before it.
            if rule.date <= as_of if rule.date else not older.date or older.date < as_of:
                return rule
        return history[-1]

    def history_of(self, field: FieldRule) -> tuple[FieldRule, ...]:
        return self._by_name.get(field.key, (field,))

    def name_of(self, tag: str, subfields: Subfields) -> str:
        """The name under which the handbook would describe a stored field."""
        name = generic_tag(tag)
        if name not in self._counted:
            return name
        counted = families.counted_name(name, _counter_of(subfields))
        return name if counted not in self._by_name and not self._by_name[name][0].counter else counted


def skeleton(text: str) -> str:
    return re.sub(r"[\W_]+", "", text).casefold()


def _canonical(name: str) -> str:
    name = name.strip().upper()
    if match := _TAG.fullmatch(name):
        return families.counted_name(generic_tag(join_tag(match[1], match[2])), match[3] or "")
    return f"7{name[1:]}" if re.fullmatch("E0[0-9]{2}", name) else name


def _counter_of(subfields: Subfields) -> str:
    return next((value[:3] for code, value in reversed(subfields) if code == COUNTER_CODE), "")


def _own_names(field: FieldRule) -> Iterable[str]:
    return field.key, "" if field.counter else field.tag


def _covered_names(field: FieldRule) -> Iterable[str]:
    return (name for member in field.members for name in (member.number, generic_tag(member.tag), member.name))

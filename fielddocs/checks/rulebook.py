"""All of the handbook's rules, found by name and date."""

import datetime as dt
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cached_property
from itertools import pairwise

from fielddocs.pica.record import Field, Subfields, generic_tag

from . import families
from .catalogues import CatalogueMark
from .definitions import (
    CodeList,
    CodeRule,
    FieldRule,
    PositionRule,
    SeriesRule,
    SubfieldRule,
    TypeRule,
    Usage,
    canonical,
    counter_of,
    skeleton,
)
from .expressions import BadExpression, Expression, parse
from .families import Member
from .former_rules import FORMER_RULES
from .record_rules import RecordRule, RuleText
from .rules import Rule

__all__ = [
    "CodeList",
    "CodeRule",
    "FieldRule",
    "PositionRule",
    "Rulebook",
    "SeriesRule",
    "SubfieldRule",
    "TypeRule",
    "Usage",
    "skeleton",
]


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
        history = self._by_name.get(name) or self._by_name.get(canonical(name))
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
        counted = families.counted_name(name, counter_of(subfields))
        return name if counted not in self._by_name and not self._by_name[name][0].counter else counted


def _own_names(field: FieldRule) -> Iterable[str]:
    return field.key, "" if field.counter else field.tag


def _covered_names(field: FieldRule) -> Iterable[str]:
    return (name for member in field.members for name in (member.number, generic_tag(member.tag), member.name))

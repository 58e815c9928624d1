"""Sifts normalized PICA+."""

from enum import IntFlag
from itertools import zip_longest
from typing import NamedTuple

import numpy as np

from fielddocs.checks import across_fields, record_types
from fielddocs.checks.expressions import Expression
from fielddocs.checks.expressions.nodes import ANY, OnFields, OnSubfields, Tags, Test
from fielddocs.checks.records import RecordChecker
from fielddocs.checks.rules import Rule
from fielddocs.checks.structure import may_stand_once
from fielddocs.checks.summary import Summary
from fielddocs.pica.record import ISSUE_NUMBER_TAG, TYPE_TAG

from .layout import NON_ASCII, Array, Layout, Memo, random_words
from .matching import Matcher
from .shapes import Shapes
from .values import Values

_MOST_TYPES, _MOST_NAMES = 512, 4096
_LARGEST_RECORD = 200_000  # bytes: too few to break any limit


class Standing(IntFlag):
    """Of a field in a record type. 0 until it is known."""

    CHECKED = 1
    UNCHECKED = 2
    OBJECTED = 4
    ONCE = 8  # a second one is a finding
    REQUIRED = 16


class Sifted(NamedTuple):
    ends: list[int]  # of each record. What follows the last is doubtful
    doubtful: list[int]  # the numbers of those that the plain checker must see


class Sieve:
    def __init__(self, checker: RecordChecker) -> None:
        self.checker = checker
        rulebook = checker.context.rulebook
        marks = () if checker.reporting.any_catalogue else rulebook.foreign_marks
        self._suspicions: list[Expression] = [
            *(rule.expression for rule in checker.record_rules),
            *(_has(mark.tag, mark.code, mark.value) for mark in marks),
            rulebook.parse(across_fields.thesis_suspects(also_old=checker.reporting.wants(Rule.OLD_THESIS_WITHOUT_H))),
        ]
        self._values, self._factors = Values(checker.context, checker.reporting), random_words(3)
        self._forget()

    def _forget(self) -> None:
        self._shapes, self._type_numbers, self._types = Shapes(self.checker, self._values), Memo(), [""]
        self._standings = np.zeros((_MOST_TYPES, _MOST_NAMES), np.uint8)

    def sift(self, data: bytes, record_end: bytes, summary: Summary, *, is_continued: bool = False) -> Sifted:
        """Counts in `summary` the fields of the faultless records, but not the records: they must be numbered."""
        whole = data[: data.rfind(b"\x1e" + record_end) + 2]
        if len(whole) < 2 or not (layout := Layout(whole, record_end)).is_utf8:
            return Sifted([], [])
        if self._shapes.is_full or len(self._types) >= _MOST_TYPES or len(self._shapes.names) >= _MOST_NAMES:
            self._forget()
        (tags, names, is_fine, is_twin, _), slots = self._shapes.of(layout)
        matcher = Matcher(layout, tags, list(self._shapes.tags))
        types = self._types_of(layout, matcher)

        is_unread = (types == 0) | (np.diff(layout.record_end, prepend=0) > _LARGEST_RECORD)
        is_unread[layout.record[(names == 0) | (names >= _MOST_NAMES)]] = True
        is_title = ~is_unread & ~np.array(list(map(record_types.is_authority, self._types)))[types]
        if where := self.checker.reporting.where:
            is_title = matcher.records(where, is_title)

        standings = self._standings_of(
            types[layout.record] * is_title[layout.record], np.minimum(names, _MOST_NAMES - 1)
        )
        is_doubtful = self._break_structure(layout, types, names, standings, is_twin)
        is_doubtful[layout.record[is_fine == 0]] = True
        is_doubtful[layout.records_of(self._values.doubtful(layout, slots))] = True
        is_doubtful[self._with_equal_values(layout, matcher.fields(Tags(ISSUE_NUMBER_TAG, range(1))))] = True
        for expression in self._suspicions:
            is_doubtful |= matcher.records(expression, is_title & ~is_doubtful)
        is_doubtful = is_unread | (is_title & is_doubtful)
        # What cannot be read here may be holdings that belong to the record before.
        is_doubtful |= np.append(is_unread[1:], is_continued or len(whole) < len(data))

        summary.skipped += int((~is_title & ~is_doubtful).sum())
        self._count(names, standings * ~is_doubtful[layout.record], summary)
        return Sifted(layout.record_end.tolist(), np.flatnonzero(is_doubtful).tolist())

    def _types_of(self, layout: Layout, matcher: Matcher) -> Array:
        """0 unless the record has just one, plainly written."""
        fields = matcher.fields(Tags(TYPE_TAG, range(1)))
        is_alone = np.bincount(layout.record[fields], minlength=layout.count) == 1
        subfields = layout.first_subfield[fields[(layout.size[fields] == 1) & is_alone[layout.record[fields]]]]
        lengths = layout.length[subfields]
        subfields = subfields[(layout.code[subfields] == ord("0")) & (lengths > 0) & (lengths <= 8)]

        def learn(new: Array) -> list[int]:
            first = len(self._types)
            self._types += layout.texts(subfields[new])
            return [number * (number < _MOST_TYPES) for number in range(first, len(self._types))]

        types = np.zeros(layout.count, np.int64)
        types[layout.records_of(subfields)] = self._type_numbers.look_up(layout.value_words(subfields), learn)
        return types

    def _standings_of(self, types: Array, names: Array) -> Array:
        """For each field. Type 0 stands for the records that are not judged here."""
        table, cells = self._standings.ravel(), types * _MOST_NAMES + names
        standings: Array = table.take(cells)
        if new := list(set(cells[(standings == 0) & (types > 0)].tolist())):
            known = list(self._shapes.names)
            table[new] = [self._standing(self._types[cell // _MOST_NAMES], known[cell % _MOST_NAMES]) for cell in new]
            standings = table[cells]
        return standings

    def _standing(self, record_type: str, name: str) -> Standing:
        checker, rules = self.checker, self.checker.type_rules(record_type)
        if not (rule := rules.rule_for(name)):
            is_reported = checker.context.rulebook.is_complete and checker.reporting.wants(Rule.FIELD_UNDESCRIBED)
            return Standing.OBJECTED if is_reported else Standing.UNCHECKED
        if rules.objection(rule) or (rule in rules.required and len(rule.members) > 1):
            return Standing.OBJECTED
        if rule in rules.required:  # counted, so a second one must not stand in for another
            return Standing.CHECKED | Standing.REQUIRED | Standing.ONCE
        return Standing.CHECKED | Standing.ONCE if may_stand_once(rule) else Standing.CHECKED

    def _break_structure(self, layout: Layout, types: Array, names: Array, standings: Array, is_twin: Array) -> Array:
        required = np.zeros(len(self._types), np.int64)
        for number in set(types.tolist()) - {0}:
            required[number] = len(self.checker.type_rules(self._types[number]).required)
        is_required = standings & Standing.REQUIRED.value > 0
        breaks: Array = (
            np.bincount(layout.record[np.flatnonzero(is_required)], minlength=layout.count) != required[types]
        )
        breaks[layout.record[standings & Standing.OBJECTED.value > 0]] = True
        counts = np.flatnonzero((standings & Standing.ONCE.value > 0) & (is_twin == 0))
        keys = np.sort(layout.record[counts] * _MOST_NAMES + names[counts], kind="stable")
        breaks[keys[1:][keys[1:] == keys[:-1]] // _MOST_NAMES] = True
        return breaks

    def _with_equal_values(self, layout: Layout, fields: Array) -> Array:
        """The records that may have one value twice in these fields."""
        subfields, _ = layout.subfields_of(fields)
        records = layout.records_of(subfields)
        subfields = subfields[np.bincount(records)[records] > 1]
        records, first = layout.records_of(subfields), layout.value_words(subfields)
        second = layout.words(layout.indicator[subfields] + 10, layout.length[subfields] - 8)
        keys = np.stack([records.astype(np.uint64), first, second], axis=1) @ self._factors
        _, kinds, counts = np.unique(keys, return_inverse=True, return_counts=True)
        suspects: Array = records[(counts[kinds] > 1) | ((first | second) & NON_ASCII > 0)]
        return suspects

    def _count(self, names: Array, standings: Array, summary: Summary) -> None:
        known = list(self._shapes.names)
        counts = np.bincount(names * 4 + (standings & (Standing.CHECKED | Standing.UNCHECKED).value)).tolist()
        for name, checked, unchecked in zip_longest(known, counts[1::4], counts[2::4]):
            if (checked or unchecked) and self.checker.reporting.wants_field(key := self.checker.key_of(name)):
                if checked:
                    summary.tags[key] += checked
                if unchecked:
                    summary.unchecked[name] += unchecked


def _has(tag: str, code: str, value: str) -> Expression:
    return OnFields(Tags(tag, range(1)), OnSubfields(code, Test("=", (value,)) if value else None, ANY), ANY)

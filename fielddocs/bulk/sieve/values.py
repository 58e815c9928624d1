"""Proves values right: check digits by arithmetic on arrays, codes and dates by one plain check for each."""

import re
from collections.abc import Callable
from enum import IntEnum
from functools import partial

import numpy as np

from fielddocs.checks.fields import check_subfields
from fielddocs.checks.records import RecordChecker
from fielddocs.checks.rulebook import FieldRule, SubfieldRule
from fielddocs.checks.schemes.idn import TEN_CHARACTERS_SINCE

from .layout import Array, Layout, Memo, random_words


class Kind(IntEnum):
    CODE = 0  # the same few come again and again, so their verdicts are remembered
    STAMP = 1  # so are those on its date, whoever made it
    DELIVERY = 2  # and those on its issue, whatever the running number
    IDENTIFIER = 3  # these and the following are never remembered
    IDN = 4
    LINK = 5
    ISBN = 6
    EAN = 7


_KINDS = {
    **dict.fromkeys(["text", "year", "date-ymd", "date-dmy", "language", "country"], Kind.CODE),
    **dict.fromkeys(["issue-number", "nd-number"], Kind.DELIVERY),
    **{kind.name.lower(): kind for kind in (Kind.STAMP, Kind.IDN, Kind.LINK, Kind.ISBN, Kind.EAN)},
}


class Values:
    """A slot is a subfield of a field. Slot 0 takes any text."""

    def __init__(self, checker: RecordChecker) -> None:
        self._checker, self._memo = checker, Memo()
        self._numbers: dict[tuple[FieldRule, str], int] = {}
        self._kinds = [Kind.CODE]
        self._factors = random_words(1 << 16)

    def slot(self, rule: FieldRule, subfield: SubfieldRule) -> int:
        if subfield.is_prose and not (subfield.min_length or subfield.max_length):
            return 0
        if (rule, subfield.code) not in self._numbers:
            self._numbers[rule, subfield.code] = len(self._kinds)
            self._kinds.append(self._kind_of(subfield))
        return self._numbers[rule, subfield.code]

    def _kind_of(self, subfield: SubfieldRule) -> Kind:
        kind = _KINDS.get(subfield.scheme, Kind.IDENTIFIER)
        lists_entries = subfield.codes and any(re.search(",[0-9]{4}$", code) for code in subfield.codes.codes)
        is_special = subfield.pattern or (kind is Kind.DELIVERY and lists_entries)
        return Kind.IDENTIFIER if is_special or self._checker.context.day < TEN_CHARACTERS_SINCE else kind

    def doubtful(self, layout: Layout, slots: Array) -> Array:
        """The subfields whose values give a finding. `slots` has one for each subfield."""
        self._memo = Memo() if self._memo.is_full else self._memo
        subfields = np.flatnonzero(slots)
        slots, rules = slots[subfields], {number: key for key, number in self._numbers.items()}
        kinds = np.array(self._kinds, np.int8)[slots]

        def check(indices: Array) -> list[bool]:
            pairs = list(zip(slots[indices].tolist(), layout.texts(subfields[indices]), strict=True))
            verdicts = {pair: self._is_fine(*rules[pair[0]], pair[1]) for pair in set(pairs)}
            return [verdicts[pair] for pair in pairs]

        is_fine = np.zeros(len(subfields), bool)
        for kind, passes in _CHECK_DIGITS.items():
            indices = np.flatnonzero(kinds == kind)
            is_fine[indices] = passes(layout, subfields[indices])
        words, has_word, is_cut = _telling_parts(layout, subfields, kinds)
        known = np.flatnonzero(has_word)
        factors = self._factors[slots[known].astype(np.int64) * 2 + is_cut[known]]
        keys = (words[known] ^ (words[known] >> np.uint64(32))) * self._factors[0] + factors
        is_fine[known] = self._memo.look_up(keys, lambda new: check(known[new]))
        rest = np.flatnonzero(~is_fine & ~has_word)
        is_fine[rest] = check(rest)
        doubtful: Array = subfields[~is_fine]
        return doubtful

    def _is_fine(self, rule: FieldRule, code: str, value: str) -> bool:
        found = check_subfields(rule, ((code, value),), self._checker.context, whole=False)
        return not any(self._checker.reporting.wants(finding.rule) for finding, _, _ in found)


def _telling_parts(layout: Layout, subfields: Array, kinds: Array) -> tuple[Array, Array, Array]:
    """The eight bytes that decide a value's verdict, whether it has such, and whether they are only a part of it."""
    starts, lengths = layout.indicator[subfields] + 2, layout.length[subfields]
    words, is_cut = layout.words(starts, lengths), np.zeros(len(subfields), bool)
    stamps = np.flatnonzero((kinds == Kind.STAMP) & (lengths == len("1140:28-02-03")))
    stamps = stamps[_are_digits(layout, starts[stamps]) & (layout.bytes[starts[stamps] + 4] == ord(":"))]
    words[stamps] = layout.words(starts[stamps] + 5, 8)
    entries = np.flatnonzero((kinds == Kind.DELIVERY) & (lengths == len("86,H03,0955")))
    entries = entries[_are_digits(layout, starts[entries] + 7) & (layout.bytes[starts[entries] + 6] == ord(","))]
    words[entries] = layout.words(starts[entries], 6)
    is_cut[stamps] = is_cut[entries] = True
    return words, is_cut | ((kinds < Kind.IDENTIFIER) & (lengths <= 8)), is_cut


def _are_digits(layout: Layout, starts: Array) -> Array:
    """The four bytes from each start."""
    are_digits: Array = np.logical_and.reduce([layout.bytes[starts + at] - np.uint8(ord("0")) < 10 for at in range(4)])
    return are_digits


def _weigh(
    layout: Layout, subfields: Array, width: int, tens: bytes, hyphens: bool
) -> tuple[Array, Array, Array, Array]:
    """Of each value: how many digits it has (0 if anything else too), its sums modulo 11 and 10, and its start."""
    rows, lengths = layout.matrix(subfields, width), layout.length[subfields]
    count, running, by_eleven, odd, even = np.zeros((5, len(rows)), np.int16)
    is_clean = lengths <= width
    for place, column in enumerate(np.ascontiguousarray(rows.T)):
        is_last, digit = lengths == place + 1, column - np.uint8(ord("0"))
        is_ten = is_last & (count <= 9) & ((column == tens[0]) | (column == tens[-1])) if place >= 8 else False
        is_digit = (digit < 10) | is_ten
        is_clean &= is_digit | (column == 0) | ((column == ord("-")) & ~is_last if hyphens and place else False)
        value = np.where(is_ten, 10, digit) * is_digit
        running += value
        by_eleven += running * is_digit
        count += is_digit
        odd, even = np.where(is_digit, even + value, odd), np.where(is_digit, odd, even)
    return count * is_clean, by_eleven % 11, (odd + 3 * even) % 10, rows[:, :3]


def _are_idns(layout: Layout, subfields: Array, tens: bytes = b"X") -> Array:
    count, by_eleven, _, _ = _weigh(layout, subfields, 10, tens, hyphens=False)
    are_right: Array = (count >= 9) & (by_eleven == 0)
    return are_right


def _are_isbns(layout: Layout, subfields: Array) -> Array:
    count, by_eleven, by_ten, start = _weigh(layout, subfields, 17, b"Xx", hyphens=True)
    is_book = (start == np.frombuffer(b"978", np.uint8)).all(axis=1) | (start == np.frombuffer(b"979", np.uint8)).all(
        axis=1
    )
    are_right: Array = ((count == 10) & (by_eleven == 0)) | ((count == 13) & (by_ten == 0) & is_book)
    return are_right


def _are_eans(layout: Layout, subfields: Array) -> Array:
    count, _, by_ten, _ = _weigh(layout, subfields, 13, b"X", hyphens=False)
    are_right: Array = (count == 13) & (by_ten == 0)
    return are_right


_CHECK_DIGITS: dict[Kind, Callable[[Layout, Array], Array]] = {
    Kind.IDN: _are_idns,
    Kind.LINK: partial(_are_idns, tens=b"Xx"),
    Kind.ISBN: _are_isbns,
    Kind.EAN: _are_eans,
}

"""Proves values right: dates and check digits by arithmetic on arrays, codes by one plain check for each."""

import re
from collections.abc import Callable
from enum import IntEnum
from functools import partial

import numpy as np

from fielddocs.checks.context import Context
from fielddocs.checks.fields import check_subfields
from fielddocs.checks.rulebook import FieldRule, SubfieldRule
from fielddocs.checks.schemes.idn import TEN_CHARACTERS_SINCE
from fielddocs.checks.summary import Reporting

from . import arithmetic
from .layout import Array, Layout, Memo, mixed, random_words


class Kind(IntEnum):
    CODE = 0  # the same few come again and again, so their verdicts are remembered
    DELIVERY = 1  # so are those on its issue, whatever the running number
    IDENTIFIER = 2  # these and the following are never remembered
    STAMP = 3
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

    def __init__(self, context: Context, reporting: Reporting) -> None:
        self._context, self._reporting, self._memo = context, reporting, Memo()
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
        return Kind.IDENTIFIER if is_special or self._context.day < TEN_CHARACTERS_SINCE else kind

    def doubtful(self, layout: Layout, slots: Array) -> Array:
        """The subfields whose values give a finding. `slots` has one for each subfield."""
        self._memo = Memo() if self._memo.is_full else self._memo
        subfields = np.flatnonzero(slots != 0)
        slots, rules = slots[subfields], {number: key for key, number in self._numbers.items()}
        kinds = np.array(self._kinds, np.int8).take(slots)

        def check(indices: Array) -> list[bool]:
            pairs = list(zip(slots[indices].tolist(), layout.texts(subfields[indices]), strict=True))
            verdicts = {pair: self._is_fine(*rules[pair[0]], pair[1]) for pair in set(pairs)}
            return [verdicts[pair] for pair in pairs]

        is_fine = np.zeros(len(subfields), bool)
        for kind, passes in _PROOFS.items():
            indices = np.flatnonzero(kinds == kind)
            is_fine[indices] = passes(layout, subfields[indices])
        repeating = np.flatnonzero(kinds < Kind.IDENTIFIER)
        words, has_word, is_cut = _telling_parts(layout, subfields[repeating], kinds[repeating])
        factors = self._factors[slots[repeating].astype(np.int64) * 2 + is_cut]
        keys, known = mixed(words) * self._factors[0] + factors, repeating[has_word]
        is_fine[known] = self._memo.look_up(keys[has_word], lambda new: check(known[new]))
        is_open = ~is_fine
        is_open[known] = False
        rest = np.flatnonzero(is_open)
        is_fine[rest] = check(rest)
        doubtful: Array = subfields[~is_fine]
        return doubtful

    def _is_fine(self, rule: FieldRule, code: str, value: str) -> bool:
        found = check_subfields(rule, ((code, value),), self._context, whole=False)
        return not any(self._reporting.wants(finding.rule) for finding, _, _ in found)


def _telling_parts(layout: Layout, subfields: Array, kinds: Array) -> tuple[Array, Array, Array]:
    """The eight bytes that decide a value's verdict, whether it has such, and whether they are only a part of it."""
    starts, lengths = layout.indicator[subfields] + 2, layout.length[subfields]
    words, is_cut = layout.words(starts, lengths), np.zeros(len(subfields), bool)
    entries = np.flatnonzero((kinds == Kind.DELIVERY) & (lengths == len("86,H03,0955")))
    entries = entries[_are_digits(layout, starts[entries] + 7) & (layout.bytes[starts[entries] + 6] == ord(","))]
    words[entries] = layout.words(starts[entries], 6)
    is_cut[entries] = True
    return words, is_cut | (lengths <= 8), is_cut


def _are_digits(layout: Layout, starts: Array) -> Array:
    """The four bytes from each start."""
    are_digits: Array = (layout.rows(starts, 4) - np.uint8(ord("0")) < 10).view("<u4").ravel() == 0x01010101
    return are_digits


_PROOFS: dict[Kind, Callable[[Layout, Array], Array]] = {
    Kind.STAMP: arithmetic.are_stamps,
    Kind.IDN: arithmetic.are_idns,
    Kind.LINK: partial(arithmetic.are_idns, tens=b"Xx"),
    Kind.ISBN: arithmetic.are_isbns,
    Kind.EAN: arithmetic.are_eans,
}

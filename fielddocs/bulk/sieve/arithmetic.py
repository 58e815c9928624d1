"""Proves dates and check digits right, a whole array at once. The plain check decides all that is not proved."""

import numpy as np

from .layout import Array, Layout

_STAMP = np.frombuffer(b"0000:00-00-00", np.uint8)[:, None]
_DAYS = np.array([0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31, 0], np.uint8)
_BOOK_PREFIXES = np.array([int.from_bytes(prefix, "little") for prefix in (b"978", b"979")], np.uint64)


def are_stamps(layout: Layout, subfields: Array) -> Array:
    """Such as 1140:28-02-03. A leap day is left to the plain check."""
    columns = layout.rows(layout.indicator[subfields] + 2, len(_STAMP)).T.copy()
    values = columns - _STAMP
    has_form = (values <= np.where(ord("0") == _STAMP, 9, 0)).all(axis=0) & (layout.length[subfields] == len(_STAMP))
    day, month, year = (values[place] * 10 + values[place + 1] for place in (5, 8, 11))
    is_never = (day == 99) & (month == 99) & (year == 99)
    are_right: Array = has_form & (is_never | ((day > 0) & (day <= _DAYS.take(month, mode="clip"))))
    return are_right


def _digits(layout: Layout, subfields: Array, width: int, tens: bytes) -> tuple[Array, Array]:
    """A column for each value, with its last character on top: what each is worth, and whether it is a digit."""
    lengths = layout.length[subfields]
    starts = layout.indicator[subfields] + 2 + lengths - width
    columns = layout.rows(np.maximum(starts, 0), width).T[::-1].copy()
    values = columns - np.uint8(ord("0"))
    is_inside = (np.arange(width)[:, None] < lengths) & (starts >= 0) & (lengths <= width)
    is_digit, is_ten = values < 10, (columns[0] == tens[0]) | (columns[0] == tens[-1])
    is_digit[0] |= is_ten
    values[0, is_ten] = 10
    is_digit &= is_inside
    values *= is_digit
    return values.astype(np.int16), is_digit


def are_idns(layout: Layout, subfields: Array, tens: bytes = b"X") -> Array:
    values, is_digit = _digits(layout, subfields, 10, tens)
    count, total = is_digit.sum(axis=0), (values * np.arange(1, 11, dtype=np.int16)[:, None]).sum(axis=0)
    are_right: Array = (count >= 9) & (count == layout.length[subfields]) & (total % 11 == 0)
    return are_right


def are_eans(layout: Layout, subfields: Array) -> Array:
    values, is_digit = _digits(layout, subfields, 13, b"X")
    total = values[::2].sum(axis=0) + 3 * values[1::2].sum(axis=0)
    are_right: Array = is_digit.all(axis=0) & (values[0] < 10) & (total % 10 == 0)
    return are_right


def are_isbns(layout: Layout, subfields: Array) -> Array:
    values, is_digit = _digits(layout, subfields, 17, b"Xx")
    starts, lengths = layout.indicator[subfields] + 2, layout.length[subfields]
    ranks = np.cumsum(is_digit, axis=0, dtype=np.int16)
    rows = layout.rows(starts, 17).T
    hyphens = ((rows[1:] == ord("-")) & (np.arange(2, 18)[:, None] < lengths)).sum(axis=0)
    count, prefix = ranks[-1] * (ranks[-1] + hyphens == lengths), layout.words(starts, 3)
    is_book = (prefix[:, None] == _BOOK_PREFIXES).any(axis=1) & (values[0] < 10)
    by_eleven, by_ten = (values * ranks).sum(axis=0) % 11, (values * (3 - 2 * (ranks & 1))).sum(axis=0) % 10
    are_right: Array = ((count == 10) & (by_eleven == 0)) | ((count == 13) & (by_ten == 0) & is_book)
    return are_right

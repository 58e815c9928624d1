"""Where the records, fields and subfields of some normalized PICA+ lie, as arrays."""

import secrets
import unicodedata
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

WIDEST = 24  # so many bytes may be read from any position
NON_ASCII = np.uint64(0x8080808080808080)
_FIELD_END = 0x1E
_MASKS = np.array([(1 << 8 * length) - 1 for length in range(9)], np.uint64)
_MOST_REMEMBERED = 100_000
_TABLE_BITS = 19


def random_words(count: int) -> Array:
    """Odd factors for hashing. They are new in each process, so no file can be made to collide."""
    return np.frombuffer(secrets.token_bytes(8 * count), np.uint64) | np.uint64(1)


def mixed(words: Array) -> Array:
    """Multiplying alone would let differences in the last bytes cancel out."""
    folded: Array = words ^ (words >> np.uint64(32))
    return folded


class Layout:
    """Takes any bytes. Every control character inside a field counts as the start of a subfield."""

    def __init__(self, data: bytes, record_end: bytes) -> None:
        self.data = data
        self._padded = data + bytes(WIDEST + 8)
        self.bytes = np.frombuffer(self._padded, np.uint8)
        controls = np.flatnonzero(self.bytes[: len(data)] < 0x20)
        is_field_end = self.bytes.take(controls) == _FIELD_END
        field_ends = np.flatnonzero(is_field_end)  # as indices of `controls`

        # Of each field:
        self.field_end = controls[field_ends]
        closes_record = self.bytes[1:].take(self.field_end) == record_end[0]
        self.field_start = np.append(0, (self.field_end + 1 + closes_record)[:-1])
        first_control = np.append(0, (field_ends + 1 + closes_record)[:-1])
        self.head_length = controls[first_control] - self.field_start
        self.size = field_ends - first_control
        self.first_subfield = np.cumsum(self.size) - self.size
        # Of each record:
        last_fields = np.flatnonzero(closes_record)
        self.record_end = self.field_end[last_fields] + 2
        self.count = len(last_fields)
        self.record = np.repeat(np.arange(self.count), np.diff(last_fields, prepend=-1))  # of each field
        # Of each subfield:
        is_inner = ~is_field_end
        is_inner[field_ends[last_fields] + 1] = False
        inner = np.flatnonzero(is_inner)
        self.indicator = controls[inner]
        self.length = controls[1:][inner] - self.indicator - 2  # of its value
        self.code = self.bytes[1:].take(self.indicator)
        self.field = np.repeat(np.arange(len(self.size)), self.size)

    @property
    def is_utf8(self) -> bool:
        """Only the words with a byte beyond ASCII are decoded, each run with the word that ends it."""
        words = np.frombuffer(self._padded, np.uint64, len(self._padded) // 8)
        is_chosen = words & NON_ASCII != 0
        is_chosen[1:] |= is_chosen[:-1].copy()
        try:
            words.take(np.flatnonzero(is_chosen)).tobytes().decode()
        except UnicodeDecodeError:
            return False
        return True

    def rows(self, starts: Array, width: int) -> Array:
        """A row of so many bytes from each start."""
        windows = np.ndarray(len(self.data) + 8, f"V{width}", self._padded, strides=1)
        rows: Array = windows[starts].view(np.uint8).reshape(-1, width)
        return rows

    def words(self, starts: Array, lengths: Array | int) -> Array:
        """Up to eight bytes from each start, as one number."""
        words: Array = self.rows(starts, 8).view("<u8").ravel() & _MASKS.take(lengths, mode="clip")
        return words

    def value_words(self, subfields: Array) -> Array:
        return self.words(self.indicator[subfields] + 2, self.length[subfields])

    def subfields_of(self, fields: Array) -> tuple[Array, Array]:
        """Their subfields, and for each the index in `fields` of its field."""
        sizes = self.size[fields]
        owners = np.repeat(np.arange(len(fields)), sizes)
        return np.arange(len(owners)) + (self.first_subfield[fields] - np.cumsum(sizes) + sizes)[owners], owners

    def texts(self, subfields: Array) -> list[str]:
        starts = self.indicator[subfields] + 2
        spans = zip(starts.tolist(), (starts + self.length[subfields]).tolist(), strict=True)
        return [unicodedata.normalize("NFC", self.data[start:end].decode(errors="replace")) for start, end in spans]

    def records_of(self, subfields: Array) -> Array:
        records: Array = self.record[self.field[subfields]]
        return records


class Memo:
    """A dictionary of numbers that is asked for a whole array of keys at once."""

    def __init__(self) -> None:
        self._known: dict[int, int] = {}
        # In front of it stands a table with one entry for each hash. At first, none is at its key's place.
        self._keys, self._values = np.zeros(1 << _TABLE_BITS, np.uint64), np.zeros(1 << _TABLE_BITS, np.int32)
        self._keys[0] = 1

    @property
    def is_full(self) -> bool:
        return len(self._known) > _MOST_REMEMBERED

    def look_up(self, keys: Array, learn: Callable[[Array], list[int] | list[bool]]) -> Array:
        """`learn` is given the index of one key of each new kind."""
        places = _place_of(keys)
        values: Array = self._values.take(places)
        if len(missed := np.flatnonzero(self._keys.take(places) != keys)):
            distinct, firsts, kinds = np.unique(keys[missed], return_index=True, return_inverse=True)
            numbers, firsts = distinct.tolist(), missed[firsts]
            if new := [index for index, key in enumerate(numbers) if key not in self._known]:
                self._known.update(zip(distinct[new].tolist(), learn(firsts[new]), strict=True))
            found = np.array([self._known[key] for key in numbers], np.int32)
            values[missed] = found[kinds]
            free, winners = np.unique(places[firsts], return_index=True)
            self._keys[free], self._values[free] = distinct[winners], found[winners]
        return values


def _place_of(keys: Array) -> Array:
    places: Array = (keys * np.uint64(0x9E3779B97F4A7C15) >> np.uint64(64 - _TABLE_BITS)).view(np.int64)
    return places

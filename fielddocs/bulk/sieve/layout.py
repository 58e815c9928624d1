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
_MOST_REMEMBERED = 200_000


def random_words(count: int) -> Array:
    """Odd factors for hashing. They are new in each process, so no file can be made to collide."""
    return np.frombuffer(secrets.token_bytes(8 * count), np.uint64) | np.uint64(1)


class Layout:
    """Takes any bytes. Every control character inside a field counts as the start of a subfield."""

    def __init__(self, data: bytes, record_end: bytes) -> None:
        self.data = data
        padded = data + bytes(WIDEST + 8)
        self.bytes = np.frombuffer(padded, np.uint8)
        self._words = np.ndarray(len(data) + WIDEST, "<u8", padded, strides=1)
        controls = np.flatnonzero(self.bytes[: len(data)] < 0x20)
        is_field_end = self.bytes[controls] == _FIELD_END
        field_ends = np.flatnonzero(is_field_end)  # as indices of `controls`
        closes_record = self.bytes[controls[field_ends] + 1] == record_end[0]
        is_inner = ~is_field_end
        is_inner[field_ends[closes_record] + 1] = False
        inner = np.flatnonzero(is_inner)

        # Of each field:
        self.field_end = controls[field_ends]
        self.field_start = np.append(0, (self.field_end + 1 + closes_record)[:-1])
        first_control = np.append(0, (field_ends + 1 + closes_record)[:-1])
        self.head_length = controls[first_control] - self.field_start
        self.size = field_ends - first_control
        self.first_subfield = np.cumsum(self.size) - self.size
        self.record = np.cumsum(closes_record) - closes_record
        # Of each subfield:
        self.indicator = controls[inner]
        self.length = controls[inner + 1] - self.indicator - 2  # of its value
        self.code = self.bytes[self.indicator + 1]
        self.field = np.repeat(np.arange(len(self.size)), self.size)
        # Of each record:
        self.record_end = self.field_end[closes_record] + 2
        self.first_field = np.append(0, np.flatnonzero(closes_record)[:-1] + 1)
        self.count = len(self.record_end)

    def words(self, starts: Array, lengths: Array | int) -> Array:
        """Up to eight bytes from each start, as one number."""
        words: Array = self._words[starts] & _MASKS[np.clip(lengths, 0, 8)]
        return words

    def value_words(self, subfields: Array) -> Array:
        return self.words(self.indicator[subfields] + 2, self.length[subfields])

    def matrix(self, subfields: Array, width: int) -> Array:
        """A row of bytes for each value, with zeros after its end."""
        starts, lengths = self.indicator[subfields] + 2, self.length[subfields]
        columns = [self.words(starts + offset, lengths - offset) for offset in range(0, width, 8)]
        return np.stack(columns, axis=1).astype("<u8").view(np.uint8)[:, :width]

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
        self._keys, self._values = np.zeros(0, np.uint64), np.zeros(0, np.int64)

    @property
    def is_full(self) -> bool:
        return len(self._keys) > _MOST_REMEMBERED

    def look_up(self, keys: Array, learn: Callable[[Array], list[int] | list[bool]]) -> Array:
        """`learn` is given the index of one key of each new kind."""
        places = np.searchsorted(self._keys, keys)
        unknown = (
            np.flatnonzero(np.append(self._keys, np.uint64(0))[places] != keys)
            if len(self._keys)
            else np.arange(len(keys))
        )
        if len(unknown):
            new_keys, firsts = np.unique(keys[unknown], return_index=True)
            at = np.searchsorted(self._keys, new_keys)
            self._values = np.insert(self._values, at, learn(unknown[firsts]))
            self._keys = np.insert(self._keys, at, new_keys)
            places += np.searchsorted(new_keys, keys)
        values: Array = self._values[places]
        return values

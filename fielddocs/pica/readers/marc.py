"""MARC 21, as far as it carries what the handbook describes: the IDN in 001 and the numbers in 015."""

import re
import warnings
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from .. import fields, limits
from ..chunks import Chunk
from ..errors import Unreadable
from ..record import IDN_TAG, ISSUE_NUMBER_TAG, ND_NUMBER_TAG, Flaw, Origin, Record
from ..selection import Selection

TAGS = ("001", "003", "015")

_NOT_TITLES = "zuvxywq"  # leader 06: authority, holdings, classification, community information
_ND_NUMBER = re.compile(r"[0-9]{2},N")
_PADDING = b" \t\r\n\x1a"


class MarcField(NamedTuple):
    tag: str
    subfields: Sequence[tuple[str, str]]  # a control field has one, without a code
    line: int


def last_boundary(data: bytes) -> int:
    return data.rfind(b"\x1d") + 1


def read(chunk: Chunk, selection: Selection) -> Iterator[Record]:
    """ISO 2709. Records are cut here, since pymarc's own reader stops at a line break between two."""
    *closed, rest = chunk.data.split(b"\x1d")
    if data := rest.strip(_PADDING):
        if not data[:5].isdigit() or len(data) + 1 < int(data[:5]):
            raise Unreadable("truncated")
        closed.append(rest)
    line = chunk.line
    for padded in closed:
        limits.check_size(len(padded))
        if data := padded.lstrip(_PADDING):
            yield _read_record(data, line + padded.count(b"\n", 0, len(padded) - len(data)))
        line += padded.count(b"\n")


def _read_record(data: bytes, line: int) -> Record:
    import pymarc  # a check of PICA need not wait for it

    try:
        # The directory counts bytes: after a change of length it points at the wrong text.
        if int(data[:5]) != len(data) + 1:
            raise pymarc.RecordLengthInvalid
        with warnings.catch_warnings(action="ignore"):
            parsed = pymarc.Record(data + b"\x1d", to_unicode=False)
    except (pymarc.PymarcException, ValueError, IndexError):
        record = Record(line, [], [], Origin.FOREIGN_MARC)
        fields.add_damage(record, Flaw.STRUCTURE, fields.decode(data[:24]), line)
        return record
    return to_record(str(parsed.leader), [_decode(field, line) for field in parsed.get_fields(*TAGS)], line)


def _decode(field: Any, line: int) -> MarcField:
    raw = [("", field.data)] if field.control_field else field.subfields
    return MarcField(field.tag, [(code, fields.decode(value)) for code, value in raw], line)


def to_record(leader: str, marc_fields: list[MarcField], line: int) -> Record:
    owners = {value.strip() for field in marc_fields if field.tag == "003" for _, value in field.subfields}
    origin = Origin.MARC if owners <= {"DE-101"} else Origin.FOREIGN_MARC
    record = Record(line, [], [], origin, is_title=(leader[6:7] or "a") not in _NOT_TITLES)
    for field in marc_fields:
        for tag, value in _values(field, origin):
            if flaw := fields.text_flaw(value):
                fields.add_damage(record, flaw, f"{field.tag} {value}", field.line, tag)
            else:
                fields.add_field(record, tag, [("0", value)], field.line)
    return record


def _values(field: MarcField, origin: Origin) -> list[tuple[str, str]]:
    if field.tag == "001" and origin is Origin.MARC:
        return [(IDN_TAG, value) for _, value in field.subfields]
    if field.tag == "015" and all(value == "dnb" for code, value in field.subfields if code == "2"):
        numbers = [value for code, value in field.subfields if code in ("a", "z")]
        return [(ND_NUMBER_TAG if _ND_NUMBER.match(number) else ISSUE_NUMBER_TAG, number) for number in numbers]
    return []

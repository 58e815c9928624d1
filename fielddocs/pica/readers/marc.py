"""MARC 21, as far as it carries what the handbook describes: IDNs, ZDB-IDs and the numbers in 015."""

import re
import warnings
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from .. import fields, limits
from ..chunks import Chunk
from ..errors import Unreadable
from ..record import IDN_TAG, ISSUE_NUMBER_TAG, ND_NUMBER_TAG, ZDB_ID_TAG, Flaw, Origin, Record, Reference
from ..selection import Selection

TAGS = ("001", "003", "015", "016", "035")

_NOT_TITLES = "zuvxywq"  # leader 06: authority, holdings, classification, community information
_ND_NUMBER = re.compile(r"[0-9]{2},N")
_PADDING = b" \t\r\n\x1a\0\xef\xbb\xbf"  # with the bytes of a byte order mark
_LEADER_LENGTH, _ENTRY_LENGTH = 24, 12
_DIRECTORY = re.compile(rb"(?:[0-9A-Za-z]{3}[0-9]{9})+")
_TAG_BY_OWNER = {"DE-101": IDN_TAG, "DE-600": ZDB_ID_TAG}
_SYSTEM_NUMBER = re.compile(r"\((DE-101|DE-600)\)(.*)|\(DE-599\)(DNB|ZDB)(.*)", re.DOTALL)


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
        with warnings.catch_warnings(action="ignore"):
            parsed = pymarc.Record(_with_true_leader(data), to_unicode=False)
    except (pymarc.PymarcException, ValueError, IndexError):
        record = Record(line, [], [], Origin.FOREIGN_MARC)
        fields.add_damage(record, Flaw.STRUCTURE, fields.decode(data[:24]), line)
        return record
    return to_record(str(parsed.leader), [_decode(field, line) for field in parsed.get_fields(*TAGS)], line)


def _with_true_leader(data: bytes) -> bytes:
    """Many programs leave its lengths blank or wrong. The directory's must be right, or it points at the wrong text."""
    head, _, body = data.partition(b"\x1e")
    leader_length = _LEADER_LENGTH - -len(head) % _ENTRY_LENGTH  # blanks at its start were taken for padding
    leader, directory = head[:leader_length].rjust(_LEADER_LENGTH), head[leader_length:]
    lengths = (int(directory[at + 3 : at + 7]) for at in range(0, len(directory), _ENTRY_LENGTH))
    if not _DIRECTORY.fullmatch(directory) or sum(lengths) != len(body):
        raise ValueError
    kind, base = re.sub(rb"[^ -~]", b" ", leader[5:10]).lower(), _LEADER_LENGTH + len(directory) + 1
    return b"%05d%b22%05d   4500%b\x1e%b\x1d" % (min(base + len(body) + 1, 99999), kind, base, directory, body)


def _decode(field: Any, line: int) -> MarcField:
    raw = [("", field.data)] if field.control_field else field.subfields
    return MarcField(field.tag, [(code, fields.decode(value)) for code, value in raw], line)


def to_record(leader: str, marc_fields: list[MarcField], line: int) -> Record:
    owners = {value.strip() for field in marc_fields if field.tag == "003" for _, value in field.subfields}
    origin = Origin.MARC if owners == {"DE-101"} else Origin.FOREIGN_MARC
    record = Record(line, [], [], origin, is_title=(leader[6:7] or "a") not in _NOT_TITLES)
    for field in marc_fields:
        for tag, value in _values(field, origin):
            if flaw := fields.text_flaw(value):
                fields.add_damage(record, flaw, f"{field.tag} {value}", field.line, tag)
            else:
                fields.add_field(record, tag, [("0", value)], field.line)
        if field.tag == "001" and not owners and field.subfields and not fields.text_flaw(field.subfields[0][1]):
            record.control_number = field.subfields[0][1]
    # The same number in 001, 016 and 035 is one fault, if it is one.
    first_lines = {number: field.line for field in reversed(marc_fields) for number in _references(field)}
    own = IDN_TAG, record.first(IDN_TAG, "0")
    record.references = tuple(Reference(*number, at) for number, at in reversed(first_lines.items()) if number != own)
    return record


def _values(field: MarcField, origin: Origin) -> list[tuple[str, str]]:
    if field.tag == "001" and origin is Origin.MARC:
        return [(IDN_TAG, value) for _, value in field.subfields]
    if field.tag == "015" and all(value == "dnb" for code, value in field.subfields if code == "2"):
        numbers = [value for code, value in field.subfields if code in ("a", "z")]
        return [(ND_NUMBER_TAG if _ND_NUMBER.match(number) else ISSUE_NUMBER_TAG, number) for number in numbers]
    return []


def _references(field: MarcField) -> Iterator[tuple[str, str]]:
    """Only $a: $z holds numbers that are cancelled or wrong."""
    for code, value in field.subfields if field.tag in ("016", "035") else ():
        if code != "a" or fields.text_flaw(value):
            continue
        if field.tag == "016":
            yield from (
                (_TAG_BY_OWNER[owner], value) for c, owner in field.subfields if c == "2" and owner in _TAG_BY_OWNER
            )
        elif match := _SYSTEM_NUMBER.fullmatch(value):
            yield (
                IDN_TAG if (match[1] or match[3]) in ("DE-101", "DNB") else ZDB_ID_TAG,
                (match[2] or match[4] or "").strip(),
            )

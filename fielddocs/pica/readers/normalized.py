"""Normalized and binary PICA+: 0x1F starts a subfield, 0x1E ends a field, a line feed or 0x1D a record.

Dumps of millions come in this form. So the syntax of a whole chunk is checked by one regular
expression, and only the selected fields are decoded. A damaged record takes the slow, common path.
"""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

import re2

from .. import fields, limits
from ..chunks import Chunk
from ..errors import Unreadable
from ..record import OCCURRENCE, SUBFIELD_CODE, TAG, Damage, Field, Flaw, Record, Subfields, generic_tag, join_tag
from ..selection import Selection

LINE_FEED, GROUP_SEPARATOR = b"\n", b"\x1d"

# RE2 matches UTF-8, so bytes that are not UTF-8 fail here too.
_VALUE = r"[^\n\x1d-\x1f\x{d800}-\x{dfff}]*"
_FIELDS = rf"(?:{TAG}(?:/{OCCURRENCE})? (?:\x1f{SUBFIELD_CODE}{_VALUE})+\x1e)+"
_SOUND_RECORD = re2.compile(_FIELDS.encode())
_SOUND_CHUNK = {end: re2.compile(b"(?:%b%b)*" % (_FIELDS.encode(), end)) for end in (LINE_FEED, GROUP_SEPARATOR)}
_LEADER = re.compile(rf"(?!{TAG})[ -~]{{0,100}}\x1e(?={TAG})".encode())
_FIELD = re.compile(b"[^\x1e]+")
_PADDING = b" \t\n\x1a"  # 0x1A: how DOS ends a file
_LONGEST_REMEMBERED = 60


def last_boundary(end: bytes, data: bytes) -> int:
    return data.rfind(end) + 1


def read(end: bytes, chunk: Chunk, selection: Selection) -> Iterator[Record]:
    *closed, rest = chunk.data.split(end)
    is_sound = not rest and _SOUND_CHUNK[end].fullmatch(chunk.data)
    line, lines_per_record = chunk.line, end.count(b"\n")
    for data in closed:
        if is_sound:
            yield _read_sound(data, line, selection)
        else:
            if data.strip(_PADDING):
                yield _read_any(data, line, selection)
            line += data.count(b"\n")
        line += lines_per_record
    if rest.strip(_PADDING):
        yield _read_unclosed(rest, line, selection, is_alone=chunk.is_first and not closed)


def _read_sound(data: bytes, line: int, selection: Selection) -> Record:
    found = selection.normalized_fields.findall(b"\x1e" + data)
    if len(data) > limits.MOST_PIECES:
        limits.check_size(len(data))
        limits.check_pieces(sum(field.count(b"\x1f") for field in found))
    selected = []
    for field in found:
        tag, generic, subfields = _decode_short(field) if len(field) < _LONGEST_REMEMBERED else _decode(field)
        if generic in selection.tags:
            selected.append(Field(tag, subfields, line))
    return Record(line, selected, [])


def _decode(field: bytes) -> tuple[str, str, Subfields]:
    head, *pieces = field.decode().split("\x1f")
    subfields = tuple([(piece[0], unicodedata.normalize("NFC", piece[1:])) for piece in pieces])
    tag = head[:4] if len(head) == 5 else join_tag(head[:4], head[5:-1])
    return tag, generic_tag(tag), subfields


_decode_short = lru_cache(maxsize=1024)(_decode)  # record types, codes and issue numbers recur


def _read_any(data: bytes, line: int, selection: Selection) -> Record:
    limits.check_size(len(data))
    start = len(data) - len(data.lstrip(_PADDING))
    line += data.count(b"\n", 0, start)
    leader = _LEADER.match(data, start)
    data = data[leader.end() if leader else start :]
    if _SOUND_RECORD.fullmatch(data):
        return _read_sound(data, line, selection)
    record = Record(line, [], [])
    for match in _FIELD.finditer(data):
        if match[0].strip(_PADDING):
            fields.add_text(record, fields.decode(match[0].lstrip(b"\n")), "\x1f", line, selection)
    if not data.strip(b"\x1e"):
        fields.add_damage(record, Flaw.STRUCTURE, "", line)
    return record


def _read_unclosed(data: bytes, line: int, selection: Selection, *, is_alone: bool) -> Record:
    """A last terminator may be missing. If both are, a file was cut off, but a lone record was pasted."""
    is_whole = data.rstrip(_PADDING).endswith(b"\x1e") or data.endswith(b"\n")
    if not is_whole and not is_alone:
        raise Unreadable("truncated")
    record = _read_any(data.rstrip(b"\n"), line, selection)
    if not is_whole and not record.damage:
        record.damage.append(Damage(Flaw.UNTERMINATED, "", record.line))
    return record

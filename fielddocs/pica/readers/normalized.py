"""Normalized and binary PICA+: 0x1F starts a subfield, 0x1E ends a field, a line feed or 0x1D a record.

Dumps of millions come in this form. So the syntax of a whole chunk is checked by one regular
expression. A damaged record takes the slow, common path.
"""

import re
import unicodedata
from collections.abc import Iterator

import re2

from .. import fields, limits
from ..blocks import BLOCK_SIZE
from ..chunks import Chunk
from ..errors import Unreadable
from ..record import OCCURRENCE, SUBFIELD_CODE, TAG, Damage, Field, Flaw, Record, join_tag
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
_LARGEST_QUICK_CHUNK = 3 * BLOCK_SIZE  # more means a huge record, whose pieces must be counted


def last_boundary(end: bytes, data: bytes) -> int:
    return data.rfind(end) + 1


def read(end: bytes, chunk: Chunk, selection: Selection) -> Iterator[Record]:
    if len(chunk.data) <= _LARGEST_QUICK_CHUNK and _SOUND_CHUNK[end].fullmatch(chunk.data):
        return _read_sound(chunk.data, end, chunk.line, selection)
    return _read_carefully(end, chunk, selection)


def _read_sound(data: bytes, end: bytes, line: int, selection: Selection) -> Iterator[Record]:
    for text in data.decode().split(end.decode())[:-1]:
        decoded = [_decode(field, selection.composed) for field in text.split("\x1e")[:-1]]
        yield Record(line, decoded if selection.tags is None else [f for f in decoded if selection.wants(f[0])], [])
        line += end.count(b"\n")


def _decode(text: str, composed: bool) -> Field:
    head, *pieces = text.split("\x1f")
    if composed and not text.isascii():
        subfields = [(piece[0], unicodedata.normalize("NFC", piece[1:])) for piece in pieces]
    else:
        subfields = [(piece[0], piece[1:]) for piece in pieces]
    return head[:4] if len(head) == 5 else join_tag(head[:4], head[5:-1]), tuple(subfields), 0


def _read_carefully(end: bytes, chunk: Chunk, selection: Selection) -> Iterator[Record]:
    *closed, rest = chunk.data.split(end)
    line = chunk.line
    for data in closed:
        if data.strip(_PADDING):
            yield _read_any(data, line, selection)
        line += data.count(b"\n") + end.count(b"\n")
    if rest.strip(_PADDING):
        yield _read_unclosed(rest, line, selection, is_alone=chunk.is_first and not closed)


def _read_any(data: bytes, line: int, selection: Selection) -> Record:
    limits.check_size(len(data))
    start = len(data) - len(data.lstrip(_PADDING))
    line += data.count(b"\n", 0, start)
    leader = _LEADER.match(data, start)
    data = data[leader.end() if leader else start :]
    if len(data) <= _LARGEST_QUICK_CHUNK and _SOUND_RECORD.fullmatch(data):
        return next(_read_sound(data + LINE_FEED, LINE_FEED, line, selection))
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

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
    find_fields, lines_per_record = selection.normalized_fields.findall, end.count(b"\n")
    # Latin-1 costs no more than a copy; the few values that are not ASCII are decoded properly later.
    for text in data.decode("latin-1").split(end.decode())[:-1]:
        selected = [
            _decode(tag, rest) if rest else (tag, ((code, value),), 0)
            for tag, code, value, rest in find_fields("\x1e" + text)
        ]
        yield Record(line, selected, [])
        line += lines_per_record


def _decode_any(tag: str, rest: str) -> Field:
    occurrence, *pieces = rest.encode("latin-1").decode().split("\x1f")
    subfields = tuple([(piece[0], unicodedata.normalize("NFC", piece[1:])) for piece in pieces])
    return join_tag(tag, occurrence[1:-1]), subfields, 0


_decode_short = lru_cache(maxsize=512)(_decode_any)  # lists of codes recur


def _decode(tag: str, rest: str) -> Field:
    return _decode_short(tag, rest) if len(rest) < 60 else _decode_any(tag, rest)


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

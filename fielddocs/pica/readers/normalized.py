"""Normalized and binary PICA+: 0x1F starts a subfield, 0x1E ends a field, a line feed or 0x1D a record."""

import re
from collections.abc import Iterator

from .. import fields, limits
from ..chunks import Chunk
from ..errors import Unreadable
from ..record import TAG, Damage, Flaw, Record
from ..selection import Selection

LINE_FEED, GROUP_SEPARATOR = b"\n", b"\x1d"

_LEADER = re.compile(rf"(?!{TAG})[ -~]{{0,100}}\x1e(?={TAG})".encode())
_FIELD = re.compile(b"[^\x1e]+")
_PADDING = b" \t\n\x1a"  # 0x1A: how DOS ends a file


def last_boundary(end: bytes, data: bytes) -> int:
    return data.rfind(end) + 1


def read(end: bytes, chunk: Chunk, selection: Selection) -> Iterator[Record]:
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

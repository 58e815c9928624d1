"""PICA plain: a field a line, `$` before each subfield, an empty line between records."""

import io
import re
from collections.abc import Iterator

from .. import fields, limits
from ..chunks import Chunk
from ..notation import BLANKS, join_plain
from ..record import Record
from ..selection import Selection

_UP_TO_LAST_GAP = re.compile(rb".*\n[ \t]*\n", re.DOTALL)
_SPACED_CODE = re.compile(r" \$([0-9A-Za-z])(?: (?!\$[0-9A-Za-z](?: |$))|(?= )|$)")


def last_boundary(data: bytes) -> int:
    match = _UP_TO_LAST_GAP.match(data)
    return match.end() if match else 0


def lines(chunk: Chunk) -> Iterator[tuple[int, str, int]]:
    """Each line's number, its text without indentation, and its size."""
    for number, line in enumerate(io.BytesIO(chunk.data), chunk.line):
        yield number, fields.decode(line).removesuffix("\n").lstrip(BLANKS + "\x1a"), len(line)


def read(chunk: Chunk, selection: Selection, *, is_spaced: bool = False) -> Iterator[Record]:
    record, size = None, 0
    for number, text, length in lines(chunk):
        if not text:
            if record:
                yield record
            record, size = None, 0
            continue
        record = record or Record(number, [], [])
        limits.check_size(size := size + length)
        fields.add_text(record, _without_spaces(text) if is_spaced else text, "$ƒ", number, selection)
    if record:
        yield record


def _without_spaces(text: str) -> str:
    """
    >>> _without_spaces("021A $a 5 US$ $h x $6")
    '021A $a5 US$$$hx$6'
    """
    head, *pieces = _SPACED_CODE.split(text)
    values = (value.replace("$$", "$") for value in pieces[1::2])
    return f"{head} {join_plain(tuple(zip(pieces[::2], values, strict=True)))}" if pieces else text

"""The import format: a line 0x1D opens a record, and each field is a line that starts with 0x1E."""

import io
from collections.abc import Iterator

from .. import fields, limits
from ..chunks import Chunk
from ..record import Flaw, Record
from ..selection import Selection

_OPENERS = (b"\x1d", b"'\x1d")


def last_boundary(data: bytes) -> int:
    return max(data.rfind(b"\n%b\n" % opener) for opener in _OPENERS) + 1


def read(chunk: Chunk, selection: Selection) -> Iterator[Record]:
    record, size = None, 0
    for number, line in enumerate(io.BytesIO(chunk.data), chunk.line):
        bare = line.strip(b" \t\n\x1a")
        if bare in _OPENERS:
            if record:
                yield record
            record, size = None, 0
        elif bare and not bare.startswith(b"#"):
            record = record or Record(number, [], [])
            limits.check_size(size := size + len(line))
            text = fields.decode(line.removesuffix(b"\n"))
            if text.startswith("\x1e"):
                fields.add_text(record, text[1:], "\x1f", number, selection)
            else:
                fields.add_damage(record, Flaw.STRUCTURE, text, number)
    if record:
        yield record

"""The way from a file to its records."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from . import chunks, formats
from .blocks import Stream, peek, read_blocks
from .chunks import Chunk
from .decoding import to_utf8
from .errors import Unreadable
from .formats import Format
from .readers import import_format, marc, normalized, pica_json, plain, winibw, xml
from .record import Record
from .selection import Selection


class ChunkReader(NamedTuple):
    last_boundary: Callable[[bytes], int]
    read: Callable[[Chunk, Selection], Iterator[Record]]


def _separated_by(end: bytes) -> ChunkReader:
    return ChunkReader(partial(normalized.last_boundary, end), partial(normalized.read, end))


CHUNK_READERS = {
    Format.NORMALIZED: _separated_by(normalized.LINE_FEED),
    Format.BINARY: _separated_by(normalized.GROUP_SEPARATOR),
    Format.IMPORT: ChunkReader(import_format.last_boundary, import_format.read),
    Format.PLAIN: ChunkReader(plain.last_boundary, plain.read),
    Format.WINIBW: ChunkReader(winibw.last_boundary, winibw.read),
    Format.PICA3: ChunkReader(winibw.last_boundary, winibw.read),
    Format.MARC: ChunkReader(marc.last_boundary, marc.read),
}
STREAM_READERS = {Format.JSON: pica_json.read, Format.XML: xml.read}


@dataclass
class Input:
    format: Format
    blocks: Iterator[bytes]

    def chunks(self) -> Iterator[Chunk]:
        return chunks.cut(self.blocks, CHUNK_READERS[self.format].last_boundary)

    def records(self, selection: Selection) -> Iterator[Record]:
        if self.format in STREAM_READERS:
            return STREAM_READERS[self.format](self.blocks, selection)
        return (record for chunk in self.chunks() for record in CHUNK_READERS[self.format].read(chunk, selection))


def open_records(stream: Stream, forced: Format | None = None, unpacked_limit: int | None = None) -> Input:
    head, blocks = peek(read_blocks(stream, unpacked_limit))
    formats.refuse_foreign(head)
    if head.startswith(formats.ZIP):
        raise Unreadable("needs-field")
    # MARC counts bytes, so neither its encoding nor its line ends may be touched.
    if head and (forced is Format.MARC or (not forced and formats.is_marc(head))):
        return Input(Format.MARC, blocks)
    head, blocks = peek(to_utf8(blocks))
    if found := forced if forced and head else formats.detect(head):
        return Input(found, blocks)
    start = head.lstrip()[:200].decode(errors="replace").partition("\n")[0][:40]
    raise Unreadable("unknown-text", text=start)

"""The way from a file to its records."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain
from typing import NamedTuple

from . import chunks, documents, formats, levels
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


def _with_holdings(last_boundary: Callable[[bytes], int], read: Callable[..., Iterator[Record]]) -> ChunkReader:
    return ChunkReader(
        partial(levels.last_boundary_before_title, last_boundary),
        lambda chunk, selection: levels.joined(read(chunk, selection)),
    )


def _separated_by(end: bytes) -> ChunkReader:
    return _with_holdings(partial(normalized.last_boundary, end), partial(normalized.read, end))


CHUNK_READERS = {
    Format.NORMALIZED: _separated_by(normalized.LINE_FEED),
    Format.BINARY: _separated_by(normalized.GROUP_SEPARATOR),
    Format.IMPORT: _with_holdings(import_format.last_boundary, import_format.read),
    Format.PLAIN: _with_holdings(plain.last_boundary, plain.read),
    Format.PRINT: _with_holdings(plain.last_boundary, partial(plain.read, is_spaced=True)),
    Format.WINIBW: ChunkReader(winibw.last_boundary, winibw.read),
    Format.PICA3: ChunkReader(winibw.last_boundary, winibw.read),
    Format.MARC: ChunkReader(marc.last_boundary, marc.read),
}
STREAM_READERS = {Format.JSON: pica_json.read, Format.XML: xml.read}


@dataclass
class Input:
    format: Format
    blocks: Iterator[bytes]
    preamble: Sequence[str] = ()  # lines of text before the first record

    def chunks(self) -> Iterator[Chunk]:
        return chunks.cut(self.blocks, CHUNK_READERS[self.format].last_boundary)

    def records(self, selection: Selection) -> Iterator[Record]:
        if self.format in STREAM_READERS:
            return levels.joined(STREAM_READERS[self.format](self.blocks, selection))
        return (record for chunk in self.chunks() for record in CHUNK_READERS[self.format].read(chunk, selection))


def open_records(stream: Stream, forced: Format | None = None, unpacked_limit: int | None = None) -> Input:
    return recognise(read_blocks(stream, unpacked_limit), forced)


def recognise(blocks: Iterator[bytes], forced: Format | None = None) -> Input:
    head, blocks = peek(blocks)
    formats.refuse_foreign(head)
    if documents.is_package(head):
        with documents.spooled(blocks) as file:
            raise documents.refusal_of(documents.kind_of(file))
    # MARC counts bytes, so neither its encoding nor its line ends may be touched.
    if head and (forced is Format.MARC or (not forced and formats.is_marc(head))):
        return Input(Format.MARC, blocks)
    blocks = to_utf8(blocks)
    head = next(blocks, b"")
    preamble, rest = formats.split_preamble(head)
    if found := forced if forced and head else formats.detect(rest):
        return Input(found, chain([rest], blocks), preamble)
    start = head.lstrip()[:200].decode(errors="replace").partition("\n")[0][:40]
    raise Unreadable("unknown-text", text=start)

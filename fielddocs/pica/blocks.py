"""A file as a stream of blocks of bytes, decompressed if it is gzip, bzip2 or xz."""

import bz2
import gzip
import io
import lzma
import re
import zlib
from collections.abc import Callable, Iterator
from itertools import chain
from typing import Any, Protocol

from .errors import Unreadable
from .limits import Allowance

BLOCK_SIZE = 1 << 18

_Unpacker = Callable[[Iterator[bytes]], io.BufferedIOBase]


class Stream(Protocol):
    def read(self, size: int, /) -> bytes: ...


def read_blocks(stream: Stream, unpacked_limit: int | Allowance | None = None) -> Iterator[bytes]:
    allowance = Allowance.of(unpacked_limit)
    head, blocks = peek(raw_blocks(stream))
    for _ in range(2):  # a download of a .gz file is sometimes packed once more on its way
        for name, (signature, unpack) in _COMPRESSIONS.items():
            if signature.match(head):
                head, blocks = peek(allowance.metered(_decompress(name, unpack, blocks)))
                break
    return blocks


def peek(blocks: Iterator[bytes]) -> tuple[bytes, Iterator[bytes]]:
    """The first block, and all blocks."""
    head = next(blocks, b"")
    return head, chain([head], blocks)


class BlockReader(io.RawIOBase):
    """Blocks as a file again, for libraries that want one."""

    def __init__(self, blocks: Iterator[bytes]) -> None:
        self._blocks = filter(None, blocks)
        self._rest = memoryview(b"")

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        self._rest = self._rest or memoryview(next(self._blocks, b""))
        size = min(len(buffer), len(self._rest))
        buffer[:size], self._rest = self._rest[:size], self._rest[size:]
        return size


def raw_blocks(stream: Stream) -> Iterator[bytes]:
    try:
        while block := stream.read(BLOCK_SIZE):
            yield block
    except OSError as error:
        raise Unreadable("cannot-open", cause=error) from None


def _decompress(name: str, unpack: _Unpacker, blocks: Iterator[bytes]) -> Iterator[bytes]:
    try:
        with unpack(blocks) as file:
            while block := file.read(BLOCK_SIZE):
                yield block
    except EOFError:
        raise Unreadable("truncated") from None
    except (OSError, zlib.error, lzma.LZMAError, MemoryError):  # xz may ask for a dictionary of 4 GB
        raise Unreadable("bad-gzip" if name == "gzip" else "bad-archive", kind=name) from None


def _as_file(blocks: Iterator[bytes]) -> io.BufferedReader:
    return io.BufferedReader(BlockReader(blocks))


def _each_stream(new_decompressor: Callable[[], Any], blocks: Iterator[bytes]) -> Iterator[bytes]:
    """BZ2File and LZMAFile would take a later stream that is padded or damaged for trailing garbage."""
    decompressor = None
    for data in blocks:
        while decompressor or (data := data.lstrip(b"\0")):
            decompressor = decompressor or new_decompressor()
            yield decompressor.decompress(data, BLOCK_SIZE)
            if decompressor.eof:
                data, decompressor = decompressor.unused_data, None
            elif decompressor.needs_input:
                break
            else:
                data = b""
    if decompressor:
        raise EOFError


_COMPRESSIONS: dict[str, tuple[re.Pattern[bytes], _Unpacker]] = {
    "gzip": (re.compile(b"\x1f\x8b"), lambda blocks: gzip.GzipFile(fileobj=_as_file(blocks))),
    "bzip2": (
        re.compile(b"BZh[1-9](?:1AY&SY|\x17rE8P\x90)"),
        lambda blocks: _as_file(_each_stream(bz2.BZ2Decompressor, blocks)),
    ),
    "xz": (re.compile(b"\xfd7zXZ"), lambda blocks: _as_file(_each_stream(lzma.LZMADecompressor, blocks))),
}

"""A file as a stream of blocks of bytes, unpacked if it is gzipped."""

import gzip
import io
import zlib
from collections.abc import Iterator
from itertools import chain
from typing import Any, Protocol

from .errors import Unreadable
from .limits import MEGABYTE

BLOCK_SIZE = 1 << 18

_GZIP = b"\x1f\x8b"


class Stream(Protocol):
    def read(self, size: int, /) -> bytes: ...


def read_blocks(stream: Stream, unpacked_limit: int | None = None) -> Iterator[bytes]:
    head, blocks = peek(_blocks(stream))
    for _ in range(2):  # a download of a .gz file is sometimes packed once more on its way
        if head.startswith(_GZIP):
            head, blocks = peek(_gunzip(blocks, unpacked_limit))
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


def _blocks(stream: Stream) -> Iterator[bytes]:
    try:
        while block := stream.read(BLOCK_SIZE):
            yield block
    except OSError as error:
        raise Unreadable("cannot-open", cause=error.strerror or str(error)) from None


def _gunzip(blocks: Iterator[bytes], limit: int | None) -> Iterator[bytes]:
    size = 0
    try:
        with gzip.open(io.BufferedReader(BlockReader(blocks))) as file:
            while block := file.read(BLOCK_SIZE):
                size += len(block)
                if limit and size > limit:
                    raise Unreadable("too-large-unpacked", limit=limit // MEGABYTE)
                yield block
    except EOFError:
        raise Unreadable("truncated") from None
    except (gzip.BadGzipFile, zlib.error) as error:
        raise Unreadable("bad-gzip", cause=str(error)) from None

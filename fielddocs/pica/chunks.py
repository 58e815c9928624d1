"""Cuts a stream between records, into pieces that can be read independently and in parallel."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from . import limits


class Chunk(NamedTuple):
    data: bytes
    line: int  # of its first byte
    is_first: bool


def cut(blocks: Iterable[bytes], last_boundary: Callable[[bytes], int]) -> Iterator[Chunk]:
    """`last_boundary` gives the position after the last whole record in some data, or 0."""
    data, line, is_first = b"", 1, True
    for block in blocks:
        data += block
        if end := last_boundary(data):
            chunk, data = Chunk(data[:end], line, is_first), data[end:]
            yield chunk
            line, is_first = line + count_lines(chunk.data), False
        limits.check_size(len(data) - len(block))  # the readers measure each record exactly
    if data:
        yield Chunk(data, line, is_first)


def count_lines(data: bytes) -> int:
    """With lines as long as records, `count` takes seven times as long."""
    return len(data) - len(data.replace(b"\n", b""))

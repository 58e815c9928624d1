"""Reads a chunk through the sieve, in the formats that differ from normalized PICA+ only by their separators."""

import re
from collections.abc import Iterator

from fielddocs.checks.results import RecordFinding
from fielddocs.checks.summary import Summary
from fielddocs.pica.chunks import Chunk, count_lines
from fielddocs.pica.formats import Format
from fielddocs.pica.reading import CHUNK_READERS

from .records import Sieve

_PLAIN_RECORD_END = re.compile(b"\n\n")


def check(sieve: Sieve, format: Format, chunk: Chunk, summary: Summary) -> Iterator[RecordFinding]:
    data, checker = chunk.data, sieve.checker
    normalized = _as_normalized(data) if format is Format.PLAIN else data
    ends, doubtful = sieve.sift(normalized, b"\x1d" if format is Format.BINARY else b"\n", summary)
    if ends and len(normalized) != len(data):
        ends = [match.end() for match in _PLAIN_RECORD_END.finditer(data)]
    starts = [0, *ends, len(data)]
    line, position, following = chunk.line, 0, 0
    for first, after in _runs([*doubtful, len(ends)]):
        summary.records += first - following
        line += count_lines(data[position : starts[first]])
        position, following = starts[first], after
        piece = Chunk(data[position : starts[after]], line, chunk.is_first and not first)
        yield from checker.check_all(CHUNK_READERS[format].read(piece, checker.selection), summary)


def _as_normalized(plain: bytes) -> bytes:
    if any(separator in plain for separator in (b"\x1d", b"\x1e", b"\x1f")):
        return b""
    marked = plain.replace(b"$$", b"\x1d").translate(bytes.maketrans(b"$\n\x1d", b"\x1f\x1e$"))
    return marked.replace(b"\x1e\x1e", b"\x1e\n")


def _runs(numbers: list[int]) -> Iterator[tuple[int, int]]:
    """
    >>> list(_runs([1, 2, 5]))
    [(1, 3), (5, 6)]
    """
    first = numbers[0]
    for number, following in zip(numbers, [*numbers[1:], -1], strict=True):
        if following != number + 1:
            yield first, number + 1
            first = following

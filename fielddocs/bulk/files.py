"""Checks a file of records: through the sieve and on several cores, if it is large enough for that to pay."""

import re
import secrets
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, islice
from typing import TYPE_CHECKING, TypeVar

from fielddocs.checks.context import Context
from fielddocs.checks.records import RecordChecker
from fielddocs.checks.results import RecordFinding
from fielddocs.checks.summary import Reporting, Summary
from fielddocs.pica import levels
from fielddocs.pica.chunks import Chunk
from fielddocs.pica.errors import Unreadable
from fielddocs.pica.formats import Format
from fielddocs.pica.readers import xml
from fielddocs.pica.reading import CHUNK_READERS, Input

from .batches import batches

if TYPE_CHECKING:
    from .sieve.records import Sieve

BLOCKS_IN_A_TASK = 8

_SIFTED = (Format.NORMALIZED, Format.BINARY, Format.PLAIN)
_UP_TO_LAST_RECORD = re.compile(rb".*</(?:\w+:)?record>", re.DOTALL)
_XML_COMMENT = re.compile(rb"<!--[^<]*?-->")

Task = TypeVar("Task")
Result = TypeVar("Result")


def check_file(source: Input, checker: RecordChecker, summary: Summary, jobs: int = 1) -> Iterator[RecordFinding]:
    is_large, blocks = _has_more_than_one(map(b"".join, batches(source.blocks, BLOCKS_IN_A_TASK)))
    source = Input(source.format, blocks)
    # A subclass may want to see every record.
    if not is_large or source.format is Format.JSON or type(checker) is not RecordChecker:
        yield from checker.check_all(source.records(checker.selection), summary)
    else:
        # Once glibc has seen so large a block, it keeps freed memory instead of fetching it anew for each chunk.
        bytes(30 << 20)
        worker = _Worker(checker.context, checker.reporting, source.format, mark=f"s{secrets.token_hex(8)}")
        if source.format is Format.XML:
            yield from _check_xml(source, checker, worker, summary, jobs)
        else:
            yield from _check_chunks(source, worker, summary, jobs)
    if not summary.records:
        raise Unreadable("no-records")
    if source.format is Format.PICA3 and summary.untyped == summary.records and not summary.tags:
        raise Unreadable("numbered-lines")


@dataclass
class _Worker:
    """Does one task at a time, here or in another process."""

    context: Context
    reporting: Reporting
    format: Format
    mark: str

    @cached_property
    def _checker(self) -> RecordChecker:
        return RecordChecker(self.context, self.reporting)

    @cached_property
    def _sieve(self) -> "Sieve":
        from .sieve.records import Sieve  # a small file is done before NumPy has loaded

        return Sieve(self._checker)

    def check(self, chunk: Chunk) -> tuple[list[RecordFinding], Summary, Unreadable | None]:
        from .sieve import chunks

        findings: list[RecordFinding] = []
        summary = Summary()
        try:
            if self.format in _SIFTED:
                findings += chunks.check(self._sieve, self.format, chunk, summary)
            else:
                findings += self._checker.check_all(
                    CHUNK_READERS[self.format].read(chunk, self._checker.selection), summary
                )
        except Unreadable as error:
            return findings, summary, error
        return findings, summary, None

    def strike_out(self, task: tuple[bytes, bool]) -> tuple[bytes, Summary]:
        from .sieve.xml import strike_out

        (data, is_plain_markup), summary = task, Summary()
        return strike_out(self._sieve, data, self.mark, summary) if is_plain_markup else data, summary


def _check_chunks(source: Input, worker: _Worker, summary: Summary, jobs: int) -> Iterator[RecordFinding]:
    for findings, part, error in _map(worker.check, source.chunks(), jobs):
        for found in findings:
            found.record += summary.records
        summary.add(part)
        yield from findings
        if error:
            raise error


def _check_xml(
    source: Input, checker: RecordChecker, worker: _Worker, summary: Summary, jobs: int
) -> Iterator[RecordFinding]:
    def what_is_left() -> Iterator[bytes]:
        for data, part in _map(worker.strike_out, _xml_pieces(source.blocks), jobs):
            yield data
            summary.add(part)

    return checker.check_all(levels.joined(xml.read(what_is_left(), checker.selection, worker.mark)), summary)


def _xml_pieces(blocks: Iterator[bytes]) -> Iterator[tuple[bytes, bool]]:
    """Cut after a record, each with whether all that looks like markup in it is markup."""
    rest, is_plain_markup = b"", True
    for block in blocks:
        data = rest + block
        match = _UP_TO_LAST_RECORD.match(data)
        piece, rest = (data[: match.end()], data[match.end() :]) if match else (data[:-1], data[-1:])
        seen = piece + rest[:1]
        if b"!" in seen and b"<!" in _XML_COMMENT.sub(b"", seen):
            is_plain_markup = False  # a comment or CDATA may run on into any later piece
        yield piece, is_plain_markup
    yield rest, False


def _map(work: Callable[[Task], Result], tasks: Iterator[Task], jobs: int) -> Iterator[Result]:
    if jobs == 1:
        return map(work, tasks)
    from .pool import in_parallel

    return in_parallel(work, tasks, jobs)


def _has_more_than_one(blocks: Iterator[bytes]) -> tuple[bool, Iterator[bytes]]:
    first: list[bytes] = []
    try:
        first += islice(blocks, 2)
    except Unreadable as error:
        return False, _then_failing(first, error)
    return len(first) > 1, chain(first, blocks)


def _then_failing(blocks: list[bytes], error: Unreadable) -> Iterator[bytes]:
    yield from blocks
    raise error

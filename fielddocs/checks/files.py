"""Checks a file of records, on several cores if asked to. The findings come in the file's order."""

import signal
from collections import deque
from collections.abc import Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from itertools import chain, islice

from fielddocs.pica.chunks import Chunk
from fielddocs.pica.errors import Unreadable
from fielddocs.pica.formats import Format
from fielddocs.pica.reading import CHUNK_READERS, Input

from .context import Context
from .records import RecordChecker
from .results import RecordFinding
from .summary import Reporting, Summary

_CHUNKS_WORTH_A_POOL = 16

_Outcome = tuple[list[RecordFinding], Summary, Unreadable | None]
_worker_checker: RecordChecker


def check_file(source: Input, checker: RecordChecker, summary: Summary, jobs: int = 1) -> Iterator[RecordFinding]:
    if jobs > 1 and source.format in CHUNK_READERS:
        yield from _check_in_parallel(source, checker, summary, jobs)
    else:
        yield from checker.check_all(source.records(checker.selection), summary)
    if not summary.records:
        raise Unreadable("no-records")


def _check_in_parallel(source: Input, checker: RecordChecker, summary: Summary, jobs: int) -> Iterator[RecordFinding]:
    chunks = source.chunks()
    # A small file is done before a pool has started.
    for chunk in islice(chunks, _CHUNKS_WORTH_A_POOL):
        yield from checker.check_all(CHUNK_READERS[source.format].read(chunk, checker.selection), summary)
    if (following := next(chunks, None)) is None:
        return
    with ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(checker.context, checker.reporting)) as pool:
        for future in _submit(pool, source.format, chain([following], chunks), ahead=4 * jobs):
            findings, part, error = future.result()
            for found in findings:
                found.record += summary.records
            summary.add(part)
            yield from findings
            if error:
                raise error


def _submit(
    pool: ProcessPoolExecutor, format: Format, chunks: Iterator[Chunk], ahead: int
) -> Iterator[Future[_Outcome]]:
    """Not `pool.map`, which would read the whole file into its queue."""
    pending: deque[Future[_Outcome]] = deque()
    try:
        for chunk in chunks:
            pending.append(pool.submit(_check_chunk, format, chunk))
            if len(pending) > ahead:
                yield pending.popleft()
    except Unreadable:
        yield from pending
        raise
    yield from pending


def _start_worker(context: Context, reporting: Reporting) -> None:
    global _worker_checker
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the main process's business
    _worker_checker = RecordChecker(context, reporting)


def _check_chunk(format: Format, chunk: Chunk) -> _Outcome:
    findings: list[RecordFinding] = []
    summary = Summary()
    try:
        findings += _worker_checker.check_all(CHUNK_READERS[format].read(chunk, _worker_checker.selection), summary)
    except Unreadable as error:
        return findings, summary, error
    return findings, summary, None

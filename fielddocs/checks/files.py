"""Checks a file of records, on several cores if asked to. The findings come in the file's order."""

import pickle
import signal
from collections import deque
from collections.abc import Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import ExitStack
from itertools import chain, islice
from pathlib import Path
from tempfile import TemporaryDirectory

from fielddocs.pica.chunks import Chunk
from fielddocs.pica.errors import Unreadable
from fielddocs.pica.formats import Format
from fielddocs.pica.reading import CHUNK_READERS, Input
from fielddocs.processes import end_with_parent

from .context import Context
from .records import RecordChecker
from .results import RecordFinding
from .summary import Reporting, Summary

_CHUNKS_IN_A_TASK = 4

_Outcome = tuple[list[RecordFinding], Summary, Unreadable | None]
_worker_checker: RecordChecker


def check_file(source: Input, checker: RecordChecker, summary: Summary, jobs: int = 1) -> Iterator[RecordFinding]:
    if jobs > 1 and source.format in CHUNK_READERS:
        yield from _check_in_parallel(source, checker, summary, jobs)
    else:
        yield from checker.check_all(source.records(checker.selection), summary)
    if not summary.records:
        raise Unreadable("no-records")
    if source.format is Format.PICA3 and summary.untyped == summary.records and not summary.tags:
        raise Unreadable("numbered-lines")


def _check_in_parallel(source: Input, checker: RecordChecker, summary: Summary, jobs: int) -> Iterator[RecordFinding]:
    chunks = source.chunks()
    # A small file is done before a pool has started.
    for chunk in islice(chunks, _CHUNKS_IN_A_TASK):
        yield from checker.check_all(CHUNK_READERS[source.format].read(chunk, checker.selection), summary)
    if (following := next(chunks, None)) is None:
        return
    pool = ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(checker.context, checker.reporting))
    with TemporaryDirectory() as folder, ExitStack() as stack:
        stack.callback(pool.shutdown, cancel_futures=True)
        tasks = (
            pool.submit(_check_task, source.format, path)
            for path in _write_tasks(chain([following], chunks), Path(folder))
        )
        for future in _ahead(tasks, 2 * jobs):
            findings, part, error = future.result()
            for found in findings:
                found.record += summary.records
            summary.add(part)
            yield from findings
            if error:
                raise error


def _write_tasks(chunks: Iterator[Chunk], folder: Path) -> Iterator[Path]:
    """Through files, since a worker spends a sixth of its time waiting for a pipe to refill."""
    for number, first in enumerate(chunks):
        task = [first]
        try:
            task += islice(chunks, _CHUNKS_IN_A_TASK - 1)
        finally:  # what came before a refusal is still checked
            (path := folder / str(number)).write_bytes(pickle.dumps(task))
            yield path


def _ahead(futures: Iterator[Future[_Outcome]], count: int) -> Iterator[Future[_Outcome]]:
    """Keeps so many under way. `pool.map` would read the whole file into its queue."""
    pending: deque[Future[_Outcome]] = deque()
    try:
        for future in futures:
            pending.append(future)
            if len(pending) > count:
                yield pending.popleft()
    except Unreadable:
        yield from pending
        raise
    yield from pending


def _start_worker(context: Context, reporting: Reporting) -> None:
    global _worker_checker
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the main process's business
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    end_with_parent()
    _worker_checker = RecordChecker(context, reporting)


def _check_task(format: Format, path: Path) -> _Outcome:
    chunks = pickle.loads(path.read_bytes())
    path.unlink()
    records = (record for chunk in chunks for record in CHUNK_READERS[format].read(chunk, _worker_checker.selection))
    findings: list[RecordFinding] = []
    summary = Summary()
    try:
        findings += _worker_checker.check_all(records, summary)
    except Unreadable as error:
        return findings, summary, error
    return findings, summary, None

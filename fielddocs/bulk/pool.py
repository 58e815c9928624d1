"""Runs a function on many tasks in worker processes, and gives the results in order."""

import gc
import pickle
import signal
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypeVar

from fielddocs.pica.errors import Unreadable
from fielddocs.processes import end_with_parent

Task = TypeVar("Task")
Result = TypeVar("Result")

_work: Callable[[Any], Any]


def in_parallel(work: Callable[[Task], Result], tasks: Iterator[Task], jobs: int) -> Iterator[Result]:
    """`pool.map` would read the whole file into its queue."""
    most_pending = 2 * jobs
    with TemporaryDirectory() as folder, ExitStack() as stack:
        files = [stack.enter_context(Path(folder, str(number)).open("wb")) for number in range(most_pending + 1)]
        pool = ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(work,))
        stack.callback(pool.shutdown, cancel_futures=True)
        pending: deque[Future[Result]] = deque()
        try:
            for number, task in enumerate(tasks):
                # Through files, since a worker spends a sixth of its time waiting for a pipe to refill.
                # A few are used in turn, as writing over a file is quicker than making one.
                file = files[number % len(files)]
                file.seek(0)
                pickle.dump(task, file)
                file.flush()
                pending.append(pool.submit(_run, Path(file.name)))
                if len(pending) > most_pending:
                    yield pending.popleft().result()
        except Unreadable:  # what came before a refusal is still checked
            yield from (future.result() for future in pending)
            raise
        yield from (future.result() for future in pending)


def _start_worker(work: Callable[[Any], Any]) -> None:
    global _work
    gc.freeze()  # or the collector would touch, and so copy, all that a forked worker has inherited
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the main process's business
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    end_with_parent()
    _work = work


def _run(path: Path) -> Any:
    with path.open("rb") as file:
        task = pickle.load(file)
    return _work(task)

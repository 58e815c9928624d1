"""The files that a command is given."""

import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, nullcontext
from pathlib import Path
from typing import BinaryIO

from django.core.management.base import OutputWrapper

from fielddocs.pica.archives import is_litter
from fielddocs.pica.errors import Unreadable
from fielddocs.reports.text import visible

from .base import HandbookCommand


class FileCommand(HandbookCommand):
    """Reads files, with a progress bar at a terminal, and prints text piece by piece."""

    def print(self, piece: str) -> None:
        # Windows would turn the CRLF of CSV into CR CR LF.
        self.stdout.write(piece.replace(os.linesep, "\n"), ending="")

    @contextmanager
    def open(self, name: str, *, with_progress: bool = True) -> Iterator[BinaryIO]:
        if name == "-":
            yield sys.stdin.buffer
            return
        if Path(name).is_dir():
            raise Unreadable("no-files")
        with ExitStack() as stack:
            try:
                file: BinaryIO = stack.enter_context(Path(name).open("rb"))
            except OSError as error:
                raise Unreadable("cannot-open", cause=error) from None
            if with_progress and sys.stderr.isatty() and (size := os.fstat(file.fileno()).st_size) > 1_000_000:
                file = self._with_progress(stack, file, size, name)
            yield file

    def _with_progress(self, stack: ExitStack, file: BinaryIO, size: int, name: str) -> BinaryIO:
        from rich import progress  # only a terminal needs it
        from rich.console import Console
        from rich.markup import escape

        columns = [*progress.Progress.get_default_columns(), progress.DownloadColumn()]
        shares_terminal = self.stdout.isatty()
        console = Console(stderr=True, soft_wrap=True, highlight=False)
        bar = stack.enter_context(
            progress.Progress(*columns, console=console, transient=True, redirect_stdout=shares_terminal)
        )
        if shares_terminal:  # through rich, the findings scroll above the bar
            stack.callback(setattr, self, "stdout", self.stdout)
            self.stdout = OutputWrapper(sys.stdout)
        return bar.wrap_file(file, size, description=escape(visible(Path(name).name)))


@contextmanager
def rereadable(name: str) -> Iterator[str]:
    """A pipe can be read only once, so it is copied."""
    if name != "-" and not Path(name).is_fifo():
        yield name
        return
    with tempfile.TemporaryDirectory() as folder:
        with (
            nullcontext(sys.stdin.buffer) if name == "-" else Path(name).open("rb") as pipe,
            Path(folder, "input").open("wb") as copy,
        ):
            shutil.copyfileobj(pipe, copy)
        yield copy.name


def expand(names: list[str]) -> Iterator[str]:
    """The shells of Windows leave wildcards to the program. A folder stands for the files in it."""
    for name in names:
        path = Path(name)
        is_pattern = "*" in path.name and "**" not in path.name and not path.exists()
        for match in (sorted(map(str, path.parent.glob(path.name))) if is_pattern else None) or [name]:
            yield from (list(_files_in(match)) if match != "-" else None) or [match]


def _files_in(folder: str) -> Iterator[str]:
    unreadable: list[OSError] = []
    seen: set[str] = set()
    for parent, folders, files in os.walk(folder, onerror=unreadable.append, followlinks=True):
        if (real := os.path.realpath(parent)) in seen:  # a link has led back
            folders.clear()
            continue
        seen.add(real)
        folders[:] = sorted(name for name in folders if not is_litter(name))
        yield from (str(Path(parent, name)) for name in sorted(files) if not is_litter(name))
    yield from (error.filename for error in unreadable if error.filename != folder)  # for `open` to refuse

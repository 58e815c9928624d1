"""The `feldbuch` command: manage.py, installed."""

import atexit
import gc
import io
import os
import signal
import sys
from concurrent.futures import BrokenExecutor
from typing import TextIO

from django.core.management import execute_from_command_line
from django.db import OperationalError

from . import __version__
from .environment import SetupError

USAGE = """\
usage: feldbuch COMMAND [OPTION…]

The PICA cataloguing handbook that can check your work.

  serve             serve the portal
  validate          check records, or a list of values
  convert           write records in another notation
  import_handbook   import handbook pages, an export, an Avram schema or rules
  export_handbook   write the whole handbook as text files
  update_handbook   take over the handbook that comes with this release
  create_editor     create an account for /admin/
  backup            write the database to a file
  restore           put a backup in the place of the database

`feldbuch COMMAND --help` shows a command's options, and `feldbuch --version` the release.
Django's own commands work too; `feldbuch help --commands` lists them."""


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings")
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # NumPy would start one for each core, for algebra we never do
    # Collecting every 700 objects, and once more at the exit, would take a fifth of a short command's time.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    # As an exception, so that workers are stopped and temporary files removed.
    signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))
    # Redirected output would otherwise take the Windows code page, and fail on the first foreign name.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        try:
            _run(sys.argv)
        finally:
            sys.stdout.flush()
    except SetupError as error:
        _fail(str(error))
    except OperationalError as error:
        _fail(f"The database cannot be used: {' '.join(str(error).split())}")
    except BrokenPipeError:  # as with `| head`
        _discard(sys.stdout)
        sys.exit(141)
    except OSError as error:
        _discard(sys.stdout)
        _fail(
            f"{error.filename or 'The output or a temporary file'} cannot be written or read: {error.strerror or error}"
        )
    except BrokenExecutor:
        _fail("A worker process was killed, perhaps for lack of memory. The check is incomplete; try --jobs 1.")
    except KeyboardInterrupt:
        sys.exit(130)


def _run(arguments: list[str]) -> None:
    if arguments[1:] in ([], ["--help"], ["-h"], ["help"]):
        print(USAGE)
    elif arguments[1:] in (["--version"], ["version"]):
        print(f"Feldbuch {__version__}")
    else:
        execute_from_command_line(["feldbuch", *arguments[1:]])


def _discard(stream: TextIO) -> None:
    """Or Python would try once more to write it, at its exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _fail(message: str) -> None:
    try:
        print(message, file=sys.stderr, flush=True)
    except OSError:  # it is on the same full disk
        _discard(sys.stderr)
    sys.exit(2)

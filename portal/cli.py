"""The `feldbuch` command: manage.py, installed."""

import atexit
import gc
import io
import os
import sys

from django.core.management import execute_from_command_line
from django.db import OperationalError

from .environment import SetupError


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings")
    # Collecting every 700 objects, and once more at the exit, would take a fifth of a short command's time.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)
    # Redirected output would otherwise take the Windows code page, and fail on the first foreign name.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        execute_from_command_line(sys.argv)
    except SetupError as error:
        _fail(str(error))
    except OperationalError as error:
        _fail(f"The database cannot be used: {' '.join(str(error).split())}")
    except BrokenPipeError:  # as with `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(141)
    except KeyboardInterrupt:
        sys.exit(130)


def _fail(message: str) -> None:
    print(message, file=sys.stderr)
    sys.exit(2)

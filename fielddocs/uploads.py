"""Limits on file checks over HTTP, so that they cannot starve the readers of the handbook."""

import shutil
import tempfile
import threading
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, nullcontext, suppress
from dataclasses import dataclass, replace
from typing import IO

from django.conf import settings
from django.http import FileResponse, HttpRequest
from django.utils.translation import gettext as _

from .pica.errors import Unreadable
from .pica.limits import MEGABYTE
from .rate_limits import RateLimit
from .reports import WRITERS, Options, Report
from .reports.trial import Trial
from .snapshot import Snapshot
from .wording import refusals

MOST_AT_ONCE = 12  # in each worker; the server has more threads than that
MOST_FINDINGS = 500_000
TOO_LARGE = (
    "too-large",
    "too-large-unpacked",
    "record-too-large",
    "too-many-pieces",
    "too-many-members",
    "too-many-findings",
    "too-many-records",
)

_FORM_OVERHEAD = 10_000
_SMALL = 2 * MEGABYTE  # unpacked
_LONGEST_WAIT = 60

_places = threading.BoundedSemaphore(MOST_AT_ONCE)
_turn = threading.Lock()


class Refused(Exception):
    def __init__(self, status: int, code: str, detail: str, retry_after: int | None = None) -> None:
        super().__init__(detail)
        self.status, self.code, self.detail = status, code, detail
        self.headers = {"Retry-After": str(retry_after)} if retry_after else {}


class _Turn:
    """Large files take turns: they would only share one core anyway, and each needs much memory."""

    _is_mine = False

    def wait_if_large(self, size: int) -> None:
        if size > _SMALL and not self._is_mine:
            self._is_mine = _turn.acquire(timeout=_LONGEST_WAIT)
            if not self._is_mine:
                raise _busy()

    def close(self) -> None:
        if self._is_mine:
            _turn.release()


@dataclass
class _Cursor:
    """Lets two checks read one file at the same time."""

    file: IO[bytes]
    position: int = 0

    def read(self, size: int, /) -> bytes:
        self.file.seek(self.position)
        data = self.file.read(size)
        self.position += len(data)
        return data


@contextmanager
def admit(request: HttpRequest) -> Iterator[None]:
    """Decides before a byte of the body is read."""
    length = request.META.get("CONTENT_LENGTH", "")
    _check_size(int(length) - _FORM_OVERHEAD if length.isdecimal() else 0)
    limit = RateLimit("files", request.META.get("REMOTE_ADDR", ""), settings.FILE_CHECKS_PER_MINUTE, seconds=60)
    wait = 0
    with suppress(OSError):  # a full disk cannot count, but a small check needs no disk
        wait = limit.take()
    if wait:
        raise Refused(429, "throttled", _("Too many file checks. Please try again in a minute."), wait)
    if not _places.acquire(blocking=False):
        raise _busy()
    try:
        yield
    finally:
        _places.release()


@contextmanager
def spooled(request: HttpRequest) -> Iterator[IO[bytes]]:
    with tempfile.SpooledTemporaryFile(MEGABYTE) as file:
        shutil.copyfileobj(request, file)
        yield file


@contextmanager
def checking(
    handbook: Snapshot, file: IO[bytes], options: Options, drafted: Snapshot | None = None
) -> Iterator[Report]:
    """Yields a report to be read. With `drafted`, it also says what that edition changes."""
    size = file.seek(0, 2)
    _check_size(size)
    with closing(_Turn()) as turn:
        turn.wait_if_large(size)
        limit = settings.MAX_UNPACKED_MB * MEGABYTE
        options = replace(
            options, unpacked_limit=limit, watch_unpacking=turn.wait_if_large, most_findings=MOST_FINDINGS
        )
        sources = [("", lambda: nullcontext(_Cursor(file)))]
        report = Report(handbook, sources, options)
        yield (report := Trial(drafted, sources, options, published=report) if drafted else report)
    for refusal in report.refusals:
        detail = ": ".join(filter(None, [refusal["file"], refusal["detail"]]))
        raise Refused(413 if refusal["code"] in TOO_LARGE else 400, refusal["code"], detail)


def report_response(handbook: Snapshot, file: IO[bytes], options: Options, format: str) -> FileResponse:
    """The status must say whether the whole file was readable, so the report waits in a spool."""
    with ExitStack() as unless_refused:
        spool = unless_refused.enter_context(tempfile.SpooledTemporaryFile(MEGABYTE))
        with checking(handbook, file, options) as report:
            for piece in WRITERS[format].write(report):
                spool.write(piece.encode())
        unless_refused.pop_all()  # from here on the response closes it
    spool.seek(0)
    name = "feldbuch.csv" if format == "csv" else ""
    response = FileResponse(spool, content_type=WRITERS[format].content_type, as_attachment=bool(name), filename=name)
    response.block_size = 1 << 16
    return response


def origin(request: HttpRequest) -> str:
    """What makes a link work in a report that is opened outside the browser."""
    return f"{request.scheme}://{request.get_host()}"


def _check_size(size: int) -> None:
    if size > settings.MAX_UPLOAD_MB * MEGABYTE:
        raise Refused(413, "too-large", refusals.describe(Unreadable("too-large", limit=settings.MAX_UPLOAD_MB)))


def _busy() -> Refused:
    return Refused(429, "busy", _("The server is busy with other files. Please try again shortly."), 10)

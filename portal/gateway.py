"""WSGI middleware, for what must happen before Django sees a request."""

import io
import logging
import re
import tempfile
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import IO, Any
from urllib.parse import quote
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from granian.utils.proxies import wrap_wsgi_with_proxy_headers

_MEGABYTE = 1 << 20
_WITH_PORT = re.compile(r"\[([0-9A-Fa-f:.]+)\](?::[0-9]+)?|([0-9.]+):[0-9]+")

access_log = logging.getLogger("portal.access")


def behind_proxies(application: WSGIApplication, proxies: list[str]) -> WSGIApplication:
    forwarded: WSGIApplication = wrap_wsgi_with_proxy_headers(application, proxies)

    def handle(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if chain := environ.get("HTTP_X_FORWARDED_FOR"):
            environ["HTTP_X_FORWARDED_FOR"] = ",".join(map(_without_port, chain.split(",")))
        return forwarded(environ, start_response)

    return handle


def _without_port(address: str) -> str:
    """IIS adds the client's port, which is another for each connection."""
    match = _WITH_PORT.fullmatch(address.strip())
    return match[1] or match[2] if match else address


def with_access_log(application: WSGIApplication) -> WSGIApplication:
    """Without the query, which holds what people typed."""

    def handle(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        start, client = time.perf_counter(), environ.get("REMOTE_ADDR", "-")
        request = [
            quote(text, "/:,@", "latin-1", "replace")
            for text in (client, environ["REQUEST_METHOD"], environ["PATH_INFO"])
        ]

        def logging_start(status: str, *arguments: Any) -> Callable[[bytes], object]:
            access_log.info("%s %s %s %s %.0f ms", *request, status[:3], (time.perf_counter() - start) * 1000)
            return start_response(status, *arguments)

        return application(environ, logging_start)

    return handle


def with_whole_bodies(application: WSGIApplication, most_megabytes: int) -> WSGIApplication:
    def handle(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if environ["REQUEST_METHOD"] != "POST":
            return application(environ, start_response)
        body, length = environ["wsgi.input"], environ.get("CONTENT_LENGTH") or ""
        is_terminated = environ.get("wsgi.input_terminated")
        with tempfile.SpooledTemporaryFile(_MEGABYTE) as spool:
            if length.isdecimal():
                environ["wsgi.input"] = io.BufferedReader(_Body(body, int(length)))
            elif is_terminated:  # Django takes a chunked body for an empty one
                size = _read(body, most_megabytes + 1, spool)
                spool.seek(0)
                environ["CONTENT_LENGTH"], environ["wsgi.input"] = str(size), io.BufferedReader(_Body(spool, size))
            response = application(environ, start_response)
        # Most clients cannot hear a refusal while they are still sending.
        if is_terminated and "HTTP_EXPECT" not in environ:
            _read(body, 4 * (most_megabytes + 1))
        return response

    return handle


class _Body(io.RawIOBase):
    """Fails if it ends before its length. The server and Django would both take that for the end."""

    def __init__(self, stream: IO[bytes], length: int) -> None:
        self._stream, self._missing = stream, length

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self._stream.read(min(len(buffer), self._missing)) if self._missing else b""
        if self._missing and not data:
            raise OSError("The body ends before its Content-Length.")
        buffer[: len(data)] = data
        self._missing -= len(data)
        return len(data)


def _read(body: IO[bytes], most_megabytes: int, target: IO[bytes] | None = None) -> int:
    """Counts what a full disk did not take, so that the body is then found to be cut off."""
    size = 0
    while size < most_megabytes * _MEGABYTE and (block := body.read(_MEGABYTE)):
        size += len(block)
        if target:
            with suppress(OSError):
                target.write(block)
    return size

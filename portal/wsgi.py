"""The WSGI application, with what the server in front of Django leaves undone."""

import os
import tempfile
from collections.abc import Iterable
from typing import IO
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.db import connections
from granian.utils.proxies import wrap_wsgi_with_proxy_headers

_BLOCK = 1 << 20


def _build() -> WSGIApplication:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings")
    django = get_wsgi_application()
    from fielddocs import installation  # needs the apps loaded

    installation.prepare()
    connections.close_all()
    prefix, blocks_allowed = settings.URL_PREFIX, settings.MAX_UPLOAD_MB + 1

    def handle(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        # A proxy may pass the prefix on or take it off.
        if prefix and f"{environ['PATH_INFO']}/".startswith(f"{prefix}/"):
            environ["PATH_INFO"] = environ["PATH_INFO"].removeprefix(prefix) or "/"
        if environ["REQUEST_METHOD"] != "POST" or not environ.get("wsgi.input_terminated"):
            return django(environ, start_response)
        body = environ["wsgi.input"]
        with tempfile.SpooledTemporaryFile(_BLOCK) as spool:
            if not environ.get("CONTENT_LENGTH"):  # Django takes a chunked body for an empty one
                environ["CONTENT_LENGTH"], environ["wsgi.input"] = (str(_read(body, blocks_allowed, spool)), spool)
                spool.seek(0)
            response = django(environ, start_response)
        # Most clients cannot hear a refusal while they are still sending.
        if "HTTP_EXPECT" not in environ:
            _read(body, 4 * blocks_allowed)
        return response

    proxies = settings.TRUSTED_PROXIES
    return wrap_wsgi_with_proxy_headers(handle, proxies) if proxies else handle


def _read(body: IO[bytes], most_blocks: int, target: IO[bytes] | None = None) -> int:
    size = 0
    while size < most_blocks * _BLOCK and (block := body.read(_BLOCK)):
        size += len(block)
        if target:
            target.write(block)
    return size


application = _build()

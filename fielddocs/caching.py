"""Keeps finished responses for as long as the handbook does not change."""

import gzip
import hashlib
import threading
from collections.abc import Callable, Hashable
from functools import wraps
from typing import Any, NamedTuple

from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.template.response import SimpleTemplateResponse

from . import snapshot
from .editors import is_editor

View = Callable[..., HttpResponseBase]

_MOST_BYTES = 64_000_000


class _Stored(NamedTuple):
    content: bytes
    gzipped: bytes
    headers: dict[str, str]


class _Shelf:
    """One edition's responses. When it is full, the oldest go."""

    def __init__(self, handbook: snapshot.Snapshot) -> None:
        self.responses: dict[Hashable, _Stored] = {}
        self._size = 0
        self._lock = threading.Lock()

    def put(self, key: Hashable, response: HttpResponse) -> _Stored:
        content = response.content
        headers = {
            "Content-Type": response["Content-Type"],
            "ETag": f'W/"{hashlib.sha256(content).hexdigest()[:32]}"',
            "Cache-Control": "no-cache",  # a browser asks each time, so an edit shows at once
            "Vary": "Accept-Encoding",
        }
        stored = _Stored(content, gzip.compress(content, 6, mtime=0), headers)
        with self._lock:
            if key not in self.responses:
                self.responses[key] = stored
                self._size += _weight(stored)
            while self._size > _MOST_BYTES:
                self._size -= _weight(self.responses.pop(next(iter(self.responses))))
        return stored


def _weight(stored: _Stored) -> int:
    return len(stored.content) + len(stored.gzipped) + 3000  # the key is an address of up to 2,000 characters


def per_edition(view: View) -> View:
    """For views that show all readers, and all editors, the same, given the address, the language and the day."""

    @wraps(view)
    def cached_view(request: HttpRequest, **kwargs: Any) -> HttpResponseBase:
        query = request.META.get("QUERY_STRING", "")
        if request.method not in ("GET", "HEAD") or len(query) > 1000:
            return view(request, **kwargs)
        handbook = snapshot.of_request(request)
        shelf = handbook.derived(_Shelf)
        origin = request.scheme, request.META.get("HTTP_HOST")
        key = origin, request.path, query, request.LANGUAGE_CODE, handbook.context().day, is_editor(request)
        if not (stored := shelf.responses.get(key)):
            response = view(request, **kwargs)
            if response.status_code != 200 or not isinstance(response, HttpResponse):
                return response
            stored = shelf.put(key, response.render() if isinstance(response, SimpleTemplateResponse) else response)
        if "gzip" in request.META.get("HTTP_ACCEPT_ENCODING", ""):
            return HttpResponse(stored.gzipped, headers={**stored.headers, "Content-Encoding": "gzip"})
        return HttpResponse(stored.content, headers=stored.headers)

    return cached_view

from collections.abc import Callable, Sequence
from typing import Any
from urllib.parse import parse_qsl

from django.http import HttpResponse
from rest_framework.pagination import PageNumberPagination
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from fielddocs import snapshot

from .json import JSONRenderer

_RENDERER = JSONRenderer()
_HEADERS = {"Cache-Control": "no-store", "Content-Security-Policy": "default-src 'none'; frame-ancestors 'none'"}


def computed(data: Any) -> HttpResponse:
    """For answers that depend on the question: without an ETag, and without the cost of DRF's Response."""
    return HttpResponse(_RENDERER.render(data), _RENDERER.media_type, headers=_HEADERS)


class HandbookView(APIView):
    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        """Nothing to authenticate or negotiate: the API is public, and always answers in JSON."""
        request.accepted_renderer, request.accepted_media_type = _RENDERER, _RENDERER.media_type

    @property
    def query(self) -> dict[str, Any]:
        """The last value of each parameter. For the usual short address, in a third of `query_params`' time."""
        text = self.request._request.META.get("QUERY_STRING", "")
        if len(text) < 1000 and text.isascii():
            return dict(parse_qsl(text, keep_blank_values=True))
        return self.request.query_params

    @property
    def handbook(self) -> snapshot.Snapshot:
        return snapshot.of_request(self.request._request)


class Pages(PageNumberPagination):
    page_size = 100
    page_size_query_param = "page_size"
    max_page_size = 1000


class ListView(HandbookView):
    pagination_class = Pages

    def page_of(self, request: Request, rows: Sequence[Any], describe: Callable[[Any], Any]) -> Response:
        pages = self.pagination_class()
        page = pages.paginate_queryset(rows, request) or []
        return pages.get_paginated_response([describe(row) for row in page])

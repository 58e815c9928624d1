from collections.abc import Callable, Sequence
from typing import Any

from rest_framework.pagination import PageNumberPagination
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from fielddocs import snapshot


class HandbookView(APIView):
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

"""Lookup and full-text search."""

from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request

from fielddocs.search.fulltext import search
from fielddocs.search.lookup import Reading, lookup
from fielddocs.wording import words

from .base import HandbookView, computed
from .requests import LookupParameters, SearchParameters
from .responses import LookupSerializer, SearchSerializer
from .schema import answers

_LOOKUP, _SEARCH = LookupParameters(), SearchParameters()


class Lookup(HandbookView):
    @extend_schema(parameters=[LookupParameters], responses=answers(LookupSerializer, 400))
    def get(self, request: Request) -> HttpResponse:
        """Every reading of a field's name, a code or a value, the most specific first."""
        readings = lookup(self.handbook, _LOOKUP.read(self.query)["q"])
        return computed({"results": [_describe(reading) for reading in readings]})


def _describe(reading: Reading) -> dict[str, str]:
    entry = {"type": reading.type, "field": reading.field.key, "label": reading.label, "url": reading.url}
    if result := reading.result:
        entry |= {"value": result.value, "status": result.status.label, "meaning": words().explanation(result)}
    return entry


class Search(HandbookView):
    @extend_schema(parameters=[SearchParameters], responses=answers(SearchSerializer, 400))
    def get(self, request: Request) -> HttpResponse:
        """The sections that hold the words, the best first."""
        given = _SEARCH.read(self.query)
        results = [
            {
                **caption._asdict(),
                "snippet": snippet,
                "url": passage.url,
                "legacy": passage.is_legacy,
                "date": passage.version.date if passage.version else None,
            }
            for passage, snippet, caption in search(self.handbook, given["q"], given["limit"])
        ]
        return computed({"results": results})

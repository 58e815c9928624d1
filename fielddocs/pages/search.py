"""The one box: the home page, the search page, and suggestions while typing."""

from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from fielddocs import snapshot
from fielddocs.caching import per_edition
from fielddocs.checks.values import LONGEST_VALUE
from fielddocs.search.fulltext import Hit, search
from fielddocs.search.lookup import Reading, evident, is_field_name, lookup
from fielddocs.wording import words
from fielddocs.wording.meanings import STATUS_NAMES

from .blocks import blocks

MOST_HITS = 50
MOST_SUGGESTIONS = 8


def home(request: HttpRequest) -> HttpResponseBase:
    if not (query := request.GET.get("q", "").strip()):
        return _table_of_fields(request)
    if len(query) <= LONGEST_VALUE and (reading := evident(lookup(snapshot.of_request(request), query))):
        return redirect(reading.url)
    return redirect(f"{reverse('search')}?{urlencode({'q': query[: LONGEST_VALUE + 1]})}")


@per_edition
def _table_of_fields(request: HttpRequest) -> HttpResponse:
    versions = snapshot.of_request(request).current_versions
    full = [version for version in versions if version.is_full]
    context = {"versions": versions, "blocks": blocks(versions), "full": full if len(full) < len(versions) else []}
    return render(request, "fielddocs/home.html", context)


def search_page(request: HttpRequest) -> HttpResponse:
    handbook, query = snapshot.of_request(request), request.GET.get("q", "").strip()
    if len(query) > LONGEST_VALUE:
        return render(request, "fielddocs/search.html", {"is_too_long": True}, status=400)
    hits = search(handbook, query, MOST_HITS + 1)
    context = {
        "query": query,
        "is_undescribed_field": is_field_name(query) and not handbook.rulebook.find(query),
        "readings": [(reading, _meaning(reading)) for reading in lookup(handbook, query)],
        "hits": hits[:MOST_HITS],
        "has_more": len(hits) > MOST_HITS,
    }
    return render(request, "fielddocs/search.html", context)


def suggestions(request: HttpRequest) -> JsonResponse:
    """In the form of OpenSearch, which browsers understand: the query, titles, descriptions, addresses."""
    handbook, query = snapshot.of_request(request), request.GET.get("q", "")[:LONGEST_VALUE]
    found = [*map(_from_reading, lookup(handbook, query)), *map(_from_hit, search(handbook, query, MOST_SUGGESTIONS))]
    by_url: dict[str, tuple[str, str]] = {}
    for title, description, url in found:
        if url.removesuffix("#format") not in by_url and len(by_url) < MOST_SUGGESTIONS:
            by_url[url] = title, description
    titles, descriptions = ([texts[column] for texts in by_url.values()] for column in (0, 1))
    answer = [query, titles, descriptions, list(map(request.build_absolute_uri, by_url))]
    return JsonResponse(answer, safe=False, content_type="application/x-suggestions+json")


def opensearch(request: HttpRequest) -> HttpResponse:
    urls = {name: request.build_absolute_uri(reverse(name)) for name in ("home", "suggestions")}
    return render(request, "fielddocs/opensearch.xml", urls, content_type="application/opensearchdescription+xml")


def _meaning(reading: Reading) -> str:
    return words().explanation(reading.result) if reading.result else ""


def _from_reading(reading: Reading) -> tuple[str, str, str]:
    field = reading.field
    if result := reading.result:
        description = " · ".join(filter(None, [str(STATUS_NAMES[result.status]), _meaning(reading)]))
        return f"{field.key} {result.value}", description, reading.url
    if reading.type == "code":
        code, _colon, meaning = reading.label.partition(": ")
        return code, meaning, reading.url
    return field.key, f"{field.tag} · {field.label}", reading.url


def _from_hit(hit: Hit) -> tuple[str, str, str]:
    passage = hit.passage
    description = str(_("Legacy data")) if passage.is_legacy else ""
    if passage.version:
        description = " · ".join(filter(None, [description, passage.version.field.tag]))
    else:
        description = passage.english if passage.language == "en" else passage.text
    return hit.caption.title, description, passage.url

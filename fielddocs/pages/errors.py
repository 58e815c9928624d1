"""Error pages. Under /api/ they are JSON, like every other answer there."""

import re

from django.core.exceptions import DisallowedHost
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from rapidfuzz import process
from rapidfuzz.distance import OSA

from fielddocs import snapshot
from fielddocs.search.lookup import lookup


class NotFound(Http404):
    """Says what was looked for: a `field`, a `code`, or a `version_of` a field."""

    def __init__(self, **missing: str) -> None:
        super().__init__()
        self.missing = {kind: name[:50] for kind, name in missing.items()}


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    if _is_api(request):
        return _json(404, "not-found", _("The API has no such route. Its routes end with a slash."))
    handbook = snapshot.of_request(request)
    missing = exception.missing if isinstance(exception, NotFound) else {}
    name = next(iter(missing.values()), None) or request.path.rstrip("/").rpartition("/")[2][:50]
    urls = {field.key: field.get_absolute_url() for field in handbook.fields}
    if "code" in missing:
        urls = {code: rows[0].page_url or "" for code, rows in handbook.pseudo_issues.items()}
    near = process.extract(name, list(urls), scorer=OSA.distance, score_cutoff=2, limit=5)
    links = {
        reading.url: f"{reading.field.key} {reading.label}" for reading in lookup(handbook, name) if not reading.result
    }
    for key, _distance, _index in near if re.search("[0-9]", name) else ():
        version = handbook.version(key)
        links.setdefault(urls[key], f"{key} {version.label}" if version else key)
    return render(request, "404.html", {"missing": missing, "links": links}, status=404)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    detail = _("The request was not understood, or is too large.")
    if isinstance(exception, DisallowedHost):
        detail = _("Feldbuch does not answer under this name. Its operator can add the name to FELDBUCH_ALLOWED_HOSTS.")
    return _plain_error(request, 400, "bad-request", detail)


def server_error(request: HttpRequest) -> HttpResponse:
    return _plain_error(request, 500, "server-error", _("Something went wrong on the server. The cause is in its log."))


def cut_off(request: HttpRequest) -> HttpResponse:
    return _plain_error(request, 400, "truncated", _("The upload broke off before its end. Please send it again."))


def disk_full(request: HttpRequest) -> HttpResponse:
    detail = _("The server’s disk is full, so nothing was saved or checked. Please tell its operator.")
    return _plain_error(request, 507, "disk-full", detail)


def database_unavailable(request: HttpRequest) -> HttpResponse:
    detail = _("The database does not answer, so nothing was saved or checked. Please try again later.")
    return _plain_error(request, 503, "database-unavailable", detail)


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    detail = _(
        "Nothing was saved: the form is out of date, perhaps since you have logged in again, or cookies are blocked. "
        "Copy your input, reload the form and enter it there."
    )
    return _plain_error(request, 403, "stale-form", detail)


def typed_input(request: HttpRequest) -> dict[str, str]:
    """What was sent from a form, to be shown where it could not be saved."""
    hidden = ("csrfmiddlewaretoken", "seen", "_FORMS", "-id", "_save", "_continue")
    sent = vars(request).get("_post", {})  # only if it has been read: that may be what failed
    return {name: text for name, text in sent.items() if text and not name.endswith(hidden) and "password" not in name}


def _plain_error(request: HttpRequest, status: int, code: str, detail: str) -> HttpResponse:
    """Needs neither the database nor a sound request."""
    if _is_api(request):
        return _json(status, code, detail)
    return HttpResponse(
        render_to_string("error.html", {"detail": detail, "typed": typed_input(request)}), status=status
    )


def _is_api(request: HttpRequest) -> bool:
    return request.path_info.startswith("/api/")


def _json(status: int, code: str, detail: str) -> JsonResponse:
    return JsonResponse({"code": code, "detail": detail}, status=status)

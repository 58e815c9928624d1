"""The operator's links at the foot of every page."""

from urllib.parse import quote

from django.conf import settings
from django.http import HttpRequest
from django.utils.translation import gettext as _


def links(request: HttpRequest) -> dict[str, object]:
    return {"operator_links": _links(request)}


def _links(request: HttpRequest) -> list[tuple[str, str]]:
    named = [
        (_("Legal notice"), settings.IMPRINT_URL),
        (_("Privacy"), settings.PRIVACY_URL),
        (_("Accessibility"), settings.ACCESSIBILITY_URL),
        (_("Report a mistake on this page"), settings.FEEDBACK_URL and _feedback_url(request)),
    ]
    return [(name, url) for name, url in named if url]


def _feedback_url(request: HttpRequest) -> str:
    """Names the page without its query, which may hold what the reader typed."""
    url: str = settings.FEEDBACK_URL
    if url.startswith("mailto:") and "?" not in url:
        url += "?subject=Feldbuch%3A%20{page}"
    return url.replace("{page}", quote(request.build_absolute_uri(quote(request.path)), safe=""))

import errno
import logging
from collections.abc import Callable
from functools import lru_cache

from csp.constants import HEADER
from csp.middleware import CSPMiddleware
from django.conf import settings
from django.db import OperationalError
from django.http import HttpRequest, HttpResponse, HttpResponseBase, UnreadablePostError
from django.middleware.gzip import GZipMiddleware
from django.utils import translation
from django.utils.cache import patch_vary_headers
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation.trans_real import parse_accept_lang_header

from fielddocs.pages import errors

from .health import is_disk_full

logger = logging.getLogger(__name__)

_LANGUAGES = dict(settings.LANGUAGES)


class LanguageMiddleware:
    """Chooses by `?lang=`, the switch's cookie or Accept-Language, in that order."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        asked = request.GET.get("lang") if "lang=" in request.META.get("QUERY_STRING", "") else None
        language = _choose(
            asked, request.COOKIES.get(settings.LANGUAGE_COOKIE_NAME), request.META.get("HTTP_ACCEPT_LANGUAGE", "")
        )
        translation.activate(language)
        request.LANGUAGE_CODE = language
        response = self.get_response(request)
        response.headers["Content-Language"] = language
        patch_vary_headers(response, ["Accept-Language", "Cookie"])
        if asked in _LANGUAGES and response.get("Content-Type", "").startswith("text/html"):
            response.set_cookie(
                settings.LANGUAGE_COOKIE_NAME,
                language,
                max_age=settings.LANGUAGE_COOKIE_AGE,
                path=settings.LANGUAGE_COOKIE_PATH,
                secure=settings.LANGUAGE_COOKIE_SECURE,
                samesite="Lax",
            )
        return response


@lru_cache(maxsize=256)
def _choose(asked: str | None, remembered: str | None, accepted: str) -> str:
    wishes = [asked, remembered, *(code for code, _ in parse_accept_lang_header(accepted))]
    languages = (wish.lower().partition("-")[0] for wish in wishes if wish)
    return next((language for language in languages if language in _LANGUAGES), settings.LANGUAGE_CODE)


class CompressionMiddleware(GZipMiddleware):
    """Leaves alone what fits into one packet anyway, such as the verdict on a single value."""

    def process_response(self, request: HttpRequest, response: HttpResponseBase) -> HttpResponseBase:
        if not response.streaming and len(getattr(response, "content", b"")) < 1200:
            return response
        return super().process_response(request, response)


class PolicyMiddleware(CSPMiddleware):
    """django-csp builds the pages' policy even for an answer that brings its own."""

    def process_response(self, request: HttpRequest, response: HttpResponseBase) -> HttpResponseBase:
        return response if HEADER in response else super().process_response(request, response)


class OutageMiddleware(MiddlewareMixin):
    """Names the cause of the failures that are no fault of the program."""

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, UnreadablePostError):
            return errors.cut_off(request)
        if not isinstance(error, OSError | OperationalError):
            return None
        is_full = getattr(error, "errno", None) in (errno.ENOSPC, errno.EDQUOT) or is_disk_full() or _is_full(error)
        if not is_full and isinstance(error, OSError):
            return None
        logger.error("%s: %s", request.path, error)
        return errors.disk_full(request) if is_full else errors.database_unavailable(request)


def _is_full(error: Exception) -> bool:
    """By the codes of SQLite and PostgreSQL, whose disk may be another machine's."""
    cause = error.__cause__
    return getattr(cause, "sqlite_errorname", "") == "SQLITE_FULL" or getattr(cause, "sqlstate", "") == "53100"

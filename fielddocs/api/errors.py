"""Every refusal is JSON with a `code` for programs and a `detail` that names the cause."""

from collections.abc import Iterator
from typing import Any

from django.conf import settings
from django.core.exceptions import RequestDataTooBig, SuspiciousOperation, TooManyFieldsSent, TooManyFilesSent
from django.http.multipartparser import MultiPartParserError
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop
from rest_framework.exceptions import NotFound, ValidationError
from rest_framework.response import Response
from rest_framework.views import exception_handler

from fielddocs.uploads import Refused

# DRF's German says "du". Named here, these messages get into our catalogue, which comes first.
RETRANSLATED = (
    gettext_noop("Date has wrong format. Use one of these formats instead: {format}."),
    gettext_noop("Ensure this field has no more than {max_length} characters."),
    gettext_noop("Ensure this value is greater than or equal to {min_value}."),
    gettext_noop("Ensure this value is less than or equal to {max_value}."),
    gettext_noop("Not a valid string."),
)


def unknown_field(name: str) -> NotFound:
    return NotFound(_("The handbook has no field “%(field)s”.") % {"field": name[:50]}, "unknown-field")


def handle(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, Refused):
        return Response({"code": error.code, "detail": error.detail}, error.status, headers=error.headers)
    if isinstance(error, RequestDataTooBig):
        limit = settings.DATA_UPLOAD_MAX_MEMORY_SIZE // 1_000_000
        detail = _("The body is too large: at most 10,000 values and %(limit)s MB.") % {"limit": limit}
        return Response({"code": "too-large", "detail": detail}, 400)
    if isinstance(error, MultiPartParserError | SuspiciousOperation):
        return Response({"code": "bad-request", "detail": _malformed(error)}, 400)
    response = exception_handler(error, context)
    if response and isinstance(error, ValidationError):
        response.data = {"code": "invalid", "detail": " ".join(_causes(error.detail)), "errors": error.detail}
    elif response:
        response.data = {"code": response.data["detail"].code.replace("_", "-"), **response.data}
    return response


def _malformed(error: Exception) -> str:
    if isinstance(error, MultiPartParserError):
        return _("The form data cannot be read: the boundary, a header or the encoding of a part is wrong.")
    if isinstance(error, TooManyFieldsSent | TooManyFilesSent):
        return _("The request has too many parameters or files.")
    return _("The request was not understood, or is too large.")


def _causes(detail: Any, path: tuple[str, ...] = ()) -> Iterator[str]:
    if isinstance(detail, dict):
        for name, inner in detail.items():
            yield from _causes(inner, path if name == "non_field_errors" else (*path, str(name)))
    elif isinstance(detail, list):
        for inner in detail:
            yield from _causes(inner, path)
    else:
        yield f"{'.'.join(path)}: {detail}" if path else str(detail)

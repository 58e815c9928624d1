import logging
import shutil
import tempfile
from collections.abc import Callable

from django.conf import settings
from django.db import Error
from django.http import HttpRequest, HttpResponseBase, JsonResponse
from django.views.decorators.cache import never_cache

from fielddocs.models import Edition

logger = logging.getLogger(__name__)

_LEAST_FREE_BYTES = 1 << 20


class HealthMiddleware:
    """Answers before the host is judged or HTTPS demanded: a probe knows only an IP address."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        return health(request) if request.path_info == "/healthz" else self.get_response(request)


@never_cache
def health(request: HttpRequest) -> JsonResponse:
    if is_disk_full():
        return JsonResponse({"status": "disk full"}, status=503)
    try:
        Edition.current_stamp()
    except Error as error:
        logger.error("The database does not answer: %s", error)
        return JsonResponse({"status": "database unavailable"}, status=503)
    return JsonResponse({"status": "ok"})


def is_disk_full() -> bool:
    try:
        return any(shutil.disk_usage(f).free < _LEAST_FREE_BYTES for f in (settings.DATA_DIR, tempfile.gettempdir()))
    except OSError:  # such as: no folder takes a temporary file
        return True

"""The WSGI application, with what the server in front of Django leaves undone."""

import os
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.db import connection, connections

from . import gateway

MOST_CONNECTIONS = 16  # to PostgreSQL, in each worker


def _build() -> WSGIApplication:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings")
    django = get_wsgi_application()

    from fielddocs import installation  # needs the apps loaded

    installation.prepare()
    connections.close_all()
    if connection.vendor == "postgresql":
        # Threads come and go, and would leave their connections open. Only the server has a pool:
        # it must not cross a fork, and would hide from a command why the database refuses.
        pool = {"min_size": 1, "max_size": MOST_CONNECTIONS, "timeout": 10, "max_idle": 60, "reconnect_timeout": 5}
        connection.settings_dict["OPTIONS"]["pool"] = pool
    application = gateway.with_whole_bodies(_without_prefix(django), settings.MAX_UPLOAD_MB)
    if settings.ACCESS_LOG:
        application = gateway.with_access_log(application)
    return gateway.behind_proxies(application, settings.TRUSTED_PROXIES) if settings.TRUSTED_PROXIES else application


def _without_prefix(application: WSGIApplication) -> WSGIApplication:
    """A proxy may pass the prefix on or take it off."""
    prefix = settings.URL_PREFIX

    def handle(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if f"{environ['PATH_INFO']}/".startswith(f"{prefix}/"):
            environ["PATH_INFO"] = environ["PATH_INFO"].removeprefix(prefix) or "/"
        return application(environ, start_response)

    return handle if prefix else application


application = _build()

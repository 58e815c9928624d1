import ctypes
import gc
import os
import platform
import socket
from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management.base import CommandError
from django.db import connections
from django.utils.module_loading import import_string
from django.utils.translation import gettext as _
from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels

from fielddocs import installation, uploads
from fielddocs.processes import end_with_parent
from fielddocs.wording.system import cause_of

from ..base import HandbookCommand, positive_number

_THREADS_FOR_READERS = 4
_M_ARENA_MAX = -8


class Command(HandbookCommand):
    help = "Migrate, load the bundled handbook on first use, and serve the portal."
    application = "portal.wsgi:application"

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1")
        parser.add_argument("--port", type=positive_number, default=8000)
        parser.add_argument("--workers", type=positive_number, default=2, help="processes; always one on Windows")

    def handle(self, *args: Any, host: str, port: int, workers: int, **options: Any) -> None:
        address = _claim(host, port)
        _allow(host)
        _limit_arenas()
        installation.prepare()
        connections.close_all()  # a connection must not cross a fork
        shown = "localhost" if address in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
        self.stdout.write(f"Feldbuch: http://{shown}:{port}{settings.URL_PREFIX}/")
        self.stdout.flush()
        Granian(
            self.application,
            address=address,
            port=port,
            interface=Interfaces.WSGI,
            workers=1 if os.name == "nt" else workers,
            blocking_threads=uploads.MOST_AT_ONCE + _THREADS_FOR_READERS,
            respawn_failed_workers=True,
            workers_kill_timeout=5,
            websockets=False,
            log_level=LogLevels.error,
        ).serve(target_loader=_load_in_worker)


def _load_in_worker(target: str) -> Any:
    end_with_parent()
    gc.set_threshold(10_000)  # so the requests' garbage goes while it is still in the processor's cache
    return import_string(target.replace(":", "."))


def _limit_arenas() -> None:
    """glibc reserves 64 MB of addresses for each thread, until a limit on them makes starting one fail."""
    if platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)


def _claim(host: str, port: int) -> str:
    """Granian would share a busy port with another Granian, silently."""
    try:
        family, _type, _protocol, _name, address = min(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM))
        socket.create_server((str(address[0]), port), family=family).close()
    except (OSError, OverflowError, UnicodeError) as error:
        raise CommandError(
            _("Cannot listen on %(host)s, port %(port)s: %(cause)s. Choose another --host or --port.")
            % {"host": host, "port": port, "cause": cause_of(error) if isinstance(error, OSError) else error}
        ) from None
    return str(address[0])


def _allow(host: str) -> None:
    """The address that was asked for is answered, in forked and in spawned workers."""
    names = [socket.gethostname()] if host in ("0.0.0.0", "::") else [f"[{host}]" if ":" in host else host]
    settings.ALLOWED_HOSTS += names
    os.environ["FELDBUCH_ALLOWED_HOSTS"] = ",".join(settings.ALLOWED_HOSTS)

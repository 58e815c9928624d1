"""The operating system's and SQLite's commonest complaints, which Python gives only in English."""

import errno

from django.utils.translation import gettext_lazy as _

_CAUSES = {
    errno.ENOENT: _("No such file or folder"),
    errno.EISDIR: _("This is a folder"),
    errno.EACCES: _("Access is denied"),
    errno.ENOSPC: _("The disk is full"),
    errno.EADDRINUSE: _("The port is already in use"),
}


_DATABASE_CAUSES = {
    "SQLITE_FULL": _CAUSES[errno.ENOSPC],
    "SQLITE_IOERR": _("The disk is full or cannot be written to"),
    "SQLITE_CANTOPEN": _("The file cannot be opened"),
    "SQLITE_READONLY": _CAUSES[errno.EACCES],
    "SQLITE_BUSY": _("Another program has locked the database"),
    "SQLITE_CORRUPT": _("The database is damaged"),
}


def cause_of(error: Exception) -> str:
    if isinstance(error, OSError):
        return str(_CAUSES.get(error.errno or 0) or error.strerror or error)
    return str(_DATABASE_CAUSES.get("_".join(getattr(error, "sqlite_errorname", "").split("_")[:2]), error))

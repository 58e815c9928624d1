"""The commonest complaints of the operating system, SQLite and the parsers, which Python gives only in English."""

import errno
from json import JSONDecodeError

from django.utils.translation import gettext_lazy as _

_CAUSES = {
    errno.ENOENT: _("No such file or folder"),
    errno.EISDIR: _("This is a folder"),
    errno.ENOTDIR: _("This is a file, not a folder"),
    errno.EEXIST: _("A file of this name exists already"),
    errno.ENAMETOOLONG: _("The name is too long"),
    errno.EACCES: _("Access is denied"),
    errno.EPERM: _("Access is denied"),
    errno.EROFS: _("The disk is full or cannot be written to"),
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


def syntax_fault(error: Exception) -> str:
    """Where a JSON or YAML parser gave up."""
    place = _("There is a fault in line %(line)s, at character %(column)s.")
    if isinstance(error, JSONDecodeError):
        return place % {"line": error.lineno, "column": error.colno}
    if mark := getattr(error, "problem_mark", None):
        return place % {"line": mark.line + 1, "column": mark.column + 1}
    if isinstance(error, RecursionError):
        return str(_("It is nested too deeply."))
    return str(_("It holds a character or a number that cannot be read."))

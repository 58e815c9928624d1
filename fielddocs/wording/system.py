"""The operating system's commonest complaints, which Python gives only in English."""

import errno

from django.utils.translation import gettext_lazy as _

_CAUSES = {
    errno.ENOENT: _("No such file or folder"),
    errno.EISDIR: _("This is a folder"),
    errno.EACCES: _("Access is denied"),
    errno.EADDRINUSE: _("The port is already in use"),
}


def cause_of(error: OSError) -> str:
    return str(_CAUSES.get(error.errno or 0) or error.strerror or error)

from django.utils.translation import gettext as _

from fielddocs.pica.decoding import decode_text

from .errors import ExchangeError


def decode(data: bytes) -> str:
    """Refuses damaged text, since a replacement character would go into the handbook unnoticed."""
    try:
        return decode_text(data)
    except UnicodeDecodeError as error:
        raise ExchangeError(
            _("Line %(line)s holds a byte that does not fit the file’s encoding.")
            % {"line": error.object.count(b"\n", 0, error.start) + 1}
        ) from None

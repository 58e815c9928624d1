"""The values in an Avram schema, which may be missing, or text where YAML was read."""

import datetime as dt
import re
from typing import Any

from django.utils.translation import gettext as _

from .documents import Document
from .errors import ExchangeError


def mapping_of(definition: Any, key: str) -> Document:
    value = definition.get(key) if isinstance(definition, dict) else None
    return value if isinstance(value, dict) else {}


def text_of(definition: Any, key: str) -> str:
    value = definition.get(key) if isinstance(definition, dict) else None
    return str(value) if isinstance(value, str | int) else ""


def flag_of(definition: Any, key: str) -> bool:
    value = text_of(definition, key).lower()
    if value not in ("", "true", "false", "yes", "no"):
        raise ExchangeError(_("“%(key)s” must be true or false, not “%(value)s”.") % {"key": key, "value": value})
    return value in ("true", "yes")


def date_of(definition: Any, key: str) -> str | None:
    """A year or a month stands for its first day."""
    match = re.match(r"([0-9]{4})(?:-([0-9]{2})(?:-([0-9]{2}))?)?(?![0-9])", text_of(definition, key))
    try:
        return dt.date(*(int(part or 1) for part in match.groups())).isoformat() if match else None
    except ValueError:
        return None

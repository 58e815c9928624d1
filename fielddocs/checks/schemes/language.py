"""Language: a bibliographic code of ISO 639-2, so `ger` and `fre`, not `deu` and `fra`.

The subfield's code table gives the catalogue's own names, and codes that ISO has withdrawn.

>>> bibliographic("de"), bibliographic("fra"), bibliographic("xx")
('ger', 'fre', None)
"""

import re
from collections.abc import Iterator
from functools import lru_cache

from ..context import Context
from ..results import Finding, Part
from ..rulebook import SubfieldRule
from ..rules import Rule
from . import codes
from .iso_names import in_german
from .likeness import Likeness

_FOR_LOCAL_USE = re.compile("q[a-t][a-z]")


def bibliographic(code: str) -> str | None:
    return _iso(code)[0] if len(code) <= 3 else None


@lru_cache(maxsize=1024)
def _iso(code: str) -> tuple[str | None, str]:
    """The bibliographic code and the English name."""
    import iso639  # takes a sixth of a second, and the code table answers for most records

    if not iso639.is_language(code, ("pt1", "pt2b", "pt2t")):
        return None, ""
    language = iso639.Lang(code)
    return language.pt2b or None, language.name


def check(value: str, subfield: SubfieldRule, context: Context) -> list[Finding]:
    if subfield.codes and (listed := subfield.codes.codes.get(value)):
        return codes.check_listed(listed, context)
    if bibliographic(value) == value or _FOR_LOCAL_USE.fullmatch(value):
        return []
    return [Finding(Rule.LANGUAGE_UNKNOWN, code=value)]


def explain(value: str, subfield: SubfieldRule, context: Context) -> list[Part]:
    listed = subfield.codes.codes.get(value) if subfield.codes else None
    english = _iso(value)[1] if bibliographic(value) == value else ""
    german = " / ".join(listed.meanings) if listed else english and in_german(english, "iso639-3", "iso639-5")
    return [Part("language", value, "name", label=german, label_en=english or german)] if german else []


def repairs(value: str, subfield: SubfieldRule) -> Iterator[str]:
    value = value.strip().lower()
    yield bibliographic(value) or value


def likeness(value: str, subfield: SubfieldRule) -> Likeness:
    is_listed = subfield.codes and value in subfield.codes.codes
    return Likeness.PLAUSIBLE if is_listed or bibliographic(value) == value else Likeness.NONE


def pattern(subfield: SubfieldRule) -> None:
    return None  # any other value is a warning only

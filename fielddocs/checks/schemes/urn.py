"""URN: `urn:` and no space. The check digit of the NBN is not checked, since many real ones fail it."""

import re
from collections.abc import Iterator

from ..context import Context
from ..results import Finding, Part
from ..rulebook import SubfieldRule
from ..rules import Rule
from .likeness import Likeness

_FORM = re.compile(r"[Uu][Rr][Nn]:[^\t\n\r ]+")
_RESOLVER = re.compile(r"(?i)^https?://[^/\s]+/(?=urn:)")


def check(value: str, subfield: SubfieldRule, context: Context) -> list[Finding]:
    return [] if _FORM.fullmatch(value) else [Finding(Rule.URN_FORM)]


def explain(value: str, subfield: SubfieldRule, context: Context) -> list[Part]:
    return [Part("identifier", value, "identifier-urn")] if _FORM.fullmatch(value) else []


def repairs(value: str, subfield: SubfieldRule) -> Iterator[str]:
    yield _RESOLVER.sub("", re.sub(r"(?<=:)\s+", "", value.strip()))


def likeness(value: str, subfield: SubfieldRule) -> Likeness:
    return Likeness.DISTINCTIVE if _FORM.fullmatch(value) else Likeness.NONE


def pattern(subfield: SubfieldRule) -> str:
    return f"^{_FORM.pattern}$"

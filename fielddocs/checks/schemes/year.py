"""Sort year: four characters, with X for each digit that is unknown, as in `19XX`."""

import re
from collections.abc import Iterator

from ..context import Context
from ..results import Finding, Part
from ..rulebook import SubfieldRule
from ..rules import Rule
from .likeness import Likeness

_FORM = re.compile("[0-9X]{4}")


def check(value: str, subfield: SubfieldRule, context: Context) -> list[Finding]:
    return [] if _FORM.fullmatch(value) else [Finding(Rule.YEAR_FORM)]


def explain(value: str, subfield: SubfieldRule, context: Context) -> list[Part]:
    if not _FORM.fullmatch(value):
        return []
    return [Part("year", value, "vague-year") if "X" in value else Part("year", value, "label", label=subfield.label)]


def repairs(value: str, subfield: SubfieldRule) -> Iterator[str]:
    yield value.strip(" []").upper()


def likeness(value: str, subfield: SubfieldRule) -> Likeness:
    return Likeness.PLAUSIBLE if _FORM.fullmatch(value) else Likeness.NONE


def pattern(subfield: SubfieldRule) -> str:
    return f"^{_FORM.pattern}$"

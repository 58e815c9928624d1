"""Link to another record: its IDN, which the catalogue also stores with a small x."""

from collections.abc import Iterator

from ..context import Context
from ..results import Finding, Part
from ..rulebook import SubfieldRule
from ..rules import Rule
from . import idn
from .likeness import Likeness

unwrap = idn.unwrap


def check(value: str, subfield: SubfieldRule, context: Context) -> list[Finding]:
    return [] if idn.is_valid(value.upper()) else [Finding(Rule.LINK_NO_IDN)]


def explain(value: str, subfield: SubfieldRule, context: Context) -> list[Part]:
    return [Part("link", value, "link")] if idn.is_valid(value.upper()) else []


def repairs(value: str, subfield: SubfieldRule) -> Iterator[str]:
    yield unwrap(value.strip())  # a zero in front might give a right number, but another record's


def likeness(value: str, subfield: SubfieldRule) -> Likeness:
    return Likeness.NONE  # by itself an IDN belongs to 0100


def pattern(subfield: SubfieldRule) -> str:
    return "^[0-9]{8,9}[0-9Xx]$"

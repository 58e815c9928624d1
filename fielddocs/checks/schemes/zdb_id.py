"""ZDB-ID (2110): a serial's identifier, up to ten digits, a hyphen and a check character.

The catalogue stores a small x, so it is as good as a capital one.

>>> is_valid("2583870-2"), is_valid("5-x"), is_valid("2583870-3")
(True, True, False)
"""

import re
import unicodedata
from collections.abc import Iterator

from ..context import Context
from ..results import Finding, Part
from ..rulebook import SubfieldRule
from ..rules import Rule
from .check_digits import zdb_check_character
from .likeness import Likeness

FORM = re.compile(r"[0-9]{1,10}-[0-9Xx]")
_WRAPPER = re.compile(r"(?i)^(?:\(DE-600\)|\(DE-599\)ZDB|ZDB-(?:ID|Nummer|Nr\.?):?)\s*(?=\S)")
_LOOSE_FORM = re.compile(r"\W*([0-9]{1,10})\W*([0-9Xx])")


def is_valid(value: str) -> bool:
    return FORM.fullmatch(value) is not None and zdb_check_character(value[:-2]) == value[-1].upper()


def unwrap(value: str) -> str:
    """Take off what MARC 21 and displays put before a ZDB-ID."""
    return _WRAPPER.sub("", value)


def check(value: str, subfield: SubfieldRule, context: Context) -> list[Finding]:
    if is_valid(value):
        return []
    return [Finding(Rule.ZDB_CHECK_DIGIT, check=value[-1]) if FORM.fullmatch(value) else Finding(Rule.ZDB_FORM)]


def explain(value: str, subfield: SubfieldRule, context: Context) -> list[Part]:
    if not FORM.fullmatch(value):
        return []
    return [
        Part("number", value[:-2], "zdb-number"),
        Part("check_digit", value[-1], "check-digit" if is_valid(value) else "wrong-check-digit"),
    ]


def repairs(value: str, subfield: SubfieldRule) -> Iterator[str]:
    if match := _LOOSE_FORM.fullmatch(unicodedata.normalize("NFKC", value).strip()):
        yield f"{match[1]}-{match[2]}"


def likeness(value: str, subfield: SubfieldRule) -> Likeness:
    if is_valid(value):
        return Likeness.CHECK_DIGIT
    return Likeness.NEAR_MISS if FORM.fullmatch(value) else Likeness.NONE


def pattern(subfield: SubfieldRule) -> str:
    return f"^{FORM.pattern}$"

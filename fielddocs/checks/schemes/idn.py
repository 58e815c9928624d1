"""IDN (0100): a record's identifier, nine or ten characters of which the last is a check character.

>>> is_valid("100000001X"), is_valid("1048061729")
(True, False)
>>> unwrap("https://d-nb.info/1048061728")
'1048061728'
"""

import re
import unicodedata
from collections.abc import Iterator
from datetime import date

from ..context import Context
from ..results import Finding, Part
from ..rulebook import SubfieldRule
from ..rules import Rule
from . import zdb_id
from .check_digits import idn_check_character
from .likeness import Likeness

TEN_CHARACTERS_SINCE = date(2010, 2, 1)

_FORM = re.compile(r"[0-9]{8,9}[0-9X]")
_SHORTENED = re.compile(r"[1-9][0-9]{5,6}[0-9X]")
_ROUNDED = re.compile(r"[0-9](?:[.,][0-9]+)?[Ee]\+?[0-9]{1,2}")
_NUMBER_FORMAT = re.compile(r"([0-9]{1,3}(?:[.,'][0-9]{3}){2,3}|[0-9]{7,10}(?=[.,]))(?:[.,]0{1,2})?")
_WRAPPER = re.compile(
    r"(?:(?:PPN|IDN)\s*:?\s*|\(DE-101\)\s*|\(DE-599\)DNB|(?:https?://)?d-nb\.info/)([^\s/]+)/?|!([^!]+)!", re.IGNORECASE
)


def is_valid(value: str) -> bool:
    return _FORM.fullmatch(value) is not None and idn_check_character(value[:-1]) == value[-1]


def unwrap(value: str) -> str:
    """Take off what WinIBW, MARC 21 and permalinks put around an IDN."""
    match = _WRAPPER.fullmatch(value)
    return match[1] or match[2] if match else value


def check(value: str, subfield: SubfieldRule, context: Context) -> list[Finding]:
    if not is_valid(value):
        return [_fault(value)]
    if context.day < TEN_CHARACTERS_SINCE and len(value) == 10:
        return [Finding(Rule.IDN_TOO_EARLY)]
    return []


def _fault(value: str) -> Finding:
    if _FORM.fullmatch(value.upper()) and not is_valid(value.upper()):
        return Finding(Rule.IDN_CHECK_DIGIT, check=value[-1])
    if _SHORTENED.fullmatch(value) and is_valid(value.zfill(9)):
        return Finding(Rule.IDN_LEADING_ZERO)
    if _ROUNDED.fullmatch(value):
        return Finding(Rule.IDN_ROUNDED)
    if _NUMBER_FORMAT.fullmatch(value):
        return Finding(Rule.IDN_NUMBER_FORMAT)
    if zdb_id.is_valid(value):
        return Finding(Rule.VALUE_OF_OTHER_FIELD, other="2110")
    return Finding(Rule.IDN_FORM)


def explain(value: str, subfield: SubfieldRule, context: Context) -> list[Part]:
    if not _FORM.fullmatch(value):
        return []
    return [
        Part("number", value[:-1], "record-number"),
        Part("check_digit", value[-1], "check-digit" if is_valid(value) else "wrong-check-digit"),
    ]


def repairs(value: str, subfield: SubfieldRule) -> Iterator[str]:
    if zdb_id.is_valid(value):
        return
    value = unicodedata.normalize("NFKC", value).strip().upper()
    if number := _NUMBER_FORMAT.fullmatch(value):
        value = re.sub(r"[.,']", "", number[1])
    yield value.zfill(9) if _SHORTENED.fullmatch(value) else re.sub(r"[\s.'-]", "", value)


def likeness(value: str, subfield: SubfieldRule) -> Likeness:
    if is_valid(value):  # an ISBN-10 has the same check digit, and the ten-digit IDNs so far start with 1
        return Likeness.CHECK_DIGIT if len(value) == 9 or value[0] == "1" else Likeness.PLAUSIBLE
    return Likeness.NEAR_MISS if _FORM.fullmatch(value) or _ROUNDED.fullmatch(value) else Likeness.NONE


def pattern(subfield: SubfieldRule) -> str:
    return f"^{_FORM.pattern}$"

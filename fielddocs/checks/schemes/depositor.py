"""Depositor (2198 $0): the number of an account in the Delivery Management System.

Until early May 2008 the value named a registrant and an object instead: `6000-1364-NJP`.
"""

import re
import unicodedata
from collections.abc import Iterator
from datetime import date

from ..context import Context
from ..results import Finding, Part
from ..rulebook import SubfieldRule
from ..rules import Rule
from .likeness import Likeness
from .text import check_length

ACCOUNTS_SINCE = date(2008, 5, 1)
OLD_FORM_UNTIL = date(2008, 5, 10)  # the handbook says "Anfang Mai"

_ACCOUNT = re.compile(r"[0-9]+")
_OLD_FORM = re.compile(r"([0-9]{4}-[0-9]{4})-([^\x00-\x1f]+)")


def check(value: str, subfield: SubfieldRule, context: Context) -> list[Finding]:
    if _ACCOUNT.fullmatch(value):
        return [Finding(Rule.DEPOSITOR_TOO_EARLY)] if context.day < ACCOUNTS_SINCE else check_length(value, subfield)
    if _OLD_FORM.fullmatch(value):
        return [Finding(Rule.DEPOSITOR_LEGACY)] if context.has_ended(OLD_FORM_UNTIL) else []
    if _has_leading_letter(value):
        return [Finding(Rule.DEPOSITOR_LEADING_LETTER, letter=value[0])]
    return [Finding(Rule.DEPOSITOR_FORM)]


def _has_leading_letter(value: str) -> bool:
    return value.startswith(("L", "F", "l", "f")) and _OLD_FORM.fullmatch(value, 1) is not None


def explain(value: str, subfield: SubfieldRule, context: Context) -> list[Part]:
    if match := _OLD_FORM.fullmatch(value):
        return [Part("registrant", match[1], "registrant"), Part("object", match[2], "object")]
    if not _ACCOUNT.fullmatch(value):
        return []
    if subfield.label and "IDO" not in subfield.label:  # the older versions do not know that name
        return [Part("account", value, "label", label=subfield.label)]
    return [Part("account", value, "account")]


def repairs(value: str, subfield: SubfieldRule) -> Iterator[str]:
    yield (value[1:] if _has_leading_letter(value) else re.sub(r"[\s.]", "", unicodedata.normalize("NFKC", value)))


def likeness(value: str, subfield: SubfieldRule) -> Likeness:
    if _OLD_FORM.fullmatch(value):
        return Likeness.DISTINCTIVE
    return Likeness.PLAUSIBLE if _ACCOUNT.fullmatch(value) and not check_length(value, subfield) else Likeness.NONE


def pattern(subfield: SubfieldRule) -> str:
    return f"^(?:{_ACCOUNT.pattern}|{_OLD_FORM.pattern})$"

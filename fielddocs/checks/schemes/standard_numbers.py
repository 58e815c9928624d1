"""ISBN, ISSN, ISMN and EAN. python-stdnum does the arithmetic; where the hyphens stand is not judged.

>>> ISBN.is_valid("978-3-16-148410-0"), ISBN.is_valid("3-16-148410-x"), ISBN.is_valid("0-14-009008")
(True, True, False)
"""

import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from stdnum import ean, isbn, ismn, issn

from ..context import Context
from ..results import Finding, Part
from ..rulebook import SubfieldRule
from ..rules import Rule
from .likeness import Likeness

_NAME = re.compile(r"e?-?(IS[BSM]N|EAN)(?:-1[03](?=[: ]))?:?\s*(?=\S)", re.IGNORECASE)
_DASHES = re.compile("[\u2010-\u2015\u2212]")


@dataclass(frozen=True)
class StandardNumber:
    name: str
    form: re.Pattern[str]  # without hyphens and spaces
    telling: re.Pattern[str]  # as it is written when it can hardly be anything else
    passes: Callable[[str], bool]
    wrong_form: Rule
    wrong_check_digit: Rule

    def is_valid(self, value: str) -> bool:
        return self._has_form(value) and self.passes(_compact(value))

    def _has_form(self, value: str) -> bool:
        return value == value.strip(" -") and self.form.fullmatch(_compact(value)) is not None

    def unwrap(self, value: str) -> str:
        return value[match.end() :] if (match := _NAME.match(value)) and match[1].upper() == self.name else value

    def check(self, value: str, subfield: SubfieldRule, context: Context) -> list[Finding]:
        if self.is_valid(value) or (subfield.codes and value in subfield.codes.codes):  # a table lists placeholders
            return []
        rule = self.wrong_check_digit if self._has_form(value) else self.wrong_form
        return [Finding(rule, check=value[-1], wrong_values_in=subfield.wrong_values_in)]

    def explain(self, value: str, subfield: SubfieldRule, context: Context) -> list[Part]:
        if not self._has_form(value):
            return []
        return [
            Part("number", value[:-1].rstrip(" -"), "label", label=self.name),
            Part("check_digit", value[-1], "check-digit" if self.is_valid(value) else "wrong-check-digit"),
        ]

    def repairs(self, value: str, subfield: SubfieldRule) -> Iterator[str]:
        yield self.unwrap(_DASHES.sub("-", unicodedata.normalize("NFKC", value))).strip(" -*.")

    def likeness(self, value: str, subfield: SubfieldRule) -> Likeness:
        if not self._has_form(value):
            return Likeness.NONE
        if self.telling.fullmatch(value):
            return Likeness.CHECK_DIGIT if self.is_valid(value) else Likeness.NEAR_MISS
        return Likeness.PLAUSIBLE if self.is_valid(value) else Likeness.NONE

    def pattern(self, subfield: SubfieldRule) -> str | None:
        return None if subfield.codes else "^[0-9MmXx -]+$"


def _compact(value: str) -> str:
    return value.replace("-", "").replace(" ", "").upper() if value.isascii() else ""


ISBN = StandardNumber(
    "ISBN",
    re.compile("[0-9]{9}[0-9X]|97[89][0-9]{10}"),
    # Ten characters that start with 1 and have no hyphen are an IDN first, whose check digit is the same.
    re.compile(r"97(?:8|9(?![ -]?0))[0-9 -]+|[0-9]+(?:[ -][0-9]+){2}[ -][0-9Xx]|[02-9][0-9]{8}[0-9Xx]"),
    lru_cache(16)(isbn.is_valid),  # reading, checking and explaining a value all ask
    Rule.ISBN_FORM,
    Rule.ISBN_CHECK_DIGIT,
)
ISSN = StandardNumber(
    "ISSN",
    re.compile("[0-9]{7}[0-9X]"),
    re.compile("[0-9]{4}-[0-9]{3}[0-9Xx]"),
    issn.is_valid,
    Rule.ISSN_FORM,
    Rule.ISSN_CHECK_DIGIT,
)
ISMN = StandardNumber(
    "ISMN", re.compile("(?:M|9790)[0-9]{9}"), re.compile(".+"), ismn.is_valid, Rule.ISMN_FORM, Rule.ISMN_CHECK_DIGIT
)
EAN = StandardNumber(
    "EAN",
    re.compile("[0-9]{8}|[0-9]{12,14}"),
    re.compile("(?!97[89])[0-9]{13}"),
    ean.is_valid,
    Rule.EAN_FORM,
    Rule.EAN_CHECK_DIGIT,
)

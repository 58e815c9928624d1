"""What the Lieferungsnummern of 2100 and 2105 share: the form JJ,RHH[,ZZZZ] and its years.

>>> full_year("86"), full_year("11")
(1986, 2011)
>>> list(respell("11a10")), list(respell("10,001"))
(['11,A10'], ['10,O01'])
"""

import re
import unicodedata
from collections.abc import Iterator

from ..context import Context
from ..results import Finding, Part
from ..rules import Rule

FORM = re.compile(r"([0-9]{2}),([A-Z])([0-9]{2})(?:,([0-9]{4}))?")
EARLIEST_YEAR = 1972
LAST_YEAR_WITH_RUNNING_NUMBER = 2009

_GAP = r"[\W_]{0,4}"
_LOOSE_FORM = re.compile(
    rf"{_GAP}(?P<year>19[5-9][0-9]|20[0-4][0-9]|[0-9O][0-9O]|[0-9])"
    # A zero stands for series O only where it cannot be a digit of the year or the issue.
    rf"(?:{_GAP}(?P<series>[A-Z]){_GAP}|[\W_]{{1,4}}0(?=[0-9]{{2}}(?![0-9])))"
    r"(?P<issue>[0-9O]{2}|[0-9](?![0-9]))"
    rf"(?:(?:[\W_]{{1,4}}|(?=[0-9]{{4}}))(?P<running>[0-9]{{1,4}})|{_GAP}(?P<group>[SF]){_GAP}(?P<part>[0-9]{{1,2}}))?"
    rf"{_GAP}"
)


def full_year(digits: str) -> int:
    year = int(digits)
    return year + (1900 if year >= 50 else 2000)


def check_year(year: int, context: Context) -> list[Finding]:
    if year < EARLIEST_YEAR:
        return [Finding(Rule.YEAR_TOO_EARLY, year=year, earliest=EARLIEST_YEAR)]
    if year > context.day.year + 1:
        return [Finding(Rule.YEAR_IN_FUTURE, year=year)]
    return []


def check_old_running_number(context: Context, source: str = "data") -> list[Finding]:
    """Its end shows in the data. Only the page of 2105 states it."""
    has_ended = context.day.year > LAST_YEAR_WITH_RUNNING_NUMBER
    return [Finding(Rule.RUNNING_NUMBER_LEGACY, source=source)] if has_ended else []


def explain_running_number(digits: str | None) -> list[Part]:
    return [Part("running_number", digits, "running-number", number=int(digits))] if digits else []


def respell(value: str) -> Iterator[str]:
    """The value with its letter case, separators and leading zeros put right."""
    if match := _LOOSE_FORM.fullmatch(unicodedata.normalize("NFKC", value).upper()):
        year, issue = (match[name].replace("O", "0").zfill(2)[-2:] for name in ("year", "issue"))
        running = f",{match['running'].zfill(4)}" if match["running"] else ""
        subgroup = f"-{match['group'].lower()}-{match['part'].zfill(2)}" if match["group"] else ""
        yield f"{year},{match['series'] or 'O'}{issue}{running}{subgroup}"

"""Dates, in the orders that the format uses. A stamp is who did something and when: `1140:28-02-03`.

>>> YEAR_FIRST.day_of("23-09-15"), DAY_FIRST.day_of("23-09-15"), ISO.day_of("2023-02-29")
(datetime.date(2023, 9, 15), datetime.date(2015, 9, 23), None)
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from ..context import Context
from ..results import Finding, Part
from ..rulebook import SubfieldRule
from ..rules import Rule
from .deliveries import full_year
from .likeness import Likeness

_NEVER = "99-99-99"


@dataclass(frozen=True)
class DateForm:
    written: str
    form: re.Pattern[str]

    def day_of(self, value: str) -> date | None:
        if not (match := self.form.fullmatch(value)):
            return None
        year = int(match["year"]) if len(match["year"]) == 4 else full_year(match["year"])
        try:
            return date(year, int(match["month"]), int(match["day"]))
        except ValueError:
            return None

    def check(self, value: str, subfield: SubfieldRule, context: Context) -> list[Finding]:
        if self.day_of(value) or (value.endswith(_NEVER) and self.form.fullmatch(value)):
            return []
        return [Finding(Rule.DATE_IMPOSSIBLE, form=self.written)]

    def explain(self, value: str, subfield: SubfieldRule, context: Context) -> list[Part]:
        if self.check(value, subfield, context):
            return []
        who, _, when = value.rpartition(":")
        day = self.day_of(value)
        return [
            *([Part("agent", who, "agent", agent=who)] if who else []),
            Part("date", when, "day", day=day) if day else Part("date", when, "never"),
        ]

    def repairs(self, value: str, subfield: SubfieldRule) -> Iterator[str]:
        return iter(())

    def likeness(self, value: str, subfield: SubfieldRule) -> Likeness:
        return Likeness.PLAUSIBLE if self.day_of(value) else Likeness.NONE

    def pattern(self, subfield: SubfieldRule) -> None:
        return None  # any other value is a warning only


_DAY_FIRST = "(?P<day>[0-9]{2})-(?P<month>[0-9]{2})-(?P<year>[0-9]{2})"

ISO = DateForm("JJJJ-MM-TT", re.compile("(?P<year>[0-9]{4})-(?P<month>[0-9]{2})-(?P<day>[0-9]{2})"))
YEAR_FIRST = DateForm("JJ-MM-TT", re.compile("(?P<year>[0-9]{2})-(?P<month>[0-9]{2})-(?P<day>[0-9]{2})"))
DAY_FIRST = DateForm("TT-MM-JJ", re.compile(_DAY_FIRST))
STAMP = DateForm("Kennung:TT-MM-JJ", re.compile(f"[^:]+:{_DAY_FIRST}"))

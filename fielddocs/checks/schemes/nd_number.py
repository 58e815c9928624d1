"""Number of the Neuerscheinungsdienst (2100): JJ,NHH, where HH is a calendar week.

>>> weeks_in(2011), weeks_in(2020)
(52, 53)
"""

from collections.abc import Iterator
from datetime import date

from ..context import Context
from ..results import Finding, Part
from ..rulebook import SubfieldRule
from ..rules import Rule
from . import deliveries
from .likeness import Likeness


def weeks_in(year: int) -> int:
    return date(year, 12, 28).isocalendar().week


def check(value: str, subfield: SubfieldRule, context: Context) -> list[Finding]:
    match = deliveries.FORM.fullmatch(value)
    if not match:
        return [Finding(Rule.ND_FORM)]
    digits, series, issue, running = match.groups()
    if series != "N":
        belongs_in_2105 = series in context.rulebook.series or series in "PL"
        return [Finding(Rule.VALUE_OF_OTHER_FIELD, other="2105") if belongs_in_2105 else Finding(Rule.ND_FORM)]
    year, week = deliveries.full_year(digits), int(issue)
    if not 1 <= week <= 53:
        return [Finding(Rule.ND_WEEK, week=issue)]
    findings = deliveries.check_year(year, context)
    if week == 53 and weeks_in(year) == 52:
        findings.append(Finding(Rule.ND_WEEK_53, year=year))
    if running and year > deliveries.LAST_YEAR_WITH_RUNNING_NUMBER:
        findings.append(Finding(Rule.ND_RUNNING_NUMBER, year=year))
    elif running:
        findings += deliveries.check_old_running_number(context)
    return findings


def explain(value: str, subfield: SubfieldRule, context: Context) -> list[Part]:
    match = deliveries.FORM.fullmatch(value)
    if not match or match[2] != "N":
        return []
    digits, series, issue, running = match.groups()
    year, week = deliveries.full_year(digits), int(issue)
    if 1 <= week <= weeks_in(year):
        monday, sunday = date.fromisocalendar(year, week, 1), date.fromisocalendar(year, week, 7)
        week_part = Part("week", issue, "week", week=week, monday=monday, sunday=sunday)
    else:
        week_part = Part("week", issue, "no-such-week", week=week, year=year)
    return [
        Part("year", digits, "year", year=year),
        Part("series", series, "nd-series"),
        week_part,
        *deliveries.explain_running_number(running),
    ]


def repairs(value: str, subfield: SubfieldRule) -> Iterator[str]:
    return deliveries.respell(value)


def likeness(value: str, subfield: SubfieldRule) -> Likeness:
    match = deliveries.FORM.fullmatch(value)
    return Likeness.DISTINCTIVE if match and match[2] == "N" else Likeness.NONE


def pattern(subfield: SubfieldRule) -> str:
    return "^[0-9]{2},N[0-9]{2}(,[0-9]{4})?$"

"""Lieferungsnummer or Pseudoheftnummer (2105).

`86,H03,0955` is entry 955 in issue 3 of series H, 1986. `04,P01-s-33` has the same form but is a
code from the subfield's code table: its digits are not judged as a year or an issue.
"""

import re
from collections.abc import Iterator, Mapping

from .. import patterns
from ..context import Context
from ..results import Finding, Part
from ..rulebook import CodeRule, SeriesRule, SubfieldRule
from ..rules import Rule
from . import codes, deliveries
from .likeness import Likeness

PSEUDO_SERIES = "PL"

_SUBGROUP = re.compile(r"([0-9]{2},[A-Z][0-9]{2})-[sf]-[0-9]{2}")
_SMALL_LETTER = re.compile(r"[0-9]{2},?[a-z][0-9]")
_BAD_SUBGROUP = re.compile(r"[0-9]{2},[Pp][0-9]{2}(?!-[sf]-[0-9]{2}$)(?:-|\W?[A-Za-z])")


def has_form(value: str) -> bool:
    return bool(deliveries.FORM.fullmatch(value) or _SUBGROUP.fullmatch(value))


def check(value: str, subfield: SubfieldRule, context: Context) -> list[Finding]:
    table = subfield.codes
    if table and (code := table.codes.get(value)):
        if value in table.parents:
            return [Finding(Rule.PSEUDO_SUBGROUP_MISSING, code=value)]
        return codes.check_listed(code, context)
    if match := deliveries.FORM.fullmatch(value):
        digits, series, issue, running = match.groups()
        if series not in PSEUDO_SERIES:
            return _check_delivery(deliveries.full_year(digits), series, int(issue), running, context)
        return [Finding(Rule.ISSUE_FORM, has_running_number=True) if running else _unlisted(value, subfield)]
    if match := _SUBGROUP.fullmatch(value):
        if table and match[1] in table.parents:
            return [_unlisted(value, subfield)]
        return [Finding(Rule.PSEUDO_SUBGROUP_FORBIDDEN, code=match[1])]
    return [_wrong_form(value)]


def _wrong_form(value: str) -> Finding:
    """Names a cause only if the value has it."""
    compact = "".join(value.split())
    return Finding(
        Rule.ISSUE_FORM,
        has_space=compact != value,
        has_small_letter=_SMALL_LETTER.match(compact) is not None,
        has_bad_subgroup=_BAD_SUBGROUP.match(compact) is not None,
    )


def _check_delivery(year: int, letter: str, issue: int, running: str | None, context: Context) -> list[Finding]:
    series = context.rulebook.series.get(letter)
    if series is None:
        if letter == "N":
            return [Finding(Rule.VALUE_OF_OTHER_FIELD, other="2100")]
        return [Finding(Rule.ISSUE_SERIES_UNKNOWN, series=letter, known=tuple(context.rulebook.series))]
    if series.ended and year > series.ended.year:
        return [Finding(Rule.ISSUE_SERIES_ENDED, series=letter, year=series.ended.year, source=series.source)]
    if issue == 0:
        return [Finding(Rule.ISSUE_ZERO)]
    if running and year > deliveries.LAST_YEAR_WITH_RUNNING_NUMBER:
        return [Finding(Rule.ISSUE_RUNNING_NUMBER, year=year)]
    findings = deliveries.check_year(year, context)
    if issue > (most := series.issues_in(year)):
        findings.append(Finding(Rule.ISSUE_TOO_HIGH, series=letter, issue=issue, most=most))
    if series.ended and context.has_ended(series.ended):
        findings.append(Finding(Rule.ISSUE_SERIES_LEGACY, series=letter, year=series.ended.year, source=series.source))
    if running:
        findings += deliveries.check_old_running_number(context, "page")
    return findings


def _unlisted(value: str, subfield: SubfieldRule) -> Finding:
    return Finding(Rule.PSEUDO_UNLISTED, code=value, nearest=codes.nearest(value, _listed(subfield)))


def _listed(subfield: SubfieldRule) -> Mapping[str, CodeRule]:
    return subfield.codes.codes if subfield.codes else {}


def explain(value: str, subfield: SubfieldRule, context: Context) -> list[Part]:
    listed = _listed(subfield)
    if value in listed:
        return codes.explain(listed[value], listed)
    if (match := _SUBGROUP.fullmatch(value)) and match[1] in listed:
        return [*codes.explain(listed[match[1]], listed), Part("subgroup", value[7:], "unlisted-subgroup")]
    if not (match := deliveries.FORM.fullmatch(value)):
        return []
    digits, letter, issue, running = match.groups()
    if letter in PSEUDO_SERIES:
        return [Part("code", value[:6], "unlisted-code")] if not running else []
    series = context.rulebook.series.get(letter)
    return [
        Part("year", digits, "year", year=deliveries.full_year(digits)),
        _explain_series(series) if series else Part("series", letter, "unknown-series"),
        Part("issue", issue, "issue", issue=int(issue)),
        *deliveries.explain_running_number(running),
    ]


def _explain_series(series: SeriesRule) -> Part:
    names = {"label": series.label, "label_en": series.label_en or series.label}
    return Part("series", series.letter, "series", series=series.letter, source="editors", **names)


def is_exported(value: str) -> bool:
    """The DNB's MARC 21 leaves out the numbers with P, but has those with L and F."""
    return value[2:4] != ",P"


def repairs(value: str, subfield: SubfieldRule) -> Iterator[str]:
    yield from deliveries.respell(value)
    if subfield.codes:
        yield from subfield.codes.spelt_like(value)


def likeness(value: str, subfield: SubfieldRule) -> Likeness:
    match = deliveries.FORM.fullmatch(value)
    fits = (match and match[2] != "N") or _SUBGROUP.fullmatch(value) or value in _listed(subfield)
    return Likeness.DISTINCTIVE if fits else Likeness.NONE


def pattern(subfield: SubfieldRule) -> str:
    form = "[0-9]{2},[A-Z][0-9]{2}(,[0-9]{4}|-[sf]-[0-9]{2})?"
    others = [patterns.escape(code) for code in _listed(subfield) if not re.fullmatch(form, code)]
    return f"^(?:{'|'.join([form, *others])})$"

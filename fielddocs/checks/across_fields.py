"""The rules that look at several fields of a record."""

import re
from collections.abc import Iterator

from fielddocs.pica.record import CODES_TAG, ISSUE_NUMBER_TAG, ND_NUMBER_TAG, STATUS_TAG, Record

from .record_types import matches, matches_any
from .results import Finding, RecordFinding
from .rules import Rule
from .schemes import deliveries

TAGS = (CODES_TAG, ISSUE_NUMBER_TAG, ND_NUMBER_TAG, STATUS_TAG)

_LISTED_TYPES = ("[A-Z]a", "[A-Z]f", "[A-Z]F", "[A-Z]bvz", "[A-Z]dvz")
_PSEUDO_ISSUE = re.compile(r"[0-9]{2},[PLVF]")
_NEVER_LISTED = frozenset({"94,P01", "95,P01"})
_CODES_WITH_DEMANDS = _NEVER_LISTED | {"95,P02", "08,L01"}
_THESIS = "di"
_H_NUMBER_EXPECTED_FROM = 2010


def check_issue_numbers(record: Record, record_type: str | None) -> list[RecordFinding]:
    """What the numbers in 2105 demand of each other and of the rest of the record."""
    findings = []
    positions: dict[str, int] = {}
    is_thesis = False
    for position, (tag, subfields, _) in enumerate(record.fields):
        if tag == ISSUE_NUMBER_TAG:
            for _, number in subfields:
                if number in positions:
                    findings.append(_at(Rule.ISSUE_DUPLICATE, number, record, position, record_type))
                else:
                    positions[number] = position
        elif tag == CODES_TAG:
            is_thesis = is_thesis or ("a", _THESIS) in subfields
    if is_thesis or not _CODES_WITH_DEMANDS.isdisjoint(positions):
        for rule, number in _objections(record, record_type, list(positions), is_thesis=is_thesis):
            findings.append(_at(rule, number, record, positions[number], record_type))
    return findings


def _objections(
    record: Record, record_type: str | None, numbers: list[str], *, is_thesis: bool
) -> Iterator[tuple[Rule, str]]:
    if record.has(STATUS_TAG):
        if unlisted := [number for number in numbers if number in _NEVER_LISTED]:
            yield Rule.PSEUDO_BESIDE_STATUS, unlisted[0]
        elif "95,P02" in numbers:
            yield Rule.REFERENCE_BESIDE_STATUS, "95,P02"
    if record_type:
        if "95,P01" in numbers and not matches_any(("*b", "*d"), record_type):
            yield Rule.PSEUDO_ONLY_FOR_SERIALS, "95,P01"
        if "94,P01" in numbers and matches("*b", record_type):
            yield Rule.PSEUDO_NOT_FOR_JOURNALS, "94,P01"
        if "08,L01" in numbers and record_type[2:3] not in ("l", "q"):
            yield Rule.RETRO_TYPE, "08,L01"
    if is_thesis:
        yield from _check_thesis(numbers)


def _check_thesis(numbers: list[str]) -> Iterator[tuple[Rule, str]]:
    forms = [match for number in numbers if (match := deliveries.FORM.fullmatch(number))]
    first_listings = [(deliveries.full_year(match[1]), match[0]) for match in forms if match[2] in "AB"]
    if first_listings and not any(match[2] == "H" for match in forms):
        year, number = min(first_listings)
        yield Rule.THESIS_WITHOUT_H if year >= _H_NUMBER_EXPECTED_FROM else Rule.OLD_THESIS_WITHOUT_H, number


def check_pending(record: Record, record_type: str) -> Iterator[RecordFinding]:
    """Numbers that the daily run has yet to add."""
    statuses = record.values(STATUS_TAG, "b")
    if "ck" in statuses and matches("*ac", record_type) and not record.has(ND_NUMBER_TAG):
        yield RecordFinding(Finding(Rule.ND_NUMBER_PENDING), record.line, ND_NUMBER_TAG)
    if "a" in statuses and matches_any(_LISTED_TYPES, record_type):
        numbers = record.values(ISSUE_NUMBER_TAG, "0")
        if all(map(_PSEUDO_ISSUE.match, numbers)) and _NEVER_LISTED.isdisjoint(numbers):
            yield RecordFinding(Finding(Rule.ISSUE_NUMBER_PENDING), record.line, ISSUE_NUMBER_TAG)


def _at(rule: Rule, number: str, record: Record, position: int, record_type: str | None) -> RecordFinding:
    finding, line = Finding(rule, code=number, type=record_type), record.line + record.fields[position][2]
    return RecordFinding(finding, line, ISSUE_NUMBER_TAG, number, position=position)

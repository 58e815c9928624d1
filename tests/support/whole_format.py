"""Checks a few lines, typed or stored, as one record."""

import io

from fielddocs.checks.records import RecordChecker
from fielddocs.checks.summary import Reporting, Summary
from fielddocs.pica.reading import open_records

# What the record lacks for being so short.
_BESIDE_THE_POINT = {"idn-not-yet-assigned", "nd-number-pending", "issue-number-pending"}


def checked(handbook, lines, record_type="Aa"):
    """The record and its findings, at level info."""
    head = f"0500 {record_type}" if lines[:4].isdigit() else f"002@ $0{record_type}\n003@ $01048061728"
    checker = RecordChecker(handbook.context(), Reporting("info", frozenset(_BESIDE_THE_POINT)))
    [record] = open_records(io.BytesIO(f"{head}\n{lines}\n".encode())).records(checker.selection)
    return record, checker.check(record, Summary())


def verdicts(handbook, lines, record_type="Aa"):
    findings = checked(handbook, lines, record_type)[1]
    return ", ".join(f"{found.finding.rule.level} {found.finding.rule.id}" for found in findings)

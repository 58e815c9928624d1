"""Each writer yields its text piece by piece, as the findings come."""

import csv
import io
import json
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from . import text
from .report import Entry, Report

_LEFT_ALONE_BY_EXCEL = re.compile(r"[1-9][0-9]{0,10}|[0-9]{2}, ?[A-DF-Z].*|[0-9]+[A-DF-Z@]|[^\W\d_].*|", re.DOTALL)
_IDN = re.compile("[0-9]{6,12}[0-9Xx]")
_dumps = json.JSONEncoder(ensure_ascii=False).encode


def write_json(report: Report) -> Iterator[str]:
    yield '{"findings": ['
    yield from _elements(report)
    unreadable = f', "unreadable": {_dumps(report.refusals)}' if report.refusals else ""
    yield f'], "summary": {_dumps(report.summary)}{unreadable}}}\n'


def write_dvrf(report: Report) -> Iterator[str]:
    """The Data Validation Report Format, https://gbv.github.io/data-validation-report-format/"""
    yield '{"types": ["feldbuch"], "errors": ['
    yield from _elements(map(_dvrf_error, report))
    totals = report.totals
    closing: Entry = {"totalErrors": totals.rules.total(), "totalSkipped": totals.skipped}
    if report.refusals:
        closing = {"partial": [{"message": r["detail"], "types": [r["code"]]} for r in report.refusals]}
    yield f"], {_dumps(closing)[1:]}\n"


def _dvrf_error(entry: Entry) -> Entry:
    offset = entry["record"] and str(entry["record"] - 1)  # it counts from zero, unlike the lines
    places = {"file": entry.get("file"), "line": entry["line"], "offset": offset, "id": entry["idn"]}
    return {
        "message": entry["message"],
        "types": [entry["rule"]],
        "level": entry["level"],
        "position": {name: str(place) for name, place in places.items() if place},
    } | {name: entry[name] for name in ("field", "tag", "value", "suggestion", "url") if entry[name]}


def _elements(entries: Iterable[Entry]) -> Iterator[str]:
    for count, entry in enumerate(entries):
        yield f"{',' if count else ''}\n{_dumps(entry)}"


def write_csv(report: Report, entries: Iterable[Entry] | None = None) -> Iterator[str]:
    """As German Excel expects it: a byte order mark, semicolons, CRLF."""
    columns = {
        "file": _("File"),
        "record": _("Record"),
        "line": _("Line"),
        "idn": "IDN",
        "field": _("Field"),
        "tag": "PICA+",
        "value": _("Value"),
        "level": _("Level"),
        "rule": _("Rule"),
        "message": _("Message"),
        "suggestion": _("Suggestion"),
        "url": _("Handbook"),
    }
    rows = iter(report if entries is None else entries)
    first = list(islice(rows, 1))
    if not report.names_files:
        del columns["file"]
    yield "\ufeff" + _csv_row(columns.values())
    for entry in chain(first, rows):
        yield _csv_row(entry[name] for name in columns)
    for refusal in report.refusals:
        row = {"file": refusal["file"], "level": "error", "rule": refusal["code"], "message": refusal["detail"]}
        yield _csv_row(map(row.get, columns))


def _csv_row(values: Iterable[Any]) -> str:
    row = io.StringIO()
    csv.writer(row, delimiter=";").writerow(_as_text(text.visible("" if v is None else str(v))) for v in values)
    return row.getvalue()


def _as_text(cell: str) -> str:
    """An apostrophe keeps Excel from running a formula, dropping a zero or seeing a date."""
    return cell if _LEFT_ALONE_BY_EXCEL.fullmatch(cell) or cell.startswith("/") else f"'{cell}"


def write_idns(report: Report) -> Iterator[str]:
    """Each affected IDN once. Only what looks like one: the list gets fed to WinIBW."""
    written = set()
    for entry in report:
        if (idn := entry["idn"]) and idn not in written and _IDN.fullmatch(idn):
            written.add(idn)
            yield f"{idn}\n"


class Writer(NamedTuple):
    write: Callable[[Report], Iterator[str]]
    content_type: str


WRITERS = {
    "text": Writer(text.write, "text/plain; charset=utf-8"),
    "json": Writer(write_json, "application/json"),
    "csv": Writer(write_csv, "text/csv; charset=utf-8"),
    "idn": Writer(write_idns, "text/plain; charset=utf-8"),
    "dvrf": Writer(write_dvrf, "application/json"),
}

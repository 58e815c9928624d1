"""Checks a list of one field's values."""

import re
import secrets
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain, islice

from fielddocs.checks.context import Context
from fielddocs.checks.results import Finding, RecordFinding
from fielddocs.checks.rulebook import FieldRule
from fielddocs.checks.rules import Rule
from fielddocs.checks.summary import Reporting, Summary
from fielddocs.checks.typed import tidy
from fielddocs.checks.values import LONGEST_VALUE, check_value
from fielddocs.pica import tables
from fielddocs.pica.blocks import Stream
from fielddocs.pica.errors import Unreadable
from fielddocs.pica.limits import Allowance
from fielddocs.pica.record import IDN_TAG
from fielddocs.pica.tables import Row, Sheet

from .batches import batches
from .columns import COMMA_VALUE, ColumnFinder, Layout, letters, unguard

ROWS_IN_A_BATCH = 2000

_LINE_BREAKS = re.compile(r"\n+")


@dataclass
class ListChecker:
    field: FieldRule
    context: Context
    reporting: Reporting
    column: str | None = None
    sheet: str | None = None
    delimiter: str | None = None

    def check(
        self, stream: Stream, summary: Summary, unpacked_limit: int | Allowance | None = None
    ) -> Iterator[RecordFinding]:
        finder = ColumnFinder(self.field, self.context, self.column)
        reporting = replace(self.reporting, ignore=self.reporting.ignore | {Rule.TYPE_NOT_GIVEN.id})
        with tables.open_sheets(
            stream, finder.choose_delimiter if self.delimiter is None else lambda _: self.delimiter, unpacked_limit
        ) as sheets:
            sheet, sample, layout = self._find_values(sheets, finder)
            yield from self._hidden_sheets(sheets, summary)
            summary.title_rows += [" | ".join(filter(None, row.cells))[:200] for row in sample[: layout.first_row]]
            if sheet.name or sheet.delimiter:
                summary.columns.append(f"{sheet.name}: {layout.name}" if sheet.name else layout.name)
            for row in chain(sample[layout.first_row :], self._unproved(sheet, layout, summary)):
                summary.records += 1
                findings = [self._about_row(doubt, row, summary) for doubt in _doubts(row, layout, sheet.delimiter)]
                findings += self._check_row(row, layout.column, summary)
                findings = [found for found in findings if reporting.wants(found.finding.rule)]
                summary.count(findings)
                yield from findings
        if not summary.tags:
            raise Unreadable("no-results" if any(row.uncalculated for row in sample) else "no-values")

    def _unproved(self, sheet: Sheet, layout: Layout, summary: Summary) -> Iterator[Row]:
        """The rows after the sample that the sieve cannot prove right. The others are counted."""
        mark, sieve = secrets.token_hex(8), None
        for rows in batches(_mended(sheet, len(layout.header)), ROWS_IN_A_BATCH):
            if not sieve and len(rows) == ROWS_IN_A_BATCH:
                from .sieve import cells, sheets  # a short list is done before NumPy has loaded

                sieve = cells.CellSieve(self.field, self.context, self.reporting)
                if sheet.markup:
                    sheet.markup.filter = partial(sheets.strike_out, sieve, letters(layout.column), mark)
            if not sieve:
                yield from rows
                continue
            verdicts = sieve.faultless([_plain_cell(row, layout, sheet.delimiter) for row in rows])
            for row, is_faultless in zip(rows, verdicts, strict=True):
                if count := 1 if is_faultless else _struck_out(row, mark):
                    summary.records += count
                    summary.tags[self.field.key] += count
                else:
                    yield row

    def _check_row(self, row: Row, column: int, summary: Summary) -> list[RecordFinding]:
        field, number = self.field, summary.records
        cell = unguard(tidy(row.cells[column])) if column < len(row.cells) else ""
        if column in row.uncalculated:
            return [self._about_row(Finding(Rule.FORMULA_WITHOUT_RESULT), row, summary, "")]
        if not cell:
            return [self._about_row(Finding(Rule.EMPTY_CELL), row, summary, "")]
        summary.tags[field.key] += 1
        if len(cell) > LONGEST_VALUE or "\ufffd" in cell:
            rule = Rule.VALUE_TOO_LONG if len(cell) > LONGEST_VALUE else Rule.VALUE_ENCODING
            return [self._about_row(Finding(rule, limit=LONGEST_VALUE), row, summary, cell[:200])]
        result = check_value(field, cell, self.context)
        idn = result.value if field.tag == IDN_TAG else None
        return [
            RecordFinding(finding, row.line, field.tag or field.key, result.value, result.suggestion, number, idn)
            for finding in result.findings
        ]

    def _hidden_sheets(self, sheets: list[Sheet], summary: Summary) -> list[RecordFinding]:
        names = tuple(sheet.name for sheet in sheets if sheet.is_hidden and not self.sheet and next(sheet.rows, None))
        is_reported = names and self.reporting.wants(Rule.SHEET_HIDDEN)
        findings = [RecordFinding(Finding(Rule.SHEET_HIDDEN, sheets=names), 1)] if is_reported else []
        summary.count(findings)
        return findings

    def _about_row(self, finding: Finding, row: Row, summary: Summary, value: str | None = None) -> RecordFinding:
        return RecordFinding(finding, row.line, self.field.tag or self.field.key, value, record=summary.records)

    def _find_values(self, sheets: list[Sheet], finder: ColumnFinder) -> tuple[Sheet, list[Row], Layout]:
        if self.sheet:
            names = [sheet.name for sheet in sheets]
            if not (sheets := [sheet for sheet in sheets if sheet.name.casefold() == self.sheet.casefold()]):
                raise Unreadable("sheet-unknown", sheet=self.sheet, sheets=names)
        samples = [
            (sheet, rows) for sheet in sheets if (self.sheet or not sheet.is_hidden) and (rows := _sample(sheet))
        ]
        if not samples:
            if hidden := [sheet.name for sheet in sheets if sheet.is_hidden and not self.sheet]:
                raise Unreadable("sheets-hidden", sheets=hidden)
            raise Unreadable("no-values")
        if len(samples) == 1:
            return *samples[0], finder.locate(samples[0][1])
        found, doubtful = [], []
        for sheet, rows in samples:
            try:
                if finder.is_evident(rows, layout := finder.locate(rows)):
                    found.append((sheet, rows, layout))
            except Unreadable as error:
                doubtful += [sheet.name] if error.reason == "column-ambiguous" else []
        if len(found) != 1 or doubtful:
            names = [sheet.name for sheet, _, _ in found] + doubtful
            raise Unreadable("sheet-ambiguous", sheets=names or [sheet.name for sheet, _ in samples])
        return found[0]


def _plain_cell(row: Row, layout: Layout, delimiter: str | None) -> str:
    is_plain = layout.column < len(row.cells) and not (delimiter and any(_doubts(row, layout, delimiter)))
    return row.cells[layout.column] if is_plain else ""


def _struck_out(row: Row, mark: str) -> int:
    return int(row.cells[0].removeprefix(mark)) if row.cells and row.cells[0].startswith(mark) else 0


def _doubts(row: Row, layout: Layout, delimiter: str | None) -> Iterator[Finding]:
    """Signs that a text table was not cut as its author meant it."""
    if not delimiter:
        return
    if delimiter == "," and layout.header and any(map(tidy, row.cells[len(layout.header) :])):
        yield Finding(Rule.ROW_TOO_WIDE)
    for cell in row.cells:
        # Between two stray quotes, each line break brings a whole row's delimiters along.
        breaks = len(_LINE_BREAKS.findall(cell))
        if breaks and cell.count(delimiter) >= breaks * max(len(row.cells) - 1, 1):
            yield Finding(Rule.ROWS_IN_CELL, count=breaks + 1)


def _sample(sheet: Sheet) -> list[Row]:
    rows = list(islice(sheet.rows, tables.SAMPLE_ROWS))
    if sheet.delimiter != ",":
        return rows
    width = next(
        (len(row.cells) for row in rows if len(row.cells) > 1 and not COMMA_VALUE.search(",".join(row.cells))), 0
    )
    return [_rejoin(row, width) for row in rows]


def _mended(sheet: Sheet, width: int) -> Iterator[Row]:
    return (_rejoin(row, width) for row in sheet.rows) if sheet.delimiter == "," else sheet.rows


def _rejoin(row: Row, width: int) -> Row:
    """Put together what a comma-separated file tore apart by not quoting `11,A10`."""
    cells, index = list(row.cells), 0
    while index < len(cells) - 1 and (not width or len(cells) > width):
        for count in (3, 2):
            joined = ",".join(cells[index : index + count])
            fits = index + count <= len(cells) and len(cells) - count + 1 >= width
            if (
                fits
                and "," not in cells[index]
                and (match := COMMA_VALUE.match(joined))
                and match.end() > joined.rfind(",")
            ):
                cells[index : index + count] = [joined]
                break
        index += 1
    return Row(row.line, cells)

"""Finds a field's values in a table: the delimiter, the header row and the column."""

import csv
import re
from dataclasses import dataclass
from functools import cached_property

from fielddocs.checks.context import Context
from fielddocs.checks.fields import suggest
from fielddocs.checks.rulebook import FieldRule, skeleton
from fielddocs.checks.schemes import SCHEMES, Likeness
from fielddocs.checks.typed import pasted_line, read_typed, tidy
from fielddocs.pica.errors import Unreadable
from fielddocs.pica.tables import Row

_MOST_TITLE_ROWS = 20
_NAMES_BY_SCHEME = {
    "idn": "idn ppn idns ppns identnummer",
    "nd-number": "ndnummer anzeigenummer wvn hnr",
    "issue-number": "lieferungsnummer heftnummer pseudoheftnummer wvnummer wvn",
    "zdb-id": "zdbid zdbnummer zdb",
    "identifier": "vlb vlbnummer identifier kennung",
    "depositor": "ido ablieferer",
}
_COMMON_NAMES = {"wert", "werte", "value", "values"}
# A comma that is part of a value: 11,A10, 86,H03,0955, 1,04806E+09
COMMA_VALUE = re.compile(
    r"(?<![\w])[0-9]{2}, ?[A-Za-z][0-9]{1,2}(?![0-9])(?:,[0-9]{4}(?![0-9]))?|(?<![\w])[0-9],[0-9]+[Ee]\+?[0-9]+"
)


@dataclass
class Layout:
    column: int
    header: list[str]  # empty if there is none
    first_row: int  # the index of the first row with a value

    @property
    def name(self) -> str:
        return _describe(self.column, self.header)


@dataclass
class ColumnFinder:
    field: FieldRule
    context: Context
    wanted: str | None = None  # a header, a column letter or a number from 1

    def choose_delimiter(self, lines: list[str]) -> str | None:
        for delimiter in "\t;,|":
            rows = (
                next(csv.reader([line[:10_000].replace("\r", "")], delimiter=delimiter))
                for line in lines[:_MOST_TITLE_ROWS]
            )
            if any(
                len(cells) > 1 and any(map(self._rank_as_header, cells)) and self._is_title(cells) for cells in rows
            ):
                return delimiter
        tabbed = sum("\t" in line.strip() and not pasted_line(tidy(line), self.context.rulebook) for line in lines)
        bare = sum(self._resembles_value(line.strip('"')) and ";" not in line for line in lines)
        if max(tabbed, bare) * 2 < len(lines):
            outside_values = [re.sub('"[^"]*"', "", COMMA_VALUE.sub("", line)) for line in lines]
            for delimiter in ";,|":
                if sum(delimiter in line for line in outside_values) * 2 >= len(lines):
                    return delimiter
        return "\t" if tabbed else None

    def locate(self, rows: list[Row]) -> Layout:
        """`rows` are the first ones of the table."""
        table = [row.cells for row in rows]
        layout = self._locate_below(self._count_title_rows(table), table)
        while layout.first_row and layout.column in rows[layout.first_row - 1].uncalculated:  # a value, not a heading
            layout.first_row -= 1
            layout.header = table[layout.first_row - 1] if layout.first_row else []
        return layout

    def _locate_below(self, first_row: int, table: list[list[str]]) -> Layout:
        header, body = table[first_row - 1] if first_row else [], table[first_row:]
        filled = sorted(
            {index for cells in table[max(first_row - 1, 0) :] for index, cell in enumerate(cells) if tidy(cell)}
        )
        if self.wanted:
            return Layout(self._wanted_column(self.wanted, header, filled), header, first_row)
        ranks = [self._rank_as_header(cell) for cell in header]
        candidates = [index for index, rank in enumerate(ranks) if rank and rank == max(ranks)]
        if len(filled) > 1 and sum(bool(tidy(cell)) for cell in header) < 2:
            header, candidates = [], []  # a title above the table, not its header
        if len(candidates) != 1:
            by_content = [index for index in candidates or filled if self._holds_values(body, index)]
            candidates = by_content or candidates or (filled if len(filled) == 1 else [])
        if len(candidates) != 1:
            reason = "column-ambiguous" if candidates else "column-not-found"
            raise Unreadable(reason, columns=[_describe(index, header) for index in (candidates or filled)[:30]])
        return Layout(candidates[0], header, first_row)

    def is_evident(self, rows: list[Row], layout: Layout) -> bool:
        """Whether more speaks for the column than its being the only one."""
        body = [row.cells for row in rows[layout.first_row :]]
        return any(map(self._rank_as_header, layout.header)) or self._holds_values(body, layout.column)

    def _count_title_rows(self, table: list[list[str]]) -> int:
        top = table[:_MOST_TITLE_ROWS]
        leading = next((index for index, cells in enumerate(top) if any(map(self._resembles_value, cells))), None)
        widest = max(sum(bool(tidy(cell)) for cell in cells) for cells in top)
        for index, cells in reversed(list(enumerate(top[:leading]))):
            if any(map(self._rank_as_header, cells)) and sum(bool(tidy(cell)) for cell in cells) >= min(widest, 2):
                return index + 1
        if leading is None or (widest == 1 and self._takes_any_text):
            return 0
        return next((index for index, cells in enumerate(top[:leading]) if not self._is_title(cells)), leading)

    def _wanted_column(self, wanted: str, header: list[str], filled: list[int]) -> int:
        named = [index for index, cell in enumerate(header) if self._is_wanted(cell)]
        if len(named) > 1:
            raise Unreadable("column-ambiguous", columns=[_describe(index, header) for index in named])
        for index in named or filled:
            if named or wanted.upper() in (letters(index), str(index + 1)):
                return index
        raise Unreadable("column-unknown", column=wanted, columns=[_describe(index, header) for index in filled[:30]])

    def _is_wanted(self, cell: str) -> bool:
        return bool(self.wanted) and tidy(cell).casefold() == tidy(self.wanted or "").casefold()

    def _rank_as_header(self, cell: str) -> int:
        """3 for the wanted name, 2 for one of the field's, 1 for a short text that holds one."""
        cell = tidy(cell[:200])
        if self._is_wanted(cell):
            return 3
        if skeleton(cell) in self._names:
            return 2
        words = [skeleton(word) for word in re.split(r"[\s_/(),;-]+", cell)]
        others = [word for word in words if word not in self._names]
        is_label = len(others) < len(words) <= 4 and not any(re.search("[0-9]", word) for word in others)
        return int(is_label and not self._resembles_value(cell))

    def _is_title(self, cells: list[str]) -> bool:
        """Words rather than a mistyped value."""
        texts = [text for cell in cells if (text := tidy(cell[:200]))]
        if any(map(self._resembles_value, texts)):
            return False
        return all(self._rank_as_header(text) or _is_wordy(text) for text in texts)

    def _holds_values(self, body: list[list[str]], column: int) -> bool:
        cells = [row[column] for row in body if column < len(row) and tidy(row[column])]
        return bool(cells) and sum(map(self._resembles_value, cells)) * 2 >= len(cells)

    def _resembles_value(self, cell: str) -> bool:
        if len(cell) > 200 or skeleton(cell) in self._names:
            return False
        code, value = read_typed(unguard(tidy(cell)), self.field, None, self.context.rulebook).subfields[0]
        subfield = self.field.subfields.get(code)
        if not subfield or not value:
            return False
        likeness = SCHEMES[subfield.scheme].likeness(value, subfield)
        return likeness > Likeness.FREE_TEXT or (not likeness and bool(suggest(value, subfield, self.context)))

    @cached_property
    def _takes_any_text(self) -> bool:
        first = next(iter(self.field.subfields.values()), None)
        return not first or bool(SCHEMES[first.scheme].likeness("any text", first))

    @cached_property
    def _names(self) -> set[str]:
        field = self.field
        names = {field.pica3, field.tag, field.label, *(subfield.label for subfield in field.subfields.values())}
        for subfield in field.subfields.values():
            names.update(_NAMES_BY_SCHEME.get(subfield.scheme, "").split())
        return {skeleton(name) for name in names | _COMMON_NAMES} - {""}


def unguard(cell: str) -> str:
    """Take off what keeps a spreadsheet from turning text into a number: '012 or ="012"."""
    match = re.fullmatch(r"""'([^']*)|="(.*)\"""", cell)
    return match[match.lastindex or 0] if match else cell


def _is_wordy(text: str) -> bool:
    is_date = re.search(r"[0-9]{1,2}\.[0-9]{1,2}\.[0-9]{4}|[0-9]{4}-[0-9]{2}-[0-9]{2}", text)
    return bool(is_date) or sum(map(str.isalpha, text)) > sum(map(str.isdigit, text)) or text in ("#", "-")


def letters(index: int) -> str:
    return (letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _describe(index: int, header: list[str]) -> str:
    name = tidy(header[index])[:60] if index < len(header) else ""
    return f"{letters(index)} ({name})" if name else letters(index)

"""OpenDocument spreadsheets. All sheets stand in one XML file, so its rows wait in a temporary one."""

import marshal
import re
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO
from xml.parsers import expat

from .. import limits
from ..archives import zip_blocks
from ..limits import Allowance
from ..notation import BLANKS
from ..rows import Row, Sheet
from .cells import MOST_COLUMNS, MOST_ROWS, MOST_SHEETS, NumberFormat, without_dtd

_CELLS = ("table-cell", "covered-table-cell")
_NOT_CONTENT = ("annotation", "frame", "custom-shape", "shapes")
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}
_SHOWN_IN_FULL = re.compile("[0-9]+(?:[- ][0-9]+)*")
_GENERAL = NumberFormat("General")


@contextmanager
def read(file: IO[bytes], allowance: Allowance) -> Iterator[list[Sheet]]:
    with zipfile.ZipFile(file) as archive, tempfile.SpooledTemporaryFile(limits.MEGABYTE) as spool:
        content, part = _Content(spool, allowance), archive.getinfo("content.xml")
        allowance.check(part.file_size)
        try:
            for block in without_dtd(allowance.metered(zip_blocks(archive, part))):
                content.feed(block)
            content.parser.Parse(b"", True)
        except expat.ExpatError:
            raise ValueError from None
        yield content.sheets


class _Content:
    def __init__(self, spool: IO[bytes], allowance: Allowance) -> None:
        self.sheets: list[Sheet] = []
        self.parser = expat.ParserCreate(namespace_separator=" ")
        self.parser.StartElementHandler, self.parser.EndElementHandler = self._start, self._end
        self.parser.CharacterDataHandler = self._add_text
        self._spool, self._allowance = spool, allowance
        self._hidden_styles: set[str] = set()
        self._attributes: dict[str, dict[str, str]] = {}  # of the last element of each name that matters
        self._paragraphs: list[list[str]] = []
        self._cells: list[str] = []
        self._uncalculated: list[int] = []
        self._start_of_sheet = self._line = self._column = self._size = self._depth = self._ignored = 0
        self._in_paragraph = False

    def feed(self, block: bytes) -> None:
        self._grow(len(block))
        self.parser.Parse(block)

    def _grow(self, size: int) -> None:
        self._size += size
        limits.check_size(self._size)

    def _start(self, qualified_name: str, attributes: dict[str, str]) -> None:
        name = qualified_name.rpartition(" ")[2]
        limits.check_pieces(depth := self._depth + 1)
        self._depth = depth
        if self._ignored or name in _NOT_CONTENT:
            self._ignored += 1
            return
        own = {key.rpartition(" ")[2]: value for key, value in attributes.items()}
        if name in _CELLS:
            self._attributes["cell"], self._paragraphs = own, []
        elif name in ("p", "h"):
            self._paragraphs.append([])
            self._in_paragraph = True
        elif name in _SPACES:
            self._add_text(_SPACES[name] * min(int(own.get("c", 1)), 100))
        elif name in ("style", "table", "table-row"):
            self._attributes[name] = own
            if name == "table":
                self._start_of_sheet, self._line = self._spool.tell(), 0
        elif name == "table-properties" and own.get("display") == "false":
            self._hidden_styles.add(self._attributes["style"].get("name", ""))

    def _add_text(self, text: str) -> None:
        if self._in_paragraph and self._paragraphs and not self._ignored:
            self._paragraphs[-1].append(text)

    def _end(self, qualified_name: str) -> None:
        name = qualified_name.rpartition(" ")[2]
        self._depth -= 1
        if self._ignored:
            self._ignored -= 1
        elif name in ("p", "h"):
            self._in_paragraph = False
        elif name in _CELLS:
            self._end_cell(self._attributes["cell"])
        elif name == "table-row":
            self._end_row(int(self._attributes[name].get("number-rows-repeated", 1)))
        elif name == "table":
            self._end_sheet(self._attributes[name])

    def _end_cell(self, cell: dict[str, str]) -> None:
        text = "\n".join(map("".join, self._paragraphs))
        if cell.get("value-type") == "float" and not _SHOWN_IN_FULL.fullmatch(text):
            text = _GENERAL.show(float(cell["value"]))
        text = text or cell.get("string-value") or cell.get("date-value", "")
        repeats = max(int(cell.get("number-columns-repeated", 1)), 1)
        is_uncalculated = "formula" in cell and "value-type" not in cell and not self._paragraphs
        if text or is_uncalculated:
            if self._column + repeats > MOST_COLUMNS:
                raise ValueError
            self._grow(len(text) * repeats)
            self._cells += [""] * (self._column - len(self._cells)) + [text] * repeats
            self._uncalculated += range(self._column, self._column + repeats) if is_uncalculated else ()
        self._column += repeats

    def _end_row(self, repeats: int) -> None:
        if self._uncalculated or "".join(self._cells).strip(BLANKS):
            if not 0 < repeats <= MOST_ROWS - self._line:
                raise ValueError
            packed = marshal.dumps((self._line + 1, repeats, self._cells, self._uncalculated))
            self._allowance.spend(len(packed) * repeats)
            self._spool.write(len(packed).to_bytes(4) + packed)
        self._line += repeats
        self._cells, self._uncalculated, self._column, self._size = [], [], 0, 0

    def _end_sheet(self, table: dict[str, str]) -> None:
        if len(self.sheets) >= MOST_SHEETS:
            raise ValueError
        is_hidden = table.get("style-name") in self._hidden_styles or table.get("display") == "false"
        rows = self._rows(self._start_of_sheet, self._spool.tell())
        self.sheets.append(Sheet(table.get("name", "?"), rows, is_hidden=is_hidden))

    def _rows(self, position: int, end: int) -> Iterator[Row]:
        while position < end:
            self._spool.seek(position)
            first, repeats, cells, uncalculated = marshal.loads(self._spool.read(int.from_bytes(self._spool.read(4))))
            position = self._spool.tell()
            yield from (Row(line, cells, uncalculated) for line in range(first, first + repeats))

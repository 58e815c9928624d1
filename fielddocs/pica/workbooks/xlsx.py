"""Excel's xlsx, transitional or strict.

openpyxl reads no strict workbook, cannot tell a formula without a result from an empty cell, and takes
several times as long.
"""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property, lru_cache
from typing import IO
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser

from .. import limits
from ..archives import zip_blocks
from ..errors import Unreadable
from ..limits import Allowance
from ..notation import BLANKS
from ..rows import Markup, Row, Sheet
from .cells import BUILT_IN_DATES, MOST_COLUMNS, MOST_ROWS, MOST_SHEETS, NumberFormat, local_name, without_dtd

_WORKBOOK, _RELATIONS = "xl/workbook.xml", "xl/_rels/workbook.xml.rels"
_LARGEST_PART_IN_MEMORY = 50 * limits.MEGABYTE  # only the sheets are streamed
_ESCAPE = re.compile("_x((?![Dd][89A-Fa-f])[0-9A-Fa-f]{4})_")


@contextmanager
def read(file: IO[bytes], allowance: Allowance) -> Iterator[list[Sheet]]:
    with zipfile.ZipFile(file) as archive:
        parts = archive.infolist()
        allowance.check(sum(part.file_size for part in parts))
        held = (part for part in parts if not part.filename.startswith(("xl/worksheets/", "xl/media/")))
        if allowance.limit and sum(part.file_size for part in held) > _LARGEST_PART_IN_MEMORY:
            raise Unreadable("too-large-unpacked", limit=_LARGEST_PART_IN_MEMORY // limits.MEGABYTE)
        yield _Workbook(archive, allowance).sheets()


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile, allowance: Allowance) -> None:
        self._archive, self._allowance = archive, allowance
        self._parts = {
            relation.get("Id"): (
                relation.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join("/xl", relation.get("Target", "")))[1:],
            )
            for relation in self._children(_RELATIONS, "Relationships")
        }
        settings = (child for child in self._children(_WORKBOOK, "workbook") if local_name(child.tag) == "workbookPr")
        self._is_1904 = any(child.get("date1904") in ("1", "true") for child in settings)

    def sheets(self) -> list[Sheet]:
        sheets = []
        for entry in self._children(_WORKBOOK, "sheets"):
            attributes = {local_name(name): value for name, value in entry.items()}
            kind, path = self._parts[attributes["id"]]
            if kind == "worksheet":
                is_hidden, markup = attributes.get("state", "visible") != "visible", Markup()
                sheets.append(Sheet(_unescape(attributes["name"]), self._rows(path, markup), None, is_hidden, markup))
            if len(sheets) > MOST_SHEETS:
                raise ValueError
        return sheets

    def _rows(self, path: str, markup: Markup) -> Iterator[Row]:
        line = 0
        for count, row in enumerate(self._children(path, "sheetData", markup)):
            line = int(row.get("r") or line + 1)
            if line > MOST_ROWS or count > MOST_ROWS:
                raise ValueError
            cells: list[str] = []
            uncalculated = []
            for cell in row:
                if not len(cell):
                    cells += [] if "r" in cell.attrib else [""]
                    continue
                if (place := cell.get("r")) and (gap := _column(place.rstrip("0123456789")) - len(cells)) > 0:
                    self._allowance.spend(gap)
                    cells += [""] * gap
                if (text := self._text(cell)) is None:
                    uncalculated.append(len(cells))
                cells.append(text or "")
            if uncalculated or "".join(cells).strip(BLANKS):
                yield Row(line, cells, uncalculated)

    def _text(self, cell: Element) -> str | None:
        """None for a formula without a result."""
        kind, stored = cell.get("t"), cell[-1]
        if kind == "inlineStr" and stored.tag.endswith("is"):
            return _rich_text(stored)
        value = stored.text if stored.tag.endswith("v") else cell.findtext("{*}v")
        if not value:
            is_empty_text = kind == "str" and cell.find("{*}v") is not None
            return None if cell.find("{*}f") is not None and not is_empty_text else ""
        return self._shown(cell.get("s"), kind, value)

    def _shown(self, style: str | None, kind: str | None, value: str) -> str:
        if kind == "s":
            return self._strings[int(value)]
        if kind in (None, "n"):
            number = int(value) if value.isdecimal() else float(value)
            return self._formats.get(style or "0", _GENERAL).show(number)
        return ("FALSE" if value == "0" else "TRUE") if kind == "b" else _unescape(value)

    @cached_property
    def _strings(self) -> list[str]:
        return [_rich_text(item) for path in self._paths("sharedStrings") for item in self._children(path, "sst")]

    @cached_property
    def _formats(self) -> dict[str, NumberFormat]:
        """By the number of a cell's style."""
        formats = {}
        for path in self._paths("styles"):
            codes = dict.fromkeys(map(str, BUILT_IN_DATES), "yyyy")
            codes |= {row.get("numFmtId", ""): row.get("formatCode", "") for row in self._children(path, "numFmts")}
            for number, style in enumerate(self._children(path, "cellXfs")):
                limits.check_pieces(number)
                if code := codes.get(style.get("numFmtId", "")):
                    formats[str(number)] = NumberFormat(code, is_1904=self._is_1904)
        return formats

    def _paths(self, wanted: str) -> list[str]:
        return [path for kind, path in self._parts.values() if kind == wanted][:1]

    def _blocks(self, path: str, markup: Markup | None) -> Iterator[bytes]:
        blocks = without_dtd(self._allowance.metered(zip_blocks(self._archive, self._archive.getinfo(path))))
        for block in blocks:
            yield block
            if markup and markup.filter:
                yield from markup.filter(blocks, self._shown)

    def _children(self, path: str, name: str, markup: Markup | None = None) -> Iterator[Element]:
        """Of the first element of that name. They are taken out of the tree as they come, so memory stays flat."""
        parser = XMLParser(target=(builder := TreeBuilder()))
        document = builder.start("document", {})  # so that the tree can be reached while it grows
        parent: Element | None = None
        held_bytes = held_tags = 0
        for block in self._blocks(path, markup):
            parser.feed(block)
            parent = document.find(f".//{{*}}{name}") if parent is None else parent
            if parent is not None and len(parent) > 1:
                finished, held_bytes, held_tags = parent[:-1], 0, 0
                del parent[:-1]
                yield from finished
            limits.check_size(held_bytes := held_bytes + len(block))
            if (held_tags := held_tags + block.count(b"<") - block.count(b"</")) > 5 * limits.MOST_PIECES:
                raise Unreadable("too-many-pieces", limit=limits.MOST_PIECES)
        parser.close()
        yield from () if parent is None else parent


_GENERAL = NumberFormat("General")


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    number = 0
    for letter in letters[:4].upper():
        number = number * 26 + ord(letter) - ord("@")
    if not 0 < number <= MOST_COLUMNS:
        raise ValueError
    return number - 1


def _rich_text(item: Element) -> str:
    """Without the phonetic runs, which Excel does not show in the cell."""
    if len(item) == 1 and not len(item[0]):
        return _unescape(item[0].text or "")
    return _unescape("".join(run.text or "" for run in (*item.iterfind("{*}t"), *item.iterfind("{*}r/{*}t"))))


def _unescape(text: str) -> str:
    """
    >>> _unescape("a_x000D_b_x005F_x0041_")
    'a\\rb_x0041_'
    """
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text

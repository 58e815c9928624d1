"""Lists of values as people keep them: one a line, CSV, TSV or an Excel workbook."""

import csv
import datetime as dt
import io
import re
import tempfile
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import chain, islice
from typing import IO, Any, NamedTuple

from . import formats, limits
from .blocks import BlockReader, Stream, peek, read_blocks
from .decoding import to_utf8
from .errors import Unreadable
from .formats import Format
from .notation import BLANKS

SAMPLE_ROWS = 200
DELIMITERS = {"semicolon": ";", "comma": ",", "tab": "\t", "pipe": "|", "none": ""}

_SEPARATOR_HINT = re.compile(r'"?sep=(.)"?\s*')  # Excel's own way to name the delimiter
_LARGEST_PART_IN_MEMORY = 50 * limits.MEGABYTE  # openpyxl streams only the sheets
_WIDEST_ROW = 16384


class Row(NamedTuple):
    line: int
    cells: list[str]


class Sheet(NamedTuple):
    name: str
    rows: Iterator[Row]  # without the empty ones
    delimiter: str | None = None


ChooseDelimiter = Callable[[list[str]], str | None]


@contextmanager
def open_sheets(stream: Stream, choose: ChooseDelimiter, unpacked_limit: int | None = None) -> Iterator[list[Sheet]]:
    """`choose` is shown the first lines of a text, and names its delimiter; None means one value a line."""
    head, blocks = peek(read_blocks(stream, unpacked_limit))
    formats.refuse_foreign(head)
    if formats.is_marc(head):
        raise Unreadable("not-a-list", format=Format.MARC)
    if not head.startswith(formats.ZIP):
        yield [_text_sheet(to_utf8(blocks), choose)]
        return
    with tempfile.TemporaryFile() as file:
        file.writelines(blocks)
        yield _workbook_sheets(file, unpacked_limit)


def _text_sheet(blocks: Iterator[bytes], choose: ChooseDelimiter) -> Sheet:
    head, blocks = peek(blocks)
    found = formats.detect(head)
    # Lines such as `2105 11,A10` are pasted values, unless they are of several fields.
    if found and not (found in (Format.PLAIN, Format.PICA3, Format.WINIBW) and _is_one_field(head)):
        raise Unreadable("not-a-list", format=found)
    lines = _lines(blocks)
    sample = list(islice(lines, SAMPLE_ROWS))
    if hint := _SEPARATOR_HINT.fullmatch(sample[0]):
        sample[0] = "\n"
    delimiter = hint[1] if hint else choose([line.rstrip("\n") for line in sample if line.strip(BLANKS)])
    lines = chain(sample, lines)
    rows = _csv_rows(lines, delimiter) if delimiter else _single_cells(lines)
    return Sheet("", (row for row in rows if any(cell.strip(BLANKS) for cell in row.cells)), delimiter)


def _is_one_field(head: bytes) -> bool:
    return not {b"0500", b"002@"} & (starts := {line[:4] for line in head.split(b"\n")}) or len(starts - {b""}) == 1


def _lines(blocks: Iterator[bytes]) -> Iterator[str]:
    file = io.BufferedReader(BlockReader(blocks))
    while line := file.readline(limits.LARGEST_RECORD + 1):
        limits.check_size(len(line))
        yield line.decode(errors="replace")


def _single_cells(lines: Iterator[str]) -> Iterator[Row]:
    for number, line in enumerate(lines, 1):
        cell = line.strip(BLANKS + "\x1a")
        is_quoted = len(cell) > 1 and cell[0] == cell[-1] == '"'
        yield Row(number, [cell[1:-1].replace('""', '"') if is_quoted else cell])


def _csv_rows(lines: Iterator[str], delimiter: str) -> Iterator[Row]:
    """A quote that is never closed would swallow rows silently, so such a cell is refused."""
    end_mark = "\uffff"
    if delimiter == ",":  # a space after it may be the typo in `08, L01`, so it goes only before a quote
        lines = (re.sub(', ++"', ',"', line) for line in lines)
    reader = csv.reader(chain(lines, [end_mark]), delimiter=delimiter, skipinitialspace=delimiter not in " ,")
    line = 1
    try:
        for cells in reader:
            if cells == [end_mark]:
                return
            if cells and cells[-1].endswith(end_mark):
                raise Unreadable("open-quote", line=line)
            limits.check_pieces(len(cells))
            yield Row(line, cells)
            line = reader.line_num + 1
    except csv.Error as error:
        raise Unreadable("bad-table", line=line, cause=str(error)) from None


def _workbook_sheets(file: IO[bytes], unpacked_limit: int | None) -> list[Sheet]:
    import openpyxl  # takes a tenth of a second, which a check of records need not wait for

    with _reading_workbook(), warnings.catch_warnings(action="ignore"):
        if unpacked_limit:
            _check_unpacked_size(zipfile.ZipFile(file).infolist(), unpacked_limit)
        workbook = openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)
        sheets = [sheet for sheet in workbook.worksheets if sheet.sheet_state == "visible"]
        return [Sheet(sheet.title, _sheet_rows(sheet)) for sheet in sheets]


def _check_unpacked_size(members: list[zipfile.ZipInfo], limit: int) -> None:
    in_memory = [member for member in members if not member.filename.startswith(("xl/worksheets/", "xl/media/"))]
    for group, most in ((members, limit), (in_memory, _LARGEST_PART_IN_MEMORY)):
        if sum(member.file_size for member in group) > most:
            raise Unreadable("too-large-unpacked", limit=most // limits.MEGABYTE)


def _sheet_rows(sheet: Any) -> Iterator[Row]:
    with _reading_workbook():
        sheet.reset_dimensions()  # some programs state too few rows
        for number, cells in enumerate(sheet.iter_rows(), 1):
            texts = [_shown(cell) for cell in cells[:_WIDEST_ROW]]
            if any(text.strip(BLANKS) for text in texts):
                yield Row(number, texts)
            elif number > 1 << 20:
                raise ValueError("row number out of range")


def _shown(cell: Any) -> str:
    value = cell.value
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if type(value) is int and re.fullmatch("0+", cell.number_format or ""):
        return str(value).zfill(len(cell.number_format))
    if isinstance(value, dt.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    return "" if value is None else str(value)


@contextmanager
def _reading_workbook() -> Iterator[None]:
    try:
        yield
    except Unreadable:
        raise
    except Exception as error:  # openpyxl lets through whatever zipfile, the XML parser or int() raise
        raise Unreadable("bad-spreadsheet", cause=str(error)[:200] or type(error).__name__) from None

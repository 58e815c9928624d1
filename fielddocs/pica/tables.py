"""Lists of values as people keep them: one a line, CSV, TSV or a workbook."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import chain, islice

from . import documents, formats, limits
from .blocks import BlockReader, Stream, peek, read_blocks
from .decoding import to_utf8
from .errors import Unreadable
from .formats import Format
from .limits import Allowance
from .notation import BLANKS
from .rows import Row, Sheet
from .workbooks import open_workbook

__all__ = ["DELIMITERS", "SAMPLE_ROWS", "ChooseDelimiter", "Row", "Sheet", "open_sheets"]

SAMPLE_ROWS = 200
DELIMITERS = {"semicolon": ";", "comma": ",", "tab": "\t", "pipe": "|", "none": ""}

_SEPARATOR_HINT = re.compile(r'"?sep=(.)"?\s*')  # Excel's own way to name the delimiter

ChooseDelimiter = Callable[[list[str]], str | None]


@contextmanager
def open_sheets(
    stream: Stream, choose: ChooseDelimiter, unpacked_limit: int | Allowance | None = None
) -> Iterator[list[Sheet]]:
    """`choose` is shown the first lines of a text, and names its delimiter; None means one value a line."""
    allowance = Allowance.of(unpacked_limit)
    blocks = read_blocks(stream, allowance)
    head, blocks = peek(blocks)
    formats.refuse_foreign(head)
    if formats.is_marc(head):
        raise Unreadable("not-a-list", format=Format.MARC)
    if not documents.is_package(head):
        yield [_text_sheet(to_utf8(blocks), choose)]
        return
    with documents.spooled(blocks) as file:
        if (kind := documents.kind_of(file)) not in documents.SPREADSHEETS:
            raise documents.refusal_of(kind)
        with open_workbook(kind, file, allowance) as sheets:
            yield sheets


def _text_sheet(blocks: Iterator[bytes], choose: ChooseDelimiter) -> Sheet:
    head, blocks = peek(blocks)
    found = formats.detect(head)
    # Lines such as `2105 11,A10` are pasted values, unless they are of several fields.
    if found and not (found in (Format.PLAIN, Format.PRINT, Format.PICA3, Format.WINIBW) and _is_one_field(head)):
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
    except csv.Error:
        raise Unreadable("bad-table", line=line) from None

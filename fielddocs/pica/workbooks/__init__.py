"""One module for each kind of workbook. A cell is read as the text that a cataloguer would copy from it."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import IO
from xml.etree.ElementTree import ParseError

from ..documents import ZIP_ERRORS
from ..errors import Unreadable
from ..limits import Allowance
from ..rows import Row, Sheet
from . import ods, xls, xlsx

_READERS = {"xlsx": xlsx.read, "xls": xls.read, "ods": ods.read}


@contextmanager
def open_workbook(kind: str, file: IO[bytes], allowance: Allowance) -> Iterator[list[Sheet]]:
    with ExitStack() as stack:
        with _refusing_damage(kind):
            sheets = stack.enter_context(_READERS[kind](file, allowance))
        yield [sheet._replace(rows=_guarded(kind, sheet.rows)) for sheet in sheets]


def _guarded(kind: str, rows: Iterator[Row]) -> Iterator[Row]:
    with _refusing_damage(kind):
        yield from rows


@contextmanager
def _refusing_damage(kind: str) -> Iterator[None]:
    try:
        yield
    except (*ZIP_ERRORS, ParseError, LookupError, ArithmeticError):
        raise Unreadable("bad-spreadsheet", kind=kind) from None

"""Excel's xls of 1997 to 2003, which always stores the results of its formulas."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import IO, Any

from ..errors import Unreadable
from ..limits import Allowance
from ..notation import BLANKS
from ..rows import Row, Sheet
from .cells import BUILT_IN_DATES, NumberFormat


@contextmanager
def read(file: IO[bytes], allowance: Allowance) -> Iterator[list[Sheet]]:
    import xlrd  # a check of records need not wait for it

    file.seek(0)
    try:
        book = xlrd.open_workbook(
            file_contents=file.read(), formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
    except Exception as error:  # xlrd lets through whatever struct and its own assertions raise
        raise Unreadable("foreign", kind="encrypted") if "encrypted" in str(error) else ValueError() from None

    @cache
    def format_of(style: int) -> NumberFormat:
        key = book.xf_list[style].format_key
        code = "yyyy" if key in BUILT_IN_DATES else book.format_map[key].format_str
        return NumberFormat(code or "", is_1904=bool(book.datemode))

    def shown(cell: Any) -> str:
        if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            return format_of(cell.xf_index).show(cell.value)
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return "TRUE" if cell.value else "FALSE"
        return str(xlrd.error_text_from_code.get(cell.value, "#") if cell.ctype == xlrd.XL_CELL_ERROR else cell.value)

    def rows(sheet: Any) -> Iterator[Row]:
        for index in range(sheet.nrows):
            allowance.spend(sheet.row_len(index))
            if "".join(cells := list(map(shown, sheet.row(index)))).strip(BLANKS):
                yield Row(index + 1, cells)

    with book:
        yield [Sheet(sheet.name, rows(sheet), is_hidden=bool(sheet.visibility)) for sheet in book.sheets()]

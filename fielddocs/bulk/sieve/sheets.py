"""Strikes the faultless rows out of an xlsx sheet's XML. The plain reader then parses what is left.

A run of them becomes one row that holds a mark and their count.
"""

import re
from collections.abc import Iterator
from itertools import groupby

import re2

from fielddocs.pica.rows import CellText

from .cells import CellSieve

_TEXT = r"(?:[^<>&\x00-\x08\x0b\x0c\x0e-\x1f\x{d800}-\x{dfff}\x{fffe}\x{ffff}]|&(?:amp|lt|gt|quot|apos);)*"
_ATTRIBUTES = r'(?: [A-Za-z0-9:]+="[ 0-9A-Za-z:.]*")*'
_CONTENT = (
    f"(?:<f{_ATTRIBUTES}(?:/>|>{_TEXT}</f>))?"
    f'(?:<v>{_TEXT}</v>|<v ?/>|<is><t(?: xml:space="preserve")?>{_TEXT}</t></is>)?'
)
_CELL = f'<c r="[A-Z]{{1,3}}[0-9]+"{_ATTRIBUTES}(?: ?/>|>{_CONTENT}</c>)'
_REGULAR_ROW = f'<row r="[0-9]{{1,7}}"{_ATTRIBUTES}>(?:{_CELL})*'
_IS_ROW, _ARE_ROWS = (re2.compile(form.encode()).fullmatch for form in (_REGULAR_ROW, f"(?:{_REGULAR_ROW}</row>)*"))
_END = b"</row>"


def strike_out(sieve: CellSieve, letters: str, mark: str, blocks: Iterator[bytes], text: CellText) -> Iterator[bytes]:
    """`letters` name the column of the values."""
    find_cell = re.compile(
        f'<c r="{letters}[0-9]+"(?: s="([0-9]+)")?(?: t="(s|n|str|inlineStr)")?>(?:<v>|<is><t>)([0-9A-Za-z,-]+)<'
    ).search
    rest = b""
    for block in blocks:
        whole, end, rest = (rest + block).rpartition(_END)
        if not end:
            yield rest
            rest = b""
            continue
        rows, are_regular = whole.decode("latin-1").split("</row>"), _ARE_ROWS(whole + end)
        cells = (find_cell(row) if are_regular or _IS_ROW(row.encode("latin-1")) else None for row in rows)
        verdicts = sieve.faultless([text(*cell.groups()) if cell else "" for cell in cells])
        left, position = [], 0
        for is_faultless, run in groupby(verdicts):
            first, position = position, position + len(list(run))
            if is_faultless:
                opening = rows[position - 1].partition(">")[0]
                left.append(f'{opening}><c t="str"><v>{mark}{position - first}</v></c>')
            else:
                left += rows[first:position]
        yield "</row>".join([*left, ""]).encode("latin-1")
    yield rest

"""What every kind of table is read into."""

from collections.abc import Collection, Iterator
from typing import NamedTuple


class Row(NamedTuple):
    line: int
    cells: list[str]
    uncalculated: Collection[int] = ()  # the columns with a formula whose result was not stored


class Sheet(NamedTuple):
    name: str
    rows: Iterator[Row]  # without the empty ones
    delimiter: str | None = None
    is_hidden: bool = False

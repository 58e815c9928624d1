"""What every kind of table is read into."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from typing import NamedTuple


class Row(NamedTuple):
    line: int
    cells: list[str]
    uncalculated: Collection[int] = ()  # the columns with a formula whose result was not stored


CellText = Callable[[str | None, str | None, str], str]  # from a cell's style, type and stored value


@dataclass
class Markup:
    """The XML of a sheet in xlsx. Once a filter is set, all that is still unread passes through it."""

    filter: Callable[[Iterator[bytes], CellText], Iterator[bytes]] | None = None


class Sheet(NamedTuple):
    name: str
    rows: Iterator[Row]  # without the empty ones
    delimiter: str | None = None
    is_hidden: bool = False
    markup: Markup | None = None

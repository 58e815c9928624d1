"""A family is several fields that the handbook describes on one page, such as 3010 to 3019.

>>> members("3010-3019", "028C/00-09")[1]
Member(number='3011', tag='028C/01', counter='')
>>> [member.name for member in members("7100-7101", "209A", counter="00-01")]
['209A$x00', '209A$x01']
>>> members("4500", "070A", further="4510=071A")[1].tag
'071A'
"""

from collections.abc import Iterable
from typing import NamedTuple

from fielddocs.pica.record import COUNTER_CODE, generic_tag, join_tag


class Member(NamedTuple):
    number: str
    tag: str
    counter: str = ""

    @property
    def name(self) -> str:
        """What identifies it in a stored record."""
        return counted_name(generic_tag(self.tag), self.counter)


def counted_name(tag: str, counter: str) -> str:
    return f"{tag}${COUNTER_CODE}{counter}" if counter else tag


def members(pica3: str, tag: str, counter: str = "", further: str = "") -> tuple[Member, ...]:
    """The ranges run parallel. Where one is shorter, its last value stands for the rest."""
    base, _, occurrences = tag.partition("/")
    tags = [join_tag(base, occurrence) for occurrence in spread(occurrences)] if base else [""]
    columns = spread(pica3), tags, spread(counter)
    ranged = (
        Member(*(column[min(row, len(column) - 1)] for column in columns)) for row in range(max(map(len, columns)))
    )
    return (*ranged, *(Member(*pair.split("=")) for pair in further.split()))


def spread(span: str) -> list[str]:
    first, _, last = span.partition("-")
    return [f"{n:0{len(first)}}" for n in range(int(first), int(last) + 1)] or [first] if last else [first]


def is_among(number: str, patterns: Iterable[str]) -> bool:
    """
    >>> is_among("5118", ["51X8"]), is_among("5119", ["51X8"])
    (True, False)
    """
    return any(all(wanted in ("X", digit) for wanted, digit in zip(p, number, strict=False)) for p in patterns)

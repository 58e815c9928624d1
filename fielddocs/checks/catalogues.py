"""Other catalogues use the same tags for other things. Their records are told by marks.

>>> CatalogueMark.parse("hebis", "007A $a HEB")
CatalogueMark(catalogue='hebis', tag='007A', code='a', value='HEB')
"""

import re
from collections.abc import Iterable
from typing import NamedTuple, Self

from fielddocs.pica.record import SUBFIELD_CODE, TAG, Record

MARK = rf"({TAG}) ?\$({SUBFIELD_CODE}) ?([^\n]*)"


class CatalogueMark(NamedTuple):
    catalogue: str
    tag: str
    code: str
    value: str  # empty for any

    @classmethod
    def parse(cls, catalogue: str, text: str) -> Self | None:
        match = re.fullmatch(MARK, text.strip())
        return cls(catalogue, *match.groups()) if match else None


def catalogue_of(record: Record, marks: Iterable[CatalogueMark]) -> str | None:
    for mark in marks:
        if any(mark.value in ("", value) for value in record.values(mark.tag, mark.code)):
            return mark.catalogue
    return None

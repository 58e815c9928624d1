r"""What the kinds of workbook share: their bounds, and how a number is shown.

>>> [NumberFormat(code).show(12345679) for code in ("000000000;@", "General", "0000\\-0000", "#,##0")]
['012345679', '12345679', '1234-5679', '12345679']
>>> [NumberFormat(code).show(12345679) for code in ("\\0########", '"0"General', "[>=1000000000]0;000000000")]
['012345679', '012345679', '012345679']
"""

import datetime as dt
import re
from collections.abc import Iterator
from operator import eq, ge, gt, le, lt, ne
from xml.parsers import expat

from ..errors import Unreadable

MOST_ROWS, MOST_COLUMNS, MOST_SHEETS = 1 << 20, 1 << 14, 1000
BUILT_IN_DATES = frozenset([*range(14, 23), *range(45, 48)])

_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)([0-9]+)\]")
_HOLDS = {"<": lt, "<=": le, ">": gt, ">=": ge, "=": eq, "<>": ne}
_TOKEN = re.compile(r'"[^"]*"|\[[^]]*\]|[\\_*].|General|.', re.DOTALL | re.IGNORECASE)


class NumberFormat:
    """Zeros and separators are part of a number as people see it. Rounding would only hide digits."""

    def __init__(self, code: str, *, is_1904: bool = False) -> None:
        tokens = _TOKEN.findall(code[:255])
        end = [*tokens, ";"].index(";")
        positive = ["#" if token.lower() == "general" else token for token in tokens[:end] if token[0] not in "[_*"]
        self._condition = next(filter(None, map(_CONDITION.fullmatch, tokens[:end])), None)
        self._otherwise = NumberFormat("".join(tokens[end + 1 :]), is_1904=is_1904) if self._condition else None
        self._is_date = any(token in "dmyhsDMYHS" for token in positive if len(token) == 1)
        self._epoch = dt.datetime(1904, 1, 1) if is_1904 else dt.datetime(1899, 12, 30)
        is_mask = not {"0", "#"}.isdisjoint(positive) and all(
            token in "0#- " or token[0] in '"\\' for token in positive
        )
        self._mask = positive if is_mask and set(positive) != {"#"} else []
        self._zeros = len(self._mask) if set(self._mask) <= {"0"} else None

    def show(self, number: float) -> str:
        if self._condition and self._otherwise and not _HOLDS[self._condition[1]](number, int(self._condition[2])):
            return self._otherwise.show(number)
        if self._is_date and 0 <= number < 2_900_000:
            moment = self._epoch + dt.timedelta(seconds=round(number * 86400))
            return moment.isoformat(" ").removesuffix(" 00:00:00")
        if isinstance(number, float) and not number.is_integer():
            return str(number)
        digits = str(int(number))
        if number < 0:
            return digits
        return self._masked(digits) if self._zeros is None else digits.zfill(self._zeros)

    def _masked(self, digits: str) -> str:
        places = sum(token in "0#" for token in self._mask)
        rest, pieces = digits.zfill(self._mask.count("0")), []
        for token in reversed(self._mask):
            if token in "0#":
                places -= 1
                piece, rest = (rest[-1:], rest[:-1]) if places else (rest, "")
            else:
                piece = token.strip('"') if token[0] == '"' else token[-1]
            pieces.append(piece)
        return "".join(reversed(pieces)).strip()


def without_dtd(blocks: Iterator[bytes]) -> Iterator[bytes]:
    """ElementTree would expand the entities that one declares. It can only stand before the root."""

    def refuse(*declaration: object) -> None:
        raise Unreadable("xml-entities")

    names: list[str] = []
    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler, parser.StartElementHandler = refuse, lambda name, _: names.append(name)
    for block in blocks:
        for start in range(0, len(block), 1024):
            if names:
                break
            try:
                parser.Parse(block[start : start + 1024])
            except expat.ExpatError as error:
                raise ValueError(error) from None
        yield block


def local_name(tag: str) -> str:
    return tag.rpartition("}")[2]

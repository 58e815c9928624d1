"""The content of one field, as PICA+ plain and PICA3 write it."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from . import limits
from .marks import UNMARKED, Cutter, Mark
from .record import COUNTER_CODE, EXPANSION_CODE, Subfields

__all__ = ["BLANKS", "UNMARKED", "Pica3Syntax", "Split", "join_plain", "split_subfields"]

# Not str.strip(): that also takes U+0085 and PICA's own separators.
BLANKS = " \t\r\n\u00a0\u2002\u2003\u2007\u2009\u200a\u200b\u202f\u3000\ufeff"
_TWIN_MARKS = Mark("T", "$T"), Mark("U", "$U...%%")


def split_subfields(content: str, indicator: str) -> Subfields:
    """Split content that starts with the indicator. A missing code comes back as an empty one.

    >>> split_subfields("$0NP5$$0$$$ix", "$")
    (('0', 'NP5$0$'), ('i', 'x'))
    """
    if len(content) > limits.MOST_PIECES:
        limits.check_pieces(content.count(indicator))
    if indicator == "$" and "$$" in content:
        pieces = [piece.replace("$$", "$") for piece in re.findall(r"\$((?:[^$]++|\$\$)*+)", content)]
    else:
        pieces = content.split(indicator)[1:]
    return tuple([(piece[:1], piece[1:]) for piece in pieces])


def join_plain(subfields: Subfields) -> str:
    return "".join([f"${code}{value.replace('$', '$$')}" for code, value in subfields])


class Split(NamedTuple):
    subfields: Subfields  # a piece for which no subfield can be named has an empty code
    ambiguous: tuple[Mark, ...] = ()  # the subfields that one mark may equally stand for


class Pica3Syntax:
    """Splits and joins PICA3 content by the marks of a field's subfields. An empty mark is an unknown one.

    >>> syntax = Pica3Syntax({"a": "-ohne-", "d": "_:_", "9": "!...!"})
    >>> syntax.split("!123!Title : more")
    (('9', '123'), ('a', 'Title'), ('d', 'more'))

    With `is_open`, any subfield may be led by `$` and its code, so not all marks need be known.
    `counter` is the value of $x that the field's number stands for.
    """

    def __init__(self, marks: Mapping[str, str | Mark], *, is_open: bool = False, counter: str = "") -> None:
        rows = [Mark(code, mark) if isinstance(mark, str) else mark for code, mark in marks.items()]
        rows = [mark for mark in rows if not (counter and mark.code == COUNTER_CODE)]
        if len(rows) == 1 and not rows[0].written:
            rows = [replace(rows[0], written=UNMARKED)]
        self.is_known = bool(rows) and (is_open or all(mark.written for mark in rows))
        self._counter, self.is_open = counter, is_open
        if is_open:
            rows = [*(mark for mark in _TWIN_MARKS if mark.code not in marks), *rows]
            # Not every digit, or a price in dollars would open a subfield.
            digits = [mark.code for mark in rows if mark.code.isdigit() and mark.written[:1] in ("", "$")]
            dollars = f"A-Za-z{''.join(digits)}"
        else:
            dollars = "0-9A-Za-z" if any(mark.written.startswith("$") for mark in rows) else ""
        self._cutter = Cutter(rows, dollars)
        self._dollar = re.compile(rf"\$(?=[{dollars}$]|\Z)" if is_open else r"\$" if dollars else "(?!)")

    def split(self, content: str) -> Subfields:
        """Text before the first mark of a field without an unmarked subfield gets an empty code."""
        return self.read(content).subfields

    def read(self, content: str) -> Split:
        pieces = self._cutter.cut(content)
        values = [(code, text if self._mark(code).is_prose else text.strip(BLANKS)) for code, text, _ in pieces]
        subfields = self._reordered(values, for_typing=False) or [(self._cutter.unmarked, "")]
        if self._counter:
            subfields.append((COUNTER_CODE, self._counter))
        return Split(tuple(subfields), next((piece.rivals for piece in pieces if piece.rivals), ()))

    def join(self, subfields: Subfields) -> str:
        pieces = []
        previous: Mark | None = None
        for code, value in self._reordered(list(subfields), for_typing=True):
            if self._counter and code == COUNTER_CODE:
                continue
            mark = self._mark(code)
            opener, closer = self._affixes(mark, previous)
            pieces.append(opener + self._dollar.sub("$$", value) + closer)
            previous = mark
        return "".join(pieces).strip(" ") if self.is_open else "".join(pieces)

    def _affixes(self, mark: Mark, previous: Mark | None) -> tuple[str, str]:
        if mark is previous and mark.separator:
            return mark.between, mark.affixes[1]
        if any(mark.affixes):
            return mark.affixes
        if previous and previous.is_link:
            is_bare = mark.code == EXPANSION_CODE or (mark.written == UNMARKED and mark.after_link)
        else:
            is_bare = mark.written == UNMARKED and (previous is None or bool(previous.affixes[1]))
        return "" if is_bare else f"${mark.code}", ""

    def _mark(self, code: str) -> Mark:
        return self._cutter.by_code.get(code) or Mark(code)

    def _reordered(self, subfields: list[tuple[str, str]], *, for_typing: bool) -> list[tuple[str, str]]:
        """Moves a surname behind the forename and prefix that follow it, or back before them."""
        if len(subfields) < 2:
            return subfields
        step = -1 if for_typing else 1
        for at in range(len(subfields))[::step]:
            if 0 <= at + step < len(subfields) and self._mark(subfields[at + step][0]).stored_before == (
                subfields[at][0] or None
            ):
                subfields[at], subfields[at + step] = subfields[at + step], subfields[at]
        return subfields

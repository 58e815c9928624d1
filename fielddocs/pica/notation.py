"""The content of one field, as PICA+ plain and PICA3 write it."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache

from . import limits
from .record import SUBFIELD_CODE, Subfields

# Not str.strip(): that also takes U+0085 and PICA's own separators.
BLANKS = " \t\r\n\u00a0\u2002\u2003\u2007\u2009\u200a\u200b\u202f\u3000\ufeff"
UNMARKED = "-ohne-"  # the handbook's word for a subfield that is typed without a mark

_ELLIPSIS = re.compile(r"\s*(?:\.\.\.|…)\s*")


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


class Pica3Syntax:
    """Splits and joins PICA3 content by the marks ("Steuerzeichen") of a field's subfields.

    Marks are written as the handbook prints them: `$i` leads a subfield, `!...!` encloses one,
    `_` is a space. An empty mark is an unknown one.

    >>> syntax = Pica3Syntax({"a": "-ohne-", "d": "_:_", "9": "!...!"})
    >>> syntax.split("!123!Title : more")
    (('9', '123'), ('a', 'Title'), ('d', 'more'))
    """

    def __init__(self, marks: Mapping[str, str]) -> None:
        if len(marks) == 1 and not any(marks.values()):
            marks = dict.fromkeys(marks, UNMARKED)
        self.is_known = bool(marks) and all(marks.values())
        self._unmarked = next((code for code, mark in marks.items() if mark == UNMARKED), None)
        self._affixes = {code: _affixes(mark) for code, mark in marks.items() if mark and mark != UNMARKED}
        self._has_dollar_marks = any(opener.startswith("$") for opener, _ in self._affixes.values())

    def split(self, content: str) -> Subfields:
        """Text before the first mark of a field without an unmarked subfield gets an empty code."""
        if not self._affixes:
            return ((self._unmarked or "", content),)
        subfields = tuple((code, value.strip(BLANKS)) for code, value in self._pieces(content))
        return subfields or ((self._unmarked or "", ""),)

    def join(self, subfields: Subfields) -> str:
        pieces = []
        for position, (code, value) in enumerate(subfields):
            unmarked = position == 0 and code == self._unmarked
            opener, closer = self._affixes.get(code, ("" if unmarked else f"${code}", ""))
            if self._has_dollar_marks:
                value = value.replace("$", "$$")
            pieces.append(opener + value + closer)
        return "".join(pieces)

    def _pieces(self, content: str) -> Iterator[tuple[str, str]]:
        codes, marks = _compile_marks(tuple(self._affixes.items()), self._has_dollar_marks)
        led_by: str | None = None
        text: list[str] = []
        position = 0

        def pending() -> Iterator[tuple[str, str]]:
            value = "".join(text)
            if led_by is not None:
                yield led_by, value
            elif value.strip(BLANKS):
                yield self._unmarked or "", value

        for count, mark in enumerate(marks.finditer(content)):
            limits.check_pieces(count)
            text.append(content[position : mark.start()])
            position = mark.end()
            if mark.lastindex is None:
                text.append("$")
                continue
            yield from pending()
            text.clear()
            if mark.lastindex > len(codes):
                led_by = mark[mark.lastindex]
            elif self._affixes[code := codes[mark.lastindex - 1]][1]:
                led_by = None
                yield code, mark[mark.lastindex]
            else:
                led_by = code
        text.append(content[position:])
        yield from pending()


def _affixes(mark: str) -> tuple[str, str]:
    opener, closer, *_ = [*_ELLIPSIS.split(mark, maxsplit=1), ""]
    return opener.replace("_", " "), closer.replace("_", " ")


@lru_cache(maxsize=1024)
def _compile_marks(
    affixes: tuple[tuple[str, tuple[str, str]], ...], with_dollars: bool
) -> tuple[list[str], re.Pattern[str]]:
    """One group a mark, longest opener first, and a last one for any other `$x`."""
    usable = sorted((item for item in affixes if any(item[1])), key=lambda item: -len(item[1][0]))
    choices = [
        # The bound keeps an opener without its closer from costing quadratic time.
        f"{re.escape(opener) or '^'}({'.{0,500}?' if closer else ''}){re.escape(closer)}"
        for _, (opener, closer) in usable
    ]
    if with_dollars:
        choices = [r"\$\$", *choices, rf"\$({SUBFIELD_CODE})"]
    return [code for code, _ in usable], re.compile("|".join(choices) or "(?!)")

"""The marks ("Steuerzeichen") by which PICA3 tells a field's subfields apart, and how a line is cut at them."""

import re
from collections.abc import Generator, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from . import limits
from .record import EXPANSION_CODE, SUBFIELD_CODE

UNMARKED = "-ohne-"  # the handbook's word for a subfield that is typed without a mark

_ELLIPSIS = re.compile(r"\s*(?:\.\.\.|…)\s*")
_LONGEST_ENCLOSED = 2000  # keeps an opener without its closer from costing quadratic time
_IDN_LIKE = re.compile(r"[0-9][0-9A-Za-z-]*")


@dataclass(frozen=True)
class Mark:
    """Written as the handbook prints it: `$i` leads a value, `!...!` encloses one, `...*` ends one, `_` is a space."""

    code: str
    written: str = ""  # empty if unknown
    separator: str = ""  # between repeated values
    repeatable: bool | None = None
    runs_on: bool = False  # met again within its own subfield, the mark is text
    is_link: bool = False
    after_link: bool = False  # the field's own subfield, though it follows a link
    stored_before: str = ""  # the subfield that it is typed after but stored before, as a forename is
    is_prose: bool = False  # the catalogue keeps the spaces around it

    @cached_property
    def affixes(self) -> tuple[str, str]:
        written = "" if self.written == UNMARKED else self.written
        opener, closer, *_ = [*_ELLIPSIS.split(written, maxsplit=1), ""]
        return opener.replace("_", " "), closer.replace("_", " ")

    @property
    def between(self) -> str:
        return self.separator.replace("_", " ")

    @property
    def is_punctuation(self) -> bool:
        """Such a mark also occurs in ordinary text, unlike `$B` or `/1`."""
        return not any(map(str.isalnum, self.affixes[0]))


class Piece(NamedTuple):
    code: str  # empty where no subfield can be named
    text: str
    rivals: tuple[Mark, ...] = ()  # the subfields that its mark may equally stand for


class Cutter:
    """Knows a field's marks, in the handbook's order. `dollars` are the codes that `$` may lead besides."""

    def __init__(self, marks: Sequence[Mark], dollars: str) -> None:
        self.by_code = {mark.code: mark for mark in marks}
        self.order = {mark.code: position for position, mark in enumerate(marks)}
        self.unmarked = next((mark.code for mark in marks if mark.written == UNMARKED), "")
        self.by_sign: dict[str, list[Mark]] = {}
        for mark in marks:
            for sign in {mark.affixes[0] or mark.affixes[1], mark.between} - {""}:
                self.by_sign.setdefault(sign, []).append(mark)
        signs = [re.escape(sign) for sign in sorted(self.by_sign, key=len, reverse=True)]
        self.signs = re.compile("|".join([r"\$\$", *signs, rf"\$[{dollars}]"] if dollars else signs) or "(?!)")

    def cut(self, content: str) -> list[Piece]:
        if content.strip() and not self.signs.search(f" {(text := content.strip(' '))} "):
            return [Piece(self.unmarked, text)]
        return list(_Scan(self, content).pieces())


class _Scan:
    """One pass over a line. Punctuation counts as a mark only where its subfield can stand."""

    def __init__(self, cutter: Cutter, content: str) -> None:
        # A line has lost the spaces at its ends, which a mark such as `_:_` needs. They are never text.
        self._cutter, self._line = cutter, f" {content.strip(' ')} "
        self._led_by: Piece | None = None  # the subfield that the running text belongs to, if a mark opened it
        self._text: list[str] = []
        self._has_text = self._in_expansion = False
        self._seen: set[str] = set()
        self._last = ""

    def pieces(self) -> Iterator[Piece]:
        position = count = 0
        while match := self._cutter.signs.search(self._line, position):
            limits.check_pieces(count := count + 1)
            self._take(position, match.start())
            sign, position = match[0], match.end()
            if sign == "$$":
                self._add("$")
            elif marks := self._marks_meant(sign, position):
                position = yield from self._follow(marks, sign, position)
            else:  # its last space may be the first of another mark
                self._take(match.start(), match.start() + 1)
                position = match.start() + 1
        self._take(position, len(self._line))
        yield from self._flush()

    def _follow(self, marks: list[Mark], sign: str, position: int) -> Generator[Piece, None, int]:
        """Returns where the scan goes on."""
        mark = marks[0]
        opened = Piece(mark.code, "") if len(marks) == 1 else Piece("", "", tuple(marks))
        opener, closer = mark.affixes
        if sign == closer and not opener:
            self._led_by = opened
            yield from self._flush()
            return position
        yield from self._flush()
        self._led_by = opened
        if sign != opener or not closer:
            return position
        end = self._line.find(closer, position)
        self._take(position, end)
        yield from self._flush()
        self._in_expansion = mark.is_link and not self._unmarked_follows_link
        return end + len(closer)

    def _take(self, start: int, end: int) -> None:
        self._add(self._line[max(start, 1) : min(end, len(self._line) - 1)])

    def _add(self, text: str) -> None:
        self._text.append(text)
        self._has_text = self._has_text or bool(text.strip())

    def _flush(self) -> Iterator[Piece]:
        if self._led_by or self._has_text:
            piece = self._led_by or Piece(self._running, "")
            self._seen.add(piece.code)
            self._last = piece.code
            yield piece._replace(text="".join(self._text))
        self._led_by, self._text, self._has_text, self._in_expansion = None, [], False, False

    @property
    def _running(self) -> str:
        if self._led_by:
            return self._led_by.code
        return EXPANSION_CODE if self._in_expansion else self._cutter.unmarked

    @property
    def _unmarked_follows_link(self) -> bool:
        unmarked = self._cutter.by_code.get(self._cutter.unmarked)
        return bool(unmarked and unmarked.after_link)

    def _marks_meant(self, sign: str, position: int) -> list[Mark]:
        """None if the sign is text here, and several if it is ambiguous."""
        marks = [mark for mark in self._cutter.by_sign.get(sign, ()) if self._can_stand(mark, sign, position)]
        if not marks and re.fullmatch(rf"\${SUBFIELD_CODE}", sign):
            is_expansion = self._in_expansion and self._has_text
            own = self._cutter.by_code.get(sign[1])
            return [] if is_expansion and not (own and own.after_link) else [Mark(sign[1])]
        if len(marks) < 2:
            return marks
        # The order of the subfields tells equal marks apart, unless they are neighbours in it.
        order, here = self._cutter.order, self._place()
        first = next((mark for mark in marks if order[mark.code] >= here), marks[-1])
        return [
            mark for mark in marks if mark.affixes == first.affixes and abs(order[mark.code] - order[first.code]) < 2
        ]

    def _place(self) -> int:
        last = self._running if self._led_by or self._has_text else self._last
        return self._cutter.order.get(last, -1)

    def _can_stand(self, mark: Mark, sign: str, position: int) -> bool:
        if not sign.strip() and position in (1, len(self._line)):  # the padding is no mark by itself
            return False
        opener, closer = mark.affixes
        is_running = mark.code == self._running and bool(self._led_by or self._has_text)
        if sign == mark.between and is_running:
            return True
        if sign != (opener or closer) or (self._in_expansion and self._has_text and not mark.after_link):
            return False
        end = self._line.find(closer, position, position + _LONGEST_ENCLOSED) if opener and closer else position
        if end < 0 or not mark.is_punctuation:
            return end >= 0
        if not opener:
            return not self._led_by and (mark.code not in self._seen or mark.repeatable is True)
        if (is_running and mark.runs_on) or (mark.repeatable is False and (is_running or mark.code in self._seen)):
            return False
        enclosed, is_behind = self._line[position:end], self._cutter.order[mark.code] < self._place()
        if mark.is_link:  # "Hallo! Wer da!" has none, and nor has "!Wow! Ein Titel"
            if not any(map(str.isdigit, enclosed)) and self._line[end + len(closer) :].strip():
                return False
            return bool(_IDN_LIKE.fullmatch(enclosed)) or not (is_behind or self._led_by or self._has_text)
        if not is_behind:
            return True
        if mark.repeatable is False or self._is_led_by_dollar:
            return False
        return not self._is_heading(mark) or len(enclosed) < 2  # such as the function code |a|

    @property
    def _is_led_by_dollar(self) -> bool:
        running = self._cutter.by_code.get(self._running)
        return bool(running and not running.is_punctuation and running.written.startswith("$"))

    def _is_heading(self, mark: Mark) -> bool:
        """Whether it belongs before the unmarked text."""
        return self._cutter.order[mark.code] < self._cutter.order.get(self._cutter.unmarked, -1)

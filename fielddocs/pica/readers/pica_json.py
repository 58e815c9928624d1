"""PICA/JSON: a record is a list of `[tag, occurrence, code, value, …]`. One, a list of them, or one a line."""

import codecs
import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from .. import fields, limits
from ..errors import Unreadable
from ..record import Flaw, Record
from ..selection import Selection

_SPACE = re.compile(r"[ \t\n\r\x1a]*")
_LIST_OF_RECORDS = re.compile(r"\[\s*(?:\[\s*[\[\]]|[{\]])")
_DECODER = json.JSONDecoder()


def read(blocks: Iterable[bytes], selection: Selection) -> Iterator[Record]:
    is_first = True
    for line, value in _values(_Text(blocks)):
        if isinstance(value, dict):
            value = value.get("record")
        if is_first and not (isinstance(value, list) and any(map(_is_field, value))):
            raise Unreadable("foreign-json")
        is_first = False
        yield _record(value, line, selection)


def _values(text: "_Text") -> Iterator[tuple[int, Any]]:
    while text.next_character():
        if not text.starts_with(_LIST_OF_RECORDS):
            yield text.line, text.take_value()
            continue
        text.take("[")
        while text.next_character() != "]":
            yield text.line, text.take_value()
            if text.next_character() != "]":
                text.take(",")
        text.take("]")


def _is_field(value: Any) -> bool:
    return (
        isinstance(value, list)
        and len(value) >= 2
        and len(value) % 2 == 0
        and isinstance(value[0], str)
        and (value[1] is None or type(value[1]) in (str, int))
        and all(isinstance(piece, str) for piece in value[2:])
    )


def _record(value: Any, line: int, selection: Selection) -> Record:
    record = Record(line, [], [])
    if not (isinstance(value, list) and value):
        fields.add_damage(record, Flaw.STRUCTURE, json.dumps(value, ensure_ascii=False), line)
        return record
    for field in value:
        if _is_field(field):
            subfields = list(zip(field[2::2], field[3::2], strict=True))
            fields.add_parts(record, field[0], str(field[1] or "").removeprefix("/"), subfields, line, selection)
        else:
            fields.add_damage(record, Flaw.STRUCTURE, json.dumps(field, ensure_ascii=False), line)
    return record


class _Text:
    """A window on the text that holds at least one whole value."""

    def __init__(self, blocks: Iterable[bytes]) -> None:
        self.line = 1
        self._pieces = codecs.iterdecode(blocks, "utf-8", "surrogateescape")
        self._text, self._position = "", 0

    def next_character(self) -> str:
        """Skips space. Empty at the end."""
        while True:
            space = _SPACE.match(self._text, self._position)
            self._advance(space.end() if space else self._position)
            if len(self._text) - self._position > 1000 or not self._extend():
                return self._text[self._position : self._position + 1]

    def starts_with(self, pattern: re.Pattern[str]) -> bool:
        return pattern.match(self._text, self._position) is not None

    def take(self, character: str) -> None:
        if self.next_character() != character:
            raise Unreadable("bad-json", line=self.line)
        self._position += 1

    def take_value(self) -> Any:
        while True:
            try:
                value, end = _DECODER.raw_decode(self._text, self._position)
            except json.JSONDecodeError as error:
                at_end = error.msg.startswith("Unterminated") or error.pos > len(self._text) - 10
                if at_end:
                    limits.check_size(len(self._text) - self._position)
                    limits.check_pieces(self._text.count("[", self._position) + self._text.count("{", self._position))
                if not (at_end and self._extend()):
                    line = self.line + self._text.count("\n", self._position, error.pos)
                    raise Unreadable("bad-json", line=line) from None
            except (RecursionError, ValueError):
                raise Unreadable("foreign-json") from None
            else:
                limits.check_size(end - self._position)
                self._advance(end)
                return value

    def _advance(self, position: int) -> None:
        self.line += self._text.count("\n", self._position, position)
        self._position = position

    def _extend(self) -> bool:
        """At least doubles a value that is not whole yet, so that reading it again stays linear."""
        rest, more = self._text[self._position :], ""
        while len(more) <= min(len(rest), limits.LARGEST_RECORD - len(rest)) or not more:
            if not (piece := next(self._pieces, "")):
                break
            more += piece
        if more:
            self._text, self._position = rest + more, 0
        return bool(more)

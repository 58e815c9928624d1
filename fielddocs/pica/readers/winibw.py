"""What WinIBW downloads and shows, and what cataloguers type: PICA3, or PICA+ with `ƒ`.

A `SET: … PPN: …` line opens a record that runs up to the next such line. Without one, an empty line
ends the record, unless a copy follows.
"""

import re
import unicodedata
from collections.abc import Callable, Iterator

from .. import fields, limits
from ..chunks import Chunk
from ..notation import BLANKS, UNMARKED, Pica3Syntax
from ..record import (
    CODES_TAG,
    IDN_TAG,
    STATUS_TAG,
    TAG,
    TYPE_TAG,
    Flaw,
    Origin,
    Record,
    Subfields,
    TypedLine,
    join_tag,
)
from ..selection import Selection
from . import plain

HEADER = re.compile(r"(?:SET:.*?|Eingabe:.*?)?\bPPN:?[ \t]*([0-9]\S*)|SET:")
FURNITURE = re.compile(r"(?:Eingabe|Warnung|Änderung|Status|lok):|\[[0-9][^\]]*\]")
PICA3_LINE = re.compile(rf"([0-9]{{3,4}}|E[0-9]{{3}}|E\*)(?:[{BLANKS}]+|$)")

_TAG = re.compile(TAG)
_COPY_NUMBER = re.compile("70(?!00)[0-9]{2}")
_COPY_LINE = re.compile(rf"(?:{_COPY_NUMBER.pattern}|E[0-9]{{3}}|E\*)\s")
_UP_TO_LAST_TITLE = re.compile(rf"(?s:.*)\n[ \t]*\n(?=[ \t]*+(?!{_COPY_LINE.pattern})[^\n].{{4}})".encode())
_UP_TO_LAST_HEADER = re.compile(rf"(?s:.*\n)?(?=[ \t]*+(?:{HEADER.pattern}))".encode())
_TYPE_OF_AUTHORITY_RECORD = "005"
_STATUS = Pica3Syntax({"a": UNMARKED, "b": ":"})
# The rules across fields need these three, even in a handbook that does not give their marks.
_BUILT_IN: dict[str, tuple[str, Callable[[str], Subfields]]] = {
    "0500": (TYPE_TAG, lambda content: (("0", content),)),
    "0599": (STATUS_TAG, lambda content: _STATUS.split(content.replace("$b", ":"))),
    "0600": (CODES_TAG, lambda content: tuple(("a", code.strip(BLANKS)) for code in content.split(";", 1000))),
}


def last_boundary(data: bytes) -> int:
    match = _UP_TO_LAST_HEADER.match(data) or _UP_TO_LAST_TITLE.match(data)
    return match.end() if match else 0


def read(chunk: Chunk, selection: Selection) -> Iterator[Record]:
    draft: _Draft | None = None
    follows_gap = False
    for number, text, length in plain.lines(chunk):
        header = HEADER.match(text)
        if draft and (header or (text and follows_gap and not draft.has_header and not _COPY_LINE.match(text))):
            yield draft.finish()
            draft = None
        follows_gap = not text
        if header:
            draft = _Draft(number, selection, has_header=True, idn=header[1])
        elif text and not FURNITURE.match(text):
            draft = draft or _Draft(number, selection)
            draft.add(number, text, length)
    if draft:
        yield draft.finish()


class _Draft:
    def __init__(self, line: int, selection: Selection, *, has_header: bool = False, idn: str | None = None) -> None:
        self.has_header = has_header
        self._record = Record(line, [], [], Origin.PICA3)
        self._selection, self._idn, self._size = selection, idn, 0
        self._copy = 0  # the one that copy fields belong to

    def add(self, line: int, text: str, length: int) -> None:
        record = self._record
        self._size += length
        limits.check_size(self._size)
        if not (match := PICA3_LINE.match(text)):
            if _TAG.match(text) and ("ƒ" in text[:12] or "$" in text[:12]):
                record.origin = Origin.PICA_PLUS
            fields.add_text(record, text, "ƒ$", line, self._selection)
            return
        number, content = match[1], text[match.end() :].rstrip(BLANKS)
        if number == _TYPE_OF_AUTHORITY_RECORD and content.startswith("T"):
            record.is_title = False
        elif len(number) == 3:
            fields.add_damage(record, Flaw.TAG, text, line)
        else:
            self._add_pica3(number, content, line)

    def _add_pica3(self, number: str, content: str, line: int) -> None:
        record = self._record
        if number.startswith("E"):  # another way to write 7001 to 7099; E* is the next copy
            self._copy = self._copy + 1 if number == "E*" else int(number[1:])
            number = f"70{min(max(self._copy, 1), 99):02}"
        elif _COPY_NUMBER.fullmatch(number):
            self._copy = int(number[2:])
        tag, split = self._meaning_of(number)
        if flaw := fields.text_flaw(content):
            fields.add_damage(record, flaw, f"{number} {content}", line, tag)
        elif tag or self._selection.tags is None:
            content = unicodedata.normalize("NFC", content) if self._selection.composed else content
            record.typed[len(record.fields)] = TypedLine(number, content)
            fields.add_field(record, tag or number, split(content) if split else (), line, composed=False)

    def _meaning_of(self, number: str) -> tuple[str | None, Callable[[str], Subfields] | None]:
        tag, syntax = self._selection.pica3.get(number, (None, None))
        if tag and _TAG.match(tag) and tag.startswith("2"):
            self._copy = self._copy or 1
            tag = join_tag(tag[:4], str(self._copy))
        if syntax and syntax.is_known and (syntax.is_open or number not in _BUILT_IN or tag != _BUILT_IN[number][0]):
            return tag, syntax.split
        return _BUILT_IN.get(number, (tag, None))

    def finish(self) -> Record:
        record = self._record
        if not self._size:  # a header and nothing else
            fields.add_damage(record, Flaw.STRUCTURE, f"PPN: {self._idn or ''}", record.line)
        if not record.is_title:
            record.damage.clear()  # authority records have numbers of three digits
        elif self._idn and not fields.text_flaw(self._idn) and not record.values(IDN_TAG, "0"):
            fields.add_field(record, IDN_TAG, [("0", self._idn)], record.line)
        return record

"""Strikes the faultless records out of a piece of XML. The plain reader then parses what is left.

A record is touched only if it is written so regularly that it must be well-formed.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

import re2

from fielddocs.checks.summary import Summary
from fielddocs.pica.readers import marc
from fielddocs.pica.record import SUBFIELD_CODE, TAG, join_tag

from .records import Sieve

_START = re.compile(rb"<((?:[A-Za-z][A-Za-z0-9]{0,19}:)?)record(?:\s[^<>]*[^<>/])?>")
_SPACE = r"[ \t\n]*"
_TEXT = r"(?:[^<>&\x00-\x1f\x{d800}-\x{dfff}\x{fffe}\x{ffff}]|&(?:amp|lt|gt|quot|apos|#3[49]|#[1-9][0-9]{2,3});)*"
_ENTITY = re.compile(rb"&(?:#([0-9]+)|(\w+));")
_ENTITIES = {b"amp": b"&", b"lt": b"<", b"gt": b">", b"quot": b'"', b"apos": b"'"}
_PICA_PIECE = re.compile(rb'<[\w:]+ (?:(?:code|id)="(.)"(?:>([^<]*))?|(?:tag|id)="(....)"(?: occ\w*="([0-9]*)")?)')
_MARC_FIELD = re.compile(
    rb'tag="(%b)"[^<>]*>(.*?)</[\w:]*(?:data|control)field>' % "|".join(marc.TAGS).encode(), re.DOTALL
)
_MARC_SUBFIELD = re.compile(rb'code="(.)">([^<]*)')
_LEADER = re.compile(rb"leader>([^<]*)")
_UNREAD = b"?\x1e\n"
_LARGEST_RECORD = 1 << 20


class _Content(NamedTuple):
    start: int
    end: int
    prefix: str


def strike_out(sieve: Sieve, data: bytes, mark: str, summary: Summary) -> bytes:
    """A faultless record's content becomes the processing instruction `mark`. Lines and columns stay."""
    contents, faultless, normalized = list(_contents(data)), [], []
    for content in contents:
        text, (pica, marcxml) = data[content.start : content.end], _grammars(content.prefix)
        normalized.append(_as_normalized(text) if pica.fullmatch(text) else _UNREAD)
        if normalized[-1] is _UNREAD and marcxml.fullmatch(text) and _is_right_marc(sieve, text, summary):
            faultless.append(content)
    if any(record is not _UNREAD for record in normalized):
        ends, doubtful = sieve.sift(b"".join(normalized), b"\n", summary, is_continued=True)
        faultless += [contents[number] for number in set(range(len(ends))).difference(doubtful)]
    pieces: list[bytes] = []
    position = 0
    for start, end, _ in sorted(faultless):
        lines, last_line = data.count(b"\n", start, end), data[max(data.rfind(b"\n", start, end) + 1, start) : end]
        instruction = f"<?{mark}?>".encode() + b"\n" * lines
        pieces += data[position:start], instruction, b" " * (len(last_line.decode()) - len(instruction) * (not lines))
        position = end
    return b"".join([*pieces, data[position:]])


def _contents(data: bytes) -> Iterator[_Content]:
    """Of the record elements that hold no other, up to the first that is too large."""
    position = 0
    while opening := _START.search(data, position):
        end = data.find(b"</%brecord>" % opening[1], opening.end(), opening.end() + _LARGEST_RECORD)
        if end < 0:
            return
        if _START.search(data, opening.end(), end) if b"record" in data[opening.end() : end] else None:
            position = opening.end()
        else:
            yield _Content(opening.end(), position := end, opening[1].decode())


@lru_cache(maxsize=16)
def _grammars(prefix: str) -> tuple[Any, Any]:
    def element(name: str, attributes: str, content: str) -> str:
        return f"(?:<{prefix}{name}{attributes}>{content}</{prefix}{name}>{_SPACE})"

    def subfields(name: str, attribute: str) -> str:
        code = f' {attribute}="{SUBFIELD_CODE}"'
        return f"{_SPACE}(?:{element(name, code, _TEXT)}|<{prefix}{name}{code} ?/>{_SPACE})+"

    def level(name: str, content: str) -> str:
        attributes = "".join(f'(?: {name}="[0-9A-Za-z]*")?' for name in ("iln", "occ", "epn", "opacflag", "status"))
        return element(name, attributes, f"{_SPACE}{content}")

    field = element("datafield", f' tag="{TAG}"(?: occurrence="[0-9]{{0,3}}")?', subfields("subfield", "code"))
    tags = element("tag", f' id="{TAG}"(?: occ="[0-9]{{0,3}}")?', subfields("subf", "id")) + "+"
    owner = level("owner", f"(?:{level('local', tags)}|{level('copy', tags)})*")
    number, indicators = ' tag="[0-9]{3}"', ' ind1="[ 0-9a-z]" ind2="[ 0-9a-z]"'
    marc_fields = element("datafield", f"(?:{number}{indicators}|{indicators}{number})", subfields("subfield", "code"))
    marcxml = f"{element('leader', '', '[ 0-9A-Za-z]*')}{element('controlfield', number, _TEXT)}*{marc_fields}*"
    pica = f"(?:{field}+|{level('global', tags)}{owner}*)"
    return re2.compile(f"{_SPACE}{pica}".encode()), re2.compile(f"{_SPACE}{marcxml}".encode())


def _as_normalized(text: bytes) -> bytes:
    pieces = [b"\x1f" + code + value if code else _head(tag, at) for code, value, tag, at in _PICA_PIECE.findall(text)]
    return _unescaped(b"".join(pieces))[1:] + b"\x1e\n"


@lru_cache(maxsize=4096)
def _head(tag: bytes, occurrence: bytes) -> bytes:
    return f"\x1e{join_tag(tag.decode(), occurrence.decode())} ".encode()


def _unescaped(text: bytes) -> bytes:
    return _ENTITY.sub(lambda match: chr(int(match[1])).encode() if match[1] else _ENTITIES[match[2]], text)


def _is_right_marc(sieve: Sieve, text: bytes, summary: Summary) -> bool:
    """So few of its fields are judged that the plain checker is quick enough."""
    if b"/>" in text:
        return False
    fields = [
        marc.MarcField(tag.decode(), [(code.decode(), _unescaped(value).decode()) for code, value in subfields], 0)
        for tag, content in _MARC_FIELD.findall(text)
        if (subfields := _MARC_SUBFIELD.findall(content) or [(b"", content)])
    ]
    leader, own = _LEADER.search(text), Summary()
    if sieve.checker.check(marc.to_record(leader[1].decode() if leader else "", fields, 0), own):
        return False
    own.records = 0
    summary.add(own)
    return True

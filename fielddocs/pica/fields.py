"""Builds a record from fields that may be damaged. All readers of PICA+ end up here."""

import re
import unicodedata
from collections.abc import Sequence

from . import limits
from .notation import join_plain, split_subfields
from .record import OCCURRENCE, SUBFIELD_CODE, TAG, Damage, Flaw, Record, join_tag
from .selection import Selection

_TAG = re.compile(TAG)
_OCCURRENCE = re.compile("[0-9]{0,3}")  # XML and JSON leave it unpadded
_HEAD = re.compile(rf"({TAG})(?:/({OCCURRENCE}))?(?:[ \t\u00a0]+|$)")
_CODES = frozenset(re.findall(SUBFIELD_CODE, bytes(range(128)).decode()))
_SEPARATOR = re.compile("[\x1d-\x1f]")
_UNDECODED = re.compile("[\ud800-\udfff]")
_LONGEST_QUOTE = 200


def decode(data: bytes) -> str:
    """Bad bytes survive as surrogates, so that the one field that holds them can be named."""
    return data.decode(errors="surrogateescape")


def add_text(record: Record, text: str, indicators: str, line: int, selection: Selection) -> None:
    """Add a field that is written as its tag, a space, and subfields led by one of the indicators."""
    head = _HEAD.match(text)
    if not head:
        add_damage(record, Flaw.TAG, text, line, text[:4] if _TAG.match(text) else None)
        return
    content = text[head.end() :]
    if not content.startswith(tuple(indicators)) or content.startswith("$$"):
        add_damage(record, Flaw.NO_SUBFIELD, text, line, join_tag(head[1], head[2]))
        return
    add_parts(record, head[1], head[2] or "", split_subfields(content, content[0]), line, selection)


def add_parts(
    record: Record, tag: str, occurrence: str, subfields: Sequence[tuple[str, str]], line: int, selection: Selection
) -> None:
    """Add a field that the serialisation has already taken apart."""
    has_tag = _TAG.fullmatch(tag) and _OCCURRENCE.fullmatch(occurrence)
    name = join_tag(tag, occurrence)
    if flaw := _flaw(subfields) if has_tag else Flaw.TAG:
        add_damage(record, flaw, f"{name} {join_plain(tuple(subfields))}", line, name if has_tag else None)
    elif selection.wants(name):
        add_field(record, name, subfields, line, composed=selection.composed)


def add_field(
    record: Record, tag: str, subfields: Sequence[tuple[str, str]], line: int, *, composed: bool = True
) -> None:
    if composed:
        subfields = [(code, unicodedata.normalize("NFC", value)) for code, value in subfields]
    record.fields.append((tag, tuple(subfields), line - record.line))
    limits.check_pieces(len(record.fields))


def add_damage(record: Record, flaw: Flaw, text: str, line: int, tag: str | None = None) -> None:
    quote = _UNDECODED.sub("\ufffd", text[:_LONGEST_QUOTE]).replace("\x1f", "$")
    record.damage.append(Damage(flaw, quote, line, tag))
    limits.check_pieces(len(record.damage))


def text_flaw(text: str) -> Flaw | None:
    if _UNDECODED.search(text):
        return Flaw.ENCODING
    return Flaw.SEPARATOR if _SEPARATOR.search(text) else None


def _flaw(subfields: Sequence[tuple[str, str]]) -> Flaw | None:
    if not subfields:
        return Flaw.NO_SUBFIELD
    for code, value in subfields:
        if code not in _CODES:
            return Flaw.SUBFIELD_CODE
        if not value.isprintable() and (flaw := text_flaw(value)):
            return flaw
    return None

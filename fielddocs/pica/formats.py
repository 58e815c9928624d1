"""Recognises a serialisation by its content, and says what a foreign file is."""

import html
import re
from enum import StrEnum

from .errors import Unreadable
from .notation import BLANKS
from .readers import winibw
from .record import OCCURRENCE, TAG


class Format(StrEnum):
    NORMALIZED = "normalized"
    BINARY = "binary"
    IMPORT = "import"
    PLAIN = "plain"
    JSON = "json"
    XML = "xml"  # PICA XML, PicaPlus-xml and MARCXML
    WINIBW = "winibw"
    PICA3 = "pica3"
    MARC = "marc"


ZIP = b"PK\x03\x04"

_SIGNATURES = {
    b"%PDF-": "PDF",
    b"\xd0\xcf\x11\xe0": "Office 97–2003 (xls, doc)",
    b"{\\rtf": "RTF",
    b"BZh91AY": "bzip2",
    b"\xfd7zXZ": "xz",
    b"7z\xbc\xaf": "7-Zip",
    b"\x28\xb5\x2f\xfd": "Zstandard",
    b"\x89PNG": "PNG",
    b"\xff\xd8\xff": "JPEG",
    b"SQLite format": "SQLite",
}
_SAMPLE_SIZE = 1 << 16
_MARC_LEADER = re.compile(rb"\s*[0-9]{5}[a-z ]{2}[ -~]{3}22[0-9]{5}[ -~]{7}[0-9]{12}")
_WEB_PAGE = re.compile(r"<!doctype\s+html|<(?:html|head|body)[\s>]", re.IGNORECASE)
_TITLE = re.compile(r"<(?:title|h1)[^>]{0,200}>([^<]{0,200})", re.IGNORECASE)
_JSON = re.compile(r'\[\s*[\[\]{"]|\{\s*["}]')
_HEAD = rf"{TAG}(?:/{OCCURRENCE})?"
_NORMALIZED_FIELD = re.compile(f"{_HEAD} \x1f")
_IMPORT_FIELD = re.compile(f"^\x1e{_HEAD} \x1f", re.MULTILINE)
_PLAIN_LINE = re.compile(rf"{_HEAD}[ \t\u00a0]+\$")
_WINIBW_LINE = re.compile(rf"{_HEAD}[ \t\u00a0]+ƒ")


def is_marc(raw_head: bytes) -> bool:
    return _MARC_LEADER.match(raw_head) is not None


def refuse_foreign(raw_head: bytes) -> None:
    for signature, kind in _SIGNATURES.items():
        if raw_head.startswith(signature):
            raise Unreadable("foreign", kind=kind)


def detect(head: bytes) -> Format | None:
    """The format of a text that starts so, in UTF-8. None if it is text, but holds no records."""
    text = head.lstrip()[:_SAMPLE_SIZE].decode(errors="replace").lstrip(BLANKS)
    if not text:
        raise Unreadable("empty")
    if text.startswith("<"):
        if _WEB_PAGE.search(text[:1000]):
            title = _TITLE.search(text)
            raise Unreadable("web-page", title=" ".join(html.unescape(title[1]).split()) if title else "–")
        return Format.XML
    if _JSON.match(text):
        return Format.JSON
    lines = [bare for line in text.split("\n") if (bare := line.lstrip(BLANKS))]
    votes = {
        Format.NORMALIZED: len(_NORMALIZED_FIELD.findall(text)),
        Format.PLAIN: sum(1 for line in lines if _PLAIN_LINE.match(line)),
        Format.WINIBW: sum(1 for line in lines if _WINIBW_LINE.match(line)),
        Format.PICA3: sum(1 for line in lines if (match := winibw.PICA3_LINE.match(line)) and line[match.end() :]),
    }
    winner = max(votes, key=votes.__getitem__)
    if winner is Format.NORMALIZED and votes[winner]:
        return _by_separators(head, text, votes[winner])
    if "\0" in text and votes[winner] < 2:
        raise Unreadable("binary")
    content = [line for line in lines if not (winibw.HEADER.match(line) or winibw.FURNITURE.match(line))]
    # Prose has a line that starts with a year now and then; a PICA+ field is hardly an accident.
    if not votes[winner] or votes[winner] < len(content) * (0.5 if winner is Format.PICA3 else 0.2):
        return None
    return Format.WINIBW if len(content) < len(lines) else winner


def _by_separators(head: bytes, text: str, field_count: int) -> Format:
    if len(_IMPORT_FIELD.findall(text)) * 2 > field_count:
        return Format.IMPORT
    group_separators = head.count(b"\x1d")
    return Format.BINARY if group_separators and group_separators >= head.count(b"\x1e\n") else Format.NORMALIZED

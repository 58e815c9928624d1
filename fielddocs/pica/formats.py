"""Recognises a serialisation by its content, and says what a foreign file is."""

import codecs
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
    PRINT = "print"  # plain with a space around each subfield code, as `pica print` writes it
    JSON = "json"
    XML = "xml"  # PICA XML, PicaPlus-xml and MARCXML
    WINIBW = "winibw"
    PICA3 = "pica3"
    MARC = "marc"


ZIP = b"PK\x03\x04"
OLE = b"\xd0\xcf\x11\xe0"

_SIGNATURES = {
    b"%PDF-": "PDF",
    b"{\\rtf": "RTF",
    b"Rar!\x1a\x07": "RAR",
    b"7z\xbc\xaf": "7-Zip",
    b"\x28\xb5\x2f\xfd": "Zstandard",
    b"\x89PNG": "PNG",
    b"\xff\xd8\xff": "JPEG",
    b"SQLite format": "SQLite",
}
_SAMPLE_SIZE = 1 << 16
# Leaders are often sloppy, so the directory after it decides.
_MARC_LEADER = re.compile(rb"(?:\xef\xbb\xbf)?\s*[0-9 #]{5}[a-zA-Z #]{2}[\0 -~]{17}0[0-9]{11}")
_WEB_PAGE = re.compile(r"<!doctype\s+html|<(?:html|head|body)[\s>]", re.IGNORECASE)
_TITLE = re.compile(r"<(?:title|h1)[^>]{0,200}>([^<]{0,200})", re.IGNORECASE)
_JSON = re.compile(r'\[\s*[\[\]{"]|\{\s*["}]')
_HEAD = rf"{TAG}(?:/{OCCURRENCE})?"
_NORMALIZED_FIELD = re.compile(f"{_HEAD} \x1f")
_IMPORT_FIELD = re.compile(f"^\x1e{_HEAD} \x1f", re.MULTILINE)
_PLAIN_LINE = re.compile(rf"{_HEAD}[ \t\u00a0]+\$")
_WINIBW_LINE = re.compile(rf"{_HEAD}[ \t\u00a0]+ƒ")


_SPACED_LINE = re.compile(rf"{_HEAD} \$[0-9A-Za-z](?: |$)")
_PATCH_FIELD = re.compile(
    rf'^[-+] {_HEAD} [$ƒ]|(?:^|[\x1d\x1e]){_HEAD}[-+]\x1f|\[\s*"{TAG}",(?:[^][",]*,|\s*"/?[0-9]*",)'
    r'(?:\s*"[0-9A-Za-z]",\s*"(?:[^"\\]|\\.)*+",)+\s*"[-+]"\s*\]',
    re.MULTILINE,
)
# A line that might be a damaged field is no prose.
_PROSE = re.compile(r"(?![0-9]{3,4}[A-Z@]?[ \t/]|[<\[{]|E[0-9*])[^\0\x1d-\x1f$ƒ]*")
_RECORD_OPENER = re.compile(r"'?\x1d|SET:|00[12][@A-Z] [$\x1f]")
_BEFORE_IMPORT_FORMAT = re.compile(rb"([^\0\x1d-\x1f$]*\n)'?\x1d\n")
_UNCHANGED_IN_PATCH = re.compile(f"^  {_HEAD} [$ƒ]", re.MULTILINE)
_LONGEST_PREAMBLE = 30


def is_tar(raw_head: bytes) -> bool:
    """By the checksum of its first header, since the oldest tar has no signature."""
    checksum = re.fullmatch(rb" *([0-7]{3,7})[ \0]*", raw_head[148:156])
    return bool(checksum and int(checksum[1], 8) == sum(raw_head[:148]) + sum(b" " * 8) + sum(raw_head[156:512]))


def is_marc(raw_head: bytes) -> bool:
    return _MARC_LEADER.match(raw_head) is not None


def refuse_foreign(raw_head: bytes) -> None:
    start = raw_head[:1000].removeprefix(codecs.BOM_UTF8).lstrip()
    for signature, kind in _SIGNATURES.items():
        if start.startswith(signature):
            raise Unreadable("foreign", kind=kind)
    if is_tar(raw_head):
        raise Unreadable("foreign", kind="tar")


def refuse_patch(text: str) -> None:
    """A stray dash before one field of many is that field's damage."""
    annotated = len(_PATCH_FIELD.findall(text))
    if annotated and (annotated + len(_UNCHANGED_IN_PATCH.findall(text))) * 10 >= len(
        re.findall(rf"\b{TAG}[-+/ \"]", text)
    ):
        raise Unreadable("foreign", kind="PICA Patch")


def split_preamble(head: bytes) -> tuple[list[str], bytes]:
    """Lines of prose that stand apart before the first record, and the text with empty lines in their place."""
    if before := _BEFORE_IMPORT_FORMAT.match(head):
        said = [text[:200] for line in before[1].decode(errors="replace").split("\n") if (text := line.strip(BLANKS))]
        return said[:_LONGEST_PREAMBLE], b"\n" * before[1].count(b"\n") + head[before.end(1) :]
    *lines, rest = head.split(b"\n", _LONGEST_PREAMBLE)
    texts = [line[:1000].decode(errors="replace").strip(BLANKS) for line in lines] + [
        rest[:1000].decode(errors="replace")
    ]
    is_prose = (
        _PROSE.fullmatch(text) and not (winibw.HEADER.match(text) or winibw.FURNITURE.match(text)) for text in texts
    )
    first = next((number for number, prose in enumerate(is_prose) if not prose), 0)
    if not any(texts[:first]) or (texts[first - 1] and not _RECORD_OPENER.match(texts[first])):
        return [], head
    return [text[:200] for text in texts[:first] if text], b"\n".join([*[b""] * first, *lines[first:], rest])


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
    refuse_patch(text)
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
    if len(content) < len(lines):
        return Format.WINIBW
    # A space before one value is that value's fault.
    spaced = sum(1 for line in lines if _SPACED_LINE.match(line))
    return Format.PRINT if spaced > max(1, 0.8 * votes[Format.PLAIN]) else winner


def _by_separators(head: bytes, text: str, field_count: int) -> Format:
    if len(_IMPORT_FIELD.findall(text)) * 2 > field_count:
        return Format.IMPORT
    group_separators = head.count(b"\x1d")
    return Format.BINARY if group_separators and group_separators >= head.count(b"\x1e\n") else Format.NORMALIZED

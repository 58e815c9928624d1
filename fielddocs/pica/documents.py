"""Tells office documents apart. Their first bytes say only ZIP or OLE, so the whole file is needed."""

import re
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from lzma import LZMAError
from typing import IO

from . import limits
from .blocks import raw_blocks
from .errors import Unreadable
from .formats import OLE, ZIP

SPREADSHEETS = ("xlsx", "xls", "ods")
ARCHIVE = "ZIP"
MOST_MEMBERS = 100_000
# zipfile lets through whatever its decompressors and struct raise.
ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, LZMAError, EOFError, ValueError, RuntimeError, OSError, MemoryError)

_DIRECTORY_ENTRY = b"PK\x01\x02"
_OFFICE_PART = re.compile(r"/(?:workbook|sharedStrings|styles|document|presentation)[0-9]*\.xml$")
_BY_PART = {
    "xl/workbook.bin": "xlsb",
    "xl/": "xlsx",
    "word/": "Word",
    "ppt/": "PowerPoint",
    "Index/Document.iwa": "iWork",
}
_BY_MEDIA_TYPE = {b"opendocument.spreadsheet": "ods", b"opendocument": "OpenDocument", b"epub": "EPUB"}
# In this order, since a text may have a workbook embedded.
_BY_STREAM = {
    "EncryptedPackage": "encrypted",
    "WordDocument": "Word",
    "PowerPoint Document": "PowerPoint",
    "Workbook": "xls",
    "Book": "xls",
}


def is_package(head: bytes) -> bool:
    return head.startswith((ZIP, OLE, b"PK\x05\x06"))


@contextmanager
def spooled(blocks: Iterator[bytes]) -> Iterator[IO[bytes]]:
    with tempfile.SpooledTemporaryFile(limits.MEGABYTE) as file:
        entries = 0
        for block in blocks:
            file.write(block)
            if (entries := entries + block.count(_DIRECTORY_ENTRY)) > MOST_MEMBERS:  # zipfile keeps them all
                raise Unreadable("too-many-members", limit=MOST_MEMBERS)
        yield file


def kind_of(file: IO[bytes]) -> str:
    file.seek(0)
    return _kind_of_ole(file) if file.read(len(OLE)) == OLE else _kind_of_zip(file)


def refusal_of(kind: str) -> Unreadable:
    """Where records were expected."""
    return Unreadable("needs-field") if kind in SPREADSHEETS else Unreadable("foreign", kind=kind)


def _kind_of_zip(file: IO[bytes]) -> str:
    try:
        with zipfile.ZipFile(file) as archive:
            names = archive.namelist()
            media_type = archive.open("mimetype").read(100) if "mimetype" in names else b""
    except ZIP_ERRORS:
        raise Unreadable("bad-archive", kind=ARCHIVE) from None
    parts = [name for name in names if name.endswith((".bin", ".iwa")) or _OFFICE_PART.search(name)]
    by_part = (kind for part, kind in _BY_PART.items() if any(name.startswith(part) for name in parts))
    by_media_type = (kind for text, kind in _BY_MEDIA_TYPE.items() if text in media_type)
    return next(by_part, None) or next(by_media_type, ARCHIVE)


def _kind_of_ole(file: IO[bytes]) -> str:
    file.seek(0)  # a stream's name fills a directory entry, and no entry crosses the end of a block
    names = {f"{name}\0".encode("utf-16-le"): name for name in _BY_STREAM}
    found = {name for block in raw_blocks(file) for spelt, name in names.items() if spelt + bytes(20) in block}
    return next((kind for name, kind in _BY_STREAM.items() if name in found), "Office")

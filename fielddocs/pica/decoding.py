"""Brings text in any encoding that people save files in to UTF-8 with plain line feeds."""

import codecs
import re
from collections.abc import Iterable, Iterator
from itertools import chain

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_XML_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*encoding=["']((?i:iso-8859|windows|cp|latin)[-_]?[0-9]{1,4})["']""")
_MULTIBYTE = re.compile("[^\x00-\x7f\ufffd]")


def to_utf8(blocks: Iterable[bytes]) -> Iterator[bytes]:
    """Bytes that are wrong in the file's own encoding stay wrong, for the readers to report."""
    blocks = iter(blocks)
    head = next(blocks, b"")
    if wide := _wide_encoding(head):
        return _line_feeds(_transcode(chain([head], blocks), wide))
    if head.startswith(codecs.BOM_UTF8):
        return _line_feeds(chain([head[3:]], blocks))
    return _line_feeds(_narrow(chain([head], blocks), _declared_encoding(head)))


def decode_text(data: bytes) -> str:
    """Raises UnicodeDecodeError."""
    return b"".join(to_utf8([data])).decode()


def _wide_encoding(head: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[0:200:2], head[1:200:2]
    if odd.count(0) > len(odd) * 0.7 and not even.count(0):
        return "utf-16-le"
    if even.count(0) > len(even) * 0.7 and odd and not odd.count(0):
        return "utf-16-be"
    return None


def _declared_encoding(head: bytes) -> str:
    if match := _XML_DECLARATION.match(head):
        try:
            return codecs.lookup(match[1].decode()).name
        except LookupError:
            pass
    return "cp1252"


def _narrow(blocks: Iterator[bytes], code_page: str) -> Iterator[bytes]:
    """UTF-8 or the code page. The first bytes beyond ASCII decide, however late they come."""
    for block in blocks:
        if block.isascii():
            yield block
            continue
        block += next(blocks, b"")  # or a character cut at the block's end might be all the evidence
        text = block.decode(errors="replace")
        rest = chain([block], blocks)
        is_utf8 = text.count("\ufffd") - block.count("\ufffd".encode()) <= len(_MULTIBYTE.findall(text))
        yield from rest if is_utf8 else _transcode(rest, code_page)


def _transcode(blocks: Iterable[bytes], encoding: str) -> Iterator[bytes]:
    decoder = codecs.getincrementaldecoder(encoding)(errors="replace")
    for block in blocks:
        yield decoder.decode(block).encode().replace("\ufffd".encode(), b"\xff")
    yield b"\xff" * len(decoder.decode(b"", final=True))


def _line_feeds(blocks: Iterable[bytes]) -> Iterator[bytes]:
    """CRLF becomes LF, and so does a lone CR in a file that has no LF: elsewhere that is data."""
    held, has_line_feed = b"", False
    for block in blocks:
        has_line_feed = has_line_feed or b"\n" in block
        if held or b"\r" in block:
            block = held + block
            end = max(len(block.rstrip(b"\r")), len(block) - 2)
            block, held = block[:end], block[end:]
            block = block.replace(b"\r\r\n", b"\n").replace(b"\r\n" if has_line_feed else b"\r", b"\n")
        yield block
    if held:
        yield b"\n"

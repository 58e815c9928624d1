"""The files in a ZIP or tar archive. Any other file is its own only member."""

import io
import re
import tarfile
import zipfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import IO, Any, NamedTuple, Self

from . import documents, formats, limits
from .blocks import BLOCK_SIZE, BlockReader, Stream, peek, raw_blocks, read_blocks
from .errors import Unreadable
from .limits import Allowance

_DEEPEST = 2
_UTF8_FLAG = 0x800
_LITTER = re.compile(r"(?:^|/)(?:\.[^./][^/]*|__MACOSX|Thumbs\.db|desktop\.ini|~\$[^/]*)(?:/|$)", re.IGNORECASE)


class Member(NamedTuple):
    name: str  # empty if the file is no archive
    blocks: Iterator[bytes]  # to be read before the next member is asked for


def is_litter(path: str) -> bool:
    """What operating systems and Office leave in folders."""
    return _LITTER.search(path) is not None


def members(stream: Stream, allowance: Allowance, name: str = "", depth: int = 0) -> Iterator[Member]:
    head, blocks = peek(read_blocks(stream, allowance))
    if formats.is_tar(head):
        yield from _unpack(_tar_entries(blocks, allowance), allowance, name, depth)
    elif documents.is_package(head):
        with documents.spooled(blocks) as file:
            if documents.kind_of(file) == documents.ARCHIVE:
                yield from _unpack(_zip_entries(file, allowance), allowance, name, depth)
            else:
                file.seek(0)
                yield Member(name, raw_blocks(file))
    else:
        yield Member(name, blocks)


def _unpack(entries: Iterator[Member], allowance: Allowance, name: str, depth: int) -> Iterator[Member]:
    if depth >= _DEEPEST:
        raise Unreadable("nested-archive")
    count = 0
    for count, entry in enumerate((entry for entry in entries if not is_litter(entry.name)), 1):
        if count > documents.MOST_MEMBERS:
            raise Unreadable("too-many-members", limit=documents.MOST_MEMBERS)
        own_name = entry.name.removeprefix("./").encode(errors="replace").decode()[:500]
        path = f"{name}/{own_name}" if name else own_name or "?"
        try:
            yield from members(BlockReader(entry.blocks), allowance, path, depth + 1)
        except Unreadable as error:  # one bad member must not hide the others
            yield Member(path, _failing(error))
    if not count:
        raise Unreadable("no-files")


def _failing(error: Unreadable) -> Iterator[bytes]:
    yield from ()
    raise error


def _zip_entries(file: IO[bytes], allowance: Allowance) -> Iterator[Member]:
    with zipfile.ZipFile(file) as archive:
        allowance.check(sum(entry.file_size for entry in archive.infolist()))
        for entry in archive.infolist():
            if not (name := _name_of(entry)).endswith("/"):
                yield Member(name, allowance.metered(zip_blocks(archive, entry)))


def _name_of(entry: zipfile.ZipInfo) -> str:
    """Some packers write backslashes, or UTF-8 without its flag."""
    name = entry.filename.replace("\\", "/")
    with suppress(UnicodeError):
        return name if entry.flag_bits & _UTF8_FLAG else name.encode("cp437").decode()
    return name


def zip_blocks(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> Iterator[bytes]:
    if entry.flag_bits & 1:
        raise Unreadable("foreign", kind="encrypted")
    # For the other methods zipfile inflates all that it has read at once, however much that is.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise Unreadable("zip-method")
    yield from _read(partial(archive.open, entry), documents.ARCHIVE, documents.ZIP_ERRORS)


class _Header(tarfile.TarInfo):
    @classmethod
    def frombuf(cls, buf: bytes | bytearray, encoding: str, errors: str) -> Self:
        """tarfile takes a damaged or missing header for the end, and reads a long name whole."""
        if len(buf) < tarfile.BLOCKSIZE:
            raise Unreadable("truncated")
        try:
            header = super().frombuf(buf, encoding, errors)
        except tarfile.HeaderError:
            if any(buf):
                raise Unreadable("bad-archive", kind="tar") from None
            raise
        if header.size < 0 or (header.size > limits.MEGABYTE and not header.isreg()):
            raise Unreadable("bad-archive", kind="tar")
        return header


def _tar_entries(blocks: Iterator[bytes], allowance: Allowance) -> Iterator[Member]:
    errors = (tarfile.TarError, ValueError, IndexError, RecursionError)
    try:
        with tarfile.open(fileobj=io.BufferedReader(BlockReader(blocks)), mode="r|", tarinfo=_Header) as archive:
            while entry := archive.next():
                archive.members.clear()  # type: ignore[attr-defined]
                if entry.isreg():
                    content = _read(partial(archive.extractfile, entry), "tar", errors)
                    yield Member(entry.name, allowance.metered(content) if entry.issparse() else content)
                elif entry.issym() or entry.islnk():
                    yield Member(entry.name, _failing(Unreadable("archive-link")))
    except errors:
        raise Unreadable("bad-archive", kind="tar") from None
    for _ in blocks:  # a compressed file is checked against its checksum only at its end
        pass


def _read(open_entry: Callable[[], Any], kind: str, errors: tuple[type[Exception], ...]) -> Iterator[bytes]:
    try:
        with open_entry() as file:
            while block := file.read(BLOCK_SIZE):
                yield block
    except errors:
        raise Unreadable("bad-archive", kind=kind) from None

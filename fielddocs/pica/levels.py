"""Some exports store a title's local and copy fields as records of their own. They belong to the title."""

import re
from collections.abc import Callable, Iterable, Iterator

from . import limits
from .errors import Unreadable
from .record import TAG, Origin, Record

_FIRST_FIELD = re.compile(rf"({TAG})(?:/[0-9]+)?[ \t]+[\x1f$\xc6]".encode("latin-1"))
_MOST_STEPS_BACK = 2000


def joined(records: Iterable[Record]) -> Iterator[Record]:
    title: Record | None = None
    try:
        for record in records:
            if title and not title.notice and _is_holding(record):
                shift = record.line - title.line
                title.fields += [(tag, subfields, offset + shift) for tag, subfields, offset in record.fields]
                title.damage += record.damage
                limits.check_pieces(len(title.fields) + len(title.damage))
                continue
            if title:
                yield title
            title = record
    except Unreadable:
        if title:
            yield title
        raise
    if title:
        yield title


def _is_holding(record: Record) -> bool:
    tags = (tag for tag, _, _ in record.fields)
    return bool(record.fields) and record.origin is Origin.PICA_PLUS and all(tag[0] != "0" for tag in tags)


def last_boundary_before_title(last_boundary: Callable[[bytes], int], data: bytes) -> int:
    """So that no chunk starts with another one's holdings."""
    last = end = last_boundary(data)
    for _ in range(_MOST_STEPS_BACK):
        following = _FIRST_FIELD.search(data, end) if end else None
        if not end or (following and following[1].startswith(b"0")):
            return end
        end = last_boundary(data[: end - 1])
    return last

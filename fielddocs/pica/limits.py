"""What one record may cost, so that no input can exhaust the memory."""

from .errors import Unreadable

MEGABYTE = 1 << 20
LARGEST_RECORD = 10 * MEGABYTE
MOST_PIECES = 100_000  # checked or damaged fields in a record, or subfields in a field


def check_size(size: int) -> None:
    if size > LARGEST_RECORD:
        raise Unreadable("record-too-large", limit=LARGEST_RECORD // MEGABYTE)


def check_pieces(count: int) -> None:
    if count > MOST_PIECES:
        raise Unreadable("too-many-pieces", limit=MOST_PIECES)

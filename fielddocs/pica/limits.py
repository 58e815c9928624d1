"""What a record or a packed file may cost, so that no input can exhaust the memory."""

from collections.abc import Callable, Iterable, Iterator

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


class Allowance:
    """How much an input may unpack to, with all its members and layers together."""

    def __init__(self, limit: int | None = None, watch: Callable[[int], None] | None = None) -> None:
        """`watch` is told how much has been spent so far."""
        self.limit, self.spent, self._watch = limit, 0, watch

    @classmethod
    def of(cls, limit: "int | Allowance | None") -> "Allowance":
        return limit if isinstance(limit, Allowance) else cls(limit)

    def check(self, size: int) -> None:
        if self.limit and self.spent + size > self.limit:
            raise Unreadable("too-large-unpacked", limit=self.limit // MEGABYTE)

    def spend(self, size: int) -> None:
        self.spent += size
        self.check(0)
        if self._watch:
            self._watch(self.spent)

    def metered(self, blocks: Iterable[bytes]) -> Iterator[bytes]:
        for block in blocks:
            self.spend(len(block))
            yield block

from collections.abc import Iterator
from itertools import islice
from typing import TypeVar

from fielddocs.pica.errors import Unreadable

T = TypeVar("T")


def batches(items: Iterator[T], size: int) -> Iterator[list[T]]:
    """What came before a refusal is still given."""
    for first in items:
        batch = [first]
        try:
            batch += islice(items, size - 1)
        except Unreadable:
            yield batch
            raise
        yield batch

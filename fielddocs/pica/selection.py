"""Which fields a reader is to decode. Of all others it only checks the syntax."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from .notation import Pica3Syntax
from .record import TAG, generic_tag


@dataclass(frozen=True)
class Selection:
    tags: frozenset[str] | None  # None: all
    pica3: Mapping[str, tuple[str, Pica3Syntax]]  # by number: the field's tag and marks
    composed: bool = True  # values in NFC, as checks compare them; otherwise as they come

    def wants(self, tag: str) -> bool:
        return self.tags is None or generic_tag(tag) in self.tags

    @cached_property
    def normalized_fields(self) -> re.Pattern[str]:
        """Finds the selected fields, with any occurrence, each after the 0x1E before it.

        Only here for programs that were written against it. Its groups are the tag and either
        the code and value of a lone ASCII subfield, or all the rest.
        """
        tags = TAG if self.tags is None else _any_of(sorted({tag[:4] for tag in self.tags}))
        return re.compile(f"\x1e({tags})(?: \x1f(.)([ -~]*+)(?=\x1e)|([^\x1e]*))")


def _any_of(words: list[str]) -> str:
    """A pattern that tries each character once, however many words there are.

    >>> _any_of(["006T", "006U", "017A"])
    '0(?:06(?:T|U)|17A)'
    """
    branches = [
        first + _any_of([word[1:] for word in group]) for first, group in groupby(words, lambda w: w[:1]) if first
    ]
    return f"(?:{'|'.join(branches)})" if len(branches) > 1 else "".join(branches)

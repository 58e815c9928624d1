"""Which fields a reader is to decode. Of all others it only checks the syntax."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from .notation import Pica3Syntax


@dataclass(frozen=True)
class Selection:
    tags: frozenset[str]
    pica3: Mapping[str, tuple[str, Pica3Syntax]]  # by number: the field's tag and marks

    @cached_property
    def normalized_fields(self) -> re.Pattern[bytes]:
        """Finds the selected fields, with any occurrence, each after the 0x1E before it."""
        letters: dict[str, set[str]] = {}
        for tag in self.tags:
            letters.setdefault(tag[:3], set()).add(tag[3])
        choices = "|".join(f"{digits}[{''.join(sorted(ends))}]" for digits, ends in sorted(letters.items()))
        return re.compile(f"\x1e((?:{choices})[^\x1e]*)".encode())

"""What drafts would change: a file is checked with them and without."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import zip_longest
from typing import Any

from fielddocs.snapshot import Snapshot

from .report import Entry, Options, Report, Source

FIRST_RECORDS = 5

_SAME_BY = ("rule", "level", "file", "record", "line", "idn", "field", "value")


class Trial(Report):
    """The report by the drafts. Its summary also says which findings they add, and which they take away."""

    def __init__(self, drafted: Snapshot, sources: Iterable[Source], options: Options, published: Report) -> None:
        super().__init__(drafted, sources, options)
        self._published = published
        # Findings that both have cancel out as they come, so only the differences take memory.
        self._balance: Counter[tuple[Any, ...]] = Counter()
        self._messages: dict[str, str] = {}

    @staticmethod
    def counterpart(handbook: Snapshot, sources: Iterable[Source], options: Options) -> Report:
        """For `published`. It reads at the same time, so its sources must open the files anew."""
        field = options.field and (handbook.rulebook.find(options.field.key) or options.field)
        return Report(handbook, sources, replace(options, field=field, jobs=1))

    def __iter__(self) -> Iterator[Entry]:
        for drafted, published in zip_longest(super().__iter__(), self._published):
            self._weigh(drafted, 1)
            self._weigh(published, -1)
            if drafted:
                yield drafted

    def _weigh(self, entry: Entry | None, weight: int) -> None:
        if entry:
            key = tuple(map(entry.get, _SAME_BY))
            self._messages.setdefault(entry["rule"], entry["message"])
            self._balance[key] += weight
            if not self._balance[key]:
                del self._balance[key]

    @property
    def summary(self) -> Entry | None:
        summary = super().summary
        return summary and summary | {"drafts": {"gained": self._differences(1), "lost": self._differences(-1)}}

    def _differences(self, sign: int) -> list[Entry]:
        by_rule: dict[tuple[str, str], Entry] = {}
        for (rule, level, *place), balance in self._balance.items():
            if balance * sign > 0:
                blank = {"rule": rule, "level": level, "message": self._messages[rule], "count": 0, "first": []}
                entry = by_rule.setdefault((rule, level), blank)
                entry["count"] += balance * sign
                if len(entry["first"]) < FIRST_RECORDS:
                    entry["first"].append(dict(zip(_SAME_BY[2:], place, strict=True)))
        return sorted(by_rule.values(), key=lambda entry: -entry["count"])

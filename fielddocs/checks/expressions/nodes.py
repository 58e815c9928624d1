"""A parsed expression. Each node says whether it holds for some fields, or inside braces for some subfields."""

import operator
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import re2

from fielddocs.pica.record import COUNTER_CODE, Field

COMPARISONS: dict[str, Callable[[Any, int], Any]] = {
    "==": operator.eq,
    "!=": operator.ne,
    ">=": operator.ge,
    "<=": operator.le,
    ">": operator.gt,
    "<": operator.lt,
}

_OPTIONS = re2.Options()
_OPTIONS.log_errors = False


@lru_cache(maxsize=1024)
def compile_search(pattern: str) -> Any:
    return re2.compile(pattern, _OPTIONS)


class Amount(NamedTuple):
    """How many of the selected fields or subfields must meet the condition. Without a number: all."""

    comparison: str
    number: int | None

    def is_met(self, meeting: Any, selected: Any) -> Any:
        return COMPARISONS[self.comparison](meeting, selected if self.number is None else self.number)

    @property
    def is_lower_bound(self) -> bool:
        return self.comparison in (">", ">=")


ANY, ALL = Amount(">", 0), Amount("==", None)


@dataclass(frozen=True)
class Test:
    """Of a value against some texts, of which one has to fit."""

    kind: str  # = equal, ^ start, $ end, ? part, ~ pattern
    texts: tuple[str, ...]
    is_negated: bool = False
    ignores_case: bool = False

    def passes(self, value: str) -> bool:
        if self.kind == "~":
            return any(compile_search(text).search(value) for text in self.texts) != self.is_negated
        value = value.lower() if self.ignores_case else value
        if self.kind == "=":
            return (value in self.texts) != self.is_negated
        if self.kind == "?":
            return any(text in value for text in self.texts) != self.is_negated
        return (value.startswith if self.kind == "^" else value.endswith)(self.texts) != self.is_negated


@dataclass(frozen=True)
class Tags:
    pattern: str  # of `re`, for the four characters
    occurrences: range
    counter: str = ""  # where a PICA3 number stands for one

    def selects(self, tag: str) -> bool:
        return bool(self.may_select(tag)) and int(tag[5:] or 0) in self.occurrences

    @cached_property
    def may_select(self) -> Callable[[str], object]:
        return re.compile(self.pattern).match


@dataclass(frozen=True)
class OnSubfields:
    codes: str | None  # None: any
    test: Test | None
    amount: Amount

    def holds(self, subfields: Sequence[Any]) -> bool:
        values = self.values(subfields)
        return bool(self.amount.is_met(sum(map(self.test.passes, values)) if self.test else len(values), len(values)))

    def values(self, subfields: Sequence[tuple[str, str]]) -> list[str]:
        return [value for code, value in subfields if self.codes is None or (code and code in self.codes)]


@dataclass(frozen=True)
class OnFields:
    tags: Tags
    condition: "Expression | None"
    amount: Amount

    def holds(self, fields: Sequence[Any]) -> bool:
        selected = [field for field in fields if self.tags.may_select(field[0]) and self.selects(field)]
        meeting = sum(self.condition.holds(field[1]) for field in selected) if self.condition else len(selected)
        return bool(self.amount.is_met(meeting, len(selected)))

    def selects(self, field: Field) -> bool:
        return self.tags.selects(field[0]) and (not self.tags.counter or (COUNTER_CODE, self.tags.counter) in field[1])


@dataclass(frozen=True)
class Not:
    inner: "Expression"

    def holds(self, items: Sequence[Any]) -> bool:
        return not self.inner.holds(items)


@dataclass(frozen=True)
class Junction:
    connective: str  # &&, || or ^
    parts: tuple["Expression", ...]

    def holds(self, items: Sequence[Any]) -> bool:
        results = (part.holds(items) for part in self.parts)
        return sum(results) % 2 == 1 if self.connective == "^" else (all if self.connective == "&&" else any)(results)


Expression = OnFields | OnSubfields | Not | Junction


def leaves(node: Expression, is_asserted: bool = True) -> Iterator[tuple[Any, bool]]:
    """The node's own OnFields or OnSubfields. One is asserted if finding more can only help the whole to hold."""
    if isinstance(node, Not):
        yield from leaves(node.inner, is_asserted=False)
    elif isinstance(node, Junction):
        for part in node.parts:
            yield from leaves(part, is_asserted and node.connective != "^")
    else:
        yield node, is_asserted and node.amount.is_lower_bound

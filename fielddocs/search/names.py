"""Names: short phrases that count only when the query holds every word of them."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Generic, NamedTuple, TypeVar

from . import german

T = TypeVar("T")

_LONGEST = 7


class Match(NamedTuple):
    positions: frozenset[int]  # of the query's words
    likeness: float
    forms: tuple[str, ...]


class Names(Generic[T]):
    def __init__(self) -> None:
        self._meanings: dict[tuple[str, ...], list[T]] = {}
        self._by_term: dict[str, list[tuple[tuple[str, ...], list[str]]]] = defaultdict(list)

    def add(self, name: str, meaning: T) -> None:
        for forms in _spellings(name):
            if forms not in self._meanings:
                self._meanings[forms], terms = [], [german.stem(form) for form in forms]
                # Filed once, under the longest word: it tends to be the rarest.
                self._by_term[max(terms, key=len)].append((forms, terms))
            self._meanings[forms].append(meaning)

    def within(self, words: Sequence[Mapping[str, float]]) -> Iterator[tuple[Match, list[T]]]:
        """Each word comes as the terms that it may stand for. Their order does not matter."""
        places: dict[str, dict[int, float]] = defaultdict(dict)
        for position, word in enumerate(words):
            for term, likeness in word.items():
                places[term][position] = likeness
        for term in places:
            for forms, terms in self._by_term.get(term, ()):
                if all(other in places for other in terms):
                    positions = frozenset(position for other in terms for position in places[other])
                    likeness = min(max(places[other].values()) for other in terms)
                    if len(positions) >= len(set(terms)) or likeness < 1:
                        yield Match(positions, likeness, forms), self._meanings[forms]


@lru_cache(maxsize=8192)
def _spellings(name: str) -> tuple[tuple[str, ...], ...]:
    """ZDB-ID is also ZDB ID."""
    written = [german.forms(word) for word in german.words(name)]
    joined = [forms[0] for forms in written]
    apart = [form for forms in written for form in (forms[1:] if forms[1:] and forms[0].isalpha() else forms[:1])]
    kept = (tuple(form for form in forms if form not in german.PARTICLES) for forms in (joined, apart))
    return tuple(forms for forms in dict.fromkeys(kept) if 0 < len(forms) <= _LONGEST)

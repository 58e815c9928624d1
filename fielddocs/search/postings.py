"""Where each term and each name occurs, and how much it counts there."""

import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from fielddocs.models import FieldVersion
from fielddocs.snapshot import Snapshot

from . import german
from .names import Names
from .passages import Kind, Passage, parts_of, passages

# What a term counts: in a text, more with each mention; in a title; in the name of the passage's field.
_MENTION, _MANY_MENTIONS, _TITLE, _CONTEXT = 0.45, 0.3, 0.85, 0.55
_USUAL_LENGTH = 40
# What a whole name counts. The editors' search words settle which of several fields a word means.
_SEARCH_WORD, _LABEL, _PART_OF_LABEL = 1.0, 0.95, 0.7
_OWN_NAME = {
    Kind.FIELD: 0.45,  # of a subfield
    Kind.SECTION: 0.4,
    Kind.CODE_PAGE: 0.8,
    Kind.LISTED_CODE: 0.5,
    Kind.PAGE: 1.0,
    Kind.TERM: 0.85,
    Kind.RULE: 1.0,
}


class Named(NamedTuple):
    numbers: Sequence[int]  # of passages: one, or all of a field
    weight: float


class Postings:
    def __init__(self, handbook: Snapshot) -> None:
        self.passages = list(passages(handbook))
        self.weights: dict[str, dict[int, float]] = defaultdict(dict)
        self.names: Names[Named] = Names()
        self.written: set[str] = set()
        self.of_field: dict[str, set[int]] = defaultdict(set)
        self.search_words: dict[int, list[str]] = defaultdict(list)
        self.synonyms: dict[str, list[str]] = {}  # those that point to a word, not to a passage

        by_key = {passage.key: number for number, passage in reversed(list(enumerate(self.passages))) if passage.key}
        for synonym in handbook.synonyms:
            rule = handbook.rulebook.find(synonym.term)
            if (number := by_key.get(rule.key if rule else synonym.term)) is None:
                self.synonyms[synonym.term] = synonym.word_list
            else:
                self.search_words[number] += synonym.word_list
        of_version: dict[FieldVersion, list[int]] = defaultdict(list)
        for number, passage in enumerate(self.passages):
            self._add(number, passage)
            if passage.version:
                of_version[passage.version].append(number)
        for version, numbers in of_version.items():
            self.of_field[version.field.key].update(numbers)
            self._add_field(version, numbers, self.search_words.get(by_key[version.field.key], []))

    def _terms(self, text: str) -> tuple[str, ...]:
        words, terms, _ = _analysed(text)
        self.written.update(words)
        return terms

    def _add(self, number: int, passage: Passage) -> None:
        words, _, weights = _analysed(f"{passage.text} {passage.english}")
        self.written.update(words)
        for term, weight in weights:
            self.weights[term][number] = weight
        search_words = self.search_words.get(number, []) if passage.kind is not Kind.FIELD else []
        if title := " ".join(passage.names) if passage.kind is Kind.PAGE else passage.title:
            self._raise(self._terms(title), [number], _TITLE)
        for name in passage.names:
            self.names.add(name, Named((number,), _OWN_NAME[passage.kind]))
        for name in search_words:
            self.names.add(name, Named((number,), _SEARCH_WORD))
            self._raise(terms := self._terms(name), [number], _TITLE if len(terms) == 1 else _MENTION)

    def _add_field(self, version: FieldVersion, numbers: list[int], search_words: list[str]) -> None:
        """Every passage is found by what its field is called. The first is the field's head."""
        field, labels = version.field, (version.label, version.label_en)
        names = {part: _PART_OF_LABEL for label in labels for part in parts_of(label)}
        names |= {label.removesuffix(" (m)"): _LABEL for label in labels}
        names |= dict.fromkeys([field.pica3, field.tag, *search_words], _SEARCH_WORD)
        if version.describes_id:  # it is about another field than the one it is filed under
            names = {version.label: _LABEL}
        for name, weight in names.items():
            self.names.add(name, Named(numbers, weight))
        own = set(self._terms(" ".join([*labels, *(name for name in names if " " not in name)])))
        self._raise(own, numbers[:1], _TITLE + 0.1 / len(version.label.split()))
        self._raise(own, numbers[1:], _CONTEXT)
        self._raise(set(self._terms(" ".join(search_words))) - own, numbers[:1], _CONTEXT)

    def _raise(self, terms: Iterable[str], numbers: Sequence[int], weight: float) -> None:
        for term in set(terms):
            weights = self.weights[term]
            for number in numbers:
                old = weights.get(number, 0.0)
                weights[number] = weight + 0.1 * old if weight > old else old + 0.05 * weight


@lru_cache(maxsize=16384)
def _analysed(text: str) -> tuple[tuple[str, ...], tuple[str, ...], tuple[tuple[str, float], ...]]:
    """Its words, their terms, and what each term counts as a mention. An edit leaves most texts as they were."""
    words = tuple(map(sys.intern, german.words(text)))
    terms = tuple(term for word in words for term in german.terms(word))
    damping = 0.6 + 0.6 * len(terms) / _USUAL_LENGTH
    weights = ((term, _MENTION + _MANY_MENTIONS * count / (count + damping)) for term, count in Counter(terms).items())
    return words, terms, tuple(weights)

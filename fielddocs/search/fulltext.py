"""Full-text search: an index in memory, one for each edition, whatever the database.

A passage scores by the share of the query that it holds, rare words counting more, and again by the
share that is a name of it or of its field. Queries are never parsed, so no character has a special meaning.
"""

import math
from collections import defaultdict
from functools import lru_cache
from typing import NamedTuple

from django.utils.translation import get_language

from fielddocs.snapshot import Snapshot

from . import german
from .passages import Caption, Kind, Passage
from .postings import Postings
from .snippets import Snippets
from .vocabulary import Vocabulary, Word

_KINDS = {Kind.EXAMPLES: 0.9, Kind.NOTE: 0.92, Kind.LISTED_CODE: 0.8, Kind.RULE: 0.8, Kind.PAGE: 0.95, Kind.TERM: 0.9}
_FULL, _LEGACY = 1.08, 0.75
_NAME = 0.7
_SAME_SPELLING = 1.06  # Übersetzer and Übersetzung have one stem
_ASKED_SO = 1.5  # a name that holds the question word too: Was ist ein Infosatz?
_WEAKEST = 0.6  # of the best score, for a passage that lacks a word
_SHORTEST_TELLING = 3
_BEFORE_A_YEAR = frozenset({"bis", "ab", "seit", "vor", "nach", "jahr", "jahrgang", "since", "until", "before"})
_ASKS_FOR_LEGACY = frozenset(german.terms(word)[0] for word in ("Altdaten", "legacy", "Fassung"))

_Scores = dict[int, float]


class Hit(NamedTuple):
    passage: Passage
    snippet: str
    caption: Caption


def search(handbook: Snapshot, text: str, limit: int) -> list[Hit]:
    return handbook.derived(Index).search(text, limit)


class Index:
    def __init__(self, handbook: Snapshot) -> None:
        self._rulebook, self._postings = handbook.rulebook, Postings(handbook)
        self._passages = self._postings.passages
        self._vocabulary = Vocabulary(self._postings.written, self._postings.synonyms)
        self._priors = [
            _KINDS.get(passage.kind, 1.0) * (_FULL if passage.version and passage.version.is_full else 1.0)
            for passage in self._passages
        ]
        self._legacy = {number for number, passage in enumerate(self._passages) if passage.is_legacy}
        self._fields = [passage.field for passage in self._passages]
        self._occurrences = lru_cache(maxsize=1024)(self._find)
        self._shown = lru_cache(maxsize=4096)(self._show)

    def search(self, text: str, limit: int) -> list[Hit]:
        words = self._vocabulary.read(text)
        asked = self._asked(words)
        asked, allowed = self._narrow(words, asked)
        if not asked:
            return []
        scores = self._score(words, asked, allowed)
        best = sorted(sorted(scores), key=scores.__getitem__, reverse=True)[:limit]
        groups = [{*words[position].meanings, *dict(words[position].compounds)} for position in asked]
        language = get_language()
        shown = [(self._passages[number], *self._shown(number, language)) for number in best]
        return [Hit(passage, snippets.around(groups), caption) for passage, snippets, caption in shown]

    def knows(self, text: str) -> bool:
        """Whether the text has a word of the handbook, as a mistyped code has not."""
        words = self._vocabulary.read(text)
        return any(
            len(word.form) >= _SHORTEST_TELLING and (len(word.form) > _SHORTEST_TELLING or self._is_name(word))
            for word in (words[position] for position in self._asked(words))
        )

    def is_about(self, field: str, text: str) -> bool:
        """Whether the field's description has every word of the text."""
        words, numbers = self._vocabulary.read(text), self._postings.of_field[field]
        telling = [word for word in words if word.form not in german.STOP_WORDS]
        return bool(telling) and all(not numbers.isdisjoint(self._occurrences(word)[0]) for word in telling)

    def _is_name(self, word: Word) -> bool:
        named = (row for _, rows in self._postings.names.within([word.meanings]) for row in rows)
        return any(self._passages[row.numbers[0]].kind is not Kind.LISTED_CODE for row in named)

    def _asked(self, words: list[Word]) -> list[int]:
        """The positions of the words to search for."""
        telling = [position for position, word in enumerate(words) if word.form not in german.STOP_WORDS]
        return [position for position in telling or range(len(words)) if self._occurrences(words[position])[0]]

    def _narrow(self, words: list[Word], asked: list[int]) -> tuple[list[int], set[int] | None]:
        """A field's number beside words keeps the search to that field, if the field has any of them."""
        allowed: set[int] = set()
        rest = list(asked)
        for position, word in enumerate(words):
            is_year = position > 0 and words[position - 1].form in _BEFORE_A_YEAR
            if word.form[:3].isdigit() and not is_year and (rule := self._rulebook.find(word.form)):
                allowed |= self._postings.of_field[rule.key]
                rest = [other for other in rest if other != position]
        if any(not allowed.isdisjoint(self._occurrences(words[position])[0]) for position in rest):
            return rest, allowed
        return asked, None

    def _score(self, words: list[Word], asked: list[int], allowed: set[int] | None) -> _Scores:
        found = {position: self._occurrences(words[position]) for position in asked}
        total = sum(rarity for _, rarity in found.values())
        meanings = [word.meanings for word in words]
        named = self._named(words, meanings, asked)
        scores: _Scores = {}
        for position, (weights, rarity) in found.items():
            share, get = rarity / total, scores.get
            for number, weight in weights.items():
                scores[number] = get(number, 0.0) + share * weight
            share *= _NAME
            for number, weight in named[position].items():
                scores[number] = get(number, 0.0) + share * weight
        priors = self._priors
        scores = {n: score * priors[n] for n, score in scores.items() if allowed is None or n in allowed}
        complete = set(scores).intersection(*(weights for weights, _ in found.values()))
        if all(_ASKS_FOR_LEGACY.isdisjoint(meanings[position]) for position in asked):
            self._demote_legacy(scores, complete, [named[position] for position in asked])
        weakest = _WEAKEST * max(scores.values(), default=0.0)
        return {number: score for number, score in scores.items() if score >= weakest or number in complete}

    def _demote_legacy(self, scores: _Scores, complete: set[int], named: list[_Scores]) -> None:
        """Altdaten follow all current text that has every word, but for an old code that is asked for by name."""
        if not (legacy := self._legacy.intersection(scores)):
            return
        ceiling = min(map(scores.__getitem__, complete - legacy), default=math.inf)
        for number in legacy:
            if self._passages[number].kind is not Kind.CODE_PAGE or not all(number in names for names in named):
                score = scores[number] * _LEGACY
                scores[number] = min(score, ceiling * (0.9 + score / 100))

    def _named(self, words: list[Word], meanings: list[dict[str, float]], asked: list[int]) -> dict[int, _Scores]:
        """For each word, the passages with a name that it is a part of."""
        named: dict[int, _Scores] = defaultdict(dict)
        forms = {word.form for word in words}
        for match, rows in self._postings.names.within(meanings):
            positions = match.positions.intersection(asked)
            # A name that explains more of the query is the better one for each of its words.
            factor = match.likeness * (0.6 + 0.4 * len(positions) / len(asked))
            factor *= _SAME_SPELLING if forms.issuperset(match.forms) else 1.0
            if len(positions) == len(asked) and not german.STOP_WORDS.isdisjoint(match.forms):
                factor *= _ASKED_SO
            for weights in map(named.__getitem__, positions):
                for numbers, weight in rows:
                    weight *= factor
                    for number in numbers:
                        if weights.get(number, 0.0) < weight:
                            weights[number] = weight
        return named

    def _find(self, word: Word) -> tuple[_Scores, float]:
        """The word's weight in each passage that has it, and its rarity among the fields."""
        best: _Scores = {}
        single = [((term,), likeness) for term, likeness in (*word.terms, *word.compounds)]
        for terms, likeness in (*single, *word.synonyms):
            first, *others = (self._postings.weights.get(term, {}) for term in terms)
            for number, weight in first.items():
                if weight * likeness > best.get(number, 0.0) and (not others or all(number in o for o in others)):
                    best[number] = weight * likeness
        fields = len(set(map(self._fields.__getitem__, best)))
        return best, math.log(2 + len(self._postings.of_field) / (fields + 3))

    def _show(self, number: int, language: str) -> tuple[Snippets, Caption]:
        """`language` is the active one."""
        passage = self._passages[number]
        text = passage.english if passage.language == "en" else passage.text
        return Snippets(text, self._postings.search_words.get(number, [])), passage.caption

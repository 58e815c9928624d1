"""Reads a query into words, and each word into the terms of the index that it may stand for."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from . import german
from .names import Names

_MOST_WORDS = 16
_MOST_VARIANTS = 20
_SHORTEST_PART = 4
_SHORTEST_WITH_TYPO, _SHORTEST_WITH_TWO = 5, 10
_SYNONYM, _TYPO, _PART_OF_COMPOUND = 0.92, 0.85, 0.6


class Word(NamedTuple):
    form: str
    terms: tuple[tuple[str, float], ...]  # the word itself, each term with its likeness
    compounds: tuple[tuple[str, float], ...] = ()  # longer words that hold it
    synonyms: tuple[tuple[tuple[str, ...], float], ...] = ()  # the handbook's words for it, each of one or more terms

    @property
    def meanings(self) -> dict[str, float]:
        own = dict(self.terms)
        return {term: likeness for terms, likeness in self.synonyms for term in terms} | own if self.synonyms else own


class Vocabulary:
    def __init__(self, written: Iterable[str], synonyms: Mapping[str, list[str]]) -> None:
        self._synonyms: Names[tuple[str, ...]] = Names()
        for term, others in synonyms.items():
            forms = [german.forms(word)[0] for word in german.words(term)]
            if terms := tuple(german.stem(form) for form in forms if form not in german.PARTICLES):
                for other in others:
                    self._synonyms.add(other, terms)
        everyday = german.words(" ".join(other for others in synonyms.values() for other in others))
        known = {form for word in (*written, *everyday) for form in german.forms(word)}
        self._spellings = sorted(form for form in known if form.isalpha())
        self._terms = set(map(german.stem, known))
        self._stems = sorted(filter(str.isalpha, self._terms))
        self._words_of = lru_cache(maxsize=4096)(self._read_word)

    def read(self, text: str) -> list[Word]:
        words = [word for written in german.words(text)[:_MOST_WORDS] for word in self._words_of(german.forms(written))]
        del words[_MOST_WORDS:]
        for match, meanings in self._synonyms.within([dict(word.terms) for word in words]):
            found = tuple((terms, match.likeness * _SYNONYM) for terms in meanings)
            for position in match.positions:
                words[position] = words[position]._replace(synonyms=words[position].synonyms + found)
        return words

    def _read_word(self, forms: tuple[str, ...]) -> list[Word]:
        whole, *parts = forms
        if whole in german.STOP_WORDS:
            return [Word(whole, ((german.stem(whole), 1.0),))]
        word = self._as_written(whole)
        if word.terms:
            return [word]
        # The parts of an unknown code or date would match all over the handbook.
        if any(part.isalpha() and len(part) >= _SHORTEST_PART - 1 for part in parts):
            return [word for part in parts[:_MOST_WORDS] for word in self._read_word((part,))]
        if not whole.isalpha():
            return [word]
        if near := self._near(whole, 1):
            return [word._replace(terms=near)]
        if word.compounds:
            return [word]
        if halves := self._halves(whole):
            return list(map(self._as_written, halves))
        return [word._replace(terms=self._near(whole, 2))]

    def _as_written(self, form: str) -> Word:
        stem, compounds = german.stem(form), set()
        if len(stem) >= _SHORTEST_PART and form.isalpha():
            part = max(stem, form[:-2], key=len)  # the stem of Dienste is also in Medien
            compounds = {german.stem(known) for known in self._spellings if part in known} - {stem}
        shortest = sorted(compounds, key=lambda term: (len(term), term))[:_MOST_VARIANTS]
        terms = ((stem, 1.0),) if stem in self._terms else ()
        return Word(form, terms, tuple((term, _PART_OF_COMPOUND) for term in shortest))

    def _halves(self, form: str) -> list[str]:
        """A compound that the handbook has only as two words: Exilsammlung. The most even cut wins."""
        cuts = range(_SHORTEST_PART - 1, len(form) - _SHORTEST_PART + 2)
        for cut in sorted(cuts, key=lambda cut: abs(len(form) - 2 * cut)):
            for first in (form[:cut], form[:cut].removesuffix("s")):
                halves = [first, form[cut:]]
                if all(german.stem(half) in self._terms and half not in german.STOP_WORDS for half in halves):
                    return halves
        return []

    def _near(self, form: str, typos: int) -> tuple[tuple[str, float], ...]:
        # The handbook may have the word only in another inflection.
        for asked, known in ((form, self._spellings), (german.stem(form), self._stems)):
            if len(asked) >= (_SHORTEST_WITH_TYPO if typos == 1 else _SHORTEST_WITH_TWO):
                near = process.extract(asked, known, scorer=OSA.distance, score_cutoff=typos, limit=_MOST_VARIANTS)
                if near:
                    terms = [german.stem(found) if known is self._spellings else found for found, _, _ in near]
                    return tuple(dict.fromkeys(terms, _TYPO).items())
        return ()

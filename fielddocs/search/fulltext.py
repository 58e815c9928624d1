"""Full-text search: a tantivy index in memory, one for each edition, whatever the database.

Queries are built from terms and never parsed, so no character has a special meaning.
"""

from functools import lru_cache
from typing import NamedTuple

import tantivy
from rapidfuzz import process
from rapidfuzz.distance import OSA
from tantivy import Occur, Query

from fielddocs.snapshot import Snapshot

from . import german
from .passages import Passage, passages
from .snippets import Snippets

_MOST_WORDS = 12
_MOST_VARIANTS = 20
_SHORTEST_PART = 4
_SHORTEST_WITH_TYPO = 5
_WEIGHTS = {"title": 2.0, "text": 1.0}
_PART_OF_COMPOUND, _TYPO = 0.4, 0.5
# A code's few words make it score high, though it seldom is what was asked for.
_DEPTHS = {"full": 1.6, "short": 1.0, "code": 0.4}
_CURRENT_BONUS = 10_000.0  # beyond any score: current text always comes before Altdaten


class Hit(NamedTuple):
    passage: Passage
    snippet: str


class _Word(NamedTuple):
    terms: frozenset[str]
    query: Query


def search(handbook: Snapshot, text: str, limit: int) -> list[Hit]:
    return handbook.derived(Index).search(text, limit)


class Index:
    def __init__(self, handbook: Snapshot) -> None:
        self._passages = list(passages(handbook))
        self._forms: set[str] = set()
        builder = tantivy.SchemaBuilder()
        for name in (*_WEIGHTS, "age", "depth"):
            builder.add_text_field(name, tokenizer_name="whitespace", index_option="freq")
        builder.add_unsigned_field("number", fast=True)
        self._schema = builder.build()
        self._searcher = self._fill(tantivy.Index(self._schema))
        self._spellings = sorted(form for form in self._forms if form.isalpha())
        self._terms = {german.stem(form) for form in self._forms}
        is_current = Query.term_query(self._schema, "age", "current")
        self._current_first = Occur.Should, Query.const_score_query(is_current, _CURRENT_BONUS)
        self._depths = [
            (Query.const_score_query(Query.term_query(self._schema, "depth", depth), 0.0), weight)
            for depth, weight in _DEPTHS.items()
        ]
        self._expand = lru_cache(maxsize=4096)(self._expand_form)
        self._snippets = lru_cache(maxsize=4096)(lambda number: Snippets(self._passages[number].text))

    def _fill(self, index: tantivy.Index) -> tantivy.Searcher:
        index.config_reader(reload_policy="manual")
        writer = index.writer(heap_size=30_000_000, num_threads=1)  # one thread keeps ties in order
        for number, passage in enumerate(self._passages):
            document = tantivy.Document()
            document.add_text("title", self._take_terms(passage.title))
            document.add_text("text", self._take_terms(passage.text))
            document.add_text("age", "legacy" if passage.is_legacy else "current")
            document.add_text("depth", _depth(passage))
            document.add_unsigned("number", number)
            writer.add_document(document)
        writer.commit()
        writer.wait_merging_threads()
        index.reload()
        return index.searcher()

    def _take_terms(self, text: str) -> str:
        forms = [form for word in german.words(text) for form in german.forms(word)]
        self._forms.update(forms)
        return " ".join(map(german.stem, forms))

    def search(self, text: str, limit: int) -> list[Hit]:
        """Passages with all the words; if there is none, those with some."""
        words = [word for word in self._read(text) if word]
        if not words:
            return []
        groups = [word.terms for word in words]
        for occur in (Occur.Must, Occur.Should)[: len(words)]:
            match = Query.boolean_query([(occur, word.query) for word in words])
            query = Query.boolean_query([(Occur.Must, self._weighted(match)), self._current_first])
            if addresses := [address for _, address in self._searcher.search(query, limit, count=False).hits]:
                numbers = self._searcher.fast_field_values("number", addresses)
                return [Hit(self._passages[n], self._snippets(n).around(groups)) for n in numbers if isinstance(n, int)]
        return []

    def _weighted(self, match: Query) -> Query:
        return Query.disjunction_max_query(
            [
                Query.boost_query(Query.boolean_query([(Occur.Must, match), (Occur.Must, depth)]), weight)
                for depth, weight in self._depths
            ]
        )

    def _read(self, text: str) -> list[_Word | None]:
        written = [german.forms(word) for word in german.words(text)[:_MOST_WORDS]]
        words: list[_Word | None] = []
        for whole, *parts in [forms for forms in written if forms[0] not in german.STOP_WORDS] or written:
            # The parts of an unknown code or date would match all over the handbook.
            can_split = parts and any(part.isalpha() and len(part) >= _SHORTEST_PART for part in parts)
            if word := self._expand(whole):
                words.append(word)
            else:
                words += map(self._expand, parts[:_MOST_WORDS] if can_split else self._halves(whole))
        return words

    def _halves(self, form: str) -> list[str]:
        """A compound that the handbook has only as two words: Exilsammlung."""
        for cut in range(_SHORTEST_PART, len(form) - _SHORTEST_PART + 1) if form.isalpha() else ():
            if all(german.stem(half) in self._terms for half in (form[:cut], form[cut:])):
                return [form[:cut], form[cut:]]
        return []

    def _expand_form(self, form: str) -> _Word | None:
        """The terms that a word of the query may stand for."""
        stem = german.stem(form)
        weights: dict[str, float] = {}
        if len(stem) >= _SHORTEST_PART and form.isalpha():
            part = max(stem, form[:-2], key=len)  # the stem of Dienste is also in Medien
            compounds = sorted({german.stem(known) for known in self._spellings if part in known}, key=_shortest)
            weights = dict.fromkeys(compounds[:_MOST_VARIANTS], _PART_OF_COMPOUND)
        if stem in self._terms:
            weights[stem] = 1.0
        elif len(form) >= _SHORTEST_WITH_TYPO and form.isalpha() and not weights:
            weights = dict.fromkeys(self._with_one_typo(form, stem), _TYPO)
        if not weights:
            return None
        clauses = [
            Query.boost_query(Query.term_query(self._schema, field, term, "freq"), weight * field_weight)
            for term, weight in weights.items()
            for field, field_weight in _WEIGHTS.items()
        ]
        return _Word(frozenset(weights), Query.disjunction_max_query(clauses, 0.2))

    def _with_one_typo(self, form: str, stem: str) -> list[str]:
        near = process.extract(form, self._spellings, scorer=OSA.distance, score_cutoff=1, limit=_MOST_VARIANTS)
        if near:
            return [german.stem(known) for known, _, _ in near]
        # The handbook may have the word only in another inflection.
        stems = sorted(term for term in self._terms if abs(len(term) - len(stem)) <= 1 and term.isalpha())
        near = process.extract(stem, stems, scorer=OSA.distance, score_cutoff=1, limit=_MOST_VARIANTS)
        return [known for known, _, _ in near] if len(stem) >= _SHORTEST_WITH_TYPO else []


def _depth(passage: Passage) -> str:
    return "code" if passage.is_listed_code else "full" if passage.version.is_full else "short"


def _shortest(term: str) -> tuple[int, str]:
    return len(term), term

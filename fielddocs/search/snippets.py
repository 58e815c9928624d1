"""The stretch of a passage that shows why it was found."""

import re
from collections.abc import Sequence, Set
from html import escape

from . import german

_LENGTH = 200
_LEAD = 60


class Snippets:
    def __init__(self, text: str, search_words: Sequence[str] = ()) -> None:
        self._search_words = [
            (name, {term for word in german.words(name) for term in german.terms(word)}) for name in search_words
        ]
        self._text = text = re.sub(r"([.:]) · ", r"\1 ", " · ".join(filter(None, map(str.strip, text.split("\n")))))
        self._places: dict[str, list[tuple[int, int]]] = {}
        for word in german.WORD.finditer(text):
            for form in german.forms(word[0]):
                self._places.setdefault(german.stem(form), []).append(word.span())

    def around(self, groups: Sequence[Set[str]]) -> str:
        """HTML. Each group holds the terms for one word of the query; the rarest one decides the place."""
        places, text = self._places, self._text
        found = [spans for group in groups if (spans := [s for term in group & places.keys() for s in places[term]])]
        # Where only a search word of the editors led here, it is the reason to show.
        lead = "" if found else self._search_word(groups)
        rarest = min(found, key=len) if found else [(0, 0)]
        anchor = min(rarest)[0]
        start = text.find(" ", anchor - _LEAD, anchor) + 1 if anchor > _LEAD else 0
        if anchor - start > _LEAD:
            start = anchor
        end = len(text) if len(text) - start <= _LENGTH else max(text.rfind(" ", start, start + _LENGTH), anchor + 1)
        pieces, position = [lead, "… " if start else ""], start
        for first, last in sorted({span for spans in found for span in spans if start <= span[0] < end}):
            pieces += (escape(text[position:first], False), "<mark>", escape(text[first:last], False), "</mark>")
            position = last
        return "".join([*pieces, escape(text[position:end], False), " …" if end < len(text) else ""])

    def _search_word(self, groups: Sequence[Set[str]]) -> str:
        asked = set().union(*groups)
        names = [(-len(terms & asked), len(name), name) for name, terms in self._search_words if terms & asked]
        return f"<mark>{escape(min(names)[2], False)}</mark> → " if names else ""

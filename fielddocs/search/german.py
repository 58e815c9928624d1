"""Turns German text into the terms of the index.

>>> stem(fold("Prüfziffern")) == stem(fold("Pruefziffer")) == stem(fold("PRUFZIFFER"))
True
>>> forms("Pseudo-Heftnummer")
('pseudoheftnummer', 'pseudo', 'heftnummer')
"""

import re
import threading
import unicodedata
from functools import lru_cache

import tantivy

# Punctuation inside a word keeps it together: 04,P01-s-33, NUM/WVN, 003@.
WORD = re.compile(r"[^\W_]+@?(?:[-‐‑\u00ad,./_][^\W_]+@?)*")
STOP_WORDS = frozenset(
    WORD.findall(
        "der die das den dem des ein eine einer einen einem eines und oder in im ist sind von vom zu zum zur "
        "fur mit bei auf an am was wie wo wann welche welcher welches ich man wird werden the of"
    )
)

_SEPARATOR = re.compile(r"[-‐‑\u00ad,./_]")
_SPELT_OUT_UMLAUT = re.compile(r"(?<=[aou])e")
_stemmer = tantivy.TextAnalyzerBuilder(tantivy.Tokenizer.raw()).filter(tantivy.Filter.stemmer("german")).build()
_stemming = threading.Lock()  # the analyzer is not shared between threads


def words(text: str) -> list[str]:
    return WORD.findall(unicodedata.normalize("NFKC", text))


def fold(word: str) -> str:
    """ü, ue and u become the same letter, and so do ph and f."""
    letters = unicodedata.normalize("NFKD", word.casefold().replace("ph", "f"))
    return _SPELT_OUT_UMLAUT.sub("", "".join(letter for letter in letters if not unicodedata.combining(letter)))


@lru_cache(maxsize=65536)
def forms(word: str) -> tuple[str, ...]:
    """The folded word without its separators, and then its parts if it has several."""
    parts = [fold(part) for part in _SEPARATOR.split(word[:100])]
    return ("".join(parts), *parts) if len(parts) > 1 else (parts[0],)


@lru_cache(maxsize=65536)
def stem(form: str) -> str:
    if not form.isalpha():
        return form
    with _stemming:
        return "".join(_stemmer.analyze(form))

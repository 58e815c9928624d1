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

# Punctuation inside a word keeps it together: 04,P01-s-33, NUM/WVN, 003@. A subfield keeps its dollar.
WORD = re.compile(r"\$[^\W_](?![^\W_])|[^\W_]+@?(?:[-‐‑\u00ad,./_][^\W_]+@?)*")

_SEPARATOR = re.compile(r"[-‐‑\u00ad,./_]")
_SPELT_OUT_UMLAUT = re.compile(r"(?<=[aou])e")
_stemmer = tantivy.TextAnalyzerBuilder(tantivy.Tokenizer.raw()).filter(tantivy.Filter.stemmer("german")).build()
_stemming = threading.Lock()  # the analyzer is not shared between threads


def words(text: str) -> list[str]:
    return WORD.findall(unicodedata.normalize("NFKC", text))


def fold(word: str) -> str:
    """ü, ue and u become the same letter, and so do ph and f."""
    letters = word.casefold().replace("ph", "f")
    if not letters.isascii():
        letters = "".join(c for c in unicodedata.normalize("NFKD", letters) if not unicodedata.combining(c))
    return _SPELT_OUT_UMLAUT.sub("", letters)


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


@lru_cache(maxsize=65536)
def terms(word: str) -> tuple[str, ...]:
    return tuple(map(stem, forms(word)))


def _folded(text: str) -> frozenset[str]:
    return frozenset(map(fold, text.split()))


# These count nowhere, not even in a name.
PARTICLES = _folded(
    "der die das den dem des ein eine einer einen einem eines und oder in im ins ist sind von vom zu zum zur für mit "
    "bei beim auf an am als aus es the of an to for and or is are on at by with from as"
)
# The frame of a question. It is not searched for, but a name may need it: "Welche Pseudoheftnummer?"
STOP_WORDS = PARTICLES | _folded(
    "was wie wo wohin woher wann warum wieso weshalb wer wen wem wozu wofür womit woran worin welche welcher welches "
    "welchen welchem ich man wir sie er mein meine meinen meinem mir mich sich dies diese dieser dieses wenn dass ob "
    "auch noch schon denn bitte eigentlich genau hier da dort so um über nach viel viele wird werden wurde war sein "
    "hat habe haben kann können muss müssen soll sollen darf dürfen gibt gebe geben geht gilt steht stehen kommt "
    "kommen gehört gehören bekommt bekommen erhält brauche braucht finde findet finden suche sieht mache macht tun "
    "nehme nimmt trage trägt eintragen eingetragen einzutragen eingeben eingegeben angeben angegeben erfasse erfasst "
    "erfassen schreibe schreibt vermerke katalogisiere funktioniert bedeutet bedeuten heißt hin rein feld felder "
    "feldes kategorie what which how where when why who whom do does did can could should must may my me we you it "
    "its this that there be has have get gets go goes put enter find need mean means many much field fields"
)

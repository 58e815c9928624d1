"""The handbook and the portal's other pages, cut into the pieces that a search can lead to."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from functools import cache
from typing import NamedTuple

from django.urls import reverse
from django.utils import translation
from django.utils.functional import Promise
from django.utils.text import slugify
from django.utils.translation import gettext_lazy as _

from fielddocs import prose
from fielddocs.models import Code, FieldVersion, Section
from fielddocs.models.loading import children
from fielddocs.snapshot import Snapshot
from fielddocs.snapshot.outline import SERIES_ANCHOR, TABLES_ANCHOR, Outline
from fielddocs.wording import words
from fielddocs.wording.glossary import GLOSSARY

# Route, heading and what the page is for.
_PAGES = (
    ("guide", _("Which pseudo-issue number?"), _("The guide asks about a title and names its pseudo-issue number.")),
    ("pseudo-issues", _("Pseudo-issue numbers"), _("The table of all pseudo-issue numbers.")),
    ("record-types", _("Record types"), _("Which fields a record type requires, allows and forbids.")),
    ("concordance", _("Concordances"), _("PICA3, PICA+, MARC 21 and index keys side by side.")),
    ("rules", _("Checking rules"), _("Every rule that a finding can name.")),
    ("glossary", _("Glossary"), _("The terms and abbreviations of the handbook.")),
    ("check", _("Check"), _("Check a value, a record or a file.")),
    ("changes", _("Recent changes"), _("What the editors have changed lately.")),
)
_BRACKETS = re.compile(r"\s*\(([^)]*)\)")
_ENUMERATION = re.compile(r"[,;] | (?:und/oder|und|oder|and|or) ")


class Kind(Enum):
    FIELD = auto()  # its name and its tables
    SECTION = auto()
    EXAMPLES = auto()
    NOTE = auto()
    CODE_PAGE = auto()
    LISTED_CODE = auto()  # a row of a table, without a page of its own
    PAGE = auto()
    TERM = auto()  # of the glossary
    RULE = auto()


class Caption(NamedTuple):
    field: str
    label: str
    section: str
    title: str


@dataclass(frozen=True, eq=False)
class Passage:
    kind: Kind
    version: FieldVersion | None  # none outside the fields' pages
    section: str | Promise
    url: str
    title: str  # counts more than the text
    text: str
    is_legacy: bool = False
    names: tuple[str, ...] = ()  # who types one of these asks for this very passage
    english: str = ""  # the text, where it has a translation
    place: str | Promise = ""  # stands in for the field's label
    key: str = ""  # by which an editor's search words can point to it

    @property
    def field(self) -> str:
        return self.version.field.key if self.version else ""

    @property
    def caption(self) -> Caption:
        """In the active language."""
        label = self.version.label if self.version else str(self.place or self.section)
        return Caption(self.field, label, str(self.section), f"{self.field} {self.heading}".strip())

    @property
    def heading(self) -> str:
        """What follows the field's number in the title of a hit."""
        label = self.version.shown_label if self.version else self.place
        return str(label) if self.kind is Kind.FIELD else f"{label} – {self.section}" if label else str(self.section)

    @property
    def language(self) -> str:
        """Of the text that is shown."""
        return "en" if self.english and (not self.text or translation.get_language() == "en") else "de"


def passages(handbook: Snapshot) -> Iterator[Passage]:
    for field in handbook.fields:
        for version in field.history:
            yield from _of_version(version, Outline(version, handbook))
    yield from _of_portal()
    yield from _of_rules(handbook)


def parts_of(label: str) -> list[str]:
    """What a label enumerates or abbreviates.

    >>> parts_of("Format und Maße"), parts_of("Zugangsnummer (Akzessionsnummer)")
    (['Format und Maße', 'Format', 'Maße'], ['Zugangsnummer', 'Akzessionsnummer'])
    """
    bare = _BRACKETS.sub("", label)
    parts = [bare, *_ENUMERATION.split(bare), *bare.split(": ")[1:], *_BRACKETS.findall(label)]
    return [part for part in dict.fromkeys(parts) if len(part) > 1]


def _of_version(version: FieldVersion, outline: Outline) -> Iterator[Passage]:
    page, field, is_old = version.get_absolute_url(), version.field, not version.is_current

    def passage(kind: Kind, section: str | Promise, anchor: str, title: str, text: str, old: bool = False) -> Passage:
        names = (title,) if kind is Kind.SECTION and isinstance(section, str) else ()
        key = "" if is_old else f"{field.key}#{anchor}"
        return Passage(kind, version, section, f"{page}#{anchor}", title, text, is_old or old, names, key=key)

    yield _head(version, page)
    for section in children(version, "sections"):
        for piece in version.passages[section.kind]:
            if piece.text or piece.heading:
                label = Section.Kind(section.kind).label
                title, text = piece.heading or _title_of(section.kind), piece.text or piece.heading
                is_legacy = section.kind == Section.Kind.LEGACY
                yield passage(Kind.SECTION, piece.heading or label, piece.anchor, title, text, is_legacy)
    if examples := [" ".join(filter(None, [e.value, e.comment, e.group])) for e in children(version, "examples")]:
        kind = Section.Kind.EXAMPLES
        yield passage(Kind.EXAMPLES, kind.label, kind, _title_of(kind), "\n".join(examples))
    if is_old:
        return
    if field.summary_en:
        yield Passage(Kind.NOTE, version, _("English summary"), f"{page}#summary", "", "", english=field.summary_en)
    for note in children(field, "notes"):
        yield passage(Kind.NOTE, note.title, note.anchor, note.title, f"{note.title}\n{prose.to_plain(note.text)}")
    if outline.series:
        series, heading = [f"Reihe {row.letter} {row.label}" for row in outline.series], _("Series of the bibliography")
        yield passage(Kind.SECTION, heading, SERIES_ANCHOR, " ".join(_both_languages(heading)), "\n".join(series))
    for table in outline.tables:
        for code in children(table, "codes"):
            yield _of_code(code, version, f"{page}#{Section.Kind.CODES}")


def _head(version: FieldVersion, page: str) -> Passage:
    field, subfields = version.field, list(children(version, "subfields"))
    heading = f"{field.pica3} {field.tag} {version.label}"
    rows = [f"${subfield.code} {subfield.label} {subfield.marc21}" for subfield in subfields]
    keys = [key.key for key in children(version, "index_keys")]
    return Passage(
        Kind.FIELD,
        version,
        _("Format"),
        f"{page}#{TABLES_ANCHOR}",
        " ".join(f"${subfield.code}" for subfield in subfields),
        "\n".join([heading, version.label_en, version.marc21 and f"MARC {version.marc21}", *rows, *keys]),
        not version.is_current,
        (*(_BRACKETS.sub("", subfield.label) for subfield in subfields), *keys),
        key=field.key if version.is_current else "",
    )


def _of_code(code: Code, version: FieldVersion, table_url: str) -> Passage:
    facts = dict.fromkeys([code.code, code.label, code.holding, code.collection, code.part, code.period])
    procedures = [f"{procedure.title}\n{procedure.steps}" for procedure in children(code, "procedures")]
    text = "\n".join([" · ".join(filter(None, facts)), prose.to_plain(code.text) if code.text else "", *procedures])
    section, names = f"Code {code.code}", (code.code, code.label)
    if url := code.page_url:
        title, names_of_page = f"{code.code} {code.description}", (*names, code.part)
        return Passage(Kind.CODE_PAGE, version, section, url, title, text, code.legacy, names_of_page, key=code.code)
    return Passage(Kind.LISTED_CODE, version, section, table_url, "", text, code.legacy, names)


def _of_portal() -> Iterator[Passage]:
    for route, heading, purpose in _PAGES:
        names, (german, english) = _both_languages(heading), _both_languages(purpose)
        url = reverse(route)
        key = url.rstrip("/").rpartition("/")[2]
        yield Passage(Kind.PAGE, None, heading, url, "", german, False, names, english, key=f"/{key}/")
    page = reverse("glossary")
    with translation.override("en"):
        meanings = {term: str(meaning) for term, meaning in GLOSSARY.items()}
    for term, meaning in meanings.items():
        german, english = (f"{term}: {text}" for text in _with_german(meaning))
        asked = tuple(f"{asking}{name}" for name in term.split(", ") for asking in ("", "was ", "what "))
        yield Passage(
            Kind.TERM, None, term, f"{page}#{slugify(term)}", term, german, False, asked, english, _("Glossary")
        )


def _of_rules(handbook: Snapshot) -> Iterator[Passage]:
    page, rules = reverse("rules"), handbook.rulebook.rules_by_id
    titles = []
    for language in ("de", "en"):
        with translation.override(language):
            titles.append([words().title(rule) for rule in rules.values()])
    for name, german, english in zip(rules, *titles, strict=True):
        url, names = f"{page}#{name}", (name, german, english)
        yield Passage(
            Kind.RULE, None, name, url, name.replace("-", ""), german, False, names, english, _("Checking rules")
        )


@cache
def _title_of(kind: str) -> str:
    return " ".join(_both_languages(Section.Kind(kind).label))


def _both_languages(text: str | Promise) -> tuple[str, str]:
    with translation.override("en"):
        return _with_german(str(text))


@cache
def _with_german(english: str) -> tuple[str, str]:
    with translation.override("de"):
        return translation.gettext(english), english

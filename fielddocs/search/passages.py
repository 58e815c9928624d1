"""The handbook cut into the pieces that a search can lead to."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property

from django.utils import translation
from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

from fielddocs import prose
from fielddocs.models import Code, FieldVersion, Section
from fielddocs.snapshot import Snapshot
from fielddocs.snapshot.outline import SERIES_ANCHOR, TABLES_ANCHOR, Outline


@dataclass(frozen=True, eq=False)
class Passage:
    version: FieldVersion
    section: str | Promise
    url: str
    title: str  # counts more than the text
    text: str
    is_legacy: bool
    is_listed_code: bool = False  # a row of a table, without a page of its own

    @cached_property
    def field(self) -> str:
        return self.version.field.key

    @property
    def has_own_heading(self) -> bool:
        """One of the handbook's German words, not a label that follows the interface language."""
        return isinstance(self.section, str)


def passages(handbook: Snapshot) -> Iterator[Passage]:
    for field in handbook.fields:
        for version in field.history:
            yield from _of_version(version, Outline(version, handbook))


def _of_version(version: FieldVersion, outline: Outline) -> Iterator[Passage]:
    page, field, is_old = version.get_absolute_url(), version.field, not version.is_current

    def passage(section: str | Promise, anchor: str, title: str, text: str, legacy: bool = False) -> Passage:
        return Passage(version, section, f"{page}#{anchor}", title, text, is_old or legacy)

    names = f"{field.pica3} {field.tag} {version.label}"
    subfields = [f"${subfield.code} {subfield.label} {subfield.marc21}" for subfield in version.subfields.all()]
    keys = [key.key for key in version.index_keys.all()]
    yield passage(_("Format"), TABLES_ANCHOR, names, "\n".join([names, version.marc21, *subfields, *keys]))
    for section in version.sections.all():
        for piece in version.passages[section.kind]:
            if piece.text or piece.heading:
                heading = piece.heading or Section.Kind(section.kind).label
                yield passage(
                    heading,
                    piece.anchor,
                    piece.heading or _german_name(section.kind),
                    piece.text or piece.heading,
                    section.kind == Section.Kind.LEGACY,
                )
    if examples := [" ".join(filter(None, [e.value, e.comment, e.group])) for e in version.examples.all()]:
        kind = Section.Kind.EXAMPLES
        yield passage(kind.label, kind, _german_name(kind), "\n".join(examples))
    if is_old:
        return
    if field.summary_en:
        yield passage(_("English summary"), "summary", "", field.summary_en)
    for note in field.notes.all():
        yield passage(note.title, note.anchor, "", f"{note.title}\n{prose.to_plain(note.text)}")
    if outline.series:
        series = "\n".join(f"Reihe {series.letter} {series.label}" for series in outline.series)
        yield passage(_("Series of the bibliography"), SERIES_ANCHOR, "", series)
    for table in outline.tables:
        for code in table.codes.all():
            url = code.page_url or f"{page}#{Section.Kind.CODES}"
            yield Passage(version, f"Code {code.code}", url, code.code, _text_of(code), code.legacy, not code.page_url)


@cache
def _german_name(kind: str) -> str:
    with translation.override("de"):
        return str(Section.Kind(kind).label)


def _text_of(code: Code) -> str:
    facts = dict.fromkeys([code.code, code.label, code.holding, code.collection, code.part, code.period])
    procedures = [f"{procedure.title}\n{procedure.steps}" for procedure in code.procedures.all()]
    return "\n".join([" · ".join(filter(None, facts)), prose.to_plain(code.text) if code.text else "", *procedures])

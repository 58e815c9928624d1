"""Which parts a version's page has, and so which anchors exist. Pages and findings both rely on it."""

from dataclasses import dataclass
from functools import cached_property

from django.urls import reverse

from fielddocs import prose
from fielddocs.checks.record_rules import RecordRule
from fielddocs.checks.rulebook import FieldRule
from fielddocs.checks.rules import Rule
from fielddocs.models import CodeTable, EditorialNote, FieldVersion, Link, Section
from fielddocs.models.loading import children

from .snapshot import Snapshot
from .stated import Stated

TABLES_ANCHOR = "format"
SERIES_ANCHOR = "reihen"

Kind = Section.Kind


@dataclass
class Chapter:
    kind: str
    heading: str
    section: Section | None
    subheadings: list[tuple[str, str]]  # anchor and heading
    notes: list[EditorialNote]
    links: list[Link]


class Outline:
    def __init__(self, version: FieldVersion, snapshot: Snapshot) -> None:
        self.version, self.stated = version, Stated(version)
        self.is_complete = version.is_current or version.is_draft  # old versions show only their own text
        self.tables: list[CodeTable] = snapshot.tables_of(version) if self.is_complete else []
        uses_series = any(subfield.scheme == "issue-number" for subfield in children(version, "subfields"))
        self.series = snapshot.series if uses_series and self.is_complete else []
        self._notes = list(children(version.field, "notes")) if self.is_complete else []

    @property
    def table_notes(self) -> list[EditorialNote]:
        return [note for note in self._notes if not note.section]

    @cached_property
    def chapters(self) -> list[Chapter]:
        version = self.version
        sections = {section.kind: section for section in version.sections.all()}
        has_data = {
            Kind.USAGE: self.stated.type_rules or self.stated.required or version.scope,
            Kind.CODES: self.tables or self.series,
            Kind.EXAMPLES: version.examples.all(),
            Kind.LEGACY: len(version.field.history) > 1 or (version.field.history and version.date),
        }
        chapters = []
        for kind in Kind:
            notes = [note for note in self._notes if note.section == kind]
            links = [link for link in version.links.all() if _place_of(link) == kind]
            if kind in sections or notes or links or has_data.get(kind):
                subheadings = [(p.anchor, p.heading) for p in version.passages.get(kind, [])[1:]]
                chapters.append(Chapter(kind.value, str(kind.label), sections.get(kind), subheadings, notes, links))
        return chapters

    @cached_property
    def anchors(self) -> frozenset[str]:
        headings = (anchor for chapter in self.chapters for anchor, _ in chapter.subheadings)
        return frozenset({*self._named_anchors, *(chapter.kind for chapter in self.chapters), *headings})

    def has(self, anchor: str) -> bool:
        """Mostly without rendering the text, which a file check would have to wait for."""
        return anchor in self._named_anchors or anchor in self.anchors

    @cached_property
    def _named_anchors(self) -> set[str]:
        anchors = {TABLES_ANCHOR, *(note.anchor for note in self._notes)}
        for section in self.version.sections.all():
            anchors.update([section.kind], section.former_anchors.split(), prose.heading_ids(section.text))
        anchors.update(code.anchor for table in self.tables for code in table.codes.all() if code.text)
        return anchors | {SERIES_ANCHOR} if self.series else anchors


class Paragraphs:
    """Addresses of paragraphs. Where an editor has removed one, the field's tables stand in."""

    def __init__(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot
        self._known: dict[tuple[FieldRule | None, str], str] = {}

    def url(self, field: FieldRule | None, rule: Rule | RecordRule) -> str:
        """A finding that rests on no field's page leads to the list of rules."""
        if (url := self._known.get((field, rule.id))) is None:
            url = self.of_anchor(field, rule.anchor) if field and rule.anchor else ""
            url = url or (rule.text.link if isinstance(rule, RecordRule) else "")
            url = self._known[field, rule.id] = url or f"{reverse('rules')}#{rule.id}"
        return url

    def of_anchor(self, rule: FieldRule, anchor: str) -> str:
        current = self._snapshot.version(rule.key)
        versions = [version for version in (self._snapshot.version_of(rule), current) if version]
        for version in versions:
            outline = Outline(version, self._snapshot)
            if outline.has(anchor) and not (anchor == Kind.USAGE and "record_types" in outline.stated.missing):
                return f"{version.get_absolute_url()}#{anchor}"
        return f"{versions[0].get_absolute_url()}#{TABLES_ANCHOR}" if versions else ""


def _place_of(link: Link) -> Section.Kind | None:
    """The address of the source stands in the page's head."""
    return {Link.Kind.OTHER.value: Kind.LEGACY, Link.Kind.SOURCE.value: None}.get(link.kind, Kind.ZDB)

"""Who says so: the source of a finding. Where nobody else is known to, the editors do."""

from collections.abc import Iterable

from fielddocs.checks.results import Finding
from fielddocs.checks.rulebook import FieldRule, Usage
from fielddocs.checks.rules import OF_THE_FACT, Rule
from fielddocs.models import FieldVersion, Source

from .snapshot import Snapshot
from .stated import Stated

# The tables have no column for the source. An editorial note whose title starts so stands in for one.
_NOTE_TITLES = {
    Rule.FIELD_REPEATED: "Wiederholbarkeit",
    Rule.SUBFIELD_REPEATED: "Wiederholbarkeit",
    Rule.SUBFIELD_UNKNOWN: "Unterfelder",
    Rule.VALUE_LENGTH: "Länge",
}
_IN_NO_TABLE_OF_A_PAGE = {Rule.SUBFIELD_MISSING, Rule.SUBFIELD_LEGACY, Rule.VALUE_PATTERN, Rule.VALUE_LENGTH}
_NAMES = {
    "DNB-Wiki": Source.WIKI,
    "Feldverzeichnis": Source.DIRECTORY,
    "pica4J": Source.PICA4J,
    "ZDB": Source.ZDB,
    "MARC-Konkordanz": Source.MARC,
    "Katalogdaten": Source.DATA,
}


class FindingSources:
    def __init__(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot
        self._known: dict[tuple[FieldVersion, Rule], str] = {}

    def of(self, finding: Finding, field: FieldRule | None) -> str:
        rule = finding.rule
        source: str = finding.params.get("source", rule.source)
        if source != OF_THE_FACT or not isinstance(rule, Rule):
            return source
        if not (version := self._snapshot.version_of(field) if field else None):
            return Source.EDITORS.value
        if (version, rule) not in self._known:
            self._known[version, rule] = str(_of_fact(version, rule))
        return self._known[version, rule]


def _of_fact(version: FieldVersion, rule: Rule) -> str:
    source = _of_version(version)
    if rule is Rule.VALUE_LENGTH and any(map(Stated(version).names_length_of, version.subfields.all())):
        return source
    if title := _NOTE_TITLES.get(rule):
        for note in version.field.notes.all():
            if note.title.startswith(title):
                return note.source
    if rule is Rule.FIELD_MISSING and not version.required:
        return _common(row.source for row in version.type_rules.all() if row.usage == Usage.REQUIRED)
    return Source.EDITORS if source == Source.PAGE and rule in _IN_NO_TABLE_OF_A_PAGE else source


def _of_version(version: FieldVersion) -> str:
    """A description that is compiled from several sources is the editors' work."""
    if version.wording in (FieldVersion.Wording.RESTATED, FieldVersion.Wording.ORIGINAL):
        return Source.PAGE
    if version.wording == FieldVersion.Wording.EDITORS:
        return Source.EDITORS
    return _common(source for name, source in _NAMES.items() if name in version.source)


def _common(sources: Iterable[str]) -> str:
    distinct = set(sources)
    return distinct.pop() if len(distinct) == 1 else Source.EDITORS

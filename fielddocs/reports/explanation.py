"""A record explained field by field, as the API returns it and the page shows it."""

from typing import Any

from django.utils.translation import gettext as _

from fielddocs.checks.converting import to_line
from fielddocs.checks.records import RecordChecker, is_title
from fielddocs.checks.results import RecordFinding
from fielddocs.checks.rulebook import FieldRule, SubfieldRule
from fielddocs.checks.schemes import SCHEMES
from fielddocs.pica.notation import join_plain
from fielddocs.pica.record import Record, Subfields
from fielddocs.snapshot import Snapshot
from fielddocs.wording.results import ResultWriter

Entry = dict[str, Any]


class Explainer:
    def __init__(self, handbook: Snapshot, checker: RecordChecker) -> None:
        self._checker = checker
        self._handbook, self._context, self._writer = handbook, handbook.context(), ResultWriter(handbook)

    def record(self, record: Record, findings: list[RecordFinding]) -> Entry:
        """A finding stands with its field, or else with the record."""
        by_position: dict[int | None, list[Entry]] = {}
        for found in findings:
            entry = {"line": found.line, **self._writer.record_finding(found)}
            by_position.setdefault(found.position, []).append(entry)
        is_foreign = is_title(record) and bool(self._checker.foreign_catalogue(record))
        is_described = is_title(record) and not is_foreign
        return {
            "idn": record.idn,
            "line": record.line,
            "skipped": not is_title(record),
            "foreign": is_foreign,
            "findings": by_position.get(None, []),
            "fields": [
                self._field(record, position, is_described) | {"findings": by_position.get(position, [])}
                for position in range(len(record.fields))
            ],
        }

    def _field(self, record: Record, position: int, is_described: bool) -> Entry:
        tag, subfields, offset = record.fields[position]
        typed, rulebook = record.typed.get(position), self._handbook.rulebook
        rule = rulebook.find(rulebook.name_of(tag, subfields)) if is_described else None
        version = self._handbook.version_of(rule) if rule else None
        line = to_line(rule, tag, subfields) if rule and not typed else None
        has_tag = not tag[:4].isdigit()
        is_understood = has_tag and subfields and all(code for code, _value in subfields)
        return {
            "pica3": typed.number if typed else (rule.member_of(tag, subfields).number or None) if rule else None,
            "tag": tag if has_tag else None,
            "line": record.line + offset,
            "label": version.shown_label if version else None,
            "url": version.get_absolute_url() if version else None,
            "system_written": bool(rule and rule.system_written),
            "notations": {
                "pica3": f"{typed.number} {typed.content}" if typed else str(line) if line else None,
                "pica_plus": f"{tag} {join_plain(subfields)}" if is_understood else None,
            },
            "subfields": self._subfields(rule, subfields),
        }

    def _subfields(self, rule: FieldRule | None, subfields: Subfields) -> list[Entry]:
        copied = rule.expansion(subfields) if rule else frozenset()
        entries = []
        for position, (code, value) in enumerate(subfields):
            entry: Entry = {"code": code or None, "value": value, "label": None, "meaning": None, "parts": []}
            if position in copied:
                entry["label"] = _("From the linked record")
            elif rule and (subfield := rule.subfields.get(code)):
                entry |= self._described(value, subfield)
            entries.append(entry | {"expansion": position in copied})
        return entries

    def _described(self, value: str, subfield: SubfieldRule) -> Entry:
        parts = self._writer.parts(SCHEMES[subfield.scheme].explain(value, subfield, self._context)) if value else []
        parts = [part for part in parts if part["meaning"] not in (subfield.label, f"${subfield.code}")]
        meaning = " · ".join(part["meaning"] for part in parts)
        return {"label": subfield.label or None, "meaning": meaning or None, "parts": parts}

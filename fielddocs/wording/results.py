"""A checked value as the API returns it and the pages show it."""

from typing import Any

from fielddocs.checks.notations import notations
from fielddocs.checks.record_types import is_authority
from fielddocs.checks.results import Finding, Part, RecordFinding, Result
from fielddocs.checks.rulebook import FieldRule
from fielddocs.checks.rules import Rule, Status
from fielddocs.checks.values import check_value
from fielddocs.pica.record import TYPE_TAG
from fielddocs.snapshot import Snapshot
from fielddocs.snapshot.outline import Paragraphs
from fielddocs.snapshot.sources import FindingSources

from .words import words


class ResultWriter:
    def __init__(self, handbook: Snapshot) -> None:
        self._words, self._handbook = words(), handbook
        self._paragraphs = handbook.derived(Paragraphs)
        self._sources = handbook.derived(FindingSources)

    def result(self, result: Result) -> dict[str, Any]:
        field, member = result.field, result.member or result.field.members[0]
        return {
            "field": member.number or field.key,
            "tag": member.tag,
            "value": result.value,
            "status": result.status.label,
            "valid": result.status is not Status.INVALID,
            "parts": self.parts(result.parts),
            "findings": [self.finding(finding, field) for finding in result.findings],
            "suggestion": result.suggestion,
            "notations": notations(field, result.subfields, member),
        }

    def parts(self, parts: list[Part]) -> list[dict[str, str]]:
        described = []
        for part in parts:
            described.append({"name": part.name, "value": part.value, "meaning": self._words.meaning(part)})
            if "source" in part.params:
                described[-1]["source"] = part.params["source"]
        return described

    def record_type(self, record_type: str) -> dict[str, Any] | None:
        """What field 0500 makes of it, if the handbook describes that."""
        if not (field := self._handbook.rulebook.find(TYPE_TAG)) or is_authority(record_type):
            return None
        result = check_value(field, record_type, self._handbook.context())
        findings = [self.finding(found, field) for found in result.findings if found.rule is not Rule.TYPE_NOT_GIVEN]
        return {"value": record_type, "parts": self.parts(result.parts), "findings": findings}

    def record_finding(self, found: RecordFinding) -> dict[str, Any]:
        is_unknown = found.finding.rule in (Rule.NUMBER_UNKNOWN, Rule.FIELD_UNDESCRIBED)
        field = self._handbook.rulebook.find(found.name or found.tag or "") if not is_unknown else None
        is_number = (found.tag or "")[:4].isdigit()
        return {
            "field": found.name or (field.key if field else found.tag if is_number else None),
            "tag": None if is_number else found.tag,
            "value": found.value,
            **self.finding(found.finding, field),
            "suggestion": found.suggestion,
        }

    def finding(self, finding: Finding, field: FieldRule | None) -> dict[str, str]:
        rule = finding.rule
        return {
            "rule": rule.id,
            "level": rule.level,
            "message": self._words.message(finding),
            "url": self._paragraphs.url(field, rule),
            "source": self._sources.of(finding, field),
        }

"""A checked value as the API returns it and the pages show it."""

from typing import Any

from fielddocs.checks.notations import notations
from fielddocs.checks.results import Finding, Result
from fielddocs.checks.rulebook import FieldRule
from fielddocs.checks.rules import Status
from fielddocs.snapshot import Snapshot
from fielddocs.snapshot.outline import Paragraphs

from .words import words


class ResultWriter:
    def __init__(self, handbook: Snapshot) -> None:
        self._words = words()
        self._paragraphs = handbook.derived(Paragraphs)

    def result(self, result: Result) -> dict[str, Any]:
        field, meaning = result.field, self._words.meaning
        parts = []
        for part in result.parts:
            parts.append({"name": part.name, "value": part.value, "meaning": meaning(part)})
            if "source" in part.params:
                parts[-1]["source"] = part.params["source"]
        return {
            "field": field.key,
            "tag": field.tag,
            "value": result.value,
            "status": result.status.label,
            "valid": result.status is not Status.INVALID,
            "parts": parts,
            "findings": [self.finding(finding, field) for finding in result.findings],
            "suggestion": result.suggestion,
            "notations": notations(field, result.subfields),
        }

    def finding(self, finding: Finding, field: FieldRule | None) -> dict[str, str]:
        rule = finding.rule
        return {
            "rule": rule.id,
            "level": rule.level,
            "message": self._words.message(finding),
            "url": self._paragraphs.url(field, rule),
            "source": finding.params.get("source", rule.source),
        }

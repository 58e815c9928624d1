"""The rules across fields in words, for the list of rules and the pages of the fields that they concern."""

from collections.abc import Iterable
from typing import Any

from fielddocs.checks.record_rules import RecordRule
from fielddocs.checks.results import Finding
from fielddocs.snapshot import Snapshot
from fielddocs.snapshot.outline import Paragraphs
from fielddocs.wording import words


def shown_rules(handbook: Snapshot, rules: Iterable[RecordRule]) -> list[dict[str, Any]]:
    rows = {row.slug: row for row in handbook.record_rules if not row.is_draft}
    return [
        {
            "row": rows[rule.id],
            "title": words().title(rule),
            "message": words().message(Finding(rule)),
            "url": handbook.derived(Paragraphs).url(handbook.rulebook.find(rule.text.field), rule),
        }
        for rule in rules
    ]

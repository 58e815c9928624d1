"""The rules across fields in words, for the list of rules and the pages of the fields that they concern."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from fielddocs.checks import across_fields
from fielddocs.checks.record_rules import RecordRule
from fielddocs.checks.records import type_of
from fielddocs.checks.results import Finding
from fielddocs.exchange.rule_examples import example_records
from fielddocs.pica.errors import Unreadable
from fielddocs.snapshot import Snapshot
from fielddocs.snapshot.outline import Paragraphs
from fielddocs.wording import words


def shown_rules(handbook: Snapshot, rules: Iterable[RecordRule]) -> list[dict[str, Any]]:
    rows = {row.slug: row for row in handbook.record_rules if not row.is_draft}
    return [
        {
            "row": rows[rule.id],
            "title": words().title(rule),
            "message": words().message(_first_example(rule, rows[rule.id].matching_examples, handbook)),
            "url": handbook.derived(Paragraphs).url(handbook.rulebook.find(rule.text.field), rule),
        }
        for rule in rules
    ]


def _first_example(rule: RecordRule, examples: str, handbook: Snapshot) -> Finding:
    """It fills the placeholders of the message."""
    with suppress(Unreadable):
        for record in example_records(examples, handbook):
            field = handbook.rulebook.find(rule.text.field)
            positions = [at for at, (tag, _, _) in enumerate(record.fields) if handbook.rulebook.find(tag) is field]
            return across_fields.apply(rule, record, type_of(record), None, positions).finding
    return Finding(rule)

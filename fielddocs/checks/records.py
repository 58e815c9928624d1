"""Checks whole records."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache
from operator import attrgetter, itemgetter

from fielddocs.pica.notation import join_plain
from fielddocs.pica.record import IDN_TAG, ISSUE_NUMBER_TAG, TYPE_TAG, Flaw, Origin, Record, Subfields
from fielddocs.pica.selection import Selection

from . import across_fields, record_types
from .context import Context
from .fields import check_subfields, suggest
from .results import Finding, RecordFinding
from .rulebook import FieldRule
from .rules import Rule, Status
from .schemes import SCHEMES
from .structure import MARC, Structure, TypeRules
from .summary import Reporting, Summary

# The caches are small and take only small keys, so that memory stays flat.
_CACHE_SIZE = 512
_LONGEST_TYPE = 10
_MOST_REMEMBERED_TAGS = 200
_LONGEST_IDN = 40  # every finding repeats it, whatever it holds
_tag_of = itemgetter(0)


class RecordChecker:
    def __init__(self, context: Context, reporting: Reporting) -> None:
        self.context, self.reporting = context, reporting
        self._reported = reporting.rule_ids
        names = context.rulebook.by_name()
        by_tag = {name: rule for name, rule in names.items() if not name[:4].isdigit() and "-" not in name}
        self.selection = Selection(
            frozenset({TYPE_TAG, IDN_TAG, *across_fields.TAGS, *by_tag}),
            {name: (rule.tag_for(name), rule.syntax) for name, rule in names.items() if name.isdigit()},
        )
        # PICA3 can name a field whose tag the handbook lacks.
        self._rules = by_tag | {rule.key: rule for rule in context.rulebook.fields if not rule.tag}
        self._type_rules = lru_cache(_CACHE_SIZE)(self._build_type_rules)
        self._remembered_structure = lru_cache(_CACHE_SIZE)(self._structure)

    def check_all(self, records: Iterable[Record], summary: Summary) -> Iterator[RecordFinding]:
        """Counts in `summary` as it goes, and numbers the records by that count."""
        checked: list[str] = []
        try:
            for record in records:
                summary.records += 1
                if findings := self._check(record, summary, checked):
                    yield from self._report(findings, record, summary)
                if len(checked) > 10_000:  # counting in batches takes a fraction of the time
                    summary.tags += Counter(checked)
                    checked.clear()
        finally:
            summary.tags += Counter(checked)

    def _report(self, findings: list[RecordFinding], record: Record, summary: Summary) -> list[RecordFinding]:
        findings = [found for found in findings if found.finding.rule.id in self._reported]
        idn = record.first(IDN_TAG, "0")
        for found in findings:
            found.record, found.idn = summary.records, idn and idn[:_LONGEST_IDN]
        summary.count(findings)
        return sorted(findings, key=attrgetter("line"))

    def _check(self, record: Record, summary: Summary, checked: list[str]) -> list[RecordFinding]:
        findings = _damage(record) if record.damage else []
        record_type = (record.first(TYPE_TAG, "0") or "")[:_LONGEST_TYPE] or None
        if not record.is_title or (record_type and record_types.is_authority(record_type) and _has_one_type(record)):
            summary.skipped += 1
            return findings
        if not record_type:
            summary.untyped += 1
            findings.append(RecordFinding(Finding(Rule.TYPE_NOT_GIVEN), record.line))
        fields = record.fields
        judge = self._remembered_structure if len(fields) < _MOST_REMEMBERED_TAGS else self._structure
        structure = judge(record_type, tuple(map(_tag_of, fields)), record.origin)
        checked += structure.checked_keys
        if structure.objections or structure.missing:
            findings += _structural(structure, record)
        for position, rule in structure.to_check:
            tag, subfields, offset = fields[position]
            if len(subfields) != 1 or not self._passes(rule, subfields):
                findings += self._check_content(rule, subfields, tag, record.line + offset)
        if record.origin in MARC:
            return _as_marc(findings)
        if structure.has_issue_number:
            findings += across_fields.check_issue_numbers(record, record_type)
        if record_type and self.reporting.level == "info":
            described = self._type_rules(record_type).by_tag
            findings += (found for found in across_fields.check_pending(record, record_type) if found.tag in described)
        return findings

    def _build_type_rules(self, record_type: str | None) -> TypeRules:
        return TypeRules(self._rules, record_type, self.context, self._reported)

    def _structure(self, record_type: str | None, tags: tuple[str, ...], origin: Origin) -> Structure:
        return self._type_rules(record_type).judge(tags, origin)

    def _passes(self, rule: FieldRule, subfields: Subfields) -> bool:
        """The short way for the commonest case: a field of one subfield, with nothing to report."""
        ((code, value),) = subfields
        if not value or not (subfield := rule.self_sufficient_subfields.get(code)):
            return False
        for finding in SCHEMES[subfield.scheme].check(value, subfield, self.context):
            if finding.rule.id in self._reported:
                return False
        return True

    def _check_content(self, rule: FieldRule, subfields: Subfields, tag: str, line: int) -> Iterator[RecordFinding]:
        if not subfields:
            yield RecordFinding(Finding(Rule.CONTENT_NOT_CHECKED, field=rule.key), line, tag)
        elif rule.subfields:
            for finding, code, value in check_subfields(rule, subfields, self.context):
                is_wrong = finding.rule.status is Status.INVALID and finding.rule is not Rule.SUBFIELD_REPEATED
                subfield = rule.subfields.get(code or "") if is_wrong else None
                suggestion = suggest(value, subfield, self.context) if subfield and value else None
                yield RecordFinding(finding, line, tag, value, suggestion)


def _has_one_type(record: Record) -> bool:
    return len(record.values(TYPE_TAG, "0")) == 1


def _damage(record: Record) -> list[RecordFinding]:
    return [
        RecordFinding(Finding(Rule.UNTERMINATED_RECORD), damage.line)
        if damage.flaw is Flaw.UNTERMINATED
        else RecordFinding(Finding(Rule.DAMAGED_FIELD, flaw=damage.flaw), damage.line, damage.tag, damage.text)
        for damage in record.damage
    ]


def _structural(structure: Structure, record: Record) -> Iterator[RecordFinding]:
    for position, finding in structure.objections:
        tag, subfields, offset = record.fields[position]
        value = subfields[0][1] if len(subfields) == 1 else join_plain(subfields)
        yield RecordFinding(finding, record.line + offset, tag, value)
    # A damaged field may well be the missing one: one fault, one finding.
    damaged = {damage.tag for damage in record.damage if damage.flaw is not Flaw.UNTERMINATED}
    for tag, finding in structure.missing:
        if damaged.isdisjoint((None, tag)):
            yield RecordFinding(finding, record.line, tag)


def _as_marc(findings: list[RecordFinding]) -> list[RecordFinding]:
    """MARC 015 also carries the numbers of other fields, so nothing in it is an error."""
    for found in findings:
        rule = found.finding.rule
        if found.tag in across_fields.TAGS and rule.status is Status.INVALID and rule is not Rule.DAMAGED_FIELD:
            found.finding, found.tag = Finding(Rule.MARC_FOREIGN_NUMBER), ISSUE_NUMBER_TAG
    return findings

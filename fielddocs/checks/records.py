"""Checks whole records."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from fielddocs.pica.notation import join_plain
from fielddocs.pica.record import (
    IDN_TAG,
    ISSUE_NUMBER_TAG,
    TYPE_TAG,
    Field,
    Flaw,
    Origin,
    Record,
    Subfields,
    generic_tag,
)
from fielddocs.pica.selection import Selection

from . import across_fields, record_types
from .context import Context
from .fields import check_subfields, check_type, suggest
from .results import Finding, RecordFinding
from .rulebook import FieldRule, Usage
from .rules import Rule, Status
from .summary import Reporting, Summary

_Verdict = tuple[tuple[Finding, str | None, str | None], ...]  # finding, value, suggestion
_LONGEST_REMEMBERED = 60
_MARC = (Origin.MARC, Origin.FOREIGN_MARC)


class _TypePlan(NamedTuple):
    """What the handbook says about one record type."""

    rules: dict[str, FieldRule]
    objections: dict[FieldRule, Finding]
    required: list[FieldRule]


class RecordChecker:
    def __init__(self, context: Context, reporting: Reporting) -> None:
        self.context, self.reporting = context, reporting
        self._reported = reporting.rule_ids
        names = context.rulebook.by_name()
        self._rules = {name: rule for name, rule in names.items() if not name[:4].isdigit() and "-" not in name}
        # PICA3 can name a field whose tag the handbook lacks.
        self._rules |= {rule.key: rule for rule in context.rulebook.fields if not rule.tag}
        self.selection = Selection(
            frozenset(
                {TYPE_TAG, IDN_TAG, *across_fields.TAGS, *(name for name in self._rules if not name[:4].isdigit())}
            ),
            {name: (rule.tag_for(name), rule.syntax) for name, rule in names.items() if name.isdigit()},
        )
        self._plan = lru_cache(maxsize=256)(self._build_plan)
        self._remembered_verdict = lru_cache(maxsize=1024)(self._verdict)

    def check_all(self, records: Iterable[Record], summary: Summary) -> Iterator[RecordFinding]:
        """Counts in `summary` as it goes, and numbers the records by that count."""
        for record in records:
            summary.records += 1
            if findings := self._check(record, summary):
                findings = [found for found in findings if found.finding.rule.id in self._reported]
                idn = record.first(IDN_TAG, "0")
                for found in findings:
                    found.record, found.idn = summary.records, idn
                summary.count(findings)
                yield from sorted(findings, key=attrgetter("line"))

    def _check(self, record: Record, summary: Summary) -> list[RecordFinding]:
        findings = _damage(record) if record.damage else []
        record_type = record.first(TYPE_TAG, "0")
        if not record.is_title or (record_type and record_types.is_authority(record_type)):
            summary.skipped += 1
            return findings
        if not record_type:
            summary.untyped += 1
            findings.append(RecordFinding(Finding(Rule.TYPE_NOT_GIVEN), record.line))
        # Anything longer is no record type, and must not fill the cache.
        plan = self._plan(record_type[:10] if record_type else None)
        present = self._check_fields(record, plan, findings, summary)
        for rule in plan.required:
            if rule not in present:
                findings += _missing(rule, record)
        if record.origin in _MARC:
            return _as_marc(findings)
        issue_rule = plan.rules.get(ISSUE_NUMBER_TAG)
        if issue_rule in present and issue_rule not in plan.objections:
            findings += across_fields.check_issue_numbers(record, record_type)
        if record_type and self.reporting.level == "info":
            findings += (f for f in across_fields.check_pending(record, record_type) if f.tag in plan.rules)
        return findings

    def _check_fields(
        self, record: Record, plan: _TypePlan, findings: list[RecordFinding], summary: Summary
    ) -> set[FieldRule]:
        present: set[FieldRule] = set()
        seen: set[str] = set()
        for field in record.fields:
            tag = field.tag
            rule = plan.rules.get(tag) or (plan.rules.get(generic_tag(tag)) if len(tag) > 4 else None)
            if rule is None:
                continue
            present.add(rule)
            summary.tags[rule.key] += 1
            if plan.objections and (objection := plan.objections.get(rule)):
                findings.append(_about(field, objection))
                if objection.rule is Rule.TYPE_FORBIDDEN:
                    continue  # it has to go, whatever it holds
            # Local and copy fields recur for each library and copy.
            if tag in seen and rule.repeatable is False and not rule.tag.startswith(("1", "2")):
                findings.append(_about(field, Finding(Rule.FIELD_REPEATED, field=rule.key)))
            seen.add(tag)
            subfields = field.subfields
            is_short = len(subfields) == 1 and len(subfields[0][1]) < _LONGEST_REMEMBERED and tag != IDN_TAG
            for finding, value, suggestion in (self._remembered_verdict if is_short else self._verdict)(
                rule, subfields
            ):
                findings.append(RecordFinding(finding, field.line, tag, value, suggestion))
        return present

    def _verdict(self, rule: FieldRule, subfields: Subfields) -> _Verdict:
        if not subfields:
            return ((Finding(Rule.CONTENT_NOT_CHECKED, field=rule.key), None, None),)
        if not rule.subfields:
            return ()
        verdict = []
        for finding, code, value in check_subfields(rule, subfields, self.context):
            if finding.rule.id in self._reported:
                is_wrong = finding.rule.status is Status.INVALID and finding.rule is not Rule.SUBFIELD_REPEATED
                subfield = rule.subfields.get(code or "") if is_wrong else None
                verdict.append((finding, value, suggest(value, subfield, self.context) if subfield and value else None))
        return tuple(verdict)

    def _build_plan(self, record_type: str | None) -> _TypePlan:
        rules = {tag: rule for tag, rule in self._rules.items() if rule.covers(record_type)}
        fields = list(dict.fromkeys(rules.values()))
        objections = {
            rule: objection
            for rule in fields
            if record_type
            and (objection := check_type(rule, record_type, self.context))
            and objection.rule.id in self._reported
        }
        required = [rule for rule in fields if rule.tag[:1] == "0" and rule.usage(record_type) is Usage.REQUIRED]
        return _TypePlan(rules, objections, required)


def _damage(record: Record) -> list[RecordFinding]:
    return [
        RecordFinding(Finding(Rule.UNTERMINATED_RECORD), damage.line)
        if damage.flaw is Flaw.UNTERMINATED
        else RecordFinding(Finding(Rule.DAMAGED_FIELD, flaw=damage.flaw), damage.line, damage.tag, damage.text)
        for damage in record.damage
    ]


def _missing(rule: FieldRule, record: Record) -> list[RecordFinding]:
    # A damaged field may well be the missing one: one fault, one finding.
    if any(d.flaw is not Flaw.UNTERMINATED and d.tag in (None, rule.tag) for d in record.damage):
        return []
    if record.origin in _MARC and (rule.tag != IDN_TAG or record.origin is Origin.FOREIGN_MARC):
        return []
    if record.origin is Origin.PICA3:
        if rule.tag == IDN_TAG:
            return [RecordFinding(Finding(Rule.IDN_NOT_YET_ASSIGNED), record.line, IDN_TAG)]
        if not rule.pica3 or rule.tag.startswith("001"):  # the system's own fields are never typed
            return []
    return [RecordFinding(Finding(Rule.FIELD_MISSING, field=rule.key), record.line, rule.tag)]


def _as_marc(findings: list[RecordFinding]) -> list[RecordFinding]:
    """MARC 015 also carries the numbers of other fields, so nothing in it is an error."""
    for found in findings:
        rule = found.finding.rule
        if found.tag in across_fields.TAGS and rule.status is Status.INVALID and rule is not Rule.DAMAGED_FIELD:
            found.finding, found.tag = Finding(Rule.MARC_FOREIGN_NUMBER), ISSUE_NUMBER_TAG
    return findings


def _about(field: Field, finding: Finding) -> RecordFinding:
    value = field.subfields[0][1] if len(field.subfields) == 1 else join_plain(field.subfields)
    return RecordFinding(finding, field.line, field.tag, value)

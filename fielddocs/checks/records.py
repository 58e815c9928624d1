"""Checks whole records."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from operator import attrgetter

from fielddocs.pica.notation import join_plain
from fielddocs.pica.record import IDN_TAG, ISSUE_NUMBER_TAG, TWIN_CODES, TYPE_TAG, Flaw, Record, Subfields, generic_tag

from . import across_fields, pica3, record_types
from .catalogues import catalogue_of
from .context import Context
from .fields import check_content, check_subfields, suggest, wants_repair
from .record_rules import RecordRule
from .results import Finding, RecordFinding
from .rulebook import FieldRule, Usage
from .rules import Rule, Status
from .structure import MARC, Structure, TypeRules
from .summary import Reporting, Summary

_MOST_REMEMBERED_TYPES = 256
_LONGEST_TYPE = 10
_LONGEST_IDN = 40  # every finding repeats it, whatever it holds


class RecordChecker:
    def __init__(self, context: Context, reporting: Reporting) -> None:
        self.context, self.reporting = context, reporting
        self.selection = pica3.selection(context.rulebook)
        self.record_rules = list(filter(reporting.wants, context.rulebook.record_rules))
        self._reported = reporting.rule_ids
        # PICA3 can name a field whose tag the handbook lacks.
        names = context.rulebook.by_name().items()
        self._rules = {name: rule for name, rule in names if not (name[:4].isdigit() and rule.tag)}
        self.type_rules = lru_cache(_MOST_REMEMBERED_TYPES)(self._build_type_rules)

    def check_all(self, records: Iterable[Record], summary: Summary) -> Iterator[RecordFinding]:
        """Counts in `summary` as it goes, and numbers the records by that count."""
        for record in records:
            yield from self.check(record, summary)

    def check(self, record: Record, summary: Summary) -> list[RecordFinding]:
        is_record = not record.notice or record.notice.replaces_record
        summary.records += is_record
        findings = [found for found in self._check(record, summary) if self._wants(found, record)]
        idn = record.idn if findings else None
        for found in findings:
            found.record, found.idn = summary.records * is_record, idn and idn[:_LONGEST_IDN]
            if found.position is not None:
                found.name = self._number_of(record, found.position)
        summary.count(findings)
        return sorted(findings, key=attrgetter("line"))

    def _check(self, record: Record, summary: Summary) -> list[RecordFinding]:
        if record.is_sifted:
            return []
        if notice := record.notice:
            summary.skipped += notice.replaces_record
            return [RecordFinding(Finding.of(notice), record.line)]
        findings = _damage(record) if record.damage else []
        if not is_title(record):
            summary.skipped += 1
            return findings
        typed = pica3.settle(record, self.context)
        if (where := self.reporting.where) and not where.holds(record.fields):
            summary.skipped += 1
            return findings  # what is damaged might have matched
        if catalogue := self.foreign_catalogue(record):
            summary.foreign[catalogue] += 1
            summary.first_foreign = summary.first_foreign or (summary.records, record.line)
            return findings + self._check_number(record, summary)
        if not (record_type := type_of(record)):
            summary.untyped += 1
            findings.append(RecordFinding(Finding(Rule.TYPE_NOT_GIVEN), record.line))
        names = tuple([self.context.rulebook.name_of(tag, subfields) for tag, subfields, _ in record.fields])
        twins = {position for position, field in enumerate(record.fields) if is_twin(field[1])}
        type_rules = self.type_rules(record_type)
        structure = type_rules.judge(names, record.origin, twins)
        summary.tags.update(filter(self.reporting.wants_field, structure.checked_keys))
        findings += _structural(structure, record)
        for position, name in enumerate(names):
            if not type_rules.rule_for(name) and self.reporting.wants_field(self.key_of(name)):
                summary.unchecked[name] += 1
                if self.context.rulebook.is_complete and name not in self._rules:
                    rule = Rule.NUMBER_UNKNOWN if position in record.typed else Rule.FIELD_UNDESCRIBED
                    findings.append(_at(record, position, Finding(rule, field=name)))
        for position, field in structure.to_check:
            if field.tag == TYPE_TAG and record_types.is_authority(record_type or ""):
                continue  # it ran together with a title, which is the one fault
            findings += self._check_content(field, record, position, typed.get(position))
        if record.origin in MARC:
            summary.marc += 1
            return _as_marc(findings) + list(self._check_references(record, summary))
        if structure.has_issue_number:
            findings += across_fields.check_duplicates_and_thesis(record, record_type)
        return findings + list(self._apply_record_rules(record, record_type, names))

    def _apply_record_rules(
        self, record: Record, record_type: str | None, names: tuple[str, ...]
    ) -> Iterator[RecordFinding]:
        for rule in self.record_rules:
            if not rule.expression.holds(record.fields):
                continue
            field = self.context.rulebook.find(rule.text.field)
            positions = [position for position, name in enumerate(names) if field and self._rules.get(name) is field]
            # Where its field has to go, or is not checked, that is all there is to say.
            if field and (not field.covers(record_type) or (positions and self._is_forbidden(field, record_type))):
                continue
            tag = field.member(rule.text.field).tag or field.key if field else None
            yield across_fields.apply(rule, record, record_type, tag, positions)

    def _is_forbidden(self, field: FieldRule, record_type: str | None) -> bool:
        is_reported = Rule.TYPE_FORBIDDEN.id in self._reported
        return is_reported and not field.lenient and field.usage(record_type) is Usage.FORBIDDEN

    def _wants(self, found: RecordFinding, record: Record) -> bool:
        if not self.reporting.wants(found.finding.rule):
            return False
        if found.position is not None:
            return self.reporting.wants_field(
                self.key_of(self.context.rulebook.name_of(*record.fields[found.position][:2]))
            )
        if found.tag:
            return self.reporting.wants_field(self.key_of(generic_tag(found.tag)))
        return not (self.reporting.only_fields and isinstance(found.finding.rule, RecordRule))

    def rule_for(self, name: str) -> FieldRule | None:
        return self._rules.get(name)

    def key_of(self, name: str) -> str:
        return self._rules[name].key if name in self._rules else name

    def foreign_catalogue(self, record: Record) -> str | None:
        return None if self.reporting.any_catalogue else catalogue_of(record, self.context.rulebook.foreign_marks)

    def _check_number(self, record: Record, summary: Summary) -> list[RecordFinding]:
        findings: list[RecordFinding] = []
        for position, (tag, _, _) in enumerate(record.fields):
            if tag == IDN_TAG and (field := self._rules.get(tag)):
                summary.tags[field.key] += 1
                findings += self._check_content(field, record, position, None)
        return findings

    def _check_references(self, record: Record, summary: Summary) -> Iterator[RecordFinding]:
        for tag, value, line in record.references:
            if (field := self._rules.get(tag)) and (subfield := field.subfields.get("0")):
                summary.tags[field.key] += 1
                for finding in check_content(value, subfield, self.context):
                    yield RecordFinding(finding, line, tag, value, suggest(value, subfield, self.context))

    def _build_type_rules(self, record_type: str | None) -> TypeRules:
        return TypeRules(self._rules, record_type, self.context, self._reported)

    def _number_of(self, record: Record, position: int) -> str | None:
        tag, subfields, _ = record.fields[position]
        rule = self._rules.get(self.context.rulebook.name_of(tag, subfields))
        return rule.member_of(tag, subfields).number if rule else None

    def _check_content(
        self, field: FieldRule, record: Record, position: int, typed: pica3.Content | None
    ) -> Iterator[RecordFinding]:
        subfields = record.fields[position][1]
        if not subfields:
            yield _at(record, position, Finding(Rule.CONTENT_NOT_CHECKED, field=field.key))
            return
        for finding in typed.findings if typed else ():
            yield _at(record, position, finding, record.typed[position].content)
        judged = typed.judged if typed else subfields
        for finding, code, value in check_subfields(field, judged, self.context) if field.subfields else ():
            subfield = field.subfields.get(code or "") if wants_repair(finding) else None
            suggestion = suggest(value, subfield, self.context) if subfield and value else None
            yield _at(record, position, finding, value, suggestion)


def is_twin(subfields: Subfields) -> bool:
    return bool(subfields) and subfields[0][0] in TWIN_CODES


def type_of(record: Record) -> str | None:
    return (record.first(TYPE_TAG, "0") or "")[:_LONGEST_TYPE] or None


def is_title(record: Record) -> bool:
    return record.is_title and not (record_types.is_authority(type_of(record) or "") and _has_one_type(record))


def _at(
    record: Record, position: int, finding: Finding, value: str | None = None, suggestion: str | None = None
) -> RecordFinding:
    tag, _, offset = record.fields[position]
    return RecordFinding(finding, record.line + offset, tag, value, suggestion, position=position)


def _quote(subfields: Subfields) -> str:
    return subfields[0][1] if len(subfields) == 1 else join_plain(subfields)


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
        yield _at(record, position, finding, _quote(record.fields[position][1]))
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

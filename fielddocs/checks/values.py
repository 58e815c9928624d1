"""Checks and explains one typed value."""

from collections.abc import Iterator

from fielddocs.pica.notation import Pica3Syntax, join_plain
from fielddocs.pica.record import TYPE_TAG, Field, Subfields

from .context import Context
from .fields import check_subfields, check_type, suggest, wants_repair
from .results import Finding, Part, Result, worst
from .rulebook import FieldRule, Usage
from .rules import Rule, Status
from .schemes import SCHEMES, Likeness
from .typed import pasted_line, read_entry, tidy

LONGEST_VALUE = 1000


def check_value(
    field: FieldRule,
    text: str,
    context: Context,
    *,
    subfield: str | None = None,
    record_type: str | None = None,
    name: str = "",
) -> Result:
    """`name` is the number or tag that was asked for, which matters in a family of fields."""
    text = tidy(text)
    content, whole, member = read_entry(text, field, subfield, context, name)
    subfields, syntax = content.subfields, field.syntax_for(member.number)
    suggestion = None
    if record_type and not field.covers(record_type):
        findings = [Finding(Rule.TYPE_OUT_OF_SCOPE, type=record_type, scope=field.scope)]
    elif not field.subfields:
        findings = [Finding(Rule.CONTENT_NOT_CHECKED, field=field.key)]
    elif field.lenient and not text:
        findings = [Finding(Rule.VALUE_EMPTY, code=subfields[0][0])]
    else:
        judged = content.judged if content.findings else subfields
        findings = content.findings + [found for found, _, _ in check_subfields(field, judged, context, whole=whole)]
        if any(map(wants_repair, findings)):
            if (line := pasted_line(text, context.rulebook)) and line[0].key != field.key:
                findings = [Finding(Rule.VALUE_OF_OTHER_FIELD, other=line[0].key)]
            elif repaired := _repair(field, subfields, context, whole):
                suggestion = _spell(field, syntax, repaired, subfield)
    if not record_type:
        if any(not field.lenient or rule.usage in (Usage.FORBIDDEN, Usage.LEGACY) for rule in field.type_rules):
            findings.append(Finding(Rule.TYPE_NOT_GIVEN))
    elif field.covers(record_type) and (objection := check_type(field, record_type, context)):
        findings.append(objection)
        if objection.rule is Rule.TYPE_FORBIDDEN:
            suggestion = None
    if worst(findings) is not Status.INVALID and (not record_type or field.covers(record_type)):
        findings += _by_record_rules(field, (member.tag or member.number, subfields, 0), record_type, context, whole)
    value, parts = _spell(field, syntax, subfields, subfield), _explain(field, subfields, context)
    return Result(field, value, subfields, worst(findings), findings, parts, suggestion, member)


def _by_record_rules(
    rule: FieldRule, field: Field, record_type: str | None, context: Context, whole: bool
) -> Iterator[Finding]:
    fields = [field, (TYPE_TAG, (("0", record_type),), 0)] if record_type and field[0] != TYPE_TAG else [field]
    for own in context.rulebook.rules_for_a_value(rule, field, is_whole=whole, has_type=bool(record_type)):
        if own.expression.holds(fields):
            witness = own.witness(fields, [0])
            yield Finding(own, value=witness and witness[1], type=record_type)


def _repair(field: FieldRule, subfields: Subfields, context: Context, whole: bool) -> Subfields | None:
    wrong = {
        (code, value)
        for finding, code, value in check_subfields(field, subfields, context, whole=whole)
        if wants_repair(finding) and code in field.subfields
    }
    repaired = tuple(
        (code, (suggest(value, field.subfields[code], context) if (code, value) in wrong else None) or value)
        for code, value in subfields
    )
    remaining = [finding for finding, _, _ in check_subfields(field, repaired, context, whole=whole)]
    return None if worst(remaining) is Status.INVALID or any(map(wants_repair, remaining)) else repaired


def _spell(field: FieldRule, syntax: Pica3Syntax, subfields: Subfields, asked: str | None) -> str:
    """The subfields as one would type them into the same request again."""
    if len(subfields) == 1 and (subfields[0][0] == asked or len(field.subfields) <= 1):
        code, value = subfields[0]
        if code in field.subfields or not code:
            return value
    if len(subfields) == 1 and subfields[0][1] and not asked and _is_plain_without_mark(field, *subfields[0]):
        return subfields[0][1]
    if syntax.is_known and not asked and (field.lenient or all(code in field.subfields for code, _ in subfields)):
        return syntax.join(field.own_subfields(subfields))
    if len(subfields) == 1 and not asked and subfields[0][0] == next(iter(field.subfields), None):
        return subfields[0][1]
    return join_plain(subfields)


def _is_plain_without_mark(field: FieldRule, code: str, value: str) -> bool:
    """An ISBN or a language code is told by its form, and is shown as it was asked for."""
    subfield = field.subfields.get(code)
    if not field.lenient or not subfield or subfield.scheme == "text":
        return False
    first_of_kind = next(row for row in field.subfields.values() if row.scheme == subfield.scheme)
    return subfield is first_of_kind and SCHEMES[subfield.scheme].likeness(value, subfield) > Likeness.FREE_TEXT


def _explain(field: FieldRule, subfields: Subfields, context: Context) -> list[Part]:
    parts = []
    for code, value in field.own_subfields(subfields):
        if value and (subfield := field.subfields.get(code)):
            parts += SCHEMES[subfield.scheme].explain(value, subfield, context)
    return parts

"""Checks and explains one typed value."""

from fielddocs.pica.notation import join_plain
from fielddocs.pica.record import Subfields

from .context import Context
from .fields import check_subfields, check_type, suggest
from .results import Finding, Part, Result, worst
from .rulebook import FieldRule
from .rules import Rule, Status
from .schemes import SCHEMES
from .typed import pasted_line, read_typed, tidy

LONGEST_VALUE = 1000


def check_value(
    field: FieldRule, text: str, context: Context, *, subfield: str | None = None, record_type: str | None = None
) -> Result:
    text = tidy(text)
    subfields, whole = read_typed(text, field, subfield, context.rulebook)
    suggestion = None
    if record_type and not field.covers(record_type):
        findings = [Finding(Rule.TYPE_OUT_OF_SCOPE, type=record_type, scope=field.scope)]
    elif not field.subfields:
        findings = [Finding(Rule.CONTENT_NOT_CHECKED, field=field.key)]
    else:
        findings = [finding for finding, _, _ in check_subfields(field, subfields, context, whole=whole)]
        if findings and worst(findings) is Status.INVALID:
            if (line := pasted_line(text, context.rulebook)) and line[0].key != field.key:
                findings = [Finding(Rule.VALUE_OF_OTHER_FIELD, other=line[0].key)]
            elif repaired := _repair(field, subfields, context, whole):
                suggestion = _spell(field, repaired, subfield)
    if not record_type:
        if field.type_rules:
            findings.append(Finding(Rule.TYPE_NOT_GIVEN))
    elif field.covers(record_type) and (objection := check_type(field, record_type, context)):
        findings.append(objection)
        if objection.rule is Rule.TYPE_FORBIDDEN:
            suggestion = None
    value = _spell(field, subfields, subfield)
    return Result(field, value, subfields, worst(findings), findings, _explain(field, subfields, context), suggestion)


def _repair(field: FieldRule, subfields: Subfields, context: Context, whole: bool) -> Subfields | None:
    wrong = {
        (code, value)
        for finding, code, value in check_subfields(field, subfields, context, whole=whole)
        if finding.rule.status is Status.INVALID and code in field.subfields
    }
    repaired = tuple(
        (code, (suggest(value, field.subfields[code], context) if (code, value) in wrong else None) or value)
        for code, value in subfields
    )
    remaining = [finding for finding, _, _ in check_subfields(field, repaired, context, whole=whole)]
    return None if worst(remaining) is Status.INVALID else repaired


def _spell(field: FieldRule, subfields: Subfields, asked: str | None) -> str:
    """The subfields as one would type them into the same request again."""
    if len(subfields) == 1 and (subfields[0][0] == asked or len(field.subfields) <= 1):
        code, value = subfields[0]
        if code in field.subfields or not code:
            return value
    if field.syntax.is_known and not asked and all(code in field.subfields for code, _ in subfields):
        return field.syntax.join(subfields)
    if len(subfields) == 1 and not asked and subfields[0][0] == next(iter(field.subfields), None):
        return subfields[0][1]
    return join_plain(subfields)


def _explain(field: FieldRule, subfields: Subfields, context: Context) -> list[Part]:
    parts = []
    for code, value in subfields:
        if value and (subfield := field.subfields.get(code)):
            parts += SCHEMES[subfield.scheme].explain(value, subfield, context)
    return parts

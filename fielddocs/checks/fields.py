"""Judges the subfields of one field. Typed values and records both come through here."""

from collections.abc import Callable

from fielddocs.pica.record import COUNTER_CODE, Subfields

from .context import Context
from .results import Finding, worst
from .rulebook import FieldRule, SubfieldRule, Usage
from .rules import Rule, Status
from .schemes import SCHEMES, text

_LONGEST_REPAIRED = 1000
# What becomes of an error in a field whose sources are too old or unsure to be certain of it.
_LENIENT: dict[object, Rule] = {
    Rule.FIELD_REPEATED: Rule.FIELD_REPETITION_UNEXPECTED,
    Rule.SUBFIELD_REPEATED: Rule.SUBFIELD_REPETITION_UNEXPECTED,
    Rule.SUBFIELD_UNKNOWN: Rule.SUBFIELD_UNDESCRIBED,
    Rule.TYPE_FORBIDDEN: Rule.TYPE_UNEXPECTED,
    Rule.VALUE_EMPTY: Rule.SUBFIELD_EMPTY,
    Rule.VALUE_CONTROL_CHARACTER: Rule.CHARACTER_UNEXPECTED,
}
_DOUBTS_WITH_REPAIRS = {Rule.CODE_UNLISTED, Rule.LANGUAGE_UNKNOWN, Rule.COUNTRY_UNKNOWN}


def soften(finding: Finding, field: FieldRule) -> Finding:
    milder = _LENIENT.get(finding.rule) if field.lenient else None
    return Finding(milder, **finding.params) if milder else finding


def wants_repair(finding: Finding) -> bool:
    """Whether it says that the value itself is not the right one."""
    rule = finding.rule
    return rule in _DOUBTS_WITH_REPAIRS or (rule.status is Status.INVALID and rule is not Rule.SUBFIELD_REPEATED)


def check_subfields(
    field: FieldRule,
    subfields: Subfields,
    context: Context,
    *,
    whole: bool = True,
    check_value: Callable[[str, SubfieldRule, Context], list[Finding]] | None = None,
) -> list[tuple[Finding, str | None, str | None]]:
    """Each finding with the code and value that it is about.

    `whole` says that these are all the field's subfields, so that a missing one is a fault.
    """
    found: list[tuple[Finding, str | None, str | None]] = []
    seen = ""
    for code, value in field.own_subfields(subfields):
        subfield = field.subfields.get(code)
        if subfield is None and field.counter and code == COUNTER_CODE:
            continue
        if subfield is None and field.has_more_subfields:
            found.append((Finding(Rule.SUBFIELD_UNDESCRIBED, code=code), code, value))
            continue
        if subfield is None:
            whole = False  # it is most likely the missing one, mistyped: one fault, one finding
            known = tuple(f"${known}" for known in field.subfields)
            found.append((Finding(Rule.SUBFIELD_UNKNOWN, code=code, known=known), code, value))
            continue
        if code not in seen:
            seen += code
        elif subfield.repetition_disputed:
            found.append((Finding(Rule.SUBFIELD_REPETITION_DISPUTED, code=code), code, value))
        elif subfield.repeatable is False:
            found.append((Finding(Rule.SUBFIELD_REPEATED, code=code), code, value))
        if subfield.legacy:
            found.append((Finding(Rule.SUBFIELD_LEGACY, code=code), code, value))
        for finding in (check_value or check_content)(value, subfield, context):
            found.append((finding, code, value))
    if whole:
        for code in field.required_subfields:
            if code not in seen:
                found.append((Finding(Rule.SUBFIELD_MISSING, code=code), None, None))
    if field.system_written:  # no cataloguer can mend it
        found = [entry for entry in found if soften(entry[0], field).rule.status is not Status.WARNING]
    return [(soften(finding, field), code, value) for finding, code, value in found] if found else found


def check_content(value: str, subfield: SubfieldRule, context: Context) -> list[Finding]:
    if not value and not subfield.may_be_empty:
        return [] if subfield.is_flag else [Finding(Rule.VALUE_EMPTY, code=subfield.code)]
    findings = SCHEMES[subfield.scheme].check(value, subfield, context)
    if subfield.pattern and subfield.scheme != "text" and worst(findings) is not Status.INVALID:
        return findings + text.check_pattern(value, subfield)
    return findings


def check_type(field: FieldRule, record_type: str, context: Context) -> Finding | None:
    rule = field.type_rule(record_type)
    if rule and rule.usage is Usage.FORBIDDEN:
        return soften(Finding(Rule.TYPE_FORBIDDEN, field=field.key, type=record_type, source=rule.source), field)
    if rule and rule.usage is Usage.LEGACY and context.has_ended(rule.used_until):
        return Finding(Rule.TYPE_LEGACY, field=field.key, type=record_type, source=rule.source)
    return None


def suggest(value: str, subfield: SubfieldRule, context: Context, worst_allowed: Status = Status.LEGACY) -> str | None:
    """The one right value that a wrong one evidently stands for, if there is exactly one."""
    if len(value) > _LONGEST_REPAIRED:
        return None
    right = {
        candidate
        for candidate in SCHEMES[subfield.scheme].repairs(value, subfield)
        if candidate != value and worst(check_content(candidate, subfield, context)) <= worst_allowed
    }
    return right.pop() if len(right) == 1 else None

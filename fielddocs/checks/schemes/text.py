"""Text: free, or bound by what an editor gave the subfield, a pattern, a code table or codes by position."""

import re
from collections.abc import Iterator

from fielddocs.pica.notation import BLANKS

from .. import patterns
from ..context import Context
from ..results import Finding, Part
from ..rulebook import PositionRule, SubfieldRule
from ..rules import Rule
from . import codes
from .likeness import Likeness

_CONTROL_CHARACTER = re.compile(r"[\x00-\x1f]")
_PATTERN_RULES = {"error": Rule.VALUE_PATTERN, "warning": Rule.VALUE_PATTERN_DOUBT, "info": Rule.VALUE_PATTERN_NOTE}


def check(value: str, subfield: SubfieldRule, context: Context) -> list[Finding]:
    if control := _CONTROL_CHARACTER.search(value):
        return [Finding(Rule.VALUE_CONTROL_CHARACTER, character=f"U+{ord(control[0]):04X}")]
    findings = check_pattern(value, subfield)
    if findings and subfield.pattern_level == "error":
        return findings
    if subfield.codes:
        return findings + codes.check(value, subfield.codes, context)
    findings += check_length(value, subfield)
    for position in subfield.positions:
        findings += _check_position(value, position, context)
    return findings


def check_pattern(value: str, subfield: SubfieldRule) -> list[Finding]:
    if not subfield.pattern or patterns.matches(subfield.pattern, value):
        return []
    own = {"own_message": subfield.pattern_message, "own_message_en": subfield.pattern_message_en}
    return [Finding(_PATTERN_RULES[subfield.pattern_level], pattern=subfield.pattern, value=value, **own)]


def _check_position(value: str, position: PositionRule, context: Context) -> list[Finding]:
    if position.is_required and len(value) < position.end:
        return [Finding(Rule.POSITION_MISSING, position=position.span)]
    if position.pattern and position.of(value) and not patterns.matches(position.pattern, position.of(value)):
        return [Finding(Rule.VALUE_PATTERN, pattern=position.pattern, position=position.span)]
    if not (table := position.codes):
        return []
    return [found for code in position.codes_in(value) for found in codes.check(code, table, context, position)]


def check_length(value: str, subfield: SubfieldRule) -> list[Finding]:
    shortest, longest = subfield.min_length, subfield.max_length
    if (shortest and len(value) < shortest) or (longest and len(value) > longest):
        return [Finding(Rule.VALUE_LENGTH, length=len(value), usual=usual_length(shortest, longest))]
    return []


def usual_length(shortest: int | None, longest: int | None) -> str:
    if shortest and longest:
        return str(shortest) if shortest == longest else f"{shortest}–{longest}"
    return f"≥ {shortest}" if shortest else f"≤ {longest}" if longest else ""


def explain(value: str, subfield: SubfieldRule, context: Context) -> list[Part]:
    if subfield.codes:
        listed = subfield.codes.codes
        return codes.explain(listed[value], listed) if value in listed else []
    if subfield.positions:
        return [codes.explain_position(value, position) for position in subfield.positions if position.of(value)]
    if subfield.pattern and (parts := patterns.named_parts(subfield.pattern, value)):
        return [Part(name, piece, "label", label=name.replace("_", " ")) for name, piece in parts.items()]
    return [Part(f"${subfield.code}", value, "label", label=subfield.label or f"${subfield.code}")]


def repairs(value: str, subfield: SubfieldRule) -> Iterator[str]:
    if subfield.codes:
        yield from subfield.codes.spelt_like(value)
    elif subfield.pattern:
        value = value.strip(BLANKS)
        yield from (value, value.upper(), value.lower(), value.replace(" ", ""))


def likeness(value: str, subfield: SubfieldRule) -> Likeness:
    if subfield.codes:
        return Likeness.PLAUSIBLE if value in subfield.codes.codes else Likeness.NONE
    if subfield.pattern:
        return Likeness.PLAUSIBLE if patterns.matches(subfield.pattern, value) else Likeness.NONE
    if subfield.positions:
        return Likeness.PLAUSIBLE if _fills_positions(value, subfield) else Likeness.NONE
    return Likeness.FREE_TEXT


def _fills_positions(value: str, subfield: SubfieldRule) -> bool:
    pieces = [(row.of(value), row.codes) for row in subfield.positions if row.of(value)]
    fits = (subfield.min_length or 1) <= len(value) <= max(row.end for row in subfield.positions)
    return fits and all(table is None or piece in table.codes for piece, table in pieces)


def pattern(subfield: SubfieldRule) -> str | None:
    return patterns.to_ecmascript(subfield.pattern) if subfield.pattern and subfield.pattern_level == "error" else None

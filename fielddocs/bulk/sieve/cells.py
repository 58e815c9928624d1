"""Proves a list's cells right without taking them apart and explaining them."""

import re
from collections.abc import Callable

from fielddocs.checks.context import Context
from fielddocs.checks.fields import check_content
from fielddocs.checks.rulebook import FieldRule
from fielddocs.checks.rules import Status
from fielddocs.checks.summary import Reporting
from fielddocs.checks.values import LONGEST_VALUE
from fielddocs.pica.marks import UNMARKED

_SIGNS = "[0-9A-Za-z,-]"
_BARE = re.compile(f"[0-9]{_SIGNS}{{0,{LONGEST_VALUE - 1}}}")


def prover(field: FieldRule, context: Context, reporting: Reporting) -> Callable[[str], bool]:
    """For a field with a scheme, whose first subfield takes a value that has no mark, wrapper or space."""
    subfield = next(iter(field.subfields.values()), None)
    affixes = [affix for row in field.subfields.values() for affix in (*row.mark.affixes, row.mark.between)]
    if not subfield or subfield.scheme == "text" or subfield.legacy or field.counter:
        return lambda cell: False
    is_told_by_form = field.lenient and subfield.scheme in ("isbn", "issn", "ean") and not subfield.mark.affixes[0]
    if not (is_told_by_form or subfield.pica3_mark == UNMARKED) or any(re.fullmatch(f"{_SIGNS}+", a) for a in affixes):
        return lambda cell: False
    tag, code = field.members[0].tag or field.key, subfield.code
    rules = [
        rule.expression
        for rule in context.rulebook.rules_about(field)
        if rule.can_judge_alone((tag, (), 0), is_whole=False, is_sole=field.repeatable is False, has_type=False)
    ]

    def is_faultless(cell: str) -> bool:
        if not _BARE.fullmatch(cell):
            return False
        if any(
            found.rule.status > Status.LEGACY or reporting.wants(found.rule)
            for found in check_content(cell, subfield, context)
        ):
            return False
        return not rules or not any(rule.holds([(tag, ((code, cell),), 0)]) for rule in rules)

    return is_faultless

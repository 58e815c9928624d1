"""Proves a list's cells right without taking them apart and explaining them."""

import re

import numpy as np

from fielddocs.checks.context import Context
from fielddocs.checks.rulebook import FieldRule, SubfieldRule
from fielddocs.checks.summary import Reporting
from fielddocs.checks.values import LONGEST_VALUE
from fielddocs.pica.marks import UNMARKED

from .layout import Layout
from .matching import Matcher
from .values import Values

_SIGNS = "[0-9A-Za-z,-]"
_BARE = re.compile(f"[0-9]{_SIGNS}{{0,{LONGEST_VALUE - 1}}}")


class CellSieve:
    def __init__(self, field: FieldRule, context: Context, reporting: Reporting) -> None:
        self._field, self._subfield = field, _taker_of_bare_values(field)
        # A fault counts even if it is switched off: the value may then be read in another way.
        self._values = Values(context, Reporting("info" if reporting.level == "info" else "warning"))
        self._tag = field.members[0].tag or field.key
        self._rules = context.rulebook.rules_for_a_value(field, (self._tag, (), 0), is_whole=False, has_type=False)

    def faultless(self, cells: list[str]) -> list[bool]:
        if not self._subfield or not cells:
            return [False] * len(cells)
        bare = [cell if _BARE.fullmatch(cell) else "" for cell in cells]
        head = f"{self._tag} \x1f{self._subfield.code}"
        layout = Layout((head + f"\x1e\n{head}".join(bare) + "\x1e\n").encode(), b"\n")
        is_fine = layout.length > 0
        is_fine[self._values.doubtful(layout, is_fine * self._values.slot(self._field, self._subfield))] = False
        matcher = Matcher(layout, np.zeros(len(cells), np.intp), [self._tag])
        for rule in self._rules:
            is_fine &= ~matcher.records(rule.expression, is_fine)
        verdicts: list[bool] = is_fine.tolist()
        return verdicts


def _taker_of_bare_values(field: FieldRule) -> SubfieldRule | None:
    """The first subfield, if it has a scheme and is sure to get a value that has no mark, wrapper or space."""
    subfield = next(iter(field.subfields.values()), None)
    if not subfield or subfield.scheme == "text" or subfield.legacy or field.counter:
        return None
    affixes = [affix for row in field.subfields.values() for affix in (*row.mark.affixes, row.mark.between)]
    if any(re.fullmatch(f"{_SIGNS}+", affix) for affix in affixes):
        return None
    is_told_by_form = field.lenient and subfield.scheme in ("isbn", "issn", "ean") and not subfield.mark.affixes[0]
    return subfield if is_told_by_form or subfield.pica3_mark == UNMARKED else None

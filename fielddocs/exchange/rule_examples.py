"""Holds a rule across fields to the handbook and to its own examples."""

import io
import re
from collections.abc import Iterator

from django.utils.translation import gettext as _

from fielddocs.checks import pica3
from fielddocs.checks.expressions import BadExpression
from fielddocs.checks.expressions.nodes import leaves
from fielddocs.models import RecordRule
from fielddocs.models.record_rules import expression_fault
from fielddocs.pica.errors import Unreadable
from fielddocs.pica.reading import open_records
from fielddocs.pica.record import Record
from fielddocs.snapshot import Snapshot
from fielddocs.snapshot.outline import TABLES_ANCHOR, Outline
from fielddocs.wording import refusals


def rule_faults(rule: RecordRule, handbook: Snapshot) -> Iterator[tuple[str, str]]:
    """Each with the name of the model field that it is about."""
    version = handbook.version(rule.field)
    if rule.field and not version:
        yield "field", _("The handbook has no field “%(field)s”.") % {"field": rule.field}
    elif rule.anchor and not (version and rule.anchor in Outline(version, handbook).anchors):
        known = [chapter.kind for chapter in Outline(version, handbook).chapters] if version else []
        text = _("The field’s page has no paragraph “%(anchor)s”. Its sections are: %(known)s.")
        yield "anchor", text % {"anchor": rule.anchor, "known": ", ".join([TABLES_ANCHOR, *known])}
    try:
        expression = handbook.rulebook.parse(rule.expression, ignore_case=rule.ignore_case)
    except BadExpression as error:
        yield "expression", expression_fault(error)
        return
    wrong = {
        "matching_examples": (False, _("The example record in line %(line)s does not match, though it must.")),
        "passing_examples": (True, _("The example record in line %(line)s matches, though it must not.")),
    }
    for name, (outcome, text) in wrong.items():
        try:
            for record in example_records(getattr(rule, name), handbook):
                if record.damage:
                    yield name, _("Line %(line)s of the examples is no field.") % {"line": record.damage[0].line}
                elif expression.holds(record.fields) == outcome:
                    yield name, text % {"line": record.line}
        except Unreadable as error:
            yield name, refusals.describe(error)


def rule_doubts(rule: RecordRule, handbook: Snapshot) -> Iterator[str]:
    """What is probably a typo, in a rule without faults."""
    for name in dict.fromkeys(re.findall(r"\{(?!value\}|type\})\w+\}", f"{rule.message} {rule.message_en}")):
        yield _("%(name)s is no placeholder, and is shown as it stands.") % {"name": name}
    for leaf, _is_asserted in leaves(handbook.rulebook.parse(rule.expression)):
        field = handbook.rulebook.find(leaf.tags.pattern)
        for inner, _is_own in leaves(leaf.condition) if field and leaf.condition and not field.counter else ():
            if field and inner.codes and field.subfields.keys().isdisjoint(inner.codes):
                text = _("Field %(field)s has no subfield “%(code)s”.")
                yield text % {"field": field.key, "code": inner.codes}


def example_records(text: str, handbook: Snapshot) -> Iterator[Record]:
    for record in open_records(io.BytesIO(text.encode())).records(pica3.selection(handbook.rulebook)) if text else ():
        pica3.settle(record, handbook.context())
        yield record

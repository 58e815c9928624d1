"""A version's rules in words, for its page and for comparing it with another."""

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from fielddocs.checks import record_types
from fielddocs.checks.schemes.text import usual_length
from fielddocs.models import FieldVersion, RecordTypeRule, Subfield
from fielddocs.snapshot.stated import Stated

NOT_CHECKED = gettext_lazy("not checked")
NOT_STATED = gettext_lazy("not stated")


def yes_no(value: bool | None) -> str:
    return "–" if value is None else _("yes") if value else _("no")


def form_of(subfield: Subfield) -> str:
    """What is checked, beyond the subfield's being there."""
    length = usual_length(subfield.min_length, subfield.max_length)
    facts = [
        subfield.get_scheme_display() if subfield.scheme != "text" else "",
        length and _("%(length)s characters") % {"length": length},
        _("in a fixed form") if subfield.pattern else "",
        subfield.only_in and _("only in %(numbers)s") % {"numbers": _as_span(subfield.only_in.split())},
        subfield.separator and _("further values after “%(mark)s”") % {"mark": subfield.separator},
        _("has no value") if subfield.is_flag else "",
        _("from the code table") if subfield.code_table_id and subfield.scheme == "text" else "",
        _("required") if subfield.required else "",
        _("only in legacy data") if subfield.legacy else "",
    ]
    return ", ".join(filter(None, facts))


def _as_span(numbers: list[str]) -> str:
    """
    >>> _as_span(["51X0", "51X1", "51X2"]), _as_span(["51X0", "51X8"])
    ('51X0–51X2', '51X0, 51X8')
    """
    is_run = len({number[:3] for number in numbers}) == 1 and "".join(number[3] for number in numbers) in "0123456789"
    return f"{numbers[0]}–{numbers[-1]}" if is_run and len(numbers) > 2 else ", ".join(numbers)


def type_rules(version: FieldVersion) -> list[tuple[str, RecordTypeRule]]:
    """Each rule with the name of its record types, in the order in which they are tried."""
    rules = sorted(Stated(version).type_rules, key=lambda rule: record_types.precedence(rule.pattern))
    names = {"*": _("all others") if len(rules) > 1 else _("all"), "[a-z]": _("information records")}
    return [(names.get(rule.pattern, ""), rule) for rule in rules]


def all_facts(version: FieldVersion) -> dict[str, str]:
    """Empty where the version says nothing."""
    stated = Stated(version)
    facts = {
        _("Label"): "" if stated.is_partial else version.label,
        _("Repeatability"): _repeatability(stated.repeatable),
        _("Required in every record"): "" if stated.is_partial else yes_no(stated.required),
        _("Limited to record types"): version.scope,
        "MARC 21": stated.marc21,
        _("Index keys"): ", ".join(f"{key.key} {key.subfield}".strip() for key in stated.index_keys),
    }
    for row in stated.subfields:
        aspects = {
            _("Label"): row.label,
            _("PICA3 mark"): row.pica3_mark,
            _("Repeatability"): _repeatability(row.repeatable),
            _("Form"): form_of(row),
            _("Pattern"): row.pattern,
            "MARC 21": row.marc21,
        }
        facts |= {f"${row.code}: {aspect}": fact for aspect, fact in aspects.items()}
    for name, rule in type_rules(version):
        facts[_("Record type %(type)s") % {"type": f"({name})" if name else rule.pattern}] = rule.get_usage_display()
    return facts


def _repeatability(value: bool | None) -> str:
    return "" if value is None else _("repeatable") if value else _("not repeatable")

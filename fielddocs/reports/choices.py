"""What the command line and the API are told about the records, fields and rules that are wanted."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from django.utils.translation import gettext as _

from fielddocs.checks.expressions import BadExpression, Expression
from fielddocs.checks.rulebook import Rulebook
from fielddocs.checks.rules import RULES_BY_ID
from fielddocs.checks.summary import Reporting
from fielddocs.models.record_rules import expression_fault
from fielddocs.pica.record import OCCURRENCE, TAG

_STORED_TAG = f"{TAG}(?:/{OCCURRENCE})?"


class BadChoice(ValueError):
    def __init__(self, name: str, detail: str) -> None:
        super().__init__(detail)
        self.name = name


def reporting(rulebook: Rulebook, given: Mapping[str, Any]) -> Reporting:
    ignored = frozenset(_items(given.get("ignore", ())))
    if unknown := sorted(ignored - rulebook.rules_by_id.keys() - RULES_BY_ID.keys()):
        raise BadChoice("ignore", _("There is no rule “%(rule)s”.") % {"rule": unknown[0][:100]})
    only, others = (_field_keys(rulebook, name, given.get(name, ())) for name in ("only_field", "ignore_field"))
    return Reporting(given["level"], ignored, given["any_catalogue"], where(rulebook, given.get("where")), only, others)


def where(rulebook: Rulebook, text: str | None) -> Expression | None:
    try:
        return None if text is None else rulebook.parse(text)
    except BadExpression as error:
        raise BadChoice("where", expression_fault(error)) from None


def _field_keys(rulebook: Rulebook, option: str, names: Iterable[str]) -> frozenset[str]:
    """A tag that several fields share by their counters stands for them all."""
    keys = set()
    for name in _items(names):
        if not (field := rulebook.find(name)) and option == "ignore_field" and re.fullmatch(_STORED_TAG, name):
            keys.add(name)  # the report names it as undescribed
            continue
        if not field:
            raise BadChoice(option, _("The handbook has no field “%(field)s”.") % {"field": name[:50]})
        keys |= {field.key, *(other.key for other in rulebook.fields if other.tag == name.upper())}
    return frozenset(keys)


def _items(lists: Iterable[str]) -> list[str]:
    return ",".join(lists).replace(",", " ").split()

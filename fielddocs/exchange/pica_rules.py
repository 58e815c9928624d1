"""Reads a rule file of pica-rs: TOML with a `scope` and a table for each rule."""

import tomllib
from typing import Any

from django.utils.translation import gettext as _

from fielddocs.checks.rules import LEVELS
from fielddocs.models import RecordRule

from .documents import Document, fill
from .errors import ExchangeError
from .importing import Item

_KNOWN_KEYS = {"check", "filter", "level", "description", "link", "invert-match", "case-ignore", "strsim-threshold"}


def read(name: str, text: str) -> tuple[list[Item], list[str]]:
    """The rules, and remarks on what was left out."""
    try:
        document = tomllib.loads(text)
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        place = str(error).rpartition("(at ")[2].rstrip(")").replace("line", _("Line")).replace("column", _("Column"))
        raise ExchangeError(_("This is not valid TOML (%(place)s).") % {"place": place}) from None
    rules, scope = document.get("rule"), document.get("scope", "")
    if not isinstance(rules, dict) or not isinstance(scope, str):
        raise ExchangeError(_("This is no rule file of pica-rs: it has no table [rule.ID]."))
    items, remarks = [], [_left_out(key) for key in document.keys() - {"rule", "scope"}]
    for slug, rule in rules.items():
        try:
            items.append(Item(RecordRule, _document(slug, rule, scope), name))
            items[-1].remarks += map(_left_out, sorted(rule.keys() - _KNOWN_KEYS))
        except ExchangeError as error:
            remarks.append(_("The rule %(rule)s was left out: %(cause)s") % {"rule": slug, "cause": error})
    if not items:
        raise ExchangeError(" ".join([_("None of the rules can be taken over."), *remarks]))
    return items, remarks


def _left_out(key: str) -> str:
    return _("The key “%(key)s” is not supported and was left out (%(count)s×).") % {"key": key, "count": 1}


def _document(slug: str, rule: Any, scope: str) -> Document:
    if not isinstance(rule, dict) or rule.get("check") != "filter":
        kind = rule.get("check", "?") if isinstance(rule, dict) else "?"
        raise ExchangeError(_("Only the check “filter” is supported, not “%(kind)s”.") % {"kind": kind})
    for key, kind in (("filter", str), ("invert-match", bool), ("case-ignore", bool)):
        if not isinstance(rule.get(key, False), kind):
            raise ExchangeError(_("“%(key)s” is missing or of the wrong kind.") % {"key": key})
    if rule.get("level", "error") not in LEVELS:
        raise ExchangeError(_("“%(key)s” is missing or of the wrong kind.") % {"key": "level"})
    document = {
        "slug": slug,
        "expression": rule["filter"],
        "ignore_case": rule.get("case-ignore", False),
        "level": rule.get("level", "error"),
        "message": " ".join(str(rule.get("description", "")).split())[:1000] or slug,
        "link": str(rule.get("link", "")),
    }
    fill(RecordRule(), document)  # by itself first, so that a fault's position is the file's
    if rule.get("invert-match"):
        document["expression"] = f"!({document['expression'].strip()})"
    if scope.strip():
        fill(RecordRule(), document | {"expression": scope})
        document["expression"] = f"({scope.strip()}) && ({document['expression'].strip()})"
    fill(RecordRule(), document)
    return document

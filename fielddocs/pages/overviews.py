"""Pages across all fields: concordances, record types, rules and the glossary."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from fielddocs import snapshot
from fielddocs.caching import per_edition
from fielddocs.checks.record_types import is_authority
from fielddocs.checks.rulebook import FieldRule, Usage
from fielddocs.checks.rules import Rule
from fielddocs.pica.record import TYPE_TAG
from fielddocs.wording import words
from fielddocs.wording.glossary import GLOSSARY
from fielddocs.wording.results import ResultWriter

from .blocks import blocks
from .forms import RecordTypeForm
from .record_rules import shown_rules

COMMON_TYPES = ("Aa", "Aac", "Af", "AF", "Ac", "AE", "Ab", "Abvz", "Advz", "Oa", "Oaf", "Olfo", "Obvz", "Odvz", "adaz")
_UNCHECKED, _UNSTATED = "unchecked", "unstated"
# The short lists first: in a full handbook hundreds of fields are merely allowed.
_GROUPS = (*map(str, (Usage.REQUIRED, Usage.FORBIDDEN, Usage.LEGACY, Usage.ALLOWED)), _UNCHECKED, _UNSTATED)
_SORT_KEYS = {
    "tag": lambda version: (not version.field.tag, version.field.tag),
    "marc": lambda version: (not version.marc_mappings, version.marc_mappings),
}


@per_edition
def concordance(request: HttpRequest) -> HttpResponse:
    versions = snapshot.of_request(request).current_versions
    order = request.GET["sort"] if request.GET.get("sort") in _SORT_KEYS else "pica3"
    keys = [(key, version) for version in versions for key in version.index_keys.all()]
    context = {
        "blocks": blocks(versions) if order == "pica3" else [{"versions": sorted(versions, key=_SORT_KEYS[order])}],
        "order": order,
        "index_keys": sorted(keys, key=lambda pair: pair[0].key),
    }
    return render(request, "fielddocs/concordance.html", context)


@per_edition
def record_types(request: HttpRequest) -> HttpResponse:
    handbook, form = snapshot.of_request(request), RecordTypeForm(request.GET or None)
    fields = [(version, handbook.rule_of(version)) for version in handbook.current_versions]
    asked = form.cleaned_data["type"] if form.is_valid() else ""
    groups = [
        (usage, found, blocks(found))
        for usage in (_GROUPS if asked and not is_authority(asked) else ())
        if (found := [version for version, rule in fields if _usage(rule, asked) == usage])
    ]
    context = {
        "form": form,
        "asked": asked,
        "groups": groups,
        "types": COMMON_TYPES,
        "explained": ResultWriter(handbook).record_type(asked) if asked else None,
        "type_field": handbook.version(TYPE_TAG),
        "matrix": [
            (version, [_usage(rule, record_type) for record_type in COMMON_TYPES])
            for version, rule in fields
            if _has_rules(rule)
        ],
    }
    return render(request, "fielddocs/record_types.html", context)


def _usage(rule: FieldRule, record_type: str) -> str:
    if not rule.covers(record_type):
        return _UNCHECKED
    return rule.usage(record_type).value if _has_rules(rule) else _UNSTATED


def _has_rules(rule: FieldRule) -> bool:
    """A short description that names no record types does not say that all are allowed."""
    return bool(rule.type_rules or rule.required or rule.scope or not rule.lenient)


@per_edition
def rules(request: HttpRequest) -> HttpResponse:
    handbook = snapshot.of_request(request)
    built_in = [
        (rule, words().title(rule)) for rule in handbook.rulebook.rules_by_id.values() if isinstance(rule, Rule)
    ]
    context = {"rules": built_in, "record_rules": shown_rules(handbook, handbook.rulebook.record_rules)}
    return render(request, "fielddocs/rules.html", context)


@per_edition
def glossary(request: HttpRequest) -> HttpResponse:
    return render(request, "fielddocs/glossary.html", {"glossary": GLOSSARY})

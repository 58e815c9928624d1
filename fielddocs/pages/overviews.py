"""Pages across all fields: concordances, record types, rules and the glossary."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from fielddocs import snapshot
from fielddocs.caching import per_edition
from fielddocs.checks.record_types import is_authority
from fielddocs.checks.rulebook import FieldRule, Usage
from fielddocs.checks.rules import Rule
from fielddocs.wording import words
from fielddocs.wording.glossary import GLOSSARY

from .forms import RecordTypeForm

COMMON_TYPES = ("Aa", "Aac", "Af", "AF", "Ac", "AE", "Ab", "Abvz", "Advz", "Oa", "Oaf", "Olfo", "Obvz", "Odvz", "adaz")
_UNCHECKED = "unchecked"
# The short lists first: in a full handbook hundreds of fields are merely allowed.
_GROUPS = (*map(str, (Usage.REQUIRED, Usage.FORBIDDEN, Usage.LEGACY, Usage.ALLOWED)), _UNCHECKED)
_SORT_KEYS = {
    "pica3": lambda version: (not version.field.pica3, version.field.pica3),
    "tag": lambda version: (not version.field.tag, version.field.tag),
    "marc": lambda version: (not version.marc_mappings, version.marc_mappings),
}


@per_edition
def concordance(request: HttpRequest) -> HttpResponse:
    versions = snapshot.of_request(request).current_versions
    order = request.GET["sort"] if request.GET.get("sort") in _SORT_KEYS else "pica3"
    keys = [(key, version) for version in versions for key in version.index_keys.all()]
    context = {
        "versions": sorted(versions, key=_SORT_KEYS[order]),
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
        (usage, [version for version, rule in fields if _usage(rule, asked) == usage])
        for usage in (_GROUPS if asked and not is_authority(asked) else ())
    ]
    context = {
        "form": form,
        "asked": asked,
        "groups": groups,
        "types": COMMON_TYPES,
        "matrix": [(version, [_usage(rule, record_type) for record_type in COMMON_TYPES]) for version, rule in fields],
    }
    return render(request, "fielddocs/record_types.html", context)


def _usage(rule: FieldRule, record_type: str) -> str:
    return rule.usage(record_type).value if rule.covers(record_type) else _UNCHECKED


@per_edition
def rules(request: HttpRequest) -> HttpResponse:
    return render(request, "fielddocs/rules.html", {"rules": [(rule, words().titles[rule.id]) for rule in Rule]})


@per_edition
def glossary(request: HttpRequest) -> HttpResponse:
    return render(request, "fielddocs/glossary.html", {"glossary": GLOSSARY})

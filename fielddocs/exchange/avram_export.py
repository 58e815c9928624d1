"""The current definitions as an Avram schema, for other PICA tools.

Avram cannot express check digits or record types. Where it says less than we do, the schema errs
on the side of accepting: another tool must not refuse what Feldbuch accepts.
"""

from collections.abc import Callable

from fielddocs import prose
from fielddocs.checks.rulebook import FieldRule, SubfieldRule
from fielddocs.checks.schemes import SCHEMES
from fielddocs.models import FieldVersion, Section
from fielddocs.pica.notation import UNMARKED
from fielddocs.snapshot import Snapshot

from .documents import Document


def schema(handbook: Snapshot, absolute: Callable[[str], str]) -> Document:
    return {
        "$schema": "https://format.gbv.de/schema/avram/schema.json",
        "family": "pica",
        "title": "Feldbuch",
        "language": "de",
        "fields": {
            version.field.tag: _field(version, handbook.rule_of(version), absolute)
            for version in handbook.current_versions
            if version.field.tag
        },
    }


def _field(version: FieldVersion, rule: FieldRule, absolute: Callable[[str], str]) -> Document:
    tag, _, occurrence = rule.tag.partition("/")
    description = next((s.text for s in version.sections.all() if s.kind == Section.Kind.DESCRIPTION), "")
    optional = {
        "occurrence": occurrence if len(occurrence) in (2, 5) else "",
        "pica3": rule.pica3,
        "description": prose.to_plain(description).partition("\n")[0],
        "modified": rule.date.isoformat() if rule.date else "",
        "examples": [example.value for example in version.examples.all()],
        # In Avram the list of subfields is closed.
        "_subfields" if rule.has_more_subfields else "subfields": {
            code: _subfield(subfield) for code, subfield in rule.subfields.items()
        },
        "_record_types": {type_rule.pattern: type_rule.usage.value for type_rule in rule.type_rules},
        "_scope": list(rule.scope),
    }
    return {
        "tag": tag,
        "label": rule.label,
        "url": absolute(version.get_absolute_url()),
        "repeatable": rule.repeatable is not False,
        "required": rule.required and not rule.scope and not rule.type_rules,
    } | {key: value for key, value in optional.items() if value}


def _subfield(subfield: SubfieldRule) -> Document:
    entry: Document = {
        "code": subfield.code,
        "label": subfield.label,
        "repeatable": subfield.repeatable is not False or subfield.repetition_disputed,
        "required": subfield.required,
    }
    if subfield.pica3_mark:
        entry["pica3"] = "" if subfield.pica3_mark == UNMARKED else subfield.pica3_mark.replace("_", " ")
    if subfield.legacy:
        entry["deprecated"] = True
    if pattern := SCHEMES[subfield.scheme].pattern(subfield):
        entry["pattern"] = pattern
    if subfield.codes:
        # In Avram a code list is closed. Other schemes accept more than their table lists.
        entry["codes" if subfield.scheme == "text" else "_codes"] = {
            code.code: {"label": "; ".join(code.meanings)} | ({"deprecated": True} if code.legacy else {})
            for code in subfield.codes.codes.values()
        }
    return entry

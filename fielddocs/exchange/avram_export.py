"""The current definitions as an Avram schema, for other PICA tools.

Avram cannot express check digits or record types. Where it says less than we do, the schema errs
on the side of accepting: another tool must not refuse what Feldbuch accepts.
"""

import re
import unicodedata
from collections.abc import Callable, Mapping

from fielddocs import prose
from fielddocs.checks.families import Member
from fielddocs.checks.rulebook import FieldRule, SubfieldRule
from fielddocs.checks.schemes import SCHEMES
from fielddocs.models import FieldVersion, Section
from fielddocs.pica.notation import UNMARKED
from fielddocs.pica.record import COUNTER_CODE, generic_tag
from fielddocs.snapshot import Snapshot

from .documents import Document

# We compose a value before we match it, and other tools do not.
_BEYOND_ASCII = re.compile(r"[^\0-\x7f]|\.|\[\^|\\[pPSWDx]")
_DECOMPOSED = r"|[\p{M}\u1100-\u11ff]"


def schema(handbook: Snapshot, absolute: Callable[[str], str]) -> Document:
    fields: dict[str, Document] = {}
    judges = handbook.rulebook.by_name()
    for version in handbook.current_versions:
        rule = handbook.rule_of(version)
        definition = _field(version, rule, absolute)
        for number, tag, counter in _schedule(rule, judges) if rule.tag else ():
            tag = generic_tag(tag)
            occurrence = tag[5:] if len(tag[5:]) in (2, 5) else ""
            names = {"tag": tag[:4], "occurrence": occurrence, "counter": counter, "pica3": number}
            entry = {key: value for key, value in names.items() if value} | definition
            if "-" in tag:  # Avram would take two of its occurrences for a repetition
                entry["repeatable"] = True
            fields.setdefault(f"{tag}/${COUNTER_CODE}{counter}" if counter else tag, entry)
    return {
        "$schema": "https://format.gbv.de/schema/avram/schema.json",
        "family": "pica",
        "title": "Feldbuch",
        "language": "de",
        "fields": fields,
    }


def _schedule(rule: FieldRule, judges: Mapping[str, FieldRule]) -> list[Member]:
    """A range stays one entry, unless a part of it is described apart: Avram's entries must not overlap."""
    size = len(rule.members) - len(rule.further_members.split())
    own = [member for member in rule.members if judges.get(member.name) is rule]
    if own[:size] != list(rule.members[:size]):
        return own
    return [Member(rule.pica3, rule.tag, rule.counter), *own[size:]]


def _field(version: FieldVersion, rule: FieldRule, absolute: Callable[[str], str]) -> Document:
    description = next((s.text for s in version.sections.all() if s.kind == Section.Kind.DESCRIPTION), "")
    subfields = {code: _subfield(subfield) for code, subfield in rule.subfields.items()}
    if rule.counter:
        subfields.setdefault(COUNTER_CODE, {"code": COUNTER_CODE, "repeatable": True, "required": False})
    # In Avram the list of subfields is closed. The expansion of a link may hold any.
    has_link = any(row.mark.is_link for row in rule.subfields.values())
    is_open = rule.has_more_subfields or rule.lenient or has_link or rule.scope or not rule.subfields
    # A record has any number of libraries and copies, each with its own fields.
    is_strict = rule.tag.startswith("0") and not rule.lenient and not rule.scope
    optional = {
        "description": prose.to_plain(description).partition("\n")[0] if description else "",
        "modified": rule.date.isoformat() if rule.date else "",
        "examples": [example.value for example in version.examples.all()],
        "_subfields" if is_open else "subfields": subfields,
        "_record_types": {type_rule.pattern: type_rule.usage.value for type_rule in rule.type_rules},
        "_scope": list(rule.scope),
    }
    return {
        "label": rule.label,
        "url": absolute(version.get_absolute_url()),
        "repeatable": rule.repeatable is not False or rule.system_written or not is_strict,
        "required": is_strict and rule.required and not (rule.scope or rule.type_rules or len(rule.members) > 1),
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
    if subfield.legacy:  # `deprecated` would make it an error
        entry["_deprecated"] = True
    if pattern := SCHEMES[subfield.scheme].pattern(subfield):
        if subfield.scheme == "text" and _BEYOND_ASCII.search(subfield.pattern):
            pattern += _DECOMPOSED
        entry["pattern"] = f"^$|{pattern}" if subfield.is_flag else pattern
    if subfield.codes:
        # In Avram a code list is closed. Other schemes accept more than their table lists.
        is_closed = subfield.scheme == "text" and subfield.codes.unlisted == "error" and not subfield.is_flag
        entry["codes" if is_closed else "_codes"] = {
            spelling: {"label": "; ".join(code.meanings)} | ({"description": "Altdaten"} if code.legacy else {})
            for code in subfield.codes.codes.values()
            for spelling in (code.code, unicodedata.normalize("NFD", code.code))
        }
    return entry

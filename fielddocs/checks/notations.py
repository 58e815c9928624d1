"""Writes a checked field in PICA3, PICA+ and MARC 21."""

import re
from functools import lru_cache

from fielddocs.pica.notation import join_plain
from fielddocs.pica.record import COUNTER_CODE, Subfields

from .families import Member
from .rulebook import FieldRule
from .schemes import is_exported

# The first subfield takes the value; any that follow with a value are constants: 015 ## $a $2dnb
_MARC_MAPPING = re.compile(r"([0-9]{3}) *([0-9a-z#_]{2})? *(?:/ *)?\$([0-9a-z])(.*)")


def notations(field: FieldRule, subfields: Subfields, member: Member | None = None) -> dict[str, str | None]:
    member = member or field.members[0]
    syntax, is_understood = field.syntax_for(member.number), all(code for code, _ in subfields)
    if member.counter and all(code != COUNTER_CODE for code, _ in subfields):
        subfields = (*subfields, (COUNTER_CODE, member.counter))
    has_pica3, has_pica_plus = member.number and syntax.is_known, member.tag and field.subfields
    return {
        "pica3": f"{member.number} {syntax.join(field.own_subfields(subfields))}"
        if has_pica3 and is_understood
        else None,
        "pica_plus": f"{member.tag} {join_plain(subfields)}" if has_pica_plus and is_understood else None,
        "marc21": _marc21(field, subfields),
    }


def _marc21(field: FieldRule, subfields: Subfields) -> str | None:
    if field.marc21.startswith("00") and len(subfields) == 1 and not field.lenient:
        return f"{field.marc21[:3]} {subfields[0][1]}"
    contents: dict[str, str] = {}
    constants: dict[str, str] = {}
    for code, value in subfields:
        subfield = field.subfields.get(code)
        if subfield and (mapping := _read_mapping(subfield.marc21)) and is_exported(value, subfield):
            head, marc_code, constant = mapping
            contents[head] = f"{contents.get(head, '')}${marc_code}{value.replace('$', '{dollar}')}"
            constants[head] = constant
    return "\n".join([f"{head} {content}{constants[head]}" for head, content in contents.items()]) or None


@lru_cache(maxsize=4096)
def _read_mapping(mapping: str) -> tuple[str, str, str] | None:
    if not (match := _MARC_MAPPING.fullmatch(mapping)):
        return None
    constants = "".join(f"${code}{text}" for code, text in re.findall(r"\$([0-9a-z]) ?([^$\s]+)", match[4]))
    return f"{match[1]} {match[2] or '##'}", match[3], constants

"""Writes a checked field in PICA3, PICA+ and MARC 21."""

import re
from functools import lru_cache

from fielddocs.pica.notation import join_plain
from fielddocs.pica.record import Subfields

from .rulebook import FieldRule

# The first subfield takes the value; any that follow with a value are constants: 015 ## $a $2dnb
_MARC_MAPPING = re.compile(r"([0-9]{3}) *([0-9a-z#_]{2})? *(?:/ *)?\$([0-9a-z])(.*)")


def notations(field: FieldRule, subfields: Subfields) -> dict[str, str | None]:
    has_pica3 = field.pica3 and field.syntax.is_known
    return {
        "pica3": f"{field.pica3[:4]} {field.syntax.join(subfields)}" if has_pica3 else None,
        "pica_plus": f"{field.tag.partition('-')[0]} {join_plain(subfields)}"
        if field.tag and field.subfields
        else None,
        "marc21": _marc21(field, subfields),
    }


def _marc21(field: FieldRule, subfields: Subfields) -> str | None:
    if field.marc21.startswith("00") and len(subfields) == 1:
        return f"{field.marc21[:3]} {subfields[0][1]}"
    contents: dict[str, str] = {}
    constants: dict[str, str] = {}
    for code, value in subfields:
        if code in field.subfields and (mapping := _read_mapping(field.subfields[code].marc21)):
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

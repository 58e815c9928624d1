"""Frees a typed or pasted value of what came along with it."""

import re
import unicodedata
from typing import NamedTuple

from fielddocs.pica.notation import BLANKS, split_subfields
from fielddocs.pica.record import OCCURRENCE, SUBFIELD_CODE, TAG, Subfields

from .rulebook import FieldRule, Rulebook
from .schemes import idn

_LINE = re.compile(
    rf"(?:(?P<tag>{TAG}(?:/{OCCURRENCE})?)[{BLANKS}]*(?=[$ƒ\x1f])|(?P<pica3>[0-9]{{4}})[{BLANKS}]+)(?P<content>.+)",
    re.DOTALL | re.IGNORECASE,
)
_MARKED = re.compile(rf"[$ƒ\x1f]{SUBFIELD_CODE}")


class Typed(NamedTuple):
    subfields: Subfields
    whole: bool  # all of the field was given, not just one subfield's value


def tidy(text: str) -> str:
    return unicodedata.normalize("NFC", text.strip(BLANKS))


def pasted_line(text: str, rulebook: Rulebook) -> tuple[FieldRule, str] | None:
    """The field and content of a line such as `2105 11,A10` or `006U $011,A10`."""
    match = _LINE.fullmatch(text)
    field = rulebook.find(match["tag"] or match["pica3"]) if match else None
    return (field, match["content"]) if match and field else None


def read_typed(text: str, field: FieldRule, code: str | None, rulebook: Rulebook) -> Typed:
    """Split tidy text into subfields. `code` names the subfield that a bare value belongs to."""
    line = pasted_line(text, rulebook)
    is_line = line is not None and line[0].key == field.key
    if line and is_line:
        text = line[1]
    if _MARKED.match(text) and (text[1] in field.subfields or (is_line and not text[1].isdigit())):
        subfields, whole = split_subfields(text.removesuffix("\x1e"), text[0]), is_line
    elif field.syntax.is_known and (is_line or not code):
        subfields, whole = field.syntax.split(text), is_line
    else:
        subfields, whole = (("", text),), False
    if not subfields[0][0]:
        subfields = ((code or next(iter(field.subfields), ""), subfields[0][1]), *subfields[1:])
    return Typed(tuple([(found, _unwrap(value, field, found)) for found, value in subfields]), whole)


def _unwrap(value: str, field: FieldRule, code: str) -> str:
    value = value.strip(BLANKS)
    subfield = field.subfields.get(code)
    return idn.unwrap(value) if subfield and subfield.scheme == "idn" else value

"""Frees a typed or pasted value of what came along with it."""

import re
import unicodedata
from datetime import date
from typing import NamedTuple

from fielddocs.pica.notation import BLANKS, split_subfields
from fielddocs.pica.record import OCCURRENCE, SUBFIELD_CODE, TAG, TWIN_CODES, Subfields

from .context import Context
from .families import Member
from .pica3 import Content, read_content
from .rulebook import FieldRule, Rulebook
from .rules import Rule
from .schemes import idn, unwrap

_LINE = re.compile(
    rf"(?:(?P<tag>{TAG}(?:/{OCCURRENCE})?)[{BLANKS}]*(?=[$ƒ\x1f])|(?P<pica3>[0-9]{{4}}|E0[0-9]{{2}})[{BLANKS}]+)(?P<content>.+)",
    re.DOTALL | re.IGNORECASE,
)
_MARKED = re.compile(rf"[$ƒ\x1f]{SUBFIELD_CODE}")


class Typed(NamedTuple):
    subfields: Subfields
    whole: bool  # all of the field was given, not just one subfield's value


class Entry(NamedTuple):
    content: Content
    whole: bool
    member: Member  # which of a family's fields it is


def tidy(text: str) -> str:
    return unicodedata.normalize("NFC", text.strip(BLANKS))


def pasted_line(text: str, rulebook: Rulebook) -> tuple[FieldRule, str] | None:
    """The field and content of a line such as `2105 11,A10` or `006U $011,A10`."""
    match = _LINE.fullmatch(text)
    field = _field_of(match, rulebook) if match else None
    return (field, match["content"]) if match and field else None


def _field_of(line: re.Match[str], rulebook: Rulebook) -> FieldRule | None:
    """Copy fields that share a tag are told apart by their counter."""
    if line["pica3"]:
        return rulebook.find(line["pica3"])
    content = line["content"].removesuffix("\x1e")
    counted = rulebook.name_of(line["tag"].upper(), split_subfields(content, content[:1] or "$"))
    return rulebook.find(counted) or rulebook.find(line["tag"])


def read_typed(text: str, field: FieldRule, code: str | None, rulebook: Rulebook) -> Typed:
    """Split tidy text into subfields. `code` names the subfield that a bare value belongs to."""
    entry = read_entry(text, field, code, Context(rulebook, date.today()))
    return Typed(entry.content.subfields, entry.whole)


def read_entry(text: str, field: FieldRule, code: str | None, context: Context, name: str = "") -> Entry:
    """`name` is the number or tag by which the field was asked for."""
    line = _LINE.fullmatch(text)
    own = _field_of(line, context.rulebook) if line else None
    if line and own and own.key == field.key:
        text, name = line["content"], line["tag"] or line["pica3"]
    else:
        line = None
    if _is_pica_plus(text, field, line):
        subfields = split_subfields(text.removesuffix("\x1e"), text[0])
        content = _tidied(Content(subfields, []), field, code, is_line=bool(line))
        return Entry(content, bool(line), field.member_of(name, subfields))
    if not field.syntax.is_known or (code and not line):
        content = Content((("", text),), [])
    elif not field.lenient:
        content = Content(field.syntax.split(text), [])
    else:
        content = read_content(field, name, text, context)
        if not line:  # a lone value needs no mark
            content = _as_lone_value(content, field, text)
    content = _tidied(content, field, code, is_line=bool(line))
    return Entry(content, bool(line) and field.syntax.is_known, field.member(name))


def _is_pica_plus(text: str, field: FieldRule, line: re.Match[str] | None) -> bool:
    if not _MARKED.match(text):
        return False
    subfield = field.subfields.get(text[1])
    if field.lenient and text[0] == "$":  # its PICA3 may start with a dollar too
        return bool(line["tag"] if line else subfield and not subfield.pica3_mark.startswith("$"))
    return bool(subfield or (line and not text[1].isdigit()))


def _as_lone_value(content: Content, field: FieldRule, text: str) -> Content:
    link = next((row for row in field.subfields.values() if row.mark.is_link), None)
    if link and idn.is_valid(idn.unwrap(text).upper()):
        return Content(((link.code, text),), [])
    if len(content.subfields) > 1 + bool(field.counter):
        return content
    return Content(content.subfields, [found for found in content.findings if found.rule is not Rule.MARK_MISSING])


def _tidied(content: Content, field: FieldRule, code: str | None, *, is_line: bool) -> Content:
    (first, value), *rest = content.subfields
    if not first and not content.findings:
        first = code or _main_code(field)
    if is_line and field.lenient:  # judged as it would be in a record, where `ISBN` before the number is a fault
        return Content(((first, value), *rest), content.findings)
    subfields = [(found, _unwrap(value, field, found)) for found, value in [(first, value), *rest]]
    return Content(tuple(subfields), content.findings)


def _main_code(field: FieldRule) -> str:
    """$T and $U stand first, but only accompany a value."""
    codes = [code for code in field.subfields if not (field.lenient and code in TWIN_CODES)]
    return next(iter(codes), "")


def _unwrap(value: str, field: FieldRule, code: str) -> str:
    subfield = field.subfields.get(code)
    if subfield and field.lenient and subfield.is_prose:
        return value  # the space in ` : EUR 5.00` belongs to it
    return unwrap(value.strip(BLANKS), subfield) if subfield else value.strip(BLANKS)

"""Takes typed PICA3 content apart, and says where its marks leave a doubt."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from fielddocs.pica.marks import UNMARKED
from fielddocs.pica.notation import Pica3Syntax
from fielddocs.pica.record import COUNTER_CODE, TWIN_CODES, Record, Subfields
from fielddocs.pica.selection import Selection

from .context import Context
from .fields import check_subfields
from .results import Finding, worst
from .rulebook import FieldRule, Rulebook, SubfieldRule
from .rules import Rule, Status
from .schemes import SCHEMES, Likeness, idn, unwrap

_STANDARD_NUMBERS = ("isbn", "issn", "ismn", "ean")
_NUMBER_LIKE = re.compile(r"[0-9Mm](?:-?[0-9OoIlXx]){5,}(?:-[0-9A-Za-z]?)?|[0-9]+(?:-[0-9]+){2,}-?\w?")
_HALF_MARKED_LINK = re.compile(r"!([0-9]{8,9}[0-9Xx])(?![0-9])|([0-9]{8,9}[0-9Xx])(?:!|\s*$)")


class Content(NamedTuple):
    subfields: Subfields  # a piece for which no subfield can be named has an empty code
    findings: list[Finding]  # about the marks

    @property
    def judged(self) -> Subfields:
        """Without the pieces that a finding about the marks has dealt with."""
        unknown = {finding.params["code"] for finding in self.findings if finding.rule is Rule.MARK_UNKNOWN}
        return tuple((code, value) for code, value in self.subfields if code and code not in unknown)


class _Numbers(Mapping[str, tuple[str, Pica3Syntax]]):
    """Each PICA3 number's tag and marks. Preparing all the marks would take longer than checking a record."""

    def __init__(self, rulebook: Rulebook) -> None:
        self._rules = {name: rule for name, rule in rulebook.by_name().items() if name.isdigit()}

    def __getitem__(self, number: str) -> tuple[str, Pica3Syntax]:
        return self._rules[number].tag_for(number), self._rules[number].syntax_for(number)

    def __iter__(self) -> Iterator[str]:
        return iter(self._rules)

    def __len__(self) -> int:
        return len(self._rules)


def selection(rulebook: Rulebook, *, composed: bool = True) -> Selection:
    """What readers need in order to read all fields, typed ones too."""
    return Selection(None, _Numbers(rulebook), composed)


def settle(record: Record, context: Context) -> dict[int, Content]:
    """Give the record's typed fields their final subfields. Returns them by position, with the doubts."""
    settled = {}
    for position, (number, text) in record.typed.items():
        if (rule := context.rulebook.find(number)) and rule.lenient and rule.subfields:
            settled[position] = content = read_content(rule, number, text, context)
            tag, _, offset = record.fields[position]
            record.fields[position] = tag, content.subfields, offset
    return settled


def read_content(field: FieldRule, number: str, text: str, context: Context) -> Content:
    """By today's marks, or by an old version's if only those make sense of it."""
    member = field.member(number)
    content = _read(field, member.number, text)
    older = context.rulebook.history_of(field)[1:]
    if older and not _is_sound(field, content, context):
        for version in older:
            if _is_sound(field, former := _read(version, member.number, text), context):
                content = Content(former.subfields, [Finding(Rule.MARKS_LEGACY, today=_today(field, number, former))])
                break
    if number in field.former_numbers and number != member.number:
        content.findings.append(Finding(Rule.NUMBER_LEGACY, number=number, today=member.number))
    return content


def _today(field: FieldRule, number: str, content: Content) -> str:
    return field.syntax_for(number).join(content.subfields)[:200]


def _is_sound(field: FieldRule, content: Content, context: Context) -> bool:
    found = [finding for finding, _, _ in check_subfields(field, content.judged, context)]
    return worst(content.findings + found) < Status.WARNING


def _read(field: FieldRule, number: str, text: str) -> Content:
    subfields, ambiguous = field.syntax_for(number).read(text)
    if ambiguous:
        codes = tuple(f"${mark.code}" for mark in ambiguous)
        return Content(subfields, [Finding(Rule.MARK_AMBIGUOUS, mark=ambiguous[0].written, codes=codes)])
    findings = []
    (code, value), *rest = subfields
    is_bare = value and (not code or (code in field.subfields and field.subfields[code].pica3_mark == UNMARKED))
    if is_bare and (supplied := _with_mark_supplied(field, code, value)):
        subfields = (*supplied, *rest)
        meant = field.subfields[supplied[0][0]]
        findings.append(Finding(Rule.MARK_MISSING, marks=(meant.pica3_mark or f"${meant.code}",)))
    elif is_bare and (link := _link_meant(field, value)):
        findings.append(Finding(Rule.MARK_MISSING, marks=(link.pica3_mark,)))
    elif any(value and not code for code, value in subfields):
        marks = tuple(row.pica3_mark for row in field.subfields.values() if row.pica3_mark)
        findings.append(Finding(Rule.MARK_MISSING, marks=marks))
    for code in dict.fromkeys(code for code, _ in field.own_subfields(subfields)):
        if code and code not in (*field.subfields, *TWIN_CODES) and not (field.counter and code == COUNTER_CODE):
            findings.append(Finding(Rule.MARK_UNKNOWN, code=code))
    return Content(subfields, findings)


def _with_mark_supplied(field: FieldRule, code: str, value: str) -> Subfields | None:
    """Where a mark was evidently left out: an ISBN without its star, a language without /1."""
    for subfield in field.subfields.values():
        opener, closer = subfield.mark.affixes
        is_closed = closer and not opener
        if code and not is_closed:
            continue
        bare = unwrap(value, subfield)
        if _looks_like(bare, subfield):
            return ((subfield.code, bare),)
        if code:  # the unmarked text may follow, after a space or the mark without its spaces
            head, *tail = re.split(rf"(?:{re.escape(closer.strip())}|\s)+", bare, maxsplit=1)
            if tail and tail[0] and _looks_like(head, subfield):
                return (subfield.code, head), (code, tail[0])
        if bare != value and bare[:1].isdigit():  # it names its kind: ISBN 3-16
            return ((subfield.code, bare),)
    return None


def _looks_like(value: str, subfield: SubfieldRule) -> bool:
    """A standard number that has lost a digit is still meant to be one."""
    if subfield.scheme in _STANDARD_NUMBERS and _NUMBER_LIKE.fullmatch(value):
        return True
    return SCHEMES[subfield.scheme].likeness(value, subfield) > Likeness.FREE_TEXT


def _link_meant(field: FieldRule, value: str) -> SubfieldRule | None:
    """An IDN that lacks one or both of its exclamation marks would be stored as a name."""
    if (match := _HALF_MARKED_LINK.match(value)) and idn.is_valid((match[1] or match[2]).upper()):
        return next((subfield for subfield in field.subfields.values() if subfield.mark.is_link), None)
    return None

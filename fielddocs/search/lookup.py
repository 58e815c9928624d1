"""Reads whatever was typed into the one box: a field's name, a code, or a value of unknown origin."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from enum import IntEnum
from operator import attrgetter
from typing import NamedTuple
from urllib.parse import quote

from django.urls import reverse

from fielddocs.checks.fields import suggest
from fielddocs.checks.patterns import PatternSet, matches
from fielddocs.checks.results import Result
from fielddocs.checks.rulebook import FieldRule, SubfieldRule, skeleton
from fielddocs.checks.rules import Rule, Status
from fielddocs.checks.schemes import SCHEMES, Likeness, unwrap
from fielddocs.checks.typed import pasted_line, tidy
from fielddocs.checks.values import check_value
from fielddocs.models import FieldVersion, Section
from fielddocs.models.loading import children
from fielddocs.pica.record import OCCURRENCE, TAG
from fielddocs.snapshot import Snapshot

from .fulltext import Index

MOST_READINGS = 20

_FIELD_NAME = re.compile(r"(?:(?:feld|field|pica\S?|marc(?: ?21)?)\s*)?([^\s$]+)(?:\s+[0-9#_]{2})?(?:\s*\$\w)?", re.I)
_SEARCH_COMMAND = re.compile(r"(?:(?:f|sc)\s+)?([A-Za-z]{2,4}(?:/[A-Za-z]{2,4})?)[\s=:]+(.+)", re.I | re.DOTALL)
_NUMBER_OR_TAG = re.compile(rf"[0-9]{{4}}|{TAG}(?:/{OCCURRENCE})?", re.I)
_RANGE = re.compile("([0-9]{4})[-–]([0-9]{4})")
_VOWEL = re.compile("[aeiou]")
_MARC_LINE = re.compile(r"=?(00[0-9])\s+(\S+)|=?([0-9]{3})\s+[0-9#_\\]{0,2}\s*\$[az]\s*([^$]*[^$\s]).*")
_DIGIT = re.compile("[0-9]")
# Words and small numbers, without any mark of PICA3.
_PROSE = re.compile(r"(?=.*[^\W\d_]{3})(?:(?:[^\W\d_]++(?:-[^\W\d_]++)*+\+?3?|[0-9]{1,2}|\$\w)[,:?]?(?: +|$))+")

_Probe = tuple[FieldRule, SubfieldRule]


class Rank(IntEnum):
    WORD = 1  # a listed code that may as well be a word, such as ger or Abo
    PLAUSIBLE = 2  # digits of the right length
    REPAIRED = 3  # right only after a change that might have been chance
    NEAR_MISS = 4  # a distinctive form with a wrong check digit
    DISTINCTIVE = 5
    CHECK_DIGIT = 6
    CODE = 7
    ALIAS = 8  # a MARC tag, an index key, a label
    FIELD = 9


_Candidate = tuple[Rank, _Probe, str]
_RANKS = {likeness: Rank[likeness.name] for likeness in Likeness if likeness > Likeness.FREE_TEXT}
# By itself, a value says nothing about which of the many fields with dates or links it comes from.
_UNTELLING_SCHEMES = ("year", "date", "date-ymd", "date-dmy", "stamp", "link")
_FEWEST_DIGITS = 7  # of a standard number, so that ISBN-13 and EAN 13 are words
_MOST_PATTERNS = 3  # a form that more fields have is not distinctive


class Reading(NamedTuple):
    type: str  # field, code or value
    rank: Rank
    field: FieldRule
    label: str
    url: str
    result: Result | None = None
    subfield: str | None = None  # where the value was put, unless it goes there by itself


def lookup(handbook: Snapshot, text: str) -> list[Reading]:
    """Every reading, the most specific first."""
    return handbook.derived(Directory).read(tidy(text))


def evident(readings: list[Reading]) -> Reading | None:
    """The one reading to go to without asking."""
    if not readings or readings[0].rank is Rank.WORD:
        return None
    best, *others = readings
    return None if others and best.rank in (Rank.REPAIRED, others[0].rank) else best


def is_field_name(text: str) -> bool:
    """By its form, whether or not the handbook describes it."""
    return _NUMBER_OR_TAG.fullmatch(tidy(text)) is not None


def _is_free_text(field: FieldRule, result: Result) -> bool:
    subfield = field.subfields.get(result.subfields[0][0])
    if not subfield:
        return True
    listed = subfield.codes.codes if subfield.codes else ()
    return not (subfield.positions or result.subfields[0][1] in listed or subfield.scheme in ("language", "country"))


class Directory:
    def __init__(self, handbook: Snapshot) -> None:
        self._handbook, self._check_url = handbook, reverse("check")
        self._fields: dict[FieldRule, Reading] = {}
        self._aliases: dict[str, dict[FieldRule, None]] = defaultdict(dict)
        self._search_keys: dict[str, dict[FieldRule, None]] = defaultdict(dict)
        self._codes: dict[str, list[Reading]] = defaultdict(list)
        self._by_tag: dict[str, list[FieldRule]] = defaultdict(list)  # the copy fields that share one
        self._attested: dict[FieldRule, set[str]] = {}
        self._with_scheme: list[_Probe] = []
        self._with_positions: list[_Probe] = []
        self._with_pattern: list[_Probe] = []
        for version in handbook.current_versions:
            rule, url = handbook.rule_of(version), version.get_absolute_url()
            self._fields[rule] = Reading("field", Rank.FIELD, rule, rule.label, url)
            self._add_aliases(rule, [key.key.casefold() for key in version.index_keys.all()])
            self._add_codes(rule, version)
            self._attested[rule] = {example.value[:2] for example in children(version, "examples")}
            if rule.counter:
                self._by_tag[rule.tag].append(rule)
        self._add_probes()
        self._patterns = PatternSet([subfield.pattern for _, subfield in self._with_pattern])

    def _add_codes(self, rule: FieldRule, version: FieldVersion) -> None:
        """Not those of one position, or of one character: nobody asks for them without their field."""
        lists = {subfield.codes.slug: subfield.codes for subfield in rule.subfields.values() if subfield.codes}
        for table in self._handbook.tables_of(version):
            rows = {code.code: code for code in reversed(list(table.codes.all())) if len(code.code) > 1}
            for code in rows.values() if table.slug in lists else ():
                is_telling = code.page_url or (len(code.code) > 3 and _DIGIT.search(code.code))
                label = f"{code.code}: {' / '.join(lists[table.slug].codes[code.code].meanings)}"
                target = code.page_url or f"{self._fields[rule].url}#{Section.Kind.CODES}"
                reading = Reading("code", Rank.CODE if is_telling else Rank.WORD, rule, label, target)
                self._codes[skeleton(code.code) if is_telling else code.code].append(reading)

    def _add_probes(self) -> None:
        """Of the fields that share a scheme, the one with the plainest label stands for all: ISBN, ISSN."""
        by_scheme: dict[str, _Probe] = {}
        for rule in sorted(self._fields, key=lambda rule: (rule.lenient, len(rule.label))):
            for subfield in rule.subfields.values():
                if subfield.scheme != "text":
                    by_scheme.setdefault(subfield.scheme, (rule, subfield))
                elif subfield.pattern:
                    self._with_pattern.append((rule, subfield))
                elif any(row.codes and row.codes.unlisted != "info" for row in subfield.positions):
                    self._with_positions.append((rule, subfield))
        probes = (probe for scheme, probe in by_scheme.items() if scheme not in _UNTELLING_SCHEMES)
        self._with_scheme = sorted(probes, key=lambda probe: probe[0].key)

    def _add_aliases(self, rule: FieldRule, index_keys: list[str]) -> None:
        for key in index_keys:
            for name in (key, *key.split("/")):
                self._search_keys[name][rule] = self._aliases[name][rule] = None
        marc_tags = [mapping[:3] for mapping in (rule.marc21, *(s.marc21 for s in rule.subfields.values()))]
        schemes = {subfield.scheme for subfield in rule.subfields.values()}
        for name in (*filter(str.isdigit, marc_tags), rule.label.casefold(), *(["ppn"] if "idn" in schemes else [])):
            self._aliases[name][rule] = None

    def read(self, text: str) -> list[Reading]:
        readings = self._names(text)
        if line := pasted_line(text, self._handbook.rulebook):
            readings = readings or self._pasted(text, *line)
        elif (command := _SEARCH_COMMAND.fullmatch(text)) and (fields := self._search_keys.get(command[1].casefold())):
            value = command[2].strip("\"' ")
            readings += [reading for reading in self._values(value) if reading.field in fields]
            if not readings and _DIGIT.search(value) and not _PROSE.fullmatch(value):
                readings = [self._value(field, None, value, Rank.NEAR_MISS) for field in list(fields)[:MOST_READINGS]]
        elif (marc := _MARC_LINE.fullmatch(text)) and (marc[1] or marc[3]) in self._aliases:
            fields, found = self._aliases[marc[1] or marc[3]], self._values(marc[2] or marc[4])
            readings += [reading for reading in found if reading.field in fields or reading.rank > Rank.PLAUSIBLE]
        elif text:
            is_name = bool(readings) or is_field_name(text)
            values = () if readings and readings[0].rank is Rank.FIELD else self._values(text)
            readings += [reading for reading in values if not (is_name and reading.rank is Rank.WORD)]
        return sorted(readings, key=attrgetter("rank"), reverse=True)[:MOST_READINGS]

    def _names(self, text: str) -> list[Reading]:
        name = match[1] if (match := _FIELD_NAME.fullmatch(text)) else text
        if (rule := self._handbook.rulebook.find(name)) and not text.casefold().startswith("marc"):
            return [self._fields[sharer] for sharer in self._by_tag.get(name.upper(), [rule])]
        if rule := self._family(name):
            return [self._fields[rule]]
        rules = self._aliases.get(text.casefold()) or self._aliases.get(name.casefold(), {})
        return [self._fields[rule]._replace(rank=Rank.ALIAS) for rule in rules]

    def _family(self, name: str) -> FieldRule | None:
        """5100-5109, or any other stretch of its numbers."""
        ends = set(map(self._handbook.rulebook.find, match.groups())) if (match := _RANGE.fullmatch(name)) else {None}
        return ends.pop() if len(ends) == 1 else None

    def _pasted(self, text: str, field: FieldRule, content: str) -> list[Reading]:
        """The line names its field. Either it is to be checked as it stands, or it asks about the field."""
        reading = self._value(field, None, text, Rank.FIELD)
        if not (result := reading.result):
            return [reading]
        if _PROSE.fullmatch(content):
            index = self._handbook.derived(Index)
            if result.status >= Status.WARNING or any(f.rule is Rule.CODE_UNDESCRIBED for f in result.findings):
                if content.endswith("?") or index.knows(content):
                    return []
            elif _is_free_text(field, result) and (content.endswith("?") or index.is_about(field.key, content)):
                return [reading._replace(rank=Rank.WORD)]
        return [reading, *(code for code in self._listed(result.value) if code.field is field)]

    def _listed(self, text: str) -> list[Reading]:
        """Only a code that is no word is also found in another spelling."""
        telling = [reading for reading in self._codes.get(skeleton(text), ()) if reading.rank is Rank.CODE]
        return telling + [reading for reading in self._codes.get(text, ()) if reading.rank is Rank.WORD]

    def _values(self, text: str) -> Iterator[Reading]:
        listed = self._listed(text)
        # Many fields share a list, such as the relator codes: the first stands for all.
        first_by_label = {reading.label: reading for reading in reversed(listed)}
        yield from (
            reading for reading in listed if reading.rank is Rank.CODE or first_by_label[reading.label] is reading
        )
        candidates = [*self._by_scheme(text), *self._by_positions(text), *self._by_pattern(text)]
        candidates.sort(key=lambda candidate: candidate[0], reverse=True)
        for rank, (field, subfield), value in candidates[:MOST_READINGS]:
            if rank > Rank.WORD or all(code.field is not field for code in listed):
                yield self._value(field, subfield, value, rank)

    def _by_scheme(self, text: str) -> list[_Candidate]:
        """Repairs are tried only if the text is nothing distinctive as it stands."""
        if not _DIGIT.search(text):
            return list(self._as_word(text))
        found, strangers = [], []
        for probe in self._with_scheme:
            subfield = probe[1]
            value = unwrap(text, subfield)
            if " " in value and _PROSE.fullmatch(value):
                continue
            if value != text:  # it names its kind itself: PPN 1048061728
                if not probe[0].lenient or len(_DIGIT.findall(value)) >= _FEWEST_DIGITS:
                    found.append((Rank.FIELD, probe, value))
            elif (likeness := SCHEMES[subfield.scheme].likeness(value, subfield)) in _RANKS:
                # Where any identifier may stand, one that has a field of its own is the less likely reading.
                is_guest = subfield.scheme == "identifier" and likeness is not Likeness.PLAUSIBLE
                found.append((min(_RANKS[likeness], Rank.REPAIRED) if is_guest else _RANKS[likeness], probe, value))
            else:
                strangers.append(probe)
        is_settled = any(rank >= Rank.DISTINCTIVE for rank, _, _ in found)
        return found if is_settled else [*found, *self._repaired(text, strangers)]

    def _as_word(self, text: str) -> Iterator[_Candidate]:
        for probe in self._with_scheme:
            value = unwrap(text, subfield := probe[1])
            if " " not in value and not (value.isalpha() and value.islower()):
                likeness = SCHEMES[subfield.scheme].likeness(value, subfield)
                if likeness > Likeness.FREE_TEXT:
                    is_telling = likeness is Likeness.DISTINCTIVE and not value.isalpha()
                    yield Rank.DISTINCTIVE if is_telling else Rank.WORD, probe, value

    def _repaired(self, text: str, probes: list[_Probe]) -> Iterator[_Candidate]:
        context = self._handbook.context()
        for probe in probes:
            if repaired := suggest(text, subfield := probe[1], context, worst_allowed=Status.WARNING):
                likeness = SCHEMES[subfield.scheme].likeness(repaired, subfield)
                if likeness is Likeness.DISTINCTIVE or (repaired == text.upper() and likeness in _RANKS):
                    yield _RANKS[likeness], probe, repaired
                elif likeness is Likeness.CHECK_DIGIT:
                    yield Rank.REPAIRED, probe, text

    def _by_positions(self, text: str) -> Iterator[_Candidate]:
        """Too many small words happen to fill the positions of a record type: hat, Satz, Bach.

        So one that could be a word must start like one of its field's examples.
        """
        for probe in self._with_positions if len(text) > 1 and not text.islower() else ():
            is_attested = len(text) == 2 or text[:2] in self._attested[probe[0]] or not _VOWEL.search(text)
            if is_attested and SCHEMES["text"].likeness(text, probe[1]):
                yield Rank.WORD, probe, text

    def _by_pattern(self, text: str) -> Iterable[_Candidate]:
        """A word fits too many patterns by chance, and so does any text a pattern with open ends."""
        found: dict[int, str] = {}
        for spelling in dict.fromkeys([text, text.upper(), text.lower()]) if self._with_pattern else ():
            for index in self._patterns.matching(spelling) if _DIGIT.search(text) else ():
                if not matches(self._with_pattern[index][1].pattern, f"{spelling} …"):
                    found.setdefault(index, spelling)
        if len(found) > _MOST_PATTERNS:
            return []
        return [(Rank.PLAUSIBLE, self._with_pattern[index], spelling) for index, spelling in found.items()]

    def _value(self, field: FieldRule, subfield: SubfieldRule | None, value: str, rank: Rank) -> Reading:
        context = self._handbook.context()
        result, code = check_value(field, value, context), None
        if subfield and result.subfields[0][0] != subfield.code:
            result, code = check_value(field, value, context, subfield=subfield.code), subfield.code
        name = result.member.number if result.member and result.member.number else field.key
        url = f"{self._check_url}?field={quote(name)}&value={quote(result.value, safe=',')}"
        return Reading("value", rank, field, field.label, f"{url}&subfield={code}" if code else url, result, code)

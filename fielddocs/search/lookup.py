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
from fielddocs.checks.patterns import PatternSet
from fielddocs.checks.results import Result
from fielddocs.checks.rulebook import FieldRule, SubfieldRule, skeleton
from fielddocs.checks.rules import Status
from fielddocs.checks.schemes import SCHEMES, Likeness, idn
from fielddocs.checks.typed import pasted_line, tidy
from fielddocs.checks.values import check_value
from fielddocs.models import Section
from fielddocs.pica.record import OCCURRENCE, TAG
from fielddocs.snapshot import Snapshot

MOST_READINGS = 20

_FIELD_NAME = re.compile(r"(?:(?:feld|field|pica\S?|marc(?: ?21)?)\s*)?([^\s$]+)(?:\s+[0-9#_]{2})?(?:\s*\$\w)?", re.I)
_SEARCH_COMMAND = re.compile(r"(?:(?:f|sc)\s+)?([A-Za-z]{2,4}(?:/[A-Za-z]{2,4})?)[\s=:]+(.+)", re.I | re.DOTALL)
_NUMBER_OR_TAG = re.compile(rf"[0-9]{{4}}|{TAG}(?:/{OCCURRENCE})?", re.I)
_MARC_LINE = re.compile(r"=?(00[0-9])\s+(\S+)|=?([0-9]{3})\s+[0-9#_\\]{0,2}\s*\$[az]\s*([^$]*[^$\s]).*")
_IDENTIFIER_LIKE = re.compile(r"\S*[0-9_]\S*")

_Probe = tuple[FieldRule, SubfieldRule]


class Rank(IntEnum):
    FREE_TEXT = 1
    NEAR_MISS = 2
    REPAIRED = 3  # right only after a change that might have been chance
    PLAUSIBLE = 4
    DISTINCTIVE = 5
    CHECK_DIGIT = 6
    CODE = 7
    ALIAS = 8  # a MARC tag, an index key, a label
    FIELD = 9


_RANKS = {likeness: Rank[likeness.name] for likeness in Likeness if likeness}


class Reading(NamedTuple):
    type: str  # field, code or value
    rank: Rank
    field: FieldRule
    label: str
    url: str
    result: Result | None = None


def lookup(handbook: Snapshot, text: str) -> list[Reading]:
    """Every reading, the most specific first."""
    return handbook.derived(Directory).read(tidy(text))


def evident(readings: list[Reading]) -> Reading | None:
    """The one reading to go to without asking."""
    if not readings or readings[0].rank is Rank.FREE_TEXT:
        return None
    # Nine digits make an account number, but may as well be a mistyped IDN.
    rival = Rank.NEAR_MISS if readings[0].rank is Rank.PLAUSIBLE else readings[0].rank
    return readings[0] if len(readings) == 1 or readings[1].rank < rival else None


def is_field_name(text: str) -> bool:
    """By its form, whether or not the handbook describes it."""
    return _NUMBER_OR_TAG.fullmatch(tidy(text)) is not None


class Directory:
    def __init__(self, handbook: Snapshot) -> None:
        self._handbook, self._check_url = handbook, reverse("check")
        self._fields: dict[FieldRule, Reading] = {}
        self._aliases: dict[str, dict[FieldRule, None]] = defaultdict(dict)
        self._search_keys: dict[str, dict[FieldRule, None]] = defaultdict(dict)
        self._codes: dict[str, list[Reading]] = defaultdict(list)
        self._with_scheme: list[_Probe] = []
        self._with_pattern: list[_Probe] = []
        for version in handbook.current_versions:
            rule, url = handbook.rule_of(version), version.get_absolute_url()
            self._fields[rule] = Reading("field", Rank.FIELD, rule, rule.label, url)
            self._add_aliases(rule, [key.key.casefold() for key in version.index_keys.all()])
            for table in handbook.tables_of(version):
                for code in {code.code: code for code in reversed(list(table.codes.all()))}.values():
                    rank = Rank.CODE if code.page_url or len(code.code) > 3 else Rank.PLAUSIBLE
                    meanings = next(s.codes for s in rule.subfields.values() if s.codes and s.codes.slug == table.slug)
                    label = f"{code.code}: {' / '.join(meanings.codes[code.code].meanings)}"
                    target = code.page_url or f"{url}#{Section.Kind.CODES}"
                    self._codes[skeleton(code.code) or code.code].append(Reading("code", rank, rule, label, target))
            for subfield in rule.subfields.values():
                if subfield.scheme != "text":
                    self._with_scheme.append((rule, subfield))
                elif subfield.pattern:
                    self._with_pattern.append((rule, subfield))
        self._patterns = PatternSet([subfield.pattern for _, subfield in self._with_pattern])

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
            readings = readings or self._pasted(text, line[0])
        elif (command := _SEARCH_COMMAND.fullmatch(text)) and (fields := self._search_keys.get(command[1].casefold())):
            value = command[2].strip("\"' ")
            readings += [reading for reading in self._values(value) if reading.field in fields]
            if not readings and re.search("[0-9]", value):
                readings = [self._value(field, None, value, Rank.NEAR_MISS) for field in list(fields)[:MOST_READINGS]]
        elif (marc := _MARC_LINE.fullmatch(text)) and (marc[1] or marc[3]) in self._aliases:
            fields, values = self._aliases[marc[1] or marc[3]], self._values(marc[2] or marc[4])
            readings += [reading for reading in values if reading.field in fields or reading.rank > Rank.PLAUSIBLE]
        elif text:
            is_name = readings or is_field_name(text)
            readings += [reading for reading in self._values(text) if not (is_name and reading.rank is Rank.FREE_TEXT)]
        return sorted(readings, key=attrgetter("rank"), reverse=True)[:MOST_READINGS]

    def _names(self, text: str) -> list[Reading]:
        name = match[1] if (match := _FIELD_NAME.fullmatch(text)) else text
        if (rule := self._handbook.rulebook.find(name)) and not text.casefold().startswith("marc"):
            return [self._fields[rule]]
        rules = self._aliases.get(text.casefold()) or self._aliases.get(name.casefold(), {})
        return [self._fields[rule]._replace(rank=Rank.ALIAS) for rule in rules]

    def _pasted(self, text: str, field: FieldRule) -> list[Reading]:
        """The line names its field, and what is asked is whether it is right as it stands."""
        reading = self._value(field, None, text, Rank.FIELD)
        codes = self._codes.get(skeleton(reading.result.value), []) if reading.result else []
        return [reading, *(code for code in codes if code.field is field)]

    def _values(self, text: str) -> Iterator[Reading]:
        yield from self._codes.get(skeleton(text) or text, ())
        candidates = [*self._by_scheme(text), *self._by_pattern(text)]
        candidates.sort(key=lambda candidate: candidate[0], reverse=True)
        for rank, (field, subfield), value in candidates[:MOST_READINGS]:
            yield self._value(field, subfield, value, rank)

    def _by_scheme(self, text: str) -> Iterator[tuple[Rank, _Probe, str]]:
        context = self._handbook.context()
        for probe in self._with_scheme:
            subfield = probe[1]
            scheme = SCHEMES[subfield.scheme]
            value = idn.unwrap(text) if scheme is idn else text
            likeness = scheme.likeness(value, subfield)
            if likeness is Likeness.FREE_TEXT and not _IDENTIFIER_LIKE.fullmatch(value):
                likeness = scheme.likeness(value.upper(), subfield) if " " not in value else Likeness.NONE
                if likeness is Likeness.FREE_TEXT:
                    continue
            if likeness:
                yield (Rank.FIELD if value != text else _RANKS[likeness]), probe, value
            elif repaired := suggest(value, subfield, context, worst_allowed=Status.WARNING):
                likeness = scheme.likeness(repaired, subfield)
                if likeness is Likeness.DISTINCTIVE or repaired == value.upper():
                    yield _RANKS.get(likeness, Rank.REPAIRED), probe, repaired
                else:
                    yield Rank.REPAIRED, probe, value

    def _by_pattern(self, text: str) -> Iterable[tuple[Rank, _Probe, str]]:
        found: dict[int, str] = {}
        for spelling in dict.fromkeys([text, text.upper(), text.lower()]) if self._with_pattern else ():
            for index in self._patterns.matching(spelling):
                found.setdefault(index, spelling)
        # A word that happens to fit some pattern is more likely meant for the full-text search.
        rank = Rank.PLAUSIBLE if _IDENTIFIER_LIKE.search(text) else Rank.FREE_TEXT
        return [(rank, self._with_pattern[index], spelling) for index, spelling in found.items()]

    def _value(self, field: FieldRule, subfield: SubfieldRule | None, value: str, rank: Rank) -> Reading:
        code = subfield.code if subfield and subfield.code != next(iter(field.subfields)) else None
        result = check_value(field, value, self._handbook.context(), subfield=code)
        url = f"{self._check_url}?field={quote(field.key)}&value={quote(result.value, safe=',')}"
        return Reading("value", rank, field, field.label, f"{url}&subfield={code}" if code else url, result)

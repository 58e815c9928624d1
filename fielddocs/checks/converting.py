"""Carries records from PICA3 to PICA+ and back, by the handbook's numbers and marks."""

from collections import Counter
from collections.abc import Iterable, Iterator
from enum import StrEnum
from operator import itemgetter
from typing import NamedTuple
from unicodedata import normalize

from fielddocs.pica import writers
from fielddocs.pica.record import COPY_TAG, COUNTER_CODE, Field, Flaw, Record, Subfields

from . import pica3
from .catalogues import catalogue_of
from .context import Context
from .expressions import Expression
from .records import is_title
from .rulebook import FieldRule, Rulebook
from .rules import Rule

TARGETS = (*writers.WRITERS, "pica3")


class Cause(StrEnum):
    DAMAGED = "damaged"
    UNDESCRIBED = "undescribed"  # the handbook lacks its number, tag or marks
    UNCLEAR_MARKS = "unclear-marks"
    MARK_MISSING = "mark-missing"  # written all the same
    CHARACTER = "character"
    NO_TITLE = "no-title"
    FOREIGN = "foreign"
    READS_DIFFERENTLY = "reads-differently"  # written all the same


class Loss(NamedTuple):
    cause: Cause
    record: int
    line: int
    name: str


class Line(NamedTuple):
    """A field in PICA3."""

    number: str
    content: str
    is_exact: bool  # reading it gives the same field again

    def __str__(self) -> str:
        return f"{self.number} {self.content}".rstrip(" ")


def to_line(rule: FieldRule, tag: str, subfields: Subfields) -> Line | None:
    member = rule.member_of(tag, subfields)
    syntax = rule.syntax_for(member.number)
    if not member.number or not syntax.is_known:
        return None
    own = rule.own_subfields(subfields)
    content = syntax.join(own)
    if member.counter and all(code != COUNTER_CODE for code, _ in own):
        own = (*own, (COUNTER_CODE, member.counter))
    is_exact = _by_code(syntax.split(content)) == _by_code(own) and (tag.startswith("2") or member.tag == tag)
    return Line(f"E{tag[5:]}" if tag[:4] == COPY_TAG and len(tag) > 7 else member.number, content, is_exact)


def _by_code(subfields: Subfields) -> list[tuple[str, str]]:
    """Without what PICA3 need not keep: the order of different subfields, and spaces at the ends."""
    return sorted(((code, value.strip(" ")) for code, value in subfields), key=itemgetter(0))


def in_typing_order(fields: list[Field], numbers: list[str]) -> list[int]:
    """Positions: the title by number, then each library's fields, and each copy led by its 70XX."""
    blocks = _blocks(fields)
    return sorted(range(len(fields)), key=lambda at: (blocks[at], fields[at][0][:4] != COPY_TAG, numbers[at]))


def in_stored_order(fields: list[Field]) -> list[int]:
    blocks = _blocks(fields)
    return sorted(range(len(fields)), key=lambda at: (blocks[at], fields[at][0]))


def _blocks(fields: list[Field]) -> list[int]:
    """0 for the title's fields, and a new number wherever another library or copy begins."""
    blocks, count, current = [], 0, ""
    for tag, _, _ in fields:
        owner = "" if not tag.startswith(("1", "2")) or tag[:4].isdigit() else tag[0] + tag[4:] * (tag[0] == "2")
        if owner and owner != current:
            count, current = count + 1, owner
        blocks.append(count if owner else 0)
    return blocks


class Converter:
    """Collects in `losses` what it could not carry over; the caller empties that as it goes."""

    def __init__(self, context: Context, target: str, where: Expression | None = None) -> None:
        self._where = where
        self.selection = pica3.selection(context.rulebook, composed=False)
        self.losses: list[Loss] = []
        self.untyped: Counter[str] = Counter()  # the system's own fields, which PICA3 does not show
        self.expansions = 0
        self._context, self._target = context, target
        self._number = 0

    @property
    def _rulebook(self) -> Rulebook:
        return self._context.rulebook

    def write(self, records: Iterable[tuple[int, Record]]) -> Iterator[str]:
        """`records` come with their numbers in the input."""
        records = (entry for entry in records if self._is_wanted(entry[1]))
        if self._target != "pica3":
            return writers.WRITERS[self._target](filter(None, (self._stored(*entry) for entry in records)))
        typed = filter(None, (self._typed(*entry) for entry in records))
        return ("\n" * bool(count) + "".join(f"{line}\n" for line in lines) for count, lines in enumerate(typed))

    def _is_wanted(self, record: Record) -> bool:
        if not self._where or not record.fields:
            return True
        pica3.settle(record, self._context)
        composed = [(tag, [(code, normalize("NFC", text)) for code, text in subs]) for tag, subs, _ in record.fields]
        return self._where.holds(composed)

    def _lose(self, cause: Cause, record: Record, field: Field | None = None, name: str = "") -> None:
        line = record.line + (field[2] if field else 0)
        self.losses.append(Loss(cause, self._number, line, name or (field[0] if field else "")))

    def _readable(self, number: int, record: Record) -> Iterator[tuple[int, Field]]:
        self._number = number
        damaged = (damage for damage in record.damage if damage.flaw is not Flaw.UNTERMINATED)
        self.losses += [Loss(Cause.DAMAGED, number, damage.line, damage.text[:40]) for damage in damaged]
        if not record.is_title or (not is_title(record) and (record.typed or self._target == "pica3")):
            self._lose(Cause.NO_TITLE, record)
            return
        if self._target == "pica3" and (catalogue := catalogue_of(record, self._rulebook.foreign_marks)):
            self._lose(Cause.FOREIGN, record, name=catalogue)
            return
        unwritable = writers.UNWRITABLE.get(self._target, writers.UNWRITABLE["plain"])
        for position, field in enumerate(record.fields):
            if any(unwritable.search(value) for _, value in field[1]):
                self._lose(Cause.CHARACTER, record, field)
            else:
                yield position, field

    def _stored(self, number: int, record: Record) -> list[Field]:
        fields, settled = [], pica3.settle(record, self._context)
        for position, field in self._readable(number, record):
            tag, subfields, _ = field
            if tag[:4].isdigit() or not subfields:
                self._lose(Cause.UNDESCRIBED, record, field, record.typed[position].number)
            elif not all(code for code, _ in subfields):
                self._lose(Cause.UNCLEAR_MARKS, record, field, record.typed[position].number)
            else:
                fields.append(field)
                if position in settled and any(found.rule is Rule.MARK_MISSING for found in settled[position].findings):
                    self._lose(Cause.MARK_MISSING, record, field, record.typed[position].number)
        return [fields[at] for at in in_stored_order(fields)] if record.typed else fields

    def _typed(self, number: int, record: Record) -> list[Line]:
        fields, lines = [], []
        for position, field in self._readable(number, record):
            typed = record.typed.get(position)
            if line := Line(typed.number, typed.content, True) if typed else self._line(record, field):
                fields.append(field)
                lines.append(line)
        order = in_typing_order(fields, [line.number for line in lines])
        copy = "/01"  # what a reader assumes until a 70XX says otherwise
        for field in (fields[at] for at in order if fields[at][0].startswith("2") and at not in record.typed):
            copy = field[0][4:] if field[0][:4] == COPY_TAG else copy
            if field[0][4:] not in (copy, ""):
                self._lose(Cause.READS_DIFFERENTLY, record, field)
        return [lines[at] for at in order]

    def _line(self, record: Record, field: Field) -> Line | None:
        tag, subfields, _ = field
        rule = self._rulebook.find(self._rulebook.name_of(tag, subfields))
        line = to_line(rule, tag, subfields) if rule else None
        if rule and line:
            self.expansions += bool(rule.expansion(subfields))
            if not line.is_exact:
                self._lose(Cause.READS_DIFFERENTLY, record, field)
        elif rule and rule.system_written:
            self.untyped[tag[:4]] += 1
        else:
            self._lose(Cause.UNDESCRIBED, record, field)
        return line

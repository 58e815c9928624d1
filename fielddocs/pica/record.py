"""The record type that every reader yields."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, NamedTuple

TAG = r"[012][0-9]{2}[A-Z@]"
OCCURRENCE = r"[0-9]{2,3}"
SUBFIELD_CODE = r"[0-9A-Za-z]"

TYPE_TAG = "002@"  # 0500
IDN_TAG = "003@"  # 0100
ND_NUMBER_TAG = "006T"  # 2100
ISSUE_NUMBER_TAG = "006U"  # 2105
ZDB_ID_TAG = "006Z"  # 2110
STATUS_TAG = "009@"  # 0599
CODES_TAG = "017A"  # 0600
COPY_TAG = "208@"  # 7001 to 7099: opens a copy

EXPANSION_CODE = "8"  # the linked record, in one piece of text
TWIN_CODES = ("T", "U")  # they pair a field with its twin in the original script
COUNTER_CODE = "x"  # tells apart copy fields that share a tag

# Code and value, in NFC. There are none if PICA3 content could not be taken apart.
Subfields = tuple[tuple[str, str], ...]
# The tag with its occurrence (041A/01), the subfields, and how many lines below the record's first it stands.
# A plain tuple without an absolute line is cheap to build, and equal fields of a dump can share one.
Field = tuple[str, Subfields, int]


class Origin(StrEnum):
    """What a record was written in, which decides what can be expected of it."""

    PICA_PLUS = "PICA+"
    PICA3 = "PICA3"
    MARC = "MARC 21"
    FOREIGN_MARC = "MARC 21 of another catalogue"


class Flaw(StrEnum):
    """Why a piece of a record could not be read."""

    TAG = "tag"
    NO_SUBFIELD = "no-subfield"
    SUBFIELD_CODE = "subfield-code"
    SEPARATOR = "separator"
    ENCODING = "encoding"
    STRUCTURE = "structure"
    UNTERMINATED = "unterminated"


@dataclass(slots=True)
class Damage:
    flaw: Flaw
    text: str
    line: int
    tag: str | None = None


class Notice(NamedTuple):
    """What an envelope says among its records."""

    kind: str  # the id of the rule that reports it
    params: dict[str, Any]
    replaces_record: bool = False


class Reference(NamedTuple):
    """A number that a MARC record gives beside its own, with the tag of the field that judges such numbers."""

    tag: str
    value: str
    line: int


class TypedLine(NamedTuple):
    number: str
    content: str


@dataclass(slots=True)
class Record:
    line: int
    fields: list[Field]  # only those that the reader was asked for
    damage: list[Damage]
    origin: Origin = Origin.PICA_PLUS
    is_title: bool = True  # False if the serialisation itself says so: MARC holdings, OAI deletions
    typed: dict[int, TypedLine] = field(default_factory=dict)  # what was written in PICA3, by position in `fields`
    references: tuple[Reference, ...] = ()
    control_number: str | None = None  # of a MARC record that does not say whose number it is
    is_sifted: bool = False  # it is known to have no finding, so its fields were not read
    notice: Notice | None = None  # if so, it has no fields

    @property
    def idn(self) -> str | None:
        return self.first(IDN_TAG, "0") or self.control_number

    def has(self, tag: str) -> bool:
        return any(found_tag == tag for found_tag, _, _ in self.fields)

    def first(self, tag: str, code: str) -> str | None:
        for found_tag, subfields, _ in self.fields:
            if found_tag == tag:
                for found_code, value in subfields:
                    if found_code == code:
                        return value
        return None

    def values(self, tag: str, code: str) -> list[str]:
        tagged = (subfields for found_tag, subfields, _ in self.fields if found_tag == tag)
        return [value for subfields in tagged for found_code, value in subfields if found_code == code]


def join_tag(tag: str, occurrence: str | None) -> str:
    """
    >>> join_tag("041A", "1"), join_tag("006U", "00")
    ('041A/01', '006U')
    """
    number = (occurrence or "").lstrip("0")
    return f"{tag}/{number:0>2}" if number else tag


def generic_tag(tag: str) -> str:
    """The tag by which a field is described. In copy data the occurrence only counts the copies."""
    return tag.partition("/")[0] if tag.startswith("2") else tag

"""The record type that every reader yields."""

from dataclasses import dataclass
from enum import Enum, StrEnum

TAG = r"[012][0-9]{2}[A-Z@]"
OCCURRENCE = r"[0-9]{2,3}"
SUBFIELD_CODE = r"[0-9A-Za-z]"

TYPE_TAG = "002@"  # 0500
IDN_TAG = "003@"  # 0100
ND_NUMBER_TAG = "006T"  # 2100
ISSUE_NUMBER_TAG = "006U"  # 2105
STATUS_TAG = "009@"  # 0599
CODES_TAG = "017A"  # 0600

Subfields = tuple[tuple[str, str], ...]


class Origin(Enum):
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
class Field:
    tag: str  # with its occurrence, if it has one: 041A/01
    subfields: Subfields  # values in NFC; none if PICA3 content could not be taken apart
    line: int


@dataclass(slots=True)
class Damage:
    flaw: Flaw
    text: str
    line: int
    tag: str | None = None


@dataclass(slots=True)
class Record:
    line: int
    fields: list[Field]  # only those that the reader was asked for
    damage: list[Damage]
    origin: Origin = Origin.PICA_PLUS
    is_title: bool = True  # False if the serialisation itself says so: MARC holdings, OAI deletions

    def has(self, tag: str) -> bool:
        return any(field.tag == tag for field in self.fields)

    def first(self, tag: str, code: str) -> str | None:
        for field in self.fields:
            if field.tag == tag:
                for found, value in field.subfields:
                    if found == code:
                        return value
        return None

    def values(self, tag: str, code: str) -> list[str]:
        return [value for field in self.fields if field.tag == tag for found, value in field.subfields if found == code]


def join_tag(tag: str, occurrence: str | None) -> str:
    """
    >>> join_tag("041A", "1"), join_tag("006U", "00")
    ('041A/01', '006U')
    """
    number = (occurrence or "").lstrip("0")
    return f"{tag}/{number:0>2}" if number else tag


def generic_tag(tag: str) -> str:
    """The tag by which a field is described. In copy data the occurrence only counts the copies."""
    return tag[:4] if tag.startswith("2") else tag

"""What a check returns: ids and parameters. Words are added at the edge."""

from dataclasses import dataclass
from typing import Any

from fielddocs.pica.record import Notice, Subfields

from .families import Member
from .record_rules import RecordRule
from .rulebook import FieldRule
from .rules import RULES_BY_ID, Rule, Status


class Finding:
    __slots__ = ("params", "rule")

    def __init__(self, rule: Rule | RecordRule, **params: Any) -> None:
        self.rule = rule
        self.params = params

    @classmethod
    def of(cls, notice: Notice) -> "Finding":
        return cls(RULES_BY_ID[notice.kind], **notice.params)

    def __repr__(self) -> str:
        return f"Finding({self.rule.id}, {self.params})"


class Part:
    """A piece of a value. `meaning` is the id of the phrase that explains it."""

    __slots__ = ("meaning", "name", "params", "value")

    def __init__(self, name: str, value: str, meaning: str, /, **params: Any) -> None:
        self.name = name
        self.value = value
        self.meaning = meaning
        self.params = params


@dataclass(slots=True)
class Result:
    """The verdict on one typed value."""

    field: FieldRule
    value: str
    subfields: Subfields
    status: Status
    findings: list[Finding]
    parts: list[Part]
    suggestion: str | None
    member: Member | None = None  # which of a family's fields it is


@dataclass(slots=True)
class RecordFinding:
    """A finding with its place in a file."""

    finding: Finding
    line: int
    tag: str | None = None
    value: str | None = None
    suggestion: str | None = None
    record: int = 0
    idn: str | None = None
    position: int | None = None  # of the field within its record
    name: str | None = None  # the field's PICA3 number, where the tag alone does not tell it


def worst(findings: list[Finding]) -> Status:
    status = Status.VALID
    for finding in findings:
        if finding.rule.status > status:
            status = finding.rule.status
    return status

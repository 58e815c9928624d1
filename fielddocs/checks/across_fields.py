"""The rules across fields: those that are data, and the two that the filter language cannot say plainly."""

from collections.abc import Iterator, Sequence
from functools import cache

from fielddocs.pica.record import CODES_TAG, ISSUE_NUMBER_TAG, ND_NUMBER_TAG, STATUS_TAG, TYPE_TAG, Record

from .expressions import parse
from .former_rules import FORMER_RULES
from .record_rules import RecordRule, RuleText
from .results import Finding, RecordFinding
from .rules import RULES_BY_ID, Rule
from .schemes import deliveries

TAGS = (CODES_TAG, ISSUE_NUMBER_TAG, ND_NUMBER_TAG, STATUS_TAG)
THESIS = "di"

_H_NUMBER_EXPECTED_FROM = 2010


def apply(
    rule: RecordRule, record: Record, record_type: str | None, tag: str | None, positions: Sequence[int]
) -> RecordFinding:
    """For a record that the rule matches. `tag` and `positions` are those of the field that the rule rests on."""
    if not rule.text.field:  # then any field may be the one, but the record type mostly just limits the scope
        positions = [position for position, field in enumerate(record.fields) if field[0] != TYPE_TAG]
    position, value = rule.witness(record.fields, positions) or (None, None)
    finding = Finding(rule, value=value, type=record_type)
    if position is None:
        return RecordFinding(finding, record.line, tag)
    tag, _, offset = record.fields[position]
    return RecordFinding(finding, record.line + offset, tag, value, position=position)


def check_duplicates_and_thesis(record: Record, record_type: str | None) -> list[RecordFinding]:
    findings = []
    positions: dict[str, int] = {}
    for position, (tag, subfields, _) in enumerate(record.fields):
        for _, number in subfields if tag == ISSUE_NUMBER_TAG else ():
            if number in positions:
                findings.append(_at(Rule.ISSUE_DUPLICATE, number, record, position, record_type))
            positions.setdefault(number, position)
    for rule, number in check_thesis(list(positions)) if THESIS in record.values(CODES_TAG, "a") else ():
        findings.append(_at(rule, number, record, positions[number], record_type))
    return findings


def thesis_suspects(*, also_old: bool) -> str:
    """An expression that holds wherever `check_thesis` finds something."""
    listed = f"'^{'.' if also_old else '[1-4]'}.,[AB]'"
    return f"017A.a == '{THESIS}' && 006U.* =~ {listed} && !(006U.* =~ '^[0-9]{{2}},H[0-9]{{2}}(,[0-9]{{4}})?$')"


def check_thesis(numbers: list[str]) -> Iterator[tuple[Rule, str]]:
    forms = [match for number in numbers if (match := deliveries.FORM.fullmatch(number))]
    first_listings = [(deliveries.full_year(match[1]), match[0]) for match in forms if match[2] in "AB"]
    if first_listings and not any(match[2] == "H" for match in forms):
        year, number = min(first_listings)
        yield Rule.THESIS_WITHOUT_H if year >= _H_NUMBER_EXPECTED_FROM else Rule.OLD_THESIS_WITHOUT_H, number


def _at(rule: Rule, number: str, record: Record, position: int, record_type: str | None) -> RecordFinding:
    finding, line = Finding(rule, code=number, type=record_type), record.line + record.fields[position][2]
    return RecordFinding(finding, line, ISSUE_NUMBER_TAG, number, position=position)


# Two functions of the released interface, from when these rules were code.


def check_issue_numbers(record: Record, record_type: str | None) -> list[RecordFinding]:
    return [
        *_by_former_rules(record, record_type, are_pending=False),
        *check_duplicates_and_thesis(record, record_type),
    ]


def check_pending(record: Record, record_type: str) -> Iterator[RecordFinding]:
    return _by_former_rules(record, record_type, are_pending=True)


def _by_former_rules(record: Record, record_type: str | None, *, are_pending: bool) -> Iterator[RecordFinding]:
    fields = [field for field in record.fields if field[0] != TYPE_TAG] + [(TYPE_TAG, (("0", record_type or ""),), 0)]
    positions = [position for position, field in enumerate(record.fields) if field[0] == ISSUE_NUMBER_TAG]
    for rule in _former_rules():
        if rule.id.endswith("-pending") == are_pending and rule.expression.holds(fields):
            tag = ND_NUMBER_TAG if rule.text.field == "2100" else ISSUE_NUMBER_TAG
            found = apply(rule, record, record_type, tag, positions)
            found.finding = Finding(RULES_BY_ID[rule.id], code=found.value, type=record_type)
            yield found


@cache
def _former_rules() -> list[RecordRule]:
    return [RecordRule(RuleText(**entry), parse(entry["expression"])) for entry in FORMER_RULES]

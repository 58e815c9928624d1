"""What a run over files has read and found."""

from collections import Counter
from dataclasses import dataclass, field

from .expressions import Expression
from .record_rules import RecordRule
from .results import RecordFinding
from .rules import LEVELS, RULES_BY_ID, Rule


@dataclass(frozen=True)
class Reporting:
    """Which findings are wanted."""

    level: str = "warning"
    ignore: frozenset[str] = frozenset()
    any_catalogue: bool = False  # check other catalogues' records in full
    where: Expression | None = None  # other records are skipped
    only_fields: frozenset[str] = frozenset()  # by their keys
    ignored_fields: frozenset[str] = frozenset()

    def wants(self, rule: Rule | RecordRule) -> bool:
        return LEVELS.index(rule.level) >= LEVELS.index(self.level) and rule.id not in self.ignore

    def wants_field(self, key: str) -> bool:
        return key not in self.ignored_fields and (not self.only_fields or key in self.only_fields)

    @property
    def rule_ids(self) -> frozenset[str]:
        """Of the built-in rules."""
        return frozenset(rule.id for rule in Rule if self.wants(rule))


@dataclass
class Summary:
    records: int = 0  # skipped and damaged ones included
    skipped: int = 0
    untyped: int = 0
    rules: Counter[str] = field(default_factory=Counter)
    tags: Counter[str] = field(default_factory=Counter)  # how often each field was checked
    title_rows: list[str] = field(default_factory=list)  # what a list had above its values
    columns: list[str] = field(default_factory=list)  # where in a table the values were found
    unchecked: Counter[str] = field(default_factory=Counter)  # the fields that no rule covers, by tag or number
    marc: int = 0  # records of which only a few fields are read
    foreign: Counter[str] = field(default_factory=Counter)  # records of other catalogues, by their names
    first_foreign: tuple[int, int] | None = None  # the number and the line of the first such record
    levels: dict[str, str] = field(default_factory=dict)  # by rule id

    def count(self, findings: list[RecordFinding]) -> None:
        for found in findings:
            self.rules[found.finding.rule.id] += 1
            self.levels[found.finding.rule.id] = found.finding.rule.level

    def add(self, other: "Summary") -> None:
        if other.first_foreign and not self.first_foreign:
            self.first_foreign = self.records + other.first_foreign[0], other.first_foreign[1]
        self.foreign += other.foreign
        self.records += other.records
        self.skipped += other.skipped
        self.untyped += other.untyped
        self.rules += other.rules
        self.levels |= other.levels
        self.tags += other.tags
        self.unchecked += other.unchecked
        self.marc += other.marc
        self.title_rows += other.title_rows
        self.columns += other.columns

    def total(self, level: str) -> int:
        return sum(count for rule_id, count in self.rules.items() if self.level_of(rule_id) == level)

    def level_of(self, rule_id: str) -> str:
        return self.levels.get(rule_id) or RULES_BY_ID[rule_id].level

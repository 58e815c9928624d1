"""Judges which fields a record has, whatever they hold."""

from collections.abc import Container, Mapping
from dataclasses import dataclass
from functools import cached_property

from fielddocs.pica.record import IDN_TAG, ISSUE_NUMBER_TAG, TYPE_TAG, Origin, generic_tag

from .context import Context
from .fields import check_type, soften
from .results import Finding
from .rulebook import FieldRule, Usage
from .rules import Rule

MARC = (Origin.MARC, Origin.FOREIGN_MARC)


@dataclass(frozen=True, slots=True)
class Structure:
    """Fields are named by their position in the record."""

    to_check: tuple[tuple[int, FieldRule], ...]
    objections: tuple[tuple[int, Finding], ...]
    missing: tuple[tuple[str, Finding], ...]  # by tag
    checked_keys: tuple[str, ...]
    has_issue_number: bool  # where one may stand


class TypeRules:
    """What the handbook says about one record type."""

    def __init__(
        self, rules: Mapping[str, FieldRule], record_type: str | None, context: Context, reported: frozenset[str]
    ) -> None:
        self._rules, self._type, self._context, self._reported = rules, record_type, context, reported
        self._objections: dict[FieldRule, Finding | None] = {}
        # Local and copy fields (1…, 2…) belong to a library or a copy, of which a record has any number.
        certain = (rule for rule in dict.fromkeys(rules.values()) if not rule.lenient and rule.tag[:1] == "0")
        self.required = [
            rule for rule in certain if rule.covers(record_type) and rule.usage(record_type) is Usage.REQUIRED
        ]

    @cached_property
    def by_tag(self) -> dict[str, FieldRule]:
        return {tag: rule for tag, rule in self._rules.items() if rule.covers(self._type)}

    def rule_for(self, tag: str) -> FieldRule | None:
        rule = self._rules.get(tag) or self._rules.get(generic_tag(tag))
        return rule if rule and rule.covers(self._type) else None

    def objection(self, rule: FieldRule) -> Finding | None:
        if rule not in self._objections:
            found = check_type(rule, self._type, self._context) if self._type else None
            self._objections[rule] = found if found and found.rule.id in self._reported else None
        return self._objections[rule]

    def judge(self, tags: tuple[str, ...], origin: Origin, twins: Container[int] = ()) -> Structure:
        """`twins` are the fields that repeat another in its original script."""
        to_check, objections, present = [], [], []
        seen: set[str] = set()
        for position, tag in enumerate(tags):
            if tag == TYPE_TAG and position != tags.index(TYPE_TAG):
                objections.append((position, Finding(Rule.TYPE_REPEATED)))
                continue
            if not (rule := self.rule_for(tag)):
                continue
            present.append(rule)
            if objection := self.objection(rule):
                objections.append((position, objection))
                if objection.rule is Rule.TYPE_FORBIDDEN:
                    continue  # it has to go, whatever it holds
            if not (position in twins and rule.lenient):
                if tag in seen and may_stand_once(rule):
                    repeated = Finding(Rule.FIELD_REPEATED, field=rule.member(tag).number or rule.key)
                    objections.append((position, soften(repeated, rule)))
                seen.add(tag)
            to_check.append((position, rule))
        absent = (rule for rule in self.required if rule not in present)
        return Structure(
            to_check=tuple(to_check),
            objections=tuple(objections),
            missing=tuple((rule.tag, finding) for rule in absent if (finding := _absence(rule, origin))),
            checked_keys=tuple(rule.key for rule in present),
            has_issue_number=ISSUE_NUMBER_TAG in seen,
        )


def may_stand_once(rule: FieldRule) -> bool:
    return rule.repeatable is False and not rule.tag.startswith(("1", "2")) and not rule.system_written


def _absence(rule: FieldRule, origin: Origin) -> Finding | None:
    if origin in MARC and (rule.tag != IDN_TAG or origin is Origin.FOREIGN_MARC):
        return None
    if origin is Origin.PICA3:
        if rule.tag == IDN_TAG:
            return Finding(Rule.IDN_NOT_YET_ASSIGNED)
        if not rule.pica3 or rule.tag.startswith("001"):  # the system's own fields are never typed
            return None
    return Finding(Rule.FIELD_MISSING, field=rule.key)

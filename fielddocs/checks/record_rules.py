"""Rules across fields that are data: an expression that matches faulty records, and what to say then."""

from collections.abc import Sequence
from dataclasses import dataclass

from fielddocs.pica.record import TYPE_TAG, Field

from .expressions.nodes import Expression, leaves
from .rules import Status

_STATUSES = {"info": Status.VALID, "warning": Status.WARNING, "error": Status.INVALID}


@dataclass(frozen=True)
class RuleText:
    """A rule as it is written down. In its messages {value} and {type} stand for those of the record."""

    slug: str
    expression: str
    message: str
    level: str = "warning"
    message_en: str = ""
    title: str = ""
    title_en: str = ""
    field: str = ""  # the one that it rests on
    anchor: str = ""
    source: str = "editors"
    link: str = ""
    ignore_case: bool = False


@dataclass(frozen=True, eq=False)
class RecordRule:
    """Stands where a built-in `Rule` may."""

    text: RuleText
    expression: Expression

    @property
    def id(self) -> str:
        return self.text.slug

    @property
    def level(self) -> str:
        return self.text.level

    @property
    def status(self) -> Status:
        return _STATUSES[self.text.level]

    @property
    def anchor(self) -> str:
        return self.text.anchor

    @property
    def source(self) -> str:
        return self.text.source

    def mentions(self, tag: str) -> bool:
        return any(leaf.tags.pattern == tag[:4] and leaf.tags.selects(tag) for leaf, _ in leaves(self.expression))

    def witness(self, fields: Sequence[Field], positions: Sequence[int]) -> tuple[int, str | None] | None:
        """The first of those fields that helps the expression to hold, with the value by which it does."""
        asserted = [leaf for leaf, is_asserted in leaves(self.expression) if is_asserted]
        for position in positions:
            subfields = fields[position][1]
            for leaf in asserted:
                if leaf.selects(fields[position]) and (not leaf.condition or leaf.condition.holds(subfields)):
                    inner = [own for own, is_own in leaves(leaf.condition) if is_own] if leaf.condition else []
                    values = (v for own in inner for v in own.values(subfields) if not own.test or own.test.passes(v))
                    return position, next(values, subfields[0][1] if len(subfields) == 1 else None)
        return None

    def can_judge_alone(self, field: Field, *, is_whole: bool, is_sole: bool, has_type: bool) -> bool:
        """Whether it would hold whatever else the record has. `is_sole`: the field cannot be repeated."""
        is_about_field = False
        for leaf, is_asserted in leaves(self.expression):
            if leaf.tags.pattern == TYPE_TAG and field[0] != TYPE_TAG:
                if not has_type:
                    return False
                continue
            sees_enough = is_whole or not leaf.condition or all(inner for _, inner in leaves(leaf.condition))
            is_only_it = is_sole and leaf.tags.pattern == field[0][:4] and len(leaf.tags.occurrences) == 1
            if not ((is_asserted or is_only_it) and sees_enough and leaf.selects(field)):
                return False
            is_about_field = True
        return is_about_field

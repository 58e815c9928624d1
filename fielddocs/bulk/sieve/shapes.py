"""A field's shape is its tag and the codes of its subfields. A dump of millions has some thousand."""

import re
from typing import NamedTuple

import numpy as np

from fielddocs.checks.context import Context
from fielddocs.checks.fields import check_content, check_subfields
from fielddocs.checks.records import RecordChecker, is_twin
from fielddocs.checks.results import Finding
from fielddocs.checks.rulebook import FieldRule, SubfieldRule
from fielddocs.pica.notation import split_subfields
from fielddocs.pica.record import COUNTER_CODE, OCCURRENCE, SUBFIELD_CODE, TAG, Subfields, join_tag

from .layout import Array, Layout, Memo, mixed, random_words
from .values import Values

_MOST_SUBFIELDS = 1000
_SOUND_FIELD = re.compile(f"({TAG})(?:/({OCCURRENCE}))? ((?:\x1f{SUBFIELD_CODE}[^\x00-\x1f]*){{1,{_MOST_SUBFIELDS}}})")
_MOST_SHAPES = 30_000


class Shape(NamedTuple):
    tag: int = 0  # numbers in `Shapes.tags` and `Shapes.names`, where 0 is a field that cannot be read
    name: int = 0
    is_fine: bool = False  # whatever its values, it gives no finding
    is_twin: bool = False  # and so no repetition
    first_slot: int = 0


class Shapes:
    def __init__(self, checker: RecordChecker, values: Values) -> None:
        self.tags, self.names = {"": 0}, {"": 0}
        self._checker, self._values, self._memo = checker, values, Memo()
        self._shapes, self._slots = [Shape()], [0] * _MOST_SUBFIELDS
        self._columns, self._slot_array = np.zeros((len(Shape._fields), 0), np.int64), np.zeros(0, np.int16)
        self._tokens, self._weights = random_words(1 << 15), random_words(_MOST_SUBFIELDS + 4)

    @property
    def is_full(self) -> bool:
        return len(self._shapes) > _MOST_SHAPES or self._memo.is_full

    def of(self, layout: Layout) -> tuple[list[Array], Array]:
        """Each attribute of `Shape` for each field, and each subfield's slot in `Values`."""
        places = np.minimum(np.arange(len(layout.field)) - layout.first_subfield[layout.field], _MOST_SUBFIELDS - 1)
        hashes = self._hashes(layout, places)
        shapes = self._memo.look_up(hashes, lambda new: [self._learn(layout, at) for at in new]).astype(np.intp)
        if self._columns.shape[1] < len(self._shapes):
            self._columns, self._slot_array = np.array(self._shapes).T.copy(), np.array(self._slots, np.int16)
        columns = [column.take(shapes) for column in self._columns]
        return columns, self._slot_array.take(columns[-1][layout.field] + places)

    def _hashes(self, layout: Layout, places: Array) -> Array:
        kinds = layout.bytes.take(layout.indicator).astype(np.int16) << 9 | layout.code.astype(np.int16) << 1
        tokens = self._tokens.take(kinds | (layout.length == 0))
        counters = np.flatnonzero(layout.code == ord(COUNTER_CODE))
        counters = counters[layout.bytes[layout.field_start[layout.field[counters]]] != ord("0")]
        tokens[counters] += mixed(layout.value_words(counters))
        tokens *= self._weights.take(places)
        sums = np.zeros(len(tokens) + 1, np.uint64)
        np.cumsum(tokens, out=sums[1:])
        hashes: Array = sums[layout.first_subfield + layout.size] - sums[layout.first_subfield]
        # A head has up to nine bytes, of which the last is a space.
        is_spaced = layout.bytes.take(layout.field_start + layout.head_length - 1) == ord(" ")
        hashes += mixed(layout.words(layout.field_start, layout.head_length)) * self._weights[-1]
        hashes += (layout.head_length * 2 + is_spaced).astype(np.uint64) * self._weights[-2]
        return hashes

    def _learn(self, layout: Layout, field: int) -> int:
        text = layout.data[layout.field_start[field] : layout.field_end[field]].decode(errors="replace")
        if not (match := _SOUND_FIELD.fullmatch(text)):
            return 0
        rulebook, tag, subfields = (
            self._checker.context.rulebook,
            join_tag(match[1], match[2]),
            split_subfields(match[3], "\x1f"),
        )
        name = rulebook.name_of(tag, subfields)
        if not name.isascii() or (tag.startswith("0") and name != tag):  # the hash does not hold this counter
            return 0
        rule = self._checker.rule_for(name)
        is_fine, slots = self._judge(rule, subfields) if rule and rule.subfields else (True, {})
        numbers = self.tags.setdefault(tag, len(self.tags)), self.names.setdefault(name, len(self.names))
        self._shapes.append(
            Shape(*numbers, is_fine, bool(rule and rule.lenient and is_twin(subfields)), len(self._slots))
        )
        self._slots += [slots.get(place, 0) for place in range(len(subfields))]
        return len(self._shapes) - 1

    def _judge(self, rule: FieldRule, subfields: Subfields) -> tuple[bool, dict[int, int]]:
        """Runs the plain check on the places instead of the values, and notes which it would have looked at."""
        slots = {}

        def note(place: str, subfield: SubfieldRule, context: Context) -> list[Finding]:
            if not subfields[int(place)][1]:
                return check_content("", subfield, context)
            slots[int(place)] = self._values.slot(rule, subfield)
            return []

        places = tuple((code, str(place)) for place, (code, _) in enumerate(subfields))
        found = check_subfields(rule, places, self._checker.context, check_value=note)
        return not any(self._checker.reporting.wants(finding.rule) for finding, _, _ in found), slots

"""Evaluates an expression for all records of a layout at once."""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from typing import Any, NamedTuple

import numpy as np

from fielddocs.checks.expressions.nodes import ANY, Expression, Junction, Not, OnFields, OnSubfields, Tags, Test
from fielddocs.pica.record import COUNTER_CODE

from .layout import NON_ASCII, Array, Layout


class _Subfields(NamedTuple):
    indices: Array
    owners: Array
    codes: Array
    words: Array


class Matcher:
    def __init__(self, layout: Layout, field_tags: Array, tags: Sequence[str]) -> None:
        """`field_tags` are indices of `tags`."""
        self._layout, self._field_tags, self._tags = layout, field_tags, tuple(tags)
        self._fields: dict[Tags, Array] = {}
        self._subfields: dict[Tags, _Subfields] = {}

    def records(self, expression: Expression, among: Array) -> Array:
        """Which of the records that `among` marks it holds for."""
        return _evaluate(expression, among, self._on_fields)

    def fields(self, tags: Tags) -> Array:
        if tags not in self._fields:
            fields = np.flatnonzero(_selected(tags, self._tags).take(self._field_tags))
            if tags.counter:
                has_counter = OnSubfields(COUNTER_CODE, Test("=", (tags.counter,)), ANY)
                fields = fields[self._on_subfields(self._subfields_of(fields), has_counter, np.ones(len(fields), bool))]
            self._fields[tags] = fields
        return self._fields[tags]

    def _on_fields(self, node: OnFields, among: Array) -> Array:
        owners = self._layout.record[self.fields(node.tags)]
        meets = among[owners]
        if node.condition and meets.any():
            if node.tags not in self._subfields:
                self._subfields[node.tags] = self._subfields_of(self.fields(node.tags))
            meets = _evaluate(node.condition, meets, partial(self._on_subfields, self._subfields[node.tags]))
        return _is_met(node, owners, meets, among)

    def _subfields_of(self, fields: Array) -> _Subfields:
        indices, owners = self._layout.subfields_of(fields)
        return _Subfields(indices, owners, self._layout.code[indices], self._layout.value_words(indices))

    def _on_subfields(self, subfields: _Subfields, node: OnSubfields, among: Array) -> Array:
        chosen = np.flatnonzero(among[subfields.owners] & _codes(node.codes).take(subfields.codes))
        test = node.test
        meets = self._passing(test, subfields.indices[chosen], subfields.words[chosen]) if test else slice(None)
        return _is_met(node, subfields.owners[chosen], meets, among)

    def _passing(self, test: Test, subfields: Array, words: Array) -> Array:
        passes = np.full(len(subfields), test.is_negated)
        is_open = np.ones(len(subfields), bool)
        if test.kind in "=^" and not test.ignores_case and all(map(str.isascii, test.texts)) and len(test.texts) < 20:
            is_open = (words & NON_ASCII) != 0  # another start settles it, unless composing may change that
            for start in (text.encode()[:8] for text in test.texts):
                is_open |= words & np.uint64((1 << 8 * len(start)) - 1) == np.uint64(int.from_bytes(start, "little"))
        if not is_open.any():
            return passes
        is_short = self._layout.length[subfields] <= 8
        short, long = np.flatnonzero(is_open & is_short), np.flatnonzero(is_open & ~is_short)
        _, firsts, kinds = np.unique(words[short], return_index=True, return_inverse=True)
        passes[short] = np.array(list(map(test.passes, self._layout.texts(subfields[short[firsts]]))), bool)[kinds]
        passes[long] = list(map(test.passes, self._layout.texts(subfields[long])))
        return passes


def _evaluate(node: Expression, among: Array, leaf: Callable[[Any, Array], Array]) -> Array:
    """Each part is tried only where it can still change the outcome."""
    if not among.any():
        return among
    if isinstance(node, Not):
        return among & ~_evaluate(node.inner, among, leaf)
    if not isinstance(node, Junction):
        return leaf(node, among)
    holds = among if node.connective == "&&" else np.zeros(len(among), bool)
    for part in node.parts:
        if node.connective == "&&":
            holds = _evaluate(part, holds, leaf)
        else:
            holds = holds ^ _evaluate(part, among if node.connective == "^" else among & ~holds, leaf)
    return holds


def _is_met(node: OnFields | OnSubfields, owners: Array, meets: Array | slice, among: Array) -> Array:
    meeting, selected = (np.bincount(chosen, minlength=len(among)) for chosen in (owners[meets], owners))
    is_met: Array = among & node.amount.is_met(meeting, selected)
    return is_met


@lru_cache(maxsize=256)
def _selected(tags: Tags, known: tuple[str, ...]) -> Array:
    return np.array(list(map(tags.selects, known)))


@lru_cache(maxsize=256)
def _codes(codes: str | None) -> Array:
    return np.array([codes is None or chr(point) in codes for point in range(256)])

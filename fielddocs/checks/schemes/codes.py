"""What the schemes that use a code table share."""

from collections.abc import Mapping
from functools import lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from ..context import Context
from ..results import Finding, Part
from ..rulebook import CodeRule
from ..rules import Rule


def check_listed(code: CodeRule, context: Context) -> list[Finding]:
    if code.legacy and context.has_ended(code.used_until):
        return [_legacy(code.code, code.source)]
    return []


@lru_cache(maxsize=1024)  # a few such codes fill much of a dump
def _legacy(code: str, source: str) -> Finding:
    return Finding(Rule.CODE_LEGACY, code=code, source=source)


def explain(code: CodeRule, listed: Mapping[str, CodeRule]) -> list[Part]:
    """One part for each meaning of the code, after those of its parent."""
    levels = [("code", code.code, code)]
    if code.parent and code.parent in listed:
        subgroup = code.code.removeprefix(code.parent).lstrip("-")
        levels = [("collection", code.parent, listed[code.parent]), ("subgroup", subgroup, code)]
    return [
        Part(name, value, "label", label=meaning, source=entry.source)
        for name, value, entry in levels
        for meaning in entry.meanings
    ]


def nearest(value: str, listed: Mapping[str, CodeRule]) -> tuple[str, ...]:
    """Up to three similar codes; among equally similar ones, those still in use come first."""
    candidates = sorted(listed, key=lambda code: listed[code].legacy)
    return tuple(code for code, _, _ in process.extract(value[:100], candidates, scorer=OSA.distance, limit=3))

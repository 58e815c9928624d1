"""What the schemes that use a code table share."""

from collections.abc import Mapping

from ..context import Context
from ..results import Finding, Part
from ..rulebook import CodeList, CodeRule, PositionRule
from ..rules import Rule

_UNLISTED = {"error": Rule.CODE_UNKNOWN, "warning": Rule.CODE_UNLISTED, "info": Rule.CODE_UNDESCRIBED}


def check(value: str, table: CodeList, context: Context, position: PositionRule | None = None) -> list[Finding]:
    if code := table.codes.get(value):
        return check_listed(code, context)
    rule = _UNLISTED[table.unlisted]
    similar = nearest(value, table.codes) if rule is Rule.CODE_UNKNOWN else ()
    said_by = {"source": _source_of(table)} if rule is Rule.CODE_UNKNOWN else {}
    return [Finding(rule, code=value, nearest=similar, position=position.span if position else "", **said_by)]


def _source_of(table: CodeList) -> str:
    """A list from several sources is the editors' work."""
    sources = {code.source for code in table.codes.values()}
    return sources.pop() if len(sources) == 1 else "editors"


def explain_position(value: str, position: PositionRule) -> Part:
    piece = position.of(value)
    name, params = f"position_{position.start}", {"position": position.span, "name": position.label}
    if not position.codes:
        return Part(name, piece, "position", **params)
    listed = [position.codes.codes.get(code) for code in position.codes_in(value)]
    if all(listed):
        label = ", ".join(" / ".join(code.meanings) for code in listed if code)
        return Part(name, piece, "position-code", label=label, **params)
    return Part(name, piece, "position-unlisted", **params)


def check_listed(code: CodeRule, context: Context) -> list[Finding]:
    if code.ends_before(context.day):
        return [Finding(Rule.CODE_LEGACY, code=code.code, source=code.source)]
    if code.begins_after(context.day):
        day = code.used_from
        since = day.year if day and (day.month, day.day) == (1, 1) else day  # sources mostly give only the year
        return [Finding(Rule.CODE_TOO_EARLY, code=code.code, since=since, source=code.source)]
    return []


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
    from rapidfuzz import process  # slow to import, and most commands find no unknown code
    from rapidfuzz.distance import OSA

    candidates = sorted(listed, key=lambda code: listed[code].legacy)
    return tuple(code for code, _, _ in process.extract(value[:100], candidates, scorer=OSA.distance, limit=3))

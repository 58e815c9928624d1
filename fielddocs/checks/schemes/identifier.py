"""Identifier of a publication (2150): any text. All we can do is say what it looks like.

>>> kind_of("1868-4874"), kind_of("3236862"), kind_of("10.1000/182")
('issn', 'vlb', 'doi')
"""

import re
from collections.abc import Iterator

from stdnum import issn

from ..context import Context
from ..results import Finding, Part
from ..rulebook import SubfieldRule
from ..rules import Rule
from . import zdb_id
from .likeness import Likeness

ONLINE_PREFIX = "NP"

_CONTROL_CHARACTER = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_KINDS = re.compile(
    r"(?P<vlb>[0-9]{7}|[0-9a-fA-F]{32})"
    r"|(?P<issn>[0-9]{4}-[0-9]{3}[0-9Xx])"
    rf"|(?P<zdb>{zdb_id.FORM.pattern})"
    r"|(?P<doi>(?i:doi:|https?://(?:dx\.)?doi\.org/)?10\.[0-9]{4,9}/\S+)"
    r"|(?P<url>(?i:https?)://\S+)"
    r"|(?P<urn>(?i:urn):\S+)"
)
_CHECKED_KINDS = {"issn": ("ISSN", issn.is_valid), "zdb": ("ZDB-ID", zdb_id.is_valid)}


def kind_of(value: str) -> str:
    match = _KINDS.fullmatch(value)
    return str(match.lastgroup) if match else "other"


def check(value: str, subfield: SubfieldRule, context: Context) -> list[Finding]:
    if control := _CONTROL_CHARACTER.search(value):
        return [Finding(Rule.VALUE_CONTROL_CHARACTER, character=f"U+{ord(control[0]):04X}")]
    if value.strip() == ONLINE_PREFIX:
        return [Finding(Rule.IDENTIFIER_ONLY_PREFIX)]
    if (checked := _CHECKED_KINDS.get(kind_of(value))) and not checked[1](value):
        return [Finding(Rule.IDENTIFIER_CHECK_DIGIT, kind=checked[0])]
    return []


def explain(value: str, subfield: SubfieldRule, context: Context) -> list[Part]:
    rest = value.removeprefix(ONLINE_PREFIX)
    if not rest.strip():
        return [Part("prefix", ONLINE_PREFIX, "online-prefix")] if rest != value else []
    if rest == value:
        return [_as_kind(value, kind_of(value))]
    kind = kind_of(rest)
    # Publishers choose what follows NP freely, so a mere resemblance means nothing there.
    if kind == "vlb" or (kind in _CHECKED_KINDS and not _CHECKED_KINDS[kind][1](rest)):
        kind = "other"
    return [Part("prefix", ONLINE_PREFIX, "online-prefix"), _as_kind(rest, kind)]


def _as_kind(value: str, kind: str) -> Part:
    return Part("identifier", value, f"identifier-{kind}", source="editors")


def repairs(value: str, subfield: SubfieldRule) -> Iterator[str]:
    return iter(())


def likeness(value: str, subfield: SubfieldRule) -> Likeness:
    kind = kind_of(value)
    if kind in _CHECKED_KINDS:
        if not _CHECKED_KINDS[kind][1](value):
            return Likeness.FREE_TEXT if kind == "zdb" else Likeness.NEAR_MISS
        return Likeness.CHECK_DIGIT if kind == "issn" else Likeness.PLAUSIBLE
    if kind == "vlb" and len(value) == 7:
        return Likeness.PLAUSIBLE
    return Likeness.DISTINCTIVE if kind != "other" or value.startswith(ONLINE_PREFIX) else Likeness.FREE_TEXT


def pattern(subfield: SubfieldRule) -> str:
    return r"^[^\x00-\x1f\x7f-\x9f]+$"

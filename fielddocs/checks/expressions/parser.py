"""Reads an expression, or says what is wrong with it and where.

>>> parse('#006U > 1 || 033A{ p == "Berlin" && n =? "Springer" }').holds([("006U", (("0", "11,A10"),), 0)])
False
"""

import re
import unicodedata
from collections.abc import Callable

import re2

from fielddocs.pica.record import SUBFIELD_CODE

from ..families import Member
from .nodes import ALL, ANY, Amount, Expression, Junction, Not, OnFields, OnSubfields, Tags, Test, compile_search

LONGEST, DEEPEST = 4000, 30
ANY_OCCURRENCE = range(1000)

_CONNECTIVES = (("||", r"\|\|"), ("^", r"\^|XOR\b"), ("&&", "&&"))  # the loosest first
_PLACE = r"(?:[{0}.]|\[[{0}-]+\])"
_TAG = "".join(map(_PLACE.format, ["012", "0-9", "0-9", "A-Z@"]))
_STRING = "|".join(rf"{mark}((?:[^{mark}\\]|\\.)*){mark}" for mark in "\"'")
_ESCAPES = {"n": "\n", "r": "\r", "t": "\t", "b": "\b", "f": "\f", **{sign: sign for sign in "\\/\"'"}}
# These mean all of Unicode in pica-rs, and only ASCII in RE2.
_UNICODE_CLASSES = {r"\w": r"\pL\pM\p{Nd}_", r"\d": r"\p{Nd}", r"\s": r"\s\pZ"}


class BadExpression(ValueError):
    """`reason` is an id, and `position` counts characters from 1. Words are added at the edge."""

    def __init__(self, reason: str, position: int, text: str = "") -> None:
        super().__init__(reason, position, text)
        self.reason, self.position, self.text = reason, position, text


def parse(
    text: str, member_of: Callable[[str], Member | None] = lambda _: None, *, ignore_case: bool = False
) -> Expression:
    """`member_of` says what a PICA3 number stands for."""
    if len(text) > LONGEST:
        raise BadExpression("too-long", LONGEST + 1, str(LONGEST))
    if stray := re.search("[\0\ud800-\udfff]", text):
        raise BadExpression("end", stray.start() + 1, "\ufffd")
    parser = _Parser(text, member_of, ignore_case)
    expression = parser.junction(parser.on_fields)
    parser.expect(r"\Z", "end")
    return expression


class _Parser:
    def __init__(self, text: str, member_of: Callable[[str], Member | None], ignore_case: bool) -> None:
        self._text, self._member_of, self._ignore_case = text, member_of, ignore_case
        self._position = self._start = self._depth = 0

    def take(self, pattern: str) -> re.Match[str] | None:
        self._start = len(self._text) - len(self._text[self._position :].lstrip())
        if match := re.compile(pattern, re.DOTALL).match(self._text, self._start):
            self._position = match.end()
        return match

    def expect(self, pattern: str, reason: str) -> re.Match[str]:
        if not (match := self.take(pattern)):
            raise self._fault(reason)
        return match

    def _fault(self, reason: str, text: str = "") -> BadExpression:
        return BadExpression(reason, self._start + 1, text or " ".join(self._text[self._start :].split()[:1])[:20])

    def junction(self, leaf: Callable[[], Expression], level: int = 0) -> Expression:
        if level == len(_CONNECTIVES):
            return self._operand(leaf)
        connective, sign = _CONNECTIVES[level]
        parts = [self.junction(leaf, level + 1)]
        while self.take(sign):
            parts.append(self.junction(leaf, level + 1))
        return Junction(connective, tuple(parts)) if len(parts) > 1 else parts[0]

    def _operand(self, leaf: Callable[[], Expression]) -> Expression:
        if not (opener := self.take(r"[!(]")):
            return leaf()
        self._depth += 1
        if self._depth > DEEPEST:
            raise self._fault("too-deep", str(DEEPEST))
        node = Not(self._operand(leaf)) if opener[0] == "!" else self.junction(leaf)
        if opener[0] == "(":
            self.expect(r"\)", "bracket")
        self._depth -= 1
        return node

    def on_fields(self) -> Expression:
        if self.take("#"):
            tags = self._tags()
            return OnFields(tags, self._braces() if self.take("{") else None, self._count())
        amount, tags = self._quantifier(), self._tags()
        sign = self.expect("[?.{]", "after-tag")[0]
        if sign == "?":
            return OnFields(tags, None, ANY)
        return OnFields(tags, self._on_subfields() if sign == "." else self._braces(), amount)

    def _braces(self) -> Expression:
        condition = self.junction(self._on_subfields)
        self.expect("}", "brace")
        return condition

    def _tags(self) -> Tags:
        if number := self.take("[0-9]{4}(?![0-9])"):
            if not (member := self._member_of(number[0])):
                raise self._fault("number", number[0])
            tag, occurrence = member.tag[:4] or number[0], int(member.tag[5:] or 0)
            is_copy = member.tag.startswith("2")  # its occurrence counts the copies
            return Tags(tag, ANY_OCCURRENCE if is_copy else range(occurrence, occurrence + 1), member.counter)
        places = re.findall(r"\[.*?\]|.", self.expect(_TAG, "tag")[0])
        pattern = "".join(f"[{self._spread(place)}]" if len(place) > 1 else place for place in places)
        if not self.take("/"):
            return Tags(pattern, range(1))
        first, last = self.expect(r"\*|([0-9]{2,3})(?:-([0-9]{2,3}))?(?![0-9])", "occurrence").groups()
        if not (occurrences := range(int(first), int(last or first) + 1) if first else ANY_OCCURRENCE):
            raise self._fault("occurrence")
        return Tags(pattern, occurrences)

    def _spread(self, listing: str) -> str:
        """The characters of `[a-cx]`."""
        spans = re.findall("([^-])(?:-([^-]))?|(-)", listing.strip("[]"))
        if any(dash or (last or first) < first for first, last, dash in spans):
            raise self._fault("range")
        found = (chr(point) for first, last, _ in spans for point in range(ord(first), ord(last or first) + 1))
        return "".join(sign for sign in found if sign.isalnum() or sign == "@")

    def _on_subfields(self) -> Expression:
        if self.take("#"):
            return OnSubfields(self._codes(), None, self._count())
        amount, codes = self._quantifier(), self._codes()
        if self.take(r"\?"):
            return OnSubfields(codes, None, ANY)
        if self.take(r"=\*|!\*|[<>]=?"):
            raise self._fault("similarity" if "*" in self._text[self._start : self._position] else "order")
        sign = self.expect(r"[=!][=^$~]|=\?|(?:not\s+)?in\b", "operator")[0]
        kind, is_list = "=" if sign.endswith("in") else sign[1], sign.endswith("in")
        has_list = self.expect(r"\[", "list") if is_list else kind in "?~" and self.take(r"\[")
        texts = [self._string(kind)]
        while has_list and self.take(r",(?!\s*\])"):
            texts.append(self._string(kind))
        if has_list:
            self.expect(r",?\s*\]", "list-end")
        return OnSubfields(codes, Test(kind, tuple(texts), sign[0] in "!n", self._ignore_case), amount)

    def _codes(self) -> str | None:
        written = self.expect(rf"\*|\[[0-9A-Za-z-]+\]|{SUBFIELD_CODE}(?![0-9A-Za-z])", "code")[0]
        return None if written == "*" else self._spread(written)

    def _quantifier(self) -> Amount:
        match = self.take(r"(?:ALL|ANY)\b|[∀∃]")
        return ALL if match and match[0] in ("ALL", "∀") else ANY

    def _count(self) -> Amount:
        return Amount(self.expect("[=!<>]=|[<>]", "comparison")[0], int(self.expect("[0-9]{1,9}", "count")[0]))

    def _string(self, kind: str) -> str:
        match = self.expect(_STRING, "string")
        # Any other backslash stays, so that a pattern's \d need not be doubled.
        text = re.sub(
            r"(?s)\\(?:\s+|(.))", lambda m: _ESCAPES.get(m[1], m[0]) if m[1] else "", match[1] or match[2] or ""
        )
        text = unicodedata.normalize("NFC", text)
        if kind != "~":
            return text.lower() if self._ignore_case else text
        if "\b" in text:
            raise self._fault("boundary")
        pattern = "(?i)" * self._ignore_case + re.sub(
            r"(?s)\\.|\[\^?\]?(?:\\.|\[:\w+:\]|[^\]\\])*\]", _for_unicode, text
        )
        try:
            compile_search(pattern)
        except re2.error:
            raise self._fault("pattern", text[:40]) from None
        return pattern


def _for_unicode(match: re.Match[str]) -> str:
    token = match[0]
    if token.startswith("["):
        return re.sub(r"(?s)\\.", lambda escape: _UNICODE_CLASSES.get(escape[0], escape[0]), token)
    members = _UNICODE_CLASSES.get(token.lower())
    return f"[{'^' * token.isupper()}{members}]" if members else token

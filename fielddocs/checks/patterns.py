"""Patterns that editors write.

They run on RE2, which takes linear time whatever the pattern, and must match the whole value.
Only what ECMAScript understands too is allowed, so that they can be handed to other PICA tools.
"""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import re2

_OPTIONS = re2.Options()
_OPTIONS.log_errors = False
_OPTIONS.dot_nl = True

_ESCAPE = r"\\(?:[pP]\{[^}]*\}|x\{[0-9A-Fa-f]{1,6}\}|x\{|.)"
_CLASS = rf"\[\^?\]?(?:{_ESCAPE}|\[:|[^\]\\])*\]"
_TOKEN = re.compile(rf"{_ESCAPE}|{_CLASS}|\(\?P?<[^>]*>|\(\?.|\{{[0-9]+(?:,[0-9]*)?\}}|.", re.DOTALL)
_CLASS_TOKEN = re.compile(rf"{_ESCAPE}|\[:|.", re.DOTALL)
_SHARED_ESCAPE = re.compile(r"\\(?:[dDwWsSbBtnrfvx]|[pP]\{[A-Z][a-z]?\}|[^0-9A-Za-z])")
_SYNTAX_CHARACTERS = "^$\\.*+?()[]{}|/"
_RE2_SPACE = r"\t\n\f\r "


_ECMASCRIPT_SPACE = r"\t-\r\p{Zs}\x{2028}\x{2029}\x{FEFF}"
_ECMASCRIPT_NON_SPACE = (
    r"\x00-\x08\x0E-\x1F!-\x9F\xA1-\x{167F}\x{1681}-\x{1FFF}\x{200B}-\x{2027}\x{202A}-\x{202E}\x{2030}-\x{205E}"
    r"\x{2060}-\x{2FFF}\x{3001}-\x{FEFE}\x{FF00}-\x{10FFFF}"
)
_HEX = "[0-9A-Fa-f]"
_CODE_POINT = re.compile(
    rf"(?P<pair>\\u[Dd][89ABab]{_HEX}{{2}}\\u[Dd][C-Fc-f]{_HEX}{{2}})"
    rf"|\\u(?P<point>{_HEX}{{4}})|\\u\{{(?P<braced>{_HEX}{{1,6}})\}}|\\."
)


class BadPattern(ValueError):
    """Carries the regex engine's complaint, or the piece that only RE2 understands."""


@lru_cache(maxsize=4096)
def compile_pattern(pattern: str) -> Any:
    try:
        return re2.compile(pattern, _OPTIONS)
    except re2.error as error:
        cause = error.args[0]
        raise BadPattern(cause.decode(errors="replace") if isinstance(cause, bytes) else cause) from None


def validate(pattern: str) -> None:
    compile_pattern(pattern)
    to_ecmascript(pattern)


def matches(pattern: str, value: str) -> bool:
    return compile_pattern(pattern).fullmatch(value) is not None


def named_parts(pattern: str, value: str) -> dict[str, str]:
    """
    >>> named_parts(r"(?P<Jahr>\\d{4})-(?P<Nummer>\\d+)", "2024-7")
    {'Jahr': '2024', 'Nummer': '7'}
    """
    compiled = compile_pattern(pattern)
    if not compiled.groupindex or not (match := compiled.fullmatch(value)):
        return {}
    groups = sorted(compiled.groupindex.items(), key=lambda group: group[1])
    return {name: match[number] for name, number in groups if match[number]}


class PatternSet:
    """Finds out in one pass which of many patterns match."""

    def __init__(self, patterns: Sequence[str]) -> None:
        options = re2.Options()
        options.dot_nl, options.log_errors, options.max_mem = True, False, 64 << 20
        self._patterns = patterns
        self._set = re2.Set.FullMatchSet(options)
        try:
            for pattern in patterns:
                self._set.Add(pattern)
            self._set.Compile()
        except re2.error:  # too large together, though each is fine alone
            self._set = None

    def matching(self, value: str) -> list[int]:
        if self._set is None:
            return [index for index, pattern in enumerate(self._patterns) if matches(pattern, value)]
        return sorted(self._set.Match(value) or ())


def to_ecmascript(pattern: str) -> str:
    """The pattern as Avram wants it: anchored, and valid in ECMAScript's Unicode mode.

    >>> to_ecmascript(r"(?P<year>\\d{4})\\-[a-z]")
    '^(?:(\\\\d{4})-[a-z])$'
    """
    return "^(?:" + "".join(_translate(token) for token in _TOKEN.findall(pattern)) + ")$"


def from_ecmascript(pattern: str) -> str:
    """An Avram pattern, which may match anywhere in a value, as one that matches all of it."""
    tokens = list(map(_with_ecmascript_spaces, _TOKEN.findall(_CODE_POINT.sub(_spell_code_point, pattern))))
    pattern = "".join(tokens)
    depth, branches = 0, False
    for token in tokens:
        depth += token.startswith("(") - (token == ")")
        branches |= token == "|" and depth == 0
    anchored = not branches and tokens[:1] == ["^"] and tokens[-1:] == ["$"]
    return pattern if anchored else f".*(?:{pattern}).*"


def _spell_code_point(match: re.Match[str]) -> str:
    if match["pair"]:
        point = ord(bytes.fromhex(match["pair"].replace("\\u", "")).decode("utf-16-be"))
    elif digits := match["point"] or match["braced"]:
        point = int(digits, 16)
    else:
        return match[0]
    return re.escape(chr(point)) if point < 0x110000 and chr(point).isprintable() else f"\\x{{{point:X}}}"


def _with_ecmascript_spaces(token: str) -> str:
    if token in (r"\s", r"\S"):
        return f"[{'^' * token.isupper()}{_ECMASCRIPT_SPACE}]"
    if not token.startswith("[") or (r"\s" in token and r"\S" in token):
        return token
    spelt = {r"\s": _ECMASCRIPT_SPACE, r"\S": _ECMASCRIPT_NON_SPACE}
    return re.sub(r"(?s)\\.", lambda match: spelt.get(match[0], match[0]), token)


def escape(text: str) -> str:
    """Literal text for ECMAScript's Unicode mode, which forbids needless backslashes."""
    return "".join(f"\\{character}" if character in _SYNTAX_CHARACTERS else character for character in text)


def _translate(token: str) -> str:
    if token == r"\S":  # ECMAScript counts more characters as space, and so would accept less
        return f"[^{_RE2_SPACE}]"
    if token.startswith("\\"):
        return _translate_escape(token, in_class=False)
    if token.startswith("[") and len(token) > 1:
        return _translate_class(token)
    if token.startswith("(?") and token != "(?:":
        if not token.endswith(">"):
            raise BadPattern(token)
        return "("
    if token == ".":
        return r"[\s\S]"
    return escape(token) if token in "{}]" else token


def _translate_class(token: str) -> str:
    start = 2 if token.startswith("[^") else 1
    members = _CLASS_TOKEN.findall(token[start:-1])
    translated = []
    for position, member in enumerate(members):
        after_shorthand = position > 0 and re.match(r"\\[dDwWsSpP]", members[position - 1])
        if member == "[:":
            raise BadPattern(token)
        if member == r"\s":
            translated.append(_RE2_SPACE)
        elif member.startswith("\\"):
            translated.append(_translate_escape(member, in_class=True))
        else:
            translated.append(f"\\{member}" if member == "]" or (member == "-" and after_shorthand) else member)
    return f"{token[:start]}{''.join(translated)}]"


def _translate_escape(token: str, *, in_class: bool) -> str:
    if token.startswith(r"\x{") and token.endswith("}"):
        return rf"\u{token[2:]}"
    if not _SHARED_ESCAPE.fullmatch(token):
        raise BadPattern(token)
    if token[1].isalnum() or (in_class and token == r"\-"):
        return token
    return escape(token[1])

"""Record types (field 0500) and the patterns by which the handbook names them.

In a pattern `*` stands for one position and `[a-z]` for one of a range. It matches as a prefix.

>>> matches("*a", "Aac"), matches("*f", "AF"), matches("[a-z]", "adaz")
(True, False, True)
"""

import re
from functools import lru_cache

RECORD_TYPE = r"[A-Za-z][A-Za-z0-9]{0,3}"
PATTERN = r"(?:[A-Za-z0-9*]|\[a-z\]|\[A-Z\]){1,4}"


def matches(pattern: str, record_type: str) -> bool:
    return _compile(pattern).match(record_type) is not None


def matches_any(patterns: tuple[str, ...], record_type: str) -> bool:
    return any(matches(pattern, record_type) for pattern in patterns)


def precedence(pattern: str) -> tuple[int, int, str]:
    """Sort key: longer patterns first, then those with fewer wildcards.

    >>> sorted(["*", "Ab", "*b", "*b*z"], key=precedence)
    ['*b*z', 'Ab', '*b', '*']
    """
    positions = re.findall(r"\[.*?\]|.", pattern)
    return -len(positions), positions.count("*"), pattern


def is_authority(record_type: str) -> bool:
    return record_type.startswith("T")


@lru_cache(maxsize=1024)
def _compile(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern.replace("*", "."), re.DOTALL)

"""The modulo 11 check characters of IDN and ZDB-ID. python-stdnum knows neither.

>>> idn_check_character("104806172"), zdb_check_character("2583843")
('8', 'X')
"""

from operator import mul

_CHARACTERS = "0123456789X"
_WEIGHTS = range(2, 12)
_DIGIT_VALUES = bytes.maketrans(b"0123456789", bytes(range(10)))


def idn_check_character(digits: str) -> str:
    return _CHARACTERS[-_weighted_sum(digits) % 11]


def zdb_check_character(digits: str) -> str:
    return _CHARACTERS[_weighted_sum(digits) % 11]


def _weighted_sum(digits: str) -> int:
    # Runs once for every record of a dump, where int() on each digit would show.
    total: int = sum(map(mul, digits.encode().translate(_DIGIT_VALUES)[::-1], _WEIGHTS))
    return total

"""The modulo 11 check characters of IDN and ZDB-ID. python-stdnum knows neither.

The digits are weighted 2, 3, 4 … from the right.

>>> idn_check_character("104806172"), zdb_check_character("2583843")
('8', 'X')
"""

from itertools import accumulate

_CHARACTERS = "0123456789X"
_DIGIT_VALUES = bytes.maketrans(b"0123456789", bytes(range(10)))


def idn_check_character(digits: str) -> str:
    return _CHARACTERS[-_weighted_sum(digits) % 11]


def zdb_check_character(digits: str) -> str:
    return _CHARACTERS[_weighted_sum(digits) % 11]


def _weighted_sum(digits: str) -> int:
    # Adding up the running totals weights the digits so. This runs for every record of a dump.
    return sum(accumulate(f"{digits}0".encode().translate(_DIGIT_VALUES)))

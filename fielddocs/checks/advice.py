"""The released name of `fielddocs.guide`."""

from fielddocs.guide import (
    CUT_OFF_KNOWN_FROM,
    USED_SINCE,
    Case,
    Collection,
    Kind,
    Reason,
    Rules,
    YearNeeded,
    advise,
    first_listed_year,
)

__all__ = [
    "CUT_OFF_KNOWN_FROM",
    "USED_SINCE",
    "Case",
    "Collection",
    "Kind",
    "Reason",
    "Rules",
    "YearNeeded",
    "advise",
    "first_listed_year",
]

"""Country: a code of ISO 3166, stored after its continent and perhaps before a state: `XA-DE-BY`.

Former countries have four letters. The subfield's code table adds the codes that ISO lacks.
"""

import re
from collections.abc import Iterator
from functools import lru_cache

from ..context import Context
from ..results import Finding, Part
from ..rulebook import SubfieldRule
from ..rules import Rule
from .iso_names import in_german
from .likeness import Likeness

_FORM = re.compile(r"(?:(X[A-Z])-)?([A-Z]{2}|[A-Z]{4})(?:-([A-Z0-9]{1,3}))?")
_UNKNOWN_COUNTRY = "ZZ"


@lru_cache(maxsize=1024)
def _iso_names(code: str) -> tuple[str, str] | None:
    """German and English."""
    import pycountry  # slow to load, and the code table answers for most records

    if "-" in code:
        found, standard = pycountry.subdivisions.get(code=code), "iso3166-2"
    elif len(code) == 4:
        found, standard = pycountry.historic_countries.get(alpha_4=code), "iso3166-3"
    else:
        found, standard = pycountry.countries.get(alpha_2=code), "iso3166-1"
    return (in_german(found.name, standard), found.name) if found else None


def _is_listed(code: str, subfield: SubfieldRule) -> bool:
    return bool(subfield.codes and code in subfield.codes.codes)


def _is_valid(value: str, subfield: SubfieldRule) -> bool:
    # States are renumbered too often for today's list to judge an old record's.
    match = _FORM.fullmatch(value)
    return bool(match and (_is_listed(match[2], subfield) or match[2] == _UNKNOWN_COUNTRY or _iso_names(match[2])))


def check(value: str, subfield: SubfieldRule, context: Context) -> list[Finding]:
    return [] if _is_valid(value, subfield) else [Finding(Rule.COUNTRY_UNKNOWN, code=value)]


def explain(value: str, subfield: SubfieldRule, context: Context) -> list[Part]:
    if not (match := _FORM.fullmatch(value)):
        return []
    continent, country, state = match.groups()
    levels = [
        ("continent", continent, continent),
        ("country", country, country),
        ("state", state, f"{country}-{state}"),
    ]
    parts = []
    for name, piece, code in levels:
        names = _iso_names(code) if piece else None
        if piece and subfield.codes and (listed := subfield.codes.codes.get(code)):
            names = listed.meanings[0], names[1] if names else listed.meanings[0]
        if names:
            parts.append(Part(name, piece, "name", label=names[0], label_en=names[1]))
    return parts


def repairs(value: str, subfield: SubfieldRule) -> Iterator[str]:
    yield re.sub(r"[\W_]+", "-", value.strip().upper())


def likeness(value: str, subfield: SubfieldRule) -> Likeness:
    if not _is_valid(value, subfield):
        return Likeness.NONE
    return Likeness.DISTINCTIVE if re.match("X[A-Z]-", value) else Likeness.PLAUSIBLE


def pattern(subfield: SubfieldRule) -> None:
    return None  # any other value is a warning only

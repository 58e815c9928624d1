"""German names from the ISO lists that pycountry carries."""

import gettext
from functools import cache


def in_german(name: str, *standards: str) -> str:
    translations = (_catalogue(standard).gettext(name) for standard in standards)
    return next((german for german in translations if german != name), name)


@cache
def _catalogue(standard: str) -> gettext.NullTranslations:
    import pycountry

    return gettext.translation(standard, pycountry.LOCALES_DIR, ["de"], fallback=True)

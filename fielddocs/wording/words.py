import datetime as dt
from collections.abc import Mapping
from functools import cache
from typing import Any

from django.utils import translation

from fielddocs.checks.results import Finding, Part, Result
from fielddocs.pica.record import Flaw

from .findings import ADDITIONS, FLAWS, TEXTS
from .meanings import MEANINGS


class Words:
    """All phrases in one language, looked up once: a list of 10,000 values needs some 50,000 of them."""

    def __init__(self, language: str) -> None:
        with translation.override(language):
            self.titles = {rule.id: str(title) for rule, (title, _) in TEXTS.items()}
            self._messages = {rule.id: str(message) for rule, (_, message) in TEXTS.items()}
            self._meanings = {name: str(text) for name, text in MEANINGS.items()}
            self._flaws = {flaw: str(text) for flaw, text in FLAWS.items()}
            self._additions = {name: str(text) for name, text in ADDITIONS.items()}
        self._date_format = "%d.%m.%Y" if language == "de" else "%Y-%m-%d"
        if language == "en":  # these bring their own translation
            for name in ("series", "name"):
                self._meanings[name] = self._meanings[name].replace("{label}", "{label_en}")

    def message(self, finding: Finding) -> str:
        message = self._messages[finding.rule.id]
        if params := finding.params:
            message = message.format_map(self._spelt(params))
            for name, addition in self._additions.items():
                if params.get(name):
                    message = addition.format(message=message, **params)
        return message

    def meaning(self, part: Part) -> str:
        params = self._spelt(part.params) if part.meaning in ("week", "day") else part.params
        return self._meanings[part.meaning].format_map(params)

    def explanation(self, result: Result) -> str:
        return " · ".join([self.meaning(part) for part in result.parts])

    def _spelt(self, params: Mapping[str, Any]) -> dict[str, Any]:
        spelt = dict(params)
        for name, value in params.items():
            if isinstance(value, tuple):
                spelt[name] = ("; " if "," in "".join(value) else ", ").join(value) or "–"
            elif isinstance(value, dt.date):
                spelt[name] = value.strftime(self._date_format)
            elif isinstance(value, Flaw):
                spelt[name] = self._flaws[value]
        return spelt


def words() -> Words:
    """In the language of the request or command."""
    return _words(translation.get_language())


_words = cache(Words)

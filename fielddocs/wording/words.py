import datetime as dt
import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from django.utils import translation

from fielddocs.checks.record_rules import RecordRule
from fielddocs.checks.results import Finding, Part, Result
from fielddocs.checks.rules import Rule
from fielddocs.pica.record import Flaw

from .findings import ADDITIONS, FLAWS
from .meanings import MEANINGS

_PLACEHOLDER = re.compile(r"\{(value|type)\}")


class Words:
    """All phrases in one language, looked up once: a list of 10,000 values needs some 50,000 of them."""

    def __init__(self, language: str) -> None:
        with translation.override(language):
            self.titles = {rule.id: translation.gettext(rule.title) for rule in Rule}
            self._messages = {rule.id: translation.gettext(rule.message) for rule in Rule}
            self._meanings = {name: str(text) for name, text in MEANINGS.items()}
            self._flaws = {flaw: str(text) for flaw, text in FLAWS.items()}
            self._additions = {name: str(text) for name, text in ADDITIONS.items()}
        self._language = language
        self._date_format = "%d.%m.%Y" if language == "de" else "%Y-%m-%d"
        if language == "en":  # these bring their own translation
            for name in ("series", "name"):
                self._meanings[name] = self._meanings[name].replace("{label}", "{label_en}")

    def title(self, rule: Rule | RecordRule) -> str:
        if isinstance(rule, RecordRule):
            return self._own(rule.text.title, rule.text.title_en) or self.message(Finding(rule))
        return self.titles[rule.id]

    def _own(self, german: str, english: str) -> str:
        """Of the texts that an editor gave."""
        return english or german if self._language == "en" else german or english

    def message(self, finding: Finding) -> str:
        rule, params = finding.rule, finding.params
        if isinstance(rule, RecordRule):
            own = self._own(rule.text.message, rule.text.message_en)
            return _PLACEHOLDER.sub(lambda match: str(params.get(match[1]) or "…")[:200], own)
        if own := self._own(params.get("own_message", ""), params.get("own_message_en", "")):
            return own.replace("{value}", params.get("value", "…")[:200])
        message = self._messages[rule.id]
        if params:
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

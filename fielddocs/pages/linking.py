"""Links the field numbers and codes in the handbook's prose, and marks where its facts come from."""

import html
import re

from django.utils.html import format_html
from django.utils.translation import gettext as _

from fielddocs import prose
from fielddocs.checks.rules import OF_THE_FACT
from fielddocs.models import Source
from fielddocs.snapshot import Snapshot

_SOURCES = {"Wiki": Source.WIKI, "Daten": Source.DATA, "Redaktion": Source.EDITORS}
_MENTION = re.compile(
    r"(?<![\w,./–-])(?:(?P<code>[0-9]{2},[A-Z][0-9]{2}(?:-[sf]-[0-9]{2})?)"
    r"|(?P<lead>(?:Feld|Feldes|Felder|Feldern) )?(?P<number>[0-9]{4}))(?![\w–-]|[.,/][0-9])"
    r"|\((?P<source>Wiki|Daten|Redaktion)\)"
)
_YEARS = range(1400, 2050)


class Linker:
    def __init__(self, handbook: Snapshot) -> None:
        self._handbook = handbook

    def render(self, text: str, anchor: str, own_name: str) -> str:
        """`own_name` is the field or code that the page is about; it needs no link."""
        return prose.rewrite_text(
            prose.to_html(text, anchor), lambda piece: _MENTION.sub(lambda match: self._mark(match, own_name), piece)
        )

    def render_plain(self, text: str, own_name: str) -> str:
        return _MENTION.sub(lambda match: self._mark(match, own_name), html.escape(text, quote=False))

    def _mark(self, match: re.Match[str], own_name: str) -> str:
        if match["source"]:
            return source_badge(_SOURCES[match["source"]])
        name = match["code"] or match["number"]
        url = self._url(match) if name != own_name else None
        return f'{match["lead"] or ""}<a href="{html.escape(url)}">{name}</a>' if url else match[0]

    def _url(self, match: re.Match[str]) -> str | None:
        if match["code"]:
            rows = self._handbook.pseudo_issues.get(match["code"])
            return rows[0].page_url if rows else None
        if int(match["number"]) in _YEARS and not match["lead"]:
            return None
        version = self._handbook.version(match["number"])
        return version.get_absolute_url() if version else None


def source_badge(source: str) -> str:
    label = _("as named in the finding") if source == OF_THE_FACT else Source(source).label
    return format_html('<span class="source source-{}">{}</span>', source, label)

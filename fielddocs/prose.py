"""The handbook's Markdown: safe HTML, its headings, and its plain text."""

import html
import re
import threading
import unicodedata
from collections.abc import Callable
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

import nh3

if TYPE_CHECKING:
    import markdown

LONGEST_TEXT = 100_000

_TAGS = {
    *("p", "br", "hr", "em", "strong", "code", "pre", "blockquote", "a", "ul", "ol", "li"),
    *("h3", "h4", "h5", "h6", "table", "thead", "tbody", "tr", "th", "td"),
}
_CLEANER = nh3.Cleaner(
    tags=_TAGS,
    attributes={"a": {"href", "title"}, "ol": {"start"}} | {f"h{level}": {"id"} for level in range(3, 7)},
    url_schemes={"http", "https", "mailto"},
    link_rel=None,
)
_HEADING = re.compile(r'<h[3-6] id="([^"]*)">(.*?)</h[3-6]>', re.DOTALL)
_HEADING_WITH_ID = re.compile(r"^#{1,6} [^\n{}`\\]+ \{#([a-z0-9-]+)\}$", re.MULTILINE)
_UNLINKABLE = re.compile(r"(<a\b.*?</a>|<h[3-6]\b.*?</h[3-6]>|<pre>.*?</pre>|<[^>]*>)", re.DOTALL)
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss"})
_SPECIAL = re.compile(r"[\\`*_\[\]{}]|^[#>+-](?=\s|#)", re.MULTILINE)
_LIST_NUMBER = re.compile(r"^[0-9]+(?=\.\s)", re.MULTILINE)

_converters = threading.local()


class Passage(NamedTuple):
    """The text up to the next heading."""

    anchor: str
    heading: str
    text: str


def slug(text: str) -> str:
    """
    >>> slug(" Länge: 04,P01 – Détail ")
    'laenge-04p01-detail'
    """
    letters = unicodedata.normalize("NFKD", text.lower().translate(_UMLAUTS)).encode("ascii", "ignore").decode()
    return re.sub(r"[-\s]+", "-", re.sub(r"[^\w\s-]", "", letters).strip().lower())


def escape(text: str) -> str:
    """Text that Markdown is to show as it stands."""
    return _LIST_NUMBER.sub(r"\g<0>\\", _SPECIAL.sub(r"\\\g<0>", text))


@lru_cache(maxsize=16384)
def to_html(text: str, anchor: str = "text") -> str:
    """Headings without an id of their own (`{#id}`) get one that starts with `anchor`."""
    converted = _converter().reset().convert(text)
    # The page's own headings take the first two levels.
    converted = re.sub(r"<(/?)h[12]\b", r"<\1h3", converted)
    return _CLEANER.clean(converted.replace(' id="~', f' id="{anchor}-'))


def passages(text: str, anchor: str) -> list[Passage]:
    lead, *rest = _HEADING.split(to_html(text, anchor))
    triples = zip(rest[::3], rest[1::3], rest[2::3], strict=True)
    return [
        Passage(anchor, "", _plain(lead)),
        *(Passage(html.unescape(name), _plain(heading), _plain(body)) for name, heading, body in triples),
    ]


def heading_ids(text: str) -> list[str]:
    """Those that are certain without rendering.

    >>> heading_ids("### Prüfziffer {#pruefziffer}\\n\\n### Länge")
    ['pruefziffer']
    """
    return [] if "```" in text or "~~~" in text else _HEADING_WITH_ID.findall(text)


def to_plain(text: str) -> str:
    return _plain(to_html(text))


def rewrite_text(markup: str, rewrite: Callable[[str], str]) -> str:
    """Apply `rewrite` to the text of HTML from `to_html`, except where a link may not stand."""
    pieces = _UNLINKABLE.split(markup)
    pieces[::2] = map(rewrite, pieces[::2])
    return "".join(pieces)


def _plain(markup: str) -> str:
    lines = html.unescape(re.sub(r"<[^>]*>", "", re.sub(r"</t[dh]>\n(?=<t[dh])", " · ", markup))).split("\n")
    return "\n".join(line for line in lines if line.strip())


def _converter() -> "markdown.Markdown":
    import markdown  # a check without findings never needs it
    from markdown.extensions.toc import TocExtension

    if not hasattr(_converters, "instance"):
        toc = TocExtension(marker="", slugify=lambda heading, _: f"~{slug(heading)}")
        converter = markdown.Markdown(extensions=["attr_list", "fenced_code", "sane_lists", "tables", toc])
        # Angle brackets are text in a cataloguing handbook, never HTML.
        converter.preprocessors.deregister("html_block")
        converter.inlinePatterns.deregister("html")
        _converters.instance = converter
    instance: markdown.Markdown = _converters.instance
    return instance

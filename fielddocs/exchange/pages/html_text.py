"""A page saved from the wiki, as the half-Markdown that the page reader takes."""

import re
from html.parser import HTMLParser

_UNSEEN = {"script", "style", "nav", "noscript", "template", "button", "select", "svg", "footer", "aside"}
_UNSEEN_NAMES = re.compile(r"\b(?:breadcrumbs?|toc-macro|page-metadata|footer|sidebar|comments-section)\b")
_BLOCKS = {"p", "div", "br", "ul", "ol", "table", "pre", "section", "dt", "dd", "hr", "title", "body", "blockquote"}
_ITEM_START = re.compile(r"\n(?:-|[0-9]+\.) ")
_OUTSIDE_THE_WIKI = re.compile(r"https?://(?!wiki\.dnb\.de)\S+")
_VOID = {"br", "hr", "img", "input", "link", "meta", "col", "wbr"}
_START = re.compile(
    r"\s*(?:<\?xml[^>]*>\s*|<!--.{0,500}?-->\s*)*<(?:!doctype\s+html|html|head|body|div|h1)[\s>]", re.I | re.S
)


def is_html(text: str) -> bool:
    return _START.match(text, 0, 2000) is not None


def to_text(markup: str) -> str:
    reader = _Reader()
    reader.feed(markup)
    reader.close()
    text = "\n".join(
        line for raw in "".join(reader.pieces).split("\n") if (line := " ".join(raw.split())) not in ("", "#", "-")
    )
    return text if re.search(r"(?m)^# \D{0,60}[0-9]{4}", text) else f"{' '.join(reader.title.split())}\n{text}"


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self.title = ""
        self._unseen: list[str] = []  # the open elements, from the first that is no content
        self._link = ""  # the address to put after the open link's text
        self._numbers: list[int | None] = []  # for each open list, its last number if it has numbers
        self._in_row = self._in_title = self._in_pre = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        names = " ".join(value or "" for name, value in attrs if name in ("id", "class"))
        if self._unseen or tag in _UNSEEN or (tag in ("div", "ol", "ul") and _UNSEEN_NAMES.search(names)):
            self._unseen += [] if tag in _VOID else [tag]
        elif tag == "tr":
            self._in_row = True
            self.pieces.append("\n|")
        elif tag in _BLOCKS or tag == "li" or re.fullmatch("h[1-6]", tag):
            self._in_title, self._in_pre = tag == "title", self._in_pre or tag == "pre"
            if tag in ("ol", "ul"):
                self._numbers.append(0 if tag == "ol" else None)
            if not _ITEM_START.fullmatch(self.pieces[-1] if self.pieces else ""):
                self.pieces.append(" " if self._in_row else "\n" if tag in _BLOCKS else self._opener(tag))
        elif tag == "a" and not self._in_row and _OUTSIDE_THE_WIKI.fullmatch(address := dict(attrs).get("href") or ""):
            self._link = address

    def _opener(self, tag: str) -> str:
        if tag != "li":
            return "\n# "
        if not self._numbers or (last := self._numbers[-1]) is None:
            return "\n- "
        self._numbers[-1] = last + 1
        return f"\n{last + 1}. "

    def handle_endtag(self, tag: str) -> None:
        if self._unseen:
            if tag in self._unseen[-20:]:
                while self._unseen.pop() != tag:
                    pass
        elif tag == "a":
            self.pieces += [f" ({self._link})"] if self._link and self._link not in "".join(self.pieces[-1:]) else []
            self._link = ""
        elif tag in ("td", "th"):
            self.pieces.append(" |")
        elif tag in _BLOCKS or tag in ("tr", "li") or re.fullmatch("h[1-6]", tag):
            if tag in ("ol", "ul"):
                del self._numbers[-1:]
            self._in_row &= tag not in ("tr", "table")
            self._in_title, self._in_pre = False, self._in_pre and tag != "pre"
            self.pieces.append(" " if self._in_row else "\n")

    def handle_data(self, data: str) -> None:
        if self._in_title:
            self.title += data
        elif not self._unseen:
            text = data if self._in_pre and not self._in_row else re.sub(r"\s+", " ", data)
            self.pieces.append(text.replace("|", "\\|") if self._in_row else text.replace("*", "\\*"))

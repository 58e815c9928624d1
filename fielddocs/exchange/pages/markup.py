"""Turns the half-Markdown of extracted pages into plain text or into proper Markdown."""

import re
from collections.abc import Iterator

from fielddocs import prose

_URL = r"https?://[^\s<>]+"
_INLINE = re.compile(
    rf"\[(?P<label>[^\[\]]+)\]\((?P<target>https?://[^\s)]+)\)|<(?P<auto>{_URL})>|(?P<bare>{_URL})(?<![.,;:)])"
    r"|(?<![\\*\w])\*\*(?P<bold>[^\s*][^*]{0,500}?)\*\*|<b>(?P<html_bold>.{0,500}?)</b>"
    # Record types such as *a and *b*z have stars too; emphasis starts with a bracket or a longer word.
    r"|(?<![\\*\w])\*(?P<emphasis>(?:\[|[^\W\d]{5})[^*]{0,1000}?)(?<![\s\\])\*(?![\w*])"
)
_BULLET = re.compile(r"(?:[-•–]|\*|(?P<number>[0-9]{1,2}\.))\s+")
_RULER = re.compile(r"[\s|:]*-{3}[\s|:-]*")


def plain(line: str) -> str:
    def bare(match: re.Match[str]) -> str:
        if match["target"] and _unescape(match["label"]) != match["target"]:
            return f"{match['label']} ({match['target']})"
        return match[match.lastgroup or 0]

    return _unescape(_INLINE.sub(bare, line)).strip()


def is_ruler(line: str) -> bool:
    return _RULER.fullmatch(line) is not None


def cells(line: str) -> list[str] | None:
    """The cells of a tab or pipe table's row; None for any other line."""
    if line.lstrip().startswith("|"):
        return [cell.strip() for cell in re.split(r"(?<!\\)\|", line.strip().removeprefix("|").removesuffix("|"))]
    return [cell.strip() for cell in line.split("\t")] if "\t" in line else None


def to_markdown(lines: list[str]) -> str:
    return "\n\n".join(_blocks([line for line in lines if line.strip() and not is_ruler(line)]))


def _blocks(lines: list[str]) -> Iterator[str]:
    """Rows and list items stay together across empty lines, which is how a page end shows."""
    group: list[str] = []
    kind: object = None
    for line, bullet in zip(lines, _bullets(lines), strict=True):
        row = cells(line)
        line_kind = len(row) if row else ("list", bool(bullet["number"])) if bullet else None
        if group and line_kind != kind:
            yield "\n".join(group)
            group = []
        kind = line_kind
        if row:
            group.append("| " + " | ".join(_inline(cell).replace("|", "\\|") for cell in row) + " |")
            if len(group) == 1:
                group.append("|" + "---|" * len(row))
        elif bullet:
            group.append(f"{bullet['number'] or '-'} {_inline(line.strip()[bullet.end() :])}")
        elif heading := re.match(r"#{1,6}\s+(.+)", line):
            yield f"### {prose.escape(plain(heading[1]))}"
        else:
            yield _inline(line.strip())
    if group:
        yield "\n".join(group)


def _bullets(lines: list[str]) -> Iterator[re.Match[str] | None]:
    """Not where a list would change the text: Markdown counts on by itself, and a lone star may be a sign."""
    count = 0
    for position, line in enumerate(lines):
        bullet = _BULLET.match(line.strip())
        count = count + 1 if bullet and bullet["number"] == f"{count + 1}." else 0
        neighbours = lines[max(position - 1, 0) : position + 2]
        is_lone_star = _is_starred(line) and sum(map(_is_starred, neighbours)) == 1
        yield None if is_lone_star or (bullet and bullet["number"] and not count) else bullet


def _is_starred(line: str) -> bool:
    return line.lstrip().startswith("* ")


def _inline(text: str) -> str:
    pieces, position = [], 0
    for match in _INLINE.finditer(text):
        pieces.append(prose.escape(_unescape(text[position : match.start()])))
        position = match.end()
        if url := match["auto"] or match["bare"]:
            pieces.append(f"<{_unescape(url)}>")
        elif match["target"]:
            pieces.append(f"[{prose.escape(_unescape(match['label']))}]({match['target']})")
        else:
            stars = "*" if match["emphasis"] else "**"
            pieces.append(f"{stars}{prose.escape(_unescape(match[match.lastgroup or 0]))}{stars}")
    return "".join(pieces) + prose.escape(_unescape(text[position:]))


def _unescape(text: str) -> str:
    return re.sub(r"\\+([^\w\s]|_)", r"\1", re.sub(r"<br ?/?>", " ", text))

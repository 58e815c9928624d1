"""The section "Beispiele"."""

import re
from collections import Counter
from dataclasses import dataclass, field

from ..documents import Document
from . import markup

_LINE = re.compile(r"([0-9]{4})\s+(\S.*)")
# Only after a value without spaces: in running text a parenthesis belongs to the value.
_COMMENTED = re.compile(r"(\S+)\s+\(([^()]+)\)")


@dataclass
class Examples:
    entries: list[Document] = field(default_factory=list)
    other_lines: list[str] = field(default_factory=list)


def read_examples(lines: list[str], pica3: str) -> Examples:
    examples = Examples()
    texts = [(line, _text(line)) for line in lines if line.strip() and not markup.is_ruler(line)]
    group = ""
    for position, (line, text) in enumerate(texts):
        if values := _values(text, pica3):
            for value in values:
                commented = _COMMENTED.fullmatch(value)
                value, comment = commented.groups() if commented else (value, "")
                examples.entries.append({"value": value, "comment": comment, "group": group})
            continue
        leads_examples = position + 1 < len(texts) and _values(texts[position + 1][1], pica3)
        if leads_examples and (text.endswith(":") or line.startswith("#")) and len(text) < 500:
            group = text.removesuffix(":")
        else:
            examples.other_lines.append(line)
    return examples


def only_other_field(lines: list[str], pica3: str) -> str | None:
    """The field that all examples belong to, if that is not the page's own."""
    numbers = Counter(match[1] for line in lines if (match := _LINE.fullmatch(_text(line))))
    number = next(iter(numbers), None)
    return number if len(numbers) == 1 and number and not _belongs(number, pica3) else None


def _text(line: str) -> str:
    return markup.plain(re.sub(r"^\s*(?:#+|[-•])\s+", "", " ".join(markup.cells(line) or [line])))


def _values(text: str, pica3: str) -> list[str]:
    if len(text) > 1000:
        return []
    if pica3 == "0100" and re.fullmatch(r"PPN:? \S+", text):
        return [text]
    match = _LINE.fullmatch(text)
    if not match or not _belongs(match[1], pica3):
        return []
    # Lines that ran together are split only where that leaves nothing but single codes.
    pieces = re.split(rf"\s+{match[1]}\s+", match[2])
    return pieces if all(" " not in piece and not piece.isalpha() for piece in pieces) else [match[2]]


def _belongs(number: str, pica3: str) -> bool:
    return pica3[:4] <= number <= pica3[-4:]

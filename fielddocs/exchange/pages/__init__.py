"""Reads a page of the ILTIS-Handbuch, as text extracted from its PDF or as HTML saved from the wiki.

What is not understood is kept as text and reported. No checking rule is guessed from prose.
"""

from fielddocs.models import Field

from ..importing import Item
from .html_text import is_html, to_text
from .merge import merge
from .page import read_page

__all__ = ["is_html", "read"]


def read(name: str, text: str, scope: str) -> Item:
    document, remarks = read_page(to_text(text) if is_html(text) else text)
    for version in document["versions"]:
        version["scope"] = scope
    return Item(Field, document, name, lambda stored, new: merge(stored, new, remarks), remarks)

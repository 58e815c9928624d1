"""Reads a page of the ILTIS-Handbuch, as text extracted from its PDF.

What is not understood is kept as text and reported. No checking rule is guessed from prose.
"""

from fielddocs.models import Field

from ..importing import Item
from .merge import merge
from .page import read_page


def read(name: str, text: str, scope: str) -> Item:
    document, remarks = read_page(text)
    for version in document["versions"]:
        version["scope"] = scope
    return Item(Field, document, name, lambda stored, new: merge(stored, new, remarks), remarks)

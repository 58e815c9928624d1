from .base import Content, Source
from .bookkeeping import BundledDocument, Edition
from .codes import PSEUDO_ISSUES, Code, CodeTable, Procedure, Series
from .fields import EditorialNote, Field, FieldVersion
from .rules import IndexKey, RecordTypeRule, Subfield
from .texts import Example, Link, Section

__all__ = [
    "PSEUDO_ISSUES",
    "BundledDocument",
    "Code",
    "CodeTable",
    "Content",
    "Edition",
    "EditorialNote",
    "Example",
    "Field",
    "FieldVersion",
    "IndexKey",
    "Link",
    "Procedure",
    "RecordTypeRule",
    "Section",
    "Series",
    "Source",
    "Subfield",
]

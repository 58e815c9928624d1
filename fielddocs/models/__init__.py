from .base import Content, Source
from .bookkeeping import BundledDocument, Edition
from .catalogues import Catalogue
from .codes import PSEUDO_ISSUES, Code, CodeTable, Procedure, Series
from .fields import EditorialNote, Field, FieldVersion
from .imports import ImportRun
from .record_rules import RecordRule
from .rules import IndexKey, Position, RecordTypeRule, Subfield
from .synonyms import Synonym
from .texts import Example, Link, Section

__all__ = [
    "PSEUDO_ISSUES",
    "BundledDocument",
    "Catalogue",
    "Code",
    "CodeTable",
    "Content",
    "Edition",
    "EditorialNote",
    "Example",
    "Field",
    "FieldVersion",
    "ImportRun",
    "IndexKey",
    "Link",
    "Position",
    "Procedure",
    "RecordRule",
    "RecordTypeRule",
    "Section",
    "Series",
    "Source",
    "Subfield",
    "Synonym",
]

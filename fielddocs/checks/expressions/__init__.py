"""The filter language of pica-rs, in which rules across fields and `--where` are written."""

from .nodes import Expression
from .parser import BadExpression, parse

__all__ = ["BadExpression", "Expression", "parse"]

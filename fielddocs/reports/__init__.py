"""The file check that the command, the API and the page share, and the forms of its report."""

from .report import Options, Report
from .writers import WRITERS

__all__ = ["WRITERS", "Options", "Report"]

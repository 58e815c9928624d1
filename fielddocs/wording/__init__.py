"""Words for what the checks return, in German or English."""

from .words import Words, words

__all__ = ["Words", "words"]

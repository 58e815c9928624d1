from django.db import models
from django.utils.translation import gettext_lazy as _

from .base import Content, not_blank


class Synonym(Content):
    """What people call a thing that the handbook calls otherwise."""

    term = models.CharField(
        _("the handbook’s word, or a field"),
        max_length=200,
        unique=True,
        help_text=_("Such as Hochschulschrift, 95,P02 or 4000."),
    )
    words = models.TextField(
        _("other words for it"),
        help_text=_("Everyday words, abbreviations and English terms, separated by semicolons."),
    )

    class Meta:
        verbose_name = _("search word")
        verbose_name_plural = _("search words")
        ordering = ["term"]
        constraints = [not_blank("term"), not_blank("words")]

    def __str__(self) -> str:
        return self.term

    @property
    def word_list(self) -> list[str]:
        return [word for piece in self.words.replace("\n", ";").split(";") if (word := piece.strip())]

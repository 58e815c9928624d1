from django.db import models
from django.utils.translation import gettext_lazy as _

from fielddocs.checks.catalogues import MARK

from .base import Content, not_blank, shaped_like


class Catalogue(Content):
    """A catalogue whose records are in PICA."""

    slug = models.SlugField(_("short name"), max_length=100, unique=True)
    name = models.CharField(_("name"), max_length=200)
    is_described = models.BooleanField(
        _("this handbook describes its whole format"),
        default=False,
        help_text=_("A field that the handbook lacks is then reported."),
    )

    marks = models.TextField(
        _("marks of its records"),
        blank=True,
        validators=[shaped_like(rf"{MARK}(?:\n+{MARK})*", _("Enter one a line, such as 007G $i or 007A $a HEB."))],
        help_text=_("One a line: a tag, a subfield and perhaps its value. Such a record is not checked in full."),
    )

    class Meta:
        verbose_name = _("catalogue")
        verbose_name_plural = _("catalogues")
        ordering = ["slug"]
        constraints = [not_blank("slug"), not_blank("name")]

    def __str__(self) -> str:
        return self.name

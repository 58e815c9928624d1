from django.db import models
from django.utils.translation import gettext_lazy as _

from .base import Content, not_blank


class Catalogue(Content):
    """A catalogue whose records are in PICA."""

    slug = models.SlugField(_("short name"), max_length=100, unique=True)
    name = models.CharField(_("name"), max_length=200)
    is_described = models.BooleanField(
        _("this handbook describes its whole format"),
        default=False,
        help_text=_("A field that the handbook lacks is then reported."),
    )

    class Meta:
        verbose_name = _("catalogue")
        verbose_name_plural = _("catalogues")
        ordering = ["slug"]
        constraints = [not_blank("slug"), not_blank("name")]

    def __str__(self) -> str:
        return self.name

import re
import unicodedata
from collections.abc import Collection, Iterable

from django.core.validators import RegexValidator
from django.db import models
from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

POSITION_ORDER = (models.F("position").asc(nulls_last=True), "id")


class Source(models.TextChoices):
    """Where a fact comes from."""

    PAGE = "page", _("Handbook page")
    WIKI = "wiki", _("DNB wiki")
    DIRECTORY = "directory", _("Field directory of 2013")
    PICA4J = "pica4j", "pica4J"
    ZDB = "zdb", _("ZDB format")
    MARC = "marc", _("MARC concordance of 2014")
    STANDARD = "standard", _("International standard")
    DATA = "data", _("Catalogue data")
    EDITORS = "editors", _("Editors")


class Level(models.TextChoices):
    ERROR = "error", _("Error")
    WARNING = "warning", _("Warning")
    INFO = "info", _("Note")


class Content(models.Model):
    """A row of the handbook. Changing one starts a new `Edition`."""

    keeps_spaces: tuple[str, ...] = ()  # the fields in which a space at an end means something

    class Meta:
        abstract = True

    def clean_fields(self, exclude: Collection[str] | None = None) -> None:
        """Store text in one form, whichever browser or editor it came from."""
        for field in self._meta.concrete_fields:
            if isinstance(value := getattr(self, field.attname), str):
                value = unicodedata.normalize("NFC", re.sub(r"\r\n?", "\n", value))
                setattr(self, field.attname, value if field.name in self.keeps_spaces else value.strip())
        super().clean_fields(exclude)


class OrderedContent(Content):
    position = models.PositiveSmallIntegerField(
        _("position"), null=True, blank=True, help_text=_("Rows without a position come last.")
    )

    class Meta:
        abstract = True


def source_field(default: Source = Source.EDITORS) -> models.CharField:
    return models.CharField(_("source"), max_length=10, choices=Source, default=default)


def one_of(field: str, values: Iterable[str]) -> models.CheckConstraint:
    return models.CheckConstraint(condition=models.Q(**{f"{field}__in": list(values)}), name=f"%(class)s_{field}")


def not_blank(field: str) -> models.CheckConstraint:
    return models.CheckConstraint(condition=~models.Q(**{field: ""}), name=f"%(class)s_has_{field}")


def shaped_like(pattern: str, message: Promise) -> RegexValidator:
    return RegexValidator(rf"\A(?:{pattern})\Z", message)  # type: ignore[arg-type]

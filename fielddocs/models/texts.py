"""What a version says: its sections, examples and links."""

from django.core.validators import URLValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from .base import POSITION_ORDER, Content, OrderedContent, not_blank, one_of, shaped_like


class Section(Content):
    class Kind(models.TextChoices):
        """In the handbook's order. The values are the anchors on the page."""

        OVERVIEW = "uebersicht", _("Overview")
        USAGE = "verwendung", _("Usage")
        ZDB = "zdb-format", _("Link to the ZDB format")
        DESCRIPTION = "beschreibung", _("Description of the content")
        INSTRUCTIONS = "ausfuehrungsbestimmungen", _("Cataloguing instructions")
        CODES = "codes", _("Codes")
        EXAMPLES = "beispiele", _("Examples")
        LEGACY = "altdaten", _("Legacy data (Altdaten)")
        UNSORTED = "weiteres", _("Further text of the source")

    version = models.ForeignKey("FieldVersion", models.CASCADE, related_name="sections")
    kind = models.CharField(_("section"), max_length=30, choices=Kind)
    text = models.TextField(
        _("text"), blank=True, help_text=_("Markdown. A subheading with a fixed anchor: ### Struktur {#struktur}")
    )
    former_anchors = models.CharField(
        _("former anchors"),
        max_length=1000,
        blank=True,
        validators=[shaped_like(r"[\w.:-]+(?: [\w.:-]+)*", _("Enter anchors without #, separated by spaces."))],
        help_text=_("Links to these anchors lead to the start of this section."),
    )

    class Meta:
        verbose_name = _("section")
        verbose_name_plural = _("sections")
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["version", "kind"], name="section_unique_kind")]

    def __str__(self) -> str:
        return self.get_kind_display()


class Example(OrderedContent):
    version = models.ForeignKey("FieldVersion", models.CASCADE, related_name="examples")
    value = models.CharField(_("value"), max_length=1000, help_text=_("As typed in PICA3."))
    comment = models.CharField(_("comment"), max_length=1000, blank=True)
    group = models.CharField(_("group"), max_length=500, blank=True)

    class Meta:
        verbose_name = _("example")
        verbose_name_plural = _("examples")
        ordering = POSITION_ORDER
        constraints = [not_blank("value")]

    def __str__(self) -> str:
        return self.value


class Link(OrderedContent):
    class Kind(models.TextChoices):
        ZDB = "zdb", _("ZDB format")
        ZETA = "zeta", _("ZETA description")
        SOURCE = "source", _("Original page")
        OTHER = "other", _("Further link")

    version = models.ForeignKey("FieldVersion", models.CASCADE, related_name="links")
    kind = models.CharField(_("kind"), max_length=10, choices=Kind)
    url = models.CharField("URL", max_length=1000, validators=[URLValidator(schemes=["http", "https"])])

    class Meta:
        verbose_name = _("link")
        verbose_name_plural = _("links")
        ordering = POSITION_ORDER
        constraints = [
            one_of("kind", ["zdb", "zeta", "source", "other"]),
            models.CheckConstraint(condition=models.Q(url__istartswith="http"), name="link_is_http"),
        ]

    def __str__(self) -> str:
        return self.url

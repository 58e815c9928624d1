from __future__ import annotations

import datetime as dt
from functools import cached_property
from typing import Self

from django.core.exceptions import ValidationError
from django.db import models, transaction
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import get_language, gettext
from django.utils.translation import gettext_lazy as _

from fielddocs import prose
from fielddocs.checks import families, record_types
from fielddocs.pica.record import OCCURRENCE, TAG

from .base import POSITION_ORDER, Content, OrderedContent, Source, not_blank, one_of, shaped_like, source_field
from .loading import children
from .texts import Section

PICA3_NUMBER = r"[0-9]{4}(?:-[0-9]{4})?"
PICA_PLUS_TAG = rf"{TAG}(?:/{OCCURRENCE}(?:-{OCCURRENCE})?)?"
VERSION_PARTS = ("subfields", "positions", "index_keys", "type_rules", "links", "sections", "examples")
UNDATED = "undatiert"

_MEMBER = rf"[0-9]{{4}}={TAG}(?:/{OCCURRENCE})?"


class FieldQuerySet(models.QuerySet["Field"]):
    def with_content(self) -> Self:
        return self.prefetch_related(
            "notes",
            "versions__describes",
            "versions__subfields__code_table",
            "versions__positions__code_table",
            *(f"versions__{part}" for part in VERSION_PARTS),
        )

    def named(self, pica3: str, tag: str, counter: str = "") -> Self:
        by_number, by_tag = models.Q(pica3=pica3) & ~models.Q(pica3=""), models.Q(tag=tag) & ~models.Q(tag="")
        return self.filter(by_number | (by_tag & models.Q(counter=counter)))


class Field(Content):
    """What stays the same through all versions of a field."""

    pica3 = models.CharField(
        _("PICA3 number"),
        max_length=9,
        blank=True,
        validators=[shaped_like(PICA3_NUMBER, _("Enter four digits, or a range such as 7001-7099."))],
    )
    tag = models.CharField(
        _("PICA+ tag"),
        max_length=12,
        blank=True,
        validators=[shaped_like(PICA_PLUS_TAG, _("Enter a tag such as 006U, 036L/01 or 208@/01-99."))],
    )
    counter = models.CharField(
        _("counter in $x"),
        max_length=5,
        blank=True,
        validators=[shaped_like("[0-9]{1,2}(?:-[0-9]{1,2})?", _("Enter two digits, or a range such as 00-09."))],
        help_text=_("For copy fields that share a tag."),
    )
    members = models.CharField(
        _("further numbers and tags"),
        max_length=1000,
        blank=True,
        validators=[shaped_like(rf"{_MEMBER}(?: {_MEMBER})*", _("Enter pairs such as 4510=071A, with spaces."))],
        help_text=_("For a family of fields that is no range."),
    )
    former_pica3 = models.CharField(
        _("former PICA3 number"),
        max_length=9,
        blank=True,
        validators=[shaped_like(PICA3_NUMBER, _("Enter four digits, or a range such as 7001-7099."))],
    )
    summary_en = models.TextField(_("English summary"), blank=True)

    objects = FieldQuerySet.as_manager()

    class Meta:
        verbose_name = _("field")
        verbose_name_plural = _("fields")
        ordering = ["pica3", "tag"]
        constraints = [
            models.UniqueConstraint(
                fields=["pica3"],
                condition=~models.Q(pica3=""),
                name="field_unique_pica3",
                violation_error_message=_("Another field has this PICA3 number."),
            ),
            models.UniqueConstraint(
                fields=["tag", "counter"],
                condition=~models.Q(tag=""),
                name="field_unique_tag",
                violation_error_message=_("Another field has this PICA+ tag."),
            ),
            models.CheckConstraint(
                condition=~models.Q(pica3="", tag=""),
                name="field_has_name",
                violation_error_message=_("A field needs a PICA3 number or a PICA+ tag."),
            ),
        ]

    def __str__(self) -> str:
        return self.key

    def get_absolute_url(self) -> str:
        return reverse("field", args=[self.key])

    def clean(self) -> None:
        if self.tag.endswith(("/00", "/000")):
            self.tag = self.tag[:4]

    @property
    def key(self) -> str:
        return self.pica3 or families.counted_name(self.tag, self.counter)

    @property
    def all_names(self) -> str:
        """Every number and tag of a family, for a filter to find."""
        members = families.members(self.pica3, self.tag, self.counter, self.members)
        return " ".join(dict.fromkeys(name for member in members for name in (member.number, member.tag)))

    @cached_property
    def history(self) -> list[FieldVersion]:
        """The published versions, newest first."""
        return [version for version in children(self, "versions") if not version.is_draft]

    @cached_property
    def current(self) -> FieldVersion | None:
        return next((version for version in self.history if not version.describes_id), None)

    def next_version_number(self) -> int:
        return (self.versions.aggregate(last=models.Max("number"))["last"] or 0) + 1


class FieldVersion(Content):
    """A field's description as of one date ("Stand"). All but the newest are Altdaten."""

    class Wording(models.TextChoices):
        EDITORS = "editors", _("Written by the editors")
        RESTATED = "restated", _("Unofficial restatement")
        ORIGINAL = "original", _("Wording of the original page")
        SHORT = "short", _("Short description")
        SCHEMA = "schema", _("Taken from an Avram schema")

    field = models.ForeignKey(Field, models.CASCADE, related_name="versions", verbose_name=_("field"))
    number = models.PositiveIntegerField(editable=False)  # orders the versions: not all have a date
    is_draft = models.BooleanField(_("draft"), default=False, editable=False)
    date = models.DateField(_("as of"), null=True, blank=True)
    label = models.CharField(_("label"), max_length=500)
    label_en = models.CharField(_("English label"), max_length=500, blank=True)
    wording = models.CharField(_("wording"), max_length=10, choices=Wording, default=Wording.EDITORS)
    source = models.CharField(_("source"), max_length=500, blank=True)
    describes = models.ForeignKey(
        Field,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="misfiled_versions",
        verbose_name=_("really describes"),
        help_text=_("Only for a description filed under the wrong field. It is shown but judges nothing."),
    )
    repeatable = models.BooleanField(_("repeatable"), null=True, blank=True)
    required = models.BooleanField(_("required in every record"), default=False)
    scope = models.CharField(
        _("limited to record types"),
        max_length=200,
        blank=True,
        validators=[
            shaped_like(
                rf"{record_types.PATTERN}(?:, ?{record_types.PATTERN})*", _("Enter patterns such as *b*z,*d*z.")
            )
        ],
        help_text=_("In other records the field is not checked at all."),
    )
    marc21 = models.CharField("MARC 21", max_length=200, blank=True)
    has_more_subfields = models.BooleanField(
        _("list of subfields is incomplete"), default=False, help_text=_("A subfield that it lacks is then no error.")
    )
    lenient = models.BooleanField(
        _("judge leniently"),
        default=False,
        help_text=_("For old or unsure sources: repetitions and record types give warnings, and nothing is required."),
    )
    has_borrowed_tables = models.BooleanField(
        _("its tables are a later version’s"),
        default=False,
        help_text=_("For an old text without tables. They judge values, but are not shown as this version’s."),
    )
    system_written = models.BooleanField(_("written by the system alone"), default=False)

    class Meta:
        verbose_name = _("version")
        verbose_name_plural = _("versions")
        ordering = ["field_id", "-number"]
        constraints = [
            models.UniqueConstraint(fields=["field", "number"], name="fieldversion_unique_number"),
            models.UniqueConstraint(fields=["field"], condition=models.Q(is_draft=True), name="fieldversion_one_draft"),
            models.CheckConstraint(
                condition=~models.Q(describes=models.F("field")), name="fieldversion_describes_another"
            ),
            not_blank("label"),
            one_of("wording", ["editors", "restated", "original", "short", "schema"]),
        ]

    def __str__(self) -> str:
        return f"{self.field}, {self.caption}"

    def get_absolute_url(self) -> str:
        if self.is_draft:
            return reverse("field-draft", args=[self.field.key])
        if self.is_current:
            return self.field.get_absolute_url()
        return reverse("field-version", args=[self.field.key, self.slug])

    def clean(self) -> None:
        if self.describes_id and self.describes_id == self.field_id:
            raise ValidationError({"describes": _("Name another field, or leave this empty.")})

    @property
    def is_current(self) -> bool:
        return self == self.field.current

    @property
    def shown_label(self) -> str:
        """In the reader's language, if there is one in it."""
        return self.label_en if self.label_language == "en" else self.label

    @property
    def label_language(self) -> str:
        return "en" if self.label_en and get_language() == "en" else "de"

    @property
    def is_full(self) -> bool:
        """Whether it has a text of its own, beyond its tables."""
        return self.wording not in (self.Wording.SHORT, self.Wording.SCHEMA)

    @property
    def scope_patterns(self) -> tuple[str, ...]:
        return tuple(self.scope.replace(",", " ").split())

    @property
    def marc_mappings(self) -> list[str]:
        mappings = [self.marc21, *(subfield.marc21 for subfield in self.subfields.all())]
        return list(dict.fromkeys(filter(None, mappings)))

    @property
    def a_day_in_force(self) -> dt.date | None:
        """For an undated version, the day before its successor."""
        later = [other.date for other in self.field.history if other.number > self.number and other.date]
        return self.date or (later[-1] - dt.timedelta(days=1) if later else None)

    @property
    def caption(self) -> str:
        if self.is_draft:
            return gettext("draft")
        return gettext("as of %(date)s") % {"date": f"{self.date:%d.%m.%Y}"} if self.date else gettext("undated")

    @cached_property
    def slug(self) -> str:
        """The date. A later version of the same day gets a count, so that addresses stay valid."""
        earlier = sum(other.date == self.date and other.number < self.number for other in self.field.history)
        name = self.date.isoformat() if self.date else UNDATED
        return f"{name}-{earlier + 1}" if earlier else name

    @cached_property
    def passages(self) -> dict[str, list[prose.Passage]]:
        return {section.kind: prose.passages(section.text, section.kind) for section in children(self, "sections")}

    @transaction.atomic
    def copy_as_draft(self) -> FieldVersion:
        draft = FieldVersion.objects.get(pk=self.pk)
        draft.pk, draft._state.adding = None, True
        draft.number, draft.is_draft, draft.date = self.field.next_version_number(), True, None
        if draft.wording not in (self.Wording.RESTATED, self.Wording.SHORT):
            draft.wording = self.Wording.EDITORS
        draft.save()
        for part in VERSION_PARTS:
            for row in getattr(self, part).order_by("pk"):
                row.pk, row._state.adding, row.version = None, True, draft
                row.save()
        return draft

    def validate_publication_date(self, date: dt.date) -> None:
        if date > timezone.localdate():
            raise ValidationError(_("A version applies from the moment it is published: its date cannot lie ahead."))
        if self.field.versions.filter(is_draft=False, date__gt=date).exclude(pk=self.pk).exists():
            raise ValidationError(_("A new version cannot be older than the one it replaces."))

    def publish(self) -> None:
        """Make this draft the current version, and with that the former one Altdaten."""
        if self.field.versions.filter(number__gt=self.number).exists():
            self.number = self.field.next_version_number()
        self.is_draft, self.date = False, self.date or timezone.localdate()
        self.save()


class EditorialNote(OrderedContent):
    """A remark of the editors beside the handbook's text, such as on a flaw in the source."""

    field = models.ForeignKey(Field, models.CASCADE, related_name="notes", verbose_name=_("field"))
    section = models.CharField(
        _("section"),
        max_length=30,
        choices=Section.Kind,
        blank=True,
        help_text=_("Without a section the note stands below the tables."),
    )
    title = models.CharField(_("title"), max_length=200)
    text = models.TextField(_("text"))
    source = source_field()

    class Meta:
        verbose_name = _("editorial note")
        verbose_name_plural = _("editorial notes")
        ordering = POSITION_ORDER
        constraints = [not_blank("title"), one_of("source", Source.values)]

    def __str__(self) -> str:
        return f"{self.field}: {self.title}"

    def get_absolute_url(self) -> str:
        return f"{self.field.get_absolute_url()}#{self.anchor}"

    @property
    def anchor(self) -> str:
        return f"hinweis-{prose.slug(self.title)}"

import re
from typing import Self

from django.core.exceptions import ValidationError
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from fielddocs import prose
from fielddocs.checks import patterns
from fielddocs.checks.rules import LEVELS

from .base import POSITION_ORDER, Content, OrderedContent, Source, not_blank, one_of, shaped_like, source_field

PSEUDO_ISSUES = "pseudo-issues"  # the one code table that has pages of its own

_PSEUDO_ISSUE = re.compile(r"[0-9]{2},([A-Z])[0-9]{2}(?:-[sf]-[0-9]{2})?")


class CodeTableQuerySet(models.QuerySet["CodeTable"]):
    def with_content(self) -> Self:
        return self.prefetch_related("codes__procedures", "codes__parent")


class CodeTable(Content):
    class Unlisted(models.TextChoices):
        ERROR = "error", _("an error")
        WARNING = "warning", _("a warning: the list is closed, but may be outdated")
        INFO = "info", _("a note: the list is open")

    slug = models.SlugField(_("short name"), max_length=100, unique=True)
    name = models.CharField(_("name"), max_length=1000)
    unlisted = models.CharField(_("a code that it lacks is"), max_length=10, choices=Unlisted, default=Unlisted.ERROR)

    objects = CodeTableQuerySet.as_manager()

    class Meta:
        verbose_name = _("code table")
        verbose_name_plural = _("code tables")
        ordering = ["slug"]
        constraints = [not_blank("slug"), one_of("unlisted", LEVELS)]

    def __str__(self) -> str:
        return self.name


class Code(OrderedContent):
    table = models.ForeignKey(CodeTable, models.CASCADE, related_name="codes", verbose_name=_("code table"))
    code = models.CharField(_("code"), max_length=200)
    meaning = models.PositiveSmallIntegerField(
        _("meaning no."), default=1, help_text=_("Above 1 only where the same code is listed more than once.")
    )
    parent = models.ForeignKey(
        "self", models.CASCADE, null=True, blank=True, related_name="subgroups", verbose_name=_("subgroup of")
    )
    label = models.CharField(_("label"), max_length=1000, blank=True)
    holding = models.CharField(_("holding"), max_length=200, blank=True)
    collection = models.CharField(_("collection"), max_length=200, blank=True)
    part = models.CharField(_("part of the collection"), max_length=500, blank=True)
    period = models.CharField(_("period"), max_length=200, blank=True)
    legacy = models.BooleanField(_("only in legacy data"), default=False)
    used_from = models.DateField(_("in use from"), null=True, blank=True)
    used_until = models.DateField(_("in use until"), null=True, blank=True)
    source = source_field()
    text = models.TextField(_("conditions and instructions"), blank=True, help_text="Markdown")

    keeps_spaces = ("code",)  # in Avram a blank is a code

    class Meta:
        verbose_name = _("code")
        verbose_name_plural = _("codes")
        ordering = POSITION_ORDER
        constraints = [
            models.UniqueConstraint(fields=["table", "code", "meaning"], name="code_unique_meaning"),
            models.CheckConstraint(condition=~models.Q(parent=models.F("id")), name="code_not_own_parent"),
            not_blank("code"),
            one_of("source", Source.values),
        ]

    def __str__(self) -> str:
        return self.code

    def clean(self) -> None:
        self.clean_parent()
        is_new = not Code.objects.filter(pk=self.pk, code=self.code, table=self.table_id).exists()
        if is_new and self.code and self.table_id and (fault := self.form_fault()):
            raise ValidationError({"code": fault})

    def form_fault(self) -> str | None:
        """A listed code counts as right, so one of the wrong form would make a typo valid."""
        users = self.table.subfields.all()
        if self.table.slug == PSEUDO_ISSUES or any(user.scheme == "issue-number" for user in users):
            match = _PSEUDO_ISSUE.fullmatch(self.code)
            if not match:
                text = gettext("“%(code)s” lacks the form of a pseudo-issue number, such as 94,P01 or 04,P01-s-33.")
                return text % {"code": self.code}
            if match[1] == "N" or Series.objects.filter(letter=match[1]).exists():
                return gettext("“%(code)s” is a regular number of series %(series)s.") % {
                    "code": self.code,
                    "series": match[1],
                }
        binding = [user for user in users if user.version.is_current or user.version.is_draft]
        if binding and all(user.pattern and not patterns.matches(user.pattern, self.code) for user in binding):
            return gettext("“%(code)s” does not fit the pattern of the subfield that uses this table.") % {
                "code": self.code
            }
        return None

    def clean_parent(self) -> None:
        if not (parent := self.parent):
            return
        if parent.table_id != self.table_id or parent.code == self.code:
            raise ValidationError({"parent": _("Choose another code of the same table.")})
        if parent.parent_id or (self.pk and self.subgroups.exists()):
            raise ValidationError({"parent": _("A subgroup cannot have subgroups.")})

    @property
    def description(self) -> str:
        return self.label or ", ".join(filter(None, [self.holding, self.collection, self.part]))

    @property
    def anchor(self) -> str:
        return "code-" + prose.slug(self.code.replace(",", "-"))

    @property
    def page_url(self) -> str | None:
        return reverse("pseudo-issue", args=[self.code]) if self.table.slug == PSEUDO_ISSUES else None


class Procedure(OrderedContent):
    """What to do later with a record that has the code. Shown as a checklist."""

    code = models.ForeignKey(Code, models.CASCADE, related_name="procedures")
    title = models.CharField(_("occasion"), max_length=200)
    steps = models.TextField(_("steps"), help_text=_("One step a line."))

    class Meta:
        verbose_name = _("procedure")
        verbose_name_plural = _("procedures")
        ordering = POSITION_ORDER
        constraints = [not_blank("title"), not_blank("steps")]

    def __str__(self) -> str:
        return self.title

    @property
    def step_list(self) -> list[str]:
        return [step for step in self.steps.split("\n") if step.strip()]


class Series(Content):
    """A series ("Reihe") of the Deutsche Nationalbibliografie."""

    letter = models.CharField(
        _("letter"),
        max_length=1,
        unique=True,
        validators=[shaped_like("[A-KMOQ-Z]", _("Enter a capital letter other than L, N and P."))],
    )
    label = models.CharField(_("label"), max_length=200)
    label_en = models.CharField(_("English label"), max_length=200, blank=True)
    issues_per_year = models.PositiveSmallIntegerField(_("issues a year"))
    former_issues_per_year = models.PositiveSmallIntegerField(_("formerly up to"), null=True, blank=True)
    former_issues_until = models.PositiveSmallIntegerField(_("formerly until year"), null=True, blank=True)
    ended = models.DateField(_("ended on"), null=True, blank=True)
    source = source_field()

    class Meta:
        verbose_name = _("series")
        verbose_name_plural = _("series of the bibliography")
        ordering = ["letter"]
        constraints = [
            not_blank("letter"),
            one_of("source", Source.values),
            models.CheckConstraint(
                condition=models.Q(issues_per_year__range=(1, 99)),
                name="series_issues_fit_two_digits",
                violation_error_message=_("A series has 1 to 99 issues a year."),
            ),
            models.CheckConstraint(
                condition=models.Q(former_issues_per_year__isnull=True, former_issues_until__isnull=True)
                | models.Q(former_issues_per_year__isnull=False, former_issues_until__isnull=False),
                name="series_former_count_has_year",
                violation_error_message=_("Give both the former number of issues and its last year, or neither."),
            ),
        ]

    def __str__(self) -> str:
        return f"{self.letter} ({self.label})"

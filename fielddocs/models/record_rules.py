import dataclasses
from typing import Self

from django.core.exceptions import ValidationError
from django.core.validators import URLValidator
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from fielddocs.checks import expressions
from fielddocs.checks.families import Member
from fielddocs.checks.former_rules import FORMER_RULES
from fielddocs.checks.record_rules import RuleText
from fielddocs.checks.rules import LEVELS, RULES_BY_ID

from .base import Content, Level, Source, not_blank, one_of, shaped_like, source_field

_FAULTS = {
    "too-long": _("An expression may have at most {text} characters."),
    "too-deep": _("Brackets and negations may be nested at most {text} deep."),
    "number": _("The handbook has no field {text}."),
    "pattern": _("The pattern “{text}” cannot be used. Look-arounds and back references are not supported."),
    "boundary": _("A single backslash before b means a backspace. For a word boundary, double it."),
    "similarity": _("The comparison by similarity (=*) is not supported."),
    "order": _("The comparisons < and > are for counts only, such as #006U > 1."),
}
_EXPECTED = {
    "end": _("&&, ||, ^ or the end"),
    "bracket": _("a closing bracket"),
    "brace": _("a closing brace"),
    "after-tag": _("a question mark, a dot or an opening brace"),
    "tag": _("a tag such as 006U or a number such as 2105"),
    "occurrence": _("an occurrence such as 01, 01-09 or *"),
    "range": _("a range in ascending order"),
    "code": _("a subfield code without $"),
    "operator": _("one of ?, ==, !=, =^, !^, =$, !$, =?, =~, !~, in, not in"),
    "comparison": _("one of ==, !=, <, <=, >, >="),
    "count": _("a number"),
    "string": _("a text in straight quotation marks"),
    "list": _("a list in square brackets"),
    "list-end": _("a comma or the end of the list"),
}


def expression_fault(error: expressions.BadExpression) -> str:
    if error.reason in _FAULTS:
        cause = str(_FAULTS[error.reason]).format(text=error.text)
    elif error.text:
        cause = gettext("Expected {wanted}, found “{text}”.").format(wanted=_EXPECTED[error.reason], text=error.text)
    else:
        cause = gettext("Expected {wanted}, but the expression ends.").format(wanted=_EXPECTED[error.reason])
    return gettext("At character %(position)s: %(cause)s") % {"position": error.position, "cause": cause}


def validate_expression(text: str) -> None:
    """Its syntax. The fields that it names may come later in an import."""
    try:
        expressions.parse(text, lambda number: Member(number, ""))
    except expressions.BadExpression as error:
        raise ValidationError(expression_fault(error)) from None


def validate_rule_id(slug: str) -> None:
    if slug in RULES_BY_ID and all(entry["slug"] != slug for entry in FORMER_RULES):
        raise ValidationError(gettext("A built-in rule has this id."))


class RecordRule(Content):
    """A rule across fields. A draft may stand beside the published rule of the same id, which it is to replace."""

    slug = models.CharField(
        _("id"),
        max_length=100,
        validators=[shaped_like(r"\w[\w.:/-]*", _("Enter letters, digits and hyphens.")), validate_rule_id],
        help_text=_("Findings carry it, and --ignore takes it."),
    )
    is_draft = models.BooleanField(_("draft"), default=False, editable=False)
    expression = models.TextField(
        _("faulty records"),
        validators=[validate_expression],
        help_text=_("A filter as in pica-rs, such as: 002@.0 =^ 'O' && !004U?"),
    )
    ignore_case = models.BooleanField(_("ignore letter case"), default=False)
    level = models.CharField(_("level"), max_length=10, choices=Level, default=Level.WARNING)
    title = models.CharField(_("title"), max_length=200, blank=True)
    title_en = models.CharField(_("English title"), max_length=200, blank=True)
    message = models.CharField(
        _("message"), max_length=1000, help_text=_("{value} stands for the value found, {type} for the record type.")
    )
    message_en = models.CharField(_("English message"), max_length=1000, blank=True)
    field = models.CharField(
        _("rests on field"), max_length=20, blank=True, help_text=_("Its number or tag. Findings stand at this field.")
    )
    anchor = models.CharField(
        _("and its paragraph"), max_length=100, blank=True, help_text=_("The anchor on its page, without #.")
    )
    source = source_field()
    link = models.CharField(
        _("or on this page"), max_length=1000, blank=True, validators=[URLValidator(schemes=["http", "https"])]
    )
    matching_examples = models.TextField(
        _("records that must match"), blank=True, help_text=_("In PICA3 or PICA+, with an empty line between two.")
    )
    passing_examples = models.TextField(_("records that must not match"), blank=True)

    class Meta:
        verbose_name = _("rule across fields")
        verbose_name_plural = _("rules across fields")
        ordering = ["slug", "is_draft"]
        constraints = [
            models.UniqueConstraint(fields=["slug", "is_draft"], name="recordrule_unique_slug"),
            not_blank("slug"),
            one_of("level", LEVELS),
            one_of("source", Source.values),
        ]

    def __str__(self) -> str:
        return f"{self.slug} ({gettext('draft')})" if self.is_draft else self.slug

    def get_absolute_url(self) -> str:
        return f"{reverse('rules')}#{self.slug}"

    @property
    def text(self) -> RuleText:
        return RuleText(**{field.name: getattr(self, field.name) for field in dataclasses.fields(RuleText)})

    def copy_as_draft(self) -> Self:
        draft = type(self).objects.get(pk=self.pk)
        draft.pk, draft._state.adding, draft.is_draft = None, True, True
        draft.save()
        return draft

    def publish(self) -> None:
        """In the place of the published rule, whose history it continues."""
        if former := RecordRule.objects.filter(slug=self.slug, is_draft=False).first():
            RecordRule.objects.filter(pk=self.pk).delete()
            self.pk = former.pk
        self.is_draft = False
        self.save()

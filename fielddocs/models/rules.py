"""What a version lays down: its subfields and their positions, index keys and record types."""

from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from fielddocs.checks import patterns, record_types
from fielddocs.checks.rulebook import PositionRule, Usage
from fielddocs.pica.record import SUBFIELD_CODE

from .base import POSITION_ORDER, Content, Level, OrderedContent, Source, not_blank, one_of, shaped_like, source_field

SCHEME_LABELS = {
    "text": _("Text, pattern or code table"),
    "idn": _("IDN with check digit"),
    "nd-number": _("Number of the Neuerscheinungsdienst"),
    "issue-number": _("Issue or pseudo-issue number"),
    "zdb-id": _("ZDB-ID with check digit"),
    "identifier": _("Any identifier"),
    "depositor": _("Depositor’s account number"),
    "isbn": _("ISBN with check digit"),
    "issn": _("ISSN with check digit"),
    "ismn": _("ISMN with check digit"),
    "ean": _("EAN with check digit"),
    "urn": "URN",
    "link": _("IDN of the linked record"),
    "year": _("Year of four characters, with X for unknown digits"),
    "date": _("Date, JJJJ-MM-TT"),
    "date-ymd": _("Date, JJ-MM-TT"),
    "date-dmy": _("Date, TT-MM-JJ"),
    "stamp": _("Identifier and date, Kennung:TT-MM-JJ"),
    "language": _("Language code (ISO 639-2/B)"),
    "country": _("Country code (ISO 3166)"),
}
USAGE_LABELS = {
    Usage.REQUIRED.value: _("required"),
    Usage.ALLOWED.value: _("allowed"),
    Usage.LEGACY.value: _("only in legacy data"),
    Usage.FORBIDDEN.value: _("not allowed"),
}
_PATTERN_FAULTS = {
    "missing )": _("A round bracket is not closed"),
    "missing ]": _("A square bracket is not closed"),
    "unexpected )": _("A round bracket is closed that was never opened"),
    "trailing \\": _("It ends with a backslash"),
    "invalid escape sequence": _("“%(piece)s” is not supported"),
    "invalid perl operator": _("“%(piece)s” is not supported"),
    "invalid character class": _("“%(piece)s” is no valid range of characters"),
    "invalid character class range": _("“%(piece)s” is no valid range of characters"),
    "no argument for repetition operator": _("Nothing stands before “%(piece)s” that could be repeated"),
    "bad repetition operator": _("“%(piece)s” is no valid repetition"),
    "invalid repetition size": _("“%(piece)s” is no valid repetition"),
    "invalid named capture group": _("“%(piece)s” is no valid start of a named part"),
    "pattern too large - compile failed": _("It is too large"),
}


def scheme_choices() -> list[tuple[str, object]]:
    """A callable, so that a new scheme needs no migration."""
    return list(SCHEME_LABELS.items())


def pattern_fault(error: patterns.BadPattern) -> str:
    """RE2's complaint in the user's language, without a full stop."""
    complaint, _colon, piece = str(error).partition(": ")
    if complaint not in _PATTERN_FAULTS:  # the piece that only RE2 understands
        complaint, piece = "invalid perl operator", str(error)
    return _PATTERN_FAULTS[complaint] % {"piece": piece}


def validate_pattern(pattern: str) -> None:
    try:
        patterns.validate(pattern)
    except patterns.BadPattern as error:
        raise ValidationError(
            _("This pattern cannot be used: %(cause)s. Look-arounds, back references and flags are not supported."),
            params={"cause": pattern_fault(error)},
        ) from None


def _subfield_code(name: Any) -> models.CharField:
    validator = shaped_like(SUBFIELD_CODE, _("Enter one letter or digit, without $."))
    return models.CharField(name, max_length=1, validators=[validator])


class Subfield(OrderedContent):
    version = models.ForeignKey("FieldVersion", models.CASCADE, related_name="subfields")
    code = _subfield_code(_("PICA+ code"))
    pica3_mark = models.CharField(
        _("PICA3 mark"), max_length=50, blank=True, help_text=_("Such as $i, !...! or _:_. For no mark: -ohne-")
    )
    label = models.CharField(_("label"), max_length=1000, blank=True)
    repeatable = models.BooleanField(_("repeatable"), null=True, blank=True)
    repetition_disputed = models.BooleanField(_("warn when repeated"), default=False)
    required = models.BooleanField(_("required"), default=False)
    legacy = models.BooleanField(_("only in legacy data"), default=False)
    marc21 = models.CharField("MARC 21", max_length=200, blank=True, help_text=_("Such as 015 ## $a $2dnb"))
    scheme = models.CharField(_("value scheme"), max_length=30, choices=scheme_choices, default="text")
    pattern = models.CharField(
        _("pattern"),
        max_length=1000,
        blank=True,
        validators=[validate_pattern],
        help_text=_("A regular expression for the whole value. Named parts are explained: (?P&lt;Jahr&gt;[0-9]{4})"),
    )
    pattern_level = models.CharField(_("another form is"), max_length=10, choices=Level, default=Level.ERROR)
    pattern_message = models.CharField(_("message for another form"), max_length=500, blank=True)
    pattern_message_en = models.CharField(_("English message"), max_length=500, blank=True)
    code_table = models.ForeignKey(
        "CodeTable", models.PROTECT, null=True, blank=True, related_name="subfields", verbose_name=_("code table")
    )
    min_length = models.PositiveSmallIntegerField(_("usual length from"), null=True, blank=True)
    max_length = models.PositiveSmallIntegerField(_("usual length up to"), null=True, blank=True)
    is_flag = models.BooleanField(_("has no value"), default=False)
    wrong_values_in = models.CharField(
        _("wrong numbers belong in"),
        max_length=4,
        blank=True,
        validators=[shaped_like("[0-9]{4}", _("Enter a PICA3 number."))],
    )
    only_in = models.CharField(
        _("only in the numbers"),
        max_length=200,
        blank=True,
        validators=[shaped_like("[0-9X]{4}(?: [0-9X]{4})*", _("Enter numbers such as 5108 or 51X8, with spaces."))],
    )
    separator = models.CharField(
        _("between repeated values"), max_length=50, blank=True, help_text=_("If not the mark itself: ; or _;_")
    )
    runs_on = models.BooleanField(_("its mark is text within it"), default=False)
    after_link = models.BooleanField(_("typed after the link, and no part of its expansion"), default=False)
    stored_before = models.CharField(
        _("stored before subfield"), max_length=1, blank=True, help_text=_("A forename is typed after the surname.")
    )

    class Meta:
        verbose_name = _("subfield")
        verbose_name_plural = _("subfields")
        ordering = POSITION_ORDER
        constraints = [
            models.UniqueConstraint(fields=["version", "code"], name="subfield_unique_code"),
            not_blank("code"),
            one_of("pattern_level", Level.values),
            models.CheckConstraint(
                condition=models.Q(min_length__lte=models.F("max_length")),
                name="subfield_lengths_in_order",
                violation_error_message=_("The shortest length lies above the longest."),
            ),
        ]

    def __str__(self) -> str:
        return f"${self.code} {self.label}".strip()


class Position(Content):
    """Some characters of a subfield's value that are a code of their own."""

    version = models.ForeignKey("FieldVersion", models.CASCADE, related_name="positions")
    subfield = _subfield_code(_("subfield"))
    start = models.PositiveSmallIntegerField(_("from character"), validators=[MinValueValidator(1)])
    end = models.PositiveSmallIntegerField(_("to character"))
    label = models.CharField(_("label"), max_length=1000)
    code_table = models.ForeignKey(
        "CodeTable", models.PROTECT, null=True, blank=True, related_name="positions", verbose_name=_("code table")
    )
    holds_flags = models.BooleanField(_("several codes"), default=False)
    pattern = models.CharField(_("pattern"), max_length=1000, blank=True, validators=[validate_pattern])
    is_required = models.BooleanField(_("required"), default=False)

    class Meta:
        verbose_name = _("code by position")
        verbose_name_plural = _("codes by position")
        ordering = ["start", "id"]
        constraints = [
            models.UniqueConstraint(fields=["version", "subfield", "start"], name="position_unique_start"),
            models.CheckConstraint(
                condition=models.Q(start__range=(1, models.F("end"))),
                name="position_start_before_end",
                violation_error_message=_("The first character lies behind the last."),
            ),
        ]

    def __str__(self) -> str:
        return f"${self.subfield}/{self.span} {self.label}"

    @property
    def span(self) -> str:
        return PositionRule(self.start, self.end, self.label).span


class IndexKey(OrderedContent):
    version = models.ForeignKey("FieldVersion", models.CASCADE, related_name="index_keys")
    key = models.CharField(_("index key"), max_length=100, help_text=_("Index type and key type, such as NUM/WVN"))
    subfield = models.CharField(_("subfields"), max_length=200, blank=True)
    routine = models.CharField(_("indexing routine"), max_length=200, blank=True)
    adi = models.CharField("ADI", max_length=200, blank=True)
    source = source_field(Source.PAGE)

    class Meta:
        verbose_name = _("index key")
        verbose_name_plural = _("index keys")
        ordering = POSITION_ORDER
        constraints = [not_blank("key"), one_of("source", Source.values)]

    def __str__(self) -> str:
        return self.key


class RecordTypeRule(Content):
    version = models.ForeignKey("FieldVersion", models.CASCADE, related_name="type_rules")
    pattern = models.CharField(
        _("record type"),
        max_length=20,
        validators=[shaped_like(record_types.PATTERN, _("Enter up to four positions, such as O* or *b*z."))],
        help_text=_("The longest matching pattern decides; * stands for all others. No match means allowed."),
    )
    usage = models.CharField(_("usage"), max_length=10, choices=USAGE_LABELS)
    used_until = models.DateField(_("in use until"), null=True, blank=True)
    source = source_field(Source.PAGE)

    class Meta:
        verbose_name = _("record-type rule")
        verbose_name_plural = _("record-type rules")
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["version", "pattern"], name="recordtyperule_unique_pattern"),
            not_blank("pattern"),
            one_of("usage", USAGE_LABELS),
            one_of("source", Source.values),
        ]

    def __str__(self) -> str:
        return f"{self.pattern}: {self.get_usage_display()}"

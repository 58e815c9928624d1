from typing import Any

from django import forms
from django.core.validators import MaxLengthValidator
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from fielddocs.checks.record_types import RECORD_TYPE
from fielddocs.checks.rulebook import FieldRule, Rulebook
from fielddocs.checks.values import LONGEST_VALUE
from fielddocs.wording import advice

_CODE_INPUT = {"autocomplete": "off", "spellcheck": "false", "autocapitalize": "none", "class": "mono"}


class Form(forms.Form):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.label_suffix = ""


def _day(label: Any) -> forms.DateField:
    widget = forms.DateInput({"type": "date"}, format="%Y-%m-%d")
    return forms.DateField(label=label, required=False, input_formats=["%Y-%m-%d", "%d.%m.%Y"], widget=widget)


def _record_type(label: Any) -> forms.RegexField:
    return forms.RegexField(
        f"^{RECORD_TYPE}$",
        label=label,
        required=False,
        strip=True,
        widget=forms.TextInput({**_CODE_INPUT, "size": 6, "placeholder": "Oaf"}),
        error_messages={"invalid": _("A record type has up to four letters or digits, such as Aa or Oaf.")},
    )


class AsOfForm(Form):
    as_of = _day(_("As it stood on"))


class RecordTypeForm(Form):
    type = _record_type(_("Record type (0500)"))


class FormWithField(Form):
    """`field` takes any of a field's names. The page offers them in one list, `field-names`."""

    no_field = _("recognise automatically")
    field = forms.CharField(label=_("Field"), required=False, max_length=600)

    def __init__(self, rulebook: Rulebook, *args: Any, **kwargs: Any) -> None:
        self.rulebook = rulebook
        super().__init__(*args, **kwargs)
        self.fields["field"].widget = forms.TextInput(
            {**_CODE_INPUT, "list": "field-names", "placeholder": self.no_field}
        )

    def clean_field(self) -> FieldRule | None:
        self.field_name = name = self.cleaned_data["field"].partition(" ")[0]
        if name and not self.rulebook.find(name):
            raise forms.ValidationError(gettext("The handbook has no field “%(field)s”."), params={"field": name[:50]})
        return self.rulebook.find(name) if name else None


class ValueForm(FormWithField):
    value = forms.CharField(
        label=_("Value or pasted line"),
        required=False,
        strip=False,
        validators=[MaxLengthValidator(LONGEST_VALUE)],  # not max_length: a browser would cut a paste silently
        widget=forms.TextInput({**_CODE_INPUT, "placeholder": "2105 86,H03,0955"}),
    )
    subfield = forms.CharField(required=False, max_length=1, widget=forms.HiddenInput)
    record_type = _record_type(_("Record type (optional)"))
    as_of = _day(_("Entered on (optional)"))


class PasteForm(FormWithField):
    no_field = _("whole records")
    text = forms.Field(
        label=_("Record from WinIBW, or a column from Excel"),
        widget=forms.Textarea({**_CODE_INPUT, "rows": 8, "wrap": "off", "placeholder": "0500 Aa\n2105 11,A10"}),
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, auto_id="paste_%s", **kwargs)
        self.fields["field"].label = _("Field, for a list of values")


class UploadForm(FormWithField):
    no_field = _("whole records")
    file = forms.FileField(label=_("File"), allow_empty_file=True)
    column = forms.CharField(label=_("Column (optional)"), required=False, max_length=200)
    sheet = forms.CharField(label=_("Sheet (optional)"), required=False, max_length=200)
    with_infos = forms.BooleanField(label=_("Report notes too"), required=False)
    any_catalogue = forms.BooleanField(label=_("Check other catalogues’ records in full"), required=False)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, auto_id="upload_%s", **kwargs)
        self.fields["field"].label = _("Field, for a list of values")


class GuideForm(Form):
    kind = forms.ChoiceField(label=_("What are you cataloguing?"), choices=advice.KINDS, widget=forms.RadioSelect)
    collection = forms.ChoiceField(
        label=_("Which holding does it belong to?"),
        choices=advice.COLLECTIONS,
        initial="none",
        required=False,
        widget=forms.RadioSelect,
    )
    year = forms.IntegerField(
        label=_("Year of publication"),
        help_text=_("For a series: that of the volume in hand."),
        required=False,
        min_value=1000,
        max_value=9999,
    )
    date = _day(_("Catalogued on (default: today)"))
    rules = forms.ChoiceField(
        label=_("Cataloguing rules"), choices=[("", _("not specified")), *advice.RULES.items()], required=False
    )
    bfb = forms.BooleanField(label=_("Journal: it is a BfB record"), required=False)
    unlisted = forms.BooleanField(label=_("Journal: it is not to be listed, or not again"), required=False)
    listed_volumes = forms.BooleanField(
        label=_("Series: it exists already, or volumes of it are listed regularly"), required=False
    )

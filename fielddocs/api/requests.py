"""What the API accepts."""

from functools import cached_property
from typing import Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from rapidfuzz import process
from rapidfuzz.distance import OSA
from rest_framework import serializers

from fielddocs import guide
from fielddocs.checks.expressions.parser import LONGEST
from fielddocs.checks.record_types import RECORD_TYPE
from fielddocs.checks.rulebook import skeleton
from fielddocs.checks.rules import LEVELS
from fielddocs.checks.values import LONGEST_VALUE
from fielddocs.pica.formats import Format
from fielddocs.pica.tables import DELIMITERS
from fielddocs.reports import WRITERS


class Parameters(serializers.Serializer):
    """One instance serves all requests through `read`: building a serializer costs more than a check."""

    def read(self, data: Any) -> dict[str, Any]:
        """An empty parameter, as forms send it, counts as left out unless it is required."""
        if not isinstance(data, dict):
            raise serializers.ValidationError(gettext("Expected an object with the parameters."))
        fields, valid = self._by_name, dict(self._defaults)
        errors: dict[str, Any] = {}
        for name, value in data.items():
            if not (field := fields.get(name)):
                self._refuse_misspelt(name)
            elif value not in ("", None) or field.required:
                try:
                    valid[name] = field.run_validation(value)
                except serializers.ValidationError as error:
                    errors[name] = error.detail
        for name in self._required:
            if name not in data:
                errors[name] = [fields[name].error_messages["required"]]
        if errors:
            raise serializers.ValidationError(errors)
        return valid

    def _refuse_misspelt(self, name: str) -> None:
        """A misspelt parameter would silently switch off the rules that it stands for."""
        spelt, known = skeleton(name[:50]), list(self._by_name)
        meant = process.extractOne(spelt, known, scorer=OSA.distance, processor=skeleton, score_cutoff=1)
        if (meant and len(spelt) > 3) or spelt == "type":
            hint = gettext("Unknown parameter. Did you mean: %s?") % (meant[0] if meant else ", ".join(known))
            raise serializers.ValidationError({name: [hint]})

    @cached_property
    def _by_name(self) -> dict[str, serializers.Field]:
        return dict(self.fields)

    @cached_property
    def _required(self) -> list[str]:
        return [name for name, field in self._by_name.items() if field.required]

    @cached_property
    def _defaults(self) -> dict[str, Any]:
        return {name: field.default for name, field in self._by_name.items() if field.default is not serializers.empty}


class AnyText(serializers.CharField):
    """Takes control characters too: they make a bad value, not a bad request."""

    def __init__(self, max_length: int = LONGEST_VALUE, **kwargs: Any) -> None:
        super().__init__(allow_blank=True, trim_whitespace=False, max_length=max_length, **kwargs)

    def run_validation(self, data: Any = serializers.empty) -> Any:
        if isinstance(data, str) and len(data) <= (self.max_length or 0):
            return data
        return super().run_validation(data)


def _date(help_text: str) -> serializers.DateField:
    return serializers.DateField(required=False, input_formats=["iso-8601", "%d.%m.%Y"], help_text=help_text)


class AsOfParameters(Parameters):
    as_of = _date("The version in force on this day.")


class CheckSerializer(Parameters):
    field = AnyText(50, help_text="A PICA3 number or a PICA+ tag.")
    value = AnyText(help_text="As typed or pasted.")
    subfield = AnyText(2, required=False, help_text="The code of the subfield that the value belongs to.")
    record_type = serializers.RegexField(
        f"^{RECORD_TYPE}$",
        required=False,
        help_text="The content of field 0500.",
        error_messages={"invalid": _("A record type has up to four letters or digits, such as Aa or Oaf.")},
    )
    as_of = _date("Judge the value as an entry made on this day.")


class LookupParameters(Parameters):
    q = AnyText()


class SearchParameters(LookupParameters):
    limit = serializers.IntegerField(default=10, min_value=1, max_value=100)


class AdviceParameters(Parameters):
    kind = serializers.ChoiceField(list(map(str, guide.Kind)))
    collection = serializers.ChoiceField(list(map(str, guide.Collection)), default="none")
    year = serializers.IntegerField(required=False, min_value=1000, max_value=9999, help_text="Of publication.")
    date = _date("Of cataloguing; by default today.")
    rules = serializers.ChoiceField(
        list(map(str, guide.Rules)), required=False, help_text="Serials: rak for a ZDB record that cannot be upgraded."
    )
    bfb = serializers.BooleanField(default=False, help_text="Journals: a BfB record.")
    unlisted = serializers.BooleanField(default=False, help_text="Journals: not to be listed, or not again.")
    listed_volumes = serializers.BooleanField(
        default=False, help_text="Series: it exists already, or has volumes that are listed regularly."
    )


class RecordParameters(Parameters):
    input_format = serializers.ChoiceField(list(map(str, Format)), required=False, help_text="Default: by content.")
    level = serializers.ChoiceField(LEVELS, default="info", help_text="The lowest level to report.")
    ignore = serializers.ListField(child=AnyText(), required=False, help_text="The ids of rules to switch off.")
    where = AnyText(LONGEST, required=False, help_text="Only the records that match this filter of pica-rs.")
    only_field = serializers.ListField(child=AnyText(), required=False, help_text="Check only these fields.")
    ignore_field = serializers.ListField(child=AnyText(), required=False, help_text="Do not check these fields.")
    any_catalogue = serializers.BooleanField(default=False, help_text="Check other catalogues' records in full.")


class FileParameters(RecordParameters):
    format = serializers.ChoiceField(list(WRITERS), default="json", help_text="Of the report.")
    level = serializers.ChoiceField(LEVELS, default="warning", help_text="The lowest level to report.")
    field = AnyText(50, required=False, help_text="The file is a list of this field's values.")
    column = AnyText(200, required=False, help_text="Of a list: its header, letter or number.")
    sheet = AnyText(200, required=False, help_text="Of a workbook.")
    delimiter = serializers.ChoiceField(list(DELIMITERS), required=False, help_text="Of a list.")

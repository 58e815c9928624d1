"""The shapes of the answers, for the OpenAPI description. Schemathesis holds the views to them."""

from typing import Any

from rest_framework.serializers import (
    BooleanField,
    CharField,
    ChoiceField,
    DateField,
    DictField,
    IntegerField,
    JSONField,
    ListField,
    Serializer,
)

from fielddocs.checks.rules import LEVELS, Status
from fielddocs.models import Source

_STATUSES = [status.label for status in Status]


def _texts(**kwargs: Any) -> ListField:
    return ListField(child=CharField(), **kwargs)


def _shape(name: str, /, **fields: Any) -> type[Serializer]:
    """Not a class statement, where `label`, `source` and `errors` would hide a serializer's own attributes."""
    return type(f"{name}Serializer", (Serializer,), fields)


def _optional_text() -> CharField:
    return CharField(allow_null=True)


ErrorSerializer = _shape("Error", code=CharField(), detail=CharField(), errors=JSONField(required=False))

_Part = _shape(
    "Part", name=CharField(), value=CharField(), meaning=CharField(), source=ChoiceField(Source.values, required=False)
)
_Finding = _shape(
    "Finding",
    rule=CharField(),
    level=ChoiceField(LEVELS),
    message=CharField(),
    url=CharField(help_text="The paragraph that the finding rests on."),
    source=ChoiceField(Source.values),
)
_RecordType = _shape("GivenRecordType", value=CharField(), parts=_Part(many=True), findings=_Finding(many=True))
ResultSerializer = _shape(
    "Result",
    field=CharField(),
    tag=CharField(),
    value=CharField(),
    status=ChoiceField(_STATUSES),
    valid=BooleanField(),
    parts=_Part(many=True),
    findings=_Finding(many=True),
    suggestion=_optional_text(),
    notations=_shape("Notations", pica3=_optional_text(), pica_plus=_optional_text(), marc21=_optional_text())(),
    record_type=_RecordType(required=False, help_text="The given record type, explained by field 0500."),
)

_RecordFinding = type(
    "RecordFindingSerializer",
    (_Finding,),
    {"record": IntegerField(help_text="0 if it is about no one record."), "line": IntegerField()}
    | {"file": CharField(required=False, help_text="The member of an archive.")}
    | {name: _optional_text() for name in ("idn", "field", "tag", "value", "suggestion")},
)
_Summary = _shape(
    "Summary",
    **{
        name: IntegerField()
        for name in ("records", "skipped", "foreign", "errors", "warnings", "infos", "without_type", "marc_records")
    },
    **{name: DictField(child=IntegerField()) for name in ("rules", "checked_fields", "unchecked_fields")},
    **{
        name: _texts()
        for name in ("ignored_rules", "only_fields", "ignored_fields", "formats", "columns", "title_rows")
    },
    complete=BooleanField(),
    filtered=BooleanField(help_text="Records that `where` left out count as skipped."),
)
ReportSerializer = _shape("Report", findings=_RecordFinding(many=True), summary=_Summary())
_PlacedFinding = type(
    "PlacedFindingSerializer",
    (_Finding,),
    {"line": IntegerField()} | {name: _optional_text() for name in ("field", "tag", "value", "suggestion")},
)
_ExplainedSubfield = _shape(
    "ExplainedSubfield",
    **{name: _optional_text() for name in ("code", "label", "meaning")},
    value=CharField(),
    parts=_Part(many=True),
    expansion=BooleanField(help_text="Copied from the linked record, and not judged."),
)
_ExplainedField = _shape(
    "ExplainedField",
    **{name: _optional_text() for name in ("pica3", "tag", "label", "url")},
    line=IntegerField(),
    system_written=BooleanField(),
    notations=_shape("FieldNotations", pica3=_optional_text(), pica_plus=_optional_text())(),
    subfields=_ExplainedSubfield(many=True),
    findings=_PlacedFinding(many=True),
)
_ExplainedRecord = _shape(
    "ExplainedRecord",
    idn=_optional_text(),
    line=IntegerField(),
    skipped=BooleanField(help_text="It is no title record, so its fields have no labels."),
    foreign=BooleanField(help_text="It is from another catalogue, so its fields have no labels."),
    findings=_PlacedFinding(many=True, help_text="Those that belong to none of its fields."),
    fields=_ExplainedField(many=True),
)
ExplanationSerializer = _shape("Explanation", records=_ExplainedRecord(many=True), summary=_Summary())
DvrfSerializer = _shape("Dvrf", errors=ListField(child=DictField()), totalErrors=IntegerField())

FieldSerializer = _shape(
    "Field",
    pica3=CharField(),
    tag=CharField(),
    label=CharField(),
    label_en=CharField(),
    wording=CharField(help_text="short for a short description."),
    date=DateField(allow_null=True),
    repeatable=BooleanField(allow_null=True),
    url=CharField(),
)
_Subfield = _shape(
    "Subfield",
    **{
        name: CharField()
        for name in ("code", "pica3_mark", "label", "marc21", "scheme", "pattern", "separator", "only_in")
    },
    **{name: BooleanField() for name in ("required", "legacy", "is_flag")},
    **{name: IntegerField(allow_null=True) for name in ("min_length", "max_length")},
    repeatable=BooleanField(allow_null=True),
    code_table=_optional_text(),
)


def _rows(name: str, *keys: str) -> Serializer:
    return _shape(name, **{key: CharField() for key in keys})(many=True)


DefinitionSerializer = type(
    "DefinitionSerializer",
    (FieldSerializer,),
    {
        **{name: CharField() for name in ("source", "marc21", "summary_en", "counter", "former_pica3")},
        "members": _rows("Member", "pica3", "tag", "counter"),
        "positions": _shape(
            "Position",
            subfield=CharField(),
            start=IntegerField(),
            end=IntegerField(),
            label=CharField(),
            code_table=_optional_text(),
        )(many=True),
        "code_tables": DictField(child=DictField(child=CharField()), help_text="By name: each code's meaning."),
        "lenient": BooleanField(),
        "not_stated": _texts(help_text="The keys for which an old text has no table. They hold only what it says."),
        "current": BooleanField(),
        "required": BooleanField(),
        "describes": CharField(allow_null=True, help_text="Set if this text was filed under the wrong field."),
        "scope": _texts(help_text="Record types that the rules are limited to."),
        "subfields": _Subfield(many=True),
        "index_keys": _rows("IndexKey", "key", "subfield", "routine", "adi", "source"),
        "record_types": _rows("RecordType", "pattern", "usage", "source"),
        "sections": _rows("Section", "kind", "text"),
        "examples": _rows("Example", "value", "comment", "group"),
        "links": _rows("Link", "kind", "url"),
        "notes": _rows("Note", "section", "title", "text", "source"),
    },
)
PseudoIssueSerializer = _shape(
    "PseudoIssue",
    code=CharField(),
    label=CharField(),
    parent=_optional_text(),
    status=ChoiceField(_STATUSES),
    meanings=_rows("Meaning", "label", "holding", "collection", "part", "period", "source", "text"),
    used_from=DateField(allow_null=True),
    used_until=DateField(allow_null=True),
    subgroups=_texts(),
    procedures=_shape("Procedure", title=CharField(), steps=_texts())(many=True),
    url=CharField(),
)
AdviceSerializer = _shape(
    "Advice",
    code=_optional_text(),
    alternative=CharField(allow_null=True, help_text="A second number, where the handbook names two."),
    line=_optional_text(),
    reason=CharField(),
    steps=_texts(),
    unsettled=_texts(help_text="Points that the handbook leaves open."),
    subgroups=_rows("Subgroup", "code", "label", "line"),
    first_listed_year=IntegerField(),
    url=CharField(),
)
_Reading = _shape(
    "Reading",
    type=ChoiceField(["field", "code", "value"]),
    field=CharField(),
    label=CharField(),
    url=CharField(),
    value=CharField(required=False),
    status=ChoiceField(_STATUSES, required=False),
    meaning=CharField(required=False),
)
LookupSerializer = _shape("Lookup", results=_Reading(many=True))
_Hit = _shape(
    "Hit",
    field=CharField(allow_blank=True, help_text="Empty for the glossary, the rules and other pages."),
    label=CharField(),
    title=CharField(),
    section=CharField(),
    snippet=CharField(help_text="HTML: escaped text, with the matches in <mark>."),
    url=CharField(),
    legacy=BooleanField(),
    date=DateField(allow_null=True),
)
SearchSerializer = _shape("Search", results=_Hit(many=True))

"""The definitions of the fields."""

from typing import Any

from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiExample, OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from fielddocs.exchange import avram_export
from fielddocs.models import FieldVersion, Position, Subfield
from fielddocs.snapshot import Snapshot
from fielddocs.snapshot.rules import meanings_by_code
from fielddocs.snapshot.stated import Stated

from .base import HandbookView, ListView
from .errors import unknown_field
from .requests import AsOfParameters
from .responses import DefinitionSerializer, FieldSerializer
from .schema import answers

_AS_OF = AsOfParameters()
_FIELD = OpenApiParameter(
    "field", location="path", description="A PICA3 number or a PICA+ tag.", examples=[OpenApiExample("2105", "2105")]
)
_COLUMNS = {
    "sections": ("kind", "text"),
    "examples": ("value", "comment", "group"),
    "links": ("kind", "url"),
}
_SUBFIELD_COLUMNS = (
    *("code", "pica3_mark", "label", "repeatable", "required", "legacy", "marc21"),
    *("scheme", "pattern", "min_length", "max_length", "separator", "only_in", "is_flag"),
)


class FieldList(ListView):
    @extend_schema(operation_id="fields_list", responses=answers(FieldSerializer(many=True), 404))
    def get(self, request: Request) -> Response:
        """All fields."""
        return self.page_of(request, self.handbook.current_versions, _overview)


class FieldDetail(HandbookView):
    @extend_schema(parameters=[_FIELD, AsOfParameters], responses=answers(DefinitionSerializer, 400, 404))
    def get(self, request: Request, field: str) -> Response:
        """The definition in force, today or on a given day."""
        if not (version := self.handbook.version(field, _AS_OF.read(request.query_params).get("as_of"))):
            raise unknown_field(field)
        return Response(_definition(version, self.handbook))


class FieldVersions(HandbookView):
    @extend_schema(parameters=[_FIELD], responses=answers(DefinitionSerializer(many=True), 404))
    def get(self, request: Request, field: str) -> Response:
        """All versions, newest first."""
        if not (current := self.handbook.version(field)):
            raise unknown_field(field)
        return Response([_definition(version, self.handbook) for version in current.field.history])


class Avram(HandbookView):
    @extend_schema(responses=OpenApiTypes.OBJECT)
    def get(self, request: Request) -> Response:
        """The current definitions as an Avram schema."""
        return Response(avram_export.schema(self.handbook, request.build_absolute_uri))


def _overview(version: FieldVersion) -> dict[str, Any]:
    return {
        **columns(version.field, "pica3", "tag"),
        **columns(version, "label", "label_en", "wording", "date"),
        "repeatable": Stated(version).repeatable,
        "url": version.get_absolute_url(),
    }


def _definition(version: FieldVersion, handbook: Snapshot) -> dict[str, Any]:
    field, stated = version.field, Stated(version)
    notes = () if stated.is_partial else field.notes.all()  # like the summary, they speak of today's text
    return {
        **_overview(version),
        **columns(stated, "required", "marc21"),
        **columns(version, "source", "lenient"),
        "not_stated": stated.missing,
        **columns(field, "counter", "former_pica3"),
        "members": [{"pica3": m.number, "tag": m.tag, "counter": m.counter} for m in handbook.rule_of(version).members],
        "current": version.is_current,
        "describes": version.describes.key if version.describes else None,
        "scope": version.scope_patterns,
        "summary_en": "" if stated.is_partial else field.summary_en,
        "subfields": [_with_table(row, *_SUBFIELD_COLUMNS) for row in stated.subfields],
        "positions": [_with_table(row, "subfield", "start", "end", "label") for row in stated.positions],
        "code_tables": {
            table.slug: {
                code: " / ".join(row.description for row in rows)
                for code, rows in meanings_by_code(table.codes.all()).items()
            }
            for table in handbook.tables_of(version)
        },
        "record_types": [columns(row, "pattern", "usage", "source") for row in stated.type_rules],
        "index_keys": [columns(row, "key", "subfield", "routine", "adi", "source") for row in stated.index_keys],
        **{part: [columns(row, *names) for row in getattr(version, part).all()] for part, names in _COLUMNS.items()},
        "notes": [columns(note, "section", "title", "text", "source") for note in notes],
    }


def _with_table(row: Subfield | Position, *names: str) -> dict[str, Any]:
    return columns(row, *names) | {"code_table": row.code_table.slug if row.code_table else None}


def columns(row: object, *names: str) -> dict[str, Any]:
    return {name: getattr(row, name) for name in names}

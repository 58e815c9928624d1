"""Checks one value, or a list of them."""

from typing import Any

from django.http import HttpResponse
from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiExample, PolymorphicProxySerializer, extend_schema
from rest_framework.exceptions import NotFound, ValidationError
from rest_framework.parsers import FormParser
from rest_framework.request import Request

from fielddocs.checks.values import check_value
from fielddocs.snapshot import Snapshot
from fielddocs.wording.results import ResultWriter

from .base import HandbookView, computed
from .errors import unknown_field
from .json import JSONParser
from .requests import CheckSerializer
from .responses import ResultSerializer
from .schema import answers

LONGEST_LIST = 10_000

_CHECK = CheckSerializer()


def _one_or_many(name: str, serializer: Any) -> PolymorphicProxySerializer:
    return PolymorphicProxySerializer(name, [serializer(), serializer(many=True)], None, many=False)


class Check(HandbookView):
    parser_classes = [JSONParser, FormParser]

    @extend_schema(parameters=[CheckSerializer], responses=answers(ResultSerializer, 400, 404))
    def get(self, request: Request) -> HttpResponse:
        """Check and explain a value. A wrong value is an answer, not an error."""
        return computed(_Checks(self.handbook).answer(self.query))

    @extend_schema(
        request={"application/json": _one_or_many("Checks", CheckSerializer)},
        responses=answers(_one_or_many("Results", ResultSerializer), 400, 404, 415),
        examples=[OpenApiExample("A list", [{"field": "2105", "value": "86,H03,0955"}], request_only=True)],
    )
    def post(self, request: Request) -> HttpResponse:
        """Check a value, or a list of up to 10,000. Parameters in the address count where the body has none."""
        defaults = {name: value for name, value in request.query_params.items() if name != "lang"}
        checks, asked = _Checks(self.handbook, defaults), request.data
        return computed(checks.answer_all(asked) if isinstance(asked, list) else checks.answer(asked))


class _Checks:
    def __init__(self, handbook: Snapshot, defaults: dict[str, Any] | None = None) -> None:
        self._defaults = defaults
        self._answers: dict[object, dict[str, Any]] = {}
        self._handbook, self._today, self._writer = handbook, handbook.context(), ResultWriter(handbook)

    def answer(self, asked: Any) -> dict[str, Any]:
        if self._defaults and isinstance(asked, dict):
            asked = self._defaults | dict(asked.items())
        given = _CHECK.read(asked)
        if (key := tuple(given.items())) not in self._answers:  # a column of a spreadsheet repeats itself
            self._answers[key] = self._check(given)
        return self._answers[key]

    def _check(self, given: dict[str, Any]) -> dict[str, Any]:
        as_of = given.get("as_of")
        if not (field := self._handbook.rulebook.find(given["field"], as_of)):
            raise unknown_field(given["field"])
        subfield = given["subfield"][-1] if "subfield" in given else None
        if subfield and (subfield not in field.subfields or given["subfield"][:-1] not in "$ƒ"):
            message = _("Field %(field)s has no subfield “%(code)s”.") % {"field": field.key, "code": given["subfield"]}
            raise ValidationError({"subfield": [message]})
        context = self._handbook.context(as_of) if as_of else self._today
        record_type = given.get("record_type")
        result = check_value(
            field, given["value"], context, subfield=subfield, record_type=record_type, name=given["field"]
        )
        explained = self._writer.record_type(record_type) if record_type else None
        return self._writer.result(result) | ({"record_type": explained} if explained else {})

    def answer_all(self, entries: list[Any]) -> list[dict[str, Any]]:
        if len(entries) > LONGEST_LIST:
            raise ValidationError(_("A list may have at most 10,000 values; this one has %s.") % len(entries))
        results = []
        for index, asked in enumerate(entries):
            try:
                results.append(self.answer(asked))
            except ValidationError as error:
                raise ValidationError({f"[{index}]": error.detail}) from None
            except NotFound as error:
                raise NotFound(f"[{index}]: {error.detail}", "unknown-field") from None
        return results

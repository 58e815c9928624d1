"""Checks a file of records or a list of values, and explains records."""

from collections import deque
from contextlib import ExitStack
from typing import IO, Any

from django.http import FileResponse, HttpRequest, HttpResponse
from django.utils.translation import gettext as _
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import PolymorphicProxySerializer, extend_schema
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request

from fielddocs import uploads
from fielddocs.checks.summary import Reporting
from fielddocs.pica.formats import Format
from fielddocs.pica.tables import DELIMITERS
from fielddocs.reports import Options, choices
from fielddocs.reports.report import ContradictoryOptions
from fielddocs.snapshot import Snapshot

from .base import HandbookView, computed
from .errors import unknown_field
from .requests import FileParameters, RecordParameters
from .responses import DvrfSerializer, ExplanationSerializer, ReportSerializer
from .schema import answers

_PARAMETERS, _EXPLAIN_PARAMETERS = FileParameters(), RecordParameters()
_REPORT = PolymorphicProxySerializer("AnyReport", [ReportSerializer, DvrfSerializer], None)
_BINARY = {"type": "string", "format": "binary"}
_FILE = {
    "application/octet-stream": _BINARY,
    "multipart/form-data": {"type": "object", "properties": {"file": _BINARY}, "required": ["file"]},
}


class RecordsCheck(HandbookView):
    @extend_schema(
        parameters=[FileParameters],
        request=_FILE,
        responses=answers(_REPORT, 400, 404, 413, 429)
        | {(200, kind): OpenApiTypes.STR for kind in ("text/csv", "text/plain")},
    )
    def post(self, request: Request) -> FileResponse:
        """Check records in any serialisation, or with `field` a list of values. Nothing is kept."""
        plain_request = request._request
        with uploads.admit(plain_request), ExitStack() as stack:
            file, given = _receive(plain_request, stack, _PARAMETERS)
            return uploads.report_response(self.handbook, file, self._options(given, plain_request), given["format"])

    def _options(self, given: dict[str, Any], request: HttpRequest) -> Options:
        field = self.handbook.rulebook.find(given["field"]) if "field" in given else None
        if "field" in given and not field:
            raise unknown_field(given["field"])
        try:
            return Options(
                _reporting(self.handbook, given),
                input_format=_input_format(given),
                field=field,
                column=given.get("column"),
                sheet=given.get("sheet"),
                delimiter=DELIMITERS.get(given.get("delimiter", "")),
                base_url=uploads.origin(request) if given["format"] in ("csv", "text") else "",
            )
        except ContradictoryOptions as error:
            raise ValidationError(str(error)) from None


class RecordsExplain(HandbookView):
    @extend_schema(
        parameters=[RecordParameters], request=_FILE, responses=answers(ExplanationSerializer, 400, 413, 429)
    )
    def post(self, request: Request) -> HttpResponse:
        """Explain up to 100 records, field by field. Nothing is kept."""
        with uploads.admit(request._request), ExitStack() as stack:
            file, given = _receive(request._request, stack, _EXPLAIN_PARAMETERS)
            options = Options(_reporting(self.handbook, given), _input_format(given), explain=True, only_explain=True)
            with uploads.checking(self.handbook, file, options) as report:
                deque(report, maxlen=0)
            return computed({"records": report.explanation(), "summary": report.summary})


def _reporting(handbook: Snapshot, given: dict[str, Any]) -> Reporting:
    try:
        return choices.reporting(handbook.rulebook, given)
    except choices.BadChoice as error:
        raise ValidationError({error.name: [str(error)]}) from None


def _input_format(given: dict[str, Any]) -> Format | None:
    return Format(given["input_format"]) if "input_format" in given else None


def _receive(request: HttpRequest, stack: ExitStack, accepted: RecordParameters) -> tuple[IO[bytes], dict[str, Any]]:
    parameters = request.GET.copy()
    if request.content_type == "multipart/form-data":
        parameters.update(request.POST)
        files = [file for _name, group in request.FILES.lists() for file in group]
        if len(files) != 1 or "file" not in request.FILES:
            raise ValidationError({"file": [_("Send exactly one file, under the name “file”.")]})
        file: IO[bytes] = files[0]
    else:
        file = stack.enter_context(uploads.spooled(request))
    lists = {name: parameters.getlist(name) for name in ("ignore", "only_field", "ignore_field")}
    return file, accepted.read(parameters.dict() | lists)

"""The table of pseudo-issue numbers, and the advice on which one to assign."""

from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiExample, OpenApiParameter, extend_schema
from rest_framework.exceptions import NotFound, ValidationError
from rest_framework.request import Request
from rest_framework.response import Response

from fielddocs.guide import Case, YearNeeded
from fielddocs.models import Code
from fielddocs.snapshot import Snapshot
from fielddocs.wording.advice import YEAR_NEEDED, advice_for

from .base import HandbookView, ListView
from .fields import columns
from .requests import AdviceParameters
from .responses import AdviceSerializer, PseudoIssueSerializer
from .schema import answers

_ADVICE = AdviceParameters()


class PseudoIssueList(ListView):
    @extend_schema(operation_id="pseudo_issues_list", responses=answers(PseudoIssueSerializer(many=True), 404))
    def get(self, request: Request) -> Response:
        """The code table."""
        handbook = self.handbook
        return self.page_of(request, list(handbook.pseudo_issues.values()), lambda rows: _describe(rows, handbook))


class PseudoIssueDetail(HandbookView):
    @extend_schema(
        parameters=[OpenApiParameter("code", location="path", examples=[OpenApiExample("f-11", "04,P01-f-11")])],
        responses=answers(PseudoIssueSerializer, 404),
    )
    def get(self, request: Request, code: str) -> Response:
        """One code, with every meaning it has."""
        if not (rows := self.handbook.pseudo_issue(code)):
            raise NotFound(_("There is no pseudo-issue number “%(code)s”.") % {"code": code[:50]}, "unknown-code")
        return Response(_describe(rows, self.handbook))


class PseudoIssueAdvice(HandbookView):
    @extend_schema(parameters=[AdviceParameters], responses=answers(AdviceSerializer, 400))
    def get(self, request: Request) -> Response:
        """Which pseudo-issue number a title gets, if any."""
        answered = {"date": self.handbook.context().day} | _ADVICE.read(request.query_params)
        try:
            advice = advice_for(Case.from_answers(answered), self.handbook)
        except YearNeeded:
            raise ValidationError({"year": [str(YEAR_NEEDED)]}) from None
        subgroups = [
            {"code": row.code, "label": row.description, "line": f"2105 {row.code}"} for row in advice.subgroups
        ]
        return Response(vars(advice) | {"subgroups": subgroups})


def _describe(rows: list[Code], handbook: Snapshot) -> dict[str, Any]:
    first = rows[0]
    return {
        "code": first.code,
        "label": " / ".join(row.description for row in rows),
        "parent": first.parent.code if first.parent else None,
        "status": "legacy" if all(row.legacy for row in rows) else "valid",
        **columns(first, "used_from", "used_until"),
        "meanings": [
            {"label": row.description} | columns(row, "holding", "collection", "part", "period", "source", "text")
            for row in rows
        ],
        "subgroups": list(dict.fromkeys(row.code for row in handbook.subgroups_of(first.code))),
        "procedures": [{"title": p.title, "steps": p.step_list} for row in rows for p in row.procedures.all()],
        "url": first.page_url,
    }

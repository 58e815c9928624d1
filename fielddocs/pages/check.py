"""The check of one value."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.translation import gettext as _

from fielddocs import snapshot
from fielddocs.checks.typed import tidy
from fielddocs.checks.values import check_value
from fielddocs.editors import is_editor
from fielddocs.search.lookup import lookup
from fielddocs.wording.results import ResultWriter

from .forms import PasteForm, UploadForm, ValueForm


def check(request: HttpRequest) -> HttpResponse:
    return check_page(request, **_outcome(request))


def live_result(request: HttpRequest) -> HttpResponse:
    """Only the result, for the script that checks while one types."""
    return render(request, "fielddocs/check/outcome.html", _outcome(request))


def check_page(request: HttpRequest, *, status: int = 200, **context: Any) -> HttpResponse:
    handbook = snapshot.of_request(request)
    rulebook = handbook.rulebook
    blank = {"form": ValueForm(rulebook), "paste_form": PasteForm(rulebook), "upload_form": UploadForm(rulebook)}
    return render(
        request, "fielddocs/check/page.html", {"versions": handbook.current_versions, **blank, **context}, status=status
    )


def _outcome(request: HttpRequest) -> dict[str, Any]:
    handbook = snapshot.of_request(request)
    if "draft" in request.GET and is_editor(request):
        handbook = handbook.derived(snapshot.Snapshot.with_drafts)
    form = ValueForm(handbook.rulebook, request.GET or None)
    if not form.is_valid() or not tidy(form.cleaned_data["value"]):
        return {"form": form}
    given, others = form.cleaned_data, []
    field, subfield = given["field"], given["subfield"] or None
    name, writer = form.field_name, ResultWriter(handbook)
    if not field:
        readings = [reading for reading in lookup(handbook, given["value"]) if reading.result]
        if not readings:
            form.add_error("field", _("It is not evident which field this value belongs to. Please choose one."))
            return {"form": form}
        field, others = readings[0].field, readings[1:]
        name, subfield = field.key, readings[0].subfield
    rule = handbook.rulebook.find(field.key, given["as_of"]) or field
    result = check_value(
        rule,
        given["value"],
        handbook.context(given["as_of"]),
        subfield=subfield if subfield in rule.subfields else None,
        record_type=given["record_type"] or None,
        name=name,
    )
    query = request.GET.copy()
    query["field"] = name
    own_url = f"{reverse('check')}?{query.urlencode(safe=',')}"
    query["value"] = result.suggestion or ""
    return {
        "form": form,
        "result": writer.result(result),
        "record_type": writer.record_type(given["record_type"]) if given["record_type"] else None,
        "version": handbook.version_of(rule),
        "code": next(iter(handbook.pseudo_issues.get(result.value, [])), None),
        "others": others,
        "own_url": request.build_absolute_uri(own_url),
        "suggestion_url": f"{reverse('check')}?{query.urlencode(safe=',')}",
    }

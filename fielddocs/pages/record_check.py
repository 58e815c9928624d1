"""The check of pasted records and uploaded files."""

import base64
import io
import re
from collections.abc import Iterable, Iterator
from typing import IO, Any, NamedTuple

from django.core.exceptions import RequestDataTooBig
from django.http import FileResponse, HttpRequest, HttpResponseBase
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.csrf import csrf_exempt

from fielddocs import snapshot, uploads
from fielddocs.checks.summary import Reporting
from fielddocs.pica.limits import MEGABYTE
from fielddocs.reports import Options, Report, text
from fielddocs.reports.report import ContradictoryOptions, Entry
from fielddocs.reports.writers import write_csv

from .check import check_page
from .explained import shown_record
from .forms import PasteForm, UploadForm

FIRST_FINDINGS = 200

_MOST_LINES = 2000
_MOST_EXPLAINED = 25
_LARGEST_EMBEDDED_CSV = 2 * MEGABYTE
_SEPARATORS = str.maketrans({"\x1f": "ƒ", "\x1e": "\n", "\x1d": "\n"})


class Line(NamedTuple):
    number: int
    text: str
    findings: list[Entry]


@csrf_exempt  # nothing is stored, and the token check would read the body before its size is judged
def check_records(request: HttpRequest) -> HttpResponseBase:
    if request.method != "POST":
        return redirect(f"{reverse('check')}#datensatz")
    rulebook = snapshot.of_request(request).rulebook
    context: dict[str, Any] = {}
    try:
        with uploads.admit(request):
            if "text" in request.POST:
                context["paste_form"] = paste = PasteForm(rulebook, request.POST)
                context |= _check_pasted(request, paste) if paste.is_valid() else {"status": 400}
            else:
                context["upload_form"] = upload = UploadForm(rulebook, request.POST, request.FILES)
                context |= _check_uploaded(request, upload) if upload.is_valid() else {"status": 400}
    except uploads.Refused as refusal:
        context |= {"refusal": refusal.detail, "status": refusal.status}
    except ContradictoryOptions as error:
        context |= {"refusal": str(error), "status": 400}
    except RequestDataTooBig:
        context |= {"refusal": _("That is too much to paste. Please upload it as a file."), "status": 413}
    if "csv_file" in context:
        download: FileResponse = context["csv_file"]
        return download
    return check_page(request, **context)


def _check_pasted(request: HttpRequest, form: PasteForm) -> dict[str, Any]:
    pasted = re.sub(r"\r\n?", "\n", form.cleaned_data["text"])
    options = Options(
        Reporting("info"), field=form.cleaned_data["field"], base_url=uploads.origin(request), explain=True
    )
    context = _run(request, io.BytesIO(pasted.encode(errors="replace")), options)
    if not context["records"] and pasted.count("\n") < _MOST_LINES and not context["is_shortened"]:
        context["lines"] = list(_lines(pasted, context["findings"]))
    return context


def _check_uploaded(request: HttpRequest, form: UploadForm) -> dict[str, Any]:
    given = form.cleaned_data
    options = Options(
        Reporting("info" if given["with_infos"] else "warning", any_catalogue=given["any_catalogue"]),
        field=given["field"],
        column=given["column"] or None,
        sheet=given["sheet"] or None,
        base_url=uploads.origin(request),
    )
    if "csv" in request.POST:
        return {"csv_file": uploads.report_response(snapshot.of_request(request), given["file"], options, "csv")}
    return _run(request, given["file"], options) | {"file_name": given["file"].name}


def _run(request: HttpRequest, file: IO[bytes], options: Options) -> dict[str, Any]:
    first: list[Entry] = []
    csv = bytearray()

    def remembering(entries: Iterable[Entry]) -> Iterator[Entry]:
        for entry in entries:
            if len(first) < FIRST_FINDINGS:
                first.append(entry)
            if len(csv) <= _LARGEST_EMBEDDED_CSV:
                yield entry

    with uploads.checking(snapshot.of_request(request), file, options) as report:
        for row in write_csv(report, remembering(report)):
            csv += row.encode()
    # The report travels inside the page, so that the server need not keep it for a download.
    embedded = base64.b64encode(csv).decode() if first and len(csv) <= _LARGEST_EMBEDDED_CSV else ""
    return _summary(report) | {
        "findings": first,
        "has_members": report.has_members,
        "is_shortened": report.totals.rules.total() > len(first),
        "csv": embedded,
        "records": _explained(report),
        "notation": "pica3" if any(record.typed for record, _findings in report.kept) else "pica_plus",
    }


def _explained(report: Report) -> list[Entry]:
    """MARC 21 is read only in part, and shown better by its lines."""
    if report.totals.marc or len(report.kept) > _MOST_EXPLAINED:
        return []
    return [shown_record(entry, record) for entry, (record, _) in zip(report.explanation(), report.kept, strict=False)]


def _summary(report: Report) -> dict[str, Any]:
    summary = report.summary or {}
    is_checked = bool(summary["checked_fields"])
    return {
        "summary": summary,
        "verdict": "invalid" if summary["errors"] else "warning" if summary["warnings"] or not is_checked else "valid",
        "headline": text.headline(summary),
        "remarks": list(text.remarks(summary)),
        "counts": report.counts(),
    }


def _lines(pasted: str, findings: list[Entry]) -> Iterator[Line]:
    for number, line in enumerate(pasted.rstrip("\n").split("\n"), 1):
        shown = "\n".join(map(text.visible, line.expandtabs(4).translate(_SEPARATORS).rstrip("\n").split("\n")))
        yield Line(number, shown, [entry for entry in findings if entry["line"] == number])

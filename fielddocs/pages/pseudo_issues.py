"""The table of pseudo-issue numbers, a page for each, and the guide."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from fielddocs import snapshot
from fielddocs.caching import per_edition
from fielddocs.guide import Case, YearNeeded
from fielddocs.models import Code
from fielddocs.pica.record import ISSUE_NUMBER_TAG
from fielddocs.search.german import fold, words
from fielddocs.wording.advice import YEAR_NEEDED, advice_for

from .errors import NotFound
from .forms import GuideForm


@per_edition
def table(request: HttpRequest) -> HttpResponse:
    handbook = snapshot.of_request(request)
    query, status = request.GET.get("q", "")[:200], request.GET.get("status", "")
    rows = [
        row
        for row in handbook.pseudo_issue_rows
        if status != ("valid" if row.legacy else "legacy")
        and all(word in _text_of(row) for word in fold(query).split())
    ]
    return render(request, "fielddocs/pseudo_issues/table.html", {"rows": rows, "filter": query, "status": status})


def _text_of(row: Code) -> str:
    return fold(
        " ".join([row.code, row.code.replace(",", ""), row.label, row.holding, row.collection, row.part, row.period])
    )


@per_edition
def detail(request: HttpRequest, code: str) -> HttpResponse:
    handbook = snapshot.of_request(request)
    if not (rows := handbook.pseudo_issue(code)):
        raise NotFound(code=code)
    first, version = rows[0], handbook.version(ISSUE_NUMBER_TAG)
    if first.code != code:
        return redirect(first.page_url or "pseudo-issues")
    parents = handbook.pseudo_issues.get(first.parent.code, []) if first.parent else []
    notes = version.field.notes.all() if version else []
    context = {
        "code": first,
        "meanings": rows,
        "parent": parents[0] if parents else None,
        "subgroups": handbook.subgroups_of(code),
        "procedures": [procedure for row in (*rows, *parents) for procedure in row.procedures.all()],
        "notes": [note for note in notes if code in words(f"{note.title} {note.text}")],
        "version": version,
    }
    return render(request, "fielddocs/pseudo_issues/detail.html", context)


def guide(request: HttpRequest) -> HttpResponse:
    handbook, advice = snapshot.of_request(request), None
    form = GuideForm(request.GET if request.GET.keys() & GuideForm.base_fields.keys() else None)
    if form.is_valid():
        answers = form.cleaned_data | {"date": form.cleaned_data["date"] or handbook.context().day}
        try:
            advice = advice_for(Case.from_answers(answers), handbook)
        except YearNeeded:
            form.add_error("year", YEAR_NEEDED)
    code = next(iter(handbook.pseudo_issues.get(advice.code or "", [])), None) if advice else None
    return render(request, "fielddocs/pseudo_issues/guide.html", {"form": form, "advice": advice, "code": code})

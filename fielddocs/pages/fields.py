"""A field's page: the current version, an old one, or the draft."""

import datetime as dt
import re
from typing import Any

from django.contrib.auth.decorators import permission_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.utils.safestring import mark_safe
from django.views.decorators.cache import never_cache

from fielddocs import prose, snapshot
from fielddocs.caching import per_edition
from fielddocs.models import PSEUDO_ISSUES, Field, FieldVersion, Link
from fielddocs.snapshot.outline import Outline
from fielddocs.wording.results import ResultWriter

from . import facts
from .blocks import blocks
from .errors import NotFound
from .forms import AsOfForm

FULL_PAGES = "ausfuehrlich"


def current_version(request: HttpRequest, key: str) -> FieldVersion:
    if not (found := snapshot.of_request(request).version(key)):
        raise NotFound(field=key)
    return found


@per_edition
def current(request: HttpRequest, key: str) -> HttpResponse:
    shown, form = current_version(request, key), AsOfForm(request.GET or None)
    as_of: dt.date | None = form.cleaned_data["as_of"] if form.is_valid() else None
    shown = snapshot.of_request(request).version(key, as_of) or shown
    return _page(request, shown, as_of=as_of, as_of_form=form, status=400 if form.errors else 200)


@per_edition
def version(request: HttpRequest, key: str, slug: str) -> HttpResponse:
    shown = next((other for other in current_version(request, key).field.history if other.slug == slug), None)
    if not shown:
        raise NotFound(version_of=key)
    return redirect(shown) if shown.is_current else _page(request, shown)


@never_cache
@permission_required("fielddocs.view_fieldversion")
def draft(request: HttpRequest, key: str) -> HttpResponse:
    if not (shown := FieldVersion.objects.filter(field__in=Field.objects.named(key, key), is_draft=True).first()):
        raise NotFound(version_of=key)
    return _page(request, shown)


@per_edition
def whole_handbook(request: HttpRequest) -> HttpResponse:
    versions, part = snapshot.of_request(request).current_versions, request.GET.get("teil", "")
    parts = {block.anchor.removeprefix("block-"): block.versions for block in blocks(versions)}
    parts[FULL_PAGES] = [shown for shown in versions if shown.is_full]
    if part and part not in parts:
        raise Http404
    context = {
        "part": part,
        "full_pages": FULL_PAGES,
        "all_blocks": blocks(versions),
        "blocks": [
            (block, [(shown, _as_chapter(request, shown)) for shown in block.versions])
            for block in blocks(parts.get(part, versions))
        ],
    }
    return render(request, "fielddocs/handbook.html", context)


def _as_chapter(request: HttpRequest, shown: FieldVersion) -> str:
    """Among other fields, headings go down two levels and anchors need the field's name."""
    markup = render_to_string("fielddocs/field/article.html", _content(request, shown) | {"is_chapter": True}, request)
    prefix = f"feld-{prose.slug(shown.field.key.replace('@', 'at'))}-"

    def adapt(tag: re.Match[str]) -> str:
        text = re.sub(r"^(</?h)([1-5])", lambda heading: f"{heading[1]}{min(int(heading[2]) + 2, 6)}", tag[0])
        return text.replace(' id="', f' id="{prefix}').replace(' href="#', f' href="#{prefix}')

    return mark_safe(re.sub(r"<[^>]+>", adapt, markup))


def _page(request: HttpRequest, shown: FieldVersion, *, status: int = 200, **extra: Any) -> HttpResponse:
    row = [None, *snapshot.of_request(request).current_versions, None]
    neighbours = {"previous": row[row.index(shown) - 1], "next": row[row.index(shown) + 1]} if shown in row else {}
    context = {"as_of_form": AsOfForm(), **_content(request, shown), **neighbours, **extra}
    return render(request, "fielddocs/field/page.html", context, status=status)


def _content(request: HttpRequest, shown: FieldVersion) -> dict[str, Any]:
    handbook = snapshot.of_request(request)
    outline, writer = Outline(shown, handbook), ResultWriter(handbook)
    stated = outline.stated
    examples = [(example, writer.result(result)) for example, result in handbook.check_examples(shown)]
    if stated.is_partial:
        for _, described in examples:
            described["notations"]["marc21"] = None
    return {
        "version": shown,
        "stated": stated,
        "field": shown.field,
        "named": shown.describes or shown.field,
        "outline": outline,
        "members": members if len(members := handbook.rule_of(shown).members) > 1 else (),
        "has_adi": any(key.adi for key in stated.index_keys),
        "source_links": [link for link in shown.links.all() if link.kind == Link.Kind.SOURCE],
        "type_rules": facts.type_rules(shown),
        "examples": examples,
        "tables": [
            (table, handbook.pseudo_issue_rows if table.slug == PSEUDO_ISSUES else table.codes.all())
            for table in outline.tables
        ],
    }

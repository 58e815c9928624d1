from typing import Any

from django.contrib import admin
from django.db.models import Count, Q, QuerySet
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from fielddocs.models import PSEUDO_ISSUES, Code, CodeTable, FieldVersion, Procedure, Series
from fielddocs.snapshot.outline import SERIES_ANCHOR

from .base import StackedInline, UnitAdmin


def _page_of(versions: QuerySet[FieldVersion], anchor: str) -> str | None:
    version = versions.filter(is_draft=False).first()
    return f"{version.field.get_absolute_url()}#{anchor}" if version else None


def _users_of(table: int) -> QuerySet[FieldVersion]:
    return FieldVersion.objects.filter(Q(subfields__code_table=table) | Q(positions__code_table=table)).distinct()


class CodeTableAdmin(UnitAdmin):
    list_display = ["name", "slug", "code_links"]
    search_fields = ["name", "slug"]
    prepopulated_fields = {"slug": ["name"]}
    fields = ["name", "slug", "unlisted", "code_links", "seen"]
    readonly_fields = ["code_links"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[CodeTable]:
        return CodeTable.objects.annotate(code_count=Count("codes")).order_by("slug")

    def view_on_site(self, table: CodeTable) -> str | None:
        return _page_of(_users_of(table.pk), "codes")

    @admin.display(description=_("codes"))
    def code_links(self, table: Any) -> str:
        if not table.pk:
            return "–"
        return format_html(
            '<a href="{}?table__id__exact={}">{}</a> · <a href="{}?table={}">{}</a>',
            *(reverse("admin:fielddocs_code_changelist"), table.pk, gettext("Show all (%s)") % table.code_count),
            *(reverse("admin:fielddocs_code_add"), table.pk, gettext("Add a code")),
        )


class ProcedureInline(StackedInline):
    model = Procedure
    fields = ["title", "steps", "position"]


class CodeAdmin(UnitAdmin):
    list_display = ["code", "meaning_in_words", "table", "legacy", "source"]
    list_filter = ["legacy", "source", "table"]
    list_select_related = ["table"]
    search_fields = ["code", "label", "holding", "collection", "part"]
    ordering = ["table_id", "code", "meaning"]
    autocomplete_fields = ["parent"]
    fieldsets = [
        (
            None,
            {
                "fields": [
                    "table",
                    "code",
                    "label",
                    "period",
                    ("used_from", "used_until", "legacy"),
                    "source",
                    "text",
                    "seen",
                ]
            },
        ),
        (_("Subgroup"), {"fields": ["parent", "holding", "collection", "part"]}),
        (_("Order"), {"fields": ["position", "meaning"], "classes": ["collapse"]}),
    ]
    inlines = [ProcedureInline]

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        pseudo_issues = CodeTable.objects.filter(slug=PSEUDO_ISSUES).first()
        return {"table": pseudo_issues, **super().get_changeform_initial_data(request)}

    def affected_versions(self, row: Code) -> QuerySet[FieldVersion]:
        return _users_of(row.table_id)

    def way_back(self, request: HttpRequest, row: Code) -> str | None:
        return _page_of(self.affected_versions(row), row.anchor) if "back" in request.GET else None

    def view_on_site(self, code: Code) -> str | None:
        return code.page_url or _page_of(self.affected_versions(code), "codes")

    @admin.display(description=_("label"))
    def meaning_in_words(self, code: Code) -> str:
        return code.description


class SeriesAdmin(UnitAdmin):
    list_display = ["letter", "label", "issues_per_year", "ended", "source"]

    def affected_versions(self, row: Series) -> QuerySet[FieldVersion]:
        return FieldVersion.objects.filter(subfields__scheme="issue-number").distinct()

    def view_on_site(self, series: Series) -> str | None:
        return _page_of(self.affected_versions(series), SERIES_ANCHOR)


class CatalogueAdmin(UnitAdmin):
    list_display = ["name", "slug", "is_described"]
    prepopulated_fields = {"slug": ["name"]}


class SynonymAdmin(UnitAdmin):
    list_display = ["term", "words"]
    search_fields = ["term", "words"]

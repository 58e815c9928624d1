from typing import Any

from django import forms
from django.contrib import admin, messages
from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from fielddocs import models
from fielddocs.models import FieldVersion

from .base import StackedInline, TabularInline
from .drafts import PUBLISH, DraftAdmin, DraftForm

_FORMAT = "format"


class SubfieldInline(StackedInline):
    model = models.Subfield
    fields = [
        ("code", "pica3_mark", "position"),
        "label",
        ("repeatable", "required", "legacy", "repetition_disputed", "is_flag"),
        ("separator", "runs_on", "after_link", "stored_before", "only_in"),
        ("scheme", "code_table", "wrong_values_in"),
        ("pattern", "pattern_level"),
        ("pattern_message", "pattern_message_en"),
        ("min_length", "max_length"),
        "marc21",
    ]


class PositionInline(TabularInline):
    model = models.Position


class RecordTypeRuleInline(TabularInline):
    model = models.RecordTypeRule


class SectionInline(StackedInline):
    model = models.Section


class ExampleInline(TabularInline):
    model = models.Example
    fields = ["value", "comment", "group", "position"]


class IndexKeyInline(TabularInline):
    model = models.IndexKey
    fields = ["key", "subfield", "routine", "adi", "source", "position"]


class LinkInline(TabularInline):
    model = models.Link
    fields = ["kind", "url", "position"]


class OneSectionInline(SectionInline):
    """The section that the address names, whether or not it has a text yet."""

    fields = ["kind", "text"]
    extra = max_num = 1
    can_delete = False
    classes = ["one-section"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[models.Section]:
        return models.Section.objects.filter(kind=_part(request))

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if db_field.name == "kind":
            return forms.CharField(initial=_part(request), disabled=True, widget=forms.HiddenInput)
        return super().formfield_for_dbfield(db_field, request, **kwargs)


# What a section of the page shows beside its text.
_TABLES_BY_PART: dict[str, list[Any]] = {
    _FORMAT: [SubfieldInline, PositionInline, IndexKeyInline],
    models.Section.Kind.USAGE: [RecordTypeRuleInline],
    models.Section.Kind.EXAMPLES: [ExampleInline],
    models.Section.Kind.ZDB: [LinkInline],
}


def _part(request: HttpRequest) -> str:
    """The one section of the page that is being edited, if the form is not for all."""
    part = request.GET.get("part", "")
    return part if part in (_FORMAT, *models.Section.Kind.values) else ""


class VersionForm(DraftForm):
    def in_force(self) -> FieldVersion | None:
        return models.Field.objects.get(pk=self.instance.field_id).current

    def clean(self) -> dict[str, Any] | None:
        if "date" not in self.fields:
            return super().clean()
        date = self.cleaned_data.get("date")
        is_publishing = PUBLISH in self.data and self.instance.is_draft
        if is_publishing or (date and "date" in self.changed_data and self.instance.is_current):
            try:
                self.instance.validate_publication_date(date or timezone.localdate())
            except ValidationError as error:
                self.add_error("date", error)
        elif self.instance.is_current and self.instance.date and not date and "date" not in self.errors:
            self.add_error("date", gettext("This version is published, and needs its date."))
        return super().clean()


class FieldVersionAdmin(DraftAdmin):
    form = VersionForm
    list_display = ["__str__", "label", "state"]
    list_filter = ["is_draft", "wording"]
    search_fields = ["field__pica3", "field__tag", "label"]
    ordering = ["field__pica3", "field__tag", "-number"]
    readonly_fields = ["field", "state"]
    fieldsets = [
        (
            None,
            {"fields": [("field", "state"), "label", "label_en", "date", ("repeatable", "required"), "marc21", "seen"]},
        ),
        (
            _("Origin and scope"),
            {
                "fields": [
                    "wording",
                    "source",
                    "scope",
                    ("has_more_subfields", "lenient", "system_written", "has_borrowed_tables"),
                    "describes",
                ],
                "classes": ["collapse"],
            },
        ),
    ]
    inlines = [
        SubfieldInline,
        PositionInline,
        RecordTypeRuleInline,
        SectionInline,
        ExampleInline,
        IndexKeyInline,
        LinkInline,
    ]

    def get_queryset(self, request: HttpRequest) -> QuerySet[FieldVersion]:
        return FieldVersion.objects.select_related("field").prefetch_related("field__versions")

    def draft_of(self, row: FieldVersion) -> FieldVersion | None:
        if row.describes_id:
            raise Http404
        return row.field.versions.filter(is_draft=True).first()

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        if part := _part(request):
            return [
                (
                    None,
                    {"fields": ["label", "label_en", "repeatable", "marc21", "seen"] if part == _FORMAT else ["seen"]},
                )
            ]
        return super().get_fieldsets(request, obj)

    def get_inlines(self, request: HttpRequest, obj: Any) -> list[Any]:
        if not (part := _part(request)):
            return self.inlines
        return [*([] if part == _FORMAT else [OneSectionInline]), *_TABLES_BY_PART.get(part, [])]

    def edited_parts(self, request: HttpRequest) -> dict[str, dict[str, str]] | None:
        if not (part := _part(request)):
            return None
        names = (inline.model.version.field.remote_field.related_name for inline in self.get_inlines(request, None))
        return {name: {"kind": part} if name == "sections" else {} for name in names}

    def way_back(self, request: HttpRequest, row: FieldVersion) -> str | None:
        return f"{row.get_absolute_url()}#{part}" if (part := _part(request)) else None

    def render_change_form(self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any) -> Any:
        if (part := _part(request)) and (version := context.get("original")):
            name = dict(models.Section.Kind.choices).get(part, "Format")
            context |= {
                "part": part,
                "title": f"{version}: {name}",
                "subtitle": None,
                "way_back": self.way_back(request, version),
            }
            context |= {"show_delete": False, "show_save_and_add_another": False, "save_on_top": False}
        return super().render_change_form(request, context, *args, **kwargs)

    def affected_versions(self, row: FieldVersion) -> QuerySet[FieldVersion]:
        return FieldVersion.objects.filter(pk=row.pk)

    def view_on_site(self, version: FieldVersion) -> str:
        return version.get_absolute_url()

    def add_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        messages.info(request, gettext("Open a field’s current version and choose “New version”, or add a field."))
        return redirect("admin:fielddocs_field_changelist")

    @admin.display(description=_("state"))
    def state(self, version: FieldVersion) -> str:
        if version.is_draft:
            return gettext("draft")
        return gettext("current") if version.is_current else gettext("Legacy data")

from typing import Any

from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import URLPattern, path
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from fielddocs import models
from fielddocs.models import Edition, FieldVersion, history

from .base import StackedInline, TabularInline, UnitAdmin
from .conflicts import GuardedForm

PUBLISH = "_publish"


class SubfieldInline(StackedInline):
    model = models.Subfield
    fields = [
        ("code", "pica3_mark", "position"),
        "label",
        ("repeatable", "required", "legacy", "repetition_disputed", "is_flag"),
        ("separator", "runs_on", "after_link", "stored_before", "only_in"),
        ("scheme", "code_table", "wrong_values_in"),
        "pattern",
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


class VersionForm(GuardedForm):
    def clean(self) -> dict[str, Any] | None:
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


class FieldVersionAdmin(UnitAdmin):
    form = VersionForm
    change_form_template = "admin/fielddocs/version_form.html"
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

    def get_urls(self) -> list[URLPattern]:
        view = self.admin_site.admin_view(require_POST(self.new_version))
        return [path("<int:pk>/new-version/", view, name="fielddocs_fieldversion_new"), *super().get_urls()]

    def affected_versions(self, row: FieldVersion) -> QuerySet[FieldVersion]:
        return FieldVersion.objects.filter(pk=row.pk)

    def view_on_site(self, version: FieldVersion) -> str:
        return version.get_absolute_url()

    def add_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        messages.info(request, gettext("Open a field’s current version and choose “New version”, or add a field."))
        return redirect("admin:fielddocs_field_changelist")

    @transaction.atomic
    def new_version(self, request: HttpRequest, pk: int) -> HttpResponse:
        if not (self.has_add_permission(request) and self.has_change_permission(request)):
            raise PermissionDenied
        Edition.lock()
        version = get_object_or_404(FieldVersion, pk=pk, describes=None)
        if draft := version.field.versions.filter(is_draft=True).first():
            messages.info(request, gettext("The field has a draft already. This is it."))
        else:
            draft = version.copy_as_draft()
            self.log_addition(request, draft, gettext("Created"))
            history.remember([draft], gettext("Copied from %(version)s") % {"version": version}, request.user)
            messages.success(request, gettext("This draft is a copy that only editors see, until you publish it."))
        return redirect("admin:fielddocs_fieldversion_change", draft.pk)

    def save_model(self, request: HttpRequest, obj: FieldVersion, form: Any, change: bool) -> None:
        if PUBLISH in request.POST and obj.is_draft:
            obj.publish()
            messages.success(request, gettext("The version is published. Any former one is legacy data now."))
        else:
            super().save_model(request, obj, form, change)

    def construct_change_message(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        if PUBLISH in request.POST:
            return gettext("Published")
        return super().construct_change_message(request, *args, **kwargs)

    @admin.display(description=_("state"))
    def state(self, version: FieldVersion) -> str:
        if version.is_draft:
            return gettext("draft")
        return gettext("current") if version.is_current else gettext("Legacy data")

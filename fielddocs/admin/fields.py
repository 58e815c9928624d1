from typing import Any

from django import forms
from django.contrib import admin, messages
from django.contrib.admin.options import IS_POPUP_VAR
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.html import format_html_join
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from fielddocs import snapshot
from fielddocs.models import EditorialNote, Field, history
from fielddocs.pica.notation import UNMARKED

from .base import UnitAdmin
from .conflicts import GuardedForm


class NewFieldForm(GuardedForm):
    label = forms.CharField(label=_("Label"), max_length=500, widget=forms.TextInput({"class": "vTextField"}))


class FieldAdmin(UnitAdmin):
    list_display = ["key", "tag", "label", "version_links"]
    search_fields = ["pica3", "tag", "versions__label"]
    readonly_fields = ["version_links", "note_links"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Field]:
        return Field.objects.prefetch_related("versions")

    def get_fields(self, request: HttpRequest, obj: Field | None = None) -> list[str]:
        own = self.readonly_fields if obj else ["label"]
        return ["pica3", "tag", *own, "summary_en", "counter", "members", "former_pica3", "seen"]

    def get_form(self, request: HttpRequest, obj: Field | None = None, **kwargs: Any) -> Any:
        return super().get_form(request, obj, **kwargs, **({} if obj else {"form": NewFieldForm}))

    def view_on_site(self, field: Field) -> str | None:
        return field.get_absolute_url() if field.current else None

    def add_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        # Not within one revision: undoing a change to the field must not empty its version.
        return admin.ModelAdmin.add_view(self, request, *args, **kwargs)

    def save_model(self, request: HttpRequest, obj: Field, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        if not change:
            draft = obj.versions.create(number=1, is_draft=True, label=form.cleaned_data["label"])
            draft.subfields.create(code="0", pica3_mark=UNMARKED, label=draft.label, repeatable=False)
            for row in (obj, draft):
                history.remember([row], gettext("Created"), request.user)

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        self._name_idle_rules(request)

    def delete_model(self, request: HttpRequest, obj: Any) -> None:
        super().delete_model(request, obj)
        self._name_idle_rules(request)

    def _name_idle_rules(self, request: HttpRequest) -> None:
        handbook = snapshot.current()
        published = (row.slug for row in handbook.record_rules if not row.is_draft)
        if idle := [slug for slug in published if slug not in handbook.rulebook.rules_by_id]:
            text = gettext("These rules name a field that the handbook lacks, and are not applied: %(rules)s")
            messages.warning(request, text % {"rules": ", ".join(idle)})

    def response_add(self, request: HttpRequest, obj: Field, *args: Any, **kwargs: Any) -> HttpResponse:
        if IS_POPUP_VAR in request.POST:
            return admin.ModelAdmin.response_add(self, request, obj, *args, **kwargs)
        messages.success(request, gettext("Now describe the field. It appears in the handbook once you publish it."))
        return redirect("admin:fielddocs_fieldversion_change", obj.versions.get().pk)

    @admin.display(description=_("field"), ordering="pica3")
    def key(self, field: Field) -> str:
        return field.key

    @admin.display(description=_("label"))
    def label(self, field: Field) -> str:
        return next((version.label for version in (field.current, *field.versions.all()) if version), "")

    @admin.display(description=_("versions"))
    def version_links(self, field: Field) -> str:
        rows = [(reverse("admin:fielddocs_fieldversion_change", args=[v.pk]), v.caption) for v in field.versions.all()]
        return format_html_join(" · ", '<a href="{}">{}</a>', rows)

    @admin.display(description=_("editorial notes"))
    def note_links(self, field: Field) -> str:
        rows = [(reverse("admin:fielddocs_editorialnote_change", args=[n.pk]), n.title) for n in field.notes.all()]
        new = f"{reverse('admin:fielddocs_editorialnote_add')}?field={field.pk}", gettext("Add a note")
        return format_html_join(" · ", '<a href="{}">{}</a>', [*rows, new])


class EditorialNoteAdmin(UnitAdmin):
    list_display = ["title", "field", "section", "source"]
    search_fields = ["title", "text", "field__pica3", "field__tag"]
    fields = ["field", "section", "title", "text", "source", "position", "seen"]

    def view_on_site(self, note: EditorialNote) -> str | None:
        return note.get_absolute_url() if note.field.current else None

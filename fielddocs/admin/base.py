"""What all parts of the handbook share when edited: history, undo, conflicts and the example check."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Any

from django import forms
from django.contrib import admin, messages
from django.contrib.admin.utils import NestedObjects, unquote
from django.db import models, transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from reversion.admin import VersionAdmin
from reversion.models import Version

from fielddocs import snapshot
from fielddocs.checks.rules import Status
from fielddocs.models import Edition, FieldVersion, Source, history
from fielddocs.pages.errors import typed_input
from fielddocs.wording import words

from . import differences
from .conflicts import GuardedForm, Parts, keep_vanished_rows
from .undo import undo_view

_MOST_COMPARED = 30


class MultilineField(forms.CharField):
    def has_changed(self, initial: Any, data: Any) -> bool:
        """Browsers send every line break as CRLF."""
        return super().has_changed(initial, data and data.replace("\r\n", "\n"))


class Widgets:
    def formfield_for_dbfield(self, db_field: models.Field, request: HttpRequest, **kwargs: Any) -> Any:
        if isinstance(db_field, models.TextField):
            style, rows = ("vLargeTextField markdown", 10) if db_field.name == "text" else ("vLargeTextField", 5)
            kwargs |= {"form_class": MultilineField, "widget": forms.Textarea({"class": style, "rows": rows})}
        if db_field.name == "source" and db_field.choices:  # some models default to the page, as exports need
            kwargs["initial"] = Source.EDITORS
        return super().formfield_for_dbfield(db_field, request, **kwargs)  # type: ignore[misc]


class StackedInline(Widgets, admin.StackedInline):
    extra = 0


class NamedDeletionFormSet(forms.BaseInlineFormSet):
    deletion_widget = forms.CheckboxInput({"aria-label": gettext_lazy("Delete")})  # type: ignore[assignment]


class TabularInline(Widgets, admin.TabularInline):
    """Names each input, since a column's header does not do that for a screen reader."""

    extra = 0
    formset = NamedDeletionFormSet

    def formfield_for_dbfield(self, db_field: models.Field, request: HttpRequest, **kwargs: Any) -> Any:
        if field := super().formfield_for_dbfield(db_field, request, **kwargs):
            field.widget.attrs["aria-label"] = field.label
        return field


class UnitAdmin(Widgets, VersionAdmin):  # type: ignore[misc]
    form = GuardedForm
    actions = None  # deleting in bulk would leave no way back
    history_latest_first = True
    save_on_top = True
    change_form_template = "admin/fielddocs/change_form.html"
    object_history_template = "admin/fielddocs/history.html"

    class Media:
        js = ["fielddocs/admin.js"]

    def affected_versions(self, row: Any) -> Iterable[FieldVersion]:
        """The versions whose examples a change to the row might break."""
        return []

    def edited_parts(self, request: HttpRequest) -> Parts | None:
        """None for all. Changes to other parts are no conflict."""
        return None

    def way_back(self, request: HttpRequest, row: Any) -> str | None:
        """The place on a page that the editor came from."""
        view_on_site: Any = self.view_on_site
        return view_on_site(row) if "back" in request.GET and callable(view_on_site) else None

    def get_form(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> Any:
        form = super().get_form(request, obj, **kwargs)
        form.parts = self.edited_parts(request)  # the class is made anew for each request
        return form

    def render_change_form(self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any) -> Any:
        if (form := context["adminform"].form).has_conflict:
            inline_forms = (row for inline in context["inline_admin_formsets"] for row in inline.formset.forms)
            context["conflict"] = differences.of_forms([form, *inline_forms])
        return super().render_change_form(request, context, *args, **kwargs)

    def response_change(self, request: HttpRequest, obj: Any) -> Any:
        if "_save" in request.POST and (page := self.way_back(request, obj)):
            # Only the admin shows messages, so one about an example keeps the editor in the form.
            return redirect(request.get_full_path() if len(messages.get_messages(request)) else page)
        response = super().response_change(request, obj)
        return redirect(request.get_full_path()) if "_continue" in request.POST and "part" in request.GET else response

    def history_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> HttpResponse:
        saved = list(
            Version.objects.get_for_object_reference(self.model, unquote(object_id)).select_related("revision__user")
        )
        actions = [
            {
                "revision": newer.revision,
                "url": reverse(f"admin:fielddocs_{self.opts.model_name}_revision", args=[newer.object_id, newer.pk]),
                "differences": differences.of_history(older, newer) if older and count < _MOST_COMPARED else [],
            }
            for count, (newer, older) in enumerate(pairwise([*saved, None]))
            if newer
        ]
        response: HttpResponse = super().history_view(request, object_id, {"action_list": actions})
        return response

    def change_view(self, request: HttpRequest, object_id: str, *args: Any, **kwargs: Any) -> HttpResponse:
        if request.method != "POST":
            return admin.ModelAdmin.change_view(self, request, object_id, *args, **kwargs)
        with transaction.atomic():
            Edition.lock()  # or two saves could both pass the test for a conflict
            row = self.get_object(request, unquote(object_id))
            if not row and self.has_change_permission(request):
                return self._show_orphaned_input(request)
            history.remember_untouched([row] if row else [])
            response: HttpResponse = super().change_view(request, object_id, *args, **kwargs)
        return response

    def revision_view(self, request: HttpRequest, object_id: str, version_id: str) -> HttpResponse:
        return undo_view(self, request, version_id)

    def recover_view(self, request: HttpRequest, version_id: str) -> HttpResponse:
        return undo_view(self, request, version_id)

    def _show_orphaned_input(self, request: HttpRequest) -> HttpResponse:
        typed = typed_input(request)
        context = {**self.admin_site.each_context(request), "opts": self.opts, "typed": typed, "title": _("Not saved")}
        return render(request, "admin/fielddocs/orphaned_input.html", context, status=409)

    def get_formset_kwargs(self, request: HttpRequest, obj: Any, inline: Any, prefix: str) -> dict[str, Any]:
        kwargs: dict[str, Any] = super().get_formset_kwargs(request, obj, inline, prefix)
        if "data" in kwargs and obj.pk:
            stored_ids = {str(pk) for pk in getattr(obj, prefix).values_list("pk", flat=True)}
            kwargs["data"] = keep_vanished_rows(kwargs["data"], prefix, stored_ids)
        return kwargs

    def save_formset(self, request: HttpRequest, form: Any, formset: Any, change: bool) -> None:
        """Clears the way first: two rows may have swapped their names, or another editor's row may have one."""
        rows, stored = formset.save(commit=False), getattr(form.instance, formset.prefix)
        stored.filter(pk__in=[row.pk for row in (*rows, *formset.deleted_objects)]).delete()
        for row in rows:
            for constraint in row._meta.total_unique_constraints:
                stored.filter(**{name: getattr(row, name) for name in constraint.fields}).delete()
            row.save()

    def construct_change_message(self, request: HttpRequest, form: Any, formsets: Any, add: bool = False) -> Any:
        """In the editor's words. Django's own message would name the rows in English."""
        if add:
            return _("Created")
        names = [str(form[name].label) for name in form.changed_data]
        for formset in formsets or ():
            rows = [*formset.new_objects, *(row for row, _fields in formset.changed_objects), *formset.deleted_objects]
            names += [f"{row._meta.verbose_name} {row}" for row in rows]
        return _("Changed: %(names)s") % {"names": ", ".join(names)} if names else _("Saved without a change")

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        self._try_examples(request, self.affected_versions(form.instance))

    def delete_model(self, request: HttpRequest, obj: models.Model) -> None:
        """All that goes with the row is remembered together, and so comes back together."""
        doomed = NestedObjects(using="default")
        doomed.collect([obj])
        units = [row for rows in doomed.model_objs.values() for row in rows if type(row) in history.UNITS]
        history.remember(units, history.BEFORE_DELETION, request.user)
        affected = [version for version in self.affected_versions(obj) if version not in units]
        super().delete_model(request, obj)
        self._try_examples(request, affected)

    def _try_examples(self, request: HttpRequest, versions: Iterable[FieldVersion]) -> None:
        for version in versions:
            for example, result in snapshot.current().check_examples(version):
                if result.status >= Status.WARNING:
                    causes = " ".join(words().message(f) for f in result.findings if f.rule.status >= Status.WARNING)
                    text = _("The example “%(example)s” of %(version)s does not pass: %(causes)s")
                    messages.warning(request, text % {"example": example.value, "version": version, "causes": causes})

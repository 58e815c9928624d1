"""Upload, preview, confirm."""

import base64
import secrets
from typing import Any

from django import forms
from django.contrib import admin, messages
from django.contrib.admin import AdminSite
from django.contrib.auth.mixins import PermissionRequiredMixin
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views import View

from fielddocs.exchange import runs
from fielddocs.exchange.errors import ExchangeError
from fielddocs.exchange.sources import Sources
from fielddocs.models import Edition, ImportRun
from fielddocs.pica.limits import MEGABYTE

_LARGEST_UPLOAD = 10 * MEGABYTE  # it waits in the session until it is confirmed
_SESSION_KEY = "pending_import"


class SeveralFiles(forms.FileInput):
    allow_multiple_selected = True


class FilesField(forms.FileField):
    widget = SeveralFiles

    def clean(self, data: Any, initial: Any = None) -> dict[str, bytes]:
        files = [forms.FileField.clean(self, file) for file in data or [None]]
        if sum(file.size for file in files) > _LARGEST_UPLOAD:
            raise forms.ValidationError(gettext("Together the files may have 10 MB. Pack them as a ZIP archive."))
        if len({file.name for file in files}) < len(files):
            raise forms.ValidationError(gettext("Two files have the same name."))
        return {file.name: file.read() for file in files}


class ImportForm(forms.Form):
    uploads = FilesField(
        label=_("Files"),
        help_text=_(
            "Handbook pages as text or HTML, an Avram schema, rules of pica-rs, or an export folder as a ZIP archive."
        ),
    )
    record_types = forms.CharField(
        label=_("Limited to record types"),
        required=False,
        help_text=_("The imported rules then hold only for these records, such as *b*z,*d*z."),
    )
    replace = forms.BooleanField(label=_("Overwrite what exists"), required=False)


class ImportView(PermissionRequiredMixin, View):
    permission_required = [
        f"fielddocs.{action}_{model}" for action in ("add", "change") for model in ("field", "fieldversion", "code")
    ]
    site: AdminSite | None = None

    def get(self, request: HttpRequest) -> HttpResponse:
        return self._show(form=ImportForm())

    def post(self, request: HttpRequest) -> HttpResponse:
        if "confirm" in request.POST:
            pending = request.session.get(_SESSION_KEY)
            if not pending or pending["token"] != request.POST["confirm"]:
                return self._show(form=ImportForm(), error=gettext("This preview has expired. Please upload again."))
            return self._confirm(request.session.pop(_SESSION_KEY))
        form = ImportForm(request.POST, request.FILES)
        if not form.is_valid():
            return self._show(form=form)
        files = {name: base64.b64encode(data).decode() for name, data in form.cleaned_data.pop("uploads").items()}
        return self._run(form.cleaned_data | {"files": files, "token": secrets.token_hex()}, form, dry_run=True)

    @transaction.atomic
    def _confirm(self, pending: dict[str, Any]) -> HttpResponse:
        Edition.lock()
        if pending["replace"] and pending["edition"] != Edition.current_stamp():
            notice = gettext("The handbook has changed since the preview, so nothing was imported. Here is a new one.")
            return self._run(pending, ImportForm(), dry_run=True, error=notice)
        return self._run(pending, ImportForm(), dry_run=False)

    def _run(self, pending: dict[str, Any], form: ImportForm, *, dry_run: bool, **context: Any) -> HttpResponse:
        edition = Edition.current_stamp()
        try:
            sources = Sources(scope=pending["record_types"])
            sources.add_files({name: base64.b64decode(data) for name, data in pending["files"].items()})
            changes = sources.run(replace=pending["replace"], dry_run=dry_run, user=self.request.user)
        except ExchangeError as error:
            return self._show(form=form, error=f"{error} " + gettext("Nothing was imported."))
        if dry_run:
            self.request.session[_SESSION_KEY] = pending | {"edition": edition}
            context["token"] = pending["token"]
        return self._show(changes=changes, remarks=sources.remarks, **context)

    def _show(self, **context: Any) -> HttpResponse:
        shared = self.site.each_context(self.request) if self.site else {}
        return render(self.request, "admin/fielddocs/import.html", {**shared, "title": gettext("Import"), **context})


class ImportRunAdmin(admin.ModelAdmin):
    list_display = ["files", "time", "user", "count"]
    fields = ["files", "time", "user", "count", "entry_names"]
    actions = None
    change_form_template = "admin/fielddocs/import_run.html"

    @admin.display(description=_("added or replaced"))
    def entry_names(self, run: ImportRun) -> str:
        return ", ".join(runs.entry_names(run))

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def delete_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> HttpResponse:
        """To delete an import is to take it back."""
        if not (self.has_delete_permission(request) and request.user.has_perms(ImportView.permission_required)):
            raise PermissionDenied
        if request.method != "POST" or not (run := self.get_object(request, object_id)):
            return redirect("admin:fielddocs_importrun_change", object_id)
        try:
            runs.take_back(run, request.user)
            messages.success(request, gettext("The import of %(files)s is taken back.") % {"files": run.files})
        except ExchangeError as error:
            messages.error(request, str(error))
        return redirect("admin:fielddocs_importrun_changelist")

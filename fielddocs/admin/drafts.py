"""What versions and rules share: a draft is copied from what is in force, tried on a file, and published."""

from collections import deque
from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import URLPattern, path
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_POST

from fielddocs import snapshot, uploads
from fielddocs.checks.summary import Reporting
from fielddocs.models import Edition, history
from fielddocs.reports import Options, text
from fielddocs.wording.meanings import LEVEL_NAMES

from . import differences
from .base import UnitAdmin
from .conflicts import GuardedForm
from .differences import Corrections

PUBLISH = "_publish"
_OVERRULES = gettext_lazy(
    "What is in force was changed after this draft had been copied, as shown below. Nothing is published or saved "
    "yet. Take over what should stay, and publish again."
)


class SampleForm(forms.Form):
    file = forms.FileField(label=gettext_lazy("File"))


class DraftForm(GuardedForm):
    """Publishing must not silently undo what was corrected after the draft had been copied."""

    overruled: Corrections | None = None

    def in_force(self) -> Any:
        """What the draft would replace."""
        raise NotImplementedError

    def clean(self) -> dict[str, Any] | None:
        if PUBLISH in self.data and self.instance.is_draft and (live := self.in_force()):
            corrections = differences.since_copied(live, self.instance)
            if corrections and self.data.get("overruled") != str(corrections.key):
                self.overruled = corrections
                self.add_error(None, _OVERRULES)
        return super().clean()


class DraftAdmin(UnitAdmin):
    change_form_template = "admin/fielddocs/version_form.html"

    def draft_of(self, row: Any) -> Any:
        """The one that exists already. Raises Http404 for a row that can have none."""
        raise NotImplementedError

    def get_urls(self) -> list[URLPattern]:
        wrap, name = self.admin_site.admin_view, f"fielddocs_{self.opts.model_name}"
        return [
            path("<int:pk>/new-version/", wrap(require_POST(self.new_version)), name=f"{name}_new"),
            path("<int:pk>/trial/", wrap(self.trial), name=f"{name}_trial"),
            *super().get_urls(),
        ]

    @transaction.atomic
    def new_version(self, request: HttpRequest, pk: int) -> HttpResponse:
        if not (self.has_add_permission(request) and self.has_change_permission(request)):
            raise PermissionDenied
        Edition.lock()
        row = get_object_or_404(self.model, pk=pk)
        if draft := self.draft_of(row):
            messages.info(request, _("There is a draft already. This is it."))
        else:
            draft = row.copy_as_draft()
            self.log_addition(request, draft, _("Created"))
            history.remember([draft], _("Copied from %(version)s") % {"version": row}, request.user)
            messages.success(request, _("This draft is a copy that only editors see, until you publish it."))
        return redirect(f"admin:fielddocs_{self.opts.model_name}_change", draft.pk)

    def trial(self, request: HttpRequest, pk: int) -> HttpResponse:
        if not self.has_view_or_change_permission(request):
            raise PermissionDenied
        draft, form = get_object_or_404(self.model, pk=pk, is_draft=True), SampleForm()
        outcome: dict[str, Any] = {}
        try:
            if request.method == "POST" and (form := SampleForm(request.POST, request.FILES)).is_valid():
                outcome = _try(request, draft, form.cleaned_data["file"])
        except uploads.Refused as refusal:
            outcome = {"error": refusal.detail}
        title = _("Try “%(draft)s”") % {"draft": draft}
        context = {**self.admin_site.each_context(request), "opts": self.opts, "title": title, "draft": draft}
        return render(request, "admin/fielddocs/trial.html", context | outcome | {"form": form})

    def render_change_form(self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any) -> Any:
        row = context.get("original")
        if row and not row.is_draft and not getattr(row, "describes_id", None):
            context["existing_draft"] = self.draft_of(row)
        return super().render_change_form(request, context, *args, **kwargs)

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        if PUBLISH in request.POST and obj.is_draft:
            obj.publish()
            messages.success(request, _("It is published. All checks follow it from now on."))
        else:
            super().save_model(request, obj, form, change)

    def construct_change_message(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        return _("Published") if PUBLISH in request.POST else super().construct_change_message(request, *args, **kwargs)


def _try(request: HttpRequest, draft: Any, file: Any) -> dict[str, Any]:
    handbook, options = snapshot.of_request(request), Options(Reporting("info"))
    with uploads.admit(request), uploads.checking(handbook, file, options, handbook.with_drafts([draft])) as report:
        deque(report, maxlen=0)
    summary = report.summary or {}
    outcome = [
        (heading, [rule | {"level_name": LEVEL_NAMES[rule["level"]]} for rule in rules])
        for heading, rules in text.changes_by_drafts(summary)
    ]
    lines = [f"{file.name}: {text.headline(summary)}", *text.remarks(summary)]
    return {"summary": summary, "lines": lines, "outcome": outcome}

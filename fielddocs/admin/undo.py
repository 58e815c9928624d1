"""Shows an earlier state in the ordinary form, and keeps it if the editor saves.

django-reversion's own views bring back a whole revision, and so would also reset whatever was once
deleted together with the row.
"""

from typing import Any

from django.contrib import messages
from django.contrib.admin import ModelAdmin
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.template.response import TemplateResponse
from django.utils import formats, timezone
from django.utils.translation import gettext as _
from reversion import create_revision, set_comment, set_user
from reversion.models import Version

from fielddocs.models import Edition, history, restoring

from .conflicts import fingerprint


@transaction.atomic
def undo_view(admin: ModelAdmin, request: HttpRequest, version_id: str) -> HttpResponse:
    saved = get_object_or_404(Version.objects.get_for_model(admin.model), pk=version_id)
    Edition.lock()
    stored = admin.get_object(request, saved.object_id)
    if not admin.has_change_permission(request) or not (stored or admin.has_add_permission(request)):
        raise PermissionDenied
    # The form sees only the restored state, so the state that it replaces travels in its address.
    replaced = fingerprint(stored) if stored else ""
    if request.method == "POST" and request.GET.get("replaces", replaced) != replaced:
        data = request.POST.copy()
        data["seen"] = request.GET["replaces"] or "deleted"
        request.POST = data  # type: ignore[assignment]
    try:
        companions = restoring.restore(saved)
    except ValidationError as error:
        text = _("“%(entry)s” cannot be restored: %(cause)s")
        messages.error(request, text % {"entry": saved.object_repr, "cause": " ".join(error.messages)})
        return redirect(f"admin:fielddocs_{admin.opts.model_name}_changelist")

    time = formats.localize(timezone.localtime(saved.revision.date_created))
    comment = _("Restored as it was on %(time)s") % {"time": time}
    context: dict[str, Any] = {"title": _("Restore “%(entry)s”") % {"entry": saved.object_repr}}
    with create_revision():
        response = admin.changeform_view(request, saved.object_id, f"{request.path}?replaces={replaced}", context)
        set_user(request.user)
        set_comment(comment)
    if isinstance(response, TemplateResponse):
        response.template_name = "reversion/revision_form.html" if stored else "reversion/recover_form.html"
        response.render()
        transaction.set_rollback(True)
    else:
        for row in companions:
            history.remember([row], comment, request.user)
    return response

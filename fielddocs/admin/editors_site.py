from functools import wraps
from typing import Any

from django.conf import settings
from django.contrib import admin
from django.contrib.admin.forms import AdminAuthenticationForm
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.template.response import TemplateResponse
from django.urls import URLPattern, URLResolver, path, reverse
from django.utils.translation import gettext, gettext_noop
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from fielddocs import snapshot
from fielddocs.exchange import bundle
from fielddocs.pages.linking import Linker
from fielddocs.prose import LONGEST_TEXT
from fielddocs.rate_limits import RateLimit

from .importing import ImportView

# Django's and django-reversion's German says "Sichern", "Geschichte" and "Version" where the portal says
# "Speichern", "Verlauf" and "Stand". Named here, these messages get into our catalogue, which comes first.
RETRANSLATED = (
    gettext_noop("Save"),
    gettext_noop("Save as new"),
    gettext_noop("Save and add another"),
    gettext_noop("Save and continue editing"),
    gettext_noop("Save and view"),
    gettext_noop("History"),
    gettext_noop("Initial version."),
    gettext_noop("Choose a date from the list below to revert to a previous version of this object."),
    gettext_noop("Choose a date from the list below to recover a deleted version of an object."),
    gettext_noop("Press the save button below to recover this version of the object."),
    gettext_noop("Press the save button below to revert to this version of the object."),
)

_ACCOUNTS_PER_ADDRESS = 5  # colleagues may share an address


class LimitedLoginForm(AdminAuthenticationForm):
    def clean(self) -> dict[str, Any]:
        address = self.request.META.get("REMOTE_ADDR", "") if self.request else ""
        name, attempts = self.cleaned_data.get("username", "").casefold(), settings.FAILED_LOGINS_PER_HOUR
        limits = [
            RateLimit("login", f"{address} {name}", attempts, seconds=3600),
            RateLimit("logins", address, attempts * _ACCOUNTS_PER_ADDRESS, seconds=3600),
        ]
        # Counted before the password is tried, so that parallel guesses cannot slip through.
        for limit in limits:
            if wait := limit.take():
                message = gettext("Too many failed attempts. Please try again in %(minutes)s minutes.")
                raise ValidationError(message, "throttled", {"minutes": wait // 60 + 1})
        cleaned = super().clean()
        if self.user_cache:
            for limit in limits:
                limit.give_back()
        return cleaned


class EditorsSite(admin.AdminSite):
    site_header = site_title = _("Feldbuch editing")
    index_title = _("Keep the handbook")
    index_template = "admin/fielddocs/index.html"
    login_template = "admin/fielddocs/login.html"
    login_form = LimitedLoginForm
    enable_nav_sidebar = False  # the forms need the width

    def get_app_list(self, request: HttpRequest, app_label: str | None = None) -> list[Any]:
        """In the order of registration, which starts with what editors need most."""
        order = list(self._registry)
        apps = super().get_app_list(request, app_label)
        for app in apps:
            app["models"].sort(key=lambda entry: order.index(entry["model"]))
        return sorted(apps, key=lambda app: order.index(app["models"][0]["model"]))

    def index(self, request: HttpRequest, extra_context: dict[str, Any] | None = None) -> TemplateResponse:
        return super().index(request, {"news": bundle.NEWS if bundle.is_newer() else "", **(extra_context or {})})

    def get_urls(self) -> list[URLPattern | URLResolver]:
        return [
            path("import/", self.admin_view(ImportView.as_view(site=self)), name="import"),
            path("markdown/", self.admin_view(_preview), name="markdown"),
            *super().get_urls(),
        ]

    def admin_view(self, view: Any, cacheable: bool = False) -> Any:
        guarded = super().admin_view(view, cacheable)

        @wraps(guarded)
        def keeping_input(request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
            """Django would redirect to the login, and drop what was typed. Here it travels in the login form."""
            if "seen" not in request.POST or self.has_permission(request):
                return guarded(request, *args, **kwargs)
            typed = request.POST.copy()
            typed.pop("csrfmiddlewaretoken", None)
            context = {"title": gettext("Log in"), "form": self.login_form(request), "next": request.get_full_path()}
            context |= {"app_path": reverse("admin:login"), "pending": typed.urlencode()}
            return render(request, self.login_template, self.each_context(request) | context, status=403)

        return keeping_input

    def login(self, request: HttpRequest, extra_context: dict[str, Any] | None = None) -> HttpResponse:
        pending = request.POST.get("pending", "")
        response = super().login(request, {"pending": pending, **(extra_context or {})})
        if pending and response.status_code == 302:
            typed = [(name, value) for name, values in QueryDict(pending).lists() for value in values]
            context = {**self.each_context(request), "title": gettext("Not saved"), "pending": typed}
            return render(request, "admin/fielddocs/resume.html", context | {"action": response["Location"]})
        form = (getattr(response, "context_data", None) or {}).get("form")
        if form and form.has_error("__all__", "throttled"):
            response.status_code = 429
        return response


@require_POST
def _preview(request: HttpRequest) -> HttpResponse:
    text = request.POST.get("text", "")[:LONGEST_TEXT]
    return HttpResponse(snapshot.of_request(request).derived(Linker).render(text, "preview", ""))

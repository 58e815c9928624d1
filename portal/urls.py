from django.urls import include, path

from fielddocs.admin import site

from .health import health

urlpatterns = [
    path("api/v1/", include("fielddocs.api.urls")),
    path("healthz", health, name="health"),
    path("admin/", site.urls),
    path("", include("fielddocs.pages.urls")),
]

handler400 = "fielddocs.pages.errors.bad_request"
handler404 = "fielddocs.pages.errors.not_found"
handler500 = "fielddocs.pages.errors.server_error"

from django.urls import path
from django.views.generic import RedirectView, TemplateView
from drf_spectacular.views import SpectacularAPIView

from fielddocs.caching import per_edition

from . import check, fields, pseudo_issues, records, search

app_name = "api"
urlpatterns = [
    path("check/", check.Check.as_view(), name="check"),
    path("lookup/", search.Lookup.as_view(), name="lookup"),
    path("search/", search.Search.as_view(), name="search"),
    path("records/check/", records.RecordsCheck.as_view(), name="records-check"),
    path("records/explain/", records.RecordsExplain.as_view(), name="records-explain"),
    path("fields/", per_edition(fields.FieldList.as_view()), name="fields"),
    path("fields/<field:field>/versions/", per_edition(fields.FieldVersions.as_view()), name="versions"),
    path("fields/<field:field>/", per_edition(fields.FieldDetail.as_view()), name="field"),
    path("pseudo-issues/", per_edition(pseudo_issues.PseudoIssueList.as_view()), name="pseudo-issues"),
    path("pseudo-issues/advice/", pseudo_issues.PseudoIssueAdvice.as_view(), name="advice"),
    path("pseudo-issues/<path:code>/", per_edition(pseudo_issues.PseudoIssueDetail.as_view()), name="pseudo-issue"),
    path("avram/", per_edition(fields.Avram.as_view()), name="avram"),
    path("schema/", SpectacularAPIView.as_view(), name="schema"),
    path("docs/", TemplateView.as_view(template_name="fielddocs/api_docs.html"), name="docs"),
    path("", RedirectView.as_view(pattern_name="api:docs")),
]

from django.urls import path
from django.views.generic import RedirectView

from . import changes, check, compare, fields, overviews, pseudo_issues, record_check, search

urlpatterns = [
    path("felder/<field:key>/", fields.current, name="field"),
    path("felder/<field:key>/fassungen/<slug:slug>/", fields.version, name="field-version"),
    path("felder/<field:key>/entwurf/", fields.draft, name="field-draft"),
    path("felder/<field:key>/vergleich/", compare.compare, name="field-compare"),
    path("felder/", RedirectView.as_view(pattern_name="home")),
    path("", search.home, name="home"),
    path("suche/", search.search_page, name="search"),
    path("suche/vorschlaege/", search.suggestions, name="suggestions"),
    path("opensearch.xml", search.opensearch, name="opensearch"),
    path("pruefen/", check.check, name="check"),
    path("pruefen/ergebnis/", check.live_result, name="check-result"),
    path("pruefen/datensaetze/", record_check.check_records, name="check-records"),
    path("pseudoheftnummern/", pseudo_issues.table, name="pseudo-issues"),
    path("pseudoheftnummern/wegweiser/", pseudo_issues.guide, name="guide"),
    path("pseudoheftnummern/<path:code>/", pseudo_issues.detail, name="pseudo-issue"),
    path("handbuch/", fields.whole_handbook, name="handbook"),
    path("konkordanz/", overviews.concordance, name="concordance"),
    path("satzarten/", overviews.record_types, name="record-types"),
    path("regeln/", overviews.rules, name="rules"),
    path("glossar/", overviews.glossary, name="glossary"),
    path("aenderungen/", changes.recent, name="changes"),
    path("aenderungen/feed/", changes.feed, name="changes-feed"),
]

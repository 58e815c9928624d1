"""An old version shows only what it says."""

import pytest

from fielddocs.models import FieldVersion
from tests.support.html import soup, text


@pytest.mark.parametrize("day", ["2011-11-01", "2016-06-01"])
def test_later_facts_stand_neither_on_its_page_nor_in_the_api(client, day):
    page = text(client.get(f"/felder/2198/fassungen/{day}/"), "article")
    definition = client.get("/api/v1/fields/2198/", {"as_of": day})
    assert [word for word in ("$i", "IDO", "NUM/") if word in page + definition.text] == []
    assert "keine Angabe" in page
    assert {"subfields", "index_keys"} <= set(definition.json()["not_stated"])


@pytest.mark.parametrize(
    ("field", "stated"),
    [
        ("0100", [(False, False), (None, False)]),
        ("2100", [(True, True), (False, False), (None, True)]),
        ("2150", [(True, True), (None, False), (None, True)]),
        ("2198", [(True, True), (None, False), (True, True)]),
    ],
)
def test_repeatability_and_record_types_are_given_where_the_text_names_them(client, field, stated):
    versions = client.get(f"/api/v1/fields/{field}/versions/").json()
    assert [(version["repeatable"], bool(version["record_types"])) for version in versions] == stated


def test_the_comparison_calls_silence_not_stated(client):
    rows = soup(client.get("/felder/2198/vergleich/?a=2016-06-01&b=2021-06-28")).select("tbody tr")
    later = [row for row in rows if row.th.text.startswith("$i") or "NUM/IDO" in row.text]
    assert {(row.td.text, row.has_attr("class")) for row in later} == {("keine Angabe", False)}


def test_it_still_judges_by_the_borrowed_tables(client):
    query = {"field": "2198", "value": "28573698", "as_of": "2017-01-01", "record_type": "Aa"}
    assert client.get("/api/v1/check/", query).json()["status"] == "invalid"


def test_an_undated_version_claims_no_day(client):
    head = text(client.get("/felder/2100/?as_of=2012-01-01&lang=en"), "article header")
    assert "is not known" in head
    assert "was in force" not in head


def test_content_without_the_mark_says_whose_tables_it_shows(client):
    FieldVersion.objects.update(has_borrowed_tables=False)
    assert "later version" in text(client.get("/felder/2198/fassungen/2016-06-01/?lang=en"), "article header")


def test_the_editors_statements_in_prose_have_their_mark(client):
    page = client.get("/felder/2150/")
    assert soup(page).select(".prose .source-editors")
    assert "(Redaktion)" not in text(page, "article")

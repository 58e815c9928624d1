"""Who is credited with a finding, and what it says. The expected sources are model-labelled."""

import json

import pytest

from fielddocs.checks.rules import OF_THE_FACT, Rule
from fielddocs.models import FieldVersion, Source, Subfield
from tests.support.html import soup


def check(client, field, value, **query):
    return client.get("/api/v1/check/", {"field": field, "value": value, "lang": "en", **query}).json()


def sources(result):
    return {finding["rule"]: finding["source"] for finding in result["findings"]}


def test_every_rule_names_a_source():
    assert {rule.source for rule in Rule} <= {*Source.values, OF_THE_FACT}


def test_the_list_of_rules_credits_the_editors_with_their_own(client):
    own = {row["id"] for row in soup(client.get("/regeln/")).select("tr:has(.source-editors)")}
    assert own >= {
        *("idn-rounded", "row-too-wide", "rows-in-cell", "empty-cell", "damaged-field", "year-in-future"),
        *("issue-too-high", "identifier-check-digit", "issue-duplicate"),
    }


@pytest.mark.parametrize(
    ("field", "value", "query", "rule", "source"),
    [
        ("2105", "11,A10", {"record_type": "aa"}, "type-forbidden", "page"),
        ("2105", "99,G01", {}, "issue-series-legacy", "page"),
        ("2105", "94,P06", {}, "code-legacy", "wiki"),
        ("2105", "10,P01", {"as_of": "2009-12-31"}, "code-too-early", "page"),
        ("2105", "05,A10,0001", {}, "running-number-legacy", "page"),
        ("2100", "05,N10,0001", {}, "running-number-legacy", "data"),
        ("2198", "432766976", {"as_of": "2012-01-01"}, "value-length", "page"),
        ("2198", "12345", {}, "value-length", "data"),
        ("2198", "28573698", {"as_of": "2008-04-30"}, "depositor-too-early", "page"),
        ("2198", "28573698$ia$ib", {}, "subfield-repeated", "page"),
        ("2110", "006Z $02583870-2$02583870-2", {}, "subfield-repeated", "editors"),
        ("2150", "NP", {}, "identifier-only-prefix", "editors"),
    ],
)
def test_a_finding_has_the_source_of_its_fact(client, field, value, query, rule, source):
    assert sources(check(client, field, value, **query))[rule] == source


@pytest.mark.parametrize(
    ("record", "rule", "source"),
    [
        ("002@ $0Abvz\n003@ $0990061116\n", "field-missing", "page"),
        ("002@ $0Aa\n003@ $0990061116\n003@ $0990061116\n", "field-repeated", "editors"),
    ],
)
def test_so_has_a_finding_in_a_record(client, record, rule, source):
    report = client.post("/api/v1/records/check/", record, "text/plain").getvalue()
    assert sources(json.loads(report))[rule] == source


def test_an_editors_own_rules_are_not_the_pages(client):
    Subfield.objects.filter(version__field__pica3="2198", code="i").update(pattern="[a-z]+")
    assert sources(check(client, "2198", "$i123"))["value-pattern"] == "editors"
    FieldVersion.objects.filter(field__pica3="2198").update(wording="editors")
    assert sources(check(client, "2198", "$ia$ib"))["subfield-repeated"] == "editors"


def test_a_new_row_in_the_admin_starts_as_the_editors(editor, handbook):
    page = soup(editor.get(f"/admin/fielddocs/fieldversion/{handbook.version('2105').pk}/change/"))
    assert [option["value"] for option in page.select("select[name$='__prefix__-source'] [selected]")] == [
        "editors"
    ] * 2


@pytest.mark.parametrize(("value", "is_exported"), [("94,P01", False), ("04,P01-s-33", False), ("08,L01", True)])
def test_only_p_numbers_have_no_marc_line(client, value, is_exported):
    assert bool(check(client, "2105", value)["notations"]["marc21"]) == is_exported


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        ("11,a10", "capital"),
        ("04,P01-x-33", "subgroup"),
        ("11, A10", "spaces"),
        ("04,P01 -s-33", "spaces"),
        ("94,P01,0001", "running"),
        ("11A10", None),
    ],
)
def test_a_wrong_form_is_told_its_own_fault(client, value, cause):
    (finding,) = check(client, "2105", value, record_type="Aa")["findings"]
    named = [word for word in ("capital", "subgroup", "spaces", "running") if word in finding["message"]]
    assert named == ([cause] if cause else [])

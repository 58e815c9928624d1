"""The guide on past days and for each kind of record. The expected answers are model-labelled."""

import pytest

from fielddocs.guide import Collection, Kind
from fielddocs.models import Code

RECORD_TYPES = {"journal": "Abvz", "series": "Advz"}


def advice(client, **query):
    return client.get("/api/v1/pseudo-issues/advice/", {"date": "2016-04-01", "lang": "en", **query}).json()


def check(client, value, **query):
    return client.get("/api/v1/check/", {"field": "2105", "value": value, **query}).json()


@pytest.mark.parametrize(
    ("kind", "collection", "day", "codes"),
    [
        ("journal", "reference", "2005-06-01", ("95,P01", None)),
        ("journal", "reference", "2010-12-31", ("95,P01", None)),
        ("journal", "reference", "2011-01-01", ("95,P02", "95,P01")),
        ("journal", "reference", "2012-12-31", ("95,P02", "95,P01")),
        ("journal", "reference", "2013-01-01", ("95,P02", None)),
        ("monograph", "reference", "2012-01-01", ("95,P02", None)),
        ("monograph", "music-reference", "2008-06-01", ("01,P01", None)),
        ("monograph", "music-reference", "2010-01-01", ("10,P01", None)),
    ],
)
def test_the_number_is_that_of_the_day(client, kind, collection, day, codes):
    answer = advice(client, kind=kind, collection=collection, date=day)
    assert (answer["code"], answer["alternative"]) == codes
    assert bool(answer["unsettled"]) == bool(answer["alternative"])


def test_both_readings_are_named(client):
    query = {"kind": "journal", "collection": "reference", "date": "2011-06-01", "lang": "en"}
    (point,) = advice(client, **query)["unsettled"]
    assert "95,P01 until 2012" in point
    assert "95,P02 from 2011" in point
    assert "2105 95,P01" in client.get("/pseudoheftnummern/wegweiser/", query).text


def test_a_series_with_listed_volumes_gets_no_number_for_an_archived_one(client):
    assert advice(client, kind="series", collection="archived-only", listed_volumes="true")["code"] is None


@pytest.mark.parametrize("rules", ["rda", "rak"])
def test_a_practice_is_named_as_its_units(client, rules):
    assert "EF.3/6" in advice(client, kind="journal", rules=rules)["reason"]


@pytest.mark.parametrize("day", ["2005-06-01", "2011-06-01", "2020-06-01"])
@pytest.mark.parametrize("kind", [kind for kind in Kind if kind is not Kind.MULTIPART_PARENT])
def test_following_the_guide_raises_no_finding(client, kind, day):
    for collection in Collection:
        answer = advice(client, kind=kind, collection=collection, date=day, year=1990)
        assert ("2100" in " ".join(answer["steps"])) == (kind not in RECORD_TYPES)
        if answer["line"]:
            assert not check(client, answer["line"], as_of=day, record_type=RECORD_TYPES.get(kind, "Aa"))["findings"]


def test_the_guide_and_the_check_follow_an_editors_dates(client):
    Code.objects.filter(code="00,P01").update(used_from="2000-01-01", used_until="2019-12-31")
    days = ("1999-12-31", "2000-01-01", "2020-01-01")
    assert [advice(client, kind="map", collection="exile", date=day)["code"] for day in days] == [None, "00,P01", None]
    assert [check(client, "00,P01", as_of=day)["status"] for day in days] == ["warning", "valid", "legacy"]


def test_content_without_start_dates_still_gives_the_former_number(client):
    Code.objects.update(used_from=None)
    answers = [advice(client, kind="map", collection="music-reference", date=f"{year}-06-01") for year in (2008, 2010)]
    assert [answer["code"] for answer in answers] == ["01,P01", "10,P01"]


def test_the_checklist_of_the_journals_number_is_for_serials(client):
    (procedure,) = client.get("/api/v1/pseudo-issues/95,P01/").json()["procedures"]
    assert "*bvz" in procedure["title"]
    assert "2100" not in " ".join(procedure["steps"])


def test_no_number_is_given_before_the_handbook_knows_one(client):
    assert advice(client, kind="journal", collection="reference", date="1990-06-01")["code"] is None


@pytest.mark.parametrize(
    ("query", "caveat"),
    [
        ({"kind": "journal", "date": "2005-06-01"}, "since when"),
        ({"kind": "map", "collection": "exile", "date": "1985-06-01"}, "since when"),
        ({"kind": "series", "rules": "rda", "year": 1990}, "two readings"),
    ],
)
def test_what_the_handbook_leaves_open_is_said(client, query, caveat):
    assert caveat in " ".join(advice(client, **query)["unsettled"])


def test_a_start_is_no_more_exact_than_its_source(client):
    assert "seit 2010 " in check(client, "10,P01", as_of="2008-01-01")["findings"][0]["message"]


def test_no_finding_cites_a_version_that_is_silent_on_it(client):
    (finding,) = check(client, "11,N12", field="2100", record_type="Abvz", as_of="2012-01-01")["findings"]
    assert finding["url"] == "/felder/2100/#verwendung"

import pytest

URL = "/api/v1/pseudo-issues/"


def advice(client, **query):
    return client.get(f"{URL}advice/", {"date": "2016-04-01", **query}).json()


def test_the_table_has_the_seven_numbers_and_the_21_rows_of_the_museum(client):
    rows = client.get(URL).json()["results"]
    current = [row for row in rows if row["status"] == "valid"]
    assert {row["code"] for row in current if not row["parent"]} == {
        *("94,P01", "95,P01", "95,P02", "00,P01", "04,P01", "08,L01", "10,P01")
    }
    subgroups = [row for row in current if row["parent"] == "04,P01"]
    assert (len(subgroups), sum(len(row["meanings"]) for row in subgroups)) == (20, 21)
    assert len(rows) - len(current) == 15


def test_a_code_has_every_meaning(client):
    assert len(client.get(f"{URL}04,P01-f-11/").json()["meanings"]) == 2


def test_an_unknown_code_is_not_found(client):
    assert client.get(f"{URL}77,P77/").status_code == 404


@pytest.mark.parametrize(
    ("query", "code"),
    [
        ({"kind": "monograph", "year": 2012}, "94,P01"),
        ({"kind": "monograph", "year": 2013}, None),
        ({"kind": "thesis", "year": 2013, "date": "2017-03-31"}, None),
        ({"kind": "thesis", "year": 2013, "date": "2017-04-01"}, "94,P01"),
        ({"kind": "map", "year": 1990}, "94,P01"),
        ({"kind": "journal-issue-title", "year": 1990}, "94,P01"),
        ({"kind": "closed-looseleaf", "year": 2016}, "94,P01"),
        ({"kind": "monograph", "collection": "archived-only", "year": 2016}, "94,P01"),
        ({"kind": "monograph", "collection": "reference"}, "95,P02"),
        ({"kind": "journal", "collection": "music-reference"}, "10,P01"),
        ({"kind": "monograph", "collection": "exile", "year": 1938}, "00,P01"),
        ({"kind": "monograph", "collection": "book-museum"}, "04,P01"),
        ({"kind": "journal"}, None),
        ({"kind": "journal", "bfb": "true"}, "95,P01"),
        ({"kind": "journal", "rules": "rak"}, "95,P01"),
        ({"kind": "series", "year": 1990}, "94,P01"),
        ({"kind": "series", "year": 1990, "listed_volumes": "true"}, None),
        ({"kind": "multipart-parent", "collection": "exile"}, None),
    ],
)
def test_advice(client, query, code):
    answer = advice(client, **query)
    assert (answer["code"], answer["line"]) == (code, None if code in (None, "04,P01") else f"2105 {code}")
    assert "0599" in " ".join(answer["steps"]) or query["kind"] == "multipart-parent"
    page, _, anchor = answer["url"].partition("#")
    assert f'id="{anchor}"' in client.get(page).text


def test_the_museum_offers_its_subgroups(client):
    assert len(advice(client, kind="map", collection="book-museum")["subgroups"]) == 21


def test_the_exile_collections_need_field_0701(client):
    assert "0701" in " ".join(advice(client, kind="monograph", collection="exile")["steps"])


def test_an_unsettled_point_is_named(client):
    assert advice(client, kind="journal", rules="rak")["unsettled"]
    assert not advice(client, kind="map", year=1990)["unsettled"]


@pytest.mark.parametrize(
    ("query", "name"),
    [({}, "kind"), ({"kind": "film"}, "kind"), ({"kind": "map"}, "year"), ({"kind": "map", "year": "x"}, "year")],
)
def test_advice_says_what_it_lacks(client, query, name):
    assert list(advice(client, **query)["errors"]) == [name]


@pytest.mark.parametrize(("collection", "since"), [("reference", 2011), ("book-museum", 2005)])
def test_a_day_before_the_number_was_used_so_gets_a_caveat(client, collection, since):
    (caveat,) = advice(client, kind="map", collection=collection, date=f"{since - 1}-12-31")["unsettled"]
    assert str(since) in caveat
    assert advice(client, kind="map", collection=collection, date=f"{since}-01-01")["unsettled"] == []

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fielddocs.search.lookup import lookup


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("2105", ("field", "2105")),
        ("006u", ("field", "2105")),
        ("Feld 2198", ("field", "2198")),
        ("015", ("field", "2105")),
        ("num/ido", ("field", "2198")),
        ("94p01", ("code", "2105")),
        ("25A07", ("value", "2105")),
        ("25a07", ("value", "2105")),
        ("wvn 11,A10", ("value", "2105")),
        ("WVN 11n12", ("value", "2100")),
        ("100000001x", ("value", "0100")),
        ("https://d-nb.info/1048061728", ("value", "0100")),
        ("2583870-2", ("value", "2110")),
        ("2105 11,A10", ("value", "2105")),
        ("015 ## $a12,A10$2dnb", ("value", "2105")),
        ("015 $z12,N10", ("value", "2100")),
        ("001 1048061729", ("value", "0100")),
        ("21058836", ("value", "2198")),
        ("1868-4874", ("value", "2010")),
        ("6000-1364-NJP", ("value", "2198")),
    ],
)
def test_the_best_reading_comes_first(client, query, first):
    best = client.get("/api/v1/lookup/", {"q": query}).json()["results"][0]
    assert (best["type"], best["field"]) == first
    assert client.get(best["url"]).status_code == 200


def test_an_ambiguous_value_has_every_reading(handbook):
    assert [reading.field.key for reading in lookup(handbook, "990061116")] == ["0100", "2198"]
    assert [reading.field.key for reading in lookup(handbook, "1868-4874")] == ["2010", "2150"]


def test_prose_has_no_reading(handbook):
    assert lookup(handbook, "Wie trage ich das ein") == []


@given(st.text() | st.text("0125,AP-$ƒ/@ wvn"))
def test_any_text_can_be_looked_up(handbook, query):
    ranks = [reading.rank for reading in lookup(handbook, query)]
    assert ranks == sorted(ranks, reverse=True)

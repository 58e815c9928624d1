import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fielddocs.models import EditorialNote, Field
from fielddocs.search.fulltext import search

# Model-labelled: the field that a cataloguer would want first.
QUERIES = {
    "2100": ["Kalenderwochen", "Kalenderwoche", "Kalendewoche", "Neuerscheinungsdienstes", "Neuerscheinungsdinst"],
    "2105": [
        *("Pseudo-Heftnummer", "Pseudoheftnummern", "Heftnummer", "Pseudoheftnumer"),
        *("Klemmsammlung", "Handbibliothek", "04,P01-s-33", "Retrokonversion"),
        *("Dublettenbereinigung", "Nationalbibliographie", "originalgrafisch"),
    ],
    "0100": [
        "IDN Prüfziffer",
        "IDN Pruefziffer",
        "IDN Prufziffer",
        "IDN Pru\u0308fziffer",
        "Identifikationsnummern",
        "PPN",
    ],
    "2110": ["ZDB-ID", "Verbundsysteme"],
    "2150": ["VLB-Nummer", "NPLK_ODW"],
    "2198": ["Ablieferer", "Organisationskonten", "Delivery Managment"],
    "0500": ["Satzart"],
    "4060": ["Umfang"],
    "4204": ["Hochschulschrift"],
}
# Short descriptions have these words too, and more prominently.
AMONG_FULL_DESCRIPTIONS = {
    "2105": ["Hochschulschrift", "Exilsammlungen", "Loseblatt", "Musikarchiv"],
    "2150": ["VLB Nummern"],
}


@pytest.mark.parametrize(
    ("field", "query"), [(field, query) for field, queries in QUERIES.items() for query in queries]
)
def test_the_right_field_comes_first(client, field, query):
    best = client.get("/api/v1/search/", {"q": query}).json()["results"][0]
    assert best["field"] == field
    assert "<mark>" in best["snippet"]


def test_the_right_field_comes_first_among_the_full_descriptions(small_handbook, client):
    for field, queries in AMONG_FULL_DESCRIPTIONS.items():
        for query in queries:
            test_the_right_field_comes_first(client, field, query)


@pytest.mark.parametrize(
    "spellings",
    [("Prüfziffer", "Pruefziffer", "PRUFZIFFER", "Pru\u0308fziffern"), ("Pseudo-Heftnummer", "Pseudoheftnummer")],
)
def test_spellings_give_the_same_hits(handbook, spellings):
    first, *others = ([hit.passage.url for hit in search(handbook, spelling, 20)] for spelling in spellings)
    assert first
    assert all(other == first for other in others)


def test_current_text_ranks_above_altdaten(handbook):
    ages = [hit.passage.is_legacy for hit in search(handbook, "Prüfziffer", 50)]
    assert ages == sorted(ages)
    assert set(ages) == {False, True}


@given(
    st.text() | st.lists(st.sampled_from([*'"*:()[]^~\\<>&+- ', "AND", "NOT", "title:", "Heft", "Reihe"])).map("".join)
)
def test_any_characters_are_plain_text(handbook, query):
    for hit in search(handbook, query, 5):
        assert "<" not in re.sub("</?mark>", "", hit.snippet)


def test_operators_mean_nothing(handbook):
    assert search(handbook, '-"Kalenderwoche*', 5) == search(handbook, "Kalenderwoche", 5)


def test_an_edit_is_searchable_at_once_and_stays_text(client):
    assert client.get("/api/v1/search/?q=Zettelkasten").json()["results"] == []
    EditorialNote.objects.create(field=Field.objects.get(pica3="2150"), title="Neu", text="<b>Zettelkästen</b>")
    (hit,) = client.get("/api/v1/search/?q=Zettelkasten").json()["results"]
    assert (hit["url"], hit["snippet"]) == (
        "/felder/2150/#hinweis-neu",
        "Neu · &lt;b&gt;<mark>Zettelkästen</mark>&lt;/b&gt;",
    )


def test_a_section_is_found_by_its_name(handbook):
    assert search(handbook, "2100 Ausführungsbestimmungen", 1)[0].passage.url.endswith("0/#ausfuehrungsbestimmungen")


def test_a_short_stem_is_no_part_of_any_word(handbook):
    snippets = " ".join(hit.snippet for hit in search(handbook, "Dienste", 50))
    marked = {word.lower() for word in re.findall("<mark>(.*?)</mark>", snippets)}
    assert "dienstleistungen" in marked
    assert "medien" not in marked

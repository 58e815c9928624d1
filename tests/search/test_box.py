"""The box stays sharp with hundreds of fields, and after a schema has added its own."""

import pytest

from fielddocs import snapshot
from fielddocs.search.lookup import evident, lookup
from tests.support.files import shared

GOES_TO = {
    "978-3-16-148410-0": "2000",
    "9783161484100": "2000",
    "9783161484101": "2000",
    "3-16-148410-X": "2000",
    "316148410X": "2000",
    "ISBN 978-3-16-148410-0": "2000",
    "0340-4048": "2010",
    "0340-4049": "2010",
    "979-0-2600-0043-8": "2020",
    "M-2306-7118-7": "2020",
    "4006381333931": "2040",
    "urn:nbn:de:101:1-2019": "2050",
    "1048061728": "0100",
    "1048061729": "0100",
    "990061117": "0100",
    "01113406X": "0100",
    "XA-DE-BY": "1700",
    "5105": "5100",
    "041A/05": "5100",
    "209A $x01": "7100",
}
WORDS = ["Haus", "Titel", "Katze", "der", "als", "hat", "Hochschulschrift eintragen", "ISBN-13", "EAN 13", "Band 3"]


def destinations(handbook):
    readings = {query: evident(lookup(handbook, query)) for query in GOES_TO}
    return {query: reading and reading.field.members[0].number for query, reading in readings.items()}


def words_taken_for_values(handbook):
    readings = ((word, reading) for word in WORDS for reading in lookup(handbook, word))
    return [(word, reading.field.key) for word, reading in readings if reading.type == "value"]


def test_a_telling_value_goes_to_its_field_and_a_word_does_not(handbook):
    assert destinations(handbook) == GOES_TO
    assert words_taken_for_values(handbook) == []


@pytest.mark.parametrize(("query", "offered"), [("Aac", ["0500"]), ("ger", ["1500"]), ("aut", ["3000"])])
def test_a_code_that_may_be_a_word_is_offered_once_beside_the_search(handbook, query, offered):
    readings = lookup(handbook, query)
    assert ([reading.field.key for reading in readings], evident(readings)) == (offered, None)


def test_a_record_type_is_explained_position_by_position(handbook):
    assert [part.value for part in lookup(handbook, "Aac")[0].result.parts] == ["A", "a", "c"]


SCHEMAS = ["zdb-title.avram.yaml", "k10plus.avram.json"]


def test_schemas_on_top_of_the_handbook_change_nothing(command):
    for name in SCHEMAS:
        assert command("import_handbook", shared(f"schemas/{name}")).code == 0
    handbook = snapshot.load()
    assert destinations(handbook) == GOES_TO
    assert words_taken_for_values(handbook) == []


@pytest.mark.parametrize("name", SCHEMAS)
def test_a_schema_alone_takes_no_word_for_a_value(empty_handbook, command, name):
    assert command("import_handbook", shared(f"schemas/{name}")).code == 0
    handbook = snapshot.load()
    assert evident(lookup(handbook, "4000")).field.tag == "021A"
    assert words_taken_for_values(handbook) == []


def fields_read(client, query):
    return [reading["field"] for reading in client.get("/api/v1/lookup/", {"q": query}).json()["results"]]


@pytest.mark.parametrize(
    ("query", "fields"),
    [
        *((word, []) for word in ("Satz", "Mail", "Karl", "Bach", "Oma")),
        *((kind, ["0500"]) for kind in ("Aac", "Oaf", "Abvz", "Advz", "Obvz", "Afl")),
        ("5100–5109", ["5100-5199"]),
        ("3010-3019", ["3010-3019"]),
        ("209B/01 $aKommentar$x34", ["8034"]),
    ],
)
def test_a_reading_needs_evidence(client, query, fields):
    assert fields_read(client, query) == fields


def test_a_shared_tag_and_a_doi_offer_their_fields(client):
    assert {"8001", "8034"} <= set(fields_read(client, "209B"))
    assert "2051" in fields_read(client, "10.1007/b94120")


def test_check_digits_outlast_a_schema_that_replaces_their_fields(client, command):
    assert command("import_handbook", shared("schemas/zdb-title.avram.yaml"), "--replace").code == 0
    assert [fields_read(client, value)[0] for value in ("1029624357", "978-3-16-148410-0")] == ["0100", "2000"]

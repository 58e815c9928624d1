from xml.etree import ElementTree

import pytest


@pytest.mark.parametrize(
    ("query", "target"),
    [
        ("2105", "/felder/2105/"),
        ("006x", "/felder/2198/"),
        ("001", "/felder/0100/"),
        ("NUM/IDO", "/felder/2198/"),
        ("04,p01-s-33", "/pseudoheftnummern/04,P01-s-33/"),
        ("25A07", "/pruefen/?field=2105&value=25,A07"),
        ("PPN: 1048061728", "/pruefen/?field=0100&value=1048061728"),
        ("006U ƒ011,a10", "/pruefen/?field=2105&value=11,a10"),
        ("118540239", "/pruefen/?field=0100&value=118540239"),  # a wrong check digit
        ("40011569", "/suche/?q=40011569"),  # an account number, or an IDN that lost its zero
        ("Kalenderwoche", "/suche/?q=Kalenderwoche"),
    ],
)
def test_the_box_goes_to_the_answer(client, query, target):
    assert client.get("/", {"q": query}).url == target


def test_suggestions_put_the_lookup_before_the_search(client):
    _, _, _, urls = client.get("/suche/vorschlaege/?q=2100").json()
    assert urls[0] == "http://testserver/felder/2100/"
    assert len(urls) > 1


def test_browsers_are_offered_the_box(client):
    templates = [
        url.get("template") for url in ElementTree.fromstring(client.get("/opensearch.xml").content).findall("{*}Url")
    ]
    assert templates == ["http://testserver/?q={searchTerms}", "http://testserver/suche/vorschlaege/?q={searchTerms}"]


@pytest.mark.parametrize("name", ["2104", "099X"])
def test_an_undescribed_field_is_not_offered_as_a_value(client, name):
    page = client.get("/", {"q": name}, follow=True).text
    assert f"beschreibt kein Feld „{name}“" in page
    assert "Gültig" not in page

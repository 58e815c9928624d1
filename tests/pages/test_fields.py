import pytest

from tests.support.html import soup, text


def test_the_sections_stand_in_the_handbooks_order(client):
    assert [heading["id"] for heading in soup(client.get("/felder/2105/")).select("article h2")] == [
        *("verwendung", "zdb-format", "beschreibung", "ausfuehrungsbestimmungen", "codes", "beispiele", "altdaten"),
        "regeln",
    ]


def test_a_page_names_its_source_and_date_and_calls_itself_unofficial(client):
    head = text(client.get("/felder/006U/"), "article header")
    assert [word for word in ("Stand 19.01.2017", "ILTIS-Handbuch", "Inoffiziell") if word not in head] == []


@pytest.mark.usefixtures("small_handbook")
def test_described_fields_and_codes_are_linked_and_others_are_not(client):
    page = client.get("/felder/2105/")
    linked = {link.text for link in soup(page).select(".prose a")}
    assert {"2100", "94,P01"} <= linked
    assert "0599" in text(page, ".prose")
    assert not linked & {"0500", "0599", "0600", "0701", "2260", "7001", "8034", "8595"}


def test_the_fields_that_a_full_page_relies_on_are_linked(client):
    pages = [client.get(path) for path in ("/felder/2105/", "/pseudoheftnummern/08,L01/")]
    linked = {link.text for page in pages for link in soup(page).select("main a")}
    assert {"0500", "0599", "0600", "0701", "2260", "7001", "8034", "8595"} <= linked


def test_examples_are_taken_apart_in_three_notations(client):
    examples = text(client.get("/felder/2105/"), ".example")
    for piece in ("Jahrgang 1986", "2105 86,H03,0955", "006U $086,H03,0955", "015 ## $a86,H03,0955$2dnb"):
        assert piece in examples


@pytest.mark.parametrize("path", ["/felder/2198/fassungen/2011-11-01/", "/felder/2198/?as_of=2012-01-01"])
def test_an_old_version_says_so(client, path):
    page = client.get(path)
    assert "Altdaten, Stand 01.11.2011" in text(page, ".banner")
    assert text(page, "title").startswith("Altdaten")


@pytest.mark.parametrize(
    ("query", "old", "new"),
    [
        ("2100/vergleich/", "nicht wiederholbar", "wiederholbar"),
        ("2198/vergleich/?a=2011-11-01&b=2021-06-28", "8 Zeichen", "7–9 Zeichen"),
    ],
)
def test_a_changed_rule_is_marked(client, query, old, new):
    rows = [
        [cell.text for cell in row.select("td")] for row in soup(client.get(f"/felder/{query}")).select("tr.changed")
    ]
    assert any(before.endswith(old) and after.endswith(new) for before, after in rows)


@pytest.mark.parametrize(
    ("path", "offer"),
    [
        ("/felder/2104/", "/felder/2105/"),
        ("/2105/", "/felder/2105/"),
        ("/pseudoheftnummern/94,P10/", "/pseudoheftnummern/94,P01/"),
    ],
)
def test_the_404_page_offers_what_was_meant(client, path, offer):
    page = client.get(path)
    assert page.status_code == 404
    assert offer in [link["href"] for link in soup(page).select("main li a")]


@pytest.mark.usefixtures("small_handbook")
def test_a_record_type_shows_what_it_requires_allows_and_forbids(client):
    groups = {
        g["data-usage"]: [a.text for a in g.select("a")]
        for g in soup(client.get("/satzarten/?type=Oaf")).select("[data-usage]")
    }
    assert groups == {"required": ["0100"], "allowed": ["2100", "2105", "2150", "2198"], "forbidden": ["2110"]}


def test_the_code_table_can_be_filtered(client):
    codes = text(client.get("/pseudoheftnummern/?q=klemm&status=valid"), "tbody th").split()
    assert codes
    assert all(code.startswith("04,P01-") for code in codes)


@pytest.mark.parametrize("code", ["95,P02", "00,P01", "04,P01-s-33", "94,P01"])
def test_a_code_has_its_checklists(client, code):
    assert soup(client.get(f"/pseudoheftnummern/{code}/")).select(".checklist input[type=checkbox]")


@pytest.mark.parametrize(("field", "count"), [("2105", 1), ("4060", 0)])
def test_the_contents_lead_to_a_fields_rules(client, field, count):
    page = soup(client.get(f"/felder/{field}/"))
    assert len(page.select('nav.contents a[href="#regeln"]')) == len(page.select("#regeln")) == count

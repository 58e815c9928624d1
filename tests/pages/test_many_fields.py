import pytest

from tests.support.html import soup

RECORD = "0500 Aac\n1500 /1deu\n3000 !118514768!Brecht, Bertolt$BVerfasser\n4000 <b>Gedichte</b> : Auswahl\n4999 x\n"


def texts(page, selector):
    return [" ".join(element.get_text(" ").split()) for element in page.select(selector)]


@pytest.fixture
def rows(client):
    return soup(client.post("/pruefen/datensaetze/", {"text": RECORD})).select(".fields > li")


def test_a_pasted_line_links_to_its_field_and_has_both_notations(rows):
    assert rows[3].select_one(".meant > a")["href"] == "/felder/4000/"
    assert texts(rows[3], ".written code") == ["4000 <b>Gedichte</b> : Auswahl", "021A $a<b>Gedichte</b>$dAuswahl"]
    assert texts(rows[3], "dt") == ["$a Haupttitel", "$d Titelzusatz"]


def test_a_pasted_record_type_is_explained_by_position(rows):
    assert texts(rows[0], ".value") == ["A", "a", "c"]
    assert "Neuerscheinungsdienst" in texts(rows[0], "em")[2]


def test_findings_stand_with_their_line(rows):
    assert [row["class"] for row in rows] == [[], ["warning"], [], [], ["warning"]]
    assert texts(rows[1], ".copyable code") == ["ger"]


def test_an_expansion_is_set_apart(rows):
    assert texts(rows[2], ".expansion") == ["Aus dem verknüpften Datensatz Brecht, Bertolt"]
    assert texts(rows[2], ".value") == ["118514768", "Verfasser"]


def test_many_pasted_records_show_only_their_findings(client):
    page = soup(client.post("/pruefen/datensaetze/", {"text": "0500 Aa\n2105 11,A00\n\n" * 26}))
    assert not page.select(".fields")
    assert len(page.select(".findings .error")) == 26


@pytest.mark.parametrize("path", ["/satzarten/?type=Aac", "/pruefen/?field=2105&value=11,A10&record_type=Aac"])
def test_an_entered_record_type_is_explained(client, path):
    assert texts(soup(client.get(path)), ".parts code")[-3:] == ["A", "a", "c"]


def test_a_field_without_rules_on_types_is_not_called_allowed(client):
    page = soup(client.get("/satzarten/?type=Aa"))
    assert "4030" in texts(page, "[data-usage=unstated] a")
    assert "2105" in texts(page, "[data-usage=allowed] a")


def test_the_home_page_groups_the_fields_and_leads_with_the_full_pages(client):
    page = soup(client.get("/"))
    assert texts(page, ".cards .number") == ["0100", "2100", "2105", "2110", "2150", "2198"]
    assert "5100-5199" in texts(page.select_one("#block-5000").parent, "th a")


def test_a_field_page_leads_to_its_neighbours(client):
    links = soup(client.get("/felder/2105/")).select(".neighbours a")
    assert [(link["rel"], link["href"]) for link in links] == [(["prev"], "/felder/2100/"), (["next"], "/felder/2106/")]


def test_a_short_description_says_so_and_has_no_empty_section(client):
    page = soup(client.get("/felder/4060/"))
    assert "Kurzbeschreibung · Quelle:" in texts(page, "article .meta")[0]
    assert all(len(section.find_all(recursive=False)) > 1 for section in page.select("article > section:has(> h2)"))


def test_a_part_of_the_handbook_can_be_printed_alone(client):
    assert len(soup(client.get("/handbuch/?teil=ausfuehrlich")).select(".chapter")) == 6
    assert client.get("/handbuch/?teil=9999").status_code == 404

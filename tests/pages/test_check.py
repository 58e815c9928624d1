import base64

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from tests.support.files import DATA
from tests.support.html import soup, text

RECORDS = "/pruefen/datensaetze/"
MARKUP = '"><script>alert(1)</script>'


def upload(client, data, **options):
    return client.post(RECORDS, {"file": SimpleUploadedFile("liste.txt", data), **options})


def test_a_value_is_explained(client):
    page = client.get("/pruefen/", {"value": "2105 86,H03,0955"})
    assert (
        text(page, ".explanation") == "Jahrgang 1986 · Reihe H, Hochschulschriften · Lieferung 3 · Laufende Nummer 955"
    )


def test_the_suggestion_keeps_the_record_type(client):
    link = soup(client.get("/pruefen/?field=2105&value=11,a10&record_type=Aa")).select_one("a.suggestion")
    assert link["href"] == "/pruefen/?field=2105&value=11,A10&record_type=Aa"


@pytest.mark.parametrize(
    "query",
    ["value=Bücher und mehr", "field=9999&value=1", "field=2105&value=1&as_of=x", f"field=2150&value={'x' * 1001}"],
    ids=lambda q: q[:30],
)
def test_what_cannot_be_checked_gets_no_verdict(client, query):
    page = soup(client.get(f"/pruefen/?{query}"))
    assert page.select(".errorlist")
    assert not page.select(".verdict")


def test_a_pasted_record_has_its_findings_beside_its_lines(client):
    page = soup(client.post(RECORDS, {"text": "0500 Aa\r\n0100 100000002\r\n2105 11,a10\r\n4000 Titel"}))
    lines = [line for line in page.select(".explained .fields > li") if line.select(".findings")]
    assert [line.select_one("code.as-pica3").text for line in lines] == ["2105 11,a10"]


def test_an_upload_shows_the_first_findings_and_offers_all_as_csv(client):
    page = soup(upload(client, b"11,A00\n" * 250, field="2105"))
    assert len(page.select("td.message")) == 200
    assert base64.b64decode(page.select_one("a[download]")["href"].partition(",")[2]).count(b"\r\n") == 251


def test_the_csv_can_be_asked_for_directly(client):
    assert b"issue-zero" in upload(client, b"11,A00\n", field="2105", csv="").getvalue()


def test_a_foreign_file_is_not_checked(client):
    page = upload(client, (DATA / "inputs/sru-diagnostic.xml").read_bytes())
    assert page.status_code == 400
    assert "Unsupported index" in text(page, "[role=alert]")


def test_refused_text_stays_in_its_box(client):
    assert (
        soup(client.post(RECORDS, {"text": "kein Datensatz"})).select_one("textarea").text.strip() == "kein Datensatz"
    )


def test_input_stays_text_on_every_page(client):
    paths = (
        "/",
        "/suche/",
        "/pruefen/",
        "/pseudoheftnummern/",
        "/pseudoheftnummern/wegweiser/",
        "/satzarten/",
        "/felder/2105/",
    )
    query = dict.fromkeys(("q", "value", "type", "year", "kind", "status"), MARKUP) | {"field": "2150"}
    pages = [client.get(path, query, follow=True) for path in paths]
    pages += [client.get(f"/felder/{MARKUP.replace('/', '')}/"), client.post(RECORDS, {"text": f"2105 {MARKUP}"})]
    assert [page.request["PATH_INFO"] for page in pages if "<script>alert" in page.text] == []

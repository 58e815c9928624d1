import gzip
import json
import re

import pytest

from tests.support.files import VALUE_CASES, shared

URL = "/api/v1/check/"


def post(client, body):
    return client.post(URL, body, "application/json")


@pytest.mark.parametrize("case", VALUE_CASES, ids=lambda case: f"{case['field']} {case['value']}")
def test_value_cases(server, case):
    result = server.get(URL, params={name: case[name] for name in ("field", "value", "record_type", "as_of")}).json()
    assert (result["status"], result["valid"]) == (case["status"], case["status"] != "invalid")
    if case["suggestion"]:
        assert result["suggestion"] == (None if case["suggestion"] == "none" else case["suggestion"])


def test_all_real_values_are_accepted_but_one_typo(server):
    dump = gzip.decompress(shared("records/dnb-2013-6178.dat.gz").read_bytes()).decode()
    values = [
        {"field": tag, "subfield": subfield[0], "value": subfield[1:]}
        for tag, content in re.findall("(003@|006[TUVXZ]) \x1f([^\x1e]*)", dump)
        for subfield in content.split("\x1f")
    ]
    results = [result for part in (values[:10_000], values[10_000:]) for result in server.post(URL, json=part).json()]
    assert len(results) > 12_900
    assert [(result["value"], result["suggestion"]) for result in results if not result["valid"]] == [
        ("08, L01", "08,L01")
    ]


def test_the_result(client):
    result = client.get(URL, {"field": "006U", "value": "86,H03,0955", "record_type": "Aa"}).json()
    (finding,) = result.pop("findings")
    assert (finding["level"], finding["url"]) == ("info", "/felder/2105/#struktur")
    record_type = result.pop("record_type")
    assert ([part["value"] for part in record_type["parts"]], record_type["findings"]) == (["A", "a"], [])
    assert result.pop("parts")[0] == {"name": "year", "value": "86", "meaning": "Jahrgang 1986"}
    assert result == {
        "field": "2105",
        "tag": "006U",
        "value": "86,H03,0955",
        "status": "legacy",
        "valid": True,
        "suggestion": None,
        "notations": {
            "pica3": "2105 86,H03,0955",
            "pica_plus": "006U $086,H03,0955",
            "marc21": "015 ## $a86,H03,0955$2dnb",
        },
    }


@pytest.mark.parametrize(
    ("query", "headers", "word"),
    [
        ({}, {}, "Lieferung"),
        ({}, {"Accept-Language": "fr, en-GB;q=0.8"}, "issue"),
        ({"lang": "de"}, {"Accept-Language": "en"}, "Lieferung"),
    ],
)
def test_language(client, query, headers, word):
    result = client.get(URL, {"field": "2105", "value": "11,A00", **query}, headers=headers).json()
    assert word in result["findings"][0]["message"]


def test_an_object_gets_an_object_and_a_list_a_list(client):
    asked = {"field": "2105", "value": "11,A10"}
    single = client.get(URL, asked).json()
    assert post(client, asked).json() == single
    assert post(client, [asked, asked]).json() == [single, single]
    assert post(client, []).json() == []


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_json_as_powershell_sends_it(client, encoding):
    body = json.dumps({"field": "2150", "value": "NPBücher"}, ensure_ascii=False).encode(encoding)
    assert client.generic("POST", URL, body, "application/json").json()["value"] == "NPBücher"


@pytest.mark.parametrize(
    ("body", "status", "cause"),
    [
        ({"field": "2105"}, 400, "value"),
        ({"value": "1"}, 400, "field"),
        ({"field": "9999", "value": "1"}, 404, "9999"),
        ({"field": "2105", "value": "x" * 1001}, 400, "1000"),
        ({"field": "2105", "value": ["11,A10"]}, 400, "value"),
        ({"field": "2105", "value": None}, 400, "value"),
        ({"field": "2105", "value": "1", "as_of": "2011-02-30"}, 400, "as_of"),
        ({"field": "2105", "value": "1", "record_type": "Aa xyz"}, 400, "record_type"),
        ({"field": "2105", "value": "1", "subfield": "z"}, 400, "subfield"),
        ({"field": "2105", "value": "1", "recordtype": "Aa"}, 400, "record_type"),
        ([{"field": "2105", "value": "1"}, "11,A10"], 400, "[1]"),
        ([{"field": "2105", "value": "1"}] * 10_001, 400, "10.000"),
        ("{", 400, "JSON"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_a_bad_request_names_its_cause(client, body, status, cause):
    response = post(client, body)
    assert response.status_code == status
    assert cause in response.json()["detail"]


def test_the_limits_themselves_are_allowed(client):
    assert post(client, {"field": "2150", "value": "x" * 1000}).json()["valid"]
    assert len(post(client, [{"field": "2105", "value": "11,A10"}] * 10_000).json()) == 10_000


def test_parameters_in_the_address_are_the_defaults_of_a_list(client):
    asked = [{"value": "12,A01"}, {"value": "12,A01", "record_type": "Aa"}]
    results = client.post("/api/v1/check/?field=2105&record_type=Ac", asked, "application/json").json()
    assert [result["status"] for result in results] == ["invalid", "valid"]


def test_a_refusal_is_as_polite_as_the_portal(client):
    detail = client.get("/api/v1/check/?field=2105&value=1&as_of=2020-02-30").json()["detail"]
    assert "kein gültiges Datum. Schreiben Sie" in detail

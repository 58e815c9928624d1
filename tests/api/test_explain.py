import io

import pytest

URL = "/api/v1/records/explain/"
TYPED = "0500 Aac\n1500 /1ger\n2000 978-3-16-148410-1*\n3000 !118540238!Goethe$BVerfasser\n9999 x\n"
STORED = "002@ $0Aac\n010@ $ager\n004A $0978-3-16-148410-1\n028A $9118540238$8Goethe$BVerfasser\n099Z $ax\n"


def post(client, text, url=URL):
    return client.post(url, text.encode(), content_type="application/octet-stream")


@pytest.mark.parametrize("text", [TYPED, STORED])
def test_each_field_is_explained(client, text):
    [record] = post(client, text).json()["records"]
    kind, language, isbn, person, unknown = record["fields"]
    assert [part["value"] for part in kind["subfields"][0]["parts"]] == ["A", "a", "c"]
    assert (language["pica3"], language["tag"], language["url"]) == ("1500", "010@", "/felder/1500/")
    assert language["notations"] == {"pica3": "1500 /1ger", "pica_plus": "010@ $ager"}
    assert language["subfields"][0]["label"]
    assert language["subfields"][0]["meaning"] == "Deutsch"
    assert ([finding["rule"] for finding in isbn["findings"]], language["findings"]) == (["isbn-check-digit"], [])
    assert [(row["code"], row["expansion"]) for row in person["subfields"]] == [("9", False), ("8", True), ("B", False)]
    assert (unknown["label"], unknown["url"]) == (None, None)


def test_what_is_missing_stands_with_the_record(client):
    [record] = post(client, STORED).json()["records"]
    assert (record["idn"], [finding["rule"] for finding in record["findings"]]) == (None, ["field-missing"])


def test_a_member_of_a_family_has_its_own_number(client):
    [record] = post(client, "002@ $0Aa\n041A/03 $9040118827\n209A/02 $aA 1$x01\n").json()["records"]
    assert [field["pica3"] for field in record["fields"]] == ["0500", "5103", "7101"]
    assert all(client.get(field["url"]).status_code == 200 for field in record["fields"])


def test_an_authority_record_is_not_explained_as_a_title(client):
    [record] = post(client, "002@ $0Tp1\n028A $aGoethe\n").json()["records"]
    assert (record["skipped"], [field["label"] for field in record["fields"]]) == (True, [None, None])


def test_a_file_can_be_uploaded(client):
    assert client.post(URL, {"file": io.BytesIO(TYPED.encode())}).json() == post(client, TYPED).json()


def test_a_hundred_records_are_the_most(client):
    assert len(post(client, "0500 Aa\n\n" * 100).json()["records"]) == 100
    refused = post(client, "0500 Aa\n\n" * 101)
    assert 400 <= refused.status_code < 500
    assert "100" in refused.json()["detail"]


@pytest.mark.parametrize("text", ["", "Dear reader,"])
def test_what_is_no_record_is_refused(client, text):
    refused = post(client, text)
    assert (refused.status_code, bool(refused.json()["detail"])) == (400, True)


@pytest.mark.parametrize(
    ("described", "undescribed", "said"),
    [
        (1, 0, ["3 von 3 (100 %)"]),
        (0, 1, ["2 von 3 (66,6 %)", "099A (1×)"]),
        (2500, 1, ["2502 von 2503 (99,9 %)"]),
        (0, 20, ["2 von 22", "099L (1×), und 8 "]),
    ],
)
def test_the_summary_gives_the_share_checked_and_names_the_rest(client, described, undescribed, said):
    others = "".join(f"099{chr(65 + count)} $ax\n" for count in range(undescribed))
    text = "002@ $0Aa\n003@ $01048061728\n" + "037A $ax\n" * described + others
    report = post(client, text, "/api/v1/records/check/?format=text").getvalue().decode()
    assert [piece for piece in said if piece not in report] == []
    assert "4201" not in report

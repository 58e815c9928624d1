import gzip

import orjson
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from fielddocs import uploads
from tests.support.files import DATA, table

URL = "/api/v1/records/check/"
RECORD = b"002@ $0Aa\n003@ $0100000002\n006U $008, L01\n"


def send(client, data, query="", content_type="application/octet-stream"):
    response = client.generic("POST", f"{URL}?{query}", data, content_type)
    return response.status_code, orjson.loads(response.getvalue())


@pytest.mark.parametrize("case", table(DATA / "inputs/expected.tsv"), ids=lambda case: case["file"])
def test_awkward_inputs(client, case):
    status, report = send(client, (DATA / "inputs" / case["file"]).read_bytes(), case["options"][2:].replace(" ", "="))
    if case["exit"] == "2":
        assert (status, set(report)) == (400, {"code", "detail"})
    else:
        assert (status, report["summary"]["records"], report["summary"]["errors"]) == (
            200,
            int(case["records"]),
            int(case["errors"]),
        )


def test_a_finding(client):
    (finding,) = send(client, RECORD)[1]["findings"]
    assert "JJ,RHH" in finding.pop("message")
    assert finding == {
        "record": 1,
        "line": 3,
        "idn": "100000002",
        "field": "2105",
        "tag": "006U",
        "value": "08, L01",
        "rule": "issue-form",
        "level": "error",
        "suggestion": "08,L01",
        "url": "/felder/2105/#struktur",
        "source": "page",
    }


@pytest.mark.parametrize("content_type", ["application/x-www-form-urlencoded", "application/json", "text/plain", ""])
def test_the_body_is_the_file_whatever_it_is_called(client, content_type):
    assert send(client, RECORD, content_type=content_type)[1]["summary"]["errors"] == 1


def test_multipart(client):
    response = client.post(URL, {"file": SimpleUploadedFile("a.txt", b"11,A00"), "field": "2105"})
    assert orjson.loads(response.getvalue())["summary"]["rules"] == {"issue-zero": 1}


def test_a_chunked_body_is_read(server):
    assert server.post(URL, data=iter([RECORD[:9], RECORD[9:]])).json()["summary"]["errors"] == 1


def test_a_rule_can_be_switched_off(client):
    summary = send(client, RECORD, "ignore=issue-form")[1]["summary"]
    assert (summary["errors"], summary["ignored_rules"]) == (0, ["issue-form"])


@pytest.mark.parametrize(
    ("query", "status"),
    [("ignore=nonsense", 400), ("level=all", 400), ("format=pdf", 400), ("column=A", 400), ("field=9999", 404)],
)
def test_bad_options_are_refused(client, query, status):
    assert send(client, RECORD, query)[0] == status


def test_an_empty_body_is_refused(client):
    status, answer = send(client, b"")
    assert (status, answer["code"]) == (400, "empty")


def test_csv_is_a_download_with_absolute_links(client):
    response = client.generic("POST", f"{URL}?format=csv", RECORD)
    assert "attachment" in response["Content-Disposition"]
    assert b";http://testserver/felder/2105/#struktur\r\n" in response.getvalue()


def test_limits(client, settings, monkeypatch):
    settings.MAX_UPLOAD_MB = settings.MAX_UNPACKED_MB = 1
    large = (RECORD + b"\n") * 30_000
    assert send(client, large)[1]["code"] == "too-large"
    assert send(client, gzip.compress(large))[1]["code"] == "too-large-unpacked"
    monkeypatch.setattr(uploads, "MOST_FINDINGS", 2)
    assert send(client, (RECORD + b"\n") * 3)[0] == 413


def test_file_checks_are_rate_limited_and_readers_are_not(client, settings):
    settings.FILE_CHECKS_PER_MINUTE = 2
    assert [send(client, RECORD)[0] for _ in range(3)] == [200, 200, 429]
    assert 0 < int(client.post("/api/v1/records/check/")["Retry-After"]) <= 60
    assert client.get("/api/v1/check/?field=2105&value=11,A10").status_code == 200
    assert client.generic("POST", URL, RECORD, REMOTE_ADDR="192.0.2.7").status_code == 200

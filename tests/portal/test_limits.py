"""Input past each limit is refused by processes that may use 512 MB."""

import gzip
import io
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.installation import Server

resource = pytest.importorskip("resource")

MB = 1 << 20
RECORD = b"002@ \x1f0Aa\x1e003@ \x1f0100000002\x1e021A \x1fa" + b"x" * 1000 + b"\x1e\n"
ENDLESS = {
    "normalized": (b"002@ \x1f0Aa\x1e021A \x1fa", b"x"),
    "plain": (b"002@ $0Aa\n", b"021A $ax\n"),
    "subfields": (b"002@ $0Aa\n006U ", b"$0"),
    "json": (b'[["002@", null, "0", "Aa"]', b",[]"),
    "json text": (b'[["002@", null, "0", "', b"x"),
    "xml": (b'<record><datafield tag="021A"><subfield code="a">', b"x"),
    "xml attribute": (b'<record><datafield tag="', b"x"),
    "marc": (b"00100nam a2200037 c 4500001001000000", b"x"),
}


def cap_memory():
    resource.setrlimit(resource.RLIMIT_AS, (512 * MB, 512 * MB))


def packed(start, piece, megabytes):
    return gzip.compress(start) + gzip.compress(piece * (MB // len(piece))) * megabytes


@pytest.fixture(scope="module")
def capped(installations):
    with installations.new().serve("--workers", "1", preexec_fn=cap_memory) as server:
        yield server


def refusal(server, body, path="records/check/", **options):
    response = server.post(f"/api/v1/{path}", body, **options)
    return response.status_code, response.json()["code"]


@pytest.mark.parametrize("name", ENDLESS)
def test_an_endless_record(capped, name):
    reason = "too-many-pieces" if name == "json" else "record-too-large"
    assert refusal(capped, packed(*ENDLESS[name], 1000)) == (413, reason)


def test_an_endless_record_on_the_command_line(installation, tmp_path):
    (path := tmp_path / "dump.gz").write_bytes(packed(*ENDLESS["normalized"], 1000))
    assert "10 MB" in installation.run("validate", path, expect=2, preexec_fn=cap_memory).stderr


def test_a_search_and_many_threads_fit_in(capped):
    def search(_):
        with Server(capped.url) as session:
            return session.get("/api/v1/search/?q=Titel").status_code

    with ThreadPoolExecutor(20) as pool:
        assert set(pool.map(search, range(60))) == {200}


def test_an_upload_over_50_megabytes(capped):
    body = RECORD * (52 * MB // len(RECORD))
    assert refusal(capped, body) == refusal(capped, iter([body])) == (413, "too-large")
    assert refusal(capped, None, files={"file": body}) == (413, "too-large")


def test_an_upload_that_unpacks_to_over_250_megabytes(capped):
    assert refusal(capped, packed(b"", RECORD, 1000)) == (413, "too-large-unpacked")


def test_a_workbook_that_unpacks_to_too_much(capped):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * 60 * MB)
    assert refusal(capped, file.getvalue(), "records/check/?field=2105") == (413, "too-large-unpacked")


@pytest.mark.parametrize("body", [b'"' + b"x" * 40 * MB, b"[" + b"[]," * 3 * MB + b"[]]"], ids=["long", "many"])
def test_a_huge_list_of_values(capped, body):
    assert refusal(capped, body, "check/", headers={"Content-Type": "application/json"}) == (400, "too-large")


def test_a_long_upload_holds_up_no_small_one(capped):
    """The small one is answered while the other is still being checked."""
    faulty = b"002@ \x1f0Aa\x1e003@ \x1f0100000003\x1e\n"

    def upload(body):
        with Server(capped.url) as session:
            return session.post("/api/v1/records/check/?format=idn", body).status_code

    with ThreadPoolExecutor(1) as pool:
        long = pool.submit(upload, gzip.compress(RECORD * 3000 + faulty * 20_000))
        time.sleep(0.5)
        assert (upload(RECORD), long.done()) == (200, False)
        assert long.result() == 200

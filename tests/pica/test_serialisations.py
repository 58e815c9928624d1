import gzip
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fielddocs.pica import blocks
from fielddocs.pica.formats import Format
from tests.support import records
from tests.support.files import VALUE_CASES
from tests.support.records import SAMPLE, WRITERS, check, refusal, rules

values = st.sampled_from(sorted({case["value"] for case in VALUE_CASES} | {"di", "a", "ck"})) | st.text(
    ' $<&"\\aäa\u0308\u0085\u2028€1,', max_size=8
)
fields = st.tuples(
    st.sampled_from(["003@", "006T", "006U", "006U/00", "006V", "006X", "006Z", "009@", "017A", "021A", "041A/01"]),
    st.lists(st.tuples(st.sampled_from("000aib"), values), min_size=1, max_size=3),
)
record_types = st.sampled_from(["Aa", "Aac", "Oa", "Abvz", "Ac", "Tp1"]).map(lambda name: ("002@", [("0", name)]))
some_records = st.lists(
    st.builds(lambda head, rest: [head, *rest], record_types, st.lists(fields)), min_size=1, max_size=4
)

SAVED = {
    "utf-8": str.encode,
    "utf-8 with BOM": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-le without BOM": lambda text: text.encode("utf-16-le"),
    "utf-16-be without BOM": lambda text: text.encode("utf-16-be"),
    "windows-1252": lambda text: text.encode("cp1252"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "NFD": lambda text: unicodedata.normalize("NFD", text).encode(),
    "blank lines": lambda text: f"\n\n{text}\n\n".encode(),
    "no last terminator": lambda text: text.rstrip("\n\x1d").encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
    "gzipped utf-16": lambda text: gzip.compress(text.encode("utf-16")),
}


def without_lines(handbook, data):
    findings, report = check(handbook, data, level="info")
    assert not report.refusals
    return sorted(repr({**finding, "line": 0}) for finding in findings), {**report.summary, "formats": []}


@given(some_records)
def test_every_serialisation_gives_the_same_findings(handbook, some):
    expected = without_lines(handbook, records.normalized(some))
    assert expected[1]["records"] == len(some)
    for write in WRITERS:
        assert without_lines(handbook, write(some)) == expected, write.__name__


@pytest.mark.parametrize("write", WRITERS)
@pytest.mark.parametrize("saved", SAVED)
def test_a_file_reads_the_same_however_it_was_saved(handbook, write, saved):
    findings, report = check(handbook, SAVED[saved](write(SAMPLE)))
    assert [(f["record"], f["idn"], f["value"]) for f in findings] == [
        (1, "100000002", "11,Ä10"),
        (2, "100000001X", "Bücher €"),
    ]
    assert (report.summary["records"], report.summary["complete"]) == (2, True)


@pytest.mark.parametrize("write", WRITERS)
@pytest.mark.parametrize("size", [331, 512, 997])
def test_block_boundaries_change_nothing(handbook, monkeypatch, write, size):
    data = write(SAMPLE * 40).replace("\n", "\r\n").encode()
    whole = check(handbook, data)[0]
    monkeypatch.setattr(blocks, "BLOCK_SIZE", size)
    assert check(handbook, data)[0] == whole
    assert len(whole) == 80


@pytest.mark.parametrize(
    "write", [records.normalized, records.binary, records.json_list, records.pica_xml, records.oai]
)
def test_a_file_cut_inside_a_record_is_incomplete(handbook, write):
    text = write(SAMPLE)
    report = check(handbook, text[: text.index("100000001X") + 4])[1]
    assert report.refusals[0]["code"] in ("truncated", "bad-json", "bad-xml")
    assert report.summary["complete"] is False


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf \r\n", "empty"),
        (gzip.compress(b"", mtime=0), "empty"),
        (gzip.compress(records.plain(SAMPLE).encode(), mtime=0)[:-12], "truncated"),
        (b"\x1f\x8bnot gzip at all", "bad-gzip"),
        (b"%PDF-1.7", "foreign"),
        (b"PK\x03\x04", "bad-archive"),
        (b"<html><title>503</title></html>", "web-page"),
        (b"Sehr geehrte Damen und Herren,\n2024 war ein gutes Jahr.\nDanke.", "unknown-text"),
        (bytes(range(256)), "binary"),
        (b'{"error": "not found"}', "foreign-json"),
        (b"[]", "no-records"),
        (b"<collection/>", "no-records"),
        (b"<rss><item/></rss>", "foreign-xml"),
        (b'<OAI-PMH><error code="badVerb">Illegal verb</error></OAI-PMH>', "service-error"),
        (b'<!DOCTYPE c [<!ENTITY a "b">]><collection>&a;</collection>', "xml-entities"),
        (b'<!DOCTYPE c SYSTEM "c.dtd"><collection/>', "xml-entities"),
    ],
)
def test_what_holds_no_records_is_refused_by_name(handbook, data, cause):
    assert refusal(handbook, data) == cause
    assert check(handbook, data)[1].summary is None


@pytest.mark.parametrize(
    ("data", "line"),
    [
        (b"003@ \x1f0100000002\x1e\n003@ \x1f0100000002\x1e02!A \x1fax\x1e\n", 2),
        (b"003@ \x1f0100000002\x1e021A \x1f\x1e\n", 1),
        ("003@ $0100000002\n021A $aäöü\n".encode() + b"028A $a\xff\n", 3),
        (b"003@ $0100000002\n021A Titel\n", 2),
        (b'[["003@", null, "0", "100000002"]]\n[["003@", null, "0", "100000002"], 7]', 2),
        (b'<record>\n<datafield tag="003@"><subfield>100000002</subfield></datafield></record>', 2),
    ],
)
def test_a_damaged_field_is_one_finding_with_its_line(handbook, data, line):
    assert [(f["rule"], f["line"]) for f in check(handbook, data)[0]] == [("damaged-field", line)]


def test_typed_pica3_may_have_tabs_and_spaces_around_the_value(handbook):
    assert rules(handbook, "  0500\tOa \n2105   11,A10\t\n2198\u00a028573698$iabc  \n") == []


def test_stored_values_are_judged_as_they_are(handbook):
    (finding,) = check(handbook, "003@ $0100000002\n006U $0 94,P01\n")[0]
    assert (finding["value"], finding["suggestion"]) == (" 94,P01", "94,P01")


def test_a_forced_format_is_used(handbook):
    text = "Notiz\nnoch eine\nund eine\n2105 11,A00\n"
    assert refusal(handbook, text) == "unknown-text"
    assert rules(handbook, text, input_format=Format.PICA3) == ["damaged-field"] * 3 + ["issue-zero"]


def test_a_deleted_oai_record_is_skipped(handbook):
    deleted = '<record><header status="deleted"><identifier>x</identifier></header></record><resumptionToken/>'
    summary = check(handbook, records.oai(SAMPLE).replace("<resumptionToken/>", deleted))[1].summary
    assert (summary["records"], summary["skipped"], summary["errors"]) == (3, 1, 2)


@pytest.mark.parametrize("write", WRITERS)
def test_a_record_over_ten_megabytes_is_refused(handbook, write):
    assert refusal(handbook, write([[("021A", [("a", "x" * (10 << 20))]), *SAMPLE[0]]])) == "record-too-large"

"""What other programs and other catalogues write."""

import io

import pymarc
import pytest

from fielddocs import snapshot
from fielddocs.models import Catalogue
from fielddocs.pica import blocks
from fielddocs.pica.reading import open_records
from fielddocs.pica.selection import Selection
from tests.support import records
from tests.support.files import shared, table
from tests.support.records import check, marc, refusal, rules

TITLE = [("002@", [("0", "Aa")]), ("003@", [("0", "100000002")])]
HOLDINGS = [[("101@", [("a", "7")])], [("203@/01", [("0", "100000010")])]]


def fields(text):
    return [
        [field[:2] for field in row.fields]
        for row in open_records(io.BytesIO(text.encode())).records(Selection(None, {}))
    ]


@pytest.mark.parametrize("write", [w for w in records.WRITERS if w is not records.winibw])
def test_holdings_stored_apart_belong_to_their_title_wherever_a_chunk_ends(monkeypatch, write):
    monkeypatch.setattr(blocks, "BLOCK_SIZE", 500)
    assert [len(record) for record in fields(write([TITLE, *HOLDINGS * 3] * 40))] == [8] * 40


def test_the_spaces_of_pica_print_belong_to_no_value(handbook):
    assert fields("002@ $0 Aa\n031N $j 2010 $6 \n021A $a 5 US$ $h  x\n") == fields(
        "002@ $0Aa\n031N $j2010$6\n021A $a5 US$$$h x\n"
    )
    assert rules(handbook, "002@ $0Aa\n003@ $0100000002\n006U $0 94,P01\n") == ["issue-form"]


@pytest.mark.parametrize(
    "write", [records.normalized, records.plain, records.import_format, records.winibw, records.pica_xml]
)
def test_text_before_the_first_record_is_named_and_no_record(handbook, write):
    findings, report = check(handbook, "Lieferung vom Montag\n\n" + write([TITLE]))
    assert (findings, report.summary["records"], report.summary["title_rows"]) == ([], 1, ["Lieferung vom Montag"])


def test_a_mistyped_first_line_is_no_heading(handbook):
    assert "damaged-field" in rules(handbook, "O5OO Aa\n2105 11,A10\n4000 Titel\n")


@pytest.mark.parametrize("mark", ["007G $iGBV$01", "007G $cZDB$01", "007A $aHEB$01"])
def test_of_a_foreign_record_only_syntax_and_number_are_checked(handbook, mark):
    text = f"002@ $0Aau\n003@ $0100000003\n006U $019,N07\n{mark}\nkaputt\n\n" * 2
    findings, report = check(handbook, text)
    assert [found["rule"] for found in findings] == [*["idn-check-digit", "damaged-field"] * 2, "foreign-catalogue"]
    assert (report.summary["foreign"], report.summary["warnings"]) == (2, 1)


def test_the_marks_are_data(db):
    Catalogue.objects.create(slug="swb", name="SWB", marks="007A $a SWB")
    found = check(snapshot.load(), "002@ $0Aa\n003@ $0100000002\n007A $aSWB\n\n002@ $0Aa\n003@ $0100000002\n007A $aX\n")
    assert (found[1].summary["foreign"], "SWB" in found[0][0]["message"]) == (1, True)


def test_several_files_are_said_to_be_foreign_once(command):
    ran = command(
        "validate", shared("cases/k10plus-100.dat"), shared("cases/other-catalogue.plain"), "--format", "json"
    )
    assert (len(ran.json["findings"]), ran.json["summary"]["foreign"]) == (1, 102)


def test_any_catalogue_checks_them_in_full(command):
    path = shared("records/zdb-picaxml.xml")
    expected = [
        (row["idn"], row["field"]) for row in table(shared("records/expected-errors.tsv")) if row["file"] == path.name
    ]
    findings = command("validate", path, "--any-catalogue", "--level", "error", "--format", "json").json["findings"]
    assert sorted((found["idn"], found["field"]) for found in findings) == sorted(expected)
    assert command("validate", path).code == 0


def test_a_handbook_from_that_catalogues_schema_takes_its_records_for_its_own(empty_handbook, command):
    assert command("import_handbook", shared("schemas/k10plus.avram.json")).code == 0
    assert Catalogue.objects.filter(slug="k10plus").exists()
    assert check(snapshot.load(), shared("cases/k10plus-100.dat").read_bytes())[1].summary["foreign"] == 0


SLOPPY = {
    "mark": lambda data: b"\xef\xbb\xbf" + data * 2,
    "padding": lambda data: data * 2 + b"\0" * 100 + b" \r\n",
    "no length": lambda data: (b"00000" + data[5:]) * 2,
    "blank length": lambda data: (b"     " + data[5:]) * 2,
    "blank counts": lambda data: (data[:10] + b" " * 14 + data[24:]) * 2,
}


@pytest.mark.parametrize("name", SLOPPY)
def test_sloppy_marc_is_read(handbook, name):
    assert rules(handbook, SLOPPY[name](marc("100000003").as_marc())) == ["idn-check-digit"] * 2


def test_a_001_is_an_idn_only_where_003_says_so(handbook):
    record = marc("000123456")
    record.remove_fields("003")
    assert rules(handbook, record.as_marc()) == []


@pytest.mark.parametrize(
    ("tag", "subfields", "expected"),
    [
        ("016", {"2": "DE-101", "a": "100000003"}, ["idn-check-digit"]),
        ("016", {"a": "2583870-3", "2": "DE-600"}, ["zdb-check-digit"]),
        ("035", {"a": "(DE-101)100000003"}, ["idn-check-digit"]),
        ("035", {"a": "(DE-599)ZDB2583870-3"}, ["zdb-check-digit"]),
        ("035", {"a": "(DE-600)2583870-2", "z": "(DE-600)1"}, []),
        ("035", {"a": "(OCoLC)100000003"}, []),
    ],
)
def test_the_numbers_that_016_and_035_mark(handbook, tag, subfields, expected):
    record = marc("x", owner="DE-627")
    field = pymarc.Field(tag, pymarc.Indicators(" ", " "), [pymarc.Subfield(*pair) for pair in subfields.items()])
    record.add_field(field, field)
    assert rules(handbook, record.as_marc()) == rules(handbook, pymarc.record_to_xml(record)) == expected


@pytest.mark.parametrize(
    ("token", "expected"),
    [
        ('<resumptionToken completeListSize="9">x</resumptionToken>', "part-of-result"),
        ("<resumptionToken>x</resumptionToken>", "result-continues"),
    ],
)
def test_a_page_of_oai_says_so(handbook, token, expected):
    assert rules(handbook, records.oai([TITLE]).replace("<resumptionToken/>", token)) == [expected]


def test_a_diagnostic_before_the_first_record_ends_nothing(handbook):
    diagnostic = "<record><recordData><diagnostic><message>Weg</message></diagnostic></recordData></record>"
    findings, report = check(
        handbook, records.picaplus_xml_in_sru([TITLE]).replace("<records>", f"<records>{diagnostic}")
    )
    assert ([(found["rule"], found["record"]) for found in findings], report.summary["records"]) == (
        [("service-diagnostic", 1)],
        2,
    )
    assert refusal(handbook, f"<searchRetrieveResponse>{diagnostic}</searchRetrieveResponse>") == "service-error"

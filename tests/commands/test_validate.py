import csv
import io
import json
import os
import subprocess
import sys

import jsonschema
import pytest

from tests.support.files import DATA, shared, table

INPUTS = DATA / "inputs"
REAL = {
    "dnb-2013-6178.dat.gz": 6178,
    "dnb-2013-edge-cases.dat": 29,
    "dnb-2021-testdaten.dat.gz": 1000,
    "zdb-picaplus.dat": 10,
    "zdb-sru-ppxml.xml": 1,
    "zdb-picaxml.xml": 2,
    "dnb-2026-comics.marcxml.gz": 253,
    "dnb-2013.mrc.gz": 969,
    "winibw-gnd-pica3.txt": 3,
    "winibw-gnd-picaplus.txt": 3,
}


@pytest.fixture
def validate(command, tmp_path):
    def validate(text, *options):
        (path := tmp_path / "input.txt").write_text(text, encoding="utf-8")
        return command("validate", path, *options)

    return validate


@pytest.mark.parametrize("case", table(INPUTS / "expected.tsv"), ids=lambda case: case["file"])
def test_awkward_inputs(command, case):
    ran = command("validate", INPUTS / case["file"], "--format", "json", *case["options"].split())
    summary = ran.json["summary"] or {}
    assert [str(ran.code), str(summary.get("records", "")), str(summary.get("errors", ""))] == [
        case["exit"],
        case["records"],
        case["errors"],
    ]


@pytest.mark.parametrize("name", REAL)
def test_real_records_give_exactly_the_known_errors(command, handbook, name):
    expected = [
        (row["idn"], row["field"]) for row in table(shared("records/expected-errors.tsv")) if row["file"] == name
    ]
    expected += [
        (row["idn"], handbook.rulebook.find(row["tag"]).member(row["tag"]).number)
        for row in table(shared("format/expected-errors.tsv"))
        if row["file"] == name
    ]
    report = command("validate", shared(f"records/{name}"), "--format=json", "--level=error", "--any-catalogue").json
    assert report["summary"]["records"] == REAL[name]
    assert sorted((finding["idn"], finding["field"]) for finding in report["findings"]) == sorted(expected)


def test_a_leading_fragment_is_a_record_that_holds_all_the_errors(command):
    report = command("validate", shared("records/dnb-plain.pica"), "--format", "json", "--level", "error").json
    assert (report["summary"]["records"], {finding["record"] for finding in report["findings"]}) == (25, {1})


@pytest.mark.parametrize(
    ("name", "cause"),
    [("sru-diagnostic.xml", "Unsupported index"), ("error-page.html", "Webseite"), ("missing", "nicht gefunden")],
)
def test_an_unreadable_file_never_reads_as_no_errors(command, name, cause):
    ran = command("validate", INPUTS / name)
    assert (ran.code, ran.out) == (2, "")
    assert cause in ran.err


def test_the_other_files_are_still_checked(command):
    ran = command("validate", INPUTS / "error-page.html", INPUTS / "damaged-line.plain", "--lang", "en")
    assert ran.code == 2
    assert "damaged-line.plain, line 6, record 2" in ran.out
    assert "Incomplete" in ran.out


def test_text(validate):
    ran = validate("002@ $0Aa\n003@ $0100000002\n006U $011,a10\n006V $0\x1b[2J\n", "--lang", "en")
    for line in (
        "line 3, record 1, IDN 100000002",
        "Suggestion: 11,A10",
        "»<U+001B>[2J«",
        "Fields checked: 4 of 4 (100 %)",
    ):
        assert line in ran.out


def test_csv_is_for_german_excel_and_holds_no_formula(validate):
    values = ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "012345", "1.2", "1E5"]
    out = validate("002@ $0Aa\n003@ $0012345679\n" + "".join(f"006U $0{v}\n" for v in values), "--format", "csv").out
    assert out.startswith("\ufeff")
    assert out.count("\r\n") == len(values) + 1
    rows = list(csv.DictReader(io.StringIO(out[1:]), delimiter=";"))
    assert [row["Wert"] for row in rows] == [f"'{value}".replace("\t", "<U+0009>") for value in values]
    assert rows[0]["IDN"] == "'012345679"


def test_idn_lists_each_affected_record_once(validate):
    text = "003@ $0100000002\n006U $0a\n006U $0b\n\n003@ $0012345679\n\n003@ $0100000001X\n006T $0c\n"
    assert validate(text, "--format", "idn").out == "100000002\n100000001X\n"


@pytest.mark.parametrize("name", ["damaged-line.plain", "binary.dat", "error-page.html"])
def test_dvrf_is_valid(command, name):
    report = command("validate", INPUTS / name, "--format", "dvrf").json
    jsonschema.validate(report, json.loads(shared("schemas/dvrf.json").read_text()))
    assert len(report["errors"]) == (2 if name.startswith("damaged") else 0)
    assert ("partial" in report) == name.endswith("html")


def test_an_ignored_error_does_not_count(validate):
    text = "003@ $0100000003\n"
    assert (validate(text).code, validate(text, "--ignore", "idn-check-digit").code) == (1, 0)


@pytest.mark.parametrize("options", [("--ignore", "nonsense"), ("--field", "9999"), ("--column", "A")])
def test_bad_options_are_exit_2(validate, options):
    assert validate("003@ $0100000002\n", *options).code == 2


def test_it_works_as_the_first_command_and_reads_standard_input(unused_installation):
    done = unused_installation.run("validate", "-", "--field", "2105", "--format", "json", input="11,A00\n", expect=1)
    assert (json.loads(done.stdout)["summary"]["errors"], done.stderr) == (1, "")


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_a_terminal_gets_a_progress_bar(installation, tmp_path):
    (path := tmp_path / "dump.dat").write_bytes(b"002@ \x1f0Aa\x1e003@ \x1f0100000002\x1e\n" * 50_000)
    screen, terminal = os.openpty()
    process = installation.but(TERM="xterm").start(
        "validate", path, "--format", "json", stdout=subprocess.PIPE, stderr=terminal
    )
    assert json.loads(process.communicate()[0])["summary"]["records"] == 50_000
    assert b"dump.dat" in os.read(screen, 1 << 16)
    os.close(screen)
    os.close(terminal)

import pytest

from tests.support.records import check, refusal, rules, workbook


def outcome(handbook, data, field="2105", **options):
    findings, report = check(handbook, data, field=field, **options)
    assert not report.refusals
    return report.summary["records"], [(finding["line"], finding["value"]) for finding in findings]


@pytest.mark.parametrize(
    ("data", "line"),
    [
        ("86,H03,0955\n11,A00\n", 2),
        ('"86,H03,0955"\r\n\r\n"11,A00"', 3),
        ("2105 86,H03,0955\n2105 11,A00\n", 2),
        ("Lieferungsnummer\n86,H03,0955\n11,A00\n", 3),
        ("Prüfliste März;\n;\nTitel;2105\nEins;86,H03,0955\n;\nZwei;11,A00\n", 6),
        ("Eins\t86,H03,0955\nZwei\t11,A00\n", 2),
        ('Titel,Nummer\n"Eins, zwei","86,H03,0955"\nDrei,"11,A00"\n', 3),
        ("Titel,2105,Jahr\nEins,86,H03,0955,1986\nZwei,11,A00,2011\n", 3),
        ("Titel;Heft\nEins\tund eins;86,H03,0955\nZwei;11,A00\n", 3),
        ("sep=|\nEins|86,H03,0955\nZwei|11,A00\n", 3),
        ('Titel;2105\n"Zwei\nZeilen";86,H03,0955\nDrei;11,A00\n', 4),
        ("Bücher\t2105\r\nÜber\t86,H03,0955\r\nZwei\t11,A00\r\n".encode("utf-16"), 3),
        (workbook(Liste=[["Prüfliste"], [], ["Titel", "2105"], ["Eins", "86,H03,0955"], ["Zwei", "11,A00"]]), 5),
        (workbook(Hinweise=[["Bitte prüfen"]], Liste=[["86,H03,0955"], ["11,A00"]]), 2),
    ],
    ids=lambda value: "xlsx" if isinstance(value, bytes) and value.startswith(b"PK") else None,
)
def test_the_values_are_found(handbook, data, line):
    assert outcome(handbook, data) == (2, [(line, "11,A00")])


def test_a_mistyped_first_value_is_not_taken_for_a_title(handbook):
    assert outcome(handbook, "1x,A1000\n11,A10\n") == (2, [(1, "1x,A1000")])


def test_numbers_in_a_workbook_are_read_as_excel_shows_them(handbook):
    findings, _ = check(handbook, workbook(IDN=[["IDN"], [1048061728], [1048061728.0], [12345679]]), field="0100")
    assert [(f["rule"], f["suggestion"]) for f in findings] == [("idn-leading-zero", "012345679")]


def test_two_likely_columns_are_ambiguous_until_one_is_named(handbook):
    table = "alt;neu\n11,A10;11,A00\n"
    assert refusal(handbook, table, field="2105") == "column-ambiguous"
    assert outcome(handbook, table, column="alt") == (1, [])
    for column in ("NEU", "b", "2"):
        assert outcome(handbook, table, column=column) == (1, [(2, "11,A00")])


def test_two_likely_sheets_are_ambiguous_until_one_is_named(handbook):
    data = workbook(Januar=[["11,A01"]], Februar=[["11,A00"]])
    assert refusal(handbook, data, field="2105") == "sheet-ambiguous"
    assert outcome(handbook, data, sheet="februar") == (1, [(1, "11,A00")])


def test_a_row_without_its_value_is_reported(handbook):
    assert [f["rule"] for f in check(handbook, "Titel;2105\nEins;\nZwei;11,A10\n", field="2105")[0]] == ["empty-cell"]


@pytest.mark.parametrize(
    ("data", "options", "cause"),
    [
        ("2105\n", {}, "no-values"),
        ("Titel;Ort\nEins;Bonn\n", {}, "column-not-found"),
        ("Titel;2105\nEins;11,A10\n", {"column": "Jahr"}, "column-unknown"),
        ('Titel;2105\n"Eins;11,A10\nZwei;11,A00\n', {}, "open-quote"),
        ("002@ $0Aa\n006U $011,A10\n", {}, "not-a-list"),
        ("<html><title>Login</title></html>", {}, "web-page"),
        (b"PK\x03\x04 and nothing else", {}, "bad-archive"),
    ],
)
def test_what_is_no_list_is_refused(handbook, data, options, cause):
    assert refusal(handbook, data, field="2105", **options) == cause


def test_a_typo_survives_being_cut_at_its_comma(handbook):
    table = 'Titel, Nummer\nFaust, "12,A01"\nWerther,08, L01\n'
    assert outcome(handbook, table) == (2, [(3, "08, L01")])


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        ("Titel,2105\nFaust,12,A01\nWerther,12,A01,815\n", ["row-too-wide"]),
        ("Titel,2105\nFaust,12,A01,\n", []),
        ('Titel\t2105\n"Faust\t11,A01\nWerther\t11,A00\nSingle 12"\t11,A03\n', ["rows-in-cell"]),
        ('2105;Titel;Ort\n11,A01;"Faust;Bonn\n\n11,A00;Single 12";Ulm\n', ["rows-in-cell"]),
        ('2105;Titel;Ort\n11,A01;"Faust; erster\nTeil";Ulm\n', []),
    ],
)
def test_a_row_that_may_be_miscut_is_reported(handbook, table, expected):
    assert rules(handbook, table, field="2105") == expected

import pytest

from tests.support.records import check, refusal, rules


def record(record_type, *lines):
    return "\n".join([f"002@ $0{record_type}", "003@ $0100000002", *lines, ""])


STATUS = "009@ $a23-09-15$b{}".format


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("002@ $0Aa\n", ["field-missing"]),
        (record("Aa", "209B/01 $qa copy field that is not described$x99"), []),
        (record("Aa", "003@ $0100000002"), ["field-repeated"]),
        (record("Abvz"), ["field-missing"]),
        (record("Abvz", "006Z $05-x"), []),
        (record("Abvz", "006Z $05-x", "006Z $05-x"), ["field-repeated"]),
        (record("Aa", "006X $0nonsense"), ["type-forbidden"]),
        (record("Oa", "006X $028573698$028573698"), ["subfield-repeated"]),
        (record("Oa", "006X $028573698", "006X $iVerlag"), []),
        (record("Aa", "006U $x11,A10"), ["subfield-unknown"]),
        (record("Aa", "006U $0"), ["value-empty"]),
        (record("Aa", "021A $a$h", "099X/123 $zanything"), []),
        (record("Aa", "006U $094,P01", STATUS("b")), ["pseudo-beside-status"]),
        (record("Ab", "006U $095,P01", STATUS("b")), ["pseudo-beside-status"]),
        (record("Aa", "006U $000,P01", STATUS("b")), []),
        (record("Aa", "006U $095,P01"), ["pseudo-only-for-serials"]),
        (record("Ab", "006U $094,P01"), ["pseudo-not-for-journals"]),
        (record("Aa", "006U $008,L01"), ["retro-type"]),
        (record("Aal", "006U $008,L01"), []),
        (record("Afq", "006U $008,L01"), []),
        (record("Aa", "017A $ara$adi", "006U $010,B04"), ["thesis-without-h"]),
        (record("Aa", "017A $adi", "006U $010,B04", "006U $010,H02"), []),
        (record("Aa", "006U $011,A10", "006U $011,A10"), ["issue-duplicate"]),
        ("0500 Aa\n0599 23-09-15 : b\n2105 94,P01\n", ["pseudo-beside-status"]),
        ("0500 Aa\n0600 ra;di\n2105 21,A10\n", ["thesis-without-h"]),
    ],
)
def test_errors_and_warnings(handbook, text, expected):
    assert rules(handbook, text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (record("Aa", "006U $095,P02", STATUS("b")), ["reference-beside-status"]),
        (record("Aa", "017A $adi", "006U $009,B04"), ["old-thesis-without-h"]),
        (record("Aac", STATUS("ck")), ["nd-number-pending"]),
        (record("Af", STATUS("a")), ["issue-number-pending"]),
        (record("Af", STATUS("a"), "006U $011,A10"), []),
        (record("Adn", "006Z $05-x"), ["type-legacy"]),
        ("0500 Aa\n", ["idn-not-yet-assigned"]),
        ("003@ $0100000002\n006X $028573698\n", ["type-not-given"]),
    ],
)
def test_infos_come_only_on_request(handbook, text, expected):
    assert rules(handbook, text) == []
    assert rules(handbook, text, level="info") == expected


def test_authority_records_are_counted_as_skipped(handbook):
    findings, report = check(handbook, record("Tp1", "006U $0nonsense"))
    assert (findings, report.summary["records"], report.summary["skipped"]) == ([], 1, 1)


def test_the_summary_says_which_fields_were_checked(handbook):
    summary = check(handbook, record("Aa", "006U $011,A00", "006U $011,A10", "021A $aTitel", "099X $ax"))[1].summary
    assert summary["checked_fields"] == {"0100": 1, "0500": 1, "2105": 2, "4000": 1}
    assert summary["rules"] == {"issue-zero": 1}


@pytest.mark.parametrize("first", ["Aa", "Tp1"])
def test_records_that_ran_together_are_reported(handbook, first):
    findings, _ = check(handbook, f"0500 {first}\n0500 Ac\n2105 12,A02\n")
    assert [(finding["line"], finding["rule"]) for finding in findings] == [(2, "type-repeated")]


@pytest.mark.parametrize("text", ["1001\tFaust\t118540239\n1002\tWerther\n", "1989 war ein gutes Jahr\n1990 nicht\n"])
def test_numbered_lines_are_no_record(handbook, text):
    assert refusal(handbook, text) == "numbered-lines"

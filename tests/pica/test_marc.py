import pymarc
import pytest

from tests.support.records import check, marc, refusal


@pytest.fixture(params=[pymarc.Record.as_marc, pymarc.record_to_xml], ids=["ISO 2709", "MARCXML"])
def found(request, handbook):
    def found(record, **options):
        findings, report = check(handbook, request.param(record), **options)
        return [(f["rule"], f["level"]) for f in findings], report.summary

    return found


def test_001_is_an_idn(found):
    assert found(marc("100000003"))[0] == [("idn-check-digit", "error")]


def test_001_of_another_catalogue_is_not(found):
    assert found(marc("ocm123", owner="OCoLC"))[0] == []


def test_015_holds_the_numbers_of_2100_and_2105(found):
    findings, summary = found(marc(numbers=[("a", "11,A10"), ("a", "11,H04"), ("z", "11,N02")]))
    assert (findings, summary["checked_fields"]) == ([], {"0100": 1, "2100": 1, "2105": 2})


def test_any_other_number_in_015_is_only_an_info(found):
    assert found(marc(numbers=[("a", "GFR-DNB-1")]), level="info")[0][-1] == ("marc-foreign-number", "info")


@pytest.mark.parametrize("kind", "zxy")
def test_authority_and_holdings_records_are_skipped(found, kind):
    findings, summary = found(marc("wrong", kind=kind))
    assert (findings, summary["skipped"]) == ([], 1)


def test_checking_goes_on_after_a_damaged_record(handbook):
    good = marc().as_marc()
    findings, report = check(handbook, b"\r\n".join([good, good.replace(b"DE-101", b"DE"), good]))
    assert [(f["rule"], f["record"]) for f in findings] == [("damaged-field", 2)]
    assert report.summary["records"] == 3


def test_a_cut_file_is_refused(handbook):
    assert refusal(handbook, (marc().as_marc() * 2)[:-9]) == "truncated"

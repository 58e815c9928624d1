import datetime as dt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fielddocs.checks.rules import Status
from fielddocs.checks.values import check_value
from fielddocs.wording.results import ResultWriter
from tests.support.files import VALUE_CASES

TODAY = dt.date(2026, 6, 1)
FIELDS = ["0100", "2100", "2105", "2110", "2150", "2198"]


@pytest.fixture
def judge(handbook):
    def judge(field, value, as_of=None, **options):
        result = check_value(handbook.rulebook.find(field, as_of), value, handbook.context(as_of or TODAY), **options)
        return ResultWriter(handbook).result(result)

    return judge


@st.composite
def idns(draw):
    digits = draw(st.text("0123456789", min_size=8, max_size=9))
    total = sum(int(digit) * weight for weight, digit in enumerate(reversed(digits), 2))
    return digits + "0123456789X"[(11 - total % 11) % 11]


@st.composite
def typos(draw):
    case = draw(st.sampled_from(VALUE_CASES))
    value, at = case["value"], draw(st.integers(0, len(case["value"])))
    slip = draw(st.sampled_from(["", " ", ".", "-", ",", "0", "O", "\u00a0", value[at : at + 1].swapcase()]))
    return case["field"], value[:at] + slip + value[at + draw(st.integers(0, 1)) :]


@given(idns())
def test_any_one_changed_digit_of_an_idn_is_caught(judge, idn):
    assert judge("0100", idn)["status"] == "valid"
    for at in range(len(idn)):
        for digit in set("0123456789") - {idn[at]}:
            result = judge("0100", idn[:at] + digit + idn[at + 1 :])
            assert (result["status"], result["suggestion"]) == ("invalid", None)


@given(st.lists(typos(), min_size=10, max_size=10))
def test_a_suggestion_is_itself_accepted(judge, cases):
    for field, value in cases:
        if suggestion := judge(field, value)["suggestion"]:
            assert judge(field, suggestion)["status"] in ("valid", "legacy")


@given(st.text() | st.text("0123456789,-$ƒ\x1f!NPAsfxX ²٣"), st.none() | st.dates(), st.sampled_from([None, "Aa", "O"]))
def test_no_text_crashes_a_check(judge, value, as_of, record_type):
    for field in FIELDS:
        result = judge(field, value, as_of, record_type=record_type)
        assert result["valid"] == all(finding["level"] != "error" for finding in result["findings"])


def test_every_bundled_example_passes_the_rules_of_its_version(handbook):
    checked = [
        pair for field in handbook.fields for version in field.history for pair in handbook.check_examples(version)
    ]
    assert len(checked) > 25
    assert [example.value for example, result in checked if result.status >= Status.WARNING] == []


@pytest.mark.parametrize(
    ("field", "value", "pieces"),
    [
        ("2105", "86,H03,0955", ["Jahrgang 1986", "Reihe H, Hochschulschriften", "Lieferung 3", "Laufende Nummer 955"]),
        ("2100", "11,N12", ["21.03.2011", "27.03.2011"]),
        ("2100", "20,N53", ["28.12.2020", "03.01.2021"]),
        ("2150", "1868-4874", ["ISSN"]),
        ("2150", "2631928-7", ["ZDB-ID"]),
        ("2150", "NP10.1000/182", ["DOI"]),
        ("2150", "162692bd5edb4f4ab998a15829b34d55", ["VLB"]),
    ],
)
def test_parts_carry_meaning(judge, field, value, pieces):
    meaning = " · ".join(part["meaning"] for part in judge(field, value)["parts"])
    assert [piece for piece in pieces if piece not in meaning] == []


def test_a_code_listed_twice_shows_both_meanings(judge):
    parts = judge("2105", "04,P01-f-11")["parts"]
    assert [part["name"] for part in parts] == ["collection", "subgroup", "subgroup"]
    assert parts[1]["meaning"] != parts[2]["meaning"]


def test_the_old_form_of_2198_has_two_parts(judge):
    assert [part["value"] for part in judge("2198", "6000-1003-TM-93-01")["parts"]] == ["6000-1003", "TM-93-01"]


@pytest.mark.parametrize(
    ("field", "value", "rule"),
    [
        ("0100", "12345679", "idn-leading-zero"),
        ("0100", "1,04806E+09", "idn-rounded"),
        ("0100", "1.048.061.728", "idn-number-format"),
        ("0100", "2583870-2", "value-of-other-field"),
        ("2105", "11,N12", "value-of-other-field"),
        ("2105", "2100 11,N12", "value-of-other-field"),
        ("2105", "١١,A10", "issue-form"),
        ("2105", "11,A10\n12,A10", "issue-form"),
        ("2105", " ", "value-empty"),
        ("2105", "71,A01", "year-too-early"),
        ("2105", "28,A01", "year-in-future"),
        ("2105", "91,A54", "issue-too-high"),
        ("2105", "006U $011,A10$011,A11", "subfield-repetition-disputed"),
        ("2150", "NP\x07", "value-control-character"),
        ("2198", "28573698$ia$ib", "subfield-repeated"),
        ("2198", "28573698$xa", "subfield-unknown"),
    ],
)
def test_a_fault_is_one_finding_that_names_it(judge, field, value, rule):
    assert [f["rule"] for f in judge(field, value)["findings"] if f["level"] != "info"] == [rule]


@pytest.mark.parametrize(
    "typed", ["\u00a011,A10\t", "2105 11,A10", "006U $011,A10", "006U ƒ011,A10", "2105\t11,A10\r\n"]
)
def test_a_typed_value_loses_its_wrapper(judge, typed):
    result = judge("2105", typed)
    assert (result["value"], result["status"]) == ("11,A10", "valid")


def test_the_other_identifier_of_a_depositor_may_stand_alone(judge):
    assert judge("2198", "$iVerlag-7")["status"] == judge("2198", "Verlag-7", subfield="i")["status"] == "valid"


def test_an_unlisted_code_names_the_nearest(judge):
    assert "94,P01" in judge("2105", "94,P10")["findings"][0]["message"]

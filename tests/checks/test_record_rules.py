import json

import pytest

from fielddocs import snapshot
from fielddocs.checks import across_fields
from fielddocs.exchange.rule_examples import rule_faults
from fielddocs.models import Field, RecordRule, Subfield
from tests.support.html import text
from tests.support.records import check, rules
from tests.support.whole_format import checked

TWO = (
    "002@ $0Oa\n003@ $0100000002\n006U $011,A00\n\n"
    "002@ $0Aa\n003@ $0100000003\n004A $03-16-148410-1\n021A $aBu\u0308cher\n"
)


@pytest.fixture
def two(tmp_path):
    (path := tmp_path / "zwei.plain").write_text(TWO, encoding="utf-8")
    return path


def test_the_bundled_rules_have_examples_and_keep_to_them(handbook):
    assert all(rule.matching_examples and rule.passing_examples and rule.message_en for rule in handbook.record_rules)
    assert [fault for rule in handbook.record_rules for fault in rule_faults(rule, handbook)] == []


def test_a_finding_stands_at_the_value_that_gave_it(handbook):
    (found,), _ = check(handbook, "0500 Aac\n2105 11,A10\n2105 95,P02\n0599 13-05-02 : b\n")
    assert [found[key] for key in ("rule", "line", "value", "url")] == [
        "reference-status-not-deleted",
        3,
        "95,P02",
        "/felder/2105/#feld-0599",
    ]


def test_the_released_functions_still_judge(handbook):
    record, _ = checked(handbook, "0599 13-05-02 : a\n2105 08,L01")
    found = [*across_fields.check_issue_numbers(record, "Aa"), *across_fields.check_pending(record, "Aa")]
    assert [(row.finding.rule.name, row.value) for row in found] == [
        ("RETRO_TYPE", "08,L01"),
        ("ISSUE_NUMBER_PENDING", None),
    ]


@pytest.mark.parametrize(
    ("expression", "record_type", "applies"),
    [
        ('006U.0 == "11,A10" && 002@.0 == "Aa"', "Aa", True),
        ('2105.0 =^ "11"', "", True),
        ('006U.0 == "11,A10" && !(002@.0 =^ "O")', "", False),
        ('006U.0 == "11,A10" && !009@?', "Aa", False),
        ('!(006U.0 =? "H")', "Aa", False),
        ("#006U == 1", "Aa", False),
    ],
)
def test_a_rule_judges_a_lone_value_only_if_no_other_field_could_change_that(client, expression, record_type, applies):
    RecordRule.objects.create(slug="eigene", expression=expression, message="{value} {0}", level="error")
    result = client.get("/api/v1/check/", {"field": "2105", "value": "11,A10", "record_type": record_type}).json()
    assert (result["valid"], "11,A10 {0}" in str(result["findings"]) or "… {0}" in str(result["findings"])) == (
        not applies,
        applies,
    )


def test_95_p01_in_a_monograph_is_doubtful(client):
    assert client.get("/api/v1/check/?field=2105&value=95,P01&record_type=Aa").json()["status"] == "warning"


def test_a_fields_page_shows_the_rules_that_concern_it(client):
    for number in ("2105", "0599"):
        assert "94,P01 oder 95,P01 neben 0599" in text(client.get(f"/felder/{number}/"), ".rule")


def test_a_pattern_beside_a_scheme_has_its_own_level_and_message(db):
    Subfield.objects.filter(version__field__pica3="2000", code="0").update(
        pattern="978.*", pattern_level="warning", pattern_message="Bitte ISBN-13."
    )
    handbook = snapshot.load()
    (found,), _ = check(handbook, "0500 Aa\n2000 3-16-148410-X*\n")
    assert (found["level"], found["message"]) == ("warning", "Bitte ISBN-13.")
    assert rules(handbook, "0500 Aa\n2000 3-16-148410-1*\n") == ["isbn-check-digit"]


@pytest.mark.parametrize(
    ("option", "value", "expected", "skipped"),
    [
        ("where", '002@.0 =^ "O"', ["issue-zero"], 1),
        ("where", '4000.a == "Bücher"', ["idn-check-digit", "isbn-check-digit"], 1),
        ("only_field", "2105,004A", ["issue-zero", "isbn-check-digit"], 0),
        ("ignore_field", "0100", ["issue-zero", "isbn-check-digit"], 0),
    ],
)
def test_choosing_records_and_fields(command, client, two, option, value, expected, skipped):
    by_command = command("validate", two, f"--{option.replace('_', '-')}", value, "--format", "json").json
    by_api = client.post("/api/v1/records/check/", TWO, "text/plain", query_params={option: value})
    for report in (by_command, json.loads(by_api.getvalue())):
        assert ([found["rule"] for found in report["findings"]], report["summary"]["skipped"]) == (expected, skipped)
        assert ("0100" in report["summary"]["checked_fields"]) is (option == "where")


def test_convert_takes_a_filter(command, two):
    assert command("convert", two, "--to", "plain", "--where", '021A.a == "Bücher"').out == TWO.partition("\n\n")[2]


@pytest.mark.parametrize(
    "arguments", [["--where", "003@"], ["--only-field", "2104"], ["--field", "0100", "--where", "003@?"]]
)
def test_a_bad_choice_is_refused(command, two, arguments):
    ran = command("validate", two, *arguments)
    assert (ran.code, ran.out) == (2, "")


def test_drafts_count_only_on_request_and_say_what_they_change(command, two):
    RecordRule.objects.create(slug="ohne-urn", expression='002@.0 =^ "O" && !004U?', message="URN fehlt", is_draft=True)
    Field.objects.get(pica3="2000").current.copy_as_draft().subfields.update(scheme="text")
    assert "ohne-urn" not in command("validate", two).out
    report = command("validate", two, "--drafts", "--format", "json").json
    changes = {
        side: [(row["rule"], row["count"], row["first"][0]["idn"]) for row in rows]
        for side, rows in report["summary"]["drafts"].items()
    }
    assert changes == {"gained": [("ohne-urn", 1, "100000002")], "lost": [("isbn-check-digit", 1, "100000003")]}
    assert "[ohne-urn]: 100000002" in command("validate", two, "--drafts").out

"""Typed lines, by the bundled handbook's marks."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fielddocs.checks.pica3 import read_content
from fielddocs.checks.rulebook import FieldRule, Rulebook, SubfieldRule
from fielddocs.checks.values import check_value
from fielddocs.pica.notation import join_plain
from tests.support import records as build
from tests.support.whole_format import checked, verdicts


def stored(handbook, lines):
    record, _ = checked(handbook, lines)
    return "\n".join(f"{tag} {join_plain(subfields)}" for tag, subfields, _ in record.fields[1:])


@pytest.mark.parametrize(
    ("typed", "plus"),
    [
        ("0501 Text$btxt", "002C $aText$btxt"),
        ("0600 ra;rb", "017A $ara$arb"),
        ("1100 2019$n[2019]", "011@ $a2019$n[2019]"),
        ("1500 /1ger/1eng/3fre", "010@ $ager$aeng$cfre"),
        ("1700 /1XA-DE-BY/1AT", "019@ $aXA-DE-BY$aAT"),
        ("2000 978-3-16-148410-0*Festeinband : US $ 30", "004A $0978-3-16-148410-0$fFesteinband : US $$ 30"),
        ("2000 3-16-148410-X*(Berlin)kart.", "004A $03-16-148410-X$cBerlin$fkart."),
        ("2000 kart. : EUR 5.00", "004A $fkart. : EUR 5.00"),
        ("2000 m $$n 700.-", "004A $fm $$n 700.-"),
        ("3010 Müller, Hans$BÜbersetzer$4trl", "028C $dHans$aMüller$BÜbersetzer$4trl"),
        ("3010 Beethoven, Ludwig /van", "028C $dLudwig$cvan$aBeethoven"),
        ("4000 Die @Leiden : Roman = Sorrows / Goethe ; X / Y", "021A $aDie @Leiden$dRoman$fSorrows$hGoethe ; X / Y"),
        ("4000 Hallo! Wer da! : 1:0 für uns", "021A $aHallo! Wer da!$d1:0 für uns"),
        ("4000 $T01$UCyrl%%Война и мир / Толстой", "021A $T01$UCyrl$aВойна и мир$hТолстой"),
        ("4030 Berlin ; Heidelberg : Springer", "033A $pBerlin$pHeidelberg$nSpringer"),
        ("4085 =u https://example.org/a?b=1=x H", "009Q $uhttps://example.org/a?b=1$xH"),
        # As WinIBW shows links
        (
            "3000 !118540238!Goethe, J. W. [Tp1]$BVerfasser$4aut",
            "028A $9118540238$8Goethe, J. W. [Tp1]$BVerfasser$4aut",
        ),
        ("3000 !118540238!Goethe, J. W.$cvon$BVerfasser", "028A $9118540238$8Goethe, J. W.$$cvon$BVerfasser"),
        ("4180 #12#!011134062!Reihe : Zusatz ; 12", "036F $x12$9011134062$8Reihe : Zusatz$l12"),
        ("5101 !040118827!Deutschland", "041A/01 $9040118827$8Deutschland"),
    ],
)
def test_a_line_is_split_by_its_marks_and_has_no_finding(handbook, typed, plus):
    assert (stored(handbook, typed), verdicts(handbook, typed)) == (plus, "")


@pytest.mark.parametrize(
    ("typed", "plus", "found"),
    [
        ("1500 ger", "010@ $ager", "warning mark-missing"),
        ("2000 978-3-16-148410-0", "004A $0978-3-16-148410-0", "warning mark-missing"),
        ("2000 978-3-16-148410-0 kart.", "004A $0978-3-16-148410-0$fkart.", "warning mark-missing"),
        ("2010 0340-4049", "005A $00340-4049", "warning mark-missing, error issn-check-digit"),
        ("0599 13-05-02:b", "009@ $a13-05-02$bb", "warning mark-missing"),
        ("3000 118540238", "028A $a118540238", "warning mark-missing"),
        ("3000 !118540238$4aut", "028A $a!118540238$4aut", "warning mark-missing"),
        ("3000 Goethe$Zfoo", "028A $aGoethe$Zfoo", "warning mark-unknown"),
        ("1100 2019-2020", "011@ $a2019$b2020", "info marks-legacy"),
        ("4024 /v1/b2000-", "031N $d1$j2000$6", "info marks-legacy"),
        ("3120 !004776380!", "029F $9004776380", "info number-legacy"),
    ],
)
def test_missing_unknown_and_old_marks_are_named(handbook, typed, plus, found):
    assert (stored(handbook, typed), verdicts(handbook, typed)) == (plus, found)


def test_copy_fields_belong_to_the_copy_before_them_and_carry_their_counter(handbook):
    typed = "7001 15-01-19 : x\n7100 A 1\n7101 B 5\nE002 16-01-19 : x\n7100 A 2"
    assert stored(handbook, typed).splitlines() == [
        "208@/01 $a15-01-19$bx",
        "209A/01 $aA 1$x00",
        "209A/01 $aB 5$x01",
        "208@/02 $a16-01-19$bx",
        "209A/02 $aA 2$x00",
    ]
    assert verdicts(handbook, typed) == ""


def test_an_ambiguous_mark_is_named_and_what_it_marks_is_not_judged(handbook):
    rows = [SubfieldRule("a", pica3_mark="-ohne-"), *(SubfieldRule(c, pica3_mark="_;_", scheme="isbn") for c in "bc")]
    field = FieldRule("4999", "099Z", "Made up", {row.code: row for row in rows}, lenient=True)
    context = type(handbook.context())(Rulebook([(field,)], []), handbook.context().day)
    [finding] = check_value(field, "4999 one ; two", context).findings
    assert (finding.rule.id, finding.params["codes"]) == ("mark-ambiguous", ("$b", "$c"))


@pytest.mark.parametrize(
    ("number", "content", "rule", "suggestion"),
    [
        ("2000", "ISBN 978-3-16-148410-0*", "isbn-form", "978-3-16-148410-0"),
        ("3000", "!PPN118540238!", "link-no-idn", "!118540238!"),
    ],
)
def test_a_line_is_judged_alone_as_in_a_record(handbook, number, content, rule, suggestion):
    result = check_value(handbook.rulebook.find(number), f"{number} {content}", handbook.context())
    assert ([finding.rule.id for finding in result.findings], result.suggestion) == ([rule], suggestion)
    assert verdicts(handbook, f"{number} {content}") == f"error {rule}"


@given(st.data(), st.text("a1 $!*:;/=#|()<>[]{}@%,+-TU9", max_size=30))
def test_any_content_of_any_field_can_be_read_and_loses_no_letter(handbook, data, text):
    field = data.draw(st.sampled_from([field for field in handbook.rulebook.fields if field.pica3 and field.subfields]))
    text = text.replace("a", "ä")  # no mark has one
    content = read_content(field, field.members[0].number, text, handbook.context())
    assert "".join(value for _, value in content.subfields).count("ä") == text.count("ä")


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ("2000 978-3-16-14841-0 : EUR 5", ["mark-missing", "isbn-form"]),
        ("2000 Broschur : EUR 5.00", []),
        ("2010 0028-083", ["mark-missing", "issn-form"]),
        ("4170 $T01$UCyrl%%Серия ; 2\n4170 $T01$ULatn%%Serija ; 2", []),
        ("4000 !Wow! Ein Titel", []),
        ("4000 Titel\n\n7001 15-09-23 : x\n7100 2023 A 1", []),
    ],
)
def test_typed_lines_are_read_as_they_are_meant(handbook, lines, expected):
    findings, report = build.check(handbook, f"0500 Aa\n{lines}\n")
    assert ([found["rule"] for found in findings], report.summary["records"]) == (expected, 1)


@pytest.mark.parametrize("value", ["0-14-009008", "0-14-00441-8", "978316148410", "978-3-16-14841O-0"])
def test_an_isbn_that_has_lost_a_digit_is_no_price(client, value):
    assert client.get("/api/v1/check/", {"field": "2000", "value": value}).json()["status"] == "invalid"

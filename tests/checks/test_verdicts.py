"""The value schemes and the levels of the short descriptions, typed and stored."""

import pytest

from fielddocs.checks.values import check_value
from fielddocs.wording.results import ResultWriter
from tests.support.whole_format import checked, verdicts

CASES = [
    ("2000 978-3-16-148410-0*", "004A $0978-3-16-148410-0", ""),
    ("2000 3-16-148410-x*", "004A $03-16-148410-x", ""),
    ("2000 978-3-16-148410-1*", "004A $0978-3-16-148410-1", "error isbn-check-digit"),
    ("2000 3-16-14841*", "004A $03-16-14841", "error isbn-form"),
    ("2009 978-3-16-148410-1*", "004D $0978-3-16-148410-1", ""),
    ("2010 0340-4048*", "005A $00340-4048", ""),
    ("2010 0340-4049*", "005A $00340-4049", "error issn-check-digit"),
    ("2010 0340-404*", "005A $00340-404", "error issn-form"),
    ("2019 0340-4049*", "005B $00340-4049", ""),
    ("2020 M-2306-7118-7*", "004F $0M-2306-7118-7", ""),
    ("2020 979-0-2600-0043-9*", "004F $0979-0-2600-0043-9", "error ismn-check-digit"),
    ("2020 978-3-16-148410-0*", "004F $0978-3-16-148410-0", "error ismn-form"),
    ("2040 4006381333931", "004K $04006381333931", ""),
    ("2040 4006381333932", "004K $04006381333932", "error ean-check-digit"),
    ("2040 40063813", "004K $040063813", "error ean-check-digit"),
    ("2040 400638", "004K $0400638", "error ean-form"),
    ("2050 urn:nbn:de:101:1-2019", "004U $0urn:nbn:de:101:1-2019", ""),
    ("2050 nbn:de:101:1-2019", "004U $0nbn:de:101:1-2019", "error urn-form"),
    ("2050 urn:nbn:de:101: 1", "004U $0urn:nbn:de:101: 1", "error urn-form"),
    ("3000 !100000001x!", "028A $9100000001x", ""),
    ("3000 !118540239!", "028A $9118540239", "error link-no-idn"),
    ("3000 !118540238!Goethe$Zfoo", "028A $9118540238$7Tp1$aGoethe$aGoethe$Dnot a date$0x", ""),
    ("1100 19XX", "011@ $a19XX", ""),
    ("1100 XXXX", "011@ $aXXXX", ""),
    ("1100 [2019]", "011@ $a[2019]", "error year-form"),
    ("1100 19", "011@ $a19", "error year-form"),
    ("7001 29-02-20 : x", "208@/01 $a29-02-20$bx", ""),
    ("7001 29-02-19 : x", "208@/01 $a29-02-19$bx", "warning date-impossible"),
    ("0599 13-13-02 : b", "009@ $a13-13-02$bb", "warning date-impossible"),
    ("3000 A$D2019-02-30", "028A $aA$D2019-02-30", "warning date-impossible"),
    ("1500 /1ger/3fre", "010@ $ager$cfre", ""),
    ("1500 /1deu", "010@ $adeu", "warning language-unknown"),
    *(
        (f"1700 /1{code}", f"019@ $a{code}", "")
        for code in "DE XA-DE XA-DE-BY ZZ XA-DDDE XA-DXDE XA-CSHH XA-AAAT".split()
    ),
    ("1700 /1XA-QQ", "019@ $aXA-QQ", "warning country-unknown"),
    ("0501 Text$btxx", "002C $aText$btxx", "warning code-unlisted"),
    ("0502 x$bq", "002D $ax$bq", "warning code-unlisted"),
    ("0503 Band$bqq", "002E $aBand$bqq", "warning code-unlisted"),
    ("0600 qq", "017A $aqq", "info code-undescribed"),
    ("4000 A\n4000 B", "021A $aA\n021A $aB", "warning field-repetition-unexpected"),
    ("4000 $T01$ULatn%%A\n4000 $T01$UCyrl%%Б", "021A $T01$ULatn$aA\n021A $T01$UCyrl$aБ", ""),
    ("1100 2019$b2020$b2021", "011@ $a2019$b2020$b2021", "warning subfield-repetition-unexpected"),
    ("4024 $j2019$6", "031N $j2019$6", ""),
]


@pytest.mark.parametrize(("typed", "stored", "expected"), CASES, ids=[case[0] for case in CASES])
def test_typed_and_stored_get_the_same_verdict(handbook, typed, stored, expected):
    record_type = "Oa" if typed.startswith("2050") else "Aa"
    assert [verdicts(handbook, lines, record_type) for lines in (typed, stored)] == [expected, expected]


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ("9999 x", "warning number-unknown"),
        ("099Z $ax", "info field-undescribed"),
        ("4000 A$Zx", "warning mark-unknown"),
        ("021A $aA$Zx", "info subfield-undescribed"),
        ("001D $09999:99-99-99", ""),
        ("001A $01140:31-02-19\n001A $0x", ""),
    ],
)
def test_what_the_handbook_lacks_weighs_more_when_typed_and_the_system_is_never_warned(handbook, lines, expected):
    assert verdicts(handbook, lines) == expected


@pytest.mark.parametrize("lines", ["1700 /1DE", "019@ $aDE"])
@pytest.mark.parametrize(
    ("record_type", "expected"),
    [
        ("Aac", ""),
        ("Ya", "warning code-unlisted"),
        ("Ay", "warning code-unlisted"),
        ("Aa7", "info code-undescribed"),
        ("Af", "warning type-unexpected"),
    ],
)
def test_record_types(handbook, lines, record_type, expected):
    assert verdicts(handbook, lines, record_type) == expected


def test_a_wrong_isbn_points_to_the_field_for_wrong_ones(handbook):
    [found] = checked(handbook, "2000 978-3-16-148410-1*")[1]
    assert "Feld 2009" in ResultWriter(handbook).record_finding(found)["message"]


@pytest.mark.parametrize(
    ("number", "value", "suggestion"),
    [
        ("1500", "deu", "ger"),
        ("1500", "FR", "fre"),
        ("1700", "xa-de", "XA-DE"),
        ("1100", "19xx", "19XX"),
        ("2000", "978–3–16–148410–0*", "978-3-16-148410-0"),
        ("2050", "https://nbn-resolving.org/urn:nbn:de:1", "urn:nbn:de:1"),
        ("2000", "978-3-16-148410-1", None),
    ],
)
def test_only_an_evident_repair_is_suggested(handbook, number, value, suggestion):
    result = check_value(handbook.rulebook.find(number), value, handbook.context())
    assert result.status.label in ("warning", "invalid")
    assert result.suggestion == suggestion


def test_a_family_is_found_by_each_of_its_numbers_and_tags(handbook):
    rulebook = handbook.rulebook
    for field in rulebook.fields:
        for member in field.members:
            for name in filter(None, (member.number, member.name)):
                assert rulebook.find(name) is field, name
    names = ["5100", "5109", "041A", "041a/09", "7105", "209A $x05", "209A/03", "E002", "3120"]
    assert [rulebook.find(name).members[0].number for name in names] == [*["5100"] * 4, *["7100"] * 3, "7001", "3110"]


def test_every_example_passes_and_the_short_descriptions_have_many(handbook):
    results = [
        (field.key, example.value, result.status.label)
        for field in handbook.rulebook.fields
        if field.lenient
        for example, result in handbook.check_examples(handbook.version_of(field))
    ]
    assert len({key for key, _, _ in results}) > 100
    assert [entry for entry in results if entry[2] in ("warning", "invalid")] == []

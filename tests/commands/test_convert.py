import json

import pytest

PLAIN = """\
002@ $0Aa
003@ $01048061728
004A $0978-3-16-148410-0$fkart. : US $$ 5
010@ $ager$cfre
021A $aDie @Blüte <&>$dRoman$hvon "mir"
028C/01 $dHans$aMüller$BÜbersetzer$4trl
208@/01 $a15-01-19$bx
209A/01 $aA 1$x00
208@/02 $a16-01-19$bx
209A/02 $aB 2$x01

002@ $0Oa
021A $aZwei
"""
PICA3 = """\
0100 1048061728
0500 Aa
1500 /1ger/3fre
2000 978-3-16-148410-0*kart. : US $ 5
3011 Müller, Hans$BÜbersetzer$4trl
4000 Die @Blüte <&> : Roman / von "mir"
7001 15-01-19 : x
7100 A 1
7002 16-01-19 : x
7101 B 2

0500 Oa
4000 Zwei
"""


@pytest.fixture
def convert(command, tmp_path):
    def convert(text, target):
        (path := tmp_path / "input").write_text(text, encoding="utf-8")
        return command("convert", path, "--to", target)

    return convert


@pytest.mark.parametrize("target", ["plain", "normalized", "json", "xml", "pica3"])
def test_every_notation_reads_back_the_same(convert, target):
    there = convert(PLAIN, target)
    assert (there.code, there.err) == (0, "")
    assert convert(there.out, "plain") == (0, PLAIN, "")


def test_pica3_is_written_in_typing_order(convert):
    assert convert(PLAIN, "pica3").out == PICA3


def test_json_and_normalized_have_their_standard_form(convert):
    assert convert("002@ $0Aa\n041A/01 $aA$bB\n", "json").json == [
        [["002@", None, "0", "Aa"], ["041A", "01", "a", "A", "b", "B"]]
    ]
    assert convert("002@ $0Aa\n041A/01 $aA$$\n", "normalized").out == "002@ \x1f0Aa\x1e041A/01 \x1faA$\x1e\n"


def test_what_is_never_typed_is_named_but_is_no_failure(convert):
    ran = convert("001U $0utf8\n002@ $0Aa\n028A $9118540238$8Goethe$BVerfasser\n", "pica3")
    assert (ran.code, ran.out) == (0, "0500 Aa\n3000 !118540238!$BVerfasser\n")
    assert "001U" in ran.err
    assert "Expansionen" in ran.err


@pytest.mark.parametrize(
    ("text", "target", "out", "said"),
    [
        ("0500 Aa\n9999 x\n", "plain", "002@ $0Aa\n", "Zeile 2, Datensatz 1: 9999 wurde ausgelassen"),
        ("002@ $0Aa\n099Z $ax\n", "pica3", "0500 Aa\n", "Zeile 2, Datensatz 1: 099Z wurde ausgelassen"),
        ("002@ $0Aa\nnonsense\n", "plain", "002@ $0Aa\n", "nonsense"),
        ("0500 Aa\n1500 deutsch\n", "plain", "002@ $0Aa\n", "1500 wurde ausgelassen"),
        ("0500 Aa\n1500 ger\n", "plain", "002@ $0Aa\n010@ $ager\n", "Steuerzeichen zu fehlen"),
        ("002@ $0Aa\n021A $aA / B\n", "pica3", "0500 Aa\n4000 A / B\n", "021A wurde ausgegeben"),
        ("002@ $0Tp1\n\n002@ $0Aa\n", "pica3", "0500 Aa\n", "Datensatz 1"),
    ],
)
def test_a_loss_is_named_and_the_rest_is_written(convert, text, target, out, said):
    ran = convert(text, target)
    assert (ran.code, ran.out) == (1, out)
    assert said in ran.err


@pytest.mark.parametrize("target", ["plain", "normalized", "xml", "pica3"])
@pytest.mark.parametrize("character", ["\n", "\r", "\x1d", "\x1e", "\x1f", "\x01"])
def test_a_control_character_is_carried_over_or_named(convert, target, character):
    record = [["002@", None, "0", "Aa"], ["021A", None, "a", f"A{character}B"]]
    there = convert(json.dumps([record]), target)
    assert convert(there.out, "json").json == [record[:1] if there.code == 1 else record]


@pytest.mark.parametrize("text", ["", "Dear reader,\n"])
def test_what_holds_no_record_is_unreadable(convert, text):
    ran = convert(text, "plain")
    assert (ran.code, ran.out, bool(ran.err)) == (2, "", True)


def test_a_missing_file_does_not_spoil_the_others(command, tmp_path):
    (path := tmp_path / "one").write_text("002@ $0Aa\n")
    ran = command("convert", path, tmp_path / "missing", path, "--to", "json")
    assert (ran.code, len(ran.json), "missing" in ran.err) == (2, 2, True)


def test_authority_records_pass_between_serialisations(convert):
    assert convert("002@ $0Tp1\n028A $aGoethe\n", "normalized") == (0, "002@ \x1f0Tp1\x1e028A \x1faGoethe\x1e\n", "")

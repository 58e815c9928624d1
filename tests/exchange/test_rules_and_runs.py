import pytest

from fielddocs import snapshot
from fielddocs.exchange import folder
from fielddocs.models import Field, ImportRun, RecordRule
from tests.support.files import shared
from tests.support.html import soup, text
from tests.support.records import check

RULES = """
scope = '002@.0 =^ "O"'
[rule.R-001]
check = "filter"
filter = '021A.a =? "test"'
case-ignore = true
description = "Ein Testsatz"
link = "https://wiki.example/r1"
[rule.R002]
check = "filter"
filter = "004U?"
invert-match = true
level = "warning"
[rule.UNICODE]
check = "unicode"
[rule.NEAR]
check = "filter"
filter = '021A.a =* "x"'
"""
PAGE = """<!DOCTYPE html><html><head><title>2197 - Magazin - Wiki</title><script>fields: 1</script></head><body>
<div id="breadcrumbs"><a>2000 Übersicht</a></div><p>Diese Seite wird überarbeitet.</p>
<h1>2197 - Magazinsignatur</h1><p>Stand: <time>03.04.2021</time></p>
<table><tr><th><p>PICA3</p></th><th>PICA+ / UF</th><th>W</th><th>Inhalt</th></tr>
<tr><td>2197</td><td>099Y</td><td>J</td><td>Magazinsignatur</td></tr>
<tr><td>ohne</td><td>$0</td><td>N</td><td><p>Signatur</p><p>im Magazin</p></td></tr></table>
<h2>Verwendung</h2><ul><li><p>Nur f&uuml;r Karten.</p></li></ul>
<h2>Beispiele</h2><p>2197 A1<br>2197 B2</p></body></html>"""


@pytest.fixture
def load(command, tmp_path):
    def load(name, content, *options):
        (tmp_path / name).write_text(content, encoding="utf-8")
        ran = command("import_handbook", tmp_path / name, *options)
        assert ran.code == 0, ran.err
        return ran.out

    return load


def test_rules_of_pica_rs_keep_their_ids_and_the_others_are_named(load):
    said = load("rules.toml", RULES)
    assert ("UNICODE" in said, "NEAR" in said, "Zeichen 8" in said) == (True, True, True)
    findings, _ = check(
        snapshot.load(), "0500 Oa\n4000 Ein TEST\n\n0500 Aa\n4000 Ein Test\n", base_url="https://f.example"
    )
    assert [(found["rule"], found["level"], found["record"]) for found in findings] == [
        ("R002", "warning", 1),
        ("R-001", "error", 1),
    ]
    assert (findings[1]["message"], findings[1]["url"]) == ("Ein Testsatz", "https://wiki.example/r1")


def test_a_page_saved_from_the_wiki(load):
    assert "überarbeitet" in load("seite.html", PAGE)
    version = Field.objects.get(pica3="2197", tag="099Y").current
    assert (str(version.date), version.label, version.subfields.get().label) == (
        "2021-04-03",
        "Magazinsignatur",
        "Signatur im Magazin",
    )
    assert ([row.value for row in version.examples.all()], version.sections.get().text) == (
        ["A1", "B2"],
        "- Nur für Karten.",
    )


@pytest.mark.parametrize("banner", ["Deutsche Nationalbibliothek\nSeite 1 von 2\n", "ILTIS-Handbuch : "])
def test_a_banner_before_the_number(load, banner):
    load("seite.txt", f"{banner}2197 Magazinsignatur\nStand: 03.04.2021\n")
    assert Field.objects.get(pica3="2197").current.label == "Magazinsignatur"


def exported(path):
    folder.export(path)
    return folder.read_files(path)


def test_an_import_is_one_change_and_is_taken_back_whole(small_handbook, command, editor, tmp_path):
    before, changes = exported(tmp_path / "before"), len(soup(editor.get("/aenderungen/")).select("tbody tr"))
    (tmp_path / "rules.toml").write_text(RULES)
    (tmp_path / "s.json").write_text(
        '{"fields": {"006U": {"modified": "2020", "subfields": {"0": {"codes": {"a": "A"}}}}, "099Z": {}}}'
    )
    assert (
        command(
            "import_handbook",
            tmp_path / "rules.toml",
            tmp_path / "s.json",
            shared("source-pages/2150.txt"),
            "--replace",
        ).code
        == 0
    )
    assert len(soup(editor.get("/aenderungen/")).select("tbody tr")) <= changes + 1
    assert text(editor.get("/aenderungen/")).count("Import") == 1
    assert exported(tmp_path / "between") != before
    response = editor.post(f"/admin/fielddocs/importrun/{ImportRun.objects.get().pk}/delete/", follow=True)
    assert "zurückgenommen" in text(response, ".messagelist")
    assert exported(tmp_path / "after") == before


def test_taking_back_never_loses_later_work(load, command):
    load("rules.toml", RULES)
    RecordRule.objects.filter(slug="R002").update(message="Seither geändert")
    ran = command("import_handbook", "--take-back")
    assert (ran.code, "R002" in ran.err, RecordRule.objects.filter(slug="R-001").exists()) == (2, True, True)

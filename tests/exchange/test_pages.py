import re

import pytest

from fielddocs import prose, snapshot
from fielddocs.exchange.documents import dump
from fielddocs.exchange.errors import ExchangeError
from fielddocs.exchange.pages.page import read_page
from fielddocs.models import Catalogue, Field, FieldVersion
from fielddocs.pages.changes import recent_changes
from tests.support.files import VALUE_CASES, shared
from tests.support.html import text
from tests.support.records import check

HEAD = "ILTIS-Handbuch, Titeldaten\n\nStand: 01.02.2020\n\n"
TABLE = "PICA3 / Steuerzeichen\tPICA+ / UF\tW\tInhalt\tMARC 21 / UF / Pos.\n"
SOURCES = {  # tag, subfields, index keys, examples of the current version, dates
    "0100": ("003@", "0", 1, 2, ["2017-09-18", "2011-09-13"]),
    "2100": ("006T", "0", 0, 1, ["2022-03-10", "None", "2011-02-08"]),
    "2105": ("006U", "0", 1, 10, ["2017-01-19"]),
    "2150": ("006V", "0", 1, 7, ["2021-11-02", "2016-06-01", "2012-12-12"]),
    "2198": ("006X", "0i", 3, 2, ["2021-06-28", "2016-06-01", "2011-11-01"]),
}


def subfields(version):
    return [(row["code"], row["pica3_mark"], row["repeatable"]) for row in version["subfields"]]


@pytest.mark.parametrize("number", SOURCES)
def test_a_source_page_imports_into_an_empty_handbook(empty_handbook, command, number):
    assert command("import_handbook", shared(f"source-pages/{number}.txt")).code == 0
    version = snapshot.current().version(number)
    codes, dates = "".join(row.code for row in version.subfields.all()), [str(v.date) for v in version.field.history]
    assert (version.field.tag, codes, version.index_keys.count(), version.examples.count(), dates) == SOURCES[number]


@pytest.mark.parametrize("number", SOURCES)
def test_no_sentence_of_a_source_page_is_lost(empty_handbook, command, client, number):
    def letters(line):
        return re.sub(r"[\W_]", "", line)

    source = shared(f"source-pages/{number}.txt")
    command("import_handbook", source)
    shown = letters(
        " ".join(text(client.get(v.get_absolute_url())) for v in snapshot.current().version(number).field.history)
    )
    # Headings get the portal's names, and an example stands apart from its field number and its comment.
    markup = rf"\]\(http\S+\)|</?b>|<br>|(?m:^(# )?{number} )|Link zur ZETA-Beschreibung|Bezug zu den Satzarten"
    cells = re.split(r"[\n\t|(]", re.sub(markup, "", source.read_text()))
    sentences = [cell for cell in cells if len(re.findall(r"[^\W\d]{2,}", cell)) >= 4]
    assert len(sentences) > 10
    assert [sentence for sentence in sentences if letters(sentence) not in shown] == []


@pytest.mark.usefixtures("small_handbook")
def test_the_source_pages_replace_the_bundled_wording_and_nothing_else(command, client):
    def verdicts():
        asked = [{name: case[name] for name in ("field", "value", "record_type", "as_of")} for case in VALUE_CASES]
        return [
            (r["status"], r["suggestion"], r["parts"])
            for r in client.post("/api/v1/check/", asked, "application/json").json()
        ]

    pages, before, versions = shared("source-pages"), verdicts(), FieldVersion.objects.count()
    assert command("import_handbook", pages).out.count("übersprungen,") == 5
    assert command("import_handbook", pages, "--replace").out.count("ersetzt") == 5
    assert command("import_handbook", pages, "--replace").out.count("unverändert") == 5
    assert (verdicts(), FieldVersion.objects.count()) == (before, versions)
    page = client.get("/felder/2100/")
    assert "Inoffiziell" not in text(page, "article header")
    assert text(page, "[role=note]")


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16", "utf-8-sig"])
@pytest.mark.usefixtures("small_handbook")
def test_a_page_saved_on_windows_gives_the_same(command, tmp_path, encoding):
    source = shared("source-pages/2105.txt")
    command("import_handbook", source, "--replace")
    (copy := tmp_path / "2105.txt").write_text(source.read_text(), encoding, newline="\r\n")
    assert "unverändert" in command("import_handbook", copy, "--replace").out


def test_a_damaged_byte_is_refused_with_its_line(command, tmp_path):
    (page := tmp_path / "4000.txt").write_bytes("4000 Titel für Bücher\nStand:\nGr".encode() + b"\xf6sse")
    ran = command("import_handbook", page)
    assert ran.code == 2
    assert "4000.txt: Zeile 3" in ran.err


def test_a_range_with_a_blank_date_an_overview_and_empty_sections():
    document, remarks = read_page(
        "7001-7099 Datum und Selektionsschlüssel\nStand:\nÜbersicht\n"
        "| PICA3 | PICA+ / UF | Inhalt |\n|---|---|---|\n| 7001-7099 | 208@/01-99 | Datum |\n"
        "| -ohne- | \\$a | Tag |\n| \\_:\\_ | \\$b | Schlüssel |\n\n"
        "| Indextyp/Schlüsseltyp | UF | Routine |\n| SLK/SLK | \\$b | (N) |\n"
        "Verwendung\nCodes\n-\nBeispiele\n7002 01-02-20 : x\n"
    )
    (version,) = document["versions"]
    assert (document["pica3"], document["tag"], version["date"]) == ("7001-7099", "208@/01-99", None)
    assert subfields(version) == [("a", "-ohne-", None), ("b", "_:_", None)]
    assert [(key["key"], key["subfield"]) for key in version["index_keys"]] == [("SLK/SLK", "$b")]
    assert ([example["value"] for example in version["examples"]], version["sections"]) == (["01-02-20 : x"], [])
    assert len(remarks) == 1


def test_an_occurrence_and_a_table_broken_by_a_page_end():
    rows = (
        "4191\t036L/01\tN\tReihe\t\n!...!\t$9\tN\tVerknüpfung\t\n\f\n"
        + TABLE
        + "\t\t\tzur Reihe\t\n$l\t$l\tJ\tZählung\t\n"
    )
    document, remarks = read_page(f"4191 Reihe\n{HEAD}{TABLE}{rows}")
    (version,) = document["versions"]
    assert (document["tag"], subfields(version), remarks) == ("036L/01", [("9", "!...!", False), ("l", "$l", True)], [])
    assert version["subfields"][0]["label"] == "Verknüpfung zur Reihe"


def test_cells_that_ran_together_are_kept_and_reported_but_not_guessed():
    document, remarks = read_page(
        f"4000 Titel\n{HEAD}{TABLE}4000\t021A\tN\tTitel\t\n-ohne- _:_\t$a $d\tN J\tHaupttitel Zusatz\t\n"
    )
    (version,) = document["versions"]
    assert version["subfields"] == []
    assert "Haupttitel Zusatz" in version["sections"][0]["text"]
    assert "Haupttitel Zusatz" in remarks[0]


@pytest.mark.parametrize("content", ["", "Einkaufszettel", "2024 war ein gutes Jahr.\nWirklich.", "2105\0Stand:"])
def test_other_text_is_no_page(content):
    with pytest.raises(ExchangeError):
        read_page(content)


@pytest.mark.usefixtures("small_handbook")
def test_recent_changes_name_an_import_once(command):
    command("import_handbook", shared("source-pages/2198.txt"), "--replace")
    edits = [change for change in recent_changes(snapshot.current()) if not change.id.startswith("version:")]
    assert [change.description for change in edits] == [
        "Angelegte oder ersetzte Einträge: 1",
    ]


def examples(version):
    return [example["value"] for example in version["examples"]]


@pytest.mark.parametrize(
    ("opening", "is_reported"),
    [
        ("Altdaten / Datenpflege\nBis 2015 wurde abgekürzt.", False),
        ("Altdaten\nAlte Beschreibung, Stand: 12.12.12", True),
        ("Alte Beschreibung, Stand: Mai 2012", True),
    ],
)
def test_an_old_version_without_a_clear_date_stays_apart(opening, is_reported):
    old = "### 1. Datenfeld\nAlter Text.\n### 2. Beispiele\n4060 200 S.\n"
    document, remarks = read_page(f"4060 Umfang\n{HEAD}Beispiele\n4060 200 Seiten\n{opening}\n{old}")
    found = [(version["date"], examples(version)) for version in document["versions"]]
    assert found == [("2020-02-01", ["200 Seiten"]), (None, ["200 S."])]
    assert any("Alte Beschreibung" in remark for remark in remarks) == is_reported


def test_a_date_in_running_text_opens_no_version():
    document, remarks = read_page(f"4060 Umfang\n{HEAD}Codes\nDie Liste hat den\nStand: 01.01.2018\nBeispiele\n4060 1")
    (version,) = document["versions"]
    assert (examples(version), "01.01.2018" in version["sections"][0]["text"]) == (["1"], True)
    assert "Fließtext" in remarks[0]


def test_old_versions_are_put_in_the_order_of_their_dates():
    document, _ = read_page(f"4060 Umfang\n{HEAD}Altdaten\nStand: 01.02.2010\nEins.\nStand: 01.02.2014\nZwei.\n")
    assert [version["date"][:4] for version in document["versions"]] == ["2020", "2014", "2010"]


def test_a_date_ahead_is_reported():
    assert any("Zukunft" in remark for remark in read_page("4060 Umfang\nStand: 01.01.2999\n")[1])


def test_what_only_looks_like_a_list_or_like_two_examples_stays_as_it_is():
    lines = ["3. Auflage so.", "7. Auflage anders.", "* steht für ein Zeichen."]
    page = "\n".join(
        [f"4000 Titel\n{HEAD}Verwendung", *lines, "1. Eins", "2. Zwei", "Beispiele", "4000 Rund 4000 Jahre"]
    )
    (version,) = read_page(page)[0]["versions"]
    assert prose.to_plain(version["sections"][0]["text"]).split("\n") == [*lines, "Eins", "Zwei"]
    assert examples(version) == ["Rund 4000 Jahre"]


@pytest.mark.usefixtures("small_handbook")
def test_a_table_that_was_read_in_part_raises_no_false_alarm(command, tmp_path):
    Catalogue.objects.update(is_described=False)  # six fields are not the whole format
    unread = "$x $i\t$x $i\tN N\tEins Zwei\t\n"
    for number, tag, code in (("4030", "033A", "p"), ("2198", "006X", "0")):
        table = f"{TABLE}{number}\t{tag}\tJ\tName\t\n-ohne-\t${code}\tN\tOrt\t\n{unread}"
        (tmp_path / f"{number}.txt").write_text(f"{number} Name\nStand: 01.02.2024\n{table}")
    assert command("import_handbook", tmp_path, "--replace").code == 0
    record = "002@ $0Oa\n003@ $0100000002\n006X $028573698$iabc\n033A $pBerlin$xSpringer\n"
    findings, _ = check(snapshot.current(), record, level="info")
    assert [(finding["tag"], finding["rule"]) for finding in findings] == [("033A", "subfield-undescribed")]


@pytest.mark.usefixtures("small_handbook")
def test_a_page_that_disagrees_with_the_rules_says_so(command):
    assert "Spalte W" in command("import_handbook", shared("source-pages/2100.txt"), "--replace").out


def write_page(folder, number, tag, code):
    rows = f"{number}\t{tag}\tN\tName\t\n-ohne-\t${code}\tN\tInhalt der Seite\t\n"
    (path := folder / f"{number}.txt").write_text(f"{number} Name\n{HEAD}{TABLE}{rows}")
    return path


@pytest.mark.parametrize(
    ("number", "tag", "code"), [("0500", "002@", "0"), ("2000", "004A", "0"), ("3000", "028A", "d")]
)
def test_a_page_over_a_short_description_keeps_its_rules(command, tmp_path, number, tag, code):
    def rules():
        version = dump(Field.objects.get(pica3=number).current)
        wording = ("label", "pica3_mark", "repeatable", "marc21")
        rows = {row["code"]: {k: v for k, v in row.items() if k not in wording} for row in version["subfields"]}
        return rows, [version.get(key) for key in ("positions", "lenient", "type_rules", "label_en")]

    before = rules()
    assert "ersetzt" in command("import_handbook", write_page(tmp_path, number, tag, code), "--replace").out
    assert Field.objects.get(pica3=number).current.subfields.get(code=code).label == "Inhalt der Seite"
    assert rules() == before


@pytest.mark.parametrize(
    ("number", "tag", "family"),
    [("3011", "028C/01", "3010-3019"), ("4510", "071A", "4500"), ("7101", "209A", "7100-7109")],
)
def test_a_page_comes_beside_its_family_only_with_replace(command, tmp_path, number, tag, family):
    page = write_page(tmp_path, number, tag, "a")
    assert "übersprungen" in command("import_handbook", page).out
    assert snapshot.current().version(number).field.key == family
    assert "angelegt" in command("import_handbook", page, "--replace").out
    assert [snapshot.current().version(name).field.key for name in (number, family)] == [number, family]

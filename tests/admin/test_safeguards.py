"""What would otherwise go wrong without a word."""

import pytest
from django.test import Client

from fielddocs.exchange.pages.html_text import to_text
from fielddocs.models import Field, RecordRule, Subfield
from tests.support.admin import current, save, url
from tests.support.html import form_data, soup, text

pytestmark = pytest.mark.usefixtures("small_handbook")


def live(slug="retro-type"):
    return RecordRule.objects.get(slug=slug, is_draft=False)


@pytest.mark.parametrize(("find", "name"), [(lambda: current("2198"), "label"), (live, "title")])
def test_publishing_names_the_corrections_that_it_would_undo(editor, find, name):
    draft = editor.post(url(find(), "new-version")).url
    assert "Entwurf" in text(editor.get(url(find())), ".notice")
    save(editor, url(find()), **{name: "Zebrafink"})
    told = save(editor, draft, _publish="1")
    assert "Zebrafink" in text(told, ".differences")
    assert getattr(find(), name) == "Zebrafink"
    editor.post(draft, form_data(told) | {"_publish": "1"})
    assert getattr(find(), name) != "Zebrafink"


def test_a_draft_keeps_the_id_of_the_rule_that_it_replaces(editor):
    draft = editor.post(url(live(), "new-version")).url
    assert "Kennung" in text(save(editor, draft, slug="other"), ".field-slug .errorlist")


def test_renumbering_a_field_names_the_rules_that_lose_it(editor):
    assert "retro-type" in text(save(editor, url(Field.objects.get(pica3="2105")), pica3="2196"), ".messagelist")


def test_a_mistyped_subfield_or_placeholder_is_pointed_out(editor):
    answer = save(editor, "/admin/fielddocs/recordrule/add/", slug="x", expression="2105.a == 'b'", message="{wert}")
    said = text(answer, ".messagelist")
    assert "kein Unterfeld „a“" in said
    assert "{wert}" in said


def test_a_stale_form_shows_what_was_typed(editor):
    strict = Client(enforce_csrf_checks=True)
    strict.cookies = editor.cookies
    strict.get(url(live()))
    refused = strict.post(url(live()), {"csrfmiddlewaretoken": "a" * 64, "message": "Mühsam getippt"})
    assert (refused.status_code, "Mühsam getippt" in refused.text) == (403, True)


def test_a_long_text_is_shortened_to_what_changed(editor):
    long = " ".join(f"Wort{number}" for number in range(200))
    for word in ("alt", "neu"):
        save(editor, url(current("2198")), sections__0__text=f"{long} {word} {long}")
    cell = soup(editor.get(url(current("2198"), "history"))).select("table.differences tbody td")[1]
    assert (cell.ins.text, len(cell.text) < 400) == ("neu", True)


def test_a_rule_in_words_has_no_holes(client):
    assert "(Abvz) erhalten 95,P01, nicht 94,P01" in text(client.get("/regeln/"), "#pseudo-not-for-journals")


def test_a_rule_without_a_field_finds_its_place(client):
    RecordRule.objects.create(slug="R10", expression="002@.0 =^ 'A' && 2105.0 == '13,A20'", message="{value}!")
    report = client.post("/api/v1/records/check/?only_field=2105", "002@ $0Aa\n006U $013,A20\n", "text/plain")
    assert b'"line": 2, "idn": null, "field": "2105"' in (body := b"".join(report.streaming_content))
    assert b"13,A20!" in body


def test_a_patterns_message_may_name_the_value(client):
    Subfield.objects.filter(version=current("2198"), code="0").update(pattern="^9", pattern_message="Nicht {value}")
    assert client.get("/api/v1/check/?field=2198&value=28573698").json()["findings"][0]["message"] == "Nicht 28573698"


def test_html_keeps_its_links_numbers_and_stars():
    page = '<h1>2197 X</h1><ol><li><p>*a*</p></li><li><a href="https://example.org/x">Liste</a></li></ol>'
    assert to_text(page).split("\n")[1:] == ["1. \\*a\\*", "2. Liste (https://example.org/x)"]


@pytest.mark.parametrize(
    ("options", "code", "said"),
    [
        (["--where", "002@.0 == 'Oa'"], 0, "Kein Titeldatensatz"),
        (["--where", "021A.a =~ '\\bWelt'"], 2, "Wortgrenze"),
        (["--ignore-field", "001Q"], 0, "Abgeschaltete Felder: 001Q"),
    ],
)
def test_choices_that_come_to_nothing_say_so(command, tmp_path, options, code, said):
    (path := tmp_path / "one.plain").write_text("002@ $0Aa\n003@ $0100000002\n")
    ran = command("validate", path, *options)
    assert (ran.code, said in ran.out + ran.err) == (code, True)

"""Editing one section at a time, and losing nothing."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from fielddocs.models import Code, RecordRule
from tests.support.admin import current, save, url
from tests.support.html import form_data, soup, text


def section(kind, number="2105"):
    return f"{url(current(number))}?part={kind}"


def stored(kind, number="2105"):
    return current(number).sections.get(kind=kind).text


def test_only_editors_see_the_links_and_each_form_saves_as_it_is(client, editor):
    assert not soup(client.get("/felder/2105/")).select("main a[href^='/admin']")
    links = [link["href"] for link in soup(editor.get("/felder/2105/")).select("p.edit a")]
    assert len(links) >= 6
    assert not soup(client.get("/felder/2105/")).select("main a[href^='/admin']")
    before = editor.get("/api/v1/fields/2105/").json()
    for link in links:
        response = editor.post(link, form_data(editor.get(link)) | {"_save": "1"})
        assert response["Location"] == f"/felder/2105/#{link.partition('part=')[2]}"
    assert editor.get("/api/v1/fields/2105/").json() == before


def test_a_section_has_a_small_form_even_before_it_has_a_text(editor):
    assert len(soup(editor.get(section("beschreibung"))).select("#content form textarea:not([name*=prefix])")) == 1
    save(editor, section("weiteres"), sections__0__text="Neu")
    assert stored("weiteres") == "Neu"


def test_edits_to_different_sections_do_not_conflict_and_a_real_conflict_shows_what_differs(editor, log_in):
    other = log_in("zweite")
    forms = {kind: form_data(other.get(section(kind))) for kind in ("beschreibung", "ausfuehrungsbestimmungen")}
    save(editor, section("beschreibung"), sections__0__text="Ein alter Text")
    responses = {
        kind: other.post(section(kind), data | {"sections-0-text": "Ein neuer Text"}) for kind, data in forms.items()
    }
    assert (stored("beschreibung"), stored("ausfuehrungsbestimmungen")) == ("Ein alter Text", "Ein neuer Text")
    assert [text(responses["beschreibung"], f".differences {tag}") for tag in ("del", "ins")] == ["alter", "neuer"]
    other.post(section("beschreibung"), form_data(responses["beschreibung"]))
    newest = soup(editor.get(url(current("2105"), "history"))).select_one(".differences")
    assert [newest.select_one(tag).text for tag in ("del", "ins")] == ["alter", "neuer"]


def test_text_typed_before_the_login_expired_is_not_lost(editor, django_user_model):
    data = form_data(editor.get(section("beschreibung"))) | {"sections-0-text": "Lang\r\ngetippt", "_save": "1"}
    (user := django_user_model.objects.get()).set_password("geheim")
    user.save()
    login = editor.post(section("beschreibung"), data)
    for password in ("falsch", "geheim"):
        typed = {
            "pending": soup(login).select_one("[name=pending]")["value"],
            "username": "erste",
            "password": password,
        }
        login = editor.post("/admin/login/", form_data(login) | typed)
    editor.post(soup(login).select("form[method=post]")[-1]["action"], form_data(login))
    assert stored("beschreibung") == "Lang\ngetippt"


@pytest.mark.parametrize("code", ["26 P08", "26,A07", "26,N07", "26,P08,0001"])
def test_a_code_that_does_not_fit_its_fields_form_is_refused(editor, code):
    assert code in text(save(editor, "/admin/fielddocs/code/add/", code=code), ".errorlist")
    assert not Code.objects.filter(code=code).exists()


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"expression": "003@? &&"}, "Zeichen 9"),
        ({"expression": "2104?"}, "2104"),
        ({"slug": "issue-zero"}, "Kennung"),
        ({"slug": "retro-type"}, "Kennung"),
        ({"field": "2105", "anchor": "nirgends"}, "nirgends"),
        ({"matching_examples": "0500 Aa\n2105 11,A10\n\n0500 Aa"}, "Zeile 4"),
    ],
)
def test_a_faulty_rule_is_not_saved(editor, changes, said):
    response = save(
        editor, "/admin/fielddocs/recordrule/add/", **{"slug": "neu", "expression": "2105?", "message": "M"} | changes
    )
    assert said in text(response, ".errorlist")


def test_a_rules_draft_replaces_it_when_published(editor):
    rule = RecordRule.objects.get(slug="retro-type")
    draft = editor.post(url(rule, "new-version"))["Location"]
    save(editor, draft, level="error")
    assert RecordRule.objects.get(pk=rule.pk).level == "warning"
    save(editor, draft, _publish="1")
    assert list(RecordRule.objects.filter(slug="retro-type").values_list("pk", "level", "is_draft")) == [
        (rule.pk, "error", False)
    ]


def test_a_draft_is_tried_on_a_value_and_on_a_file(editor, client):
    draft = current("2000").copy_as_draft()
    draft.subfields.filter(code="0").update(pattern="978.*")
    assert soup(editor.get(draft.get_absolute_url())).select(".field-check [name=draft]")
    asked = "/pruefen/ergebnis/?field=2000&value=3-16-148410-X&draft=1"
    assert [bool(soup(who.get(asked)).select(".verdict.invalid")) for who in (editor, client)] == [True, False]
    sample = SimpleUploadedFile("a", b"002@ $0Aa\n003@ $0100000002\n004A $03-16-148410-X\n")
    said = text(editor.post(url(draft, "trial"), {"file": sample}), ".trial")
    assert ("1 × Fehler value-pattern" in said, "100000002" in said) == (True, True)

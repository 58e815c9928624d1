import re
from xml.etree import ElementTree

import pytest

from fielddocs.admin import site
from fielddocs.models import Catalogue, EditorialNote, FieldVersion, Series, Synonym
from tests.support.admin import current, save, save_unchanged, url
from tests.support.html import form_data, text

pytestmark = pytest.mark.usefixtures("small_handbook")


def status(client, field, value):
    return client.get("/api/v1/check/", {"field": field, "value": value}).json().get("status")


@pytest.mark.parametrize("model", [model for model in site._registry if model._meta.app_label == "fielddocs"])
def test_every_form_can_be_saved_as_it_is_and_changes_nothing(editor, exported, model):
    before = exported()
    assert editor.get(f"/admin/fielddocs/{model._meta.model_name}/?q=2").status_code == 200
    for row in model.objects.all()[:13]:
        link = save_unchanged(editor, row)
        if model not in (Catalogue, Synonym):  # they have no page
            assert editor.get(link["href"]).status_code == 200
    assert exported() == before


def test_a_draft_is_private_until_it_is_published(editor, client):
    old = current("2198")
    draft_page = editor.post(url(old, "new-version")).url
    save(editor, draft_page, label="Geheimsache", subfields__0__min_length="1")
    public = [
        "/felder/2198/",
        "/felder/2198/entwurf/",
        "/api/v1/fields/2198/versions/",
        "/api/v1/search/?q=Geheimsache",
        "/aenderungen/",
    ]
    assert [path for path in public if "Geheimsache" in client.get(path).text] == []
    assert "Geheimsache" in editor.get("/felder/2198/entwurf/").text
    assert status(client, "2198", "12") == "warning"

    save(editor, draft_page, _publish="1")
    assert status(client, "2198", "12") == "valid"
    assert "Altdaten" in text(client.get("/felder/2198/fassungen/2021-06-28/"), ".banner")
    feed = ElementTree.fromstring(client.get("/aenderungen/feed/").content)
    assert feed.find("{*}entry/{*}title").text == "2198 Geheimsache"


def test_a_field_has_one_draft(editor):
    assert editor.post(url(current("2198"), "new-version")).url == editor.post(url(current("2198"), "new-version")).url


@pytest.mark.parametrize("date", ["2999-01-01", "2001-01-01"])
def test_a_new_version_is_neither_ahead_nor_older(editor, date):
    assert text(
        save(editor, editor.post(url(current("2198"), "new-version")).url, date=date, _publish="1"),
        ".field-date .errorlist",
    )


def test_the_second_editor_is_told_and_loses_nothing(editor, log_in):
    second, path = log_in("zweite"), url(current("2198"))
    opened = form_data(second.get(path))
    save(editor, path, label="Von der ersten", examples__0__DELETE="on")
    told = second.post(path, opened | {"label": "Von der zweiten", "examples-0-comment": "Wichtig"})
    assert "erste" in text(told, ".errorlist")
    assert current("2198").label == "Von der ersten"

    second.post(path, form_data(told))
    assert current("2198").label == "Von der zweiten"
    assert current("2198").examples.filter(comment="Wichtig").exists()


def test_input_for_a_deleted_entry_is_shown(editor):
    note = EditorialNote.objects.first()
    path, opened = url(note), form_data(editor.get(url(note)))
    note.delete()
    response = editor.post(path, opened | {"text": "Lange daran gefeilt"})
    assert response.status_code == 409
    assert "Lange daran gefeilt" in response.text


def test_saving_names_the_examples_that_fail(editor):
    saved = save(editor, url(current("2150")), subfields__0__scheme="text", subfields__0__pattern="[^_]+")
    assert re.findall("Beispiel „(.*?)“", text(saved, ".messagelist .warning")) == ["NPLK_ODW"]


def test_deleting_a_series_names_the_examples_that_fail(editor):
    deleted = editor.post(url(Series.objects.get(letter="H"), "delete"), {"post": "yes"}, follow=True)
    assert "86,H03,0955" in text(deleted, ".messagelist .warning")


def test_a_bad_pattern_is_refused(editor):
    assert "(?=" in text(save(editor, url(current("2198")), subfields__1__pattern="(?=a)"), ".errorlist")
    assert not FieldVersion.objects.filter(subfields__pattern="(?=a)").exists()


def test_the_preview_is_the_pages_own_rendering(editor):
    preview = editor.post("/admin/markdown/", {"text": "**Feld 2105** <script>"}).text
    assert preview == '<p><strong>Feld <a href="/felder/2105/">2105</a></strong> &lt;script&gt;</p>'


def test_rows_may_swap_their_names(editor):
    save(editor, url(current("2198")), subfields__0__code="i", subfields__1__code="0")
    assert [(row.code, row.scheme) for row in current("2198").subfields.all()] == [("i", "depositor"), ("0", "text")]


def test_a_row_may_take_the_name_of_a_deleted_one(editor):
    first, second, *_ = current("2198").sections.order_by("pk")
    save(editor, url(current("2198")), sections__0__kind=second.kind, sections__1__DELETE="on")
    assert current("2198").sections.get(kind=second.kind).text == first.text


def test_two_editors_may_add_the_same_row(editor, log_in):
    second, path = log_in("zweite"), url(current("2198"))
    added = {"subfields-TOTAL_FORMS": "3", "subfields-2-code": "x", "subfields-2-scheme": "text"}
    opened = form_data(second.get(path))
    save(editor, path, **added)
    second.post(path, form_data(second.post(path, opened | added | {"subfields-2-label": "Von der zweiten"})))
    assert current("2198").subfields.get(code="x").label == "Von der zweiten"


def test_a_draft_that_was_published_meanwhile_keeps_its_date(editor, log_in):
    second, path = log_in("zweite"), editor.post(url(current("2198"), "new-version")).url
    opened = form_data(second.get(path))
    save(editor, path, _publish="1")
    assert "veröffentlicht" in text(second.post(path, form_data(second.post(path, opened))), ".field-date .errorlist")
    assert current("2198").date


def test_a_pseudo_issue_number_of_another_form_is_refused(editor):
    assert "„L77“" in text(
        save(editor, "/admin/fielddocs/code/add/", code="L77", label="Neu"), ".field-code .errorlist"
    )

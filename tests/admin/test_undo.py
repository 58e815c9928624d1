import pytest
from django.contrib.admin.models import LogEntry
from reversion.models import Version

from fielddocs.models import Code, EditorialNote, Field, Series
from tests.support.admin import current, save, url
from tests.support.html import form_data, soup, text

pytestmark = pytest.mark.usefixtures("small_handbook")


def delete(editor, row):
    editor.post(url(row, "delete"), {"post": "yes"})


def recovery(editor, row):
    links = soup(editor.get(f"/admin/fielddocs/{row._meta.model_name}/recover/")).select("#change-history a")
    (link,) = [a["href"] for a in links if Version.objects.get(pk=a["href"].split("/")[-2]).object_id == str(row.pk)]
    return link


def oldest_state(editor, row):
    return soup(editor.get(url(row, "history"))).select("#change-history a")[-1]["href"]


def test_a_change_records_who_and_can_be_undone(editor, exported):
    before, version = exported(), current("2198")
    save(editor, url(version), label="Versehen", examples__0__DELETE="on", sections__0__text="Versehen")
    history = soup(editor.get(url(version, "history")))
    assert "erste" in history.select_one("#change-history h2").text
    assert text(save(editor, history.select("#change-history a")[-1]["href"]), ".messagelist .success")
    assert exported() == before


@pytest.mark.parametrize(
    "find",
    [
        lambda: Field.objects.get(pica3="2105"),
        lambda: Field.objects.get(pica3="2100"),
        lambda: current("2198"),
        lambda: Code.objects.get(code="04,P01"),
        lambda: Code.objects.get(code="04,P01-s-33"),
        lambda: EditorialNote.objects.first(),
        lambda: Series.objects.first(),
    ],
)
def test_a_deletion_can_be_undone(editor, exported, find):
    before, row = exported(), find()
    delete(editor, row)
    assert exported() != before
    assert LogEntry.objects.get().user.username == "erste"
    assert text(save(editor, recovery(editor, row)), ".messagelist .success")
    assert exported() == before


def test_the_history_names_what_was_changed_and_nothing_else(editor):
    save(editor, url(current("2105")), label="Neu", sections__0__text="Neu")
    comment = Version.objects.get_for_object(current("2105")).first().revision.get_comment()
    assert comment == "Geändert: Bezeichnung, Abschnitt Verwendung"


def test_looking_at_an_earlier_state_changes_nothing(editor):
    save(editor, url(current("2198")), label="Neu")
    assert form_data(editor.get(oldest_state(editor, current("2198"))))["label"] != "Neu"
    assert current("2198").label == "Neu"


def test_undoing_leaves_alone_what_was_once_deleted_with_the_row(editor):
    field = Field.objects.get(pica3="2198")
    delete(editor, field)
    save(editor, recovery(editor, field))
    note = field.notes.first()
    save(editor, url(current("2198")), label="Bleibt")
    save(editor, url(note), title="Versehen")
    save(editor, soup(editor.get(url(note, "history"))).select("#change-history a")[2]["href"])
    assert (current("2198").label, field.notes.first().title) == ("Bleibt", note.title)


def test_a_version_comes_back_below_one_that_was_published_since(editor):
    delete(editor, deleted := current("2198"))
    save(editor, editor.post(url(current("2198"), "new-version")).url, label="Neu", _publish="1")
    save(editor, recovery(editor, deleted))
    newest, second, *_ = Field.objects.get(pica3="2198").history
    assert (newest.label, second) == ("Neu", deleted)


def test_a_draft_cannot_come_back_beside_another(editor):
    editor.post(url(current("2198"), "new-version"))
    delete(editor, draft := current("2198").field.versions.get(is_draft=True))
    editor.post(url(current("2198"), "new-version"))
    assert "anderen Entwurf" in text(editor.get(recovery(editor, draft), follow=True), ".messagelist .error")


def test_what_lacks_its_owner_or_its_name_cannot_come_back(editor):
    field, series = Field.objects.get(pica3="2198"), Series.objects.first()
    for row in (note := field.notes.first(), field, series):
        delete(editor, row)
    Series.objects.create(letter=series.letter, label="Neu", issues_per_year=1)
    for row in (note, series):
        assert "nicht wiederherstellen" in text(editor.get(recovery(editor, row), follow=True), ".messagelist .error")
    assert not EditorialNote.objects.filter(pk=note.pk).exists()


def test_an_undo_tells_of_a_save_in_between(editor, log_in):
    before = current("2198")
    save(editor, url(before), label="Versehen")
    opened = editor.get(oldest_state(editor, before))
    save(log_in("zweite"), url(before), label="Von der zweiten")

    def submit(page):
        return editor.post(soup(page).select("form[method=post]")[-1]["action"], form_data(page))

    told = submit(opened)
    assert "zweite" in text(told, ".errorlist")
    assert current("2198").label == "Von der zweiten"
    submit(told)
    assert current("2198").label == before.label

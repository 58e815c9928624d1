import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from reversion.models import Version

from fielddocs.models import Field
from tests.support.html import form_data, text

pytestmark = pytest.mark.usefixtures("small_handbook")

PAGE = "4000 Titel\nStand: 01.02.2020\nPICA3\tPICA+\tInhalt\n4000\t021A\tTitel\nVerwendung\nÜberall erlaubt.\n"


def preview(editor, content):
    return editor.post("/admin/import/", {"uploads": SimpleUploadedFile("4000.txt", content)})


def test_an_upload_is_stored_only_after_its_preview(editor):
    shown = preview(editor, PAGE.encode("cp1252"))
    assert "Feld 4000" in text(shown)
    assert not Field.objects.filter(pica3="4000").exists()

    editor.post("/admin/import/", form_data(shown))
    version = Field.objects.get(pica3="4000").current
    assert version.sections.get().text == "Überall erlaubt."
    assert Version.objects.get_for_object(version).get().revision.user.username == "erste"


def test_a_preview_confirms_only_its_own_files(editor):
    first = preview(editor, PAGE.encode())
    preview(editor, PAGE.replace("4000", "4001").encode())
    assert text(editor.post("/admin/import/", form_data(first)), ".errornote")
    assert Field.objects.count() == 6


def test_a_foreign_file_is_named(editor):
    assert "4000.txt" in text(preview(editor, b"%PDF-1.7"), ".errornote")


def test_a_confirmation_does_not_overwrite_what_its_preview_never_saw(editor):
    editor.post("/admin/import/", form_data(preview(editor, PAGE.encode())))
    shown = editor.post("/admin/import/", {"uploads": SimpleUploadedFile("4000.txt", PAGE.encode()), "replace": "on"})
    versions = Field.objects.get(pica3="4000").versions
    versions.update(label="Inzwischen")
    again = editor.post("/admin/import/", form_data(shown))
    assert ("Inzwischen" in text(again), versions.get().label) == (True, "Inzwischen")
    editor.post("/admin/import/", form_data(again))
    assert versions.get().label == "Titel"

import shutil

import pytest

from fielddocs.exchange import bundled, folder
from fielddocs.models import EditorialNote, Field, FieldVersion, Section
from tests.support.files import shared


@pytest.fixture
def export(command, tmp_path):
    def export(name):
        assert command("export_handbook", tmp_path / name).code == 0
        return folder.read_files(tmp_path / name)

    return export


def test_the_bundled_handbook_is_an_export(export):
    assert export("a") == folder.read_files(bundled.FOLDER)


def test_export_import_export_gives_identical_bytes(installations, tmp_path):
    first, second = installations.small(), installations.unused()
    first.run("import_handbook", shared("schemas/zdb-title.avram.yaml"), "--record-types", "*b*z,*d*z")
    first.run("import_handbook", shared("source-pages/2105.txt"), "--replace")
    first.run("export_handbook", tmp_path / "a")
    second.run("import_handbook", tmp_path / "a")
    second.run("export_handbook", tmp_path / "b")
    assert len(folder.read_files(tmp_path / "a")) > 240
    assert folder.read_files(tmp_path / "a") == folder.read_files(tmp_path / "b")


@pytest.mark.usefixtures("small_handbook")
def test_drafts_and_odd_text_survive(export, command, tmp_path, request):
    field = Field.objects.get(pica3="2150")
    field.current.copy_as_draft()
    EditorialNote.objects.create(field=field, title="no", text="0100: 'a'\n\n  - eingerückt \t\n\u0085\u2028#😀")
    before = export("a")
    request.getfixturevalue("empty_handbook")
    assert command("import_handbook", tmp_path / "a").code == 0
    assert (export("b"), FieldVersion.objects.filter(is_draft=True).count()) == (before, 1)


@pytest.mark.usefixtures("small_handbook")
def test_nothing_is_overwritten_without_replace(export, command, tmp_path):
    original = export("a")
    Section.objects.filter(version__field__pica3="2110", kind="verwendung").update(text="Eigener Text")
    edited = export("b")
    assert "Feld 2110: übersprungen" in command("import_handbook", tmp_path / "a").out
    assert "-    text: Eigener Text" in command("import_handbook", tmp_path / "a", "--replace", "--dry-run").out
    assert export("c") == edited
    command("import_handbook", tmp_path / "a", "--replace")
    assert export("d") == original


@pytest.mark.usefixtures("small_handbook")
def test_an_archive_of_files_saved_on_windows_gives_the_same(export, command, tmp_path):
    for name, content in export("a").items():
        (tmp_path / "a" / name).write_text(content.decode(), "utf-16", newline="\r\n")
    lines = command(
        "import_handbook", shutil.make_archive(tmp_path / "a", "zip", tmp_path, "a"), "--replace"
    ).out.splitlines()
    assert {line.partition(": ")[2] for line in lines} == {"unverändert"}


@pytest.mark.parametrize(
    ("name", "old", "new", "cause"),
    [
        ("handbook.yaml", str(folder.FORMAT), str(folder.FORMAT + 1), "Format"),
        ("fields/2198.yaml", "repeatable: true", "repeatible: true", "repeatible"),
        ("fields/2198.yaml", "scheme: depositor", "pattern: (", "pattern"),
        ("fields/2198.yaml", "scheme: depositor", "code_table: nirgends", "nirgends"),
        ("fields/2198.yaml", "2021-06-28", "2021-06-31", "2021-06-31"),
        ("fields/2198.yaml", "tag: 006X", "tag: [", "Zeile 4"),
    ],
)
@pytest.mark.usefixtures("small_handbook")
def test_one_fault_stops_the_whole_import(export, command, tmp_path, name, old, new, cause):
    path = tmp_path / "a" / name
    path.write_text(export("a")[name].decode().replace(old, new, 1))
    Section.objects.update(text="Eigener Text")
    before = export("b")
    ran = command("import_handbook", tmp_path / "a", "--replace")
    assert (ran.code, export("c")) == (2, before)
    assert name in ran.err
    assert cause in ran.err


def test_export_leaves_a_foreign_folder_alone(command, tmp_path):
    (tmp_path / "brief.txt").touch()
    assert command("export_handbook", tmp_path).code == 2


@pytest.mark.usefixtures("small_handbook")
def test_export_removes_the_file_of_a_deleted_field(export):
    export("a")
    Field.objects.get(pica3="2198").delete()
    assert "fields/2198.yaml" not in export("a")


def test_an_import_killed_halfway_leaves_the_handbook_as_it_was(installations, small_bundle, tmp_path):
    installation = installations.small()
    shutil.copytree(small_bundle, tmp_path / "new")
    for path in (tmp_path / "new/fields").iterdir():
        path.write_text(path.read_text().replace("label: ", "label: Neu "))
    code = f"""
import os
from django.core.management import call_command
from django.db.models.signals import post_save
from fielddocs import installation, models
installation.prepare()
post_save.connect(lambda instance, **_: instance.pica3 == "2150" and os.kill(os.getpid(), 9), models.Field, weak=False)
call_command("import_handbook", {str(tmp_path / "new")!r}, "--replace")
"""
    installation.run("shell", "--command", code, expect=-9)
    installation.run("export_handbook", tmp_path / "after")
    assert folder.read_files(tmp_path / "after") == folder.read_files(small_bundle)

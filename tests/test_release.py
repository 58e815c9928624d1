"""What the last release made still opens, and what was written against it still runs."""

import importlib
import inspect
import io
import json
import shutil
import subprocess
import sys
import tarfile
from types import SimpleNamespace

import pytest

from tests.support import public_names
from tests.support.files import ROOT, shared
from tests.support.installation import Installation

RELEASE = "04e6aad"
NEWS = "update_handbook"
EDIT = """
from fielddocs.models import Field
assert Field.objects.filter(pica3="2150").update(summary_en="Ours.") == 1
"""
EDITED = 'from fielddocs.models import Field; print(Field.objects.get(pica3="2150").summary_en)'
RULE = 'from fielddocs.models import RecordRule as R; print(R.objects.get(slug="reference-beside-status").expression)'
RECORDS = {
    "stored.plain": """\
002@ $0Aa
003@ $01048061729
004A $0978-3-16-148410-1
006U $094,P01
006U $086,H03,0955
009@ $a13-05-02$bb
099Z $ax

002@ $0Acl
006U $000,P1$xfoo

002@ $0Oax
003@ $01048061728
017A $ara
""",
    "typed.txt": """\
0500 Aa
0599 13-05-02:b
2000 978-3-16-148410-1*
2105 94,P01
2100 11,N54
9999 x

0500 Abvz
0600 ra;rh
2110 2583870-3
2105 11,A10$Zx
4000 Titel : Zusatz
7001 15-01-19 : x
""",
}


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    done = shutil.which("git") and subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True)
    if not done or done.returncode:
        pytest.skip(f"needs git and the commit {RELEASE}")
    with tarfile.open(fileobj=io.BytesIO(done.stdout)) as archive:
        archive.extractall(folder := tmp_path_factory.mktemp("release"), filter="data")
    return folder


def as_released(installation, source):
    """`-m portal` finds the package in its working directory first."""
    return Installation(installation.environment, folder=source)


def validate(installation, files):
    done = installation.run("validate", *files, "--format", "json", "--level", "info", expect=1)
    keys = "file record line idn field tag value rule level suggestion".split()
    return [[finding[key] for key in keys] for finding in json.loads(done.stdout)["findings"]], done.stderr


@pytest.fixture(scope="module")
def made(installations, source, tmp_path_factory):
    folder, installation = tmp_path_factory.mktemp("made"), installations.unused()
    for name, text in RECORDS.items():
        (folder / name).write_text(text, encoding="utf-8")
    files, release = [folder / name for name in RECORDS], as_released(installation, source)
    findings, _ = validate(release, files)
    assert len(findings) > 8
    assert "isbn-check-digit" not in str(findings), "This is not the release's code."
    release.python(EDIT)
    release.run("backup", folder / "backup")
    release.run("export_handbook", folder / "export")
    return SimpleNamespace(installation=installation, folder=folder, files=files, findings=findings)


def assert_takes_the_update(installation, made):
    installation.run("update_handbook", "--apply")
    findings, said = validate(installation, made.files)
    assert str(findings).count("isbn-check-digit") == 2
    assert NEWS not in said
    assert "a[cm]" in installation.python(RULE), "A rule that the migration brought counts as unedited."
    assert installation.python(EDITED) == "Ours."


def test_its_database_judges_as_before_is_told_once_and_takes_the_update(made):
    runs = [validate(made.installation, made.files) for _ in range(2)]
    assert [findings for findings, _ in runs] == [made.findings] * 2
    assert [said.count(NEWS) for _, said in runs] == [1, 0]
    assert_takes_the_update(made.installation, made)


def test_its_backup_judges_as_before(made, unused_installation):
    installation = unused_installation
    assert installation.run("restore", made.folder / "backup").stderr.count(NEWS) == 1
    assert validate(installation, made.files) == (made.findings, "")
    assert installation.python(EDITED) == "Ours."


def test_its_export_judges_as_before(made, unused_installation):
    installation = unused_installation
    installation.run("import_handbook", made.folder / "export")
    assert validate(installation, made.files)[0] == made.findings
    assert installation.python(EDITED) == "Ours."


def test_the_update_is_taken_after_it_had_imported_the_zdb_schema(made, source, unused_installation):
    installation = unused_installation
    release = as_released(installation, source)
    release.run("restore", made.folder / "backup")
    release.run("import_handbook", shared("schemas/zdb-title.avram.yaml"))
    before, _ = validate(release, made.files)
    assert validate(installation, made.files)[0] == before
    installation.run("update_handbook", "--apply")
    assert "isbn-check-digit" not in str(validate(installation, made.files)[0]), "What was imported stays."
    installation.run("update_handbook", "--apply", "--replace")
    assert str(validate(installation, made.files)[0]).count("isbn-check-digit") == 2


def accepts_the_same_calls(former, present):
    positional = [[name for name, kind, _ in rows if kind.startswith("POSITIONAL")] for rows in (former, present)]
    required = [{name for name, _, is_required in rows if is_required} for rows in (former, present)]
    return (
        positional[1][: len(positional[0])] == positional[0]
        and required[1] <= required[0]
        and {row[0] for row in former} <= {row[0] for row in present}
    )


def is_kept(module, name, former):
    owner, _, member = name.partition(".")
    if not hasattr(module, owner):
        return False
    thing = getattr(module, owner)
    if member and not hasattr(thing, member):
        return member in vars(thing) or member in inspect.get_annotations(thing)
    present = public_names.parameters(getattr(thing, member) if member else thing)
    return former is None or (present is not None and accepts_the_same_calls(former, present))


def test_its_public_names_import_and_accept_the_same_calls(source, installation):
    script = Installation(installation.environment, (sys.executable, public_names.__file__), source)
    released = json.loads(script.run().stdout)
    assert "fielddocs.pica.marks" not in released, "This is not the release's code."
    assert sum(map(len, released.values())) > 500
    assert [
        f"{module}.{name}"
        for module, names in released.items()
        for name, former in names.items()
        if not is_kept(importlib.import_module(module), name, former)
    ] == []

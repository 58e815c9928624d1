import re
import shutil
import subprocess
import sys

import pytest

from fielddocs import installation
from fielddocs.exchange import bundled
from fielddocs.exchange.importing import Outcome
from fielddocs.models import Field, FieldVersion
from tests.support.files import ROOT, shared


@pytest.fixture
def newer(small_handbook, tmp_path):
    """A later release's handbook, in which two fields have changed; one of them was edited here too."""
    shutil.copytree(bundled.FOLDER, tmp_path / "newer")
    for number in ("2110", "2150"):
        path = tmp_path / f"newer/fields/{number}.yaml"
        path.write_text(re.sub("summary_en: .*", "summary_en: Newer.", path.read_text()))
    Field.objects.filter(pica3="2150").update(summary_en="Ours.")
    return tmp_path / "newer"


def summaries():
    return [field.summary_en.split()[0] for field in Field.objects.filter(pica3__in=["2110", "2150"])]


def test_an_update_keeps_local_edits(newer):
    changes = {change.title: change.outcome for change in bundled.update(source=newer)}
    assert (changes["Feld 2110"], changes["Feld 2150"], changes["Feld 2105"]) == (
        Outcome.REPLACED,
        Outcome.KEPT,
        Outcome.UNCHANGED,
    )
    assert summaries() == ["Newer.", "Ours."]
    bundled.update(source=newer, replace=True)
    assert summaries() == ["Newer.", "Newer."]


def test_a_preview_stores_nothing(newer):
    before = summaries()
    assert any("+summary_en: Newer." in change.diff for change in bundled.update(source=newer, dry_run=True))
    assert summaries() == before


@pytest.mark.usefixtures("small_handbook")
def test_the_command_brings_a_deleted_field_back_only_when_asked_twice(command):
    Field.objects.get(pica3="2198").delete()
    for options, count in (((), 5), (("--apply",), 5), (("--replace",), 5), (("--apply", "--replace"), 6)):
        assert command("update_handbook", *options).code == 0
        assert Field.objects.count() == count


def test_a_restart_never_refills_the_handbook(empty_handbook):
    installation.prepare()
    assert not FieldVersion.objects.exists()


def test_the_project_repeats_no_sentence_of_the_source_pages():
    done = subprocess.run([sys.executable, shared("tools/own-words")], cwd=ROOT, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, "")

import os
import re
import shutil
import subprocess
import sys

import polib
import pytest

from tests.support.files import ROOT

CATALOGUE = ROOT / "fielddocs/locale/de/LC_MESSAGES/django.po"


def test_every_text_is_translated_with_its_placeholders():
    def placeholders(text):
        return sorted(re.findall(r"%\(\w+\)s|%s|\{\w+\}", text))

    entries = polib.pofile(CATALOGUE)
    assert [e.msgid for e in entries if not e.translated() or placeholders(e.msgid) != placeholders(e.msgstr)] == []


def test_the_compiled_catalogue_is_up_to_date():
    compiled = polib.mofile(CATALOGUE.with_suffix(".mo"))
    assert {e.msgid: e.msgstr for e in compiled} == {e.msgid: e.msgstr for e in polib.pofile(CATALOGUE)}


@pytest.mark.skipif(not shutil.which("xgettext"), reason="needs GNU gettext on the PATH")
def test_the_catalogue_has_every_text_of_the_source(tmp_path):
    for name in ("fielddocs", "portal", "templates"):
        shutil.copytree(ROOT / name, tmp_path / name)
    command = [sys.executable, "-m", "portal", "makemessages", "-l", "de", "-e", "html,xml,py", "--no-obsolete"]
    subprocess.run(command, cwd=tmp_path, env=os.environ | {"DJANGO_SETTINGS_MODULE": "portal.settings"}, check=True)
    found = polib.pofile(tmp_path / CATALOGUE.relative_to(ROOT))
    assert {entry.msgid for entry in found} == {entry.msgid for entry in polib.pofile(CATALOGUE)}

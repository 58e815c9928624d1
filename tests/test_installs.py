"""Outside the checkout. These download the dependencies, and so run only with `-m installs`."""

import subprocess
import sys

import pytest

from tests.support.files import ROOT
from tests.support.installation import Installation

pytestmark = pytest.mark.installs


def wheel(folder):
    subprocess.run([sys.executable, "-m", "build", "--outdir", folder, ROOT], check=True, capture_output=True)
    return next(folder.glob("*.whl"))


def git_url(folder):
    return f"git+{ROOT.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_an_installed_package_is_complete(installation, tmp_path, source):
    subprocess.run([sys.executable, "-m", "venv", tmp_path / "venv"], check=True)
    subprocess.run([tmp_path / "venv/bin/pip", "install", "--quiet", source(tmp_path)], check=True)
    installed = Installation(installation.environment, [tmp_path / "venv/bin/feldbuch"], tmp_path)

    assert "Vorschlag: 11,A10" in installed.run("validate", "-", input="2105 11a10", expect=1).stdout
    with installed.serve() as server:
        assert "Ausführungsbestimmungen" in server.get("/felder/2105/").text
        assert server.get("/api/v1/search/?q=Kalenderwoche").json()["results"]
        for path in ("/static/fielddocs/base.css", "/static/admin/css/base.css", "/admin/login/", "/api/v1/docs/"):
            assert server.get(path).status_code == 200

import json
import os
import re
import subprocess

import pytest

from tests.support.files import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
EXAMPLES = re.findall(
    r"```sh\n([^`]*?curl [^`]*)```\n(?:\n```json\n([^`]*)```)?", "".join(page.read_text() for page in PAGES)
)


def holds(answer, shown):
    """The docs may leave out keys, and the end of a list."""
    if isinstance(shown, dict):
        return all(holds(answer[key], value) for key, value in shown.items())
    if isinstance(shown, list):
        return len(answer) >= len(shown) and all(map(holds, answer, shown))
    return answer == shown


@pytest.mark.parametrize(("command", "shown"), EXAMPLES, ids=range(len(EXAMPLES)))
def test_the_curl_examples_work(server, tmp_path, command, shown):
    script = 'curl() { command curl --fail-with-body "$@"; }\n' + command.replace("http://localhost:8000", server.url)
    done = subprocess.run(
        ["bash", "-ec", script], cwd=tmp_path, env=os.environ | {"no_proxy": "*"}, capture_output=True
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert not shown or holds(json.loads(done.stdout), json.loads(shown)), done.stdout


def test_there_are_curl_examples():
    assert len(EXAMPLES) >= 8


def test_every_setting_is_documented():
    read = {
        name
        for path in (ROOT / "portal").glob("*.py")
        for name in re.findall(r"FELDBUCH_\w+|DATABASE_URL", path.read_text())
    }
    assert set(re.findall(r"^\| `([A-Z_]+)` \|", (ROOT / "docs/operation.md").read_text(), re.MULTILINE)) == read


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_between_the_docs_resolve(page):
    for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / name if name else page
        assert target.exists()
        if anchor:
            assert anchor in [
                heading.lower().replace(" ", "-") for heading in re.findall("(?m)^#+ (.*)", target.read_text())
            ]

"""This tree against an earlier release. Each checks by its own bundled handbook, which there has six fields."""

import json
import subprocess
import sys
from pathlib import Path

from . import samples
from .figures import FELDBUCH, Figure, program
from .runs import Run, check, in_turns, run, write

RELEASE = "04e6aad"
XML_RECORDS = 50_000
MARCXML_BYTES = 150_000_000
ROWS = 500_000


def measure(folder: Path, sample: bytes, marcxml: bytes, rounds: int) -> list[Figure]:
    released = _install(folder / "release")
    ours: list[Run] = []

    def compare(name: str, at_most: float, path: Path, *options: str, times: int = rounds) -> Figure:
        commands = {"release": check(released, path, *options), "now": check(FELDBUCH, path, *options)}
        then, now = in_turns(name, commands, times)
        if len({json.loads(result.output)["summary"]["records"] for result in (then, now)}) != 1:
            sys.exit("The runs disagree about the file.")
        ours.append(now)
        return Figure(f"{name} / release's time", now.seconds / then.seconds, at_most=at_most)

    one = write(folder / "one.dat", sample[: sample.index(b"\n") + 1], 1)
    for feldbuch in (released, FELDBUCH):
        run(check(feldbuch, one))  # sets up the database
    file, copies = folder / "input", max(1, round(XML_RECORDS / sample.count(b"\n")))
    opening, marc_records, closing = samples.around_records(marcxml)
    marc_copies = max(1, MARCXML_BYTES // len(marc_records))
    return [
        compare("One record", 1.5, one, times=5 * rounds),
        compare("PICA XML", 0.5, write(file, samples.pica_xml(sample), copies, *samples.COLLECTION)),
        compare("PicaPlus-xml in SRU", 0.5, write(file, samples.picaplus_xml(sample), copies, *samples.SRU)),
        compare("MARCXML", 0.5, write(file, marc_records, marc_copies, opening, closing)),
        compare("xlsx", 0.25, write(file, samples.workbook(ROWS), 1), "--field", "0100"),
        Figure("Peak memory with these, MB", max(result.megabytes for result in ours), at_most=200),
    ]


def _install(folder: Path) -> list[str]:
    source, repository, git = folder / "source", Path(__file__).parents[1], program("git")
    subprocess.run([git, "clone", "--quiet", "--no-checkout", repository, source], check=True)
    subprocess.run([git, "-C", source, "checkout", "--quiet", RELEASE], check=True)
    subprocess.run([sys.executable, "-m", "venv", folder / "venv"], check=True)
    install: list[str | Path] = [folder / "venv/bin/pip", "install", "-qq", "-r", source / "requirements.txt", source]
    subprocess.run(install, check=True)
    return [program("env"), f"FELDBUCH_DATA_DIR={folder / 'data'}", str(folder / "venv/bin/feldbuch")]

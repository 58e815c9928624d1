"""Our whole check of a dump against the npm package pica-data merely parsing it."""

import gzip
import json
import shutil
import subprocess
import sys
import time
from pathlib import Path
from statistics import median
from typing import NamedTuple

from . import samples
from .figures import FELDBUCH, Figure, program

RECORDS = 160_000
XML_RECORDS = 10_000
PEER = "pica-data@0.7.0"

# A small process in between, since a child starts out with the peak memory of its parent.
_MEASURE = (
    "import resource, subprocess, sys; code = subprocess.call(sys.argv[1:]);"
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss, file=sys.stderr); sys.exit(code)"
)


class Run(NamedTuple):
    seconds: float
    megabytes: float  # of the largest process
    output: str


def measure(folder: Path, given: Path | None, rounds: int) -> list[Figure]:
    sample = given.read_bytes() if given else samples.normalized(20_000)
    sample = (gzip.decompress(sample) if sample.startswith(b"\x1f\x8b") else sample).rstrip(b"\n") + b"\n"
    copies = max(1, round(RECORDS / sample.count(b"\n")))
    dump = _write(folder / "dump.dat", sample, copies)
    commands = {"peer": [*_install_peer(folder), str(dump)], "all": _check(dump), "one": _check(dump, "--jobs", "1")}
    _run(commands["all"])  # sets up the database, and warms the file cache
    runs = [{name: _run(command) for name, command in commands.items()} for _ in range(rounds)]
    seconds = {name: median(run[name].seconds for run in runs) for name in commands}
    records = json.loads(runs[0]["all"].output)["summary"]["records"]
    if int(runs[0]["peer"].output) != records or runs[0]["one"].output != runs[0]["all"].output:
        sys.exit("The runs disagree about the file.")
    print(
        f"{records} records ({copies} copies):", ", ".join(f"{name} {value:.2f} s" for name, value in seconds.items())
    )

    tenfold = _run(_check(_write(dump, sample, copies * 10)))
    xml = samples.xml(XML_RECORDS)
    small_xml, large_xml = (_run(_check(_write(dump, xml, n, b"<collection>", b"</collection>"))) for n in (1, 10))
    peak = max(run[name].megabytes for run in runs for name in ("all", "one"))
    return [
        Figure("File check, all cores / peer's time", seconds["all"] / seconds["peer"], at_most=0.5),
        Figure("File check, --jobs 1 / peer's time", seconds["one"] / seconds["peer"], at_most=1),
        Figure("Peak memory of a process, MB", max(peak, tenfold.megabytes, large_xml.megabytes), at_most=150),
        Figure("Tenfold input: memory", tenfold.megabytes / peak, at_most=1.2),
        Figure("Tenfold input: time", tenfold.seconds / seconds["all"], at_most=11),
        Figure("Tenfold XML: memory", large_xml.megabytes / small_xml.megabytes, at_most=1.2),
        Figure("Tenfold XML: time", large_xml.seconds / small_xml.seconds, at_most=11),
    ]


def _write(path: Path, data: bytes, copies: int, opening: bytes = b"", closing: bytes = b"") -> Path:
    with path.open("wb") as file:
        file.writelines([opening, *[data] * copies, closing])
    return path


def _install_peer(folder: Path) -> list[str]:
    subprocess.run([program("npm"), "install", "--silent", "--ignore-scripts", "--prefix", folder, PEER], check=True)
    return [program("node"), str(shutil.copy(Path(__file__).with_name("peer.mjs"), folder))]


def _check(path: Path, *options: str) -> list[str]:
    return [*FELDBUCH, "validate", str(path), "--format", "json", *options]


def _run(command: list[str]) -> Run:
    start = time.perf_counter()
    done = subprocess.run([sys.executable, "-S", "-c", _MEASURE, *command], capture_output=True, text=True)
    seconds = time.perf_counter() - start
    if done.returncode > 1:
        sys.exit(done.stderr)
    return Run(seconds, int(done.stderr.split()[-1]) / (1 << 20 if sys.platform == "darwin" else 1 << 10), done.stdout)

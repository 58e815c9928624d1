"""Our whole check of a dump against the npm package pica-data merely parsing it."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

from . import samples
from .figures import FELDBUCH, Figure, program
from .runs import check, in_turns, run, write

RECORDS, BYTES = 160_000, 112_000_000  # the dump has about so many of both, or more
XML_RECORDS = 10_000
PEER = "pica-data@0.7.0"


def measure(folder: Path, sample: bytes, rounds: int) -> list[Figure]:
    copies = max(1, round(RECORDS / sample.count(b"\n")), round(BYTES / len(sample)))
    dump = write(folder / "dump.dat", sample, copies)
    commands = {
        "peer": [*_install_peer(folder), str(dump)],
        "all cores": check(FELDBUCH, dump),
        "one core": check(FELDBUCH, dump, "--jobs", "1"),
    }
    records = json.loads(run(commands["all cores"]).output)["summary"]["records"]  # it also sets up the database
    peer, all_cores, one_core = in_turns(f"{records} records ({copies} copies)", commands, rounds)
    if int(peer.output) != records or one_core.output != all_cores.output:
        sys.exit("The runs disagree about the file.")

    tenfold = run(check(FELDBUCH, write(dump, sample, copies * 10)))
    xml, copies = samples.pica_xml(sample), max(1, round(XML_RECORDS / sample.count(b"\n")))
    small_xml, large_xml = (run(check(FELDBUCH, write(dump, xml, copies * n, *samples.COLLECTION))) for n in (1, 10))
    peak = max(result.megabytes for result in (all_cores, one_core, tenfold, large_xml))
    return [
        Figure("File check, all cores / peer's time", all_cores.seconds / peer.seconds, at_most=0.5),
        Figure("File check, --jobs 1 / peer's time", one_core.seconds / peer.seconds, at_most=1),
        Figure("Peak memory of a process, MB", peak, at_most=200),
        Figure("Tenfold input: memory", tenfold.megabytes / all_cores.megabytes, at_most=1.2),
        Figure("Tenfold input: time", tenfold.seconds / all_cores.seconds, at_most=11),
        Figure("Tenfold XML: memory", large_xml.megabytes / small_xml.megabytes, at_most=1.2),
        Figure("Tenfold XML: time", large_xml.seconds / small_xml.seconds, at_most=11),
    ]


def _install_peer(folder: Path) -> list[str]:
    subprocess.run([program("npm"), "install", "--silent", "--ignore-scripts", "--prefix", folder, PEER], check=True)
    return [program("node"), str(shutil.copy(Path(__file__).with_name("peer.mjs"), folder))]

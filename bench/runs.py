"""Times whole processes, start-up included."""

import subprocess
import sys
import time
from collections.abc import Mapping
from pathlib import Path
from statistics import median
from typing import NamedTuple

# A small process in between, since a child starts out with the peak memory of its parent.
_MEASURE = (
    "import resource, subprocess, sys; code = subprocess.call(sys.argv[1:]);"
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss, file=sys.stderr); sys.exit(code)"
)


class Run(NamedTuple):
    seconds: float
    megabytes: float  # of the largest process
    output: str


def run(command: list[str]) -> Run:
    start = time.perf_counter()
    done = subprocess.run([sys.executable, "-S", "-c", _MEASURE, *command], capture_output=True, text=True)
    seconds = time.perf_counter() - start
    if done.returncode > 1:
        sys.exit(done.stderr)
    return Run(seconds, int(done.stderr.split()[-1]) / (1 << 20 if sys.platform == "darwin" else 1 << 10), done.stdout)


def in_turns(title: str, commands: Mapping[str, list[str]], rounds: int) -> list[Run]:
    """For each command its median time and its peak memory. A slow minute of the machine hits all alike."""
    columns = zip(*([run(command) for command in commands.values()] for _ in range(rounds)), strict=True)
    runs = [Run(median(r.seconds for r in runs), max(r.megabytes for r in runs), runs[0].output) for runs in columns]
    times = (f"{name} {r.seconds:.2f} s, {r.megabytes:.0f} MB" for name, r in zip(commands, runs, strict=True))
    print(f"{title}:", "; ".join(times), flush=True)
    return runs


def check(feldbuch: list[str], path: Path, *options: str) -> list[str]:
    return [*feldbuch, "validate", str(path), "--format", "json", *options]


def write(path: Path, data: bytes, copies: int, opening: bytes = b"", closing: bytes = b"") -> Path:
    with path.open("wb") as file:
        file.writelines([opening, *[data] * copies, closing])
    return path

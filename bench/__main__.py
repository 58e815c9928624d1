import argparse
import gzip
import os
import sys
import tempfile
from pathlib import Path

from . import files, release, samples, server


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m bench", description="Exit code 1: a target was missed.")
    add = parser.add_argument
    add("--only", choices=["files", "release", "server"])
    add("--records", type=Path, help="normalized PICA+, gzipped or not; default: generated records")
    add("--marcxml", type=Path, help="MARCXML, gzipped or not; default: generated records")
    add("--rounds", type=int, help="a figure is the median of so many; default: files 5, release 3, server 15")
    add("--seconds", type=int, default=1, help="of load for each kind of request and round")
    options = parser.parse_args()
    figures = []
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ.pop("DATABASE_URL", None)  # never touch a real installation
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed package is compiled
        os.environ["FELDBUCH_DATA_DIR"] = name
        records = _read(options.records) if options.records else samples.normalized(20_000)
        marcxml = _read(options.marcxml) if options.marcxml else samples.marcxml(2000)
        if options.only in (None, "files"):
            figures += files.measure(folder, records, options.rounds or 5)
        if options.only in (None, "release"):
            figures += release.measure(folder, records, marcxml, options.rounds or 3)
        if options.only in (None, "server"):
            figures += server.measure(folder, options.rounds or 15, options.seconds)
    print("", *figures, sep="\n")
    sys.exit(0 if all(figure.is_met for figure in figures) else 1)


def _read(path: Path) -> bytes:
    data = path.read_bytes()
    return (gzip.decompress(data) if data.startswith(b"\x1f\x8b") else data).rstrip(b"\n") + b"\n"


if __name__ == "__main__":
    main()

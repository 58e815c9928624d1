import argparse
import os
import sys
import tempfile
from pathlib import Path

from . import files, server


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m bench", description="Exit code 1: a target was missed.")
    parser.add_argument("--only", choices=["files", "server"])
    parser.add_argument("--records", type=Path, help="normalized PICA+, gzipped or not; default: generated records")
    parser.add_argument(
        "--rounds", type=int, help="each figure is the median of so many; default: 5 for files, 15 for the server"
    )
    parser.add_argument("--seconds", type=int, default=1, help="of load for each kind of request and round")
    options = parser.parse_args()
    figures = []
    with tempfile.TemporaryDirectory() as folder:
        os.environ.pop("DATABASE_URL", None)  # never touch a real installation
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed package is compiled
        os.environ["FELDBUCH_DATA_DIR"] = folder
        if options.only != "server":
            figures += files.measure(Path(folder), options.records, options.rounds or 5)
        if options.only != "files":
            figures += server.measure(Path(folder), options.rounds or 15, options.seconds)
    print("", *figures, sep="\n")
    sys.exit(0 if all(figure.is_met for figure in figures) else 1)


if __name__ == "__main__":
    main()

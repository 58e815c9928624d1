"""The running server under load, against an empty Django view behind the same middleware."""

import http.client
import json
import os
import random
import re
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from statistics import median
from urllib.parse import urlencode

from . import handbook, samples
from .figures import FELDBUCH, Figure, program
from .handbook import BUNDLED

VARIED = 20_000
WARM_UP = {"check": 8, "page": 20, "search": 12}  # seconds
LIST_LENGTH = 10_000

_TARGETS = {"check": 0.5, "lookup": 0.5, "page": 0.5, "search": 0.25}


def measure(folder: Path, rounds: int, seconds: int) -> list[Figure]:
    with _serving(folder, 500) as large, _serving(folder, 50) as small:
        many, few = _paths(500), _paths(50)
        loads = {
            (port, kind): paths[kind]
            for kind in ("lookup", "check", "empty", "page", "search")  # what is compared runs close together
            for port, paths in ((large, many), (small, few))
            if port == large or kind in ("check", "page")
        }
        for (port, kind), paths in loads.items():
            _load(folder, port, paths, WARM_UP.get(kind, 2))  # each worker builds its snapshot, index and pages
        # Taking turns, so that a slow minute of the machine hits all of them alike.
        runs = [{key: _load(folder, key[0], paths, seconds) for key, paths in loads.items()} for _ in range(rounds)]
        list_cost = median(_cost_of_a_list(large) for _ in range(rounds))
    rates = (f"{kind} {median(run[large, kind][0] for run in runs):.0f}" for kind in ("empty", *_TARGETS))
    print("Requests a second:", ", ".join(rates))

    def ratio(first: tuple[int, str], second: tuple[int, str]) -> float:
        return median(run[first][0] / run[second][0] for run in runs)

    return [
        *(
            Figure(f"Rate of {k} / empty view", ratio((large, k), (large, "empty")), at_least=t)
            for k, t in _TARGETS.items()
        ),
        *(
            Figure(f"Time of {k}, 500 / 50 fields", ratio((small, k), (large, k)), at_most=1.2)
            for k in ("check", "page")
        ),
        Figure("A list of 10,000 values, in single requests", list_cost, at_most=500),
        Figure("Failed requests", sum(failed for run in runs for _, failed in run.values()), at_most=0),
    ]


def _paths(field_count: int) -> dict[str, list[str]]:
    chance, added = random.Random(3), handbook.numbers(field_count - len(BUNDLED))

    def value() -> tuple[str, str]:
        number = chance.choice(added)
        return samples.value(chance) if chance.random() < 0.8 else (number, f"K{number}-{chance.randrange(10**6)}")

    def name() -> str:
        return chance.choice([value()[1], value()[1], chance.choice(BUNDLED + added)])

    return {
        "empty": ["/empty/"],
        "check": [
            "/api/v1/check/?" + urlencode(dict(zip(("field", "value"), value(), strict=True))) for _ in range(VARIED)
        ],
        "lookup": [f"/api/v1/lookup/?{urlencode({'q': name()})}" for _ in range(VARIED)],
        "page": [f"/felder/{chance.choice(chance.choice([BUNDLED, added]))}/" for _ in range(VARIED)],
        "search": [f"/api/v1/search/?{urlencode({'q': handbook.query(chance)})}" for _ in range(VARIED)],
    }


@contextmanager
def _serving(folder: Path, field_count: int) -> Iterator[int]:
    data = folder / f"{field_count}-fields"
    environment = {**os.environ, "FELDBUCH_DATA_DIR": str(data), "DJANGO_SETTINGS_MODULE": "bench.settings"}
    handbook.write_schema(schema := folder / "schema.json", field_count - len(BUNDLED))
    handbook.write_full_descriptions(export := folder / "export")
    subprocess.run(
        [*FELDBUCH, "import_handbook", export, schema], env=environment, check=True, stdout=subprocess.DEVNULL
    )
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    command = [*FELDBUCH, "serve", "--port", str(port), "--workers", "2"]
    with subprocess.Popen(command, env=environment, stdout=subprocess.DEVNULL) as process:
        try:
            _wait_for(port)
            yield port
        finally:
            process.terminate()


def _wait_for(port: int) -> None:
    for _ in range(300):
        try:
            with closing(http.client.HTTPConnection("127.0.0.1", port)) as connection:
                _ask(connection, "/healthz")
            return
        except OSError:
            time.sleep(0.1)
    sys.exit("The server did not start.")


def _load(folder: Path, port: int, paths: list[str], seconds: int) -> tuple[float, int]:
    """Requests a second, and how many failed."""
    (listing := folder / "paths.txt").write_text("\n".join(paths))
    options = ["-t1", "-c32", f"-d{seconds}s", "--timeout", "30s", "-s", str(Path(__file__).with_name("paths.lua"))]
    output = subprocess.check_output([program("wrk"), *options, f"http://127.0.0.1:{port}", "--", listing], text=True)
    failures = " ".join(re.findall(r"(?:Socket errors|Non-2xx or 3xx responses):(.*)", output))
    return float(output.split("Requests/sec:")[1].split()[0]), sum(map(int, re.findall("[0-9]+", failures)))


def _cost_of_a_list(port: int) -> float:
    """One client sends the values one after another on an open connection, and then all at once."""
    chance = random.Random()  # new values each round
    values = [dict(zip(("field", "value"), samples.value(chance), strict=True)) for _ in range(LIST_LENGTH)]
    singles, whole = [json.dumps(value) for value in values[:1000]], json.dumps(values)
    with closing(http.client.HTTPConnection("127.0.0.1", port)) as connection:
        single = sum(_ask(connection, "/api/v1/check/", body) for body in singles) / len(singles)
        return _ask(connection, "/api/v1/check/", whole) / single


def _ask(connection: http.client.HTTPConnection, path: str, body: str | None = None) -> float:
    start = time.perf_counter()
    connection.request("POST" if body else "GET", path, body, {"Content-Type": "application/json"})
    response = connection.getresponse()
    response.read()
    if response.status != 200:
        sys.exit(f"{path} answered {response.status}.")
    return time.perf_counter() - start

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
from itertools import count, islice
from pathlib import Path
from statistics import median
from urllib.parse import quote, urlencode
from urllib.request import urlopen

from . import samples
from .figures import FELDBUCH, Figure, program

VARIED = 20_000
WARM_UP = {"check": 8, "page": 20, "search": 12}  # seconds
LIST_LENGTH = 10_000
FULL_FIELDS = ["0100", "2100", "2105", "2110", "2150", "2198"]

_TARGETS = {"check": 0.55, "lookup": 0.55, "page": 0.55, "search": 0.35}
_EDITS = 7
_EDIT = "from fielddocs.models import Field; Field.objects.filter(pica3='2150').update(summary_en='Edit {}.')"


def measure(folder: Path, rounds: int, seconds: int) -> list[Figure]:
    with _serving(folder / "server", workers=2) as port:
        loads = _paths(port)
        for kind, paths in loads.items():
            _load(folder, port, paths, WARM_UP.get(kind, 2))  # each worker builds its snapshot, index and pages
        # Taking turns, so that a slow minute of the machine hits all of them alike.
        runs = [{kind: _load(folder, port, paths, seconds) for kind, paths in loads.items()} for _ in range(rounds)]
        list_cost = median(_cost_of_a_list(port) for _ in range(rounds))
    print("Requests a second:", ", ".join(f"{kind} {median(run[kind][0] for run in runs):.0f}" for kind in loads))
    with _serving(folder / "server", workers=1) as port:
        after_edit = {kind: _cost_after_an_edit(folder / "server", port, loads, kind) for kind in _TARGETS}
    rates = {kind: median(run[kind][0] / run["empty"][0] for run in runs) for kind in _TARGETS}
    return [
        *(Figure(f"Rate of {kind} / empty view", rates[kind], at_least=target) for kind, target in _TARGETS.items()),
        *(Figure(f"First {kind} after an edit, in value checks", n, at_most=500) for kind, n in after_edit.items()),
        Figure("A list of 10,000 values, in single requests", list_cost, at_most=500),
        Figure("Failed requests", sum(failed for run in runs for _, failed in run.values()), at_most=0),
    ]


def _paths(port: int) -> dict[str, list[str]]:
    """In the order of the runs: the empty view lies between those that come closest to their targets."""
    fields: list[dict[str, str]] = []
    chance, page = random.Random(3), f"http://127.0.0.1:{port}/api/v1/fields/"
    while page:
        with urlopen(page) as answer:
            listing = json.load(answer)
        fields, page = fields + listing["results"], listing["next"]
    keys = [field["pica3"] or field["tag"] for field in fields]
    words = sorted({word for field in fields for word in re.findall(r"[^\W\d]{4,}", field["label"])})

    def name() -> str:
        return samples.value(chance)[1] if chance.random() < 2 / 3 else chance.choice(keys)

    def query() -> str:
        """One or two words of the fields' labels, inflected or mistyped now and then."""
        first, *rest = chance.sample(words, chance.choice([1, 2]))
        cut = chance.randrange(1, len(first))
        return " ".join([chance.choice([first, first, f"{first}n", first[:cut] + first[cut + 1 :]]), *rest])

    values = (dict(zip(("field", "value"), samples.value(chance), strict=True)) for _ in range(VARIED))
    return {
        "lookup": [f"/api/v1/lookup/?{urlencode({'q': name()})}" for _ in range(VARIED)],
        "check": [f"/api/v1/check/?{urlencode(value)}" for value in values],
        "empty": ["/empty/"],
        "search": [f"/api/v1/search/?{urlencode({'q': query()})}" for _ in range(VARIED)],
        "page": [f"/felder/{quote(chance.choice(chance.choice([FULL_FIELDS, keys])))}/" for _ in range(VARIED)],
    }


def _environment(data: Path) -> dict[str, str]:
    return {**os.environ, "FELDBUCH_DATA_DIR": str(data), "DJANGO_SETTINGS_MODULE": "bench.settings"}


@contextmanager
def _serving(data: Path, workers: int) -> Iterator[int]:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    command = [*FELDBUCH, "serve", "--port", str(port), "--workers", str(workers)]
    with subprocess.Popen(command, env=_environment(data), stdout=subprocess.DEVNULL) as process:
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
    drawn = (samples.value(chance) for _ in count())
    values = list(
        islice(({"field": field, "value": text} for field, text in drawn if field in FULL_FIELDS), LIST_LENGTH)
    )
    singles, whole = [json.dumps(value) for value in values[:1000]], json.dumps(values)
    with closing(http.client.HTTPConnection("127.0.0.1", port)) as connection:
        single = sum(_ask(connection, "/api/v1/check/", body) for body in singles) / len(singles)
        return _ask(connection, "/api/v1/check/", whole) / single


def _cost_after_an_edit(data: Path, port: int, loads: dict[str, list[str]], kind: str) -> float:
    """One client again. Another process edits, as another worker would."""
    costs = []
    for number in range(_EDITS):
        with closing(http.client.HTTPConnection("127.0.0.1", port)) as connection:
            for path in (loads[kind][0], *loads["check"][:300]):
                _ask(connection, path)
            single = sum(_ask(connection, path) for path in loads["check"][300:800]) / 500
            edit = [*FELDBUCH, "shell", "--no-imports", "-c", _EDIT.format(f"{kind} {number}")]
            subprocess.run(edit, env=_environment(data), check=True)
            costs.append(_ask(connection, loads[kind][number + 1]) / single)
    return median(costs)


def _ask(connection: http.client.HTTPConnection, path: str, body: str | None = None) -> float:
    start = time.perf_counter()
    connection.request("POST" if body else "GET", path, body, {"Content-Type": "application/json"})
    response = connection.getresponse()
    response.read()
    if response.status != 200:
        sys.exit(f"{path} answered {response.status}.")
    return time.perf_counter() - start

"""How often the right hit comes first. `pytest -s` prints the rates."""

from pathlib import Path

import pytest

from fielddocs.search.fulltext import search
from fielddocs.search.lookup import evident, lookup

LINES = (Path(__file__).parents[1] / "data" / "search-queries.tsv").read_text(encoding="utf-8").splitlines()
ROWS = [line.split("\t") for line in LINES if not line.startswith("#")][1:]


def first_address(handbook, query):
    """What the user sees: the page that the box goes to, or else the first hit."""
    if reading := evident(lookup(handbook, query)):
        return reading.url if "#" in reading.url else f"{reading.url}#"
    return next((hit.passage.url for hit in search(handbook, query, 1)), "")


def misses(handbook, name):
    found = [(query, first_address(handbook, query), right) for kind, query, right in ROWS if kind == name]
    return [row for row in found if not f"{row[1]}$".startswith(tuple(row[2].split()))], len(found)


@pytest.mark.parametrize("name", ["tuning", "aside"])
def test_nine_in_ten_queries_have_the_right_hit_first(handbook, name):
    missed, count = misses(handbook, name)
    print(f"{name}: {count - len(missed)} of {count}")
    assert len(missed) <= count / 10, missed if name == "tuning" else "tune with other queries than these"

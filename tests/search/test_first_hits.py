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


def test_each_rule_is_found_by_its_id(handbook):
    found = {name: first_address(handbook, name) for name in handbook.rulebook.rules_by_id}
    assert {name: url for name, url in found.items() if url != f"/regeln/#{name}"} == {}


def test_a_word_beside_a_coded_field_is_searched_for(handbook):
    assert first_address(handbook, "0599 löschen").startswith("/felder/0599/#")

"""Other people's files, with the results that come with them."""

import pytest

from tests.support.files import SHARED, shared, table

EXPECTED = SHARED / "cases/expected.tsv"
ROWS = {row["file"]: row for row in table(EXPECTED)} if EXPECTED.exists() else {"expected.tsv": None}
WARNINGS = {
    "other-catalogue.plain": ["foreign-catalogue"],
    "k10plus-100.dat": ["foreign-catalogue"],
    "new-copy-line.txt": ["code-unlisted", "mark-unknown"],  # no source has the type Aou or $J in 7100
    "sru-surrogate.xml": ["service-diagnostic"],
    "sru-nonfatal.xml": ["service-diagnostic"],
    "sru-first-page.xml": ["part-of-result"],
    "formula-uncached.xlsx": ["formula-without-result"] * 2,
}


@pytest.mark.parametrize("name", ROWS)
def test_each_gives_its_result(command, name):
    path, row = shared(f"cases/{name}"), ROWS[name]
    ran = command("validate", path, *row["options"].split(), "--format", "json")
    summary = ran.json["summary"] or {}
    assert ran.code == int(row["exit"])
    assert [str(summary[key]) for key in ("records", "errors") if row[key]] == [
        row[k] for k in ("records", "errors") if row[k]
    ]
    assert [found["rule"] for found in ran.json["findings"] if found["level"] == "warning"] == WARNINGS.get(name, [])

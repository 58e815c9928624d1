"""How much of real records the bundled handbook covers."""

from collections import Counter
from types import SimpleNamespace

import pytest

from fielddocs.checks import pica3
from fielddocs.checks.converting import to_line
from fielddocs.checks.records import RecordChecker, is_title
from fielddocs.checks.summary import Reporting, Summary
from fielddocs.pica.reading import open_records
from tests.support.files import shared, table

DNB = ["dnb-2013-6178.dat.gz", "dnb-2013-edge-cases.dat", "dnb-2021-testdaten.dat.gz"]


def check(handbook, path):
    checker, summary = RecordChecker(handbook.context(), Reporting()), Summary()
    with path.open("rb") as file:
        records = list(open_records(file).records(checker.selection))
    findings = list(checker.check_all(records, summary))
    return SimpleNamespace(titles=list(filter(is_title, records)), findings=findings, summary=summary)


def at_level(run, level):
    return [found for found in run.findings if found.finding.rule.level == level]


@pytest.fixture(scope="module")
def runs(handbook):
    return {name: check(handbook, shared(f"records/{name}")) for name in DNB}


@pytest.fixture(scope="module")
def fields(handbook, runs):
    """Each distinct field with its rule, and how often it occurs."""
    rulebook = handbook.rulebook
    counts = Counter(field[:2] for run in runs.values() for record in run.titles for field in record.fields)
    return [(rulebook.find(rulebook.name_of(*field)), *field, count) for field, count in counts.items()]


@pytest.mark.parametrize("name", DNB)
def test_the_errors_are_exactly_the_known_ones(handbook, runs, name):
    rows = [*table(shared("records/expected-errors.tsv")), *table(shared("format/expected-errors.tsv"))]
    expected = [
        (row["idn"], row.get("tag") or handbook.rulebook.find(row["field"]).tag) for row in rows if row["file"] == name
    ]
    assert sorted((found.idn, found.tag[:4]) for found in at_level(runs[name], "error")) == sorted(expected)


@pytest.mark.parametrize("name", DNB)
def test_99_percent_of_the_fields_are_checked(runs, name):
    summary, total = runs[name].summary, sum(len(record.fields) for record in runs[name].titles)
    assert summary.tags.total() + summary.unchecked.total() == total
    assert summary.tags.total() >= 0.99 * total


def test_at_most_2_percent_of_the_records_get_a_warning(runs):
    warned = sum(len({found.record for found in at_level(run, "warning")}) for run in runs.values())
    assert warned <= 0.02 * sum(len(run.titles) for run in runs.values())


def test_97_percent_of_the_subfields_have_a_label(fields):
    labelled = Counter()
    for rule, _, subfields, count in fields:
        for code, _ in rule.own_subfields(subfields) if rule else subfields:
            labelled[bool(rule and code in rule.subfields and rule.subfields[code].label)] += count
    assert labelled[True] >= 0.97 * labelled.total()


def test_98_percent_of_the_typed_fields_come_back_the_same(handbook, fields):
    same, context = Counter(), handbook.context()
    for rule, tag, subfields, count in fields:
        if rule and rule.system_written and not rule.pica3:
            continue
        line = to_line(rule, tag, subfields) if rule else None
        back = line and pica3.read_content(rule, rule.member_of(tag, subfields).number, line.content, context)
        own = rule.own_subfields(subfields) if rule else ()
        same[bool(back) and back.subfields == own] += count
    assert same[True] >= 0.98 * same.total()


@pytest.mark.parametrize("name", ["zdb-picaplus.dat", "zdb-sru-ppxml.xml"])
def test_the_zdb_files_get_no_error(handbook, name):
    run = check(handbook, shared(f"records/{name}"))
    assert run.titles
    assert at_level(run, "error") == []


@pytest.mark.parametrize("name", ["empty-flag", "original-script", "link-expansion"])
def test_what_real_records_do_gets_neither_error_nor_warning(handbook, name):
    run = check(handbook, shared(f"cases/{name}.plain"))
    assert (len(run.titles), run.findings, run.summary.unchecked) == (1, [], {})


@pytest.mark.parametrize("name", DNB)
def test_real_records_raise_no_doubt_about_marks_once_they_are_pica3(command, tmp_path, name):
    converted = command("convert", shared(f"records/{name}"), "--to", "pica3")
    assert "001B" not in converted.err
    (path := tmp_path / "typed.txt").write_text(converted.out, encoding="utf-8")
    assert "mark-unknown" not in command("validate", path).out

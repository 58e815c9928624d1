"""The sieve must change nothing but the time."""

import gzip
import io
import random
from collections import Counter
from contextlib import nullcontext
from dataclasses import replace
from itertools import compress

import numpy as np
import openpyxl
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from bench import samples
from fielddocs import snapshot
from fielddocs.bulk import files, lists
from fielddocs.bulk.sieve import arithmetic
from fielddocs.bulk.sieve.layout import Layout
from fielddocs.bulk.sieve.matching import Matcher
from fielddocs.checks.expressions import parse
from fielddocs.checks.fields import check_content
from fielddocs.checks.records import RecordChecker
from fielddocs.checks.summary import Reporting
from fielddocs.models import RecordRule
from fielddocs.pica import archives, blocks
from fielddocs.pica.notation import split_subfields
from fielddocs.pica.workbooks import xlsx
from fielddocs.reports import Options, Report
from tests.checks.test_expressions import EXPRESSIONS, RECORDS
from tests.support import records as build
from tests.support.files import VALUE_CASES, shared

OWN_RULES = [
    '002@.0 =^ "A" && #033A{ #p > 1 } > 0',
    '021A.a =? "ü" ^ 010@.a in ["eng", "fre"] && 011@.a =$ "99"',
    'ALL 028A{ 9? || d? } && 041A/*.9 =~ "X$" && !044.?',
    '7100.a =^ "D" && 0600.a not in ["ra", "rb"]',
]
ODD = ["", *" xX09-,:", "a\u0308", *"\u212a\t$&<\x1d\x1e\x1f\n"]
VALUES = [
    *(case["value"] for case in VALUE_CASES),
    "Tp1",
    "di",
    "a",
    "ck",
    "00",
    "34",
    "9999:31-02-03",
    "979-0-2600-0043-8",
]
TAGS = ["002@", "003@", "006U", "009@", "007G", "017A", "021A", "041A/01", "101@", "209A/01", "209B/001", "099Z", "02"]
WRITERS = [build.normalized, build.binary, build.plain, build.pica_xml, build.picaplus_xml_in_sru, build.oai]


class Records(list):
    def _repr_pretty_(self, printer, cycle):  # Hypothesis would print them all
        printer.text("real")


@pytest.fixture(scope="module")
def real():
    dumps = (shared(f"records/{name}.dat.gz").read_bytes() for name in ("dnb-2013-6178", "dnb-2021-testdaten"))
    lines = [line for dump in dumps for line in gzip.decompress(dump).decode().split("\n")[:-1:7]]
    return Records(
        [(f.partition(" ")[0], list(split_subfields(f, "\x1f"))) for f in line.split("\x1e")[:-1]] for line in lines
    )


@pytest.fixture(scope="module")
def with_own_rules(handbook):
    own = [
        RecordRule(slug=f"own-{number}", expression=text, message="{value}") for number, text in enumerate(OWN_RULES)
    ]
    return snapshot.Snapshot("", *handbook._rows[:-1], [*handbook.record_rules, *own])


def mutated(record, chance):
    record = [(tag, list(subfields)) for tag, subfields in record]
    at = chance.randrange(len(record))
    subfields = record[at][1]
    place = chance.randrange(len(subfields))
    code, value = subfields[place]
    cut = chance.randrange(len(value) + 1)
    match chance.randrange(12):
        case 0:
            del record[at]
        case 1:
            record.insert(chance.randrange(len(record)), record[at])
        case 2:
            record[at] = chance.choice(TAGS), subfields
        case 3:
            record.append((chance.choice(TAGS), [(chance.choice("0abixT"), chance.choice(VALUES))]))
        case 4:
            subfields.insert(chance.randrange(len(subfields)), (chance.choice([code, *"089xT!"]), value))
        case 5:
            subfields[place] = code, chance.choice(["", *VALUES])
        case 6:
            return [(chance.choice(["101@", "209A/01"]), subfields)]
        case _:
            subfields[place] = (
                code,
                value[:cut] + chance.choice(ODD[:13] * 3 + ODD) + value[cut + chance.randrange(2) :],
            )
    return record


def both_ways(handbook, data, options):
    outcomes = []
    for size in (1 << 30, 8192):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(blocks, "BLOCK_SIZE", size)
            patch.setattr(files, "BLOCKS_IN_A_TASK", 4 if size == 8192 else 1 << 30)
            report = Report(handbook, [("", lambda: nullcontext(io.BytesIO(data)))], options)
            findings, summary = list(report), report.summary
            if report.refusals and summary:  # what the last piece held before the damage is not counted alike
                summary = summary["records"], summary["rules"]
            outcomes.append((findings, summary, report.refusals))
    return outcomes


@settings(max_examples=60, phases=[Phase.generate])  # a seed cannot be shrunk
@given(st.integers(), st.sampled_from(WRITERS), st.sampled_from(["warning", "warning", "error", "info"]), st.booleans())
def test_mutated_real_records_give_the_same_report(handbook, with_own_rules, real, seed, write, level, has_own_rules):
    chance, edition = random.Random(seed), with_own_rules if has_own_rules else handbook
    sample = [mutated(record, chance) if chance.random() < 0.6 else record for record in chance.sample(real, 100)]
    text = write(sample)
    if write in WRITERS[3:] and chance.random() < 0.8:
        text = text.translate(dict.fromkeys(range(0x1D, 0x20)))
    reporting = Reporting(level)
    if chance.random() < 0.3:
        where = edition.rulebook.parse(f"!({chance.choice(OWN_RULES)})")
        reporting = replace(
            reporting, where=where, ignored_fields=frozenset({"2105"}), ignore=frozenset({"link-no-idn"})
        )
    plain, sifted = both_ways(edition, text.encode(), Options(reporting))
    assert sifted == plain


@settings(max_examples=20, phases=[Phase.generate])
@given(st.integers())
def test_mutated_marcxml_gives_the_same_report(handbook, seed):
    chance, data = random.Random(seed), gzip.decompress(shared("records/dnb-2026-comics.marcxml.gz").read_bytes())
    data = data[: data.index(b"</recordData>", 150_000)] + b"</recordData></record></records></searchRetrieveResponse>"
    for before in chance.sample([b"DE-101", b">13", b",O0", b"00000nam", b")DNB", b'code="2"', b'tag="001"'], 3):
        pieces, after = data.split(before), chance.choice([before + b"1", before[:-1], before[:-1] + b"z", b"&#49;"])
        data = b"".join(piece + (after if chance.random() < 0.1 else before) for piece in pieces[:-1]) + pieces[-1]
    plain, sifted = both_ways(handbook, data, Options(Reporting()))
    assert sifted == plain


@given(EXPRESSIONS, RECORDS)
def test_expressions_mean_the_same_in_the_sieve(drawn, records):
    records = [[*(field[:2] for field in record if field[1]), ("099Z", [("z", "")])] for record in records]
    tags = [tag for record in records for tag, _ in record]
    matcher, expression = (
        Matcher(Layout(build.normalized(records).encode(), b"\n"), np.arange(len(tags)), tags),
        parse(drawn[0]),
    )
    assert matcher.records(expression, np.ones(len(records), bool)).tolist() == list(map(expression.holds, records))


@pytest.mark.parametrize("write", WRITERS)
def test_few_real_records_need_the_plain_checker(handbook, real, monkeypatch, write):
    seen, check = Counter(), RecordChecker.check
    monkeypatch.setattr(
        RecordChecker,
        "check",
        lambda self, record, summary: seen.update([record.is_sifted]) or check(self, record, summary),
    )
    monkeypatch.setattr(files, "BLOCKS_IN_A_TASK", 1)
    assert build.check(handbook, write(real))[1].summary["records"] == len(real)
    assert seen[False] < len(real) / 20


def test_a_record_in_a_comment_is_none(handbook, real):
    inner = build.pica_xml(real[:50]).removeprefix("<collection>").removesuffix("</collection>").replace("--", "")
    plain, sifted = both_ways(
        handbook, f"<collection>{inner}<!--{inner}-->{inner}</collection>".encode(), Options(Reporting())
    )
    assert (sifted, plain[1]["records"]) == (plain, 100)


@pytest.mark.parametrize("field", ["0100", "2100", "2105", "2110", "2150", "2198", "2000", "2010", "2040", "1100"])
@pytest.mark.parametrize("as_workbook", [False, True])
def test_lists_give_the_same_report(handbook, real, monkeypatch, field, as_workbook):
    tag = handbook.rulebook.find(field).tag
    own = [subfields[0][1] for record in real for name, subfields in record if name == tag][:200]
    values = [*own, *(value[:-1] + "1" for value in own), *(value for value in VALUES if value.isprintable())] * 3
    data = workbook(values) if as_workbook else "\n".join(["Wert", *values]).encode()
    monkeypatch.setattr(archives, "BLOCK_SIZE", 4096)
    outcomes = []
    for size in (1 << 30, 20):
        monkeypatch.setattr(lists, "ROWS_IN_A_BATCH", size)
        findings, report = build.check(handbook, data, field=field, level="info", delimiter="")
        outcomes.append((findings, report.summary, report.refusals))
    assert outcomes[1] == (*outcomes[0][:2], [])


def workbook(values):
    book = openpyxl.Workbook()
    book.active.append(["Titel", "Wert"])
    for line, value in enumerate(values, 2):
        is_number = value.isascii() and value.isdecimal() and len(value) < 15
        book.active.append(["=1+1" if line % 7 else "ä & <b>", int(value) if is_number else value])
        book.active.cell(line, 2).number_format = "0" * len(value) if is_number and line % 5 else "General"
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def test_few_rows_of_a_long_workbook_need_the_plain_reader(handbook, monkeypatch):
    parsed, text = Counter(), xlsx._Workbook._text
    monkeypatch.setattr(xlsx._Workbook, "_text", lambda self, cell: parsed.update(["cells"]) or text(self, cell))
    report = build.check(handbook, samples.workbook(50_000), field="0100")[1]
    assert (report.summary["records"], list(report.summary["rules"])) == (50_000, ["idn-check-digit"])
    assert parsed["cells"] < 20_000


@pytest.mark.parametrize(
    ("field", "prove", "forms"),
    [
        ("0100", arithmetic.are_idns, ["1048061728", "100000001X", "010000011"]),
        ("2000", arithmetic.are_isbns, ["978-3-16-148410-0", "3-7657-2713-X", "316148410x", "9791090636071"]),
        ("2040", arithmetic.are_eans, ["4006381333931"]),
        ("0200", arithmetic.are_stamps, ["1140:28-02-03", "9999:99-99-99", "0001:31-12-99", "0001:30-04-00"]),
    ],
)
def test_arithmetic_proves_only_what_the_scheme_accepts(handbook, field, prove, forms):
    subfield = handbook.rulebook.find(field).subfields["0"]
    typos = [
        form[:at] + sign + form[at + width :]
        for form in forms
        for at in range(len(form) + 1)
        for sign in ["", *"0123456789Xx-: /ä"]
        for width in (0, 1)
    ]
    values = [*forms, *typos]
    layout = Layout(build.normalized([[("003@", [("a", "x" * 20), ("0", value)])] for value in values]).encode(), b"\n")
    proved = list(compress(values, prove(layout, np.arange(1, 2 * len(values), 2))))
    assert proved[: len(forms)] == forms
    assert [value for value in proved if check_content(value, subfield, handbook.context())] == []

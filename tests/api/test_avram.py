import gzip
import json

import jsonschema
import pytest
import regress
from hypothesis import given
from hypothesis import strategies as st

from fielddocs import snapshot
from fielddocs.checks.families import spread
from fielddocs.checks.fields import check_content
from fielddocs.checks.results import worst
from fielddocs.checks.rules import Status
from fielddocs.exchange import avram_export
from fielddocs.models import PSEUDO_ISSUES, Code, CodeTable, FieldVersion
from tests.support.files import VALUE_CASES, shared


@pytest.mark.parametrize("with_zdb", [False, True])
def test_the_schema_is_valid_avram(client, command, with_zdb):
    metaschema = json.loads(shared("schemas/avram-metaschema.json").read_text())
    if with_zdb:
        assert command("import_handbook", shared("schemas/zdb-title.avram.yaml")).code == 0
    schema = client.get("/api/v1/avram/").json()
    jsonschema.validate(schema, metaschema)
    assert (schema["family"], schema["fields"]["006U"]["pica3"]) == ("pica", "2105")
    subfields = [subfield for field in schema["fields"].values() for subfield in field.get("subfields", {}).values()]
    assert len([regress.Regex(subfield["pattern"], "u") for subfield in subfields if "pattern" in subfield]) >= 6


@pytest.fixture(scope="module")
def fields(handbook):
    return avram_export.schema(handbook, str)["fields"]


@given(st.sampled_from(VALUE_CASES), st.integers(0, 12), st.text(max_size=2))
def test_patterns_accept_every_value_that_we_accept(handbook, fields, case, at, insertion):
    rule = handbook.rulebook.find(case["field"])
    pattern = regress.Regex(fields[rule.tag]["subfields"]["0"]["pattern"], "u")
    for value in (case["value"], case["value"][:at] + insertion + case["value"][at + 1 :]):
        if worst(check_content(value, rule.subfields["0"], handbook.context())) is not Status.INVALID:
            assert pattern.find(value)


def test_a_code_of_a_new_form_enters_the_pattern(client):
    Code.objects.create(table=CodeTable.objects.get(slug=PSEUDO_ISSUES), code="26,P1 (neu)")
    pattern = regress.Regex(client.get("/api/v1/avram/").json()["fields"]["006U"]["subfields"]["0"]["pattern"], "u")
    assert pattern.find("26,P1 (neu)")
    assert not pattern.find("26,P1 neu")


def names_in(fields):
    """Each entry under every name that it matches."""
    for entry in fields.values():
        for occurrence in spread(entry.get("occurrence", "00")):
            for counter in spread(entry.get("counter", "")):
                name = f"{entry['tag']}/{occurrence}".removesuffix("/00")
                yield f"{name}$x{counter}" if counter else name, entry


def test_families_and_copy_fields_have_avrams_identifiers(fields):
    def names(key):
        return [fields[key].get(name) for name in ("tag", "occurrence", "counter", "pica3")]

    assert names("028C/00-09") == ["028C", "00-09", None, "3010-3019"]
    assert names("045G/01") == ["045G", "01", None, "5411"]
    assert names("209A/$x00-09") == ["209A", None, "00-09", "7100-7109"]
    assert names("208@") == ["208@", None, None, "7001-7099"]


def test_every_field_has_exactly_one_entry_also_beside_its_family(command, tmp_path):
    (path := tmp_path / "schema.json").write_text('{"fields": {"028C/01": {"label": "Eigenes"}}}')
    assert "angelegt" in command("import_handbook", path, "--replace").out
    handbook = snapshot.current()
    entries = list(names_in(avram_export.schema(handbook, str)["fields"]))
    described = {member.name for rule in handbook.rulebook.fields for member in rule.members if member.tag}
    assert sorted(name for name, _ in entries) == sorted(described)
    assert dict(entries)["028C/01"]["label"] == "Eigenes"


def test_the_schema_closes_only_what_we_close(db, fields):
    assert (fields["021A"]["repeatable"], "subfields" in fields["021A"]) == (True, False)
    FieldVersion.objects.update(lenient=False)
    CodeTable.objects.filter(slug="0501-inhaltstyp").update(unlisted="error")
    CodeTable.objects.filter(slug="0502-medientyp").update(unlisted="warning")
    strict = avram_export.schema(snapshot.current(), str)["fields"]
    assert not strict["011@"]["repeatable"]
    assert ["codes" in strict[tag]["subfields"]["b"] for tag in ("002C", "002D")] == [True, False]
    assert "subfields" not in strict["028A"]  # a link's expansion
    assert strict["208@"]["repeatable"]
    assert "x" in strict["209B/$x34"]["subfields"]


def test_the_schema_accepts_real_records(fields):
    entries = dict(names_in(fields))
    for record in gzip.decompress(shared("records/dnb-2021-testdaten.dat.gz").read_bytes()).decode().split("\n")[:-1]:
        seen = set()
        for tag, *subfields in (field.split("\x1f") for field in record.split("\x1e")[:-1]):
            name = tag[:4] if tag.startswith("2") else tag.strip().removesuffix("/00")
            if entry := entries.get(name):
                assert entry["repeatable"] or name not in seen
                assert "subfields" not in entry or {subfield[0] for subfield in subfields} <= entry["subfields"].keys()
            seen.add(name)
        assert {name for name, entry in entries.items() if entry["required"]} <= seen

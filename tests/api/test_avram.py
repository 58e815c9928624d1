import json

import jsonschema
import pytest
import regress
from hypothesis import given
from hypothesis import strategies as st

from fielddocs.checks.fields import check_content
from fielddocs.checks.results import worst
from fielddocs.checks.rules import Status
from fielddocs.exchange import avram_export
from fielddocs.models import Code, CodeTable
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


@given(st.sampled_from(VALUE_CASES), st.integers(0, 12), st.text(max_size=2))
def test_patterns_accept_every_value_that_we_accept(handbook, case, at, insertion):
    rule = handbook.rulebook.find(case["field"])
    pattern = regress.Regex(avram_export.schema(handbook, str)["fields"][rule.tag]["subfields"]["0"]["pattern"], "u")
    for value in (case["value"], case["value"][:at] + insertion + case["value"][at + 1 :]):
        if worst(check_content(value, rule.subfields["0"], handbook.context())) is not Status.INVALID:
            assert pattern.find(value)


def test_a_code_of_a_new_form_enters_the_pattern(client):
    Code.objects.create(table=CodeTable.objects.get(), code="26,P1 (neu)")
    pattern = regress.Regex(client.get("/api/v1/avram/").json()["fields"]["006U"]["subfields"]["0"]["pattern"], "u")
    assert pattern.find("26,P1 (neu)")
    assert not pattern.find("26,P1 neu")

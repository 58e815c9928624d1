"""The test suite of the Avram specification, and schemas that are valid but unusual."""

import json

import pytest
import regress

from fielddocs import snapshot
from fielddocs.exchange import avram_export
from fielddocs.exchange.sources import Sources
from fielddocs.models import Catalogue, Field
from tests.support.files import shared
from tests.support.records import check

OURS = {
    "undefinedField": ["field-undescribed"],
    "undefinedSubfield": ["subfield-unknown"],
    "undefinedCode": ["code-unknown"],
    "invalidFlag": ["code-unknown"],
    "missingField": ["field-missing"],
    "missingSubfield": ["subfield-missing"],
    "nonrepeatableField": ["field-repeated"],
    "nonrepeatableSubfield": ["subfield-repeated"],
    "deprecatedField": ["type-legacy"],
    "deprecatedSubfield": ["subfield-legacy"],
    "patternMismatch": ["value-pattern"],
    "invalidPosition": ["position-missing"],
    "undefinedCodelist": [],  # said by the import
}
# PICA has no indicators, no field without a subfield, and no types of fields; nor do we count over a whole file.
FILES = ["codes", "deprecated", "flags", "ignore_unknown", "positions", "subfields", "validate-values", "validator"]
FLAT_KEYS = ("pattern", "codes", "positions")


def load(schema):
    (sources := Sources()).add_files(
        {"schema.json": schema if isinstance(schema, bytes) else json.dumps(schema).encode()}
    )
    sources.run()
    return snapshot.load(), sources.remarks


def as_pica(group):
    """A flat field's value goes into $v. Fields get tags, and one without subfields gets an unused one."""
    tags = {}

    def tag(name):
        return tags.setdefault(name, f"050{chr(ord('A') + len(tags))}")

    fields = {
        tag(name): field
        | {
            "subfields": field["subfields"] or {"Z": {}}
            if "subfields" in field
            else {"v": {k: field[k] for k in FLAT_KEYS if k in field}}
        }
        for name, field in group["schema"]["fields"].items()
    }
    records = [
        [
            ["002@", None, "0", "Aa"],
            *([tag(f["tag"]), None, *f.get("subfields", ["v", f.get("value", "")])] for f in test["record"]),
        ]
        for test in group["tests"]
    ]
    return group["schema"] | {"fields": fields | {"002@": {}}}, records


@pytest.mark.parametrize("name", FILES)
def test_the_suite(empty_handbook, command, name):
    for group in json.loads(shared(f"schemas/avram-suite/{name}.json").read_text()):
        schema, records = as_pica(group)
        handbook, _ = load(schema)
        for test, record in zip(group["tests"], records, strict=True):
            if any(len(field) == 2 for field in record):
                continue
            off = {
                rule for error, is_on in test.get("options", {}).items() if not is_on for rule in OURS.get(error, ())
            }
            found = [
                row["rule"] for row in check(handbook, json.dumps(record), level="info")[0] if row["rule"] not in off
            ]
            expected = [rule for error in test.get("errors", ()) for rule in OURS[error["error"]]]
            if "subfield-unknown" in expected:  # one fault, one finding: it is most likely the missing one
                expected = [rule for rule in expected if rule != "subfield-missing"]
            assert sorted(found) == sorted(expected), test
        assert command("import_handbook", "--take-back").code == 0


@pytest.mark.parametrize(
    ("name", "right", "wrong"),
    [("blank-code", " y", "y"), ("blank-code", " ", ""), ("nul-escape", "abc", "ä"), ("surrogate-range", "ä😀", "")],
)
def test_unusual_schemas(empty_handbook, name, right, wrong):
    handbook, _ = load(shared(f"cases/avram/{name}.json").read_bytes())
    assert [check(handbook, json.dumps([["050A", None, "a", v]]))[1].summary["errors"] for v in (right, wrong)] == [
        0,
        1,
    ]


def test_of_two_names_for_one_field_the_title_field_is_taken(empty_handbook):
    handbook, remarks = load(shared("cases/avram/occurrence-zero.json").read_bytes())
    assert (handbook.rulebook.find("022A").label, "022A/00" in remarks[0]) == ("Werk im Titelsatz", True)


def test_spaces_dates_and_authority_schemas(empty_handbook):
    subfields = {"a": {"pattern": "^\\S+\\s[\\s\\d]$"}}
    handbook, _ = load({"fields": {"050A": {"modified": "2017-12", "subfields": subfields}}})
    assert str(handbook.version("050A").date) == "2017-12-01"
    values = ("a\u00a0\u2003", "\u00a0 1")
    assert [check(handbook, json.dumps([["050A", None, "a", v]]))[1].summary["errors"] for v in values] == [0, 1]
    handbook, remarks = load({"fields": {"028A": {"pica3": "100", "required": True}}})
    assert ("Normdaten" in remarks[0], check(handbook, "002@ $0Aa\n")[0]) == (True, [])


def test_k10plus_imports_whole_and_judges_its_own_records(empty_handbook):
    Catalogue.objects.all().delete()
    handbook, _ = load(shared("schemas/k10plus.avram.json").read_bytes())
    assert (Field.objects.count(), Field.objects.exclude(counter="").count()) == (368, 28)
    summary = check(handbook, shared("cases/k10plus-100.dat").read_bytes(), level="info")[1].summary
    assert sum(summary["checked_fields"].values()) > 50 * sum(summary["unchecked_fields"].values())
    assert (summary["errors"], summary["rules"]["subfield-unknown"]) == (23, 23), "The schema lacks 046X $x."


def test_the_export_accepts_what_we_accept(empty_handbook):
    schema = json.loads(shared("cases/avram/never-less.json").read_text())
    schema["fields"]["050D"] = {"subfields": {"a": {"pattern": "^.$"}}}
    handbook, _ = load(schema)
    assert check(handbook, shared("cases/avram/never-less.plain").read_bytes())[1].summary["errors"] == 0
    fields = avram_export.schema(handbook, str)["fields"]
    assert [(fields[tag]["repeatable"], fields[tag]["required"]) for tag in ("028B/01-02", "101@", "203@")] == [
        (True, False)
    ] * 3
    assert "Ho\u0308rbuch" in fields["050A"]["subfields"]["a"]["codes"]
    assert ("subfields" in fields["050B"], "deprecated" in fields["050C"]["subfields"]["a"]) == (False, False)
    assert regress.Regex(fields["050D"]["subfields"]["a"]["pattern"], "u").find("o\u0308")

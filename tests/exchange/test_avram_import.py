import gzip
import json
import re

import pytest

from fielddocs.models import Field
from tests.support.files import shared

FIELD = {
    "label": "Sprache",
    "pica3": "1500",
    "required": True,
    "url": "https://example.org/1500",
    "records": 7,
    "subfields": {
        "a": {"pica3": "", "repeatable": True, "codes": {"ger": {"label": "Deutsch"}, "no": "Norwegisch"}},
        "j": {"pica3": "$j", "pattern": "^(?<Jahr>[0-9]{4})$"},
    },
}


@pytest.fixture
def load(command, tmp_path):
    def load(field, *options):
        (path := tmp_path / "schema.json").write_text(json.dumps({"fields": {"010@": field}}))
        return command("import_handbook", path, *options)

    return load


@pytest.fixture
def errors(command, tmp_path):
    def errors(text):
        (path := tmp_path / "records.txt").write_text(text)
        return [finding["rule"] for finding in command("validate", path, "--format", "json").json["findings"]]

    return errors


@pytest.mark.usefixtures("small_handbook")
def test_a_schema_gives_explained_checks(load, client):
    assert "field.records" in load(FIELD).out
    result = client.get("/api/v1/check/", {"field": "1500", "value": "ger$j2020"}).json()
    assert [(part["value"], part["meaning"]) for part in result["parts"]] == [("ger", "Deutsch"), ("2020", "Jahr")]
    assert client.get("/api/v1/check/", {"field": "010@", "value": "GER"}).json()["suggestion"] == "ger"


@pytest.mark.usefixtures("small_handbook")
def test_record_types_limit_the_rules(load, errors):
    assert load(FIELD, "--record-types", "*c,O*").code == 0
    assert errors("002@ $0Aa\n003@ $0100000002\n010@ $axxx\n\n002@ $0Af\n003@ $0100000002\n") == []
    assert errors("002@ $0Oa\n003@ $0100000002\n010@ $axxx\n\n002@ $0Ac\n003@ $0100000002\n") == [
        "code-unknown",
        "field-missing",
    ]


@pytest.mark.usefixtures("small_handbook")
def test_bad_record_types_import_nothing(load):
    assert load(FIELD, "--record-types", "Zeitschriften").code == 2
    assert Field.objects.count() == 6


@pytest.mark.usefixtures("small_handbook")
def test_a_dry_run_shows_a_changed_code_and_stores_nothing(load):
    load(FIELD)
    assert "unverändert" in load(FIELD, "--replace").out
    changed = FIELD | {
        "subfields": FIELD["subfields"] | {"a": FIELD["subfields"]["a"] | {"codes": {"fre": "Französisch"}}}
    }
    for _ in range(2):
        out = load(changed, "--replace", "--dry-run").out
        assert "+- code: fre" in out


@pytest.mark.parametrize(
    "content",
    [
        "{",
        '{"fields": []}',
        '{"family": "marc", "fields": {"245": {}}}',
        '{"fields": {"245": {}}}',
        "fields:\n  010@: {required: oft}",
    ],
)
@pytest.mark.usefixtures("small_handbook")
def test_a_bad_schema_is_refused(command, tmp_path, content):
    (path := tmp_path / "schema.yaml").write_text(content)
    ran = command("import_handbook", path)
    assert (ran.code, Field.objects.count()) == (2, 6)
    assert "schema.yaml" in ran.err


def test_our_own_avram_export_can_be_read_again(command, client, tmp_path, request):
    (path := tmp_path / "avram.json").write_bytes(client.get("/api/v1/avram/").content)
    request.getfixturevalue("empty_handbook")
    assert command("import_handbook", path).code == 0
    assert [client.get(f"/api/v1/check/?field=2105&value={v}").json()["valid"] for v in ("11,A10", "11A10")] == [
        True,
        False,
    ]


@pytest.mark.usefixtures("small_handbook")
def test_the_zdb_schema_adds_its_fields_and_no_finding_on_monographs(command, client):
    def findings():
        return command("validate", *sorted(shared("records").glob("dnb-*")), "--format", "json").json["findings"]

    before = findings()
    ran = command("import_handbook", shared("schemas/zdb-title.avram.yaml"), "--record-types", "*b*z,*d*z")
    assert ran.code == 0
    assert "„types“ wird nicht unterstützt" in ran.out
    assert client.get("/api/v1/fields/").json()["count"] >= 240
    assert client.get("/api/v1/search/?q=Kalenderwoche").json()["results"][0]["field"] == "2100"
    assert client.get("/?q=2105").url == "/felder/2105/"
    for field in Field.objects.all():
        assert client.get(field.get_absolute_url()).status_code == 200
    added = {finding["idn"] for finding in findings() if finding not in before}
    assert added <= serials()


def serials():
    found = set()
    for path in shared("records").glob("dnb-*"):
        content = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        found.update(re.findall(r"002@ .0.[bd].z[\s\S]{1,200}?003@ .0(\w+)", content.decode(errors="replace")))
    return found


@pytest.mark.usefixtures("small_handbook")
def test_a_null_in_yaml_is_no_text(command, tmp_path):
    subfields = "{a: {label: null, pica3: ~, pattern: null, codes: {null: Null}}, b: null}"
    (path := tmp_path / "schema.yaml").write_text(f"fields:\n  013A:\n    subfields: {subfields}\n")
    assert command("import_handbook", path).code == 0
    a, b = Field.objects.get(tag="013A").current.subfields.all()
    assert (a.label, a.pica3_mark, a.pattern, a.code_table.codes.get().code, b.code) == ("", "", "", "null", "b")


@pytest.mark.usefixtures("small_handbook")
def test_replacing_a_described_field_says_that_its_checks_end(command, tmp_path):
    (path := tmp_path / "schema.json").write_text('{"fields": {"003@": {}}}')
    assert "bleiben nur die der IDN" in command("import_handbook", path, "--replace").out


def test_a_preview_on_a_new_installation_stores_nothing(unused_installation, tmp_path):
    installation = unused_installation
    (path := tmp_path / "schema.json").write_text('{"fields": {"003@": {}}}')
    assert "übersprungen" in installation.run("import_handbook", path, "--dry-run").stdout
    assert "angelegt" in installation.run("import_handbook", path, "--no-bundled").stdout


@pytest.mark.parametrize(
    ("tag", "number"),
    [("028C/01", None), ("028C", None), ("071A", None), ("209A", None), ("209A", "7101"), ("208@", None)],
)
def test_what_a_family_covers_exists_already(command, tmp_path, tag, number):
    (path := tmp_path / "schema.json").write_text(json.dumps({"fields": {tag: {"pica3": number}}}))
    before = Field.objects.count()
    assert "übersprungen" in command("import_handbook", path).out
    assert Field.objects.count() == before


def test_a_schemas_own_family_shuts_out_none_of_its_fields(empty_handbook, command, tmp_path):
    (path := tmp_path / "schema.json").write_text('{"fields": {"041A/00-99": {}, "041A/01": {}}}')
    assert command("import_handbook", path).out.count("angelegt") == 2

"""Reads an Avram schema (https://format.gbv.de/schema/avram/specification), in JSON or YAML."""

import json
import re
from collections import Counter
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import URLValidator
from django.utils.dateparse import parse_date
from django.utils.translation import gettext as _

from fielddocs import prose
from fielddocs.checks import patterns
from fielddocs.models import CodeTable, Field
from fielddocs.models.fields import PICA3_NUMBER, PICA_PLUS_TAG
from fielddocs.pica.notation import UNMARKED
from fielddocs.pica.record import SUBFIELD_CODE, generic_tag

from . import yaml_text
from .documents import Document
from .errors import ExchangeError
from .importing import Item

_SUPPORTED = {
    "schema": {"$schema", "title", "description", "url", "family", "fields", "codelists"},
    "field": {
        *("tag", "occurrence", "label", "description", "pica3", "url", "examples", "modified"),
        *("repeatable", "required", "deprecated", "subfields", "deprecated-subfields", "types"),
    },
    "subfield": {
        "code",
        "label",
        "pica3",
        "repeatable",
        "required",
        "deprecated",
        "pattern",
        "codes",
        "deprecated-codes",
    },
    "code": {"code", "label", "description", "deprecated"},
}


def read(name: str, text: str, scope: str) -> tuple[list[Item], list[str]]:
    """The schema's fields, and remarks on the schema as a whole."""
    repeated_keys: list[tuple[str, int]] = []
    if text.lstrip().startswith("{"):
        try:
            schema = json.loads(text)
        except (ValueError, RecursionError) as error:
            raise ExchangeError(_("This is not valid JSON: %(cause)s") % {"cause": error}) from None
    else:
        schema, repeated_keys = yaml_text.loads(text)
    if not isinstance(schema, dict) or not isinstance(schema.get("fields"), dict) or not schema["fields"]:
        raise ExchangeError(_("This is no Avram schema: it has no “fields”."))
    if schema.get("family", "pica") != "pica":
        raise ExchangeError(_("This schema describes “%(family)s”, not PICA.") % {"family": schema["family"]})
    reader = _SchemaReader(name, schema, scope)
    items = [item for key, definition in schema["fields"].items() if (item := reader.field(key, definition))]
    if not items:
        raise ExchangeError(_("None of the schema’s fields has a PICA+ tag."))
    remarks = [
        _("Line %(line)s: the key “%(key)s” stands twice; the later one counts.") % {"line": line, "key": key}
        for key, line in repeated_keys
    ]
    remarks += [
        _("The key “%(key)s” is not supported and was left out (%(count)s×).") % {"key": key, "count": count}
        for key, count in sorted(reader.unsupported.items())
    ]
    if reader.with_types:
        remarks.append(
            _("The key “types” is not supported: the subfields of all types are accepted unchecked (%(count)s×).")
            % {"count": reader.with_types}
        )
    return items, remarks + reader.remarks


class _SchemaReader:
    def __init__(self, name: str, schema: Document, scope: str) -> None:
        self.name, self.scope = name, scope
        self.unsupported: Counter[str] = Counter()
        self.with_types = 0
        self.remarks: list[str] = []
        self.schema = self._entry("schema", schema)
        self.numbers: set[str] = set()

    def field(self, key: str, raw: Any) -> Item | None:
        if not re.fullmatch(PICA_PLUS_TAG, key):
            self.remarks.append(_("“%(key)s” is no PICA+ tag that Feldbuch knows; left out.") % {"key": key})
            return None
        definition = self._entry("field", raw)
        item = Item(Field, {"tag": key[:4] if key.endswith("/00") else key}, self.name)
        item.merge = lambda stored, new: _merge(stored, new, item.remarks)
        if _text(definition, "tag") not in ("", key[:4]):
            item.remarks.append(_("Its “tag” says %(tag)s; its key counts.") % {"tag": definition["tag"]})
        if number := _text(definition, "pica3"):
            if re.fullmatch(PICA3_NUMBER, number) and number not in self.numbers:
                item.document["pica3"] = number
                self.numbers.add(number)
            else:
                item.remarks.append(_unusable_number(number))
        item.document["versions"] = [self._version(definition, item)]
        return item

    def _version(self, definition: Document, item: Item) -> Document:
        subfields = [
            self._subfield(code, raw, item, legacy=group == "deprecated-subfields")
            for group in ("subfields", "deprecated-subfields")
            for code, raw in _mapping(definition, group).items()
        ]
        if "types" in definition:
            subfields += self._subfields_of_types(definition)
        by_code: dict[str, Document] = {}
        for subfield in subfields:
            if re.fullmatch(SUBFIELD_CODE, subfield["code"]):
                by_code.setdefault(subfield["code"], subfield)
            else:
                item.remarks.append(_("“%(code)s” is no subfield code; left out.") % {"code": subfield["code"]})
        description, examples = _text(definition, "description"), definition.get("examples")
        return {
            "label": _text(definition, "label") or item.document["tag"],
            "date": _date(_text(definition, "modified")),
            "wording": "schema",
            "source": " – ".join(filter(None, (_text(self.schema, k) for k in ("title", "description", "url"))))[:500]
            or self.name,
            "repeatable": _flag(definition, "repeatable"),
            "required": _flag(definition, "required"),
            "scope": self.scope,
            "subfields": list(by_code.values()),
            "type_rules": [{"pattern": "*", "usage": "legacy", "source": "editors"}]
            if _flag(definition, "deprecated")
            else [],
            "links": _links(_text(definition, "url"), item),
            "sections": [{"kind": "beschreibung", "text": prose.escape(description)}] if description else [],
            "examples": [{"value": str(value)} for value in examples if value] if isinstance(examples, list) else [],
        }

    def _subfields_of_types(self, definition: Document) -> list[Document]:
        """Which variant a field is in cannot be told, so any variant's subfield is allowed, unchecked."""
        self.with_types += 1
        merged: dict[str, Document] = {}
        for variant in _mapping(definition, "types").values():
            for group in ("subfields", "deprecated-subfields"):
                for code, raw in _mapping(variant, group).items():
                    subfield = merged.setdefault(code, {"code": code, "repeatable": False})
                    subfield["label"] = subfield.get("label") or _text(raw, "label")
                    subfield["repeatable"] |= _flag(raw, "repeatable")
        return list(merged.values())

    def _subfield(self, code: str, raw: Any, item: Item, *, legacy: bool) -> Document:
        definition = self._entry("subfield", raw)
        subfield = {
            "code": code,
            "label": _text(definition, "label"),
            "pica3_mark": UNMARKED if definition.get("pica3") == "" else _text(definition, "pica3").replace(" ", "_"),
            "repeatable": _flag(definition, "repeatable"),
            "required": _flag(definition, "required") and not legacy,
            "legacy": legacy or _flag(definition, "deprecated"),
        }
        if pattern := _text(definition, "pattern"):
            try:
                patterns.validate(converted := patterns.from_ecmascript(pattern))
                subfield["pattern"] = converted
            except patterns.BadPattern as error:
                item.remarks.append(
                    _("The pattern of $%(code)s cannot be used and was left out: %(cause)s")
                    % {"code": code, "cause": error}
                )
        if codes := self._codes(definition, item):
            tag = item.document["tag"]
            slug = prose.slug(f"{tag.replace('@', 'at').replace('/', '-')}-{code}{'-upper' * code.isupper()}")
            name = f"{tag} ${code} {subfield['label']}".strip()[:1000]
            item.needs.append(Item(CodeTable, {"slug": slug, "name": name, "codes": codes}, self.name))
            subfield["code_table"] = slug
        return subfield

    def _codes(self, definition: Document, item: Item) -> list[Document]:
        listed = _mapping(definition, "codes")
        if reference := _text(definition, "codes"):
            listed = _mapping(_mapping(self.schema, "codelists").get(reference), "codes")
            if not listed:
                item.remarks.append(_("The code list “%(name)s” is not part of the schema.") % {"name": reference})
                return []
        codes = []
        for code, raw in ({**_mapping(definition, "deprecated-codes"), **listed}).items():
            entry = {"label": raw} if isinstance(raw, str) else self._entry("code", raw)
            codes.append(
                {
                    "code": code,
                    "label": _text(entry, "label"),
                    "text": prose.escape(_text(entry, "description")),
                    "legacy": code not in listed or _flag(entry, "deprecated"),
                }
            )
        return codes

    def _entry(self, level: str, raw: Any) -> Document:
        if not isinstance(raw, dict):
            if raw:
                raise ExchangeError(_("Expected a definition, found “%(text)s”.") % {"text": str(raw)[:60]})
            return {}
        self.unsupported.update(f"{level}.{key}" for key in raw.keys() - _SUPPORTED[level])
        return raw


def _merge(stored: Document, new: Document, remarks: list[str]) -> Document:
    """The schema's definition replaces an earlier one from a schema. Any other becomes Altdaten."""
    versions = stored.get("versions", [])
    drafts = [version for version in versions if version.get("is_draft")]
    published = [version for version in versions if not version.get("is_draft")]
    if published and published[0].get("wording") == "schema":
        published = published[1:]
    elif published:
        remarks.append(_("The former version becomes legacy data. Its checks, such as of check digits, apply no more."))
    merged = {**new, **stored, "versions": [*drafts, *new["versions"], *published]}
    if generic_tag(merged["tag"]) != generic_tag(new["tag"]):
        raise ExchangeError(
            _("Here this PICA3 number belongs to %(stored)s, in the schema to %(new)s.")
            % {"stored": stored["tag"], "new": new["tag"]}
        )
    number = merged.get("pica3")
    if number and Field.objects.filter(pica3=number).exclude(tag__in=[merged["tag"], ""]).exists():
        remarks.append(_unusable_number(merged.pop("pica3")))
    return merged


def _unusable_number(number: str) -> str:
    return _("The PICA3 number “%(number)s” is taken or malformed; the field goes by its tag.") % {"number": number}


def _links(url: str, item: Item) -> list[Document]:
    if not url:
        return []
    try:
        URLValidator(schemes=["http", "https"])(url)
    except ValidationError:
        item.remarks.append(_("“%(url)s” is no web address; left out.") % {"url": url})
        return []
    return [{"kind": "zdb" if "zeitschriftendatenbank.de" in url else "other", "url": url}]


def _date(timestamp: str) -> str | None:
    try:
        date = parse_date(timestamp[:10])
    except ValueError:
        return None
    return date.isoformat() if date else None


def _mapping(definition: Any, key: str) -> Document:
    value = definition.get(key) if isinstance(definition, dict) else None
    return value if isinstance(value, dict) else {}


def _text(definition: Any, key: str) -> str:
    value = definition.get(key) if isinstance(definition, dict) else None
    return str(value) if isinstance(value, str | int) else ""


def _flag(definition: Any, key: str) -> bool:
    value = _text(definition, key).lower()
    if value not in ("", "true", "false", "yes", "no"):
        raise ExchangeError(_("“%(key)s” must be true or false, not “%(value)s”.") % {"key": key, "value": value})
    return value in ("true", "yes")

"""Reads an Avram schema (https://format.gbv.de/schema/avram/specification), in JSON or YAML."""

import json
import re
from collections import Counter
from collections.abc import Iterator
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import URLValidator
from django.utils.translation import gettext as _

from fielddocs import prose
from fielddocs.checks import patterns, record_types
from fielddocs.models import CodeTable, Field
from fielddocs.models.fields import PICA3_NUMBER, PICA_PLUS_TAG
from fielddocs.models.rules import pattern_fault
from fielddocs.pica.errors import Unreadable
from fielddocs.pica.notation import UNMARKED
from fielddocs.pica.record import SUBFIELD_CODE, generic_tag
from fielddocs.wording import refusals

from . import yaml_text
from .avram_values import date_of, flag_of, mapping_of, text_of
from .documents import Document
from .errors import ExchangeError
from .importing import Item

_UNIVERSAL_SCHEMES = ("idn", "isbn", "issn", "ismn", "ean")
_IDENTIFIER = re.compile(rf"(?P<tag>{PICA_PLUS_TAG})(?:(?:/\$)?x(?P<counter>[0-9]{{1,2}}(?:-[0-9]{{1,2}})?))?")
_SUPPORTED = {
    "schema": {"$schema", "title", "description", "url", "family", "fields", "codelists", "language", "profile"},
    "field": {
        *("tag", "occurrence", "counter", "label", "description", "pica3", "url", "examples", "modified"),
        *("repeatable", "required", "deprecated", "subfields", "deprecated-subfields", "types"),
    },
    "subfield": {
        *("code", "label", "pica3", "repeatable", "required", "deprecated", "modified"),
        *("pattern", "codes", "deprecated-codes", "positions"),
    },
    "position": {"label", "start", "end", "pattern", "codes", "flags"},
    "code": {"code", "label", "description", "deprecated"},
}


def read(name: str, text: str, scope: str) -> tuple[list[Item], list[str]]:
    """The schema's fields, and remarks on the schema as a whole."""
    repeated_keys: list[tuple[str, int]] = []
    if text.lstrip().startswith("{"):
        try:
            schema = json.loads(text)
        except (ValueError, RecursionError) as error:
            line = getattr(error, "lineno", 1)
            raise ExchangeError(refusals.describe(Unreadable("bad-json", line=line))) from None
    else:
        schema, repeated_keys = yaml_text.loads(text)
    if not isinstance(schema, dict) or not isinstance(schema.get("fields"), dict) or not schema["fields"]:
        raise ExchangeError(_("This is no Avram schema: it has no “fields”."))
    if schema.get("family", "pica") != "pica":
        raise ExchangeError(_("This schema describes “%(family)s”, not PICA.") % {"family": schema["family"]})
    is_authority = sum(map(_is_of_authority_data, schema["fields"].values())) * 2 > len(schema["fields"])
    reader = _SchemaReader(name, schema, "T" if is_authority else scope)
    if is_authority or (scope and all(map(record_types.is_authority, scope.replace(",", " ").split()))):
        reader.remarks.append(_("This schema is for authority records. Those are skipped, so it is not applied."))
    items = [item for key, definition in reader.distinct_fields() if (item := reader.field(key, definition))]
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


def _is_of_authority_data(definition: Any) -> bool:
    return re.fullmatch("[0-9]{3}", text_of(definition, "pica3")) is not None


class _SchemaReader:
    def __init__(self, name: str, schema: Document, scope: str) -> None:
        self.name, self.scope = name, scope
        self.unsupported: Counter[str] = Counter()
        self.with_types = 0
        self.remarks: list[str] = []
        self.schema = self._entry("schema", schema)
        self.numbers: set[str] = set()

    def distinct_fields(self) -> Iterator[tuple[str, Any]]:
        """022A and 022A/00 are one field in a record. The definition for title data counts."""
        fields = self.schema["fields"]
        for key, definition in fields.items():
            twin = key.removesuffix("/00") if key.endswith("/00") else f"{key}/00"
            is_second = twin in fields and (_is_of_authority_data(definition), twin) > (
                _is_of_authority_data(fields[twin]),
                key,
            )
            if is_second:
                self.remarks.append(
                    _("%(key)s and %(other)s are the same field; only %(other)s is taken.")
                    % {"key": key, "other": twin}
                )
            else:
                yield key, definition

    def field(self, key: str, raw: Any) -> Item | None:
        if not (named := _IDENTIFIER.fullmatch(key)):
            self.remarks.append(_("“%(key)s” is no PICA+ tag that Feldbuch knows; left out.") % {"key": key})
            return None
        definition = self._entry("field", raw)
        item = Item(Field, {"tag": named["tag"].removesuffix("/00")}, self.name)
        if named["counter"]:
            item.document["counter"] = named["counter"]
        item.merge = lambda stored, new: _merge(stored, new, item.remarks)
        if text_of(definition, "tag") not in ("", key[:4]):
            item.remarks.append(_("Its “tag” says %(tag)s; its key counts.") % {"tag": definition["tag"]})
        if number := re.sub(r"^(.{4})-\1$", r"\1", text_of(definition, "pica3")):
            if re.fullmatch(PICA3_NUMBER, number) and number[:4] <= number[-4:] and number not in self.numbers:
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
            for code, raw in mapping_of(definition, group).items()
        ]
        if "types" in definition:
            subfields += self._subfields_of_types(definition)
        by_code: dict[str, Document] = {}
        for subfield in subfields:
            if re.fullmatch(SUBFIELD_CODE, subfield["code"]):
                by_code.setdefault(subfield["code"], subfield)
            else:
                item.remarks.append(_("“%(code)s” is no subfield code; left out.") % {"code": subfield["code"]})
        description, examples = text_of(definition, "description"), definition.get("examples")
        return {
            "label": text_of(definition, "label") or item.document["tag"],
            "date": date_of(definition, "modified"),
            "wording": "schema",
            "source": " – ".join(filter(None, (text_of(self.schema, k) for k in ("title", "description", "url"))))[:500]
            or self.name,
            "repeatable": flag_of(definition, "repeatable"),
            "required": flag_of(definition, "required"),
            "scope": self.scope,
            "positions": [row for subfield in by_code.values() for row in subfield.pop("positions", ())],
            "subfields": list(by_code.values()),
            "type_rules": [{"pattern": "*", "usage": "legacy", "source": "editors"}]
            if flag_of(definition, "deprecated")
            else [],
            "links": _links(text_of(definition, "url"), item),
            "sections": [{"kind": "beschreibung", "text": prose.escape(description)}] if description else [],
            "examples": [{"value": str(value)} for value in examples if value] if isinstance(examples, list) else [],
        }

    def _subfields_of_types(self, definition: Document) -> list[Document]:
        """Which variant a field is in cannot be told, so any variant's subfield is allowed, unchecked."""
        self.with_types += 1
        merged: dict[str, Document] = {}
        for variant in mapping_of(definition, "types").values():
            for group in ("subfields", "deprecated-subfields"):
                for code, raw in mapping_of(variant, group).items():
                    subfield = merged.setdefault(code, {"code": code, "repeatable": False})
                    subfield["label"] = subfield.get("label") or text_of(raw, "label")
                    subfield["repeatable"] |= flag_of(raw, "repeatable")
        return list(merged.values())

    def _subfield(self, code: str, raw: Any, item: Item, *, legacy: bool) -> Document:
        definition = self._entry("subfield", raw)
        subfield: Document = {
            "code": code,
            "label": text_of(definition, "label"),
            "pica3_mark": UNMARKED if definition.get("pica3") == "" else text_of(definition, "pica3").replace(" ", "_"),
            "repeatable": flag_of(definition, "repeatable"),
            "required": flag_of(definition, "required") and not legacy,
            "legacy": legacy or flag_of(definition, "deprecated"),
        }
        tag = item.document["tag"] + (f" x{item.document['counter']}" if "counter" in item.document else "")
        slug = prose.slug(f"{tag.replace('@', 'at').replace('/', '-')}-{code}{'-upper' * code.isupper()}")
        table = {"slug": slug, "name": f"{tag} ${code} {subfield['label']}".strip()[:1000]}
        positions = [
            position
            for span, entry in mapping_of(definition, "positions").items()
            if (position := self._position(code, span, entry, table, item))
        ]
        return subfield | self._constraints(code, definition, table, item) | {"positions": positions}

    def _position(self, code: str, span: str, raw: Any, table: Document, item: Item) -> Document | None:
        """Avram counts from 0."""
        match = re.fullmatch("([0-9]{1,4})(?:-([0-9]{1,4}))?", span)
        if not match or int(match[2] or match[1]) < int(match[1]):
            item.remarks.append(_("“%(span)s” is no position; left out.") % {"span": span})
            return None
        definition = self._entry("position", raw)
        own_table = {"slug": f"{table['slug']}-{span}", "name": f"{table['name'][:980]} /{span}"}
        has_flags = "flags" in definition and "codes" not in definition
        return self._constraints(code, definition, own_table, item, has_flags) | {
            "subfield": code,
            "start": int(match[1]) + 1,
            "end": int(match[2] or match[1]) + 1,
            "label": text_of(definition, "label") or span,
            "is_required": True,
            "holds_flags": has_flags,
        }

    def _constraints(
        self, code: str, definition: Document, table: Document, item: Item, has_flags: bool = False
    ) -> Document:
        """The pattern and the code table of a subfield or a position."""
        constraints = {}
        if pattern := text_of(definition, "pattern"):
            try:
                patterns.validate(converted := patterns.from_ecmascript(pattern))
                constraints["pattern"] = converted
            except (patterns.BadPattern, UnicodeError) as error:
                text = _("The pattern of $%(code)s cannot be used and was left out: %(cause)s")
                cause = pattern_fault(patterns.BadPattern(str(error)))
                item.remarks.append(text % {"code": code, "cause": cause})
        if (codes := self._codes(definition, item, has_flags=has_flags)) is not None:
            item.needs.append(Item(CodeTable, table | {"codes": codes}, self.name))
            constraints["code_table"] = table["slug"]
        return constraints

    def _codes(self, definition: Document, item: Item, *, has_flags: bool) -> list[Document] | None:
        key = "flags" if has_flags else "codes"
        listed = mapping_of(definition, key)
        if reference := text_of(definition, key):
            listed = mapping_of(mapping_of(self.schema, "codelists").get(reference), "codes")
            if not listed:
                item.remarks.append(_("The code list “%(name)s” is not part of the schema.") % {"name": reference})
                return None
        elif not isinstance(definition.get(key), dict) and not mapping_of(definition, "deprecated-codes"):
            return None
        codes = []
        for code, raw in ({**mapping_of(definition, "deprecated-codes"), **listed}).items():
            entry = {"label": raw} if isinstance(raw, str) else self._entry("code", raw)
            codes.append(
                {
                    "code": code,
                    "label": text_of(entry, "label"),
                    "text": prose.escape(text_of(entry, "description")),
                    "legacy": code not in listed or flag_of(entry, "deprecated"),
                }
            )
        return codes

    def _entry(self, level: str, raw: Any) -> Document:
        if not isinstance(raw, dict):
            if raw:
                raise ExchangeError(_("Expected a definition, found “%(text)s”.") % {"text": str(raw)[:60]})
            return {}
        self.unsupported.update(f"{level}.{key}" for key in raw.keys() - _SUPPORTED[level] if key[:1] != "_")
        return raw


def _merge(stored: Document, new: Document, remarks: list[str]) -> Document:
    """The schema's definition replaces an earlier one from a schema. Any other becomes Altdaten."""
    versions = stored.get("versions", [])
    drafts = [version for version in versions if version.get("is_draft")]
    published = [version for version in versions if not version.get("is_draft")]
    if published and published[0].get("wording") == "schema":
        published = published[1:]
    elif published:
        remarks.append(_("The former version becomes legacy data. Only its checks of IDNs and standard numbers stay."))
    _keep_schemes(versions, new["versions"][0])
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


def _keep_schemes(former: list[Document], version: Document) -> None:
    """Avram cannot name a check digit, and these mean the same in every catalogue."""
    current = next((row for row in former if not row.get("is_draft")), {})
    schemes = {row.get("code"): row.get("scheme") for row in current.get("subfields", [])}
    for subfield in version["subfields"]:
        if schemes.get(subfield["code"]) in _UNIVERSAL_SCHEMES and "code_table" not in subfield:
            subfield["scheme"] = schemes[subfield["code"]]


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

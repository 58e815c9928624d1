"""The export folder: `handbook.yaml`, a file for each field and code table, and one for each of the short lists."""

from collections.abc import Iterable, Mapping
from operator import attrgetter
from pathlib import Path
from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from fielddocs.checks.former_rules import FORMER_RULES
from fielddocs.models import Catalogue, CodeTable, Edition, Field, RecordRule, Series, Synonym

from . import yaml_text
from .decoding import decode
from .documents import Document, children, dump
from .errors import ExchangeError
from .importing import Item

FORMAT = 2  # adds keys to format 1, and the rules across fields, which that left to the program
MANIFEST = "handbook.yaml"
# One file holds all the rows of each.
LISTS: dict[str, type[Series | Catalogue | Synonym | RecordRule]] = {
    "series": Series,
    "catalogues": Catalogue,
    "synonyms": Synonym,
    "rules": RecordRule,
}
TABLES, FIELDS = "code-tables", "fields"


def read(files: Mapping[str, bytes], *, trusted: bool = False) -> list[Item]:
    """`files` are the folder's contents by relative path. What fields refer to comes first."""
    found = _document(MANIFEST, files).get("format")
    if found not in [str(number) for number in range(1, FORMAT + 1)]:
        raise ExchangeError(
            _("%(file)s: this Feldbuch reads formats up to %(known)s, not “%(found)s”.")
            % {"file": MANIFEST, "known": FORMAT, "found": found or ""}
        )
    lists = {f"{key}.yaml": key for key in LISTS if f"{key}.yaml" in files}
    items = [
        Item(LISTS[key], entry, name) for name, key in lists.items() for entry in children(_document(name, files), key)
    ]
    if found == "1":
        items += [Item(RecordRule, dict(entry), MANIFEST) for entry in FORMER_RULES]
    names = sorted(name for name in files if name.endswith((".yaml", ".yml")) and name not in (MANIFEST, *lists))
    for name in names:
        if not name.startswith((f"{TABLES}/", f"{FIELDS}/")):
            raise ExchangeError(_("%(file)s has no place in an export folder.") % {"file": name})
        items.append(Item(Field if name.startswith(FIELDS) else CodeTable, _document(name, files, trusted), name))
    return items


def _document(name: str, files: Mapping[str, bytes], trusted: bool = False) -> Document:
    try:
        document, repeated_keys = yaml_text.loads(decode(files[name]), trusted=trusted)
    except ExchangeError as error:
        raise ExchangeError(f"{name}: {error}") from None
    if repeated_keys:
        key, line = repeated_keys[0]
        raise ExchangeError(
            _("%(file)s, line %(line)s: the key “%(key)s” stands twice.") % {"file": name, "line": line, "key": key}
        )
    if not isinstance(document, dict):
        raise ExchangeError(_("%(file)s is empty or holds no entry.") % {"file": name})
    return document


def export(folder: Path) -> int:
    """Write the whole handbook, and remove what an earlier export holds beyond it. Returns the file count."""
    if folder.exists() and not (folder / MANIFEST).exists() and any(map(_is_visible, folder.iterdir())):
        raise ExchangeError(_("%(folder)s is neither empty nor an earlier export.") % {"folder": folder})
    with transaction.atomic():
        Edition.lock()
        documents: dict[str, Document] = {
            MANIFEST: {"format": FORMAT},
            **{f"{key}.yaml": {key: [dump(row) for row in _in_order(model)]} for key, model in LISTS.items()},
            **_named(TABLES, ((table.slug, dump(table)) for table in CodeTable.objects.with_content())),
            **_named(FIELDS, ((field.key, dump(field)) for field in Field.objects.with_content())),
        }
    for name, document in documents.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(yaml_text.dumps(document).encode())
    for path in [*folder.glob(f"{TABLES}/*.yaml"), *folder.glob(f"{FIELDS}/*.yaml")]:
        if path.relative_to(folder).as_posix() not in documents:
            path.unlink()
    return len(documents)


def _in_order(model: Any) -> list[Any]:
    """Sorted here, since the databases' collations differ."""
    return sorted(model.objects.all(), key=attrgetter(*model._meta.ordering))


def _named(subfolder: str, documents: Iterable[tuple[str, Document]]) -> dict[str, Document]:
    named: dict[str, Document] = {}
    taken: set[str] = set()
    for key, document in sorted(documents, key=lambda pair: pair[0]):
        stem = key.replace("/", "_")
        while stem.lower() in taken:  # Windows takes names that differ only in case for the same
            stem += "+"
        taken.add(stem.lower())
        named[f"{subfolder}/{stem}.yaml"] = document
    return named


def read_files(folder: Path) -> dict[str, bytes]:
    paths = (path.relative_to(folder) for path in sorted(folder.rglob("*")) if path.is_file())
    return {
        path.as_posix(): (folder / path).read_bytes()
        for path in paths
        if all(_is_visible(Path(part)) for part in path.parts)
    }


def _is_visible(path: Path) -> bool:
    return not path.name.startswith(".")

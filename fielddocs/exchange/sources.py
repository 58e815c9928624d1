"""Recognises what is to be imported, and imports it."""

import io
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from fielddocs.models import Catalogue, FieldVersion, history
from fielddocs.pica import archives, documents, formats
from fielddocs.pica.errors import Unreadable
from fielddocs.pica.limits import MEGABYTE, Allowance
from fielddocs.wording import refusals
from fielddocs.wording.system import cause_of

from . import avram_import, bundled, folder, pages, pica_rules, runs
from .decoding import decode
from .errors import ExchangeError
from .importing import Change, Import, Item

LARGEST_ARCHIVE = 50 * MEGABYTE  # unpacked

_SCHEMA = re.compile(r"""\A\s*\{|^["']?fields["']?\s*:""", re.MULTILINE)
_RULES = re.compile(r"^\[rule[.\]]", re.MULTILINE)


@dataclass
class Sources:
    scope: str = ""  # record types that the rules of pages and schemas are limited to
    items: list[Item] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)  # about whole files
    has_export: bool = False
    has_schema: bool = False
    names: list[str] = field(default_factory=list)

    def add_paths(self, paths: Iterable[Path]) -> None:
        for path in paths:
            try:
                if path.name == folder.MANIFEST:
                    path = path.parent
                files = folder.read_files(path) if path.is_dir() else {path.name: path.read_bytes()}
            except OSError as error:
                raise ExchangeError(f"{path}: {cause_of(error)}") from None
            if not files:
                raise ExchangeError(_("%(folder)s holds no files.") % {"folder": path})
            self.add_files(files, named=path.name)

    def add_files(self, files: Mapping[str, bytes], depth: int = 0, named: str = "") -> None:
        self.names += [] if depth else [named] if named else files
        if manifest := next((name for name in files if Path(name).name == folder.MANIFEST), None):
            if self.scope:
                raise ExchangeError(_("An export folder brings its own record types; they cannot be limited."))
            root = manifest.removesuffix(folder.MANIFEST)
            self.items += folder.read({name.removeprefix(root): data for name, data in files.items()})
            self.has_export = True
            return
        for name, data in files.items():
            try:
                if depth < 2 and (members := _unpack(data)):
                    self.add_files(members, depth + 1)
                else:
                    self._add_text(name, decode(data))
            except ExchangeError as error:
                raise ExchangeError(f"{name}: {error}") from None

    def _add_text(self, name: str, text: str) -> None:
        if name.lower().endswith(".toml") or _RULES.search(text):
            if self.scope:
                raise ExchangeError(_("Rules bring their own scope; their record types cannot be limited."))
            items, remarks = pica_rules.read(name, text)
        elif _SCHEMA.search(text) and not pages.is_html(text):
            items, remarks = avram_import.read(name, text, self.scope)
            self.has_schema = True
        else:
            items, remarks = [pages.read(name, text, self.scope)], []
        self.items += items
        self.remarks += [f"{name}: {remark}" for remark in remarks]

    def run(
        self, *, replace: bool = False, dry_run: bool = False, user: Any = None, with_bundled: bool = False
    ) -> list[Change]:
        self._refuse_doubles()
        run = Import(history.IMPORTED, user)
        with run.transaction(dry_run=dry_run):
            if with_bundled and not self.has_export:  # an export is a whole handbook
                bundled.load_on_first_use()
            bundled.mark_as_used()
            versions = set(FieldVersion.objects.values_list("pk", flat=True))
            for item in self.items:
                run.apply(item, replace=replace)
            if self.has_schema and not Catalogue.objects.filter(is_described=True).exists():
                # By Avram's rules a field that the schema lacks is reported.
                catalogue = {"slug": "avram", "name": self.names[0][:200] or "Avram", "is_described": True}
                run.apply(Item(Catalogue, catalogue, self.names[0]), replace=True)
            if not dry_run:
                runs.remember(run, self.names, versions, user)
        return run.changes

    def _refuse_doubles(self) -> None:
        seen: dict[str, Item] = {}
        for item in self.items:
            if (other := seen.setdefault(item.name, item)) is not item:
                raise ExchangeError(
                    _("%(title)s stands both in %(first)s and in %(second)s. Import them one after the other.")
                    % {"title": item.title, "first": other.origin, "second": item.origin}
                )


def _unpack(data: bytes) -> dict[str, bytes]:
    """Empty for a file that is not packed. Refuses what is known not to be text."""
    try:
        members = archives.members(io.BytesIO(data), Allowance(LARGEST_ARCHIVE))
        files = {member.name: b"".join(member.blocks) for member in members}
        if files.get("") != data:
            return {name or "–": content for name, content in files.items()}
        formats.refuse_foreign(data)
        formats.refuse_patch(data[:10_000].decode(errors="replace"))
        if documents.is_package(data):
            raise Unreadable("foreign", kind=documents.kind_of(io.BytesIO(data)))
    except Unreadable as error:
        if error.reason != "foreign":
            raise ExchangeError(refusals.describe(error)) from None
        text = _(
            "This is a file of the kind “%(kind)s”, which cannot be imported. Save a handbook page as plain text "
            "or HTML, and a schema as JSON or YAML."
        )
        raise ExchangeError(text % {"kind": refusals.kind_in_words(error.params["kind"])}) from None
    return {}

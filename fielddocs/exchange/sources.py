"""Recognises what is to be imported, and imports it."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from fielddocs.wording.system import cause_of

from . import avram_import, bundled, folder, pages
from .decoding import decode
from .errors import ExchangeError
from .importing import Change, Import, Item

LARGEST_ARCHIVE = 50_000_000  # unpacked

_SCHEMA = re.compile(r"""\A\s*\{|^["']?fields["']?\s*:""", re.MULTILINE)


@dataclass
class Sources:
    scope: str = ""  # record types that the rules of pages and schemas are limited to
    items: list[Item] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)  # about whole files
    has_export: bool = False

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
            self.add_files(files)

    def add_files(self, files: Mapping[str, bytes]) -> None:
        if manifest := next((name for name in files if Path(name).name == folder.MANIFEST), None):
            if self.scope:
                raise ExchangeError(_("An export folder brings its own record types; they cannot be limited."))
            root = manifest.removesuffix(folder.MANIFEST)
            self.items += folder.read({name.removeprefix(root): data for name, data in files.items()})
            self.has_export = True
            return
        for name, data in files.items():
            if data.startswith(b"PK\x03\x04"):
                self.add_files(_unzip(name, data))
                continue
            try:
                self._add_text(name, decode(data))
            except ExchangeError as error:
                raise ExchangeError(f"{name}: {error}") from None

    def _add_text(self, name: str, text: str) -> None:
        if _SCHEMA.search(text):
            items, remarks = avram_import.read(name, text, self.scope)
            self.items += items
            self.remarks += [f"{name}: {remark}" for remark in remarks]
        else:
            self.items.append(pages.read(name, text, self.scope))

    def run(
        self, *, replace: bool = False, dry_run: bool = False, user: Any = None, with_bundled: bool = False
    ) -> list[Change]:
        self._refuse_doubles()
        run = Import("Import", user)
        with run.transaction(dry_run=dry_run):
            if with_bundled and not self.has_export:  # an export is a whole handbook
                bundled.load_on_first_use()
            bundled.mark_as_used()
            for item in self.items:
                run.apply(item, replace=replace)
        return run.changes

    def _refuse_doubles(self) -> None:
        seen: dict[str, Item] = {}
        for item in self.items:
            if (other := seen.setdefault(item.name, item)) is not item:
                raise ExchangeError(
                    _("%(title)s stands both in %(first)s and in %(second)s. Import them one after the other.")
                    % {"title": item.title, "first": other.origin, "second": item.origin}
                )


def _unzip(name: str, data: bytes) -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = [
                member
                for member in archive.infolist()
                if not member.is_dir() and not re.search(r"(^|/)(\.|__MACOSX)", member.filename)
            ]
            if sum(member.file_size for member in members) > LARGEST_ARCHIVE:
                raise ExchangeError(_("%(file)s unpacks to more than 50 MB.") % {"file": name})
            files = {member.filename: archive.read(member) for member in members}
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, ValueError) as error:
        raise ExchangeError(f"{name}: {error}") from None
    if not files or any(content.startswith(b"PK\x03\x04") for content in files.values()):
        raise ExchangeError(_("%(file)s is empty or holds another archive.") % {"file": name})
    return files

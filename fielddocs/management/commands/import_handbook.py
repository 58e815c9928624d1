from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import CommandError
from django.utils.translation import gettext as _

from fielddocs import installation
from fielddocs.exchange import runs
from fielddocs.exchange.errors import ExchangeError
from fielddocs.exchange.importing import Outcome
from fielddocs.exchange.sources import Sources
from fielddocs.models import ImportRun

from ..base import HandbookCommand


class Command(HandbookCommand):
    help = "Import handbook pages, an export folder, an Avram schema or rules of pica-rs, in one transaction."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add = parser.add_argument
        add("paths", nargs="*", type=Path, metavar="PATH", help="a file, a folder or a ZIP archive")
        add("--replace", action="store_true", help="overwrite what exists; by default it is skipped")
        add("--dry-run", action="store_true", help="show the changes and store nothing")
        add("--record-types", default="", metavar="P,…", help="limit the rules to these, such as *b*z,*d*z")
        add("--take-back", action="store_true", help="instead of importing, undo the last import")
        add("--no-bundled", action="store_true", help="on a new installation, start with an empty handbook")

    def handle(self, *args: Any, paths: list[Path], replace: bool, dry_run: bool, **options: Any) -> None:
        if bool(paths) == options["take_back"]:
            raise CommandError(_("Name the files to import, or give --take-back."), returncode=2)
        installation.prepare(with_handbook=False)
        if options["take_back"]:
            self._take_back(dry_run)
            return
        sources = Sources(scope=options["record_types"])
        try:
            sources.add_paths(paths)
            changes = sources.run(replace=replace, dry_run=dry_run, with_bundled=not options["no_bundled"])
        except ExchangeError as error:
            raise CommandError(f"{error}\n" + _("Nothing was imported."), returncode=2) from None
        self.show_changes(changes, with_diffs=dry_run)
        for remark in sources.remarks:
            self.stdout.write(remark)
        if any(change.outcome is Outcome.SKIPPED for change in changes):
            self.stdout.write(_("--replace overwrites what was skipped."))
        if dry_run:
            self.stdout.write(_("This was a preview; nothing was stored."))

    def _take_back(self, dry_run: bool) -> None:
        try:
            if not (last := ImportRun.objects.first()):
                raise ExchangeError(_("There is no import to take back."))
            runs.take_back(last, dry_run=dry_run)
        except ExchangeError as error:
            raise CommandError(str(error), returncode=2) from None
        self.stdout.write(_("The import of %(files)s is taken back.") % {"files": last.files})
        if dry_run:
            self.stdout.write(_("This was a preview; nothing was stored."))

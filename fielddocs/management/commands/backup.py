from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import CommandError
from django.utils.translation import gettext as _

from fielddocs import backups, installation

from ..base import HandbookCommand


class Command(HandbookCommand):
    help = "Write the database, with accounts and history, to a new file. The server may keep running."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        # An installation that is in use is saved as it is, not migrated first.
        if not installation.has_content():
            installation.prepare()
        try:
            backups.write(file)
        except backups.BackupError as error:
            raise CommandError(str(error), returncode=2) from None
        self.stdout.write(_("Wrote %(file)s.") % {"file": file})

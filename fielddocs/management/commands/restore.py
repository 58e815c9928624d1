from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import CommandError
from django.utils import timezone
from django.utils.translation import gettext as _

from fielddocs import backups, installation

from ..base import HandbookCommand


class Command(HandbookCommand):
    help = "Put a backup in the place of the database."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")
        parser.add_argument("--replace", action="store_true", help="needed if this installation is in use")

    def handle(self, *args: Any, file: Path, replace: bool, **options: Any) -> None:
        try:
            backups.verify(file)
            if installation.has_content():
                if not replace:
                    raise backups.BackupError(_("This installation is in use. --replace overwrites it."))
                former = settings.DATA_DIR / f"before-restore-{timezone.localtime():%Y%m%d-%H%M%S-%f}.backup"
                backups.write(former)
                self.stdout.write(_("The former state is in %(file)s.") % {"file": former})
            backups.restore(file)
        except backups.BackupError as error:
            raise CommandError(str(error), returncode=2) from None
        installation.prepare()
        self.stdout.write(_("Restored %(file)s.") % {"file": file})

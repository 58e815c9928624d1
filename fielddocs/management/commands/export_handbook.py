from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import CommandError
from django.utils.translation import gettext as _

from fielddocs import installation
from fielddocs.exchange import folder
from fielddocs.exchange.errors import ExchangeError
from fielddocs.wording.system import cause_of

from ..base import HandbookCommand


class Command(HandbookCommand):
    help = "Write the whole handbook as text files."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("directory", type=Path, metavar="DIR", help="new, empty or an earlier export")

    def handle(self, *args: Any, directory: Path, **options: Any) -> None:
        installation.prepare()
        try:
            count = folder.export(directory)
        except OSError as error:
            raise CommandError(f"{error.filename or directory}: {cause_of(error)}", returncode=2) from None
        except ExchangeError as error:
            raise CommandError(str(error), returncode=2) from None
        self.stdout.write(_("Wrote %(count)s files to %(folder)s.") % {"count": count, "folder": directory})

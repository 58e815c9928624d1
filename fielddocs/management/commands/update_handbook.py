from argparse import ArgumentParser
from typing import Any

from django.core.management.base import CommandError
from django.utils.translation import gettext as _

from fielddocs import installation
from fielddocs.exchange import bundled
from fielddocs.exchange.errors import ExchangeError

from ..base import HandbookCommand


class Command(HandbookCommand):
    help = "Show what this release's bundled handbook would change here, and take it over with --apply."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--apply", action="store_true", help="store the changes")
        parser.add_argument("--replace", action="store_true", help="also overwrite what was changed here")

    def handle(self, *args: Any, apply: bool, replace: bool, **options: Any) -> None:
        installation.prepare()
        try:
            changes = bundled.update(replace=replace, dry_run=not apply)
        except ExchangeError as error:
            raise CommandError(str(error), returncode=2) from None
        self.show_changes(changes, with_diffs=not apply)
        if not apply:
            self.stdout.write(_("This was a preview; --apply stores it."))

from collections import Counter
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandParser
from django.utils import translation

from portal import __version__

if TYPE_CHECKING:
    from fielddocs.exchange.importing import Change

_MOST_LISTED = 50
_ROUTINE = ("CREATED", "UNCHANGED")


class HandbookCommand(BaseCommand):
    """Speaks German or English, and starts without Django's checks, which import the whole portal."""

    requires_system_checks = []
    suppressed_base_arguments = {
        *("--version", "--verbosity", "--settings", "--pythonpath", "--traceback", "--no-color", "--force-color")
    }

    def create_parser(self, prog_name: str, subcommand: str, **kwargs: Any) -> CommandParser:
        parser = super().create_parser(prog_name, subcommand, **kwargs)
        parser.add_argument("--lang", choices=dict(settings.LANGUAGES), default="de", help="language of messages")
        return parser

    def get_version(self) -> str:
        return f"Feldbuch {__version__}"

    def execute(self, *args: Any, **options: Any) -> Any:
        with translation.override(options["lang"]):
            return super().execute(*args, **options)

    def show_changes(self, changes: Iterable["Change"], *, with_diffs: bool) -> None:
        changes = list(changes)
        if len(changes) > _MOST_LISTED:  # hundreds of such lines would hide those that matter
            for outcome, count in Counter(change.outcome for change in changes).items():
                self.stdout.write(f"{outcome.value}: {count}")
            changes = [change for change in changes if change.remarks or change.outcome.name not in _ROUTINE]
        for change in changes:
            self.stdout.write(f"{change.title}: {change.outcome.value}")
            for line in [*change.remarks, *(change.diff.split("\n") if with_diffs and change.diff else ())]:
                self.stdout.write(f"    {line}")


def positive_number(text: str) -> int:
    if int(text) < 1:
        raise ValueError(text)
    return int(text)

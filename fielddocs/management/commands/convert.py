import sys
from argparse import ArgumentParser
from collections.abc import Iterator
from typing import Any

from django.core.management.base import CommandError
from django.utils.translation import gettext as _

from fielddocs import installation, snapshot
from fielddocs.checks.converting import TARGETS, Converter
from fielddocs.checks.results import Finding
from fielddocs.checks.structure import MARC
from fielddocs.pica import archives
from fielddocs.pica.errors import Unreadable
from fielddocs.pica.formats import Format
from fielddocs.pica.limits import Allowance
from fielddocs.pica.reading import recognise
from fielddocs.pica.record import Record
from fielddocs.reports import choices
from fielddocs.reports.text import visible
from fielddocs.wording import refusals, words
from fielddocs.wording.losses import describe_loss

from ..files import FileCommand, expand


class Command(FileCommand):
    help = "Write records in another notation. Exit code 0: all converted, 1: not all, 2: unreadable."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add = parser.add_argument
        add("files", nargs="+", metavar="FILE", help="a file, an archive or a folder; - is standard input")
        add("--to", choices=TARGETS, required=True, dest="target")
        add("--where", metavar="EXPR", help="only the records that match this filter of pica-rs")
        add("--input-format", choices=list(map(str, Format)), help="default: recognised by content")

    def handle(self, *args: Any, files: list[str], target: str, input_format: str | None, **options: Any) -> None:
        installation.prepare()
        context = snapshot.current().context()
        try:
            self._converter = converter = Converter(context, target, choices.where(context.rulebook, options["where"]))
        except choices.BadChoice as error:
            raise CommandError(str(error), returncode=2) from None
        self._exit_code = 0
        forced = Format(input_format) if input_format else None
        for piece in converter.write(record for name in expand(files) for record in self._read(name, forced)):
            self.print(piece)
        self.stdout.flush()
        if converter.untyped:
            tags = ", ".join(sorted(converter.untyped))
            self.stderr.write(_("Left out, since only the system writes them: %(tags)s.") % {"tags": tags})
        if converter.expansions:
            self.stderr.write(_("Expansions of links, which are not typed, left out: %s.") % converter.expansions)
        if self._exit_code:
            sys.exit(self._exit_code)

    def _read(self, name: str, forced: Format | None) -> Iterator[tuple[int, Record]]:
        try:
            with self.open(name) as stream:
                for member in archives.members(stream, Allowance()):
                    yield from self._read_member("/".join(filter(None, [name, member.name])), member.blocks, forced)
        except Unreadable as error:
            self._complain(name, refusals.describe(error), 2)

    def _read_member(self, name: str, blocks: Iterator[bytes], forced: Format | None) -> Iterator[tuple[int, Record]]:
        number = 0
        try:
            source = recognise(blocks, forced)
            for line in source.preamble:
                self._complain(name, _("Skipped as a heading: %(row)s") % {"row": line}, 0)
            for record in source.records(self._converter.selection):
                if record.origin in MARC:
                    raise Unreadable("marc-not-converted")
                if notice := record.notice:
                    number += notice.replaces_record
                    self._complain(name, words().message(Finding.of(notice)), int(notice.replaces_record))
                    continue
                yield (number := number + 1), record
                while self._converter.losses:
                    self._complain(name, describe_loss(self._converter.losses.pop(0)), 1)
            if not number:
                raise Unreadable("no-records")
        except Unreadable as error:
            self._complain(name, refusals.describe(error), 2)

    def _complain(self, name: str, text: str, exit_code: int) -> None:
        self.stderr.write(visible(f"{name}: {text}"))
        self._exit_code = max(self._exit_code, exit_code)

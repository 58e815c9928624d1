import os
import sys
from argparse import ArgumentParser
from contextlib import ExitStack
from functools import partial
from typing import Any

from django.core.management.base import CommandError
from django.urls import set_urlconf
from django.utils.translation import gettext as _

from fielddocs import installation, snapshot
from fielddocs.checks.rules import LEVELS
from fielddocs.pica.formats import Format
from fielddocs.pica.tables import DELIMITERS
from fielddocs.reports import WRITERS, Options, Report, choices
from fielddocs.reports.report import ContradictoryOptions
from fielddocs.reports.text import effect_of_drafts, visible
from fielddocs.reports.trial import Trial

from ..base import positive_number
from ..files import FileCommand, expand, rereadable

_MOST_JOBS = 60  # Windows allows no more


class Command(FileCommand):
    help = "Check records, or with --field a list of values. Exit code 0: no error, 1: errors, 2: unreadable."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add = parser.add_argument
        add("files", nargs="+", metavar="FILE", help="a file, an archive or a folder; - is standard input")
        add("--format", choices=WRITERS, default="text", help="of the report")
        add("--input-format", choices=list(map(str, Format)), help="default: recognised by content")
        add("--level", choices=LEVELS, default="warning", help="the lowest level to report")
        add("--ignore", action="append", default=[], metavar="RULE", help="switch off a rule; repeatable")
        add("--where", metavar="EXPR", help="only the records that match this filter of pica-rs")
        add("--only-field", action="append", default=[], metavar="F", help="check only this field; repeatable")
        add("--ignore-field", action="append", default=[], metavar="F", help="do not check this field; repeatable")
        add("--drafts", action="store_true", help="judge by the drafts too, and say what they change")
        add("--any-catalogue", action="store_true", help="check other catalogues' records in full")
        add("--field", help="the files are lists of this field's values")
        add("--column", help="of a list: its header, letter or number")
        add("--sheet", help="of a workbook")
        add("--delimiter", choices=DELIMITERS, help="of a list; default: recognised by content")
        add("--jobs", type=positive_number, default=_cores(), metavar="N", help="default: all cores")
        add("--base-url", default="", metavar="URL", help="the portal's address, to make links absolute")

    def handle(self, *args: Any, files: list[str], **options: Any) -> None:
        installation.prepare()
        handbook = snapshot.current()
        with ExitStack() as stack:
            try:
                report = self._report(handbook, list(expand(files)), options, stack)
            except (ContradictoryOptions, choices.BadChoice) as error:
                raise CommandError(str(error), returncode=2) from None
            self._write(report, options["format"])

    def _report(self, handbook: snapshot.Snapshot, names: list[str], given: dict[str, Any], stack: ExitStack) -> Report:
        if not given["drafts"]:
            return Report(handbook, [(name, partial(self.open, name)) for name in names], _options(handbook, given))
        if not handbook.drafts:
            self.stderr.write(_("The handbook has no drafts."))
        drafted, paths = handbook.with_drafts(), [stack.enter_context(rereadable(name)) for name in names]
        sources, again = (
            [(name, partial(self.open, path, with_progress=shown)) for name, path in zip(names, paths, strict=True)]
            for shown in (True, False)
        )
        options = _options(drafted, given)
        return Trial(drafted, sources, options, Trial.counterpart(handbook, again, options))

    def _write(self, report: Report, format: str) -> None:
        set_urlconf("fielddocs.pages.urls")  # links need only these; the admin and the API are slow to import
        try:
            for piece in WRITERS[format].write(report):
                self.print(piece)
            self.stdout.flush()
        finally:
            set_urlconf(None)
        for line in effect_of_drafts(report.summary or {}) if format not in ("text", "json") else ():
            self.stderr.write(visible(line))
        for refusal in report.refusals:
            self.stderr.write(visible(f"{refusal['file']}: {refusal['detail']}"))
        if report.refusals or report.totals.total("error"):
            sys.exit(2 if report.refusals else 1)


def _options(handbook: snapshot.Snapshot, given: dict[str, Any]) -> Options:
    field = handbook.rulebook.find(given["field"]) if given["field"] is not None else None
    if given["field"] is not None and not field:
        raise CommandError(_("The handbook has no field “%(field)s”.") % given, returncode=2)
    return Options(
        choices.reporting(handbook.rulebook, given),
        input_format=Format(given["input_format"]) if given["input_format"] else None,
        field=field,
        column=given["column"],
        sheet=given["sheet"],
        delimiter=DELIMITERS.get(given["delimiter"]),
        jobs=min(given["jobs"], _MOST_JOBS),
        base_url=given["base_url"].rstrip("/"),
    )


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1

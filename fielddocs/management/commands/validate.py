import os
import sys
from argparse import ArgumentParser
from functools import partial
from typing import Any

from django.core.management.base import CommandError
from django.urls import set_urlconf
from django.utils.translation import gettext as _

from fielddocs import installation, snapshot
from fielddocs.checks.rules import LEVELS, RULES_BY_ID
from fielddocs.checks.summary import Reporting
from fielddocs.pica.formats import Format
from fielddocs.pica.tables import DELIMITERS
from fielddocs.reports import WRITERS, Options, Report
from fielddocs.reports.report import ContradictoryOptions
from fielddocs.reports.text import visible

from ..base import positive_number
from ..files import FileCommand, expand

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
        sources = [(name, partial(self.open, name)) for name in expand(files)]
        try:
            report = Report(handbook, sources, _options(handbook, options))
        except ContradictoryOptions as error:
            raise CommandError(str(error), returncode=2) from None
        set_urlconf("fielddocs.pages.urls")  # links need only these; the admin and the API are slow to import
        try:
            for piece in WRITERS[options["format"]].write(report):
                self.print(piece)
            self.stdout.flush()
        finally:
            set_urlconf(None)
        for refusal in report.refusals:
            self.stderr.write(visible(f"{refusal['file']}: {refusal['detail']}"))
        if report.refusals or report.totals.total("error"):
            sys.exit(2 if report.refusals else 1)


def _options(handbook: snapshot.Snapshot, given: dict[str, Any]) -> Options:
    ignored = frozenset(",".join(given["ignore"]).replace(",", " ").split())
    if unknown := sorted(ignored - RULES_BY_ID.keys()):
        raise CommandError(_("There is no rule “%(rule)s”.") % {"rule": unknown[0]}, returncode=2)
    field = handbook.rulebook.find(given["field"]) if given["field"] is not None else None
    if given["field"] is not None and not field:
        raise CommandError(_("The handbook has no field “%(field)s”.") % given, returncode=2)
    return Options(
        Reporting(given["level"], ignored, given["any_catalogue"]),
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

from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from fielddocs.checks.files import check_file
from fielddocs.checks.lists import ListChecker
from fielddocs.checks.records import RecordChecker
from fielddocs.checks.results import RecordFinding
from fielddocs.checks.rulebook import FieldRule
from fielddocs.checks.summary import Reporting, Summary
from fielddocs.pica.blocks import Stream
from fielddocs.pica.errors import Unreadable
from fielddocs.pica.formats import Format
from fielddocs.pica.reading import open_records
from fielddocs.snapshot import Snapshot
from fielddocs.wording import refusals
from fielddocs.wording.results import ResultWriter

Entry = dict[str, Any]
Source = tuple[str, Callable[[], AbstractContextManager[Stream]]]  # a name, and how to open it


class ContradictoryOptions(ValueError):
    pass


@dataclass(frozen=True)
class Options:
    reporting: Reporting
    input_format: Format | None = None
    field: FieldRule | None = None  # the input is a list of this field's values
    column: str | None = None
    sheet: str | None = None
    delimiter: str | None = None
    jobs: int = 1
    base_url: str = ""
    unpacked_limit: int | None = None
    most_findings: int | None = None

    def __post_init__(self) -> None:
        if self.input_format if self.field else self.column or self.sheet or self.delimiter is not None:
            raise ContradictoryOptions(
                _("Column, sheet and delimiter need a field; an input format is for records only.")
            )


class Report:
    """Reads while it is iterated, once. The summary and the refusals are complete after that."""

    def __init__(self, handbook: Snapshot, sources: Iterable[Source], options: Options) -> None:
        self.options, self.sources = options, list(sources)
        self.totals = Summary()
        self.formats: list[str] = []
        self.refusals: list[Entry] = []
        self._handbook, self._writer = handbook, ResultWriter(handbook)

    def __iter__(self) -> Iterator[Entry]:
        limit = self.options.most_findings
        for name, open_source in self.sources:
            summary = Summary()
            try:
                with open_source() as stream:
                    for count, found in enumerate(self._check(stream, summary)):
                        if count == limit:
                            raise Unreadable("too-many-findings", limit=limit)
                        yield self._describe(found, name)
            except Unreadable as error:
                self.refusals.append({"file": name, "code": error.reason, "detail": refusals.describe(error)})
            self.totals.add(summary)

    def _check(self, stream: Stream, summary: Summary) -> Iterator[RecordFinding]:
        options, context = self.options, self._handbook.context()
        if options.field:
            lists = ListChecker(
                options.field, context, options.reporting, options.column, options.sheet, options.delimiter
            )
            self.formats.append("list")
            return lists.check(stream, summary, options.unpacked_limit)
        source = open_records(stream, options.input_format, options.unpacked_limit)
        self.formats.append(source.format.value)
        return check_file(source, RecordChecker(context, options.reporting), summary, options.jobs)

    def _describe(self, found: RecordFinding, name: str) -> Entry:
        field = self._handbook.rulebook.find(found.tag) if found.tag else None
        finding = self._writer.finding(found.finding, field)
        entry = {
            "record": found.record,
            "line": found.line,
            "idn": found.idn,
            "field": field.key if field else None,
            "tag": None if field and not field.tag else found.tag,
            "value": found.value,
            **finding,
            "suggestion": found.suggestion,
            "url": self.options.base_url + finding["url"],
        }
        return {"file": name, **entry} if name else entry

    @property
    def summary(self) -> Entry | None:
        """None if nothing could be read: no count of errors must suggest that all is well."""
        totals = self.totals
        if self.refusals and not totals.records:
            return None
        return {
            "records": totals.records,
            "skipped": totals.skipped,
            "errors": totals.total("error"),
            "warnings": totals.total("warning"),
            "infos": totals.total("info"),
            "complete": not self.refusals,
            "without_type": totals.untyped,
            "rules": dict(sorted(totals.rules.items(), key=lambda item: (-item[1], item[0]))),
            "ignored_rules": sorted(self.options.reporting.ignore),
            "checked_fields": dict(sorted(totals.tags.items())),
            "formats": list(dict.fromkeys(self.formats)),
            "columns": totals.columns,
            "title_rows": totals.title_rows,
        }

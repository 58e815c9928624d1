from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from fielddocs.checks.context import Context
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
from fielddocs.pica.record import Record
from fielddocs.snapshot import Snapshot
from fielddocs.wording import refusals
from fielddocs.wording.results import ResultWriter

from .explanation import Explainer

Entry = dict[str, Any]
Source = tuple[str, Callable[[], AbstractContextManager[Stream]]]  # a name, and how to open it
CheckedRecord = tuple[Record, list[RecordFinding]]

MOST_EXPLAINED_RECORDS = 100
MOST_EXPLAINED_SUBFIELDS = 100_000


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
    explain: bool = False  # keep the records, if they are few enough to be explained
    only_explain: bool = False  # and refuse more than those

    def __post_init__(self) -> None:
        if self.input_format if self.field else self.column or self.sheet or self.delimiter is not None:
            raise ContradictoryOptions(
                _("Column, sheet and delimiter need a field; an input format is for records only.")
            )


class _KeepingChecker(RecordChecker):
    def __init__(self, context: Context, options: Options, kept: list[CheckedRecord]) -> None:
        super().__init__(context, options.reporting)
        self._kept, self._refuses_more, self._room = kept, options.only_explain, MOST_EXPLAINED_SUBFIELDS

    def check(self, record: Record, summary: Summary) -> list[RecordFinding]:
        findings = super().check(record, summary)
        self._room -= sum(len(subfields) or 1 for _tag, subfields, _line in record.fields)
        if self._room >= 0 and summary.records <= MOST_EXPLAINED_RECORDS:
            self._kept.append((record, findings))
        elif self._refuses_more:
            raise Unreadable("too-many-records", limit=MOST_EXPLAINED_RECORDS, subfields=MOST_EXPLAINED_SUBFIELDS)
        return findings


class Report:
    """Reads while it is iterated, once. The summary and the refusals are complete after that."""

    def __init__(self, handbook: Snapshot, sources: Iterable[Source], options: Options) -> None:
        self.options, self.sources = options, list(sources)
        self.totals = Summary()
        self.formats: list[str] = []
        self.refusals: list[Entry] = []
        self.kept: list[CheckedRecord] = []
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
        checker = (
            _KeepingChecker(context, options, self.kept)
            if options.explain
            else RecordChecker(context, options.reporting)
        )
        return check_file(source, checker, summary, options.jobs)

    def explanation(self) -> list[Entry]:
        """Empty if the records were too many."""
        explainer = Explainer(self._handbook)
        return [explainer.record(*kept) for kept in self.kept] if len(self.kept) == self.totals.records else []

    def _describe(self, found: RecordFinding, name: str) -> Entry:
        finding = self._writer.record_finding(found)
        entry = {
            "record": found.record,
            "line": found.line,
            "idn": found.idn,
            **finding,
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
            "unchecked_fields": dict(sorted(totals.unchecked.items(), key=lambda item: (-item[1], item[0]))),
            "marc_records": totals.marc,
            "formats": list(dict.fromkeys(self.formats)),
            "columns": totals.columns,
            "title_rows": totals.title_rows,
        }

from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.utils.translation import gettext as _

from fielddocs.bulk.files import check_file
from fielddocs.bulk.lists import ListChecker
from fielddocs.checks.context import Context
from fielddocs.checks.records import RecordChecker
from fielddocs.checks.results import Finding, RecordFinding
from fielddocs.checks.rulebook import FieldRule
from fielddocs.checks.rules import Rule
from fielddocs.checks.summary import Reporting, Summary
from fielddocs.pica import archives
from fielddocs.pica.archives import Member
from fielddocs.pica.blocks import BlockReader, Stream
from fielddocs.pica.errors import Unreadable
from fielddocs.pica.formats import Format
from fielddocs.pica.limits import Allowance
from fielddocs.pica.reading import recognise
from fielddocs.pica.record import Record
from fielddocs.snapshot import Snapshot
from fielddocs.wording import refusals, words
from fielddocs.wording.results import ResultWriter

from .explanation import Explainer

Entry = dict[str, Any]
Source = tuple[str, Callable[[], AbstractContextManager[Stream]]]  # a name, and how to open it
CheckedRecord = tuple[Record, list[RecordFinding]]

MOST_EXPLAINED_RECORDS = 100
MOST_EXPLAINED_SUBFIELDS = 100_000

_FINAL = ("too-large-unpacked", "too-many-findings", "too-many-records")  # they hold for the further members too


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
    watch_unpacking: Callable[[int], None] | None = None
    most_findings: int | None = None
    explain: bool = False  # keep the records, if they are few enough to be explained
    only_explain: bool = False  # and refuse more than those

    def __post_init__(self) -> None:
        if self.input_format if self.field else self.column or self.sheet or self.delimiter is not None:
            raise ContradictoryOptions(
                _("Column, sheet and delimiter need a field; an input format is for records only.")
            )
        if self.field and (self.reporting.where or self.reporting.only_fields or self.reporting.ignored_fields):
            raise ContradictoryOptions(_("A list of values has no records or fields to choose from."))


class _KeepingChecker(RecordChecker):
    def __init__(self, context: Context, options: Options, kept: list[CheckedRecord]) -> None:
        super().__init__(context, options.reporting)
        self._kept, self._refuses_more, self._room = kept, options.only_explain, MOST_EXPLAINED_SUBFIELDS

    def check(self, record: Record, summary: Summary) -> list[RecordFinding]:
        findings = super().check(record, summary)
        if record.notice and not record.notice.replaces_record:
            if self._kept:
                self._kept[-1][1].extend(findings)
            return findings
        self._room -= sum(len(subfields) or 1 for _tag, subfields, _line in record.fields)
        if self._room >= 0 and len(self._kept) < MOST_EXPLAINED_RECORDS:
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
        self.has_members = False
        self._handbook, self._context, self._writer = handbook, handbook.context(), ResultWriter(handbook)
        self._first_foreign: tuple[str, int, int] | None = None
        self._count = 0

    def __iter__(self) -> Iterator[Entry]:
        for name, open_source in self.sources:
            allowance = Allowance(self.options.unpacked_limit, self.options.watch_unpacking)
            try:
                with open_source() as stream:
                    for member in archives.members(stream, allowance):
                        self.has_members |= bool(member.name)
                        yield from self._check_member("/".join(filter(None, [name, member.name])), member, allowance)
                        if self.refusals and self.refusals[-1]["code"] in _FINAL:
                            break
            except Unreadable as error:
                self._refuse(name, error)
        if self._first_foreign:
            yield from self._say_foreign(*self._first_foreign)

    @property
    def names_files(self) -> bool:
        """Known from the first finding on."""
        return len(self.sources) > 1 or self.has_members

    def _check_member(self, name: str, member: Member, allowance: Allowance) -> Iterator[Entry]:
        summary = Summary()
        try:
            for found in self._check(member.blocks, summary, allowance):
                if self._count == self.options.most_findings:
                    raise Unreadable("too-many-findings", limit=self._count)
                self._count += 1
                yield self._describe(found, name)
        except Unreadable as error:
            self._refuse(name, error)
        if summary.first_foreign and not self._first_foreign:
            self._first_foreign = name, *summary.first_foreign
        self.totals.add(summary)

    def _refuse(self, name: str, error: Unreadable) -> None:
        self.refusals.append({"file": name, "code": error.reason, "detail": refusals.describe(error)})

    def _say_foreign(self, name: str, number: int, line: int) -> Iterator[Entry]:
        """Once, however many files and records it holds for."""
        foreign = self.totals.foreign
        if Rule.FOREIGN_CATALOGUE.id in self.options.reporting.rule_ids:
            finding = Finding(Rule.FOREIGN_CATALOGUE, catalogues=tuple(sorted(foreign)), count=foreign.total())
            found = RecordFinding(finding, line, record=number)
            self.totals.count([found])
            if kept := next((kept for kept in self.kept if kept[0].line == line), None):
                kept[1].append(found)
            yield self._describe(found, name)

    def _check(self, blocks: Iterator[bytes], summary: Summary, allowance: Allowance) -> Iterator[RecordFinding]:
        options = self.options
        if options.field:
            lists = ListChecker(
                options.field, self._context, options.reporting, options.column, options.sheet, options.delimiter
            )
            self.formats.append("list")
            return lists.check(BlockReader(blocks), summary, allowance)
        source = recognise(blocks, options.input_format)
        self.formats.append(source.format.value)
        summary.title_rows += source.preamble
        return check_file(source, self._checker, summary, options.jobs)

    @cached_property
    def _checker(self) -> RecordChecker:
        if self.options.explain:
            return _KeepingChecker(self._context, self.options, self.kept)
        return RecordChecker(self._context, self.options.reporting)

    def counts(self) -> list[tuple[str, str, str, int]]:
        """Of each rule that was broken: its id, level and title, and how often."""
        rules, counts = self._handbook.rulebook.rules_by_id, (self.summary or {}).get("rules", {})
        return [(id, rules[id].level, words().title(rules[id]), count) for id, count in counts.items()]

    def explanation(self) -> list[Entry]:
        """Empty if the records were too many."""
        explainer = Explainer(self._handbook, self._checker)
        return [explainer.record(*kept) for kept in self.kept] if len(self.kept) == self.totals.records else []

    def _describe(self, found: RecordFinding, name: str) -> Entry:
        finding = self._writer.record_finding(found)
        entry = {
            "record": found.record,
            "line": found.line,
            "idn": found.idn,
            **finding,
            "url": self.options.base_url * finding["url"].startswith("/") + finding["url"],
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
            "foreign": totals.foreign.total(),
            "errors": totals.total("error"),
            "warnings": totals.total("warning"),
            "infos": totals.total("info"),
            "complete": not self.refusals,
            "without_type": totals.untyped,
            "rules": dict(sorted(totals.rules.items(), key=lambda item: (-item[1], item[0]))),
            "ignored_rules": sorted(self.options.reporting.ignore),
            "only_fields": sorted(self.options.reporting.only_fields),
            "ignored_fields": sorted(self.options.reporting.ignored_fields),
            "filtered": self.options.reporting.where is not None,
            "checked_fields": dict(sorted(totals.tags.items())),
            "unchecked_fields": dict(sorted(totals.unchecked.items(), key=lambda item: (-item[1], item[0]))),
            "marc_records": totals.marc,
            "formats": list(dict.fromkeys(self.formats)),
            "columns": totals.columns,
            "title_rows": totals.title_rows,
        }

import datetime as dt
import threading
from collections.abc import Callable, Collection, Sequence
from functools import cached_property
from typing import Any, TypeVar

from django.http import HttpRequest
from django.utils import timezone

from fielddocs.checks.context import Context
from fielddocs.checks.results import Result
from fielddocs.checks.rulebook import FieldRule, Rulebook, skeleton
from fielddocs.checks.values import check_value
from fielddocs.models import (
    PSEUDO_ISSUES,
    Catalogue,
    Code,
    CodeTable,
    Edition,
    Example,
    Field,
    FieldVersion,
    RecordRule,
    Series,
    Synonym,
)
from fielddocs.models.fields import VERSION_PARTS
from fielddocs.models.loading import attach, children, point

from . import rules

T = TypeVar("T")


class Snapshot:
    """One edition of the handbook. Everything is prefetched: reading it makes no query."""

    def __init__(
        self,
        stamp: str,
        fields: list[Field],
        tables: list[CodeTable],
        series: list[Series],
        catalogues: Sequence[Catalogue] = (),
        synonyms: Sequence[Synonym] = (),
        record_rules: Sequence[RecordRule] | None = None,
        drafts: Collection[FieldVersion | RecordRule] = (),
    ) -> None:
        """`drafts` count as if they were published."""
        self._rows = fields, tables, series, catalogues, synonyms, record_rules
        self.record_rules = record_rules or []
        self.stamp = stamp
        # Sorted here, since the databases' collations differ. Fields without a number come last.
        self.fields = sorted((field for field in fields if field.current), key=lambda f: (not f.pica3, f.key))
        self.tables = {table.pk: table for table in tables}
        self.series, self.synonyms = series, synonyms
        self._time_zone = timezone.get_default_timezone()
        self._code_lists = {table.pk: rules.code_list(table) for table in tables}
        histories = [[v for v in children(field, "versions") if v in drafts] + field.history for field in fields]
        histories = [history for history in histories if any(not version.describes_id for version in history)]
        histories.sort(key=lambda history: (not history[0].field.pica3, history[0].field.key))
        self._rules = {version.pk: self.build_rule(version) for history in histories for version in history}
        self._versions = {self._rules[version.pk]: version for history in histories for version in history}
        # A draft comes after the rule that it replaces.
        in_force = {row.slug: row.text for row in self.record_rules if not row.is_draft or row in drafts}
        self.rulebook = Rulebook(
            (tuple(self._rules[v.pk] for v in history if not v.describes_id) for history in histories),
            map(rules.series_rule, series),
            is_complete=any(catalogue.is_described for catalogue in catalogues),
            foreign_marks=rules.foreign_marks(catalogues, self.current_versions),
            rules=None if record_rules is None else (in_force[slug] for slug in sorted(in_force)),
        )
        self._derived: dict[Callable[..., Any], Any] = {}
        self._deriving = threading.RLock()

    @cached_property
    def drafts(self) -> list[FieldVersion | RecordRule]:
        versions = (version for field in self._rows[0] for version in children(field, "versions"))
        return [row for row in (*versions, *self.record_rules) if row.is_draft]

    def with_drafts(self, drafts: Collection[FieldVersion | RecordRule] | None = None) -> "Snapshot":
        """By default with all."""
        return Snapshot(self.stamp, *self._rows, self.drafts if drafts is None else drafts)

    def version(self, name: str, as_of: dt.date | None = None) -> FieldVersion | None:
        """The version of a field, named by PICA3 number or PICA+ tag, that is in force on a day."""
        rule = self.rulebook.find(name, as_of)
        return self._versions[rule] if rule else None

    def version_of(self, rule: FieldRule) -> FieldVersion | None:
        return self._versions.get(rule)

    def rule_of(self, version: FieldVersion) -> FieldRule:
        return self._rules.get(version.pk) or self.build_rule(version)

    def build_rule(self, version: FieldVersion) -> FieldRule:
        """The rules of any version, a draft or one that is just being saved."""
        return rules.field_rule(version, self._code_lists)

    @cached_property
    def current_versions(self) -> list[FieldVersion]:
        return [field.current for field in self.fields if field.current]

    @cached_property
    def pseudo_issue_rows(self) -> list[Code]:
        """Subgroups follow their parent."""
        codes = [code for table in self.tables.values() if table.slug == PSEUDO_ISSUES for code in table.codes.all()]
        rank = {code.pk: position for position, code in enumerate(codes)}
        codes.sort(key=lambda code: (rank.get(code.parent_id or code.pk, 0), code.parent_id is not None))
        return codes

    @cached_property
    def pseudo_issues(self) -> dict[str, list[Code]]:
        """Each pseudo-issue number with its meanings."""
        return rules.meanings_by_code(self.pseudo_issue_rows)

    def pseudo_issue(self, code: str) -> list[Code]:
        """The meanings of a code, which may be spelt in another case or without its separators."""
        spelt_alike = [rows for known, rows in self.pseudo_issues.items() if skeleton(known) == skeleton(code)]
        return self.pseudo_issues.get(code) or (spelt_alike[0] if len(spelt_alike) == 1 else [])

    def subgroups_of(self, code: str) -> list[Code]:
        return [row for row in self.pseudo_issue_rows if row.parent and row.parent.code == code]

    def tables_of(self, version: FieldVersion) -> list[CodeTable]:
        ids = dict.fromkeys(row.code_table_id for part in ("subfields", "positions") for row in children(version, part))
        return [self.tables[pk] for pk in ids if pk in self.tables]

    def context(self, as_of: dt.date | None = None) -> Context:
        return Context(self.rulebook, as_of or dt.datetime.now(self._time_zone).date())

    def check_examples(self, version: FieldVersion) -> list[tuple[Example, Result]]:
        rule, context = self.build_rule(version), self.context()
        return [(example, check_value(rule, example.value, context)) for example in version.examples.all()]

    def derived(self, build: Callable[["Snapshot"], T]) -> T:
        """What `build` makes of this edition, such as an index. Built once, on first use."""
        if build not in self._derived:
            with self._deriving:
                if build not in self._derived:
                    self._derived[build] = build(self)
        value: T = self._derived[build]
        return value


def load() -> Snapshot:
    while True:
        stamp = Edition.current_stamp()
        fields, tables = _load_content()
        series, catalogues = list(Series.objects.all()), list(Catalogue.objects.all())
        synonyms, record_rules = list(Synonym.objects.all()), list(RecordRule.objects.all())
        # An edit between these queries would leave half of it in the snapshot.
        if Edition.current_stamp() == stamp:
            return Snapshot(stamp, fields, tables, series, catalogues, synonyms, record_rules)


def _load_content() -> tuple[list[Field], list[CodeTable]]:
    fields, tables = list(Field.objects.all()), list(CodeTable.objects.all())
    codes = attach(tables, "codes")
    attach(codes, "procedures")
    point(codes, "parent", codes)
    attach(fields, "notes")
    versions = attach(fields, "versions")
    point(versions, "describes", fields)
    parts = {part: attach(versions, part) for part in VERSION_PARTS}
    point([*parts["subfields"], *parts["positions"]], "code_table", tables)
    return fields, tables


_latest: Snapshot | None = None
_loading = threading.Lock()


def current() -> Snapshot:
    """The handbook as the database has it now. Costs one query unless it has changed."""
    global _latest
    if (snapshot := _latest) and snapshot.stamp == Edition.current_stamp():
        return snapshot
    with _loading:
        if not _latest or _latest.stamp != Edition.current_stamp():
            _latest = load()
        return _latest


def of_request(request: HttpRequest) -> Snapshot:
    """One edition for all that a request does."""
    handbook: Snapshot = request.META.get("feldbuch.snapshot") or current()
    request.META["feldbuch.snapshot"] = handbook
    return handbook

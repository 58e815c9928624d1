"""Runs an import: one transaction, with an account of what changed."""

import difflib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from typing import Any

from django.db import DataError, IntegrityError, models, transaction
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from fielddocs import snapshot
from fielddocs.checks import families
from fielddocs.checks.rules import Status
from fielddocs.models import PSEUDO_ISSUES, Catalogue, CodeTable, Edition, Field, RecordRule, Series, Synonym, history
from fielddocs.pica.record import generic_tag

from . import store, yaml_text
from .documents import CHILDREN, Document, children, dump, fill, scalar
from .errors import ExchangeError
from .rule_examples import rule_faults

Merge = Callable[[Document, Document], Document]

_KEYS: dict[type[models.Model], str] = {
    CodeTable: "slug",
    Series: "letter",
    Catalogue: "slug",
    Synonym: "term",
    RecordRule: "slug",
}


class Outcome(Enum):
    CREATED = gettext_lazy("created")
    REPLACED = gettext_lazy("replaced")
    UNCHANGED = gettext_lazy("unchanged")
    SKIPPED = gettext_lazy("skipped, exists already")
    KEPT = gettext_lazy("kept, changed locally")


@dataclass
class Item:
    """One field, code table or row of a list that is to be imported."""

    model: type[Field | CodeTable | Series | Catalogue | Synonym | RecordRule]
    document: Document
    origin: str  # the file, for messages
    merge: Merge | None = None  # stored and new document -> what to store; by default the new one
    remarks: list[str] = field(default_factory=list)
    needs: list["Item"] = field(default_factory=list)  # stored only together with this one
    row: Any = None  # the stored one, if that is known already

    @property
    def name(self) -> str:
        """The same in every language: the bundled handbook's bookkeeping is keyed by it."""
        return f"{self.model._meta.model_name}/{self._key}"

    @property
    def title(self) -> str:
        return f"{self.model._meta.verbose_name} {self._key}"

    @property
    def _key(self) -> str:
        key = str(next(filter(None, map(self.document.get, ("pica3", "tag", *_KEYS.values()))), "?"))
        counter = "" if self.document.get("pica3") else self.document.get("counter", "")
        return families.counted_name(key, counter) + "/draft" * self._is_draft

    @property
    def _is_draft(self) -> bool:
        return self.document.get("is_draft") in (True, "true")

    def stored(self) -> Any:
        if self.row:
            return self.row
        if self.model is RecordRule:
            return RecordRule.objects.filter(slug=scalar(self.document, "slug"), is_draft=self._is_draft).first()
        if name := _KEYS.get(self.model):
            return self.model._default_manager.filter(**{name: scalar(self.document, name)}).first()
        pica3, tag, counter = (scalar(self.document, name) for name in ("pica3", "tag", "counter"))
        return min(Field.objects.named(pica3, tag, counter), key=lambda row: row.tag != tag, default=None)


@dataclass
class Change:
    title: str
    outcome: Outcome
    remarks: list[str] = field(default_factory=list)
    diff: str = ""


class Import:
    def __init__(self, comment: str, user: Any = None) -> None:
        self.changes: list[Change] = []
        self._comment, self._user = comment, user
        self._is_bundled = comment == history.BUNDLED
        self._written: list[tuple[models.Model, Change]] = []
        self.former: list[tuple[models.Model, Document]] = []  # each row that was written, as it was before

    @contextmanager
    def transaction(self, *, dry_run: bool = False) -> Iterator[None]:
        """A dry run does all the work and then takes it back, so it cannot differ from the real one."""
        with transaction.atomic():
            Edition.lock()
            yield
            self._try_examples()
            transaction.set_rollback(dry_run)

    def apply(self, item: Item, *, replace: bool) -> Outcome:
        try:
            with transaction.atomic():
                change = self._apply(item, replace)
        except (ExchangeError, IntegrityError, DataError) as error:
            raise ExchangeError(f"{item.origin}: {item.title}: {_refusal(error)}") from None
        self.changes.append(change)
        return change.outcome

    def _apply(self, item: Item, replace: bool) -> Change:
        row = item.stored()
        before = dump(row) if row else {}
        # A field without versions is just a name that another field's version points at.
        exists = bool(before.get("versions") if item.model is Field else before)
        if not replace and (exists or self._is_in_a_family(item)):
            return Change(item.title, Outcome.SKIPPED)
        document = item.merge(before, item.document) if item.merge else item.document
        # The row is fetched anew, since its prefetched children are about to go stale.
        row = item.model._default_manager.get(pk=row.pk) if row else item.model()
        for needed in item.needs:
            if (change := self._apply(needed, replace=True)).outcome is Outcome.REPLACED:
                self.changes.append(change)
        with transaction.atomic():
            if exists:
                history.remember_untouched(_units_of(row))
            units = _SAVERS.get(item.model, store.save_row)(row, document)
            if exists and (after := dump(row)) == before:
                transaction.set_rollback(True)
                return Change(item.title, Outcome.UNCHANGED, item.remarks)
        former = [before, *(entry for name in CHILDREN.get(item.model, ()) for entry in children(before, name))]
        for unit in units if exists or not self._is_bundled else ():
            if not exists or dump(unit) not in former:  # one new code is no edit of its whole table
                history.remember([unit], self._comment, self._user)
        change = Change(item.title, Outcome.CREATED, item.remarks)
        if exists:
            change.outcome, change.diff = Outcome.REPLACED, _diff(before, after)
        self.former.append((row, before))
        if exists or not self._is_bundled:
            self._written.append((row, change))
        return change

    def _is_in_a_family(self, item: Item) -> bool:
        if item.model is not Field:
            return False
        new = fill(Field(), item.document)
        names = {name for member in _members(new) for name in (member.number, member.name) if name}
        # A tag that several fields share by their counters names them only where there is no number to go by.
        shared_tag = None if new.pica3 or new.counter else generic_tag(new.tag)
        return any(known.number in names or known.name in names or known.tag == shared_tag for known in self._families)

    @cached_property
    def _families(self) -> list[families.Member]:
        """As they were before the first field was written, or an import's own fields would shut out each other."""
        described = map(_members, Field.objects.filter(versions__isnull=False).distinct())
        return [member for members in described for member in members if len(members) > 1 or member.counter]

    def _try_examples(self) -> None:
        if not self._written:
            return
        handbook = snapshot.load()
        fields: dict[models.Model, Field] = {row: row for row in handbook.fields}
        for row, change in self._written:
            if isinstance(row, RecordRule):
                change.remarks += [fault for _name, fault in rule_faults(row, handbook)]
                if not row.is_draft and row.slug not in handbook.rulebook.rules_by_id:
                    change.remarks.append(_("The rule is not applied until the handbook has that field."))
            if isinstance(row, CodeTable) and (row.slug == PSEUDO_ISSUES or row.subfields.exclude(pattern="").exists()):
                change.remarks += filter(None, (code.form_fault() for code in row.codes.all()))
            for version in fields[row].history if row in fields else ():
                change.remarks += [
                    _("The example “%(example)s” breaks the rules of its version.") % {"example": example.value}
                    for example, result in handbook.check_examples(version)
                    if result.status is Status.INVALID
                ]


_SAVERS: dict[type[models.Model], Callable[[Any, Document], list[models.Model]]] = {
    Field: store.save_field,
    CodeTable: store.save_code_table,
}


def _members(row: Field) -> tuple[families.Member, ...]:
    return families.members(row.pica3, row.tag, row.counter, row.members)


def _units_of(row: models.Model) -> list[models.Model]:
    return [row, *(child for name in CHILDREN.get(type(row), ()) for child in getattr(row, name).all())]


def _diff(before: Document, after: Document) -> str:
    old, new = (yaml_text.dumps(document).split("\n") for document in (before, after))
    return "\n".join(list(difflib.unified_diff(old, new, lineterm="", n=1))[2:])


def _refusal(error: Exception) -> str:
    if isinstance(error, IntegrityError):
        return _("An entry is there twice, or contradicts another.")
    if isinstance(error, DataError):
        return _("A text is too long, or a number too large.")
    return str(error)

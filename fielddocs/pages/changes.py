"""Recent changes, as a page and as an Atom feed. Drafts and editors' names stay private."""

import datetime as dt
from collections.abc import Iterator
from typing import NamedTuple

from django.contrib.syndication.views import Feed
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils import timezone
from django.utils.feedgenerator import Atom1Feed
from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from fielddocs import snapshot
from fielddocs.caching import per_edition
from fielddocs.models import FieldVersion, ImportRun, history
from fielddocs.snapshot import Snapshot
from fielddocs.snapshot.outline import SERIES_ANCHOR

MOST_CHANGES = 100


class Change(NamedTuple):
    time: dt.datetime
    title: str
    description: str
    url: str
    id: str
    comparison_url: str = ""


def recent_changes(handbook: Snapshot) -> list[Change]:
    imports = list(ImportRun.objects.defer("entries"))
    changes = {change.id: change for change in (*_edits(handbook), *_new_versions(handbook))}
    for run in imports:
        for key in run.versions:
            changes.pop(f"version:{key}", None)
        title = str(capfirst(run._meta.verbose_name))
        description = _("Entries added or replaced: %(count)s") % {"count": run.count}
        changes[f"import:{run.pk}"] = Change(run.time, title, description, reverse("home"), f"import:{run.pk}")
    return sorted(changes.values(), key=lambda change: change.time, reverse=True)[:MOST_CHANGES]


def _new_versions(handbook: Snapshot) -> Iterator[Change]:
    for field in handbook.fields:
        for version, former in zip(field.history, [*field.history[1:], None], strict=True):
            if version.date:
                comparison = (
                    f"{reverse('field-compare', args=[field.key])}?a={former.slug}&b={version.slug}" if former else ""
                )
                yield Change(
                    timezone.make_aware(dt.datetime.combine(max(version.date, dt.date(1900, 1, 1)), dt.time())),
                    _title(version),
                    _("New version") if former else _("First known version"),
                    version.get_absolute_url(),
                    f"version:{version.pk}",
                    comparison,
                )


def _edits(handbook: Snapshot) -> Iterator[Change]:
    public = dict(_public_rows(handbook))
    # Oldest first, so that of one day's edits to a row the last one stands.
    for model, pk, time in reversed(history.recent_edits(5 * MOST_CHANGES)):
        if described := public.get((model, pk)):
            title, description, url = described
            yield Change(time, title, description, url, f"{model}:{pk}:{timezone.localdate(time)}")


def _public_rows(handbook: Snapshot) -> Iterator[tuple[tuple[str, int], tuple[str, str, str]]]:
    for field in handbook.fields:
        for version in field.history:
            edited = _("Description edited") if version.is_current else f"{_('Description edited')} ({version.caption})"
            yield ("fieldversion", version.pk), (_title(version), edited, version.get_absolute_url())
        for note in field.notes.all():
            yield ("editorialnote", note.pk), (str(note), _("Note added or edited"), note.get_absolute_url())
    for rule in handbook.record_rules:
        if not rule.is_draft:
            yield ("recordrule", rule.pk), (rule.title or rule.slug, _("Rule added or edited"), rule.get_absolute_url())
    for version in handbook.current_versions:
        page = version.get_absolute_url()
        for code in (code for table in handbook.tables_of(version) for code in table.codes.all()):
            yield (
                ("code", code.pk),
                (f"{code.code} {code.description}", _("Code added or edited"), code.page_url or f"{page}#codes"),
            )
        if any(subfield.scheme == "issue-number" for subfield in version.subfields.all()):
            for series in handbook.series:
                yield (("series", series.pk), (str(series), _("Series added or edited"), f"{page}#{SERIES_ANCHOR}"))


def _title(version: FieldVersion) -> str:
    return f"{version.field.key} {version.label}"


@per_edition
def recent(request: HttpRequest) -> HttpResponse:
    return render(request, "fielddocs/changes.html", {"changes": recent_changes(snapshot.of_request(request))})


class ChangesFeed(Feed):
    feed_type = Atom1Feed
    title = gettext_lazy("Feldbuch: recent changes")
    author_name = "Feldbuch"
    item_guid_is_permalink = False

    def get_object(self, request: HttpRequest, *args: object, **kwargs: object) -> Snapshot:
        return snapshot.of_request(request)

    def link(self) -> str:
        return reverse("changes")

    def items(self, handbook: Snapshot) -> list[Change]:
        return recent_changes(handbook)

    def item_title(self, item: Change) -> str:
        return _xml_safe(item.title)

    def item_description(self, item: Change) -> str:
        return item.description

    def item_link(self, item: Change) -> str:
        return item.url

    def item_guid(self, item: Change) -> str:
        return f"urn:feldbuch:{item.id}"

    def item_updateddate(self, item: Change) -> dt.datetime:
        return item.time


def _xml_safe(text: str) -> str:
    return "".join(character if character.isprintable() else " " for character in text)


feed = per_edition(ChangesFeed())

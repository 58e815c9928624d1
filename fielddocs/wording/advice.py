"""The guide's questions and answers."""

from dataclasses import dataclass

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from fielddocs.checks.advice import (
    CUT_OFF_KNOWN_FROM,
    USED_SINCE,
    Case,
    Collection,
    Kind,
    Reason,
    Rules,
    advise,
    first_listed_year,
)
from fielddocs.models import Code
from fielddocs.pica.record import ISSUE_NUMBER_TAG
from fielddocs.snapshot import Snapshot
from fielddocs.snapshot.outline import Paragraphs

KINDS = {
    Kind.MONOGRAPH: _("Monograph, in any material, Germanica and translations too"),
    Kind.JOURNAL_ISSUE_TITLE: _("Journal issue with a title of its own"),
    Kind.THESIS: _("Thesis"),
    Kind.MAP: _("Map"),
    Kind.CLOSED_LOOSELEAF: _("Loose-leaf work that has ceased"),
    Kind.JOURNAL: _("Journal (*bvz)"),
    Kind.SERIES: _("Monographic series (*dvz)"),
    Kind.MULTIPART_PARENT: _("Parent record of a multipart monograph (*c, *E)"),
}
COLLECTIONS = {
    Collection.NONE: _("No special holding"),
    Collection.REFERENCE: _("Reference library"),
    Collection.MUSIC_REFERENCE: _("Reference library of the German Music Archive (DMA)"),
    Collection.EXILE: _("Exile collections 1933–1945"),
    Collection.BOOK_MUSEUM: _("German Museum of Books and Writing (DBSM)"),
    Collection.ARCHIVED_ONLY: _("Archived, though outside the collection mandate"),
}
RULES = {Rules.RDA: _("Newly catalogued by RDA"), Rules.RAK: _("RAK record of the ZDB that cannot be upgraded to RDA")}
YEAR_NEEDED = _("For this title the answer depends on the year of publication.")
_REASONS = {
    Reason.PARENT: _("The parent record of a multipart monograph may not have field 2105 at all."),
    Reason.RECENT: _("Publications from {cut_off} on are listed, so the title gets a regular issue number."),
    Reason.NEW_SERIAL: _(
        "A new journal or series that is catalogued by RDA is listed and gets a regular issue number."
    ),
    Reason.SERIES_LISTED: _(
        "A series that exists already, or whose volumes are listed regularly, gets no pseudo-issue number."
    ),
    Reason.REFERENCE: _("All monographs and journals of the reference library get this number."),
    Reason.MUSIC_REFERENCE: _("All reference holdings of the DMA get this number."),
    Reason.EXILE: _("All records of the two exile collections get this number."),
    Reason.BOOK_MUSEUM: _("The holdings of the DBSM get this number, with the subgroup of their collection."),
    Reason.ARCHIVED: _("Monographic media that are only archived may get this number, whatever their year."),
    Reason.LOOSELEAF: _("A loose-leaf work that has ceased is not listed, whatever its year."),
    Reason.OLD: _("Only publications from {cut_off} on are listed; this one is older."),
    Reason.SERIES_OF_OLD: _(
        "The volume appeared before {cut_off} and gets a pseudo-issue number, so its new series does too."
    ),
    Reason.BFB: _("BfB records of journals get this number."),
    Reason.NOT_LISTED: _("A journal without a WV number that is not to be listed, or not again, gets this number."),
    Reason.RAK: _("A RAK record that cannot be upgraded to RDA is not listed."),
}
_SERIES_OPEN = _("The handbook says that the numbers for monographic series are still being settled.")
_RAK_OPEN = _("The handbook says that the listing of RAK records is under discussion again.")
_CUT_OFF_OPEN = _("The handbook gives the cut-off only from April 2016; for earlier days it is calculated backwards.")
_ARCHIVED_JOURNAL_OPEN = _("The handbook speaks of archived monographs only; this follows its rule on journals.")
_LATER_USE = _("The handbook gives this use of the number only from {year} on. Earlier records may have another.")

_DELETE_STATUS = _("Delete field 0599 if the record has one.")
_LATER_COPY = _("If a deposit copy arrives later, keep the number and add field 0599.")
_LATER_STATUS_B = _(
    "If a deposit copy with a new year arrives later, keep the number and add field 0599 with status b."
)
_KEEP_ND_NUMBER = _("Keep field 2100 if the record has one.")
_FOLLOW_UPS = {
    "95,P02": [_LATER_COPY],
    "10,P01": [_LATER_COPY],
    "04,P01": [_LATER_STATUS_B],
    "00,P01": [_("In field 0701, enter the selection key x; in a retro record, m."), _LATER_STATUS_B],
}


@dataclass
class Advice:
    code: str | None
    line: str | None  # to copy; none while a subgroup is to be chosen
    reason: str
    steps: list[str]
    unsettled: list[str]
    subgroups: list[Code]
    first_listed_year: int
    url: str


def advice_for(case: Case, handbook: Snapshot) -> Advice:
    reason, cut_off = advise(case), first_listed_year(case.date)
    code, field = reason.code, handbook.rulebook.find(ISSUE_NUMBER_TAG)
    subgroups = [row for row in handbook.subgroups_of(code or "") if not row.legacy]
    return Advice(
        code=code,
        line=f"2105 {code}" if code and not subgroups else None,
        reason=str(_REASONS[reason]).format(cut_off=cut_off),
        steps=_steps(reason, has_subgroups=bool(subgroups)),
        unsettled=_unsettled(case, reason),
        subgroups=subgroups,
        first_listed_year=cut_off,
        url=handbook.derived(Paragraphs).of_anchor(field, reason.anchor) if field else "",
    )


def _steps(reason: Reason, *, has_subgroups: bool) -> list[str]:
    if reason is Reason.PARENT:
        return [gettext("Leave out field 2105. Decide for each part’s own record instead.")]
    if not reason.code:
        return [
            gettext("Enter no pseudo-issue number."),
            gettext("Keep fields 0599 and 2100. Once 0599 has status a, the daily run adds the issue number."),
        ]
    entry = (
        gettext("Enter %(code)s in field 2105, with the subgroup that fits the collection.")
        if has_subgroups
        else gettext("Enter %(code)s in field 2105.")
    )
    later = _FOLLOW_UPS.get(reason.code, [])
    return [entry % {"code": reason.code}, *map(str, [_DELETE_STATUS, _KEEP_ND_NUMBER, *later])]


def _unsettled(case: Case, reason: Reason) -> list[str]:
    since = USED_SINCE.get(reason, 0)
    points = [
        (_SERIES_OPEN, case.kind is Kind.SERIES and reason.code in (None, "94,P01", "95,P01")),
        (_RAK_OPEN, reason is Reason.RAK),
        (_CUT_OFF_OPEN, case.date < CUT_OFF_KNOWN_FROM and reason in (Reason.OLD, Reason.RECENT, Reason.SERIES_OF_OLD)),
        (_LATER_USE.format(year=since), case.date.year < since),
        (_ARCHIVED_JOURNAL_OPEN, reason is Reason.NOT_LISTED and not case.unlisted),
    ]
    return [str(text) for text, applies in points if applies]

"""The guide's questions and answers."""

from dataclasses import dataclass

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from fielddocs.checks.rulebook import CodeList
from fielddocs.checks.schemes.deliveries import full_year
from fielddocs.guide import (
    ALTERNATIVES,
    CUT_OFF_KNOWN_FROM,
    REFERENCE_JOURNALS_IN_95_P01,
    SERIALS,
    USED_SINCE,
    Case,
    Collection,
    Kind,
    Reason,
    Rules,
    advise,
    first_listed_year,
    is_in_use,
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
        "It is the practice of the unit EF.3/6 to list every new journal or series that can be catalogued by RDA. "
        "It then gets a regular issue number."
    ),
    Reason.SERIES_LISTED: _(
        "A series that exists already, or whose volumes are listed regularly, does not get 94,P01."
    ),
    Reason.REFERENCE: _("All monographs and journals of the reference library get this number."),
    Reason.NOT_IN_USE: _("The number for such titles is not in use on that day, and the handbook names no other."),
    Reason.EARLY_REFERENCE_JOURNAL: _("Journals of the reference library got this number from late 1995 on."),
    Reason.DISPUTED_REFERENCE_JOURNAL: _("For journals of the reference library, the handbook names two numbers."),
    Reason.EARLY_MUSIC_REFERENCE: _("The DMA’s records had this number before 10,P01 was introduced."),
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
    Reason.RAK: _("It is the practice of the unit EF.3/6 not to list a RAK record that cannot be upgraded to RDA."),
}
_SERIES_OPEN = _("The handbook says that the numbers for monographic series are still being settled.")
_RAK_OPEN = _("The handbook says that the listing of RAK records is under discussion again.")
_CUT_OFF_OPEN = _("The handbook gives the cut-off only from April 2016; for earlier days it is calculated backwards.")
_ARCHIVED_JOURNAL_OPEN = _("The handbook speaks of archived monographs only; this follows its rule on journals.")
_LATER_USE = _("The handbook gives this use of the number only from {year} on. Earlier records may have another.")
_BEFORE_LATE_1995 = _("The handbook names no number for these journals before late 1995.")
_TWO_READINGS = _(
    "The handbook contradicts itself for 2011 and 2012. By its table, journals of the reference library get "
    "95,P01 until 2012. By its text, they get 95,P02 from 2011."
)
_RAK_SERIES = _("The handbook calls 95,P01 a number for journals only, yet its exception covers monographic series.")

_DELETE_STATUS = _("Delete field 0599 if the record has one.")
_LATER_COPY = _("If a deposit copy arrives later, keep the number and add field 0599.")
_LATER_STATUS_B = _(
    "If a deposit copy with a new year arrives later, keep the number and add field 0599 with status b."
)
_KEEP_ND_NUMBER = _("Keep field 2100 if the record has one.")
_SERIES_READINGS = _(
    "Outside that practice the handbook gives two readings: by its paragraph on 94,P01, a new series gets that number "
    "if its volume does; by the section on usage, the number may be left out under RDA."
)
_START_OPEN = _("The handbook does not say since when this applies. On that day it may have been otherwise.")
_OF_COLLECTIONS = (Reason.EXILE, Reason.EARLY_MUSIC_REFERENCE)
_FOLLOW_UPS = {
    Collection.REFERENCE: [_LATER_COPY],
    Collection.MUSIC_REFERENCE: [_LATER_COPY],
    Collection.BOOK_MUSEUM: [_LATER_STATUS_B],
    Collection.EXILE: [_("In field 0701, enter the selection key x; in a retro record, m."), _LATER_STATUS_B],
}


@dataclass
class Advice:
    code: str | None
    alternative: str | None  # where the handbook names two numbers
    line: str | None  # to copy; none while a subgroup is to be chosen
    reason: str
    steps: list[str]
    unsettled: list[str]
    subgroups: list[Code]
    first_listed_year: int
    url: str


def advice_for(case: Case, handbook: Snapshot) -> Advice:
    field = handbook.rulebook.find(ISSUE_NUMBER_TAG)
    table = next((row.codes for row in field.subfields.values() if row.codes), None) if field else None
    reason, cut_off = advise(case, table.codes if table else None), first_listed_year(case.date)
    code = reason.code
    subgroups = [row for row in handbook.subgroups_of(code or "") if _is_offered(row, table, case)]
    return Advice(
        code=code,
        alternative=ALTERNATIVES.get(reason),
        line=f"2105 {code}" if code and not subgroups else None,
        reason=str(_REASONS[reason]).format(cut_off=cut_off),
        steps=_steps(case, reason, has_subgroups=bool(subgroups)),
        unsettled=_unsettled(case, reason),
        subgroups=subgroups,
        first_listed_year=cut_off,
        url=handbook.derived(Paragraphs).of_anchor(field, reason.anchor) if field else "",
    )


def _is_offered(row: Code, table: CodeList | None, case: Case) -> bool:
    code = table.codes.get(row.code) if table else None
    if code and (code.used_from or code.used_until):
        return is_in_use(code, case.date)
    return not row.legacy


def _steps(case: Case, reason: Reason, *, has_subgroups: bool) -> list[str]:
    if reason is Reason.PARENT:
        return [gettext("Leave out field 2105. Decide for each part’s own record instead.")]
    if reason is Reason.NOT_IN_USE:
        return []
    nd_number = [] if case.kind in SERIALS else [str(_KEEP_ND_NUMBER)]  # serials cannot have field 2100
    if not reason.code:
        return [
            gettext("Enter no pseudo-issue number."),
            gettext("Keep field 0599. Once it has status a, the daily run adds the issue number."),
            *nd_number,
        ]
    entry = (
        gettext("Enter %(code)s in field 2105, with the subgroup that fits the collection.")
        if has_subgroups
        else gettext("Enter %(code)s in field 2105.")
    )
    codes = f" {gettext('or')} ".join(filter(None, [reason.code, ALTERNATIVES.get(reason)]))
    later = _FOLLOW_UPS.get(case.collection, [])
    return [entry % {"code": codes}, str(_DELETE_STATUS), *nd_number, *map(str, later)]


def _unsettled(case: Case, reason: Reason) -> list[str]:
    since = USED_SINCE.get(reason, 0)
    points = [
        (_SERIES_OPEN, case.kind is Kind.SERIES and reason.code in (None, "94,P01", "95,P01")),
        (_SERIES_READINGS, case.kind is Kind.SERIES and reason is Reason.NEW_SERIAL),
        (_START_OPEN, case.date < CUT_OFF_KNOWN_FROM and reason in (Reason.NEW_SERIAL, Reason.RAK)),
        (_START_OPEN, reason in _OF_COLLECTIONS and case.date.year < full_year((reason.code or "")[:2])),
        (_RAK_OPEN, reason is Reason.RAK),
        (_RAK_SERIES, reason is Reason.RAK and case.kind is Kind.SERIES),
        (_TWO_READINGS, reason is Reason.DISPUTED_REFERENCE_JOURNAL),
        (
            _BEFORE_LATE_1995,
            reason is Reason.EARLY_REFERENCE_JOURNAL and case.date.year < REFERENCE_JOURNALS_IN_95_P01[0],
        ),
        (_CUT_OFF_OPEN, case.date < CUT_OFF_KNOWN_FROM and reason in (Reason.OLD, Reason.RECENT, Reason.SERIES_OF_OLD)),
        (_LATER_USE.format(year=since), case.date.year < since),
        (_ARCHIVED_JOURNAL_OPEN, reason is Reason.NOT_LISTED and not case.unlisted),
    ]
    return [str(text) for text, applies in points if applies]

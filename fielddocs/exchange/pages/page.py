"""Cuts a page into versions and sections."""

import datetime as dt
import re
import unicodedata
from dataclasses import dataclass, field
from itertools import takewhile
from operator import attrgetter

from django.core.exceptions import ValidationError
from django.core.validators import URLValidator
from django.utils import timezone
from django.utils.translation import gettext as _
from rapidfuzz import fuzz, process

from fielddocs.models import Section

from ..documents import Document
from ..errors import ExchangeError
from . import markup
from .examples import only_other_field, read_examples
from .tables import Tables

Kind = Section.Kind

_HEADINGS = {
    "übersicht": Kind.OVERVIEW,
    "verwendung": Kind.USAGE,
    "bezug zu den satzarten": Kind.USAGE,
    "link zum zdb-format": Kind.ZDB,
    "link zur zeta-beschreibung": Kind.ZDB,
    "beschreibung des feldinhaltes": Kind.DESCRIPTION,
    "datenfeld": Kind.DESCRIPTION,
    "ausführungsbestimmungen": Kind.INSTRUCTIONS,
    "codes": Kind.CODES,
    "beispiele": Kind.EXAMPLES,
    "altdaten / datenpflege": Kind.LEGACY,
    "altdaten": Kind.LEGACY,
}
_TITLE = re.compile(r"(?:Feld )?([0-9]{4})(?: ?[-–] ?([0-9]{4})(?![0-9]))?(?:\s*[-–:]\s*|\s+|$)(.*)")
_BANNER = re.compile(r"^(?!Stand|Feld [0-9])\D{1,100}?(?: [:|›>–-] |: )(?=[0-9]{4} )")
_LONGEST_BANNER = 60
_DATE_LINE = re.compile(
    r"(?P<old>Alte (?:Feld)?beschreibung\W*)?(?:Stand\b:? *"
    r"(?:(?P<date>[0-9]{1,2}\. ?[0-9]{1,2}\. ?[0-9]{4})|(?P<vague>(?:\w+ )?[0-9][0-9./-]{3,9}))?\W*)?",
    re.I,
)


@dataclass
class _Version:
    date: dt.date | None = None
    tables: Tables = field(default_factory=Tables)
    lines: dict[Section.Kind, list[str]] = field(default_factory=dict)


def read_page(text: str) -> tuple[Document, list[str]]:
    """The field's document, and remarks on what was not understood."""
    lines = re.split(r"\r\n|[\r\n\f]", unicodedata.normalize("NFC", text))
    start, title = _find_title(lines)
    if not title or "\0" in text:
        raise ExchangeError(
            _("This is neither an Avram schema nor a handbook page, whose title starts with a field number.")
        )
    page = _Page("-".join(filter(None, title.group(1, 2))), title[3])
    if banner := " / ".join(filter(None, map(_bare, lines[:start]))):
        page.remarks.append(_("What stands before the field’s number was left out: %(text)s") % {"text": banner[:200]})
    body = [(number, line, _heading(line)) for number, line in enumerate(lines[start + 1 :], start + 2) if line.strip()]
    headings = (kind for _number, _line, kind in body if kind)
    next_section = next(headings, None)
    for number, line, kind in body:
        if kind:
            page.open_section(kind, is_numbered=_bare(line)[0].isdigit())
            next_section = next(headings, None)
        else:
            page.take(number, line, next_section)
    return page.document(), page.remarks


def _find_title(lines: list[str]) -> tuple[int, re.Match[str] | None]:
    """A banner may stand above it, or before it in its line. After a banner, a heading beats a plain line."""
    top = list(
        takewhile(lambda row: not _heading(row[1]), ((n, line) for n, line in enumerate(lines[:300]) if line.strip()))
    )
    titles = [
        (n, match) for n, line in top[:_LONGEST_BANNER] if (match := _TITLE.fullmatch(_BANNER.sub("", _bare(line), 1)))
    ]
    if titles and titles[0][0] == top[0][0]:
        return titles[0]
    titles = [(number, match) for number, match in titles if match[3] and not markup.cells(lines[number])]
    return min(titles, key=lambda title: not lines[title[0]].startswith("#"), default=(0, None))


class _Page:
    def __init__(self, pica3: str, title: str) -> None:
        self.pica3, self.title, self.source = pica3, title, ""
        self.versions = [_Version()]
        self.remarks: list[str] = []
        self._kind: Section.Kind | None = None  # None: in a version's head, above its first heading
        self._has_date_line = False
        self._has_structure = False
        self._table_header: str | None = None

    def take(self, number: int, line: str, next_section: Section.Kind | None) -> None:
        version, bare, row = self.versions[-1], _bare(line), markup.cells(line)
        if markup.is_ruler(line):
            return
        dated = _DATE_LINE.fullmatch(bare) if bare else None
        if dated and not dated["old"] and self._kind and len(self.versions) == 1 and _goes_on(self._kind, next_section):
            version.lines.setdefault(self._kind, []).append(line)
            self.remarks.append(_("Line %(line)s is taken for running text, not for a version.") % {"line": number})
        elif dated:
            self._take_date(number, line, dated)
        elif bare.startswith("ILTIS-Handbuch") and self._kind is None and not self.source:
            self.source, self._has_structure = bare[:500], True
        elif row and self._kind in (None, Kind.OVERVIEW, Kind.LEGACY) and version.tables.take_header(row):
            self._table_header, self._has_structure = line, True
        elif row and version.tables.is_open:
            if not version.tables.take_row(row):
                self._keep(number, line)
        elif self._kind is None and len(self.versions) > 1 and not row:
            version.lines.setdefault(Kind.DESCRIPTION, []).append(line)  # an old description without headings
        elif self._kind is None or (self._kind is Kind.OVERVIEW and (row or bare.upper().startswith("PICA"))):
            self._keep(number, line)
        elif bare not in ("-", "–"):  # the mark of an empty section
            version.lines.setdefault(self._kind, []).append(line)

    def open_section(self, kind: Section.Kind, *, is_numbered: bool) -> None:
        version = self.versions[-1]
        version.tables.close()
        # A regular heading straight under "Altdaten" opens an old version that has no date.
        if (
            self._kind is Kind.LEGACY
            and kind is not Kind.LEGACY
            and (is_numbered or not version.lines.get(Kind.LEGACY) or kind in version.lines)
        ):
            self.versions.append(_Version())
        self._kind, self._has_structure = kind, True

    def _take_date(self, number: int, line: str, dated: re.Match[str]) -> None:
        version = self.versions[-1]
        in_head = self._kind in (None, Kind.OVERVIEW) and version.date is None
        if not in_head or (len(self.versions) == 1 and (self._has_date_line or dated["old"])):
            self.versions.append(version := _Version())
            self._kind = None
        self._has_date_line = self._has_structure = True
        if dated["date"]:
            day, month, year = map(int, dated["date"].split("."))
            try:
                version.date = dt.date(year, month, day)
            except ValueError:
                self._keep(number, line)
        elif dated["vague"]:
            self._keep(number, line)

    def _keep(self, number: int, line: str) -> None:
        version = self.versions[-1]
        kept = version.lines.setdefault(Kind.UNSORTED, [])
        if version.tables.is_open and self._table_header:
            kept.append(self._table_header)
            self._table_header = None
        kept.append(line)
        self.remarks.append(
            _("Line %(line)s was not understood and is kept as text: %(text)s")
            % {"line": number, "text": " ".join(markup.plain(line).split())[:80]}
        )

    def document(self) -> Document:
        if not self._has_structure:
            raise ExchangeError(_("This is no handbook page: it has neither “Stand:”, nor tables, nor sections."))
        current, *old = self.versions
        if not current.tables.tag:
            self.remarks.append(
                _("No PICA+ tag was found. Until an editor adds it, records are not checked for the field.")
            )
        if not current.date:
            self.remarks.append(_("The page gives no date (“Stand”)."))
        elif current.date > timezone.localdate() or any(other.date and other.date > current.date for other in old):
            self.remarks.append(_("The page’s date lies ahead, or before that of one of its old versions."))
        label = self._label(current)
        old = _newest_first([version for version in old if version.lines or version.date or version.tables.subfields])
        versions = [self._version(version, label, is_old=version is not current) for version in (current, *old)]
        return {"pica3": self.pica3, "tag": current.tables.tag, "versions": versions}

    def _label(self, version: _Version) -> str:
        """The longer of the title and the table's label. If they really differ, the other is kept too."""
        shorter, longer = sorted([self.title, version.tables.field_row.get("label", "")], key=len)
        for text in (shorter, longer):
            if text not in longer[:500]:
                version.lines.setdefault(Kind.OVERVIEW, []).insert(0, text)
        return longer[:500] or self.pica3

    def _version(self, version: _Version, label: str, *, is_old: bool) -> Document:
        tables, lines = version.tables, version.lines
        example_lines = lines.get(Kind.EXAMPLES, [])
        describes = only_other_field(example_lines, self.pica3) if is_old else None
        if describes:
            self.remarks.append(
                _("An old version has only examples of %(other)s. It is shown, but does not judge %(field)s.")
                % {"other": describes, "field": self.pica3}
            )
        examples = read_examples(example_lines, describes or self.pica3)
        lines[Kind.EXAMPLES] = examples.other_lines
        self.remarks += [
            _("Not read as an example, and kept as text: %(text)s") % {"text": markup.plain(line)[:80]}
            for line in examples.other_lines
        ]
        links = [link for line in lines.get(Kind.ZDB, []) if (link := _link(line))]
        lines[Kind.ZDB] = [line for line in lines.get(Kind.ZDB, []) if not _link(line)]
        if tables.is_incomplete and tables.subfields:
            self.remarks.append(_("The list of subfields may be incomplete. Please compare it with the original."))
        return tables.field_row | {
            "date": version.date.isoformat() if version.date else None,
            "label": (is_old and tables.field_row.get("label")) or label,
            "wording": "original",
            "source": self.source,
            "describes": describes,
            "subfields": tables.subfields,
            "has_more_subfields": tables.is_incomplete and bool(tables.subfields),
            "index_keys": tables.index_keys,
            "links": links,
            "sections": [
                {"kind": kind.value, "text": markup.to_markdown(lines[kind])} for kind in Kind if lines.get(kind)
            ],
            "examples": examples.entries,
        }


def _goes_on(section: Section.Kind, following: Section.Kind | None) -> bool:
    """Whether a version is in its running text, with a later section of the handbook's order to come."""
    order = list(Kind)
    return section not in (Kind.OVERVIEW, Kind.EXAMPLES) and following in order[order.index(section) + 1 :]


def _newest_first(versions: list[_Version]) -> list[_Version]:
    """An undated version keeps its place."""
    dated = iter(sorted((v for v in versions if v.date), key=attrgetter("date"), reverse=True))
    return [next(dated) if version.date else version for version in versions]


def _bare(line: str) -> str:
    return " ".join(markup.plain(line.strip().lstrip("#")).split())


def _heading(line: str) -> Section.Kind | None:
    text = re.sub(r"^[0-9]\.\s*", "", _bare(line)).lower()
    # Inside running text "Beispiele:" leads in to a few lines; it opens no section.
    if len(text) > 40 or text.endswith(".") or (text.endswith(":") and not line.startswith("#") and "link" not in text):
        return None
    match = process.extractOne(text.rstrip(":"), list(_HEADINGS), scorer=fuzz.ratio, score_cutoff=90)
    if match and not line.startswith("#") and len(text) < 12 and match[0] != text:
        return None  # a short word that merely resembles a heading
    return _HEADINGS[match[0]] if match else None


def _link(line: str) -> Document | None:
    url = markup.plain(line)
    try:
        URLValidator(schemes=["http", "https"])(url)
    except ValidationError:
        return None
    return {"kind": "zeta" if "/zeta/" in url else "zdb", "url": url} if len(url) <= 1000 else None

"""Every rule that a finding can name. The ids are part of the public interface."""

from enum import Enum, IntEnum


class Status(IntEnum):
    """The verdict on a value. The worst one that applies wins."""

    VALID = 0
    LEGACY = 1
    WARNING = 2
    INVALID = 3

    @property
    def label(self) -> str:
        return _LABELS[self]


_LABELS = ("valid", "legacy", "warning", "invalid")
LEVELS = ("info", "warning", "error")

_INFO, _LEGACY, _WARNING, _ERROR = Status


class Rule(Enum):
    """A rule's id, what breaking it means, the paragraph it rests on and that paragraph's source."""

    DAMAGED_FIELD = "damaged-field", _ERROR, ""
    UNTERMINATED_RECORD = "unterminated-record", _WARNING, ""
    TYPE_REPEATED = "type-repeated", _ERROR, ""
    EMPTY_CELL = "empty-cell", _WARNING, ""
    ROW_TOO_WIDE = "row-too-wide", _WARNING, ""
    ROWS_IN_CELL = "rows-in-cell", _WARNING, ""

    FORMULA_WITHOUT_RESULT = "formula-without-result", _WARNING, "", "editors"
    SHEET_HIDDEN = "sheet-hidden", _WARNING, "", "editors"
    FOREIGN_CATALOGUE = "foreign-catalogue", _WARNING, "", "editors"
    SERVICE_DIAGNOSTIC = "service-diagnostic", _WARNING, "", "editors"
    PART_OF_RESULT = "part-of-result", _WARNING, "", "editors"
    RESULT_CONTINUES = "result-continues", _WARNING, "", "editors"

    FIELD_MISSING = "field-missing", _ERROR, "verwendung"
    FIELD_REPEATED = "field-repeated", _ERROR, "format"
    SUBFIELD_UNKNOWN = "subfield-unknown", _ERROR, "format"
    SUBFIELD_UNDESCRIBED = "subfield-undescribed", _INFO, "format"
    SUBFIELD_MISSING = "subfield-missing", _ERROR, "format"
    SUBFIELD_REPEATED = "subfield-repeated", _ERROR, "format"
    SUBFIELD_REPETITION_DISPUTED = "subfield-repetition-disputed", _WARNING, "format", "wiki"
    SUBFIELD_LEGACY = "subfield-legacy", _LEGACY, "format"
    CONTENT_NOT_CHECKED = "content-not-checked", _WARNING, "format"

    FIELD_UNDESCRIBED = "field-undescribed", _INFO, "", "editors"
    FIELD_REPETITION_UNEXPECTED = "field-repetition-unexpected", _WARNING, "format", "editors"
    SUBFIELD_REPETITION_UNEXPECTED = "subfield-repetition-unexpected", _WARNING, "format", "editors"
    SUBFIELD_EMPTY = "subfield-empty", _INFO, "format", "editors"
    CHARACTER_UNEXPECTED = "character-unexpected", _WARNING, "format", "editors"
    TYPE_UNEXPECTED = "type-unexpected", _WARNING, "verwendung", "wiki"

    NUMBER_UNKNOWN = "number-unknown", _WARNING, "", "editors"
    NUMBER_LEGACY = "number-legacy", _LEGACY, "altdaten", "directory"
    MARK_UNKNOWN = "mark-unknown", _WARNING, "format", "editors"
    MARK_MISSING = "mark-missing", _WARNING, "format", "editors"
    MARK_AMBIGUOUS = "mark-ambiguous", _WARNING, "format", "editors"
    MARKS_LEGACY = "marks-legacy", _LEGACY, "altdaten", "directory"

    TYPE_FORBIDDEN = "type-forbidden", _ERROR, "verwendung"
    TYPE_LEGACY = "type-legacy", _LEGACY, "verwendung"
    TYPE_NOT_GIVEN = "type-not-given", _INFO, "verwendung"
    TYPE_OUT_OF_SCOPE = "type-out-of-scope", _INFO, "verwendung"

    VALUE_EMPTY = "value-empty", _ERROR, "format"
    VALUE_CONTROL_CHARACTER = "value-control-character", _ERROR, "format"
    VALUE_ENCODING = "value-encoding", _ERROR, "format"
    VALUE_TOO_LONG = "value-too-long", _ERROR, "format"
    VALUE_PATTERN = "value-pattern", _ERROR, "format"
    VALUE_PATTERN_DOUBT = "value-pattern-doubt", _WARNING, "format", "editors"
    VALUE_PATTERN_NOTE = "value-pattern-note", _INFO, "format", "editors"
    POSITION_MISSING = "position-missing", _ERROR, "format", "editors"
    VALUE_LENGTH = "value-length", _WARNING, "format", "data"
    VALUE_OF_OTHER_FIELD = "value-of-other-field", _ERROR, "beschreibung"
    CODE_UNKNOWN = "code-unknown", _ERROR, "codes"
    CODE_LEGACY = "code-legacy", _LEGACY, "codes"
    CODE_UNLISTED = "code-unlisted", _WARNING, "codes", "editors"
    CODE_UNDESCRIBED = "code-undescribed", _INFO, "codes", "editors"
    YEAR_TOO_EARLY = "year-too-early", _WARNING, "struktur", "data"
    YEAR_IN_FUTURE = "year-in-future", _WARNING, "struktur"
    RUNNING_NUMBER_LEGACY = "running-number-legacy", _LEGACY, "struktur"

    IDN_FORM = "idn-form", _ERROR, "ausfuehrungsbestimmungen"
    IDN_CHECK_DIGIT = "idn-check-digit", _ERROR, "pruefziffer"
    IDN_LEADING_ZERO = "idn-leading-zero", _ERROR, "ausfuehrungsbestimmungen"
    IDN_ROUNDED = "idn-rounded", _ERROR, "ausfuehrungsbestimmungen"
    IDN_NUMBER_FORMAT = "idn-number-format", _ERROR, "ausfuehrungsbestimmungen"
    IDN_TOO_EARLY = "idn-too-early", _WARNING, "ausfuehrungsbestimmungen"
    IDN_NOT_YET_ASSIGNED = "idn-not-yet-assigned", _INFO, "ausfuehrungsbestimmungen"

    ND_FORM = "nd-form", _ERROR, "struktur"
    ND_WEEK = "nd-week", _ERROR, "struktur"
    ND_WEEK_53 = "nd-week-53", _WARNING, "struktur"
    ND_RUNNING_NUMBER = "nd-running-number", _WARNING, "struktur", "data"

    ISSUE_FORM = "issue-form", _ERROR, "struktur"
    ISSUE_SERIES_UNKNOWN = "issue-series-unknown", _ERROR, "reihen"
    ISSUE_SERIES_ENDED = "issue-series-ended", _ERROR, "reihen"
    ISSUE_SERIES_LEGACY = "issue-series-legacy", _LEGACY, "reihen"
    ISSUE_ZERO = "issue-zero", _ERROR, "struktur"
    ISSUE_TOO_HIGH = "issue-too-high", _WARNING, "reihen"
    ISSUE_RUNNING_NUMBER = "issue-running-number", _ERROR, "struktur"
    PSEUDO_UNLISTED = "pseudo-unlisted", _WARNING, "codes"
    PSEUDO_SUBGROUP_MISSING = "pseudo-subgroup-missing", _WARNING, "codes"
    PSEUDO_SUBGROUP_FORBIDDEN = "pseudo-subgroup-forbidden", _ERROR, "codes"

    ZDB_FORM = "zdb-form", _ERROR, "beschreibung"
    ZDB_CHECK_DIGIT = "zdb-check-digit", _ERROR, "pruefziffer"
    IDENTIFIER_CHECK_DIGIT = "identifier-check-digit", _WARNING, "kennungen"
    DEPOSITOR_FORM = "depositor-form", _ERROR, "beschreibung"
    DEPOSITOR_LEADING_LETTER = "depositor-leading-letter", _ERROR, "alte-form"
    DEPOSITOR_LEGACY = "depositor-legacy", _LEGACY, "alte-form"

    ISBN_FORM = "isbn-form", _ERROR, "format", "standard"
    ISBN_CHECK_DIGIT = "isbn-check-digit", _ERROR, "format", "standard"
    ISSN_FORM = "issn-form", _ERROR, "format", "standard"
    ISSN_CHECK_DIGIT = "issn-check-digit", _ERROR, "format", "standard"
    ISMN_FORM = "ismn-form", _ERROR, "format", "standard"
    ISMN_CHECK_DIGIT = "ismn-check-digit", _ERROR, "format", "standard"
    EAN_FORM = "ean-form", _ERROR, "format", "standard"
    EAN_CHECK_DIGIT = "ean-check-digit", _ERROR, "format", "standard"
    URN_FORM = "urn-form", _ERROR, "format", "standard"
    LINK_NO_IDN = "link-no-idn", _ERROR, "format", "editors"
    YEAR_FORM = "year-form", _ERROR, "format", "editors"
    DATE_IMPOSSIBLE = "date-impossible", _WARNING, "format", "editors"
    LANGUAGE_UNKNOWN = "language-unknown", _WARNING, "codes", "standard"
    COUNTRY_UNKNOWN = "country-unknown", _WARNING, "codes", "standard"

    PSEUDO_BESIDE_STATUS = "pseudo-beside-status", _WARNING, "feld-0599"
    REFERENCE_BESIDE_STATUS = "reference-beside-status", _INFO, "feld-0599"
    PSEUDO_ONLY_FOR_SERIALS = "pseudo-only-for-serials", _WARNING, "code-95-p01"
    PSEUDO_NOT_FOR_JOURNALS = "pseudo-not-for-journals", _WARNING, "code-94-p01"
    RETRO_TYPE = "retro-type", _WARNING, "code-08-l01"
    THESIS_WITHOUT_H = "thesis-without-h", _WARNING, "wiederholung"
    OLD_THESIS_WITHOUT_H = "old-thesis-without-h", _INFO, "wiederholung", "data"
    ISSUE_DUPLICATE = "issue-duplicate", _WARNING, "wiederholung"
    ND_NUMBER_PENDING = "nd-number-pending", _INFO, "ausfuehrungsbestimmungen"
    ISSUE_NUMBER_PENDING = "issue-number-pending", _INFO, "verwendung"
    MARC_FOREIGN_NUMBER = "marc-foreign-number", _INFO, "marc-21", "data"

    def __init__(self, id: str, status: Status, anchor: str, source: str = "page") -> None:
        self.id = id
        self.status = status
        self.level = LEVELS[max(status - 1, 0)]
        self.anchor = anchor
        self.source = source

    __hash__ = object.__hash__  # Enum's own is written in Python, and rules are looked up for every value


RULES_BY_ID = {rule.id: rule for rule in Rule}

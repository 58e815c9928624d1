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
# In place of a source: the rule applies a fact of the handbook, and its findings have that fact's source.
OF_THE_FACT = "fact"

_INFO, _LEGACY, _WARNING, _ERROR = Status


class Rule(Enum):
    """A rule's id, what breaking it means, the paragraph that explains it, and who lays it down."""

    DAMAGED_FIELD = "damaged-field", _ERROR, "", "editors"
    UNTERMINATED_RECORD = "unterminated-record", _WARNING, "", "editors"
    TYPE_REPEATED = "type-repeated", _ERROR, "", "editors"
    EMPTY_CELL = "empty-cell", _WARNING, "", "editors"
    ROW_TOO_WIDE = "row-too-wide", _WARNING, "", "editors"
    ROWS_IN_CELL = "rows-in-cell", _WARNING, "", "editors"

    FORMULA_WITHOUT_RESULT = "formula-without-result", _WARNING, "", "editors"
    SHEET_HIDDEN = "sheet-hidden", _WARNING, "", "editors"
    FOREIGN_CATALOGUE = "foreign-catalogue", _WARNING, "", "editors"
    SERVICE_DIAGNOSTIC = "service-diagnostic", _WARNING, "", "editors"
    PART_OF_RESULT = "part-of-result", _WARNING, "", "editors"
    RESULT_CONTINUES = "result-continues", _WARNING, "", "editors"

    FIELD_MISSING = "field-missing", _ERROR, "verwendung", OF_THE_FACT
    FIELD_REPEATED = "field-repeated", _ERROR, "format", OF_THE_FACT
    SUBFIELD_UNKNOWN = "subfield-unknown", _ERROR, "format", OF_THE_FACT
    SUBFIELD_UNDESCRIBED = "subfield-undescribed", _INFO, "format", "editors"
    SUBFIELD_MISSING = "subfield-missing", _ERROR, "format", OF_THE_FACT
    SUBFIELD_REPEATED = "subfield-repeated", _ERROR, "format", OF_THE_FACT
    SUBFIELD_REPETITION_DISPUTED = "subfield-repetition-disputed", _WARNING, "format", "wiki"
    SUBFIELD_LEGACY = "subfield-legacy", _LEGACY, "format", OF_THE_FACT
    CONTENT_NOT_CHECKED = "content-not-checked", _WARNING, "format", "editors"

    FIELD_UNDESCRIBED = "field-undescribed", _INFO, "", "editors"
    FIELD_REPETITION_UNEXPECTED = "field-repetition-unexpected", _WARNING, "format", "editors"
    SUBFIELD_REPETITION_UNEXPECTED = "subfield-repetition-unexpected", _WARNING, "format", "editors"
    SUBFIELD_EMPTY = "subfield-empty", _INFO, "format", "editors"
    CHARACTER_UNEXPECTED = "character-unexpected", _WARNING, "format", "editors"
    TYPE_UNEXPECTED = "type-unexpected", _WARNING, "verwendung", OF_THE_FACT

    NUMBER_UNKNOWN = "number-unknown", _WARNING, "", "editors"
    NUMBER_LEGACY = "number-legacy", _LEGACY, "altdaten", "directory"
    MARK_UNKNOWN = "mark-unknown", _WARNING, "format", "editors"
    MARK_MISSING = "mark-missing", _WARNING, "format", "editors"
    MARK_AMBIGUOUS = "mark-ambiguous", _WARNING, "format", "editors"
    MARKS_LEGACY = "marks-legacy", _LEGACY, "altdaten", "directory"

    TYPE_FORBIDDEN = "type-forbidden", _ERROR, "verwendung", OF_THE_FACT
    TYPE_LEGACY = "type-legacy", _LEGACY, "verwendung", OF_THE_FACT
    TYPE_NOT_GIVEN = "type-not-given", _INFO, "verwendung", "editors"
    TYPE_OUT_OF_SCOPE = "type-out-of-scope", _INFO, "verwendung", "editors"

    VALUE_EMPTY = "value-empty", _ERROR, "format", "editors"
    VALUE_CONTROL_CHARACTER = "value-control-character", _ERROR, "format", "editors"
    VALUE_ENCODING = "value-encoding", _ERROR, "format", "editors"
    VALUE_TOO_LONG = "value-too-long", _ERROR, "format", "editors"
    VALUE_PATTERN = "value-pattern", _ERROR, "format", OF_THE_FACT
    VALUE_PATTERN_DOUBT = "value-pattern-doubt", _WARNING, "format", "editors"
    VALUE_PATTERN_NOTE = "value-pattern-note", _INFO, "format", "editors"
    POSITION_MISSING = "position-missing", _ERROR, "format", "editors"
    VALUE_LENGTH = "value-length", _WARNING, "format", OF_THE_FACT
    VALUE_OF_OTHER_FIELD = "value-of-other-field", _ERROR, "beschreibung", "editors"
    CODE_UNKNOWN = "code-unknown", _ERROR, "codes", OF_THE_FACT
    CODE_LEGACY = "code-legacy", _LEGACY, "codes", OF_THE_FACT
    CODE_TOO_EARLY = "code-too-early", _WARNING, "codes", OF_THE_FACT
    CODE_UNLISTED = "code-unlisted", _WARNING, "codes", "editors"
    CODE_UNDESCRIBED = "code-undescribed", _INFO, "codes", "editors"
    YEAR_TOO_EARLY = "year-too-early", _WARNING, "struktur", "data"
    YEAR_IN_FUTURE = "year-in-future", _WARNING, "struktur", "editors"
    RUNNING_NUMBER_LEGACY = "running-number-legacy", _LEGACY, "struktur", OF_THE_FACT

    IDN_FORM = "idn-form", _ERROR, "ausfuehrungsbestimmungen", "page"
    IDN_CHECK_DIGIT = "idn-check-digit", _ERROR, "pruefziffer", "page"
    IDN_LEADING_ZERO = "idn-leading-zero", _ERROR, "ausfuehrungsbestimmungen", "editors"
    IDN_ROUNDED = "idn-rounded", _ERROR, "ausfuehrungsbestimmungen", "editors"
    IDN_NUMBER_FORMAT = "idn-number-format", _ERROR, "ausfuehrungsbestimmungen", "editors"
    IDN_TOO_EARLY = "idn-too-early", _WARNING, "ausfuehrungsbestimmungen", "page"
    IDN_NOT_YET_ASSIGNED = "idn-not-yet-assigned", _INFO, "ausfuehrungsbestimmungen", "page"

    ND_FORM = "nd-form", _ERROR, "struktur", "page"
    ND_WEEK = "nd-week", _ERROR, "struktur", "page"
    ND_WEEK_53 = "nd-week-53", _WARNING, "struktur", "page"
    ND_RUNNING_NUMBER = "nd-running-number", _WARNING, "struktur", "data"

    ISSUE_FORM = "issue-form", _ERROR, "struktur", "page"
    ISSUE_SERIES_UNKNOWN = "issue-series-unknown", _ERROR, "reihen", "page"
    ISSUE_SERIES_ENDED = "issue-series-ended", _ERROR, "reihen", OF_THE_FACT
    ISSUE_SERIES_LEGACY = "issue-series-legacy", _LEGACY, "reihen", OF_THE_FACT
    ISSUE_ZERO = "issue-zero", _ERROR, "struktur", "editors"
    ISSUE_TOO_HIGH = "issue-too-high", _WARNING, "reihen", "editors"
    ISSUE_RUNNING_NUMBER = "issue-running-number", _ERROR, "struktur", "page"
    PSEUDO_UNLISTED = "pseudo-unlisted", _WARNING, "codes", "editors"
    PSEUDO_SUBGROUP_MISSING = "pseudo-subgroup-missing", _WARNING, "codes", "page"
    PSEUDO_SUBGROUP_FORBIDDEN = "pseudo-subgroup-forbidden", _ERROR, "codes", "editors"

    ZDB_FORM = "zdb-form", _ERROR, "beschreibung", "page"
    ZDB_CHECK_DIGIT = "zdb-check-digit", _ERROR, "pruefziffer", "page"
    IDENTIFIER_CHECK_DIGIT = "identifier-check-digit", _WARNING, "kennungen", "editors"
    IDENTIFIER_ONLY_PREFIX = "identifier-only-prefix", _WARNING, "kennungen", "editors"
    DEPOSITOR_FORM = "depositor-form", _ERROR, "beschreibung", "page"
    DEPOSITOR_LEADING_LETTER = "depositor-leading-letter", _ERROR, "alte-form", "page"
    DEPOSITOR_LEGACY = "depositor-legacy", _LEGACY, "alte-form", "page"
    DEPOSITOR_TOO_EARLY = "depositor-too-early", _WARNING, "alte-form", "page"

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

    PSEUDO_BESIDE_STATUS = "pseudo-beside-status", _WARNING, "feld-0599", "page"
    REFERENCE_BESIDE_STATUS = "reference-beside-status", _INFO, "feld-0599", "page"
    PSEUDO_ONLY_FOR_SERIALS = "pseudo-only-for-serials", _WARNING, "code-95-p01", "page"
    PSEUDO_NOT_FOR_JOURNALS = "pseudo-not-for-journals", _WARNING, "code-94-p01", "page"
    RETRO_TYPE = "retro-type", _WARNING, "code-08-l01", "page"
    THESIS_WITHOUT_H = "thesis-without-h", _WARNING, "wiederholung", "page"
    OLD_THESIS_WITHOUT_H = "old-thesis-without-h", _INFO, "wiederholung", "data"
    ISSUE_DUPLICATE = "issue-duplicate", _WARNING, "wiederholung", "editors"
    ND_NUMBER_PENDING = "nd-number-pending", _INFO, "ausfuehrungsbestimmungen", "page"
    ISSUE_NUMBER_PENDING = "issue-number-pending", _INFO, "verwendung", "page"
    MARC_FOREIGN_NUMBER = "marc-foreign-number", _INFO, "marc-21", "data"

    def __init__(self, id: str, status: Status, anchor: str, source: str) -> None:
        self.id = id
        self.status = status
        self.level = LEVELS[max(status - 1, 0)]
        self.anchor = anchor
        self.source = source

    __hash__ = object.__hash__  # Enum's own is written in Python, and rules are looked up for every value


RULES_BY_ID = {rule.id: rule for rule in Rule}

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


def _(english: str) -> str:
    """Marks a text for translation, which `wording` does."""
    return english


_WRONG_CHECK_DIGIT = _("The check digit {check} does not fit. The typo may be in any digit: look the number up again.")


class Rule(Enum):
    """A rule's id, what breaking it means, the paragraph that explains it, who lays it down, its title and message."""

    # fmt: off
    DAMAGED_FIELD = ("damaged-field", _ERROR, "", "editors", _("Damaged field"),
        _("This field cannot be read: {flaw}"))
    UNTERMINATED_RECORD = ("unterminated-record", _WARNING, "", "editors", _("Record without an end"),
        _("The input ends without closing its last field. It may have been cut off."))
    TYPE_REPEATED = ("type-repeated", _ERROR, "", "editors", _("Second record type"),
        _("The record has a second field 0500. If another record starts here, put an empty line before it."))
    EMPTY_CELL = ("empty-cell", _WARNING, "", "editors", _("Row without a value"),
        _("This row has no value in the column being checked."))
    ROW_TOO_WIDE = ("row-too-wide", _WARNING, "", "editors", _("Row wider than its header"),
        _("This row has more cells than the header. A comma may have cut the value, so that only a part was checked."))
    ROWS_IN_CELL = ("rows-in-cell", _WARNING, "", "editors", _("Rows inside a quotation"),
        _("A quotation mark joins {count} lines that look like rows. Only one of their values was checked."))

    FORMULA_WITHOUT_RESULT = ("formula-without-result", _WARNING, "", "editors", _("Formula without a result"),
        _("The file holds no result of this cell’s formula, so it was not checked. Open the file and save it again."))
    SHEET_HIDDEN = ("sheet-hidden", _WARNING, "", "editors", _("Hidden sheet"),
        _("Hidden sheets were not checked: {sheets}. Name one to have it checked."))
    FOREIGN_CATALOGUE = ("foreign-catalogue", _WARNING, "", "editors", _("Records of another catalogue"),
        _("Records of another catalogue ({catalogues}): {count}. It uses the same tags for other things, so only "
          "their syntax and their number were checked."))
    SERVICE_DIAGNOSTIC = ("service-diagnostic", _WARNING, "", "editors", _("Message of an SRU or OAI service"),
        _("Beside the records the service reports: “{text}”"))
    PART_OF_RESULT = ("part-of-result", _WARNING, "", "editors", _("Only a part of the hits"),
        _("The file holds only {count} of {total} hits. The others were not checked."))
    RESULT_CONTINUES = ("result-continues", _WARNING, "", "editors", _("Only one page of the hits"),
        _("The file holds one page of the hits, with {count} of them. The further pages were not checked."))

    FIELD_MISSING = ("field-missing", _ERROR, "verwendung", OF_THE_FACT, _("Required field missing"),
        _("Field {field} is required here but missing."))
    FIELD_REPEATED = ("field-repeated", _ERROR, "format", OF_THE_FACT, _("Field repeated"),
        _("Field {field} is not repeatable."))
    SUBFIELD_UNKNOWN = ("subfield-unknown", _ERROR, "format", OF_THE_FACT, _("Unknown subfield"),
        _("This field has no subfield ${code}. It has: {known}."))
    SUBFIELD_UNDESCRIBED = ("subfield-undescribed", _INFO, "format", "editors", _("Subfield not described"),
        _("Subfield ${code} was not checked: the handbook’s list of subfields is incomplete."))
    SUBFIELD_MISSING = ("subfield-missing", _ERROR, "format", OF_THE_FACT, _("Required subfield missing"),
        _("Subfield ${code} is required but missing."))
    SUBFIELD_REPEATED = ("subfield-repeated", _ERROR, "format", OF_THE_FACT, _("Subfield repeated"),
        _("Subfield ${code} is not repeatable."))
    SUBFIELD_REPETITION_DISPUTED = ("subfield-repetition-disputed", _WARNING, "format", "wiki",
        _("Subfield repeated, against later editions"),
        _("Later editions of the handbook do not allow a second ${code}. Repeat the field instead."))
    SUBFIELD_LEGACY = ("subfield-legacy", _LEGACY, "format", OF_THE_FACT, _("Subfield of legacy data"),
        _("Subfield ${code} is no longer assigned."))
    CONTENT_NOT_CHECKED = ("content-not-checked", _WARNING, "format", "editors", _("Content not checked"),
        _("The content of {field} was not checked: the handbook does not give its subfields or their PICA3 marks."))

    FIELD_UNDESCRIBED = ("field-undescribed", _INFO, "", "editors", _("Field not described"),
        _("The handbook does not describe {field}, so it was not checked."))
    FIELD_REPETITION_UNEXPECTED = ("field-repetition-unexpected", _WARNING, "format", "editors",
        _("Field repeated unexpectedly"), _("None of the handbook’s sources allows a second field {field}."))
    SUBFIELD_REPETITION_UNEXPECTED = ("subfield-repetition-unexpected", _WARNING, "format", "editors",
        _("Subfield repeated unexpectedly"), _("None of the handbook’s sources allows a second ${code} in this field."))
    SUBFIELD_EMPTY = ("subfield-empty", _INFO, "format", "editors", _("Subfield without content"),
        _("Subfield ${code} is empty."))
    CHARACTER_UNEXPECTED = ("character-unexpected", _WARNING, "format", "editors", _("Invisible character in a text"),
        _("The value holds an invisible control character ({character})."))
    TYPE_UNEXPECTED = ("type-unexpected", _WARNING, "verwendung", OF_THE_FACT, _("Field not meant for the record type"),
        _("Field {field} is not meant for record type {type}."))

    NUMBER_UNKNOWN = ("number-unknown", _WARNING, "", "editors", _("Unknown field number"),
        _("The handbook knows no field {field}. The line was not checked."))
    NUMBER_LEGACY = ("number-legacy", _LEGACY, "altdaten", "directory", _("Former field number"),
        _("{number} is the former number of field {today}."))
    MARK_UNKNOWN = ("mark-unknown", _WARNING, "format", "editors", _("Unknown PICA3 mark"),
        _("The handbook knows no mark ${code} in this field. A dollar sign in a text is typed $$."))
    MARK_MISSING = ("mark-missing", _WARNING, "format", "editors", _("PICA3 mark missing"),
        _("Part of the content lacks its mark. Expected: {marks}"))
    MARK_AMBIGUOUS = ("mark-ambiguous", _WARNING, "format", "editors", _("Ambiguous PICA3 mark"),
        _("The mark {mark} stands for several subfields here ({codes}), so what it marks was not checked."))
    MARKS_LEGACY = ("marks-legacy", _LEGACY, "altdaten", "directory", _("PICA3 marks of an old version"),
        _("These marks are an old version’s. Today: {today}"))

    TYPE_FORBIDDEN = ("type-forbidden", _ERROR, "verwendung", OF_THE_FACT, _("Field not allowed in the record type"),
        _("Field {field} is not allowed in record type {type}."))
    TYPE_LEGACY = ("type-legacy", _LEGACY, "verwendung", OF_THE_FACT,
        _("Field in this record type only in legacy data"),
        _("In record type {type}, field {field} is right only in legacy data."))
    TYPE_NOT_GIVEN = ("type-not-given", _INFO, "verwendung", "editors", _("No record type"),
        _("No record type (0500) was given, so the rules on record types were not applied."))
    TYPE_OUT_OF_SCOPE = ("type-out-of-scope", _INFO, "verwendung", "editors", _("Rules are for other record types"),
        _("Not checked: this field’s rules are for {scope}, not for record type {type}."))

    VALUE_EMPTY = ("value-empty", _ERROR, "format", "editors", _("Empty value"),
        _("Subfield ${code} is empty."))
    VALUE_CONTROL_CHARACTER = ("value-control-character", _ERROR, "format", "editors", _("Control character"),
        _("The value holds an invisible control character ({character})."))
    VALUE_ENCODING = ("value-encoding", _ERROR, "format", "editors", _("Unreadable character"),
        _("The value holds bytes that are not valid in the file’s encoding."))
    VALUE_TOO_LONG = ("value-too-long", _ERROR, "format", "editors", _("Value too long"),
        _("A value in a list may have at most {limit} characters."))
    VALUE_PATTERN = ("value-pattern", _ERROR, "format", OF_THE_FACT, _("Value in the wrong form"),
        _("The value does not have the form that is laid down for this subfield."))
    VALUE_PATTERN_DOUBT = ("value-pattern-doubt", _WARNING, "format", "editors", _("Value in a doubtful form"),
        _("The value does not have the usual form."))
    VALUE_PATTERN_NOTE = ("value-pattern-note", _INFO, "format", "editors", _("Value in an unusual form"),
        _("The value does not have the usual form."))
    POSITION_MISSING = ("position-missing", _ERROR, "format", "editors", _("Value too short"),
        _("The value ends before this position does."))
    VALUE_LENGTH = ("value-length", _WARNING, "format", OF_THE_FACT, _("Unusual length"),
        _("The value’s length is {length}; expected is {usual}."))
    VALUE_OF_OTHER_FIELD = ("value-of-other-field", _ERROR, "beschreibung", "editors", _("Value of another field"),
        _("This value belongs in field {other}."))
    CODE_UNKNOWN = ("code-unknown", _ERROR, "codes", OF_THE_FACT, _("Unknown code"),
        _("{code} is not in the code table. Nearest codes: {nearest}."))
    CODE_LEGACY = ("code-legacy", _LEGACY, "codes", OF_THE_FACT, _("Code of legacy data"),
        _("{code} occurs in legacy data and is no longer assigned."))
    CODE_TOO_EARLY = ("code-too-early", _WARNING, "codes", OF_THE_FACT, _("Code before its introduction"),
        _("{code} has been in use only since {since}."))
    CODE_UNLISTED = ("code-unlisted", _WARNING, "codes", "editors", _("Code missing from a closed list"),
        _("“{code}” is none of the codes that are listed for it."))
    CODE_UNDESCRIBED = ("code-undescribed", _INFO, "codes", "editors", _("Code not described"),
        _("The handbook does not explain the code “{code}”. Its list is not complete."))
    YEAR_TOO_EARLY = ("year-too-early", _WARNING, "struktur", "data", _("Year too early"),
        _("The year {year} lies before {earliest}, the earliest known."))
    YEAR_IN_FUTURE = ("year-in-future", _WARNING, "struktur", "editors", _("Year in the future"),
        _("The year {year} lies in the future."))
    RUNNING_NUMBER_LEGACY = ("running-number-legacy", _LEGACY, "struktur", OF_THE_FACT,
        _("Running number of legacy data"), _("The four-digit running number was assigned up to 2009."))

    IDN_FORM = ("idn-form", _ERROR, "ausfuehrungsbestimmungen", "page", _("Form of the IDN"),
        _("An IDN is nine or ten digits (0–9) and nothing else; the last may be a capital X."))
    IDN_CHECK_DIGIT = ("idn-check-digit", _ERROR, "pruefziffer", "page", _("Check digit of the IDN"),
        _WRONG_CHECK_DIGIT)
    IDN_LEADING_ZERO = ("idn-leading-zero", _ERROR, "ausfuehrungsbestimmungen", "editors",
        _("IDN without its leading zero"),
        _("The leading zero is missing. Spreadsheets drop it unless the column is formatted as text."))
    IDN_ROUNDED = ("idn-rounded", _ERROR, "ausfuehrungsbestimmungen", "editors", _("IDN rounded by a spreadsheet"),
        _("A spreadsheet has rounded this number to scientific notation. Export the column again, as text."))
    IDN_NUMBER_FORMAT = ("idn-number-format", _ERROR, "ausfuehrungsbestimmungen", "editors",
        _("IDN formatted as a number"),
        _("A spreadsheet has added thousands separators or decimals. Format the column as text."))
    IDN_TOO_EARLY = ("idn-too-early", _WARNING, "ausfuehrungsbestimmungen", "page", _("Ten-character IDN before 2010"),
        _("IDNs have ten characters only from February 2010."))
    IDN_NOT_YET_ASSIGNED = ("idn-not-yet-assigned", _INFO, "ausfuehrungsbestimmungen", "page",
        _("New record without an IDN"), _("The record has no IDN yet. The system assigns one when it is saved."))

    ND_FORM = ("nd-form", _ERROR, "struktur", "page", _("Form of the ND number"),
        _("The number must have the form JJ,NHH, such as 11,N12."))
    ND_WEEK = ("nd-week", _ERROR, "struktur", "page", _("No such calendar week"),
        _("There is no calendar week {week}."))
    ND_WEEK_53 = ("nd-week-53", _WARNING, "struktur", "page", _("Week 53 in a short year"),
        _("The year {year} has only 52 calendar weeks."))
    ND_RUNNING_NUMBER = ("nd-running-number", _WARNING, "struktur", "data",
        _("ND number with a running number after 2009"),
        _("Running numbers are known only up to 2009, not for {year}."))

    ISSUE_FORM = ("issue-form", _ERROR, "struktur", "page", _("Form of the issue number"),
        _("The number must have the form JJ,RHH, such as 11,A10, 94,P01 or 04,P01-s-33."))
    ISSUE_SERIES_UNKNOWN = ("issue-series-unknown", _ERROR, "reihen", "editors", _("Unknown series"),
        _("There is no series {series}. The series are: {known}."))
    ISSUE_SERIES_ENDED = ("issue-series-ended", _ERROR, "reihen", OF_THE_FACT, _("Series had ended"),
        _("Series {series} ended in {year}."))
    ISSUE_SERIES_LEGACY = ("issue-series-legacy", _LEGACY, "reihen", OF_THE_FACT, _("Series of legacy data"),
        _("Series {series} appeared until {year}."))
    ISSUE_ZERO = ("issue-zero", _ERROR, "struktur", "editors", _("Issue 00"),
        _("There is no issue 00; issues are counted from 01."))
    ISSUE_TOO_HIGH = ("issue-too-high", _WARNING, "reihen", "editors", _("Issue number too high"),
        _("Series {series} has at most {most} issues a year, so issue {issue} is unlikely."))
    ISSUE_RUNNING_NUMBER = ("issue-running-number", _ERROR, "struktur", "page",
        _("Issue number with a running number after 2009"),
        _("The running number was dropped after 2009; a number of {year} cannot have one."))
    PSEUDO_UNLISTED = ("pseudo-unlisted", _WARNING, "codes", "editors", _("Pseudo-issue number not listed"),
        _("{code} is not among the listed pseudo-issue numbers. Nearest codes: {nearest}."))
    PSEUDO_SUBGROUP_MISSING = ("pseudo-subgroup-missing", _WARNING, "codes", "page", _("Subgroup missing"),
        _("{code} is meant to be entered with a subgroup."))
    PSEUDO_SUBGROUP_FORBIDDEN = ("pseudo-subgroup-forbidden", _ERROR, "codes", "editors",
        _("Subgroup on a code without any"), _("{code} has no subgroups."))

    ZDB_FORM = ("zdb-form", _ERROR, "beschreibung", "data", _("Form of the ZDB-ID"),
        _("A ZDB-ID is one to ten digits, a hyphen and a check digit, such as 2583870-2."))
    ZDB_CHECK_DIGIT = ("zdb-check-digit", _ERROR, "pruefziffer", "page", _("Check digit of the ZDB-ID"),
        _WRONG_CHECK_DIGIT)
    IDENTIFIER_CHECK_DIGIT = ("identifier-check-digit", _WARNING, "kennungen", "editors",
        _("Check digit of an ISSN or ZDB-ID in 2150"),
        _("The value has the form of an identifier of the kind {kind}, but its check digit does not fit."))
    IDENTIFIER_ONLY_PREFIX = ("identifier-only-prefix", _WARNING, "kennungen", "editors", _("NP without an identifier"),
        _("The identifier is missing after “NP”."))
    DEPOSITOR_FORM = ("depositor-form", _ERROR, "beschreibung", "page", _("Form of the IDO"),
        _("This number consists of digits only. Today, other identifiers belong in subfield $i."))
    DEPOSITOR_LEADING_LETTER = ("depositor-leading-letter", _ERROR, "alte-form", "page",
        _("Registrant ID with its letter"), _("The registrant ID is entered without its leading {letter}."))
    DEPOSITOR_LEGACY = ("depositor-legacy", _LEGACY, "alte-form", "page", _("Depositor in the form of legacy data"),
        _("This form, a registrant ID and an object, was used until early May 2008."))
    DEPOSITOR_TOO_EARLY = ("depositor-too-early", _WARNING, "alte-form", "page", _("IDO before May 2008"),
        _("The field has held this number only since May 2008. Before, it named a registrant and an object."))

    ISBN_FORM = ("isbn-form", _ERROR, "format", "standard", _("Form of the ISBN"),
        _("An ISBN has 13 digits that start with 978 or 979, or 10 of which the last may be X."))
    ISBN_CHECK_DIGIT = ("isbn-check-digit", _ERROR, "format", "standard", _("Check digit of the ISBN"),
        _WRONG_CHECK_DIGIT)
    ISSN_FORM = ("issn-form", _ERROR, "format", "standard", _("Form of the ISSN"),
        _("An ISSN has eight digits, of which the last may be X: 0340-4048."))
    ISSN_CHECK_DIGIT = ("issn-check-digit", _ERROR, "format", "standard", _("Check digit of the ISSN"),
        _WRONG_CHECK_DIGIT)
    ISMN_FORM = ("ismn-form", _ERROR, "format", "standard", _("Form of the ISMN"),
        _("An ISMN starts with 979-0 or M, and nine digits follow."))
    ISMN_CHECK_DIGIT = ("ismn-check-digit", _ERROR, "format", "standard", _("Check digit of the ISMN"),
        _WRONG_CHECK_DIGIT)
    EAN_FORM = ("ean-form", _ERROR, "format", "standard", _("Form of the EAN"),
        _("An EAN has 13 digits; related numbers have 8, 12 or 14."))
    EAN_CHECK_DIGIT = ("ean-check-digit", _ERROR, "format", "standard", _("Check digit of the EAN"),
        _WRONG_CHECK_DIGIT)
    URN_FORM = ("urn-form", _ERROR, "format", "standard", _("Form of the URN"),
        _("A URN starts with urn: and holds no space."))
    LINK_NO_IDN = ("link-no-idn", _ERROR, "format", "editors", _("Link without a valid IDN"),
        _("A link holds the IDN of the other record. This is none: its length or check digit is wrong."))
    YEAR_FORM = ("year-form", _ERROR, "format", "editors", _("Form of the sort year"),
        _("The year is entered with four digits and nothing else. X stands for an unknown digit: 19XX."))
    DATE_IMPOSSIBLE = ("date-impossible", _WARNING, "format", "editors", _("Impossible date"),
        _("This is no day of the calendar in the form {form}."))
    LANGUAGE_UNKNOWN = ("language-unknown", _WARNING, "codes", "standard", _("Unknown language code"),
        _("“{code}” is no bibliographic language code of ISO 639-2, such as ger or fre."))
    COUNTRY_UNKNOWN = ("country-unknown", _WARNING, "codes", "standard", _("Unknown country code"),
        _("“{code}” is no country code such as DE, XA-DE or XA-DE-BY."))

    PSEUDO_BESIDE_STATUS = ("pseudo-beside-status", _WARNING, "feld-0599", "page", _("94,P01 or 95,P01 beside 0599"),
        _("Field 0599 should have been deleted when {code} was entered."))
    REFERENCE_BESIDE_STATUS = ("reference-beside-status", _INFO, "feld-0599", "page", _("95,P02 beside 0599"),
        _("Field 0599 is right beside {code} only if a deposit copy arrived later."))
    PSEUDO_ONLY_FOR_SERIALS = ("pseudo-only-for-serials", _WARNING, "code-95-p01", "page", _("95,P01 outside serials"),
        _("{code} is meant for serials (*b, *d), not for record type {type}."))
    PSEUDO_NOT_FOR_JOURNALS = ("pseudo-not-for-journals", _WARNING, "code-94-p01", "page", _("94,P01 in a journal"),
        _("Journals ({type}) get 95,P01, not {code}."))
    RETRO_TYPE = ("retro-type", _WARNING, "code-08-l01", "page", _("08,L01 without l or q in 0500"),
        _("With {code}, position 3 of field 0500 should be l or q; the record type is {type}."))
    THESIS_WITHOUT_H = ("thesis-without-h", _WARNING, "wiederholung", "page", _("Thesis without a number of series H"),
        _("Field 0600 has the code di, but there is no number of series H beside {code}."))
    OLD_THESIS_WITHOUT_H = ("old-thesis-without-h", _INFO, "wiederholung", "data",
        _("Thesis before 2010 without a number of series H"),
        _("Field 0600 has the code di, but there is no number of series H beside {code}. Before 2010 that is common."))
    ISSUE_DUPLICATE = ("issue-duplicate", _WARNING, "wiederholung", "editors", _("The same number twice"),
        _("{code} stands twice in field 2105."))
    ND_NUMBER_PENDING = ("nd-number-pending", _INFO, "ausfuehrungsbestimmungen", "page", _("ND number still to come"),
        _("The daily run will add field 2100."))
    ISSUE_NUMBER_PENDING = ("issue-number-pending", _INFO, "verwendung", "page", _("Issue number still to come"),
        _("The daily run will add an issue number in 2105."))
    MARC_FOREIGN_NUMBER = ("marc-foreign-number", _INFO, "marc-21", "data", _("Other number in MARC 015"),
        _("This number in 015 fits neither 2100 nor 2105. It may come from another field."))
    # fmt: on

    def __init__(self, id: str, status: Status, anchor: str, source: str, title: str, message: str) -> None:
        self.id = id
        self.status = status
        self.level = LEVELS[max(status - 1, 0)]
        self.anchor = anchor
        self.source = source
        self.title, self.message = title, message

    __hash__ = object.__hash__  # Enum's own is written in Python, and rules are looked up for every value


RULES_BY_ID = {rule.id: rule for rule in Rule}

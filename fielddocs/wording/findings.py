"""For each rule: what it is about, and the message of one finding."""

from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

from fielddocs.checks.rules import Rule
from fielddocs.pica.record import Flaw

TEXTS: dict[Rule, tuple[Promise, Promise]] = {
    Rule.DAMAGED_FIELD: (_("Damaged field"), _("This field cannot be read: {flaw}")),
    Rule.UNTERMINATED_RECORD: (
        _("Record without an end"),
        _("The input ends without closing its last field. It may have been cut off."),
    ),
    Rule.TYPE_REPEATED: (
        _("Second record type"),
        _("The record has a second field 0500. If another record starts here, put an empty line before it."),
    ),
    Rule.EMPTY_CELL: (_("Row without a value"), _("This row has no value in the column being checked.")),
    Rule.ROW_TOO_WIDE: (
        _("Row wider than its header"),
        _("This row has more cells than the header. A comma may have cut the value, so that only a part was checked."),
    ),
    Rule.ROWS_IN_CELL: (
        _("Rows inside a quotation"),
        _("A quotation mark joins {count} lines that look like rows. Only one of their values was checked."),
    ),
    Rule.FIELD_MISSING: (_("Required field missing"), _("Field {field} is required here but missing.")),
    Rule.FIELD_REPEATED: (_("Field repeated"), _("Field {field} is not repeatable.")),
    Rule.SUBFIELD_UNKNOWN: (_("Unknown subfield"), _("This field has no subfield ${code}. It has: {known}.")),
    Rule.SUBFIELD_UNDESCRIBED: (
        _("Subfield not described"),
        _("Subfield ${code} was not checked: the handbook’s list of subfields is incomplete."),
    ),
    Rule.SUBFIELD_MISSING: (_("Required subfield missing"), _("Subfield ${code} is required but missing.")),
    Rule.SUBFIELD_REPEATED: (_("Subfield repeated"), _("Subfield ${code} is not repeatable.")),
    Rule.SUBFIELD_REPETITION_DISPUTED: (
        _("Subfield repeated, against later editions"),
        _("Later editions of the handbook do not allow a second ${code}. Repeat the field instead."),
    ),
    Rule.SUBFIELD_LEGACY: (_("Subfield of legacy data"), _("Subfield ${code} is no longer assigned.")),
    Rule.CONTENT_NOT_CHECKED: (
        _("Content not checked"),
        _("The content of {field} was not checked: the handbook does not give its subfields or their PICA3 marks."),
    ),
    Rule.TYPE_FORBIDDEN: (
        _("Field not allowed in the record type"),
        _("Field {field} is not allowed in record type {type}."),
    ),
    Rule.TYPE_LEGACY: (
        _("Field in this record type only in legacy data"),
        _("In record type {type}, field {field} is right only in legacy data."),
    ),
    Rule.TYPE_NOT_GIVEN: (
        _("No record type"),
        _("No record type (0500) was given, so the rules on record types were not applied."),
    ),
    Rule.TYPE_OUT_OF_SCOPE: (
        _("Rules are for other record types"),
        _("Not checked: this field’s rules are for {scope}, not for record type {type}."),
    ),
    Rule.VALUE_EMPTY: (_("Empty value"), _("Subfield ${code} is empty.")),
    Rule.VALUE_CONTROL_CHARACTER: (
        _("Control character"),
        _("The value holds an invisible control character ({character})."),
    ),
    Rule.VALUE_ENCODING: (
        _("Unreadable character"),
        _("The value holds bytes that are not valid in the file’s encoding."),
    ),
    Rule.VALUE_TOO_LONG: (_("Value too long"), _("A value in a list may have at most {limit} characters.")),
    Rule.VALUE_PATTERN: (_("Value does not fit the pattern"), _("The value does not fit the pattern {pattern}")),
    Rule.VALUE_LENGTH: (_("Unusual length"), _("The value’s length is {length}; usual is {usual}.")),
    Rule.VALUE_OF_OTHER_FIELD: (_("Value of another field"), _("This value belongs in field {other}.")),
    Rule.CODE_UNKNOWN: (_("Unknown code"), _("{code} is not in the code table. Nearest codes: {nearest}.")),
    Rule.CODE_LEGACY: (_("Code of legacy data"), _("{code} occurs in legacy data and is no longer assigned.")),
    Rule.YEAR_TOO_EARLY: (_("Year too early"), _("The year {year} lies before {earliest}, the earliest known.")),
    Rule.YEAR_IN_FUTURE: (_("Year in the future"), _("The year {year} lies in the future.")),
    Rule.RUNNING_NUMBER_LEGACY: (
        _("Running number of legacy data"),
        _("The four-digit running number was assigned up to 2009."),
    ),
    Rule.IDN_FORM: (
        _("Form of the IDN"),
        _("An IDN is nine or ten digits (0–9) and nothing else; the last may be a capital X."),
    ),
    Rule.IDN_CHECK_DIGIT: (
        _("Check digit of the IDN"),
        _("The check digit {check} does not fit. The typo may be in any digit: look the number up again."),
    ),
    Rule.IDN_LEADING_ZERO: (
        _("IDN without its leading zero"),
        _("The leading zero is missing. Spreadsheets drop it unless the column is formatted as text."),
    ),
    Rule.IDN_ROUNDED: (
        _("IDN rounded by a spreadsheet"),
        _("A spreadsheet has rounded this number to scientific notation. Export the column again, as text."),
    ),
    Rule.IDN_NUMBER_FORMAT: (
        _("IDN formatted as a number"),
        _("A spreadsheet has added thousands separators or decimals. Format the column as text."),
    ),
    Rule.IDN_TOO_EARLY: (_("Ten-character IDN before 2010"), _("IDNs have ten characters only from February 2010.")),
    Rule.IDN_NOT_YET_ASSIGNED: (
        _("New record without an IDN"),
        _("The record has no IDN yet. The system assigns one when it is saved."),
    ),
    Rule.ND_FORM: (_("Form of the ND number"), _("The number must have the form JJ,NHH, such as 11,N12.")),
    Rule.ND_WEEK: (_("No such calendar week"), _("There is no calendar week {week}.")),
    Rule.ND_WEEK_53: (_("Week 53 in a short year"), _("The year {year} has only 52 calendar weeks.")),
    Rule.ND_RUNNING_NUMBER: (
        _("ND number with a running number after 2009"),
        _("Running numbers are known only up to 2009, not for {year}."),
    ),
    Rule.ISSUE_FORM: (
        _("Form of the issue number"),
        _("The number must have the form JJ,RHH, without spaces, such as 11,A10, 94,P01 or 04,P01-s-33."),
    ),
    Rule.ISSUE_SERIES_UNKNOWN: (_("Unknown series"), _("There is no series {series}. The series are: {known}.")),
    Rule.ISSUE_SERIES_ENDED: (_("Series had ended"), _("Series {series} ended in {year}.")),
    Rule.ISSUE_SERIES_LEGACY: (_("Series of legacy data"), _("Series {series} appeared until {year}.")),
    Rule.ISSUE_ZERO: (_("Issue 00"), _("There is no issue 00; issues are counted from 01.")),
    Rule.ISSUE_TOO_HIGH: (
        _("Issue number too high"),
        _("Series {series} has at most {most} issues a year, so issue {issue} is unlikely."),
    ),
    Rule.ISSUE_RUNNING_NUMBER: (
        _("Issue number with a running number after 2009"),
        _("The running number was dropped after 2009; a number of {year} cannot have one."),
    ),
    Rule.PSEUDO_UNLISTED: (
        _("Pseudo-issue number not listed"),
        _("{code} is not among the listed pseudo-issue numbers. Nearest codes: {nearest}."),
    ),
    Rule.PSEUDO_SUBGROUP_MISSING: (_("Subgroup missing"), _("{code} is meant to be entered with a subgroup.")),
    Rule.PSEUDO_SUBGROUP_FORBIDDEN: (_("Subgroup on a code without any"), _("{code} has no subgroups.")),
    Rule.ZDB_FORM: (
        _("Form of the ZDB-ID"),
        _("A ZDB-ID is one to ten digits, a hyphen and a check digit, such as 2583870-2."),
    ),
    Rule.ZDB_CHECK_DIGIT: (
        _("Check digit of the ZDB-ID"),
        _("The check digit {check} does not fit. The typo may be in any digit: look the number up again."),
    ),
    Rule.IDENTIFIER_CHECK_DIGIT: (
        _("Check digit of an ISSN or ZDB-ID in 2150"),
        _("The value has the form of an identifier of the kind {kind}, but its check digit does not fit."),
    ),
    Rule.DEPOSITOR_FORM: (
        _("Form of the IDO"),
        _("An IDO consists of digits only. Other identifiers belong in subfield $i."),
    ),
    Rule.DEPOSITOR_LEADING_LETTER: (
        _("Registrant ID with its letter"),
        _("The registrant ID is entered without its leading {letter}."),
    ),
    Rule.DEPOSITOR_LEGACY: (
        _("Depositor in the form of legacy data"),
        _("This form, a registrant ID and an object, was used until early May 2008."),
    ),
    Rule.PSEUDO_BESIDE_STATUS: (
        _("94,P01 or 95,P01 beside 0599"),
        _("Field 0599 should have been deleted when {code} was entered."),
    ),
    Rule.REFERENCE_BESIDE_STATUS: (
        _("95,P02 beside 0599"),
        _("Field 0599 is right beside {code} only if a deposit copy arrived later."),
    ),
    Rule.PSEUDO_ONLY_FOR_SERIALS: (
        _("95,P01 outside serials"),
        _("{code} is meant for serials (*b, *d), not for record type {type}."),
    ),
    Rule.PSEUDO_NOT_FOR_JOURNALS: (_("94,P01 in a journal"), _("Journals ({type}) get 95,P01, not {code}.")),
    Rule.RETRO_TYPE: (
        _("08,L01 without l or q in 0500"),
        _("With {code}, position 3 of field 0500 should be l or q; the record type is {type}."),
    ),
    Rule.THESIS_WITHOUT_H: (
        _("Thesis without a number of series H"),
        _("Field 0600 has the code di, but there is no number of series H beside {code}."),
    ),
    Rule.OLD_THESIS_WITHOUT_H: (
        _("Thesis before 2010 without a number of series H"),
        _("Field 0600 has the code di, but there is no number of series H beside {code}. Before 2010 that is common."),
    ),
    Rule.ISSUE_DUPLICATE: (_("The same number twice"), _("{code} stands twice in field 2105.")),
    Rule.ND_NUMBER_PENDING: (_("ND number still to come"), _("The daily run will add field 2100.")),
    Rule.ISSUE_NUMBER_PENDING: (_("Issue number still to come"), _("The daily run will add an issue number in 2105.")),
    Rule.MARC_FOREIGN_NUMBER: (
        _("Other number in MARC 015"),
        _("This number in 015 fits neither 2100 nor 2105. It may come from another field."),
    ),
}

FLAWS = {
    Flaw.TAG: _("it does not start with a valid tag and a space."),
    Flaw.NO_SUBFIELD: _("no subfield follows the tag."),
    Flaw.SUBFIELD_CODE: _("a subfield has no valid code (a letter or digit)."),
    Flaw.SEPARATOR: _("it holds a stray separator character."),
    Flaw.ENCODING: _("it holds bytes that are not valid in the file’s encoding."),
    Flaw.STRUCTURE: _("it is not built as the format demands."),
}

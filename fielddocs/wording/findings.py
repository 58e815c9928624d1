"""For each rule: what it is about, and the message of one finding."""

from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

from fielddocs.checks.rules import Rule
from fielddocs.pica.record import Flaw

_WRONG_CHECK_DIGIT = _("The check digit {check} does not fit. The typo may be in any digit: look the number up again.")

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
    Rule.FORMULA_WITHOUT_RESULT: (
        _("Formula without a result"),
        _("The file holds no result of this cell’s formula, so it was not checked. Open the file and save it again."),
    ),
    Rule.SHEET_HIDDEN: (_("Hidden sheet"), _("Hidden sheets were not checked: {sheets}. Name one to have it checked.")),
    Rule.FOREIGN_CATALOGUE: (
        _("Records of another catalogue"),
        _(
            "Records of another catalogue ({catalogues}): {count}. It uses the same tags for other things, "
            "so only their syntax and their number were checked."
        ),
    ),
    Rule.SERVICE_DIAGNOSTIC: (
        _("Message of an SRU or OAI service"),
        _("Beside the records the service reports: “{text}”"),
    ),
    Rule.PART_OF_RESULT: (
        _("Only a part of the hits"),
        _("The file holds only {count} of {total} hits. The others were not checked."),
    ),
    Rule.RESULT_CONTINUES: (
        _("Only one page of the hits"),
        _("The file holds one page of the hits, with {count} of them. The further pages were not checked."),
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
    Rule.FIELD_UNDESCRIBED: (
        _("Field not described"),
        _("The handbook does not describe {field}, so it was not checked."),
    ),
    Rule.FIELD_REPETITION_UNEXPECTED: (
        _("Field repeated unexpectedly"),
        _("None of the handbook’s sources allows a second field {field}."),
    ),
    Rule.SUBFIELD_REPETITION_UNEXPECTED: (
        _("Subfield repeated unexpectedly"),
        _("None of the handbook’s sources allows a second ${code} in this field."),
    ),
    Rule.SUBFIELD_EMPTY: (_("Subfield without content"), _("Subfield ${code} is empty.")),
    Rule.CHARACTER_UNEXPECTED: (
        _("Invisible character in a text"),
        _("The value holds an invisible control character ({character})."),
    ),
    Rule.TYPE_UNEXPECTED: (
        _("Field not meant for the record type"),
        _("Field {field} is not meant for record type {type}."),
    ),
    Rule.NUMBER_UNKNOWN: (
        _("Unknown field number"),
        _("The handbook knows no field {field}. The line was not checked."),
    ),
    Rule.NUMBER_LEGACY: (_("Former field number"), _("{number} is the former number of field {today}.")),
    Rule.MARK_UNKNOWN: (
        _("Unknown PICA3 mark"),
        _("The handbook knows no mark ${code} in this field. A dollar sign in a text is typed $$."),
    ),
    Rule.MARK_MISSING: (_("PICA3 mark missing"), _("Part of the content lacks its mark. Expected: {marks}")),
    Rule.MARK_AMBIGUOUS: (
        _("Ambiguous PICA3 mark"),
        _("The mark {mark} stands for several subfields here ({codes}), so what it marks was not checked."),
    ),
    Rule.MARKS_LEGACY: (_("PICA3 marks of an old version"), _("These marks are an old version’s. Today: {today}")),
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
    Rule.VALUE_PATTERN: (
        _("Value in the wrong form"),
        _("The value does not have the form that is laid down for this subfield."),
    ),
    Rule.VALUE_PATTERN_DOUBT: (_("Value in a doubtful form"), _("The value does not have the usual form.")),
    Rule.VALUE_PATTERN_NOTE: (_("Value in an unusual form"), _("The value does not have the usual form.")),
    Rule.POSITION_MISSING: (_("Value too short"), _("The value ends before this position does.")),
    Rule.VALUE_LENGTH: (_("Unusual length"), _("The value’s length is {length}; usual is {usual}.")),
    Rule.VALUE_OF_OTHER_FIELD: (_("Value of another field"), _("This value belongs in field {other}.")),
    Rule.CODE_UNKNOWN: (_("Unknown code"), _("{code} is not in the code table. Nearest codes: {nearest}.")),
    Rule.CODE_LEGACY: (_("Code of legacy data"), _("{code} occurs in legacy data and is no longer assigned.")),
    Rule.CODE_TOO_EARLY: (_("Code before its introduction"), _("{code} has been in use only since {day}.")),
    Rule.CODE_UNLISTED: (
        _("Code missing from a closed list"),
        _("“{code}” is none of the codes that are listed for it."),
    ),
    Rule.CODE_UNDESCRIBED: (
        _("Code not described"),
        _("The handbook does not explain the code “{code}”. Its list is not complete."),
    ),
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
    Rule.IDN_CHECK_DIGIT: (_("Check digit of the IDN"), _WRONG_CHECK_DIGIT),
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
        _("The number must have the form JJ,RHH, such as 11,A10, 94,P01 or 04,P01-s-33."),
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
    Rule.ZDB_CHECK_DIGIT: (_("Check digit of the ZDB-ID"), _WRONG_CHECK_DIGIT),
    Rule.IDENTIFIER_CHECK_DIGIT: (
        _("Check digit of an ISSN or ZDB-ID in 2150"),
        _("The value has the form of an identifier of the kind {kind}, but its check digit does not fit."),
    ),
    Rule.IDENTIFIER_ONLY_PREFIX: (_("NP without an identifier"), _("The identifier is missing after “NP”.")),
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
    Rule.DEPOSITOR_TOO_EARLY: (
        _("IDO before May 2008"),
        _("The field has held this number only since May 2008. Before, it named a registrant and an object."),
    ),
    Rule.ISBN_FORM: (
        _("Form of the ISBN"),
        _("An ISBN has 13 digits that start with 978 or 979, or 10 of which the last may be X."),
    ),
    Rule.ISBN_CHECK_DIGIT: (_("Check digit of the ISBN"), _WRONG_CHECK_DIGIT),
    Rule.ISSN_FORM: (_("Form of the ISSN"), _("An ISSN has eight digits, of which the last may be X: 0340-4048.")),
    Rule.ISSN_CHECK_DIGIT: (_("Check digit of the ISSN"), _WRONG_CHECK_DIGIT),
    Rule.ISMN_FORM: (_("Form of the ISMN"), _("An ISMN starts with 979-0 or M, and nine digits follow.")),
    Rule.ISMN_CHECK_DIGIT: (_("Check digit of the ISMN"), _WRONG_CHECK_DIGIT),
    Rule.EAN_FORM: (_("Form of the EAN"), _("An EAN has 13 digits; related numbers have 8, 12 or 14.")),
    Rule.EAN_CHECK_DIGIT: (_("Check digit of the EAN"), _WRONG_CHECK_DIGIT),
    Rule.URN_FORM: (_("Form of the URN"), _("A URN starts with urn: and holds no space.")),
    Rule.LINK_NO_IDN: (
        _("Link without a valid IDN"),
        _("A link holds the IDN of the other record. This is none: its length or check digit is wrong."),
    ),
    Rule.YEAR_FORM: (
        _("Form of the sort year"),
        _("The year is entered with four digits and nothing else. X stands for an unknown digit: 19XX."),
    ),
    Rule.DATE_IMPOSSIBLE: (_("Impossible date"), _("This is no day of the calendar in the form {form}.")),
    Rule.LANGUAGE_UNKNOWN: (
        _("Unknown language code"),
        _("“{code}” is no bibliographic language code of ISO 639-2, such as ger or fre."),
    ),
    Rule.COUNTRY_UNKNOWN: (_("Unknown country code"), _("“{code}” is no country code such as DE, XA-DE or XA-DE-BY.")),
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

# What a parameter adds to any message, if it is there.
ADDITIONS = {
    "position": _("Position {position}: {message}"),
    "has_space": _("{message} It holds no spaces."),
    "has_small_letter": _("{message} Its letter is a capital."),
    "has_bad_subgroup": _("{message} A subgroup is -s- or -f- and two digits."),
    "has_running_number": _("{message} A pseudo-issue number has no running number."),
    "wrong_values_in": _("{message} If the item itself gives the number so, it belongs in field {wrong_values_in}."),
}

FLAWS = {
    Flaw.TAG: _("it does not start with a valid tag and a space."),
    Flaw.NO_SUBFIELD: _("no subfield follows the tag."),
    Flaw.SUBFIELD_CODE: _("a subfield has no valid code (a letter or digit)."),
    Flaw.SEPARATOR: _("it holds a stray separator character."),
    Flaw.ENCODING: _("it holds bytes that are not valid in the file’s encoding."),
    Flaw.STRUCTURE: _("it is not built as the format demands."),
}

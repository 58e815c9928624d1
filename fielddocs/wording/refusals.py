"""Why a file cannot be checked."""

from typing import Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from fielddocs.pica.errors import Unreadable

from .system import cause_of

REASONS = {
    "empty": _("The input is empty."),
    "no-records": _("The input holds no PICA or MARC 21 record."),
    "cannot-open": _("The file cannot be read: {cause}"),
    "truncated": _("The input is cut off: it ends in the middle of a record or of its compressed data."),
    "bad-gzip": _("The {kind} data is damaged or cut off."),
    "bad-archive": _("The {kind} data is damaged or cut off."),
    "zip-method": _(
        "This member is packed by an unusual method. Pack the archive again with the standard one, Deflate."
    ),
    "nested-archive": _("This archive lies within two others. Please unpack it first."),
    "archive-link": _("This member is only a link to another file."),
    "no-files": _("The folder or archive holds no file that can be read."),
    "too-many-members": _("The archive has more than {limit} members."),
    "web-page": _("This is a web page (HTML), not a file of records. Its title: {title}"),
    "foreign": _("This is a file of the kind “{kind}”, which cannot be checked. {advice}"),
    "binary": _("This is binary data in no known record format."),
    "unknown-text": _(
        "This is no PICA or MARC 21 data; it starts with “{text}”. For a list of values, name their field."
    ),
    "numbered-lines": _(
        "The lines start with numbers, but none is 0500 or a described field. For a list of values, name their field."
    ),
    "needs-field": _("This is a spreadsheet. For a list of values, name their field."),
    "not-a-list": _("This is a file of records ({format}), not a list of values. Check it without a field."),
    "marc-not-converted": _("This is MARC 21. Only PICA records can be converted."),
    "bad-xml": _("The XML is damaged or cut off in line {line}, at character {column}."),
    "xml-entities": _("XML with entity declarations or an external DTD is refused."),
    "foreign-xml": _("This XML (root element “{root}”) holds no PICA or MARC 21 record."),
    "service-error": _("The service sent an error instead of records (SRU diagnostic or OAI error): “{text}”"),
    "bad-json": _("The JSON is damaged or cut off in line {line}."),
    "foreign-json": _("This JSON is not PICA/JSON, where a record is a list of fields."),
    "bad-spreadsheet": _("This workbook ({kind}) is damaged. Open it and save it again."),
    "bad-table": _("The table is damaged in line {line}: a cell is too long, or a line ends inside one."),
    "no-results": _("The cells hold formulas without their results. Open the file and save it again."),
    "sheets-hidden": _("Only hidden sheets hold values: {sheets}. Please name the sheet."),
    "open-quote": _("The quotation mark in line {line} is never closed."),
    "no-values": _("The list holds no values."),
    "column-ambiguous": _("Several columns could hold the values: {columns}. Please name the column."),
    "column-not-found": _("No column looks as if it held this field’s values. Please name one of: {columns}."),
    "column-unknown": _("There is no column “{column}”. The columns are: {columns}."),
    "sheet-ambiguous": _("Several sheets could hold the values: {sheets}. Please name the sheet."),
    "sheet-unknown": _("There is no sheet “{sheet}”. The sheets are: {sheets}."),
    "record-too-large": _("A record is larger than the limit of {limit} MB."),
    "too-many-pieces": _("A record has more than {limit} checked or damaged fields or subfields."),
    "too-many-records": _("At most {limit} records, with {subfields} subfields in all, can be explained at a time."),
    "too-many-findings": _("The file has more than {limit} findings. The command line has no such limit."),
    "too-large": _("The upload is larger than the limit of {limit} MB. The command line has no such limit."),
    "too-large-unpacked": _("The file unpacks to more than the limit of {limit} MB."),
}


_COPY_THE_TEXT = _("Copy the records or values from it, and paste them or save them as plain text.")
_UNPACK = _("Unpack it first, or pack it as ZIP, tar, gzip, bzip2 or xz.")
_ADVICE = {
    **dict.fromkeys(["7-Zip", "RAR", "Zstandard"], _UNPACK),
    **dict.fromkeys(["ZIP", "tar"], _("Unpack it first.")),
    **dict.fromkeys(["xlsb", "iWork"], _("Save it as xlsx or CSV.")),
    "PICA Patch": _("It lists changes, not records. Apply it, and check the records that result."),
    "encrypted": _("Save it without a password."),
}


def kind_in_words(kind: str) -> str:
    return gettext("protected by a password") if kind == "encrypted" else kind


def describe(error: Unreadable) -> str:
    params = {name: _in_words(value) for name, value in error.params.items()}
    if error.reason == "foreign":
        params = {"kind": kind_in_words(params["kind"]), "advice": _ADVICE.get(params["kind"], _COPY_THE_TEXT)}
    return str(REASONS[error.reason]).format(**params)


def _in_words(value: Any) -> Any:
    return ", ".join(value) if isinstance(value, list) else cause_of(value) if isinstance(value, OSError) else value

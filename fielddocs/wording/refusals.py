"""Why a file cannot be checked."""

from django.utils.translation import gettext_lazy as _

from fielddocs.pica.errors import Unreadable

REASONS = {
    "empty": _("The input is empty."),
    "no-records": _("The input holds no PICA or MARC 21 record."),
    "cannot-open": _("The file cannot be read: {cause}"),
    "truncated": _("The input is cut off: it ends in the middle of a record or of its compressed data."),
    "bad-gzip": _("The gzip data is damaged: {cause}"),
    "web-page": _("This is a web page (HTML), not a file of records. Its title: {title}"),
    "foreign": _("This is a file of the kind “{kind}”, which cannot be checked."),
    "binary": _("This is binary data in no known record format."),
    "unknown-text": _(
        "This is no PICA or MARC 21 data; it starts with “{text}”. For a list of values, name their field."
    ),
    "numbered-lines": _(
        "The lines start with numbers, but none is 0500 or a described field. For a list of values, name their field."
    ),
    "needs-field": _("This is a spreadsheet or a ZIP archive. For a list of values, name their field."),
    "not-a-list": _("This is a file of records ({format}), not a list of values. Check it without a field."),
    "marc-not-converted": _("This is MARC 21. Only PICA records can be converted."),
    "bad-xml": _("The XML is damaged or cut off in line {line}: {cause}"),
    "xml-entities": _("XML with entity declarations or an external DTD is refused."),
    "foreign-xml": _("This XML (root element “{root}”) holds no PICA or MARC 21 record."),
    "service-error": _("The service sent an error instead of records (SRU diagnostic or OAI error): “{text}”"),
    "bad-json": _("The JSON is damaged or cut off in line {line}: {cause}"),
    "foreign-json": _("This JSON is not PICA/JSON, where a record is a list of fields."),
    "bad-spreadsheet": _("This is no readable Excel workbook (xlsx): {cause}"),
    "bad-table": _("The table is damaged in line {line}: {cause}"),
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


def describe(error: Unreadable) -> str:
    params = {name: ", ".join(value) if isinstance(value, list) else value for name, value in error.params.items()}
    return str(REASONS[error.reason]).format(**params)

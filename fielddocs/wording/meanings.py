"""What the parts of a value mean, and what a verdict says."""

from django.utils.translation import gettext_lazy as _

from fielddocs.checks.rules import Status

MEANINGS = {
    "label": "{label}",
    "name": "{label}",
    "position": "{name}",
    "position-code": "{name}: {label}",
    "position-unlisted": _("{name}: not listed"),
    "link": _("IDN of the linked record"),
    "vague-year": _("Year with unknown digits"),
    "day": "{day}",
    "never": _("never"),
    "agent": _("Identifier {agent}"),
    "year": _("Year {year}"),
    "series": _("Series {series}, {label}"),
    "unknown-series": _("Unknown series"),
    "nd-series": _("Neuerscheinungsdienst (new releases)"),
    "issue": _("Issue {issue}"),
    "week": _("Calendar week {week}, {monday} to {sunday}"),
    "no-such-week": _("{year} has no calendar week {week}"),
    "running-number": _("Entry {number}"),
    "unlisted-code": _("Pseudo-issue number that is not listed"),
    "unlisted-subgroup": _("Subgroup that is not listed"),
    "record-number": _("Serial number of the record"),
    "zdb-number": _("Serial number in the ZDB"),
    "check-digit": _("Check digit, correct"),
    "wrong-check-digit": _("Check digit, does not fit"),
    "online-prefix": _("Online publication (Netzpublikation)"),
    "identifier-vlb": _("VLB number"),
    "identifier-issn": "ISSN",
    "identifier-zdb": "ZDB-ID",
    "identifier-doi": "DOI",
    "identifier-url": "URL",
    "identifier-urn": "URN",
    "identifier-other": _("Freely chosen identifier"),
    "account": _("IDO: the depositor’s account in the DMS"),
    "registrant": _("Registrant ID of the publisher"),
    "object": _("Identifier of the object"),
}

STATUS_NAMES = {
    Status.VALID: _("Valid"),
    Status.LEGACY: _("Legacy data"),
    Status.WARNING: _("Doubtful"),
    Status.INVALID: _("Invalid"),
}
VERDICTS = {
    Status.VALID: _("The value is right."),
    Status.LEGACY: _("Right in old records, but no longer assigned."),
    Status.WARNING: _("Not forbidden, but please have another look."),
    Status.INVALID: _("The value is wrong."),
}
LEVEL_NAMES = {"error": _("Error"), "warning": _("Warning"), "info": _("Note")}

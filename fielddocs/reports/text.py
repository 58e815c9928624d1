"""The report for people at a terminal."""

import re
from collections.abc import Iterator

from django.utils.formats import number_format
from django.utils.translation import gettext as _

from fielddocs.wording.meanings import LEVEL_NAMES

from .report import Entry, Report

_MOST_NAMED = 12
_CONTROL_CHARACTER = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")


def visible(text: str) -> str:
    """A value must not be able to steer the terminal or to start a line of its own."""
    return _CONTROL_CHARACTER.sub(lambda match: f"<U+{ord(match[0]):04X}>", text)


def write(report: Report) -> Iterator[str]:
    levels = {level: str(name) for level, name in LEVEL_NAMES.items()}
    place = _("line %(line)s") if report.options.field else _("line %(line)s, record %(record)s")
    suggestion = _("Suggestion: %(suggestion)s")
    for entry in report:
        where = (place if entry["record"] else _("line %(line)s")) % entry + (
            f", IDN {entry['idn']}" if entry["idn"] and not report.options.field else ""
        )
        subject = [entry["field"] or entry["tag"], "" if entry["value"] is None else f"»{entry['value'][:200]}«"]
        lines = [
            f"{entry['file']}, {where}" if report.names_files else where,
            " ".join(filter(None, [f"  {levels[entry['level']]}:", *subject, f"[{entry['rule']}]"])),
            f"  {entry['message']}",
        ]
        if entry["suggestion"]:
            lines.append(f"  {suggestion % entry}")
        if report.options.base_url:
            lines.append(f"  {entry['url']}")
        yield "".join(f"{visible(line)}\n" for line in lines) + "\n"
    if summary := report.summary:
        yield "".join(f"{visible(line)}\n" for line in _summary_lines(report, summary))


def _summary_lines(report: Report, summary: Entry) -> Iterator[str]:
    yield headline(summary)
    for rule_id, level, title, count in report.counts():
        yield f"{count:>9}  {LEVEL_NAMES[level]}: {title} [{rule_id}]"
    yield from remarks(summary)
    yield from effect_of_drafts(summary)


def changes_by_drafts(summary: Entry) -> Iterator[tuple[str, list[Entry]]]:
    """The rules with findings gained, then those with findings lost, each under its heading."""
    headings = {"gained": _("Findings that the drafts add: %s."), "lost": _("Findings that the drafts take away: %s.")}
    for side, rules in summary.get("drafts", {}).items():
        yield headings[side] % sum(rule["count"] for rule in rules), rules


def effect_of_drafts(summary: Entry) -> Iterator[str]:
    for heading, rules in changes_by_drafts(summary):
        yield heading
        for entry in rules:
            places = (first["idn"] or _("line %(line)s") % first for first in entry["first"])
            yield f"{entry['count']:>9}  {LEVEL_NAMES[entry['level']]} [{entry['rule']}]: {', '.join(places)}"


def headline(summary: Entry) -> str:
    if not summary["complete"]:
        return _("Incomplete: not all of the input could be read. Read so far: %(records)s.") % summary
    if "list" in summary["formats"]:
        return _("Values: %(records)s. Errors: %(errors)s. Warnings: %(warnings)s.") % summary
    return _("Records: %(records)s. Errors: %(errors)s. Warnings: %(warnings)s.") % summary


def remarks(summary: Entry) -> Iterator[str]:
    """What the counts do not cover."""
    yield from _coverage(summary)
    if summary["only_fields"]:
        yield _("Only these fields were checked: %s.") % ", ".join(summary["only_fields"])
    if summary["ignored_fields"]:
        yield _("Fields switched off: %s.") % ", ".join(summary["ignored_fields"])
    if summary["skipped"] and summary["filtered"]:
        yield _("Skipped, since the filter leaves them out or they are no title records: %(skipped)s.") % summary
    elif summary["skipped"]:
        yield _("Skipped, since they are no title records: %(skipped)s.") % summary
    if summary["foreign"]:
        yield _("From other catalogues, and so checked only for syntax and number: %(foreign)s.") % summary
    if summary["without_type"]:
        yield (_("Without a record type (0500), and so without the rules on types: %(without_type)s.") % summary)
    if summary["ignored_rules"]:
        yield _("Rules switched off: %(rules)s.") % {"rules": ", ".join(summary["ignored_rules"])}
    for column in summary["columns"]:
        yield _("Checked column: %(column)s") % {"column": column}
    for row in summary["title_rows"]:
        yield _("Skipped as a heading: %(row)s") % {"row": row}


def _coverage(summary: Entry) -> Iterator[str]:
    checked, unchecked = (sum(summary[key].values()) for key in ("checked_fields", "unchecked_fields"))
    if summary["filtered"] and summary["skipped"] == summary["records"]:
        yield _("No title record matches the filter, so nothing was checked.")
    elif not checked:
        yield _("No content was checked: the input has no field of a title record that the handbook describes.")
    elif "list" in summary["formats"]:
        yield _("Checked as values of field %(field)s.") % {"field": ", ".join(summary["checked_fields"])}
    elif summary["marc_records"] < summary["records"] - summary["skipped"] - summary["foreign"]:
        share = number_format(checked * 1000 // (checked + unchecked) / 10 if unchecked else 100)  # never rounded up
        counts = {"share": share, "checked": checked, "all": checked + unchecked}
        yield _("Fields checked: %(checked)s of %(all)s (%(share)s %%).") % counts
    if unchecked:
        names = [f"{name} ({count}×)" for name, count in summary["unchecked_fields"].items()]
        if rest := len(names[_MOST_NAMED:]):
            names[_MOST_NAMED:] = [_("and %(count)s others") % {"count": rest}]
        yield _("Not checked, for want of a description: %(fields)s.") % {"fields": ", ".join(names)}
    if summary["marc_records"]:
        yield _("Of MARC 21 records only the control numbers and the numbers in 015 are checked.")

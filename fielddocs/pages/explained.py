"""Arranges an explained record for the page."""

from typing import Any

from fielddocs.checks import converting
from fielddocs.pica.notation import join_plain
from fielddocs.pica.record import Record
from fielddocs.reports.text import visible

Entry = dict[str, Any]


def shown_record(explained: Entry, record: Record) -> Entry:
    fields = explained["fields"]
    orders = {
        "pica3": converting.in_typing_order(record.fields, [field["pica3"] or "" for field in fields]),
        "pica_plus": converting.in_stored_order(record.fields),
    }
    whole = {
        notation: "\n".join(filter(None, (fields[position]["notations"][notation] for position in order)))
        for notation, order in orders.items()
    }
    return explained | {"fields": list(map(_shown_field, fields)), "whole": whole}


def _shown_field(field: Entry) -> Entry:
    """A notation that a field lacks is replaced by the other."""
    pica3, pica_plus = field["notations"]["pica3"], field["notations"]["pica_plus"]
    own = [subfield for subfield in field["subfields"] if not subfield["expansion"]]
    copied = tuple((subfield["code"], subfield["value"]) for subfield in field["subfields"] if subfield["expansion"])
    levels = {finding["level"] for finding in field["findings"]}
    return field | {
        "lines": {"pica3": _line(pica3 or pica_plus), "pica_plus": _line(pica_plus or pica3)},
        "own": own if field["label"] else [],
        "is_plain": len(own) == 1 and not copied and not own[0]["meaning"] and own[0]["label"] == field["label"],
        "expansion": copied[0][1] if len(copied) == 1 else join_plain(copied),
        "level": next((level for level in ("error", "warning") if level in levels), ""),
    }


def _line(notation: str | None) -> tuple[str, str]:
    name, _, content = visible(notation or "").partition(" ")
    return name, content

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
    own = [row for subfield in field["subfields"] if field["label"] for row in _rows(subfield)]
    # The line itself shows a value that is all there is to a field, if that is its main subfield.
    is_sole = len(own) == len(field["subfields"]) == 1 and (pica3 or "")[5:] == own[0]["value"]
    is_sole = is_sole and (own[0]["code"] in ("a", "0") or own[0]["name"] == field["label"])
    copied = tuple((subfield["code"], subfield["value"]) for subfield in field["subfields"] if subfield["expansion"])
    levels = {finding["level"] for finding in field["findings"]}
    return field | {
        "lines": {"pica3": _line(pica3 or pica_plus), "pica_plus": _line(pica_plus or pica3)},
        "own": [] if is_sole else own,
        "meaning": own[0]["meaning"] if is_sole else None,
        "expansion": copied[0][1] if len(copied) == 1 else join_plain(copied),
        "level": next((level for level in ("error", "warning") if level in levels), ""),
    }


def _rows(subfield: Entry) -> list[Entry]:
    """One for the subfield, or one for each of its positions."""
    parts, row = subfield["parts"], subfield | {"name": subfield["label"] or "?"}
    if parts and parts[0]["name"].startswith("position_"):
        named = ((part, *part["meaning"].partition(": ")[::2]) for part in parts)
        return [row | {"name": name, "value": part["value"], "meaning": meaning} for part, name, meaning in named]
    telling = (part["meaning"] for part in parts if part["name"] not in ("link", "number"))
    return [] if subfield["expansion"] else [row | {"meaning": " · ".join(telling)}]


def _line(notation: str | None) -> tuple[str, str]:
    name, _, content = visible(notation or "").partition(" ")
    return name, content

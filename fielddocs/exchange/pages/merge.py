"""Lays a page over a stored field: its wording and examples come in; rules, notes and anchors stay."""

import re

from django.utils.translation import gettext as _

from fielddocs import prose
from fielddocs.models import Field

from ..documents import Document
from ..errors import ExchangeError

# What no page's table says, and a new version therefore takes from the one before it.
_INHERITED = ("required", "scope", "type_rules", "lenient", "system_written", "label_en", "marc21")
_INHERITED_BY_SUBFIELD = (
    *("required", "legacy", "repetition_disputed", "scheme", "pattern", "code_table", "min_length", "max_length"),
    *("is_flag", "wrong_values_in", "only_in", "separator", "runs_on", "after_link", "stored_before"),
    *("pattern_level", "pattern_message", "pattern_message_en"),
)


def merge(stored: Document, page: Document, remarks: list[str]) -> Document:
    if stored.get("pica3", page["pica3"]) != page["pica3"]:
        raise ExchangeError(
            _("The tag %(tag)s belongs to field %(field)s here.") % {"tag": page["tag"], "field": stored["pica3"]}
        )
    tag = stored.get("tag") or page["tag"]
    if page["tag"] and page["tag"] != tag:
        remarks.append(_("The page gives the tag %(new)s; %(stored)s stays.") % {"new": page["tag"], "stored": tag})
    if not stored.get("tag") and tag and Field.objects.filter(tag=tag, counter="").exists():
        raise ExchangeError(_("Another field has this PICA+ tag."))
    drafts = [version for version in stored.get("versions", []) if version.get("is_draft")]
    versions = [version for version in stored.get("versions", []) if not version.get("is_draft")]
    if not versions:
        return stored | {"pica3": page["pica3"], "tag": tag, "versions": drafts + page["versions"]}
    position = -1
    for new in page["versions"]:
        position = _place(versions, new, after=position, remarks=remarks)
    return stored | {"pica3": page["pica3"], "tag": tag, "versions": drafts + versions}


def _place(versions: list[Document], new: Document, *, after: int, remarks: list[str]) -> int:
    """Merge the version into the list or insert it, and return where it stands."""
    # An undated head of a page can only be the current version, never an undated old one.
    candidates = range(1) if after < 0 and not new["date"] else range(after + 1, len(versions))
    for position in candidates:
        if versions[position].get("date") == new["date"]:
            versions[position] = _reworded(versions[position], new, remarks)
            return position
    position = after + 1
    while new["date"] and position < len(versions) and (versions[position].get("date") or "") > new["date"]:
        position += 1
    judging = [version for version in versions if not version.get("describes")]
    model = next((version for version in versions[position:] if version in judging), judging[-1] if judging else {})
    if after >= 0 and not new["subfields"]:
        new = new | {"has_borrowed_tables": True}
    versions.insert(position, new if new["describes"] else _with_rules_of(model, new))
    return position


def _reworded(stored: Document, new: Document, remarks: list[str]) -> Document:
    subfields = {subfield["code"]: dict(subfield) for subfield in stored.get("subfields", [])}
    for subfield in new["subfields"]:
        if subfield["code"] not in subfields:
            remarks.append(_("The page adds the subfield $%(code)s.") % {"code": subfield["code"]})
        kept = subfields.setdefault(subfield["code"], subfield)
        kept["label"] = subfield["label"] or kept.get("label", "")
    stated = [(stored, new), *((subfields[subfield["code"]], subfield) for subfield in new["subfields"])]
    if any(page.get("repeatable") not in (None, kept.get("repeatable")) for kept, page in stated):
        remarks.append(_("The page’s column W differs from the stored rules, which stay. An editor can change them."))
    urls = {link["url"] for link in new["links"]}
    from_page = {key["key"] for key in new["index_keys"]}
    return stored | {
        **{name: new[name] for name in ("wording", "source", "examples")},
        "label": stored["label"] if stored.get("describes") else new["label"],
        "scope": new["scope"] or stored.get("scope", ""),
        "subfields": list(subfields.values()),
        "has_more_subfields": new["has_more_subfields"]
        and (not stored.get("subfields") or "has_more_subfields" in stored),
        "index_keys": new["index_keys"] + [key for key in stored.get("index_keys", []) if key["key"] not in from_page],
        "links": new["links"] + [link for link in stored.get("links", []) if link["url"] not in urls],
        "sections": _with_anchors_of(stored.get("sections", []), new["sections"]),
    }


def _with_rules_of(model: Document, new: Document) -> Document:
    known = {subfield["code"]: subfield for subfield in model.get("subfields", [])}
    subfields = [
        subfield | {k: v for k, v in known.get(subfield["code"], {}).items() if k in _INHERITED_BY_SUBFIELD}
        for subfield in new["subfields"]
    ]
    # The rows that were not understood are most likely these. A short description also has those of the records.
    if new["has_more_subfields"] or model.get("lenient"):
        subfields += [row for code, row in known.items() if all(code != other["code"] for other in subfields)]
    subfields = subfields or list(known.values())
    codes = {subfield["code"] for subfield in subfields}
    return new | {
        **{name: model[name] for name in _INHERITED if name in model and not new.get(name)},
        "repeatable": model.get("repeatable") if new.get("repeatable") is None else new["repeatable"],
        "subfields": subfields,
        "positions": [row for row in model.get("positions", []) if row["subfield"] in codes],
        "sections": _with_anchors_of(model.get("sections", []), new["sections"]),
    }


def _with_anchors_of(stored: list[Document], sections: list[Document]) -> list[Document]:
    """Each old anchor goes to the new subheading that names it, or else to the start of its section."""
    merged = {section["kind"]: dict(section) for section in sections}
    for old in stored:
        kind = old["kind"]
        section = merged.setdefault(kind, {"kind": kind, "text": ""})
        anchors = [passage.anchor for passage in prose.passages(old.get("text", ""), kind)[1:]]
        orphans = old.get("former_anchors", "").split()
        for anchor in anchors:
            if anchor in {passage.anchor for passage in prose.passages(section["text"], kind)}:
                continue
            headings = re.finditer(r"^### (.*)(?<!\})$", section["text"], re.MULTILINE)
            if match := next((m for m in headings if anchor in prose.slug(m[1].replace("-", ""))), None):
                section["text"] = f"{section['text'][: match.end()]} {{#{anchor}}}{section['text'][match.end() :]}"
            else:
                orphans.append(anchor)
        section["former_anchors"] = " ".join(orphans)
    return list(merged.values())

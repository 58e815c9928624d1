"""The two tables at the top of a page: the field with its subfields, and the index keys."""

import re
from dataclasses import dataclass, field

from rapidfuzz import fuzz

from fielddocs.models.fields import PICA3_NUMBER, PICA_PLUS_TAG
from fielddocs.pica.notation import UNMARKED
from fielddocs.pica.record import SUBFIELD_CODE

from ..documents import Document
from . import markup

# What a header cell starts with, give or take a misspelling, and the column that it then is.
_FORMAT_COLUMNS = {
    "pica3": "pica3",
    "pica+": "tag",
    "w": "repeatable",
    "inhalt": "label",
    "bezeichnung": "label",
    "beschreibung": "label",
    "marc": "marc21",
}
_INDEX_COLUMNS = {
    "indextyp": "key",
    "teilfeld": "subfield",
    "unterfeld": "subfield",
    "uf": "subfield",
    "indexier": "routine",
    "routine": "routine",
    "adi": "adi",
}
_REPEATABLE = {"": None, "-": None, "j": True, "ja": True, "n": False, "nein": False}


@dataclass
class Tables:
    """Takes in a version's table rows one by one."""

    tag: str = ""
    field_row: Document = field(default_factory=dict)
    subfields: list[Document] = field(default_factory=list)
    index_keys: list[Document] = field(default_factory=list)
    is_incomplete: bool = False  # a row of the format table was not understood
    _columns: list[str | None] = field(default_factory=list)
    _last: Document | None = None
    _in_other_field: bool = False

    def take_header(self, row: list[str]) -> bool:
        for known, needed in ((_FORMAT_COLUMNS, {"pica3", "tag"}), (_INDEX_COLUMNS, {"key"})):
            columns = [_column(markup.plain(cell), known) for cell in row]
            named = [column for column in columns if column]
            if len(named) > 1 and needed <= set(named) and len(set(named)) == len(named):
                self._columns = columns
                return True
        return False

    def close(self) -> None:
        self._columns = []

    @property
    def is_open(self) -> bool:
        return bool(self._columns)

    def take_row(self, row: list[str]) -> bool:
        """Whether the row was understood in full."""
        texts = [markup.plain(cell) for cell in row]
        if not any(texts):
            return True
        columns = self._columns + [None] * len(texts)
        values = {column: text for column, text in zip(columns, texts, strict=False) if column}
        has_stray_cell = any(text and not column for column, text in zip(columns, texts, strict=False))
        if "key" in self._columns:
            return self._take_index_key(values) and not has_stray_cell
        understood = self._take_format_row(values)
        if not understood:
            self.is_incomplete, self._last = True, None
        return understood and not has_stray_cell

    def _take_index_key(self, values: dict[str, str]) -> bool:
        if set(values.values()) <= {"", "-"}:
            return True
        if not re.fullmatch(r"\w{1,10}(?: ?/ ?\w{1,10})?", values["key"]) or max(map(len, values.values())) > 200:
            return False
        self.index_keys.append(values | {"key": values["key"].replace(" ", "")})
        return True

    def _take_format_row(self, values: dict[str, str]) -> bool:
        mark, name = values.get("pica3", ""), values.get("tag", "")
        label, marc21 = values.get("label", ""), values.get("marc21", "")
        repeatable = values.get("repeatable", "").lower()
        if repeatable not in _REPEATABLE or len(label) > 500 or len(marc21) > 200 or len(mark) > 50:
            return False
        entry = {"label": label, "marc21": marc21, "repeatable": _REPEATABLE[repeatable]}
        number, tag = (re.sub(r"\s*[-–]\s*", "-", text) for text in (mark, name))
        if re.fullmatch(PICA_PLUS_TAG, tag) and re.fullmatch(f"{PICA3_NUMBER}|", number):
            if self.field_row:  # a page that describes several fields
                self._in_other_field = bool(self.subfields)
                return False
            self.tag, self.field_row, self._last = tag, entry, entry
        elif re.fullmatch(rf"\${SUBFIELD_CODE}", name):
            if self._in_other_field or any(subfield["code"] == name[1] for subfield in self.subfields):
                return False
            is_unmarked = re.fullmatch(r"\W*ohne\W*", mark, re.IGNORECASE)
            self._last = entry | {"code": name[1], "pica3_mark": UNMARKED if is_unmarked else mark.strip('"„“”')}
            self.subfields.append(self._last)
        elif self._last and not (mark or name or repeatable or marc21) and len(self._last["label"] + label) < 500:
            self._last["label"] = f"{self._last['label']} {label}".strip()  # a cell cut by a page end
        else:
            return False
        return True


def _column(header: str, known: dict[str, str]) -> str | None:
    text = re.sub(r"\s", "", header).lower()
    for start, column in known.items():
        if len(start) <= 3:
            if text.rstrip(".") == start:
                return column
        elif text.startswith(start) or (len(start) > 5 and fuzz.ratio(text[: len(start)], start) >= 80):
            return column
    return None

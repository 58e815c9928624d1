"""PICA XML, PicaPlus-xml and MARCXML: alone, in a collection, or inside an SRU or OAI envelope.

Expat reports elements as they come and builds no tree, so memory stays flat.
"""

from collections.abc import Iterable, Iterator
from typing import Any, NoReturn
from xml.parsers import expat

from .. import fields, limits
from ..errors import Unreadable
from ..record import Flaw, Notice, Record
from ..selection import Selection
from . import marc

_FIELDS = {"datafield", "tag", "controlfield", "leader"}
_SUBFIELDS = {"subfield", "subf"}
# Around fields in PicaPlus-xml, and in import XML and OAI.
_WRAPPERS = {"global", "owner", "local", "copy", "header", "identifier", "datestamp", "setSpec", "metadata", "item"}
_PAGING = {"numberOfRecords", "nextRecordPosition", "resumptionToken"}
_PAYLOADS = {"recordData", "metadata"}
_DEEPEST = 100


def read(blocks: Iterable[bytes], selection: Selection, sifted_mark: str = "") -> Iterator[Record]:
    """`sifted_mark` is a processing instruction that stands for the content of a record without findings."""
    document = _Document(selection, sifted_mark)
    for block in blocks:
        yield from document.feed(block)
    yield from document.feed(b"", is_last=True)
    yield from document.closing_notices()
    if not document.has_records:
        is_known = document.root in ("collection", "searchRetrieveResponse", "OAI-PMH")
        raise Unreadable("no-records") if is_known else Unreadable("foreign-xml", root=document.root)


class _Element:
    """A `record` element. Whether it is one of ours or an envelope's shows by its children."""

    def __init__(self, line: int, start: int) -> None:
        self.record = Record(line, [], [])
        self.start = start
        self.leader = ""
        self.marc_fields: list[marc.MarcField] = []
        self.is_marc = self.is_pica = False
        self.strangers: list[tuple[str, int]] = []


class _Document:
    def __init__(self, selection: Selection, sifted_mark: str = "", *, is_packed: bool = False) -> None:
        self.root, self.has_records = "", False
        self._selection, self._is_packed = selection, is_packed
        self._parser = parser = expat.ParserCreate("utf-8", " ")
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.EntityDeclHandler = parser.SkippedEntityHandler = _refuse_entities
        self._sifted_mark, parser.ProcessingInstructionHandler = sifted_mark, self._take_instruction
        parser.StartDoctypeDeclHandler = _refuse_external_dtd
        self._text: list[str] = []
        parser.CharacterDataHandler = self._text.append
        self._ready: list[Record] = []
        self._depth = self._fed = self._last_record_at = self._lines_skipped = 0
        self._element: _Element | None = None
        self._field: tuple[str, str, int] | None = None  # tag, occurrence, line
        self._subfields: list[tuple[str, str]] = []
        self._code = ""
        self._complaint: list[str] | None = None  # the text of an SRU diagnostic or OAI error
        self._waiting: list[Record] = []  # complaints, until a record shows that the request did not fail as a whole
        self._paging: dict[str, str] = {}
        self._count = 0

    def feed(self, block: bytes, *, is_last: bool = False) -> Iterator[Record]:
        if not self._fed:  # XML allows nothing before its declaration, but pasted text has it
            self._lines_skipped += block.count(b"\n", 0, len(block) - len(block.lstrip()))
            block = block.lstrip()
        self._fed += len(block)
        refusal = None
        try:
            self._parser.Parse(block, is_last)
        except expat.ExpatError as error:
            line = error.lineno + self._lines_skipped
            refusal = Unreadable("bad-xml", line=line, column=error.offset + 1)
        except Unreadable as error:
            refusal = error
        yield from self._ready
        self._ready.clear()
        if refusal:
            raise refusal
        limits.check_size(self._fed - self._last_record_at - len(block))

    def _start(self, qualified_name: str, attributes: dict[str, str]) -> None:
        name = qualified_name.rpartition(" ")[2]
        self._depth += 1
        if self._field and name in _SUBFIELDS:
            self._code = attributes.get("code") or attributes.get("id", "")
            self._text.clear()
            return
        self.root = self.root or name
        if self._depth > _DEEPEST:
            raise Unreadable("foreign-xml", root=self.root)
        if self._complaint is not None:
            return
        line = self._parser.CurrentLineNumber + self._lines_skipped
        if self._element and not self._field and name in _FIELDS:
            tag = attributes.get("tag") or attributes.get("id", "")
            self._field = tag, attributes.get("occurrence") or attributes.get("occ", ""), line
            self._subfields = []
        elif name == "record" and not self._field:
            self._element = _Element(line, self._parser.CurrentByteIndex)
        elif name == "diagnostic" or (name == "error" and self.root == "OAI-PMH"):
            self._complaint = [attributes.get("code", "")]
        elif name in _PAGING and not self._element:
            self._paging["numberOfRecords"] = attributes.get("completeListSize") or self._paging.get(
                "numberOfRecords", ""
            )
        elif self._element and name in _WRAPPERS and not self._field:
            self._element.record.is_title &= not (
                name == "header" and attributes.get("status") in ("deleted", "delete")
            )
        elif self._element:
            self._element.strangers.append((name, line))
            limits.check_pieces(len(self._element.strangers))
            if self._field:
                return  # markup inside a value: keep the text before it
        self._text.clear()

    def _end(self, qualified_name: str) -> None:
        name = qualified_name.rpartition(" ")[2]
        self._depth -= 1
        if self._field and name in _SUBFIELDS:
            self._subfields.append((self._code, "".join(self._text)))
            limits.check_pieces(len(self._subfields))
        elif self._complaint is not None:
            self._complaint.append(" ".join("".join(self._text).split()))
            self._text.clear()
            if name in ("diagnostic", "error"):
                self._end_complaint(" – ".join(filter(None, self._complaint))[:500])
        elif name in _PAGING and not self._element:
            self._paging[name] = "".join(self._text).strip()
        elif self._element and self._field:
            if name in _FIELDS:
                self._end_field(self._element, name, *self._field)
                self._field = None
        elif self._element and name == "record":
            self._end_record(self._element)
        elif self._element and name in _PAYLOADS:
            self._unpack("".join(self._text), self._element.record.line)

    def _take_instruction(self, target: str, data: str) -> None:
        if self._element and target == self._sifted_mark:
            self._element.record.is_sifted = True

    def _end_complaint(self, text: str) -> None:
        """Inside a record's place it stands in for that record."""
        notice = Notice("service-diagnostic", {"text": text}, replaces_record=bool(self._element))
        self._complaint = self._element = None
        self._count += notice.replaces_record
        self._last_record_at = self._parser.CurrentByteIndex
        (self._ready if self.has_records else self._waiting).append(self._as_record(notice))
        limits.check_pieces(len(self._waiting))

    def _as_record(self, notice: Notice) -> Record:
        return Record(self._parser.CurrentLineNumber + self._lines_skipped, [], [], is_title=False, notice=notice)

    def closing_notices(self) -> Iterator[Record]:
        if self._waiting and (first := self._waiting[0].notice):
            raise Unreadable("service-error", **first.params)
        stated = self._paging.get("numberOfRecords", "")
        total = int(stated) if stated.isdecimal() and len(stated) < 20 else 0
        if self.has_records and total > self._count:
            yield self._as_record(Notice("part-of-result", {"count": self._count, "total": total}))
        elif self.has_records and not total and any(map(self._paging.get, ("nextRecordPosition", "resumptionToken"))):
            yield self._as_record(Notice("result-continues", {"count": self._count}))

    def _end_field(self, element: _Element, name: str, tag: str, occurrence: str, line: int) -> None:
        is_control = name in ("leader", "controlfield")
        if not element.is_pica and (element.is_marc or is_control or (len(tag) == 3 and tag.isdigit())):
            element.is_marc = True
            if name == "leader":
                element.leader = "".join(self._text)
            elif tag in marc.TAGS:
                subfields = [("", "".join(self._text))] if is_control else self._subfields
                element.marc_fields.append(marc.MarcField(tag, subfields, line))
                limits.check_pieces(len(element.marc_fields))
        else:
            element.is_pica = True
            fields.add_parts(element.record, tag, occurrence, self._subfields, line, self._selection)

    def _end_record(self, element: _Element) -> None:
        limits.check_size(self._parser.CurrentByteIndex - element.start)
        record = element.record
        if element.is_marc:
            record = marc.to_record(element.leader, element.marc_fields, record.line)
        if element.is_marc or element.is_pica:
            for name, line in element.strangers:
                fields.add_damage(record, Flaw.STRUCTURE, f"<{name}>", line)
        elif record.is_title and not record.is_sifted:
            if not self.has_records and element.strangers:
                raise Unreadable("foreign-xml", root=self.root)
            fields.add_damage(record, Flaw.STRUCTURE, "<record>", record.line)
        self._emit([record])

    def _unpack(self, text: str, line: int) -> None:
        """With `recordPacking=string`, SRU sends each record as escaped text."""
        if self._is_packed or not text.lstrip().startswith("<"):
            return
        inner = _Document(self._selection, is_packed=True)
        inner._lines_skipped = line - 1
        if records := list(inner.feed(text.encode(), is_last=True)):
            self._emit(records)
        elif inner._waiting and (complaint := inner._waiting[0].notice):
            self._end_complaint(complaint.params["text"])

    def _emit(self, records: list[Record]) -> None:
        self._ready += self._waiting + records
        self._waiting.clear()
        self._count += len(records)
        self._element, self.has_records = None, True
        self._last_record_at = self._parser.CurrentByteIndex


def _refuse_entities(*declaration: Any) -> NoReturn:
    raise Unreadable("xml-entities")


def _refuse_external_dtd(name: str, system_id: str | None, public_id: str | None, has_subset: bool) -> None:
    if system_id or public_id:
        _refuse_entities()

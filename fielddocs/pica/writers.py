"""Records as PICA+ in each serialisation. Each writer yields its text piece by piece."""

import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from xml.sax.saxutils import escape

from .notation import join_plain
from .record import Field

Records = Iterable[Sequence[Field]]

# What a value cannot hold in a serialisation.
UNWRITABLE = {
    "plain": re.compile("[\n\r]"),
    "normalized": re.compile("[\n\r]"),
    "json": re.compile("(?!)"),
    "xml": re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]"),
}


def write_plain(records: Records) -> Iterator[str]:
    for count, fields in enumerate(records):
        yield "\n" * bool(count) + "".join(f"{tag} {join_plain(subfields)}\n" for tag, subfields, _ in fields)


def write_normalized(records: Records) -> Iterator[str]:
    for fields in records:
        contents = ((tag, "".join(f"\x1f{code}{value}" for code, value in subfields)) for tag, subfields, _ in fields)
        yield "".join(f"{tag} {content}\x1e" for tag, content in contents) + "\n"


def write_json(records: Records) -> Iterator[str]:
    """One list of all records, with a line for each."""
    yield "["
    for count, fields in enumerate(records):
        record = [
            [tag[:4], tag[5:] or None, *(piece for subfield in subfields for piece in subfield)]
            for tag, subfields, _ in fields
        ]
        yield f"{',' if count else ''}\n{json.dumps(record, ensure_ascii=False)}"
    yield "\n]\n"


def write_xml(records: Records) -> Iterator[str]:
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="info:srw/schema/5/picaXML-v1.0">\n'
    for fields in records:
        yield "".join(["  <record>\n", *map(_xml_field, fields), "  </record>\n"])
    yield "</collection>\n"


def _xml_field(field: Field) -> str:
    tag, subfields, _ = field
    occurrence = f' occurrence="{tag[5:]}"' if tag[5:] else ""
    values = ((code, escape(value, {"\r": "&#13;"})) for code, value in subfields)
    content = "".join(f'      <subfield code="{code}">{value}</subfield>\n' for code, value in values)
    return f'    <datafield tag="{tag[:4]}"{occurrence}>\n{content}    </datafield>\n'


WRITERS: dict[str, Callable[[Records], Iterator[str]]] = {
    "plain": write_plain,
    "normalized": write_normalized,
    "json": write_json,
    "xml": write_xml,
}

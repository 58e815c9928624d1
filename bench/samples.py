"""Made-up records and values, the same in every run."""

import io
import random
import re
import sys
import zipfile
from collections.abc import Iterator
from xml.sax.saxutils import escape

from stdnum import ean
from stdnum.isbn import format as format_isbn

from fielddocs.checks.schemes.check_digits import idn_check_character, zdb_check_character

COLLECTION = b'<collection xmlns="info:srw/schema/5/picaXML-v1.0">\n', b"</collection>"
SRU = b'<searchRetrieveResponse xmlns="http://www.loc.gov/zing/srw/"><records>', b"</records></searchRetrieveResponse>"

_PPXML = "http://www.oclcpica.org/xmlns/ppxml-1.0"
_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_SPREADSHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_CODED = {
    "001@": [("a", "5")],
    **{tag: [("0", "1140:02-03-21")] for tag in ("001A", "001B", "001D")},
    "001U": [("0", "utf8")],
    "001X": [("0", "0")],
    "010@": [("a", "ger")],
    "019@": [("a", "XA-DE")],
    "045E": [("e", "830")],
}
_WORDED = {"021A": "ah", "028A": "da", "033A": "pn", "036E": "al", "037A": "a", "032@": "a", "034D": "a", "034I": "a"}
_WORDS = "Geschichte der Stadt Bu\u0308cher Verlag Leipzig Beitra\u0308ge zur Kunst und Wissenschaft 1974 Band".split()


def idn(chance: random.Random) -> str:
    digits = str(chance.randrange(10**8, 13 * 10**7))
    return digits + idn_check_character(digits)


def isbn(chance: random.Random) -> str:
    digits = f"9783{chance.randrange(10**8):08}"
    return str(format_isbn(digits + ean.calc_check_digit(digits)))


def issue_number(chance: random.Random) -> str:
    year = chance.randrange(1975, 2025)
    running = f",{chance.randrange(1, 3000):04}" if year < 2010 else ""
    return f"{year % 100:02},{chance.choice('ABH')}{chance.randrange(1, 13):02}{running}"


def value(chance: random.Random) -> tuple[str, str]:
    """A field and a value of it. One in ten is mistyped."""
    number = str(chance.randrange(10**6, 3 * 10**6))
    field, text = chance.choice(
        [
            ("0100", idn(chance)),
            ("2100", f"{chance.randrange(10, 25)},N{chance.randrange(1, 53):02}"),
            ("2105", issue_number(chance)),
            ("2105", chance.choice(["94,P01", "00,L01", "08,L01", "04,P01-s-33", "04,P01-f-11"])),
            ("2110", f"{number}-{zdb_check_character(number)}"),
            ("2150", f"NP{number}.pdf"),
            ("2198", f"2{number}"),
            ("2000", isbn(chance)),
            ("0500", chance.choice(["Aa", "Oaf", "Abvz", "Acl"])),
            ("1500", chance.choice(["/1ger", "/1eng/3fre"])),
            ("4000", " : ".join(" ".join(chance.sample(_WORDS, 3)) for _ in range(2))),
        ]
    )
    return field, text.lower().replace(",", "").replace("1", "7", 1) if chance.random() < 0.1 else text


def records(count: int) -> Iterator[dict[str, list[tuple[str, str]]]]:
    chance = random.Random(1)
    for _ in range(count):
        fields = {tag: [(code, " ".join(chance.sample(_WORDS, 2))) for code in codes] for tag, codes in _WORDED.items()}
        fields |= _CODED | {"004A": [("0", isbn(chance))], "011@": [("a", str(chance.randrange(1975, 2025)))]}
        fields |= {"002@": [("0", "Aa")], "003@": [("0", idn(chance))], "006U": [("0", issue_number(chance))]}
        if chance.random() < 0.3:
            fields["006V"] = [("0", str(chance.randrange(10**6, 10**7)))]
        yield dict(sorted(fields.items()))


def normalized(count: int) -> bytes:
    return "".join(
        "".join(
            f"{tag} {''.join(chr(0x1F) + code + text for code, text in subfields)}\x1e" for tag, subfields in r.items()
        )
        + "\n"
        for r in records(count)
    ).encode()


def _fields(line: str) -> Iterator[tuple[str, str, list[str]]]:
    for field in escape(line).split("\x1e")[:-1]:
        head, *subfields = field.split("\x1f")
        tag, _, occurrence = head.strip().partition("/")
        yield tag, occurrence, subfields


def pica_xml(normalized: bytes) -> bytes:
    lines = []
    for line in normalized.decode().split("\n")[:-1]:
        lines.append("  <record>")
        for tag, occurrence, subfields in _fields(line):
            lines.append(f'    <datafield tag="{tag}"' + (f' occurrence="{occurrence}">' if occurrence else ">"))
            lines += [f'      <subfield code="{text[0]}">{text[1:]}</subfield>' for text in subfields]
            lines.append("    </datafield>")
        lines.append("  </record>")
    return "\n".join([*lines, ""]).encode()


def picaplus_xml(normalized: bytes) -> bytes:
    """As the DNB's SRU service gives it. All fields stand at the title's level."""
    pieces = []
    for line in normalized.decode().split("\n")[:-1]:
        pieces.append("<record><recordSchema>PicaPlus-xml</recordSchema><recordPacking>xml</recordPacking><recordData>")
        pieces.append(f'<ppxml:record xmlns:ppxml="{_PPXML}"><ppxml:global opacflag="" status="">')
        for tag, occurrence, subfields in _fields(line):
            pieces.append(f'<ppxml:tag id="{tag}" occ="{occurrence.lstrip("0")}">')
            pieces += [f'<ppxml:subf id="{text[0]}">{text[1:]}</ppxml:subf>' for text in subfields]
            pieces.append("</ppxml:tag>")
        pieces.append("</ppxml:global></ppxml:record></recordData></record>")
    return "".join(pieces).encode()


def marcxml(count: int) -> bytes:
    def field(tag: str, **subfields: str) -> str:
        content = "".join(f'<subfield code="{code[-1]}">{text}</subfield>\n' for code, text in subfields.items())
        return f'<datafield tag="{tag}" ind1=" " ind2=" ">\n{content}</datafield>\n'

    pieces = ['<collection xmlns="http://www.loc.gov/MARC21/slim">']
    for record in records(count):
        pieces.append('<record type="Bibliographic"><leader>00000nam a2200000 c 4500</leader>')
        pieces.append(f'<controlfield tag="001">{record["003@"][0][1]}</controlfield>')
        pieces.append('<controlfield tag="003">DE-101</controlfield>')
        pieces.append(field("015", a=record["006U"][0][1], _2="dnb"))
        pieces += [field(str(500 + number), **dict(record[tag])) for number, tag in enumerate([*_WORDED] * 4)]
        pieces.append("</record>")
    return "".join([*pieces, "</collection>"]).encode()


def around_records(xml: bytes) -> tuple[bytes, bytes, bytes]:
    """What precedes the records, they themselves, and what follows. An SRU answer loses its count of hits."""
    xml = re.sub(rb"<numberOfRecords>[0-9]+</numberOfRecords>", b"", xml)
    match = re.fullmatch(rb"(.*?)(<(?:\w+:)?record[ >].*</(?:\w+:)?record>)(.*)", xml, re.DOTALL)
    if not match:
        sys.exit("The MARCXML file has no records.")
    return match[1], match[2], match[3]


def workbook(count: int) -> bytes:
    """As Excel saves IDNs beside titles: as numbers, with a format for leading zeros, unless they end in X."""
    chance, strings = random.Random(4), {"IDN": 0, "Titel": 1}

    def text(place: str, content: str) -> str:
        return f'<c r="{place}" t="s"><v>{strings.setdefault(content, len(strings))}</v></c>'

    rows = [f'<row r="1" spans="1:2">{text("A1", "IDN")}{text("B1", "Titel")}</row>']
    for line in range(2, count + 2):
        digits = f"{chance.randrange(10**6, 10**8):08}"
        number = digits + (idn_check_character(digits) if line % 1000 else "0")
        first = text(f"A{line}", number) if "X" in number else f'<c r="A{line}" s="1"><v>{int(number)}</v></c>'
        title = text(f"B{line}", " ".join(chance.sample(_WORDS, 4)))
        rows.append(f'<row r="{line}" spans="1:2">{first}{title}</row>')

    kinds = {"worksheet": "worksheets/sheet1.xml", "sharedStrings": "sharedStrings.xml", "styles": "styles.xml"}
    relations = (f'<Relationship Id="{kind}" Type="{_OFFICE}/{kind}" Target="{path}"/>' for kind, path in kinds.items())
    types = (
        f'<Override PartName="/xl/{path}" ContentType="{_SPREADSHEET_TYPE}.{kind}+xml"/>'
        for kind, path in (kinds | {"sheet.main": "workbook.xml"}).items()
    )
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{_PACKAGE}/content-types">{"".join(types)}</Types>',
        "xl/_rels/workbook.xml.rels": f'<Relationships xmlns="{_PACKAGE}/relationships">{"".join(relations)}'
        "</Relationships>",
        "xl/workbook.xml": f'<workbook xmlns="{_MAIN}" xmlns:r="{_OFFICE}"><sheets>'
        '<sheet name="Liste" sheetId="1" r:id="worksheet"/></sheets></workbook>',
        "xl/styles.xml": f'<styleSheet xmlns="{_MAIN}"><numFmts><numFmt numFmtId="164" formatCode="000000000"/>'
        '</numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>',
        "xl/sharedStrings.xml": f'<sst xmlns="{_MAIN}">{"".join(f"<si><t>{s}</t></si>" for s in strings)}</sst>',
        "xl/worksheets/sheet1.xml": f'<worksheet xmlns="{_MAIN}"><dimension ref="A1:B{count + 1}"/>'
        f"<sheetData>{''.join(rows)}</sheetData></worksheet>",
    }
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n{content}')
    return buffer.getvalue()

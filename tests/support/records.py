"""Builds files and checks them. A PICA record is given as a list of (tag, [(code, value), …])."""

import io
import json
from contextlib import nullcontext
from xml.sax.saxutils import escape

import openpyxl
import pymarc

from fielddocs.checks.summary import Reporting
from fielddocs.reports import Options, Report

SAMPLE = [
    [("002@", [("0", "Aa")]), ("003@", [("0", "100000002")]), ("006U", [("0", "11,Ä10")])],
    [("002@", [("0", "Oa")]), ("003@", [("0", "100000001X")]), ("006X", [("0", "Bücher €")])],
]


def unread_report(handbook, data, level="warning", field=None, **options):
    data = data.encode() if isinstance(data, str) else data
    options = Options(Reporting(level), field=handbook.rulebook.find(field) if field else None, **options)
    return Report(handbook, [("", lambda: nullcontext(io.BytesIO(data)))], options)


def check(handbook, data, **options):
    """The findings and the finished report."""
    report = unread_report(handbook, data, **options)
    return list(report), report


def rules(handbook, data, **options):
    findings, report = check(handbook, data, **options)
    assert not report.refusals
    return [finding["rule"] for finding in findings]


def refusal(handbook, data, **options):
    (refused,) = check(handbook, data, **options)[1].refusals
    return refused["code"]


def _fields(record, indicator, quote=str):
    return [
        f"{tag} {''.join(indicator + code + quote(value) for code, value in subfields)}" for tag, subfields in record
    ]


def normalized(records, end="\n"):
    return "".join("".join(f"{field}\x1e" for field in _fields(record, "\x1f")) + end for record in records)


def binary(records):
    return normalized(records, "\x1d")


def import_format(records):
    return "".join("\x1d\n" + "".join(f"\x1e{field}\n" for field in _fields(record, "\x1f")) for record in records)


def plain(records):
    return "\n".join(
        "".join(f"{f}\n" for f in _fields(record, "$", lambda v: v.replace("$", "$$"))) for record in records
    )


def winibw(records):
    header = "SET: S2 [2] TTL: 1 SEITE1 .\n\nEingabe: 1140:02-03-21\n"
    return "".join(header + "".join(f"{field}\n" for field in _fields(record, "ƒ")) + "\n" for record in records)


def _as_lists(record):
    return [[tag[:4], tag[5:] or None, *(piece for pair in subfields for piece in pair)] for tag, subfields in record]


def json_list(records):
    return json.dumps([_as_lists(record) for record in records], indent=1)


def json_lines(records):
    return "".join(json.dumps(_as_lists(record), ensure_ascii=False) + "\n" for record in records)


def _xml_records(records, field, subfield, wrapper="{}"):
    def content(subfields):
        return "".join(subfield.format(code, escape(value)) for code, value in subfields)

    return [
        wrapper.format("".join(field.format(tag[:4], tag[5:], content(subfields)) for tag, subfields in record))
        for record in records
    ]


def _pica_xml_records(records):
    field, subfield = '<datafield tag="{}" occurrence="{}">{}</datafield>', '<subfield code="{}">{}</subfield>'
    return _xml_records(records, field, subfield, '<record xmlns="info:srw/schema/5/picaXML-v1.0">{}</record>')


def pica_xml(records):
    return f"<collection>{''.join(_pica_xml_records(records))}</collection>"


def picaplus_xml_in_sru(records):
    wrapper = "<record><recordData><record><global>{}</global></record></recordData></record>"
    inner = _xml_records(records, '<tag id="{}" occ="{}">{}</tag>', '<subf id="{}">{}</subf>', wrapper)
    return f"<searchRetrieveResponse><records>{''.join(inner)}</records></searchRetrieveResponse>"


def packed_in_sru(records):
    inner = (f"<record><recordData>{escape(record)}</recordData></record>" for record in _pica_xml_records(records))
    return f"<searchRetrieveResponse><records>{''.join(inner)}</records></searchRetrieveResponse>"


def oai(records):
    header = "<header><identifier>oai:x</identifier></header>"
    inner = (f"<record>{header}<metadata>{record}</metadata></record>" for record in _pica_xml_records(records))
    return f"<OAI-PMH><ListRecords>{''.join(inner)}<resumptionToken/></ListRecords></OAI-PMH>"


WRITERS = [
    *(normalized, binary, import_format, plain, winibw, json_list, json_lines),
    *(pica_xml, picaplus_xml_in_sru, packed_in_sru, oai),
]


def marc(idn="100000002", numbers=(), owner="DE-101", kind="a"):
    record = pymarc.Record(leader=f"00000n{kind}m a2200000 c 4500")
    record.add_field(pymarc.Field("001", data=idn), pymarc.Field("003", data=owner))
    if numbers:
        subfields = [pymarc.Subfield(code, value) for code, value in (*numbers, ("2", "dnb"))]
        record.add_field(pymarc.Field("015", pymarc.Indicators(" ", " "), subfields))
    return record


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()

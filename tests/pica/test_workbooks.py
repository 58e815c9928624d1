import datetime as dt
import io
import zipfile

import openpyxl
import pytest
import xlwt

from fielddocs.pica.tables import open_sheets
from tests.support.records import check, refusal, rules, workbook

SHOWN = [
    (12345679, "000000000;@", "012345679"),
    (12345679, "[$-407]000000000_ ", "012345679"),
    (3404048, "0000\\-0000", "0340-4048"),
    (1048061728, "0.00E+00", "1048061728"),
    (1048061728, "#,##0", "1048061728"),
    (1.5, "000", "1.5"),
    (dt.datetime(2011, 3, 4), "DD.MM.YYYY", "2011-03-04"),
    ("Bücher", "@", "Bücher"),
]


def cells(data):
    with open_sheets(io.BytesIO(data), lambda lines: None) as sheets:
        return {sheet.name: [(row.line, *row.cells) for row in sheet.rows] for sheet in sheets}


def saved(book):
    book.save(file := io.BytesIO())
    return file.getvalue()


def rewritten(data, *replacements):
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(file := io.BytesIO(), "w") as new:
        for name in old.namelist():
            content = old.read(name).decode()
            for before, after in replacements:
                content = content.replace(before, after)
            new.writestr(name, content)
    return file.getvalue()


def xlsx():
    book = openpyxl.Workbook()
    for line, (value, code, _) in enumerate(SHOWN, 1):
        book.active.cell(line, 2, value).number_format = code
    return saved(book)


def strict_xlsx():
    return rewritten(
        xlsx(),
        ("schemas.openxmlformats.org/spreadsheetml/2006/main", "purl.oclc.org/ooxml/spreadsheetml/main"),
        ("schemas.openxmlformats.org/officeDocument/2006/rel", "purl.oclc.org/ooxml/officeDocument/rel"),
    )


def xls():
    sheet = (book := xlwt.Workbook()).add_sheet("Sheet")
    for line, (value, code, _) in enumerate(SHOWN):
        sheet.write(line, 1, value, xlwt.easyxf(num_format_str=code))
    return saved(book)


def ods(tables):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        hidden = '<style name="ta2"><table-properties display="false"/></style>'
        archive.writestr("content.xml", f"<document-content>{hidden}{tables}</document-content>")
    return file.getvalue()


@pytest.mark.parametrize("write", [xlsx, strict_xlsx, xls])
def test_a_number_keeps_its_zeros_and_all_its_digits(write):
    assert cells(write()) == {"Sheet": [(line, "", shown) for line, (_, _, shown) in enumerate(SHOWN, 1)]}


def test_an_escaped_carriage_return_is_no_part_of_a_value(handbook):
    data = rewritten(workbook(Liste=[["IDN"], ["100000002§"]]), ("§", "_x000D_\n"))
    assert rules(handbook, data, field="0100") == []


def test_opendocument_repeats_rows_and_cells():
    data = ods(
        '<table name="a"><table-row number-rows-repeated="2"><table-cell number-columns-repeated="2"/>'
        '<table-cell value-type="float" value="12345679"><annotation><p>Notiz</p></annotation><p>012345679</p>'
        '</table-cell><table-cell value-type="float" value="1048061728"><p>1,05E+09</p></table-cell></table-row>'
        '<table-row number-rows-repeated="1048574"><table-cell number-columns-repeated="16384"/></table-row></table>'
    )
    assert cells(data) == {"a": [(line, "", "", "012345679", "1048061728") for line in (1, 2)]}


def with_formula_and_hidden_sheet(kind):
    if kind == "ods":
        row = "<table-row><table-cell><p>{}</p></table-cell></table-row>".format
        formula = '<table-row><table-cell formula="of:=1"/></table-row>'
        hidden = f'<table name="Alt" style-name="ta2">{row("100000003")}</table>'
        return ods(f'<table name="Neu">{row("100000002")}{formula}</table>{hidden}')
    book = openpyxl.load_workbook(io.BytesIO(workbook(Neu=[["100000002"], ["=A1"]], Alt=[["100000003"]])))
    book["Alt"].sheet_state = "veryHidden"
    return saved(book)


@pytest.mark.parametrize("kind", ["xlsx", "ods"])
def test_nothing_is_skipped_silently(handbook, kind):
    data = with_formula_and_hidden_sheet(kind)
    (hidden, formula), _ = check(handbook, data, field="0100")
    assert (hidden["rule"], "Alt" in hidden["message"]) == ("sheet-hidden", True)
    assert (formula["rule"], formula["line"]) == ("formula-without-result", 2)
    assert rules(handbook, data, field="0100", sheet="Alt") == ["idn-check-digit"]


def test_entities_and_damage_are_refused(handbook):
    data = workbook(Liste=[["100000002"]])
    with_entity = rewritten(data, ("<worksheet", '<!DOCTYPE a [<!ENTITY b "c">]><worksheet'))
    assert refusal(handbook, with_entity, field="0100") == "xml-entities"
    assert refusal(handbook, rewritten(data, ("</worksheet>", "")), field="0100") == "bad-spreadsheet"
    assert refusal(handbook, xls()[:-2000] + xls()[-1024:], field="0100") == "bad-spreadsheet"

"""Files that are nearly right, as other programs and people leave them."""

import bz2
import io
import lzma
import zipfile

import pytest

from tests.support.records import check, workbook

RIGHT = b"002@ $0Aa\n003@ $0100000002\n\n"
WRONG = RIGHT.replace(b"02\n", b"03\n")


def outcome(handbook, data, **options):
    findings, report = check(handbook, data, **options)
    return report.totals.records, [found["rule"] for found in findings], [r["code"] for r in report.refusals]


@pytest.mark.parametrize("packer", [bz2, lzma])
def test_every_stream_of_a_packed_file_is_read_or_refused(handbook, packer):
    first, second = packer.compress(RIGHT), packer.compress(WRONG)
    assert outcome(handbook, first + bytes(4) + second) == (2, ["idn-check-digit"], [])
    assert outcome(handbook, first + second[:4] + b"?" * 6 + second[10:])[2] == ["bad-archive"]
    assert outcome(handbook, first + second[:-5])[2] == ["truncated"]


@pytest.mark.parametrize(
    "text",
    [
        "2026 Lieferung\n\x1d\n\x1e002@ \x1f0Aa\n\x1e003@ \x1f0100000002\n",
        "[Lieferung 12]\n" * 40 + "\x1d\n\x1e002@ \x1f0Aa\n\x1e003@ \x1f0100000002\n",
        "Lieferung vom Montag\n002@ \x1f0Aa\x1e003@ \x1f0100000002\x1e\n",
        "Lieferung vom Montag\n" + RIGHT.decode(),
    ],
)
def test_text_before_the_first_record_is_none(handbook, text):
    assert outcome(handbook, text) == (1, [], [])


def test_one_line_without_spaces_leaves_a_printed_file_printed(handbook):
    assert outcome(handbook, "002@ $0 Aa\n003@ $0 100000002\n\n" * 9 + RIGHT.decode()[:10] + "003@ $0 100000002\n") == (
        10,
        [],
        [],
    )


def test_a_patch_that_changes_little_is_a_patch(handbook):
    assert outcome(handbook, "  021A $ax\n" * 30 + "- 006U $019,A00\n")[2] == ["foreign"]


def test_the_names_in_a_zip_archive(handbook):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("word\\", "")
        archive.writestr("word/B__cher.plain", WRONG)
    findings, report = check(handbook, file.getvalue().replace(b"B__cher", "Bücher".encode()))
    assert ([found["file"] for found in findings], report.refusals) == (["word/Bücher.plain"], [])


def test_a_formula_at_the_top_of_a_list_is_no_heading(handbook):
    rows = [["Nummer", "Titel"], ["=C1", "Buch eins"], ["=C2", "Buch zwei"], ["100000002", "Buch drei"]]
    assert outcome(handbook, workbook(Liste=rows), field="0100") == (3, ["formula-without-result"] * 2, [])


def test_a_linked_folder_is_read_once(command, tmp_path):
    for name in ("start", "other"):
        (tmp_path / name).mkdir()
    (tmp_path / "other/wrong.plain").write_bytes(WRONG)
    (tmp_path / "start/link").symlink_to(tmp_path / "other")
    (tmp_path / "other/back").symlink_to(tmp_path / "start")
    assert "Datensätze: 1. Fehler: 1." in command("validate", tmp_path / "start").out

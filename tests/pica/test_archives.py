import bz2
import gzip
import io
import lzma
import tarfile
import zipfile

import pytest

from tests.support import records
from tests.support.records import check, refusal

GOOD = b"002@ $0Aa\n003@ $0100000002\n"
BAD = GOOD + b"006U $011,A00\n"
FILES = {"a.plain": GOOD, "teil/b.plain.gz": gzip.compress(BAD), "__MACOSX/._a.plain": b"\0\5", ".DS_Store": b"\0"}


def zipped(files):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return file.getvalue()


def tarred(files, mode="w", format=tarfile.PAX_FORMAT):
    with tarfile.open(fileobj=(file := io.BytesIO()), mode=mode, format=format) as archive:
        for name, data in files.items():
            (entry := tarfile.TarInfo(name)).size = len(data)
            archive.addfile(entry, io.BytesIO(data))
    return file.getvalue()


PACKERS = {
    "zip": zipped,
    "tar": tarred,
    "gnu": lambda files: tarred(files, format=tarfile.GNU_FORMAT),
    **{kind: lambda files, kind=kind: tarred(files, f"w:{kind}") for kind in ("gz", "bz2", "xz")},
}


@pytest.mark.parametrize("kind", PACKERS)
def test_a_finding_names_the_member(handbook, kind):
    findings, report = check(handbook, PACKERS[kind](FILES))
    assert [(found["file"], found["record"], found["line"]) for found in findings] == [("teil/b.plain.gz", 1, 3)]
    assert (report.summary["records"], report.refusals) == (2, [])


@pytest.mark.parametrize("kind", PACKERS)
def test_the_limit_holds_for_all_members_together(handbook, kind):
    data = PACKERS[kind]({str(n): gzip.compress(GOOD + b"\n" * 600_000) for n in range(5)})
    assert refusal(handbook, data, unpacked_limit=1 << 20) == "too-large-unpacked"


@pytest.mark.parametrize("kind", PACKERS)
@pytest.mark.parametrize("share", [0.3, 0.6])
def test_a_cut_archive_is_never_complete(handbook, kind, share):
    data = PACKERS[kind]({f"{n}.plain": GOOD for n in range(40)})
    assert check(handbook, data[: int(len(data) * share) // 1024 * 1024 or 100])[1].refusals


@pytest.mark.parametrize("compress", [bz2.compress, lzma.compress])
def test_one_compressed_file(handbook, compress):
    assert records.rules(handbook, compress(BAD)) == ["issue-zero"]
    assert refusal(handbook, compress(BAD)[:-9]) == "truncated"


def test_a_member_that_cannot_be_read_hides_no_other(handbook):
    findings, report = check(handbook, zipped({"a.pdf": b"%PDF-1.7", "b.zip": b"PK\3\4", "c.plain": BAD}))
    assert [(row["file"], row["code"]) for row in report.refusals] == [("a.pdf", "foreign"), ("b.zip", "bad-archive")]
    assert [found["file"] for found in findings] == ["c.plain"]


def test_lists_in_an_archive(handbook):
    files = {"a.txt": b"11,A00\n", "b.xlsx": records.workbook(Liste=[["2105"], ["11,A00"]])}
    assert [found["file"] for found in check(handbook, zipped(files), field="2105")[0]] == list(files)


def test_empty_and_deeply_nested_archives_are_refused(handbook):
    assert refusal(handbook, zipped({})) == "no-files"
    assert refusal(handbook, zipped({"a": zipped({"b": zipped({"c": GOOD})})})) == "nested-archive"


@pytest.mark.parametrize("format", ["text", "csv"])
def test_a_folder_and_its_archives(command, tmp_path, format):
    (tmp_path / "unten").mkdir()
    (tmp_path / "unten/dump.zip").write_bytes(zipped({"b.plain": BAD}))
    (tmp_path / "Thumbs.db").write_bytes(b"\0")
    ran = command("validate", tmp_path, "--format", format)
    assert (ran.code, "dump.zip/b.plain" in ran.out) == (1, True)
    assert command("convert", tmp_path, "--to", "plain").out == BAD.decode()


def test_an_empty_folder_is_refused(command, tmp_path):
    assert command("validate", tmp_path).code == 2


OLE = b"\xd0\xcf\x11\xe0".ljust(512, b"\0")
NOT_READ = [
    ("PDF", b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n"),
    ("RTF", b"{\\rtf1\\ansi 0500 Aa}"),
    ("Word", zipped({"[Content_Types].xml": b"<Types/>", "word/document.xml": b"<w/>"})),
    ("Word", OLE + "WordDocument".encode("utf-16-le").ljust(128, b"\0")),
    ("OpenDocument", zipped({"mimetype": b"application/vnd.oasis.opendocument.text", "content.xml": b"<a/>"})),
    ("PICA Patch", b"  003@ $0100000002\n- 006U $019,A07\n"),
    ("PICA Patch", b"003@ \x1f0100000002\x1e006U+\x1f019,A07\x1e\n"),
    ("PICA Patch", b'[["003@", null, "0", "100000002", " "], ["006U", null, "0", "19,A07", "+"]]'),
]


@pytest.mark.parametrize(("name", "data"), NOT_READ, ids=[name for name, _ in NOT_READ])
@pytest.mark.parametrize("arguments", [["validate"], ["validate", "--field=0100"], ["import_handbook"]])
def test_what_is_not_read_is_refused_once_by_name(command, tmp_path, arguments, name, data):
    (path := tmp_path / "datei").write_bytes(data)
    ran = command(*arguments, path)
    assert (ran.code, ran.err.count(f"„{name}“")) == (2, 1)

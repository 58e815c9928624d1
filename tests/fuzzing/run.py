"""Fuzzes one target with atheris: python -m tests.fuzzing.run TARGET [libFuzzer's options]

An input that crashes is written to tests/data/crashes, where the tests replay it from then on.
"""

import os
import sys
import tempfile
from pathlib import Path


def seeds(target):
    from tests.checks.test_expressions import FAIL, HOLD
    from tests.exchange.test_rules_and_runs import PAGE, RULES
    from tests.pica import test_archives as archives
    from tests.pica import test_workbooks as workbooks
    from tests.support import records
    from tests.support.files import DATA, SHARED

    yield from (path.read_bytes() for path in DATA.glob(f"crashes/{target}-*"))
    if target == "expressions":
        yield from (text.encode() for text in HOLD + FAIL)
        return
    if target.endswith("imports"):
        yield from (RULES.encode(), PAGE.encode(), *(path.read_bytes() for path in SHARED.glob("cases/avram/*")))
        yield from (path.read_bytes() for path in SHARED.glob("source-pages/*"))
        yield b'{"fields": {"010@": {"pica3": "1500", "subfields": {"a": {"pattern": "^a$", "codes": {"b": "c"}}}}}}'
        yield b"fields:\n  021A/01:\n    label: Titel\n    examples: [a]\n    subfields:\n      a: {pica3: '!...!'}\n"
        return
    yield from (path.read_bytes() for path in (DATA / "inputs").iterdir())
    yield from (write(records.SAMPLE).encode() for write in records.WRITERS)
    yield from (path.read_bytes() for path in SHARED.glob("cases/*.*") if path.stat().st_size < 10_000)
    yield from (archives.tarred(archives.FILES), archives.zipped(archives.FILES), workbooks.xls())
    yield records.marc(numbers=[("a", "11,A10")]).as_marc()
    yield records.workbook(Liste=[["Titel", "2105"], ["Eins", "11,A10"]])


def main(target="records", *options):
    import atheris
    import django

    os.environ.pop("DATABASE_URL", None)
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    with atheris.instrument_imports(include=["fielddocs"]):
        django.setup()
        from fielddocs import installation, snapshot
        from tests.fuzzing.targets import TARGETS
        from tests.support.files import DATA

    installation.prepare()
    handbook, corpus = snapshot.current(), Path(tempfile.mkdtemp(dir=os.environ["FELDBUCH_DATA_DIR"]))
    for number, seed in enumerate(seeds(target)):
        (corpus / str(number)).write_bytes(seed)
    (DATA / "crashes").mkdir(exist_ok=True)
    defaults = ["-max_total_time=180", "-timeout=10", f"-artifact_prefix={DATA / 'crashes' / target}-"]
    atheris.Setup([sys.argv[0], str(corpus), *defaults, *options], lambda data: TARGETS[target](handbook, data))
    atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])

"""Whatever the bytes, each target ends in findings or in a clear refusal. Any other exception is a fault."""

import json
from contextlib import suppress

from django.db import transaction

from fielddocs.checks.expressions import BadExpression
from fielddocs.exchange.errors import ExchangeError
from fielddocs.exchange.sources import Sources
from fielddocs.models.record_rules import expression_fault
from fielddocs.pica.formats import Format
from fielddocs.reports import WRITERS
from tests.support.records import unread_report

_FORMATS = [*Format, *[None] * len(Format)]


def _write(report, size):
    names = list(WRITERS)
    name = names[size % len(names)]
    written = "".join(WRITERS[name].write(report)).encode()
    assert report.refusals or report.summary["records"]
    if name in ("json", "dvrf"):
        json.loads(written)


def records(handbook, data):
    _write(unread_report(handbook, data, "info", input_format=_FORMATS[len(data) % len(_FORMATS)]), len(data))


def lists(handbook, data):
    _write(unread_report(handbook, data, "info", field=("0100", "2105", "2150", "2198")[len(data) % 4]), len(data))


def parse_imports(handbook, data):
    with suppress(ExchangeError):
        Sources().add_files({"fuzzed": data})


def imports(handbook, data):
    """Far slower than parsing alone, but it also meets the database's constraints."""
    with suppress(ExchangeError), transaction.atomic():
        (sources := Sources()).add_files({"fuzzed": data})
        sources.run(replace=True, dry_run=True)


def expressions(handbook, data):
    try:
        expression = handbook.rulebook.parse(data.decode(errors="surrogateescape"))
    except BadExpression as error:
        expression_fault(error)
    else:
        assert expression.holds(
            [("002@", (("0", "Aä"),), 0), ("209A/01", (("x", "00"), ("", "")), 0), ("9999", (), 0)]
        ) in (True, False)


TARGETS = {target.__name__: target for target in (expressions, records, lists, parse_imports, imports)}

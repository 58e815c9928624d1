import multiprocessing

import pytest

from fielddocs.pica import blocks
from tests.support import records
from tests.support.records import check

MANY = [
    [("002@", [("0", "Aa")]), ("003@", [("0", "100000002")]), ("006U", [("0", f"11,A{number % 50:02}")])]
    for number in range(3000)
]


@pytest.fixture(params=["fork", "spawn"])
def start_method(request, monkeypatch):
    monkeypatch.setattr(blocks, "BLOCK_SIZE", 4096)
    former = multiprocessing.get_start_method(allow_none=True)
    multiprocessing.set_start_method(request.param, force=True)
    yield
    multiprocessing.set_start_method(former, force=True)


@pytest.mark.parametrize("write", [records.normalized, records.plain])
def test_findings_and_their_order_do_not_depend_on_jobs(handbook, start_method, write):
    (alone, one), (together, three) = (check(handbook, write(MANY), jobs=jobs) for jobs in (1, 3))
    assert [finding["record"] for finding in alone] == list(range(1, 3001, 50))
    assert (together, three.summary) == (alone, one.summary)


def test_what_precedes_a_cut_is_reported_in_parallel_too(handbook, start_method):
    (alone, one), (together, three) = (check(handbook, records.normalized(MANY)[:-5], jobs=jobs) for jobs in (1, 3))
    assert (one.summary["records"], one.refusals[0]["code"]) == (2999, "truncated")
    assert (together, three.summary, three.refusals) == (alone, one.summary, one.refusals)

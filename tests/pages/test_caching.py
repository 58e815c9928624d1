import gzip

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from fielddocs import snapshot
from fielddocs.models import Section
from tests.support.pages import PAGES

DEFINITIONS = [
    f"/api/v1/{path}/" for path in ("fields", "fields/2105", "fields/2100/versions", "pseudo-issues", "avram")
]
ANSWERS = ["/api/v1/check/?field=2105&value=11,A10", "/api/v1/lookup/?q=11,A10", "/api/v1/search/?q=Heft"]


def test_a_request_asks_only_whether_the_handbook_has_changed(client):
    Section.objects.update(former_anchors="")  # a new edition, so that no finished page is at hand
    snapshot.current()
    counts = {}
    for path in [*PAGES, "/handbuch/", *DEFINITIONS, *ANSWERS]:
        with CaptureQueriesContext(connection) as queries:
            client.get(path)
        counts[path] = len(queries)
    assert {path: count for path, count in counts.items() if count != 1} == {"/aenderungen/": 3}


def test_loading_an_edition_takes_a_fixed_number_of_queries(db, django_assert_num_queries):
    with django_assert_num_queries(19):
        snapshot.load()


@pytest.mark.parametrize("path", ["/", "/felder/2105/", "/pruefen/", "/suche/?q=Heft", *DEFINITIONS])
def test_pages_and_definitions_are_compressed_and_carry_an_etag(client, path):
    plain, packed = client.get(path), client.get(path, headers={"Accept-Encoding": "gzip"})
    assert gzip.decompress(packed.content) == plain.content
    assert client.get(path, headers={"If-None-Match": packed["ETag"]}).status_code == 304


def test_an_edit_or_another_language_changes_the_etag(client):
    known = {"If-None-Match": client.get("/felder/2105/")["ETag"]}
    assert client.get("/felder/2105/", headers=known | {"Accept-Language": "en"}).status_code == 200
    Section.objects.filter(kind="verwendung").update(text="Neu gefasst.")
    assert "Neu gefasst." in client.get("/felder/2105/", headers=known).text

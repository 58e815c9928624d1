from fielddocs.exchange.documents import dump
from fielddocs.models import CodeTable, Field
from tests.support.admin import current, save_unchanged


def test_families_positions_and_marks_survive_their_forms(editor):
    def stored():
        return [
            *Field.objects.filter(pica3__in=["0500", "2000", "3001-3004", "8034"]),
            CodeTable.objects.get(slug=slug),
        ]

    slug = "0500-position-1"
    before = list(map(dump, rows := stored()))
    for row in (*rows, current("0500"), current("2000"), rows[-1].codes.first()):
        assert editor.get(save_unchanged(editor, row)["href"]).status_code == 200
    assert list(map(dump, stored())) == before

import pytest
from django.db import IntegrityError, connection

from fielddocs import snapshot
from fielddocs.models import Code, Field, FieldVersion, RecordTypeRule, Series, Subfield


@pytest.mark.parametrize(
    ("model", "values"),
    [
        (Field, {"pica3": "2105"}),
        (Field, {"tag": "006U"}),
        (Field, {"pica3": "", "tag": ""}),
        (FieldVersion, {"is_draft": True}),
        (FieldVersion, {"label": ""}),
        (Subfield, {"code": "0"}),
        (Subfield, {"min_length": 9, "max_length": 1}),
        (RecordTypeRule, {"usage": "perhaps"}),
        (Code, {"code": "94,P01"}),
        (Series, {"issues_per_year": 0}),
    ],
)
def test_the_database_refuses(db, model, values):
    with pytest.raises(IntegrityError):
        model.objects.update(**values)


def test_the_migrations_match_the_models(command):
    assert command("makemigrations", "--check", "--dry-run").code == 0


def test_even_plain_sql_starts_a_new_edition(db):
    before = snapshot.current()
    assert snapshot.current() is before
    with connection.cursor() as cursor:
        cursor.execute("DELETE FROM fielddocs_series WHERE letter = 'A'")
    assert "A" not in snapshot.current().rulebook.series

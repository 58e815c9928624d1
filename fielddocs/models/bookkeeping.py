"""Rows about the handbook, as opposed to rows of it."""

from typing import Any

from django.apps import apps
from django.db import connections, models

from .base import Content

_STAMP = "SELECT stamp FROM fielddocs_edition"
_NEW_STAMP = {"sqlite": "lower(hex(randomblob(16)))", "postgresql": "gen_random_uuid()::text"}


class Edition(models.Model):
    """One row, whose stamp the database replaces with every change to the handbook.

    Triggers do that, not signals, so that bulk queries and plain SQL count too. The stamp is random
    because a counter would give the same number twice after a rollback or a restored backup.
    """

    stamp = models.CharField(max_length=36)

    class Meta:
        default_permissions = ()
        constraints = [models.CheckConstraint(condition=models.Q(id=1), name="edition_is_single")]

    def __str__(self) -> str:
        return self.stamp

    @staticmethod
    def current_stamp() -> str:
        # Asked on every request, where a queryset, or even Django's cursor, would cost more than the answer.
        connection = connections["default"]
        if connection.connection is None or connection.queries_logged or connection.in_atomic_block:
            with connection.cursor() as cursor:
                cursor.execute(_STAMP)
                return str(cursor.fetchone()[0])
        with connection.wrap_database_errors:
            return str(connection.connection.execute(_STAMP).fetchall()[0][0])

    @classmethod
    def lock(cls) -> None:
        """Wait for other writers and keep them out until the transaction ends."""
        cls.objects.select_for_update().get()


class BundledDocument(models.Model):
    """What a part of the bundled handbook looked like when it was loaded, to tell local edits later."""

    name = models.CharField(max_length=200, unique=True)
    digest = models.CharField(max_length=64)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.name


def install_edition_triggers(using: str, **kwargs: Any) -> None:
    """Runs after every `migrate`: SQLite drops a table's triggers when a migration rebuilds it."""
    database = connections[using]
    tables = set(database.introspection.table_names())
    if Edition._meta.db_table not in tables:
        return
    restamp = f"UPDATE fielddocs_edition SET stamp = {_NEW_STAMP[database.vendor]}"
    content = [model._meta.db_table for model in apps.get_models() if issubclass(model, Content)]
    with database.cursor() as cursor:
        cursor.execute("INSERT INTO fielddocs_edition (id, stamp) VALUES (1, '') ON CONFLICT DO NOTHING")
        cursor.execute(restamp)
        if database.vendor == "postgresql":
            cursor.execute(
                "CREATE OR REPLACE FUNCTION fielddocs_restamp() RETURNS trigger LANGUAGE plpgsql "
                f"AS $$ BEGIN {restamp}; RETURN NULL; END $$"
            )
        for table in tables.intersection(content):
            if database.vendor == "postgresql":
                cursor.execute(
                    f"CREATE OR REPLACE TRIGGER restamp BEFORE INSERT OR UPDATE OR DELETE ON {table} "
                    "FOR EACH STATEMENT EXECUTE FUNCTION fielddocs_restamp()"
                )
                continue
            for event in ("insert", "update", "delete"):
                cursor.execute(
                    f"CREATE TRIGGER IF NOT EXISTS {table}_{event} AFTER {event} ON {table} BEGIN {restamp}; END"
                )

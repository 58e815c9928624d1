"""Gets a new or upgraded installation ready, however many processes try at once."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.core.management import call_command
from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor

from .exchange import bundle
from .models import BundledDocument

_ADVISORY_LOCK = 0x46656C64  # any number that no other program on the database uses


def prepare(*, with_handbook: bool = True) -> None:
    """Migrate, and on first use load the bundled handbook. A newer one is announced, once."""
    if _is_ready() and not bundle.is_newer(than=bundle.ANNOUNCED):
        return
    with _alone():
        if not _is_ready():
            from .exchange import bundled  # rarely needed, and slow to import

            call_command("migrate", interactive=False, verbosity=0, skip_checks=True)
            if with_handbook:
                bundled.load_on_first_use()
        if bundle.is_newer(than=bundle.ANNOUNCED):
            print(bundle.NEWS, file=sys.stderr)
            bundle.mark(bundle.ANNOUNCED)


def has_content() -> bool:
    return BundledDocument._meta.db_table in connection.introspection.table_names()


def _is_ready() -> bool:
    executor = MigrationExecutor(connection)
    return not executor.migration_plan(executor.loader.graph.leaf_nodes()) and BundledDocument.objects.exists()


@contextmanager
def _alone() -> Iterator[None]:
    if connection.vendor != "postgresql":
        from filelock import FileLock  # rarely needed, and slow to import

        with FileLock(settings.DATA_DIR / "setup.lock"):
            yield
        return
    # A transaction's lock: behind PgBouncer each statement outside one may meet another session.
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_xact_lock(%s)", [_ADVISORY_LOCK])
        yield

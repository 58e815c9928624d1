"""Gets a new or upgraded installation ready, however many processes try at once."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.apps import apps
from django.conf import settings
from django.core.management import call_command
from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.recorder import MigrationRecorder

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
    return _is_migrated() and BundledDocument.objects.exists()


def _is_migrated() -> bool:
    """By the names of the files if that settles it, since every command asks and loading them takes long."""
    folders = {app.label: Path(app.path, "migrations") for app in apps.get_app_configs()}
    on_disk = {(label, path.stem) for label, folder in folders.items() for path in folder.glob("[0-9]*.py")}
    if on_disk and on_disk <= MigrationRecorder(connection).applied_migrations().keys():
        return True
    executor = MigrationExecutor(connection)
    return not executor.migration_plan(executor.loader.graph.leaf_nodes())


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

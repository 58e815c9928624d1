"""Backups in each database's own format, which later releases can migrate."""

import os
import sqlite3
import subprocess
from contextlib import closing, suppress
from pathlib import Path, PurePath

from django.db import connection
from django.utils.translation import gettext as _

from .wording.system import cause_of

_SIGNATURES = {"sqlite": b"SQLite format 3", "postgresql": b"PGDMP"}


class BackupError(Exception):
    pass


def write(path: Path) -> None:
    """A consistent copy, also while the server runs. It appears only once it is whole."""
    if path.exists():
        raise BackupError(_("%(file)s exists already.") % {"file": path})
    unfinished = path.with_name(f"{path.name}.part")
    try:
        unfinished.unlink(missing_ok=True)
        unfinished.touch(mode=0o600)  # it holds the password hashes
        if connection.vendor == "postgresql":
            _run_postgres("pg_dump", "--format=custom", f"--file={unfinished}")
        else:
            with closing(sqlite3.connect(unfinished)) as copy:
                _sqlite().backup(copy)
                copy.execute("PRAGMA journal_mode=DELETE")  # one file, without companions
        unfinished.replace(path)
    except (OSError, sqlite3.Error) as error:
        raise BackupError(f"{path}: {cause_of(error)}") from None
    finally:
        for ending in ("", "-journal", "-wal", "-shm"):
            with suppress(OSError):
                Path(f"{unfinished}{ending}").unlink()


def verify(path: Path) -> None:
    try:
        with path.open("rb") as file:
            is_sound = file.read(20).startswith(_SIGNATURES[connection.vendor])
        if is_sound and connection.vendor == "postgresql":
            is_sound = "fielddocs_field" in _run_postgres("pg_restore", "--list", str(path))
        elif is_sound:
            with closing(_open_read_only(path)) as backup:
                backup.execute("SELECT 1 FROM fielddocs_field")
                is_sound = backup.execute("PRAGMA integrity_check").fetchone() == ("ok",)
    except sqlite3.Error:
        is_sound = False
    except OSError as error:
        raise BackupError(f"{path}: {cause_of(error)}") from None
    if not is_sound:
        raise BackupError(
            _("%(file)s is no sound backup of a Feldbuch on %(database)s.")
            % {"file": path, "database": connection.display_name}
        )


def restore(path: Path) -> None:
    """All or nothing."""
    if connection.vendor == "postgresql":
        options = ["--clean", "--if-exists", "--single-transaction", "--no-owner", "--no-privileges"]
        _run_postgres("pg_restore", *options, f"--dbname={connection.settings_dict['NAME']}", str(path))
        return
    try:
        with closing(_open_read_only(path)) as backup:
            backup.backup(_sqlite())
    except sqlite3.Error as error:
        raise BackupError(f"{path}: {cause_of(error)}") from None


def _sqlite() -> sqlite3.Connection:
    connection.ensure_connection()
    database: sqlite3.Connection = connection.connection
    return database


def _open_read_only(path: Path) -> sqlite3.Connection:
    return sqlite3.connect(f"{sqlite_uri(path.absolute())}?mode=ro", uri=True)


def sqlite_uri(path: PurePath) -> str:
    """SQLite refuses a host in the address, so the server of a UNC path goes into its path."""
    uri = path.as_uri()
    return uri if uri.startswith("file:///") else uri.replace("file://", "file:////", 1)


def _run_postgres(program: str, *arguments: str) -> str:
    config = connection.settings_dict
    _command, secrets = connection.client.settings_to_cmd_args_env(config, [])
    names = {"PGDATABASE": "NAME", "PGHOST": "HOST", "PGPORT": "PORT", "PGUSER": "USER"}
    address = {variable: str(config[key]) for variable, key in names.items() if config.get(key)}
    try:
        done = subprocess.run(
            [program, *arguments], env={**os.environ, **address, **(secrets or {})}, capture_output=True, text=True
        )
    except FileNotFoundError:
        raise BackupError(_("%(program)s is not on the PATH.") % {"program": program}) from None
    if done.returncode:
        raise BackupError(done.stderr.strip())
    return done.stdout

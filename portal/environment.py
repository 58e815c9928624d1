"""Reads the settings that come from the environment, and refuses those that make no sense."""

import importlib.util
import ipaddress
import os
import re
import secrets
import tempfile
from pathlib import Path
from typing import Any

import dj_database_url
from platformdirs import user_data_path


class SetupError(Exception):
    """Not ImproperlyConfigured, which Django's command runner swallows and reports as something else."""


def text(name: str, default: str = "") -> str:
    return os.environ.get(name, "").strip() or default


def items(name: str, default: str = "") -> list[str]:
    return text(name, default).replace(",", " ").split()


def flag(name: str) -> bool:
    value = text(name, "0").lower()
    if value not in ("0", "1", "false", "true", "no", "yes", "off", "on"):
        raise SetupError(f"{name} must be 1 or 0, not “{value}”.")
    return value in ("1", "true", "yes", "on")


def number(name: str, default: int) -> int:
    value = text(name, str(default))
    if not (value.isascii() and value.isdigit() and int(value) > 0):
        raise SetupError(f"{name} must be a whole number above 0, not “{value}”.")
    return int(value)


def networks(name: str) -> list[str]:
    try:
        return [item if item == "*" else str(ipaddress.ip_network(item)) for item in items(name)]
    except ValueError as error:
        raise SetupError(f"{name} must list IP addresses or networks: {error}.") from None


def origins(name: str) -> list[str]:
    for item in items(name):
        if not re.fullmatch(r"\*|https?://[^/?#]+/?", item):
            raise SetupError(f"{name} must list origins such as https://opac.example, not “{item}”.")
    return [item.rstrip("/") for item in items(name)]


def link(name: str) -> str:
    value = text(name)
    if not re.fullmatch(r"|(?:https?://|mailto:|/)\S+", value):
        raise SetupError(f"{name} must be an address that starts with https://, http://, mailto: or /, not “{value}”.")
    return value


def data_dir() -> Path:
    folder = Path(text("FELDBUCH_DATA_DIR") or user_data_path("feldbuch", appauthor=False))
    folder = folder.expanduser().absolute()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError as error:
        raise SetupError(
            f"Cannot write to the data folder {folder}: {error.strerror}. Set FELDBUCH_DATA_DIR to another."
        ) from None
    return folder


def secret_key(folder: Path) -> str:
    if key := text("FELDBUCH_SECRET_KEY"):
        return key
    path = folder / "secret-key"
    try:
        if path.exists() and (key := path.read_text().strip()):
            return key
        from filelock import FileLock  # slow to import, and needed once

        with FileLock(folder / "secret-key.lock"):
            if not path.exists() or not path.stat().st_size:
                path.touch(mode=0o600)
                path.write_text(secrets.token_urlsafe(50))
            return path.read_text().strip()
    except OSError as error:
        raise SetupError(f"Cannot use the secret key in {path}: {error.strerror}.") from None


def database(folder: Path) -> dict[str, Any]:
    config: dict[str, Any] = {"ENGINE": "django.db.backends.sqlite3", "NAME": folder / "feldbuch.sqlite3"}
    if url := text("DATABASE_URL"):
        try:
            config = dict(dj_database_url.parse(url))
        except ValueError:
            raise SetupError("DATABASE_URL must look like postgres://user:password@host/name.") from None
    if config["ENGINE"].endswith("sqlite3"):
        # WAL lets readers go on while an editor saves; IMMEDIATE makes writers queue instead of fail.
        options = {
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
            "transaction_mode": "IMMEDIATE",
            "timeout": 60,
        }
        return config | {"CONN_MAX_AGE": None, "OPTIONS": options}
    if not config["ENGINE"].endswith("postgresql"):
        raise SetupError("DATABASE_URL must name a PostgreSQL or SQLite database.")
    if not all(map(importlib.util.find_spec, ["psycopg", "psycopg_pool"])):
        raise SetupError('PostgreSQL needs its driver and pool: pip install ".[postgres]"')
    options = {"connect_timeout": 5} | config.get("OPTIONS", {})
    # A server-side cursor would not outlast its transaction behind PgBouncer.
    return config | {
        "CONN_MAX_AGE": 0,
        "CONN_HEALTH_CHECKS": True,
        "DISABLE_SERVER_SIDE_CURSORS": True,
        "OPTIONS": options,
    }

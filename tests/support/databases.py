"""Databases for tests. Loading the handbook takes seconds, so they are copies of one that has it."""

import os
import secrets
import shutil
from urllib.parse import urlsplit

from fielddocs.exchange import bundled

SERVER = os.environ.get("DATABASE_URL")
FULL_FIELDS = ("0100", "2100", "2105", "2110", "2150", "2198")


def write_small_handbook(folder):
    """The bundled handbook without its short descriptions."""
    names = [
        "handbook",
        "series",
        "catalogues",
        "rules",
        "code-tables/pseudo-issues",
        *(f"fields/{n}" for n in FULL_FIELDS),
    ]
    for name in names:
        (target := folder / f"{name}.yaml").parent.mkdir(exist_ok=True)
        shutil.copy(bundled.FOLDER / f"{name}.yaml", target)
    (folder / "synonyms.yaml").write_text("synonyms: []\n")
    return folder


def create(template=None):
    """A database on the server. Returns its name."""
    name = f"feldbuch_test_{secrets.token_hex(6)}"
    _administer(f"CREATE DATABASE {name}" + (f" TEMPLATE {template}" if template else ""))
    return name


def drop(name):
    _administer(f"DROP DATABASE IF EXISTS {name} WITH (FORCE)")


def url(name):
    return urlsplit(SERVER)._replace(path=f"/{name}").geturl()


def _administer(statement):
    import psycopg

    with psycopg.connect(SERVER, autocommit=True) as connection:
        connection.execute(statement)

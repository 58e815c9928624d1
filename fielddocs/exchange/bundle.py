"""Which edition of the bundled handbook an installation has. Every command asks, so this imports little."""

import hashlib
import os
from functools import cache
from pathlib import Path

from django.utils.translation import gettext_lazy as _

from fielddocs.models import BundledDocument

FOLDER = Path(__file__).resolve().parent.parent / "handbook"
# Rows that hold the digest of the edition that was last taken over, or last announced.
TAKEN, ANNOUNCED = "edition-taken", "edition-announced"
NEWS = _(
    "A newer handbook comes with this release. “feldbuch update_handbook” shows what it changes, "
    "and with --apply takes it over. Your own edits stay."
)


@cache
def edition() -> str:
    found = [(name, folder) for folder, _folders, names in os.walk(FOLDER) for name in names if name.endswith(".yaml")]
    digest = hashlib.sha256()
    for name, folder in sorted(found):  # pathlib would take three times as long
        with open(f"{folder}/{name}", "rb", buffering=0) as file:  # noqa: PTH123
            digest.update(file.read().replace(b"\r", b""))
    return digest.hexdigest()


def mark(name: str) -> None:
    BundledDocument.objects.update_or_create(name=name, defaults={"digest": edition()})


def is_newer(than: str = TAKEN) -> bool:
    """Never for an installation that has taken no field from the bundled handbook."""
    rows = BundledDocument.objects
    return not rows.filter(name=than, digest=edition()).exists() and rows.filter(name__startswith="field/").exists()

"""An installation in use gets as rows the rules that were code. A new one gets them with its handbook."""

import hashlib
import json
from typing import Any

from django.db import migrations

from fielddocs.checks.former_rules import FORMER_RULES


def add_rules(apps: Any, schema_editor: Any) -> None:
    bundled, fields, rules = (
        apps.get_model("fielddocs", n).objects for n in ("BundledDocument", "Field", "RecordRule")
    )
    for entry in FORMER_RULES if bundled.exists() or fields.exists() else ():
        rules.create(**entry)
        # So that update_handbook knows them for unedited.
        digest = hashlib.sha256(json.dumps(entry, sort_keys=True).encode()).hexdigest()
        bundled.create(name=f"recordrule/{entry['slug']}", digest=digest)


class Migration(migrations.Migration):
    dependencies = [("fielddocs", "0002_whole_format")]
    operations = [migrations.RunPython(add_rules)]

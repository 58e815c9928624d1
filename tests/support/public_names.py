"""Run in a source tree, prints the public names of its library packages with their parameters, as JSON."""

import importlib
import inspect
import json
import os
import pkgutil
import sys
from pathlib import Path

PACKAGES = ["fielddocs.pica", "fielddocs.checks", "fielddocs.snapshot", "fielddocs.models"]


def parameters(thing):
    """Each one's name, kind, and whether it must be given."""
    try:
        found = inspect.signature(thing).parameters.values()
    except (TypeError, ValueError):
        return None
    return [[row.name, row.kind.name, row.default is row.empty and "VAR" not in row.kind.name] for row in found]


def names(module):
    for name, thing in vars(module).items():
        if name.startswith("_"):
            continue
        is_code = inspect.isclass(thing) or inspect.isfunction(thing)
        is_own = is_code and thing.__module__ == module.__name__
        if is_own or name in getattr(module, "__all__", ()) or (name.isupper() and assigns(module, name)):
            yield name, parameters(thing) if is_code else None
        if is_own and inspect.isclass(thing):
            for member in [*vars(thing), *getattr(thing, "__annotations__", ())]:
                value = getattr(thing, member, None)
                if not member.startswith("_"):
                    yield f"{name}.{member}", parameters(value) if inspect.isroutine(value) else None


def assigns(module, name):
    return any(
        line.startswith((f"{name} ", f"{name}:")) for line in Path(module.__file__).read_text("utf-8").split("\n")
    )


def modules():
    for name in PACKAGES:
        yield (package := importlib.import_module(name))
        for found in pkgutil.walk_packages(package.__path__, f"{name}."):
            yield importlib.import_module(found.name)


if __name__ == "__main__":
    import django

    sys.path[0] = str(Path.cwd())
    os.environ["DJANGO_SETTINGS_MODULE"] = "portal.settings"
    django.setup()
    print(json.dumps({module.__name__: dict(names(module)) for module in modules()}))

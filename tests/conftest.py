import io
import json
import tempfile
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit

import hypothesis
import pytest
from django.contrib.auth.models import Group, User
from django.core.cache import cache
from django.core.management import CommandError, call_command
from django.db import connection
from django.test import Client
from django.utils import translation

from fielddocs import snapshot
from fielddocs.exchange import bundled
from fielddocs.models import PSEUDO_ISSUES, CodeTable, Field, FieldVersion, Series, Synonym
from tests.support import databases
from tests.support.installation import Installations, remove_templates

TEMPLATES = pytest.StashKey()

hypothesis.settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=150,
    suppress_health_check=list(hypothesis.HealthCheck),
)
hypothesis.settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="fail if a test is skipped")


def pytest_configure(config):
    """The first process owns the folder of the templates. Those of pytest-xdist are told of it."""
    if hasattr(config, "workerinput"):
        config.stash[TEMPLATES] = Path(config.workerinput["templates"])
    else:
        config.stash[TEMPLATES] = Path(tempfile.mkdtemp(prefix="feldbuch-templates-"))
        config.add_cleanup(lambda: remove_templates(config.stash[TEMPLATES]))


@pytest.hookimpl(optionalhook=True)
def pytest_configure_node(node):
    node.workerinput["templates"] = str(node.config.stash[TEMPLATES])


def pytest_sessionfinish(session):
    config = session.config
    is_strict = config.getoption("--no-skips") and not hasattr(config, "workerinput")
    if is_strict and config.pluginmanager.get_plugin("terminalreporter").stats.get("skipped"):
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


@pytest.fixture(scope="session")
def django_db_setup(django_test_environment, installations):
    """The tests' own database is that of a new installation."""
    environment = installations.new().environment
    connection.close()
    if databases.SERVER:
        connection.settings_dict["NAME"] = urlsplit(environment["DATABASE_URL"]).path[1:]
    else:
        (connection.settings_dict["NAME"],) = Path(environment["FELDBUCH_DATA_DIR"]).glob("*.sqlite3")
    yield
    connection.close()


@pytest.fixture
def db(handbook, db, monkeypatch):
    """A rollback brings back the first edition, whose search index and pages need not be built again."""
    monkeypatch.setattr(snapshot.snapshot, "_latest", handbook)


@pytest.fixture(autouse=True)
def _german_and_unthrottled():
    cache.clear()
    with translation.override("de"):
        yield


@pytest.fixture(scope="session")
def handbook(django_db_setup, django_db_blocker):
    """The bundled handbook. Tests that use nothing else cannot make a query."""
    with django_db_blocker.unblock():
        return snapshot.load()


@pytest.fixture
def client(db):
    return Client()


@pytest.fixture(scope="session")
def small_bundle(tmp_path_factory):
    return databases.write_small_handbook(tmp_path_factory.mktemp("bundle"))


@pytest.fixture
def small_handbook(db, small_bundle, monkeypatch):
    """As if only the six full descriptions were bundled: for tests that load or export many editions."""
    monkeypatch.setattr(bundled, "FOLDER", small_bundle)
    Field.objects.exclude(pica3__in=databases.FULL_FIELDS).delete()
    CodeTable.objects.exclude(slug=PSEUDO_ISSUES).delete()
    Synonym.objects.all().delete()


@pytest.fixture
def empty_handbook(db):
    FieldVersion.objects.all().delete()
    for model in (Field, CodeTable, Series):
        model.objects.all().delete()


@pytest.fixture
def log_in(db):
    def log_in(name):
        user = User.objects.create_user(name, is_staff=True)
        user.groups.add(Group.objects.get(name="Redaktion"))
        (client := Client()).force_login(user)
        return client

    return log_in


@pytest.fixture
def editor(log_in):
    return log_in("erste")


class Ran(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def command(db):
    """Runs a command inside the test's transaction."""

    def run(*arguments):
        out, err, code = io.StringIO(), io.StringIO(), 0
        try:
            call_command(*map(str, arguments), stdout=out, stderr=err)
        except SystemExit as stop:
            code = stop.code
        except CommandError as error:
            code = error.returncode
            err.write(str(error))
        return Ran(code, out.getvalue(), err.getvalue())

    return run


@pytest.fixture(scope="session")
def installations(tmp_path_factory, pytestconfig):
    with Installations(tmp_path_factory, pytestconfig.stash[TEMPLATES]) as installations:
        yield installations


@pytest.fixture
def installation(installations):
    """A new installation, used through the `feldbuch` command in processes of its own."""
    return installations.new()


@pytest.fixture
def unused_installation(installations):
    return installations.unused()


@pytest.fixture(scope="session")
def server(installations):
    """A running portal for tests that change nothing."""
    with installations.new(FELDBUCH_FILE_CHECKS_PER_MINUTE="100000").serve() as server:
        yield server

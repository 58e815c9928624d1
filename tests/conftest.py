import io
import json
from typing import NamedTuple

import hypothesis
import pytest
from django.contrib.auth.models import Group, User
from django.core.cache import cache
from django.core.management import CommandError, call_command
from django.test import Client
from django.test.utils import setup_databases, teardown_databases
from django.utils import translation

from fielddocs import snapshot
from fielddocs.exchange import bundled
from fielddocs.models import CodeTable, Field, FieldVersion, Series
from tests.support.installation import Installations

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


def pytest_sessionfinish(session):
    skipped = session.config.pluginmanager.get_plugin("terminalreporter").stats.get("skipped")
    if skipped and session.config.getoption("--no-skips"):
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


@pytest.fixture(scope="session")
def django_db_setup(django_test_environment, django_db_modify_db_settings, django_db_blocker):
    """pytest-django's own fixture makes no test database if the selected tests use only `handbook`."""
    with django_db_blocker.unblock():
        databases = setup_databases(verbosity=0, interactive=False, serialized_aliases=[])
        bundled.update()
    yield
    with django_db_blocker.unblock():
        teardown_databases(databases, verbosity=0)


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
def installations(tmp_path_factory):
    with Installations(tmp_path_factory) as installations:
        yield installations


@pytest.fixture
def installation(installations):
    """A new installation, used through the `feldbuch` command in processes of its own."""
    return installations.new()


@pytest.fixture(scope="session")
def server(installations):
    """A running portal for tests that change nothing."""
    with installations.new(FELDBUCH_FILE_CHECKS_PER_MINUTE="100000").serve() as server:
        yield server

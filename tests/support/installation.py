"""Real installations: a data folder, a database, and the command in processes of its own."""

import os
import shutil
import signal
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from urllib.parse import urljoin

import requests
from filelock import FileLock

from fielddocs.exchange.bundle import FOLDER

from . import databases
from .files import ROOT
from .html import form_data

PASSWORD = "nur-zum-testen-4711"
_FIRST_USE = """
from pathlib import Path
from fielddocs import installation
from fielddocs.exchange import bundled
bundled.FOLDER = Path({source!r})
installation.prepare()
"""


class Installations(ExitStack):
    """With DATABASE_URL set, each installation gets a new database on that server."""

    def __init__(self, tmp_path_factory, templates):
        """`templates` is a folder that all processes of the test run share."""
        super().__init__()
        self._folders, self._templates = tmp_path_factory, templates

    def unused(self, **settings):
        """Its first command finds neither tables nor a handbook."""
        return self._copy(None).but(**settings)

    def new(self, **settings):
        """As it is after its first command."""
        return self._copy(self._template("bundled")).but(**settings)

    def small(self, **settings):
        """With the six full descriptions alone."""
        return self._copy(self._template("small")).but(**settings)

    def _copy(self, template):
        folder, database = self._folders.mktemp("data"), None
        if databases.SERVER:
            database = databases.create(template and (template / "database").read_text())
            self.callback(databases.drop, database)
        elif template:
            for path in template.glob("*.sqlite3*"):
                shutil.copy(path, folder)
        return _installation(folder, database)

    def _template(self, name):
        folder = self._templates / name
        with FileLock(self._templates / f"{name}.lock"):
            if not (folder / "ready").exists():
                folder.mkdir()
                if database := databases.SERVER and databases.create():
                    (folder / "database").write_text(database)
                source = databases.write_small_handbook(self._folders.mktemp(name)) if name == "small" else FOLDER
                _installation(folder, database).python(_FIRST_USE.format(source=str(source)))
                (folder / "ready").touch()
        return folder


def remove_templates(folder):
    for path in folder.glob("*/database"):
        databases.drop(path.read_text())
    shutil.rmtree(folder)


def _installation(folder, database):
    environment = {name: value for name, value in os.environ.items() if name != "DJANGO_SETTINGS_MODULE"}
    environment["FELDBUCH_DATA_DIR"] = str(folder)
    return Installation(environment | ({"DATABASE_URL": databases.url(database)} if database else {}))


class Installation:
    def __init__(self, environment, program=(sys.executable, "-m", "portal"), folder=ROOT):
        self.environment, self.program, self.folder = environment, program, folder

    def but(self, **settings):
        return Installation(self.environment | settings, self.program, self.folder)

    def start(self, *arguments, **options):
        command = [*self.program, *map(str, arguments)]
        return subprocess.Popen(command, env=self.environment, cwd=self.folder, start_new_session=True, **options)

    def run(self, *arguments, expect=0, **options):
        command = [*self.program, *map(str, arguments)]
        done = subprocess.run(
            command,
            env=self.environment,
            cwd=self.folder,
            capture_output=True,
            encoding="utf-8",
            timeout=300,
            **options,
        )
        assert done.returncode == expect, done.stdout + done.stderr
        return done

    def python(self, code):
        return self.run("shell", "--verbosity", "0", "--command", code).stdout.strip()

    def add_editor(self, name="redaktion"):
        self.but(FELDBUCH_PASSWORD=PASSWORD).run("create_editor", name)

    @contextmanager
    def serve(self, *arguments, wait=True, **options):
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        log = Path(f"{self.environment['FELDBUCH_DATA_DIR']}-{port}.log")
        with log.open("w") as output:
            process = self.start("serve", "--port", port, *arguments, stdout=output, **options)
        with Server(f"http://127.0.0.1:{port}", process, log) as server:
            try:
                if wait:
                    server.wait()
                yield server
            finally:
                server.kill()


class Server(requests.Session):
    """An HTTP session whose addresses are relative to a running portal."""

    def __init__(self, url, process=None, log=None):
        super().__init__()
        self.url, self.process, self.log, self.trust_env = url, process, log, False

    def request(self, method, url, **options):
        return super().request(method, urljoin(self.url, url), timeout=120, **options)

    def wait(self):
        for _ in range(1200):
            assert self.process.poll() is None, "The server has stopped."
            with suppress(requests.ConnectionError):
                return self.get("/healthz")
            time.sleep(0.1)
        raise AssertionError("The server did not start.")

    def kill(self):
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()

    def submit(self, path, **changes):
        return self.post(path, data=form_data(self.get(path)) | changes, allow_redirects=False)

    def log_in(self, name="redaktion"):
        session = Server(self.url)
        assert session.submit("/admin/login/", username=name, password=PASSWORD).status_code == 302
        return session

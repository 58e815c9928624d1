"""Real installations: a data folder, a database, and the command in processes of its own."""

import os
import secrets
import signal
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from urllib.parse import urljoin, urlsplit

import requests

from .files import ROOT
from .html import form_data

PASSWORD = "nur-zum-testen-4711"


class Installations(ExitStack):
    """With DATABASE_URL set, each installation gets a new database on that server."""

    def __init__(self, tmp_path_factory):
        super().__init__()
        self._folders = tmp_path_factory

    def new(self, **settings):
        environment = {name: value for name, value in os.environ.items() if name != "DJANGO_SETTINGS_MODULE"}
        environment["FELDBUCH_DATA_DIR"] = str(self._folders.mktemp("data"))
        if url := os.environ.get("DATABASE_URL"):
            name = f"feldbuch_test_{secrets.token_hex(6)}"
            administer(f"CREATE DATABASE {name}")
            self.callback(administer, f"DROP DATABASE IF EXISTS {name} WITH (FORCE)")
            environment["DATABASE_URL"] = urlsplit(url)._replace(path=f"/{name}").geturl()
        return Installation(environment | settings)


def administer(statement):
    import psycopg

    with psycopg.connect(os.environ["DATABASE_URL"], autocommit=True) as connection:
        connection.execute(statement)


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

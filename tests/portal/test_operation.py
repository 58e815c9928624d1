"""The portal and the command where things go wrong around them."""

import errno
import os
import shutil
import signal
import socket
import sqlite3
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from pathlib import Path, PureWindowsPath
from types import SimpleNamespace
from urllib.parse import urlsplit

import psycopg
import pytest
from django.db import OperationalError, connection

from fielddocs import backups
from fielddocs.management import commands
from fielddocs.rate_limits import RateLimit
from portal import __version__
from tests.support import databases
from tests.support.html import form_data, soup
from tests.support.installation import Server

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs /proc, /dev/full and signals")
RECORD = b"002@ \x1f0Aa\x1e003@ \x1f0100000002\x1e\n"


def processes(leader):
    found = []
    for path in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            state, _parent, _group, session = path.read_text().rpartition(")")[2].split()[:4]
            found += [path.parent.name] if int(session) == leader.pid and state != "Z" else []
    return found


def eventually(condition):
    return any(condition() or time.sleep(0.1) for _ in range(300))


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGKILL])
def test_no_worker_outlives_a_file_check(installation, stop):
    with installation.start("validate", "-", "--jobs", "2", stdin=subprocess.PIPE) as process:
        process.stdin.write(RECORD.replace(b"\n", b"021A \x1fa" + b"x" * 5000 + b"\x1e\n") * 3000)
        assert eventually(lambda: len(processes(process)) >= 3)
        time.sleep(1)  # Python sees a signal only after the read that it did not interrupt
        process.send_signal(stop)
        assert eventually(lambda: not processes(process))


def test_a_killed_worker_is_no_finding(installation):
    with installation.start("validate", "-", "--jobs", "2", stdin=subprocess.PIPE) as process:
        records = RECORD.replace(b"\n", b"021A \x1fa" + b"x" * 5000 + b"\x1e\n") * 3000
        process.stdin.write(records)
        assert eventually(lambda: len(processes(process)) >= 3)
        os.kill(max(map(int, processes(process))), signal.SIGKILL)
        with suppress(BrokenPipeError):
            process.communicate(records)
        assert process.wait() == 2


def test_no_worker_outlives_the_server(installation):
    with installation.serve() as server:
        server.process.kill()
        assert eventually(lambda: not processes(server.process))


@pytest.mark.parametrize(
    ("path", "kind", "start"),
    [
        ("/api/v1/records/check/", "text/plain", RECORD),
        (
            "/api/v1/records/check/",
            "multipart/form-data; boundary=b",
            b'--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n' + RECORD,
        ),
        ("/api/v1/check/", "application/x-www-form-urlencoded", b"field=2105&value=11,A1"),
        ("/pruefen/datensaetze/", "application/x-www-form-urlencoded", b"text=0500+Aa"),
    ],
)
def test_an_upload_that_breaks_off_is_no_success(server, path, kind, start):
    length = "Content-Length: 5000"
    with socket.create_connection(("127.0.0.1", urlsplit(server.url).port), timeout=30) as line:
        line.sendall(f"POST {path} HTTP/1.1\r\nHost: localhost\r\nContent-Type: {kind}\r\n{length}\r\n\r\n".encode())
        line.sendall(start)
        time.sleep(0.1)
        line.shutdown(socket.SHUT_WR)
        assert line.recv(100)[9:12] == b"400"


def test_a_full_disk_is_named_and_the_input_shown(editor, monkeypatch):
    def fail(execute, sql, *arguments):
        if sql.startswith("INSERT"):
            raise OperationalError("full")
        return execute(sql, *arguments)

    data = form_data(editor.get(path := "/admin/fielddocs/code/add/")) | {"code": "26,P01", "label": "Lang getippt"}
    monkeypatch.setattr(shutil, "disk_usage", lambda folder: SimpleNamespace(free=0))
    with connection.execute_wrapper(fail):
        response = editor.post(path, data)
    assert (response.status_code, "Lang getippt" in response.text) == (507, True)
    assert editor.get("/healthz").json() == {"status": "disk full"}


def test_a_small_check_needs_no_disk(client, monkeypatch):
    def fail(limit):
        raise OSError(errno.ENOSPC, "full")

    monkeypatch.setattr(RateLimit, "take", fail)
    assert client.post("/api/v1/records/check/", RECORD, "text/plain").status_code == 200


def test_a_failed_backup_leaves_nothing(installation, tmp_path):
    import resource

    def cap_files():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))

    assert "Traceback" not in installation.run("backup", tmp_path / "b", expect=2, preexec_fn=cap_files).stderr
    assert list(tmp_path.iterdir()) == []


def test_output_that_cannot_be_written_is_no_finding(installation):
    with Path("/dev/full").open("w") as full:
        process = installation.start("validate", "-", stdin=subprocess.PIPE, stdout=full, stderr=subprocess.PIPE)
    assert (len(process.communicate(RECORD)[1].splitlines()), process.returncode) == (1, 2)


def test_sqlite_opens_a_unc_path(tmp_path):
    uri = backups.sqlite_uri(PureWindowsPath(f"/{tmp_path}/a b#.backup"))  # //tmp/… is a share, and on Linux a path
    sqlite3.connect(tmp_path / "a b#.backup").close()
    with closing(sqlite3.connect(f"{uri}?mode=ro", uri=True)) as database:
        assert (uri[:9], database.execute("SELECT 1").fetchone()) == ("file:////", (1,))


def test_the_health_check_answers_under_any_name(server):
    assert server.get("/healthz", headers={"Host": "192.0.2.1:8000"}).status_code == 200


def test_version_and_help_are_ours(installation):
    assert installation.run("--version").stdout == f"Feldbuch {__version__}\n"
    listed = {line.split()[0] for line in installation.run("--help").stdout.splitlines() if line.startswith("  ")}
    assert listed == {path.stem for path in Path(commands.__file__).parent.glob("[a-z]*.py")} - {"createsuperuser"}
    assert "migrate" in installation.run("help", "--commands").stdout


def test_the_operators_links(client, settings):
    settings.IMPRINT_URL, settings.FEEDBACK_URL = "https://bibliothek.example/impressum", "mailto:a@bibliothek.example"
    links = {link.text: link["href"] for link in soup(client.get("/suche/?q=geheim")).select("footer a")}
    assert (links["Impressum"], "Datenschutz" in links) == (settings.IMPRINT_URL, False)
    assert links["Fehler auf dieser Seite melden"].endswith("Feldbuch%3A%20http%3A%2F%2Ftestserver%2Fsuche%2F")


def test_the_access_log_has_no_queries(installation):
    with installation.but(FELDBUCH_ACCESS_LOG="1").serve() as server:
        server.get("/pruefen/?value=geheim")
        server.get("/a%0Ab")
        log = server.log.read_text()
    assert ("127.0.0.1 GET /pruefen/ 200" in log, "GET /a%0Ab 404" in log, "geheim" in log) == (True, True, False)


@contextmanager
def pgbouncer(url, folder):
    """In transaction mode, handing out its connections in turn."""
    target = urlsplit(url)
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    password = f" password={target.password}" if target.password else ""
    (folder / "pgbouncer.ini").write_text(
        f"[databases]\n* = host={target.hostname} port={target.port or 5432} user={target.username}{password}\n"
        f"[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = {port}\nunix_socket_dir =\nauth_type = any\n"
        "pool_mode = transaction\nserver_round_robin = 1\ndefault_pool_size = 4\nmin_pool_size = 4\n"
    )
    if not (program := shutil.which("pgbouncer", path=f"{os.environ['PATH']}:/usr/sbin")):
        pytest.skip("needs PgBouncer")
    with subprocess.Popen(
        [program, *(["-u", "nobody"] if os.getuid() == 0 else []), "-q", folder / "pgbouncer.ini"]
    ) as process:
        try:
            assert eventually(lambda: socket.socket().connect_ex(("127.0.0.1", port)) == 0)
            yield f"postgres://{target.username}@127.0.0.1:{port}{target.path}"
        finally:
            process.terminate()


def count(url, view):
    with psycopg.connect(url) as database:
        return database.execute(f"SELECT count(*) FROM {view}").fetchone()[0]


if databases.SERVER:

    def test_connections_go_back_to_the_pool(installation):
        """A connection that stayed with its thread would be lost when the server ends that thread."""

        def ask(_):
            with Server(server.url) as session:
                return session.get("/api/v1/check/?field=2105&value=11,A10").status_code

        url, view = installation.environment["DATABASE_URL"], "pg_stat_activity WHERE datname = current_database()"
        with installation.serve("--workers", "1") as server, ThreadPoolExecutor(40) as pool:
            assert set(pool.map(ask, range(200))) == {200}
            assert count(url, view) <= 16 + 1
            time.sleep(32)
            assert set(pool.map(ask, range(200))) == {200}
            assert count(url, view) <= 16 + 1

    def test_behind_pgbouncer_no_lock_is_left(unused_installation, tmp_path):
        url = unused_installation.environment["DATABASE_URL"]
        with pgbouncer(url, tmp_path) as bounced, ThreadPoolExecutor() as pool:
            installation = unused_installation.but(DATABASE_URL=bounced)
            for _ in range(2):
                list(pool.map(lambda _: installation.run("validate", "-", input=RECORD.decode()), range(2)))
            held = "pg_locks JOIN pg_database d ON d.oid = database AND datname = current_database()"
            assert count(url, f"{held} WHERE locktype = 'advisory'") == 0

import socket
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest
import requests

from tests.support.html import form_data, text
from tests.support.installation import Server

ADD_CODE = "/admin/fielddocs/code/add/"


def statuses(server, value):
    """On connections of their own, so that every worker is asked."""

    def ask(_):
        with Server(server.url) as session:
            return session.get("/api/v1/check/", params={"field": "2105", "value": value}).json()["status"]

    with ThreadPoolExecutor(8) as pool:
        return set(pool.map(ask, range(40)))


def test_the_defaults_are_safe_and_static_files_are_served(server):
    page = server.get("/")
    assert "default-src 'self'" in page.headers["Content-Security-Policy"]
    assert "unsafe" not in page.headers["Content-Security-Policy"]
    assert server.get("/static/fielddocs/base.css").headers["Content-Type"].startswith("text/css")
    assert "URLconf" not in server.get("/nirgends/").text
    assert server.get("/", headers={"Host": "fremd.example"}).status_code == 400
    assert (
        "Access-Control-Allow-Origin"
        not in server.get("/api/v1/fields/", headers={"Origin": "https://a.example"}).headers
    )


def test_instances_start_together_and_every_worker_sees_an_edit_at_once(unused_installation, handbook):
    installation = unused_installation
    with installation.serve(wait=False) as first, installation.serve("--workers", "3") as second:
        first.wait()
        assert first.get("/api/v1/fields/").json()["count"] == len(handbook.fields)
        assert statuses(first, "26,P01") == statuses(second, "26,P01") == {"warning"}
        installation.add_editor()
        assert first.log_in().submit(ADD_CODE, code="26,P01", label="Neu").status_code == 302
        assert statuses(second, "26,P01") == statuses(first, "26,P01") == {"valid"}


def test_readers_get_no_error_during_edits_and_kill_9_loses_no_confirmed_save(installations):
    installation = installations.small()
    installation.add_editor()
    confirmed, read, enough = [], set(), threading.Event()

    def edit(session):
        blank = form_data(session.get(ADD_CODE))
        with suppress(requests.RequestException):
            for code in (f"{year},P{number:02}" for year in range(30, 40) for number in range(100)):
                assert session.post(ADD_CODE, blank | {"code": code}, allow_redirects=False).status_code == 302
                confirmed.append(code)
                if len(confirmed) == 15:
                    enough.set()

    def keep_reading(path):
        with Server(server.url) as session, suppress(requests.RequestException):
            while not enough.is_set():
                read.add(session.get(path).status_code)

    with ThreadPoolExecutor() as pool, installation.serve() as server:
        editor = server.log_in()
        tasks = [
            pool.submit(edit, editor),
            *(pool.submit(keep_reading, p) for p in ("/felder/2105/", "/suche/?q=Heft")),
        ]
        assert enough.wait(120)
    assert [task.result() for task in tasks] == [None] * 3
    assert read == {200}
    with installation.serve() as restarted:
        assert set(confirmed) <= {row["code"] for row in restarted.get("/api/v1/pseudo-issues/").json()["results"]}
        assert text(editor.get(f"{restarted.url}/admin/"), "#user-tools"), "The secret key must survive a restart."


def test_a_busy_port_gets_one_line(installation):
    with socket.create_server(("127.0.0.1", 0)) as other:
        port = str(other.getsockname()[1])
        (line,) = installation.run("serve", "--port", port, expect=1).stderr.splitlines()
    assert port in line


def test_logs_go_to_stdout_and_hold_nothing_that_was_uploaded(server):
    assert server.post("/api/v1/records/check/", data=b"streng vertraulich").status_code == 400
    assert server.post("/pruefen/datensaetze/", data={"text": "2105 streng vertraulich"}).status_code == 200
    log = server.log.read_text()
    assert "/api/v1/records/check/" in log
    assert "vertraulich" not in log


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals")
def test_the_server_stops_when_asked(installation):
    with installation.serve(stderr=subprocess.PIPE) as server:
        server.process.terminate()
        assert (server.process.communicate(timeout=30)[1], server.process.returncode) == (b"", 0)

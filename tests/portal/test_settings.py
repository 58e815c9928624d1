import pytest
from django.db import OperationalError, connection

from tests.support.html import form_data, soup
from tests.support.installation import PASSWORD

PRODUCTION = {
    "FELDBUCH_ALLOWED_HOSTS": "bibliothek.example",
    "FELDBUCH_TRUSTED_PROXIES": "127.0.0.1",
    "FELDBUCH_HTTPS": "1",
    "FELDBUCH_URL_PREFIX": "/feldbuch",
    "FELDBUCH_CORS_ORIGINS": "https://opac.example",
}
PROXY = {"Host": "bibliothek.example", "X-Forwarded-Proto": "https", "X-Forwarded-For": "192.0.2.7"}


@pytest.fixture(scope="module")
def production(installations):
    installation = installations.new(**PRODUCTION, FELDBUCH_FILE_CHECKS_PER_MINUTE="1")
    installation.add_editor()
    with installation.serve() as server:
        server.headers.update(PROXY)
        yield server


def test_the_deployment_check_is_clean(installation):
    assert "no issues" in installation.but(**PRODUCTION).run("check", "--deploy", "--fail-level", "WARNING").stdout


@pytest.mark.parametrize(
    "path", ["/feldbuch/felder/2105/", "/felder/2105/", "/feldbuch/api/v1/docs/", "/feldbuch/admin/login/"]
)
def test_every_address_carries_the_prefix_whether_or_not_the_proxy_passes_it_on(production, path):
    page = production.get(path)
    addresses = {tag.get(name, "") for tag in soup(page).find_all() for name in ("href", "src", "action")}
    local = [address for address in addresses if address.startswith("/")]
    assert [address for address in local if not address.startswith("/feldbuch/")] == []
    assert {production.get(address).status_code for address in local if "/static/" in address} == {200}
    assert "max-age" in page.headers["Strict-Transport-Security"]


def test_the_api_knows_its_public_address(production):
    assert (
        production.get("/feldbuch/api/v1/fields/?page_size=1")
        .json()["next"]
        .startswith("https://bibliothek.example/feldbuch/api/")
    )
    assert (
        production.get("/feldbuch/api/v1/check/?field=2105&value=x")
        .json()["findings"][0]["url"]
        .startswith("/feldbuch/felder/")
    )


def test_plain_http_is_redirected_except_for_the_health_check(production):
    plain = {"headers": {"X-Forwarded-Proto": "http"}, "allow_redirects": False}
    assert (
        production.get("/feldbuch/regeln/", **plain).headers["Location"]
        == "https://bibliothek.example/feldbuch/regeln/"
    )
    assert production.get("/feldbuch/healthz", **plain).status_code == 200


def test_an_editor_can_log_in_behind_the_proxy(production):
    page = production.get("/feldbuch/admin/login/")
    headers = {"Origin": "https://bibliothek.example", "Cookie": page.headers["Set-Cookie"].partition(";")[0]}
    data = form_data(page) | {"username": "redaktion", "password": PASSWORD}
    response = production.post("/feldbuch/admin/login/", data, headers=headers, allow_redirects=False)
    assert response.headers["Location"] == "/feldbuch/admin/"
    assert "Secure" in response.headers["Set-Cookie"]


def test_limits_count_the_client_that_the_proxy_names(production):
    def check(forwarded):
        return production.post("/api/v1/records/check/", b"0500 Aa", headers={"X-Forwarded-For": forwarded}).status_code

    assert [check(address) for address in ("192.0.2.1", "192.0.2.2", "192.0.2.9, 192.0.2.1")] == [200, 200, 429]
    with_ports = ("192.0.2.3:5001", "192.0.2.3:5002, 127.0.0.1:9", "[2001:db8::1]:5001", "2001:db8::1")
    assert list(map(check, with_ports)) == [200, 429, 200, 429]


def test_forwarded_headers_count_only_from_a_trusted_proxy(server):
    assert (
        server.get("/api/v1/fields/?page_size=1", headers={"X-Forwarded-Proto": "https"})
        .json()["next"]
        .startswith("http://")
    )


@pytest.mark.parametrize(
    ("path", "origin", "is_allowed"),
    [("/api/v1/fields/", "opac", True), ("/api/v1/fields/", "fremd", False), ("/admin/login/", "opac", False)],
)
def test_cors_opens_the_api_to_the_listed_origins(production, path, origin, is_allowed):
    headers = production.get(f"/feldbuch{path}", headers={"Origin": f"https://{origin}.example"}).headers
    assert ("Access-Control-Allow-Origin" in headers) is is_allowed


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("FELDBUCH_DATA_DIR", f"{__file__}/data"),
        ("FELDBUCH_HTTPS", "vielleicht"),
        ("FELDBUCH_MAX_UPLOAD_MB", "0"),
        ("FELDBUCH_URL_PREFIX", "https://bibliothek.example/feldbuch"),
        ("FELDBUCH_TRUSTED_PROXIES", "proxy.example"),
        ("FELDBUCH_CORS_ORIGINS", "opac.example/"),
        ("FELDBUCH_IMPRINT_URL", "javascript:alert(1)"),
        ("DATABASE_URL", "mysql://localhost/feldbuch"),
    ],
    ids=lambda value: value[-25:],
)
def test_a_setting_that_makes_no_sense_gets_one_line(installation, name, value):
    (line,) = installation.but(**{name: value}).run("validate", "-", input="0500 Aa", expect=2).stderr.splitlines()
    assert name in line


def test_the_health_check_fails_when_the_database_does(client):
    def fail(*arguments):
        raise OperationalError("gone")

    assert client.get("/healthz").status_code == 200
    with connection.execute_wrapper(fail):
        assert client.get("/healthz").status_code == 503

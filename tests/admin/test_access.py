import pytest
from django.contrib.auth.models import Group, User

from fielddocs import snapshot
from fielddocs.models import FieldVersion

WRITES = [
    "import",
    "markdown",
    "fielddocs/code/add",
    "fielddocs/field/{field}/delete",
    "fielddocs/fieldversion/{version}/new-version",
    "fielddocs/fieldversion/{version}/change",
]


@pytest.mark.parametrize("path", WRITES)
def test_no_write_is_possible_without_an_editors_account(client, path):
    version, before = FieldVersion.objects.first(), snapshot.current()
    address = f"/admin/{path.format(field=version.field_id, version=version.pk)}/"
    assert client.post(address, {"post": "yes"}).url.startswith("/admin/login/")
    client.force_login(User.objects.create_user("gast", is_staff=True))
    assert client.post(address, {"post": "yes"}).status_code == (200 if path == "markdown" else 403)
    assert snapshot.current() is before


def test_editors_may_keep_the_handbook_and_nothing_else(editor):
    assert {permission.content_type.app_label for permission in Group.objects.get().permissions.all()} == {"fielddocs"}
    assert editor.get("/admin/auth/user/").status_code == 403


def test_there_is_no_account_until_one_is_made(command, monkeypatch, client):
    assert not User.objects.exists()
    monkeypatch.setenv("FELDBUCH_PASSWORD", "12345678")
    assert command("create_editor", "neu").code == 2
    monkeypatch.setenv("FELDBUCH_PASSWORD", "lang-genug-4711")
    assert command("create_editor", "neu").code == 0
    assert client.login(username="neu", password="lang-genug-4711")
    assert client.get("/admin/fielddocs/field/").status_code == 200


def test_failed_logins_are_limited(client, settings):
    def log_in(password, **options):
        return client.post("/admin/login/", {"username": "erste", "password": password}, **options).status_code

    settings.FAILED_LOGINS_PER_HOUR = 2
    User.objects.create_user("erste", password="richtig", is_staff=True)
    assert [log_in(password) for password in ("richtig", "richtig", "falsch", "falsch", "richtig")] == [
        302,
        302,
        200,
        200,
        429,
    ]
    assert log_in("richtig", REMOTE_ADDR="192.0.2.7") == 302

ACCOUNTS_AND_HISTORY = """
from django.contrib.auth.models import User
from reversion.models import Revision
print(*User.objects.values_list("username", "password"), Revision.objects.filter(user__isnull=False).count())
"""


def test_a_backup_restores_content_accounts_and_history(installations, tmp_path):
    first, second, backup = installations.small(), installations.unused(), tmp_path / "feldbuch.backup"
    first.add_editor()
    with first.serve() as server:
        editor = server.log_in()
        editor.submit("/admin/fielddocs/code/add/", code="26,P01")
        first.run("backup", backup)
        editor.submit("/admin/fielddocs/code/add/", code="26,P02")

        assert "--replace" in first.run("restore", backup, expect=2).stderr
        assert server.get("/api/v1/pseudo-issues/26,P02/").status_code == 200
        first.run("restore", backup, "--replace")
        assert [server.get(f"/api/v1/pseudo-issues/26,P0{n}/").status_code for n in (1, 2)] == [200, 404]

    second.run("restore", backup)
    restored = second.python(ACCOUNTS_AND_HISTORY)
    assert restored == first.python(ACCOUNTS_AND_HISTORY)
    assert restored.endswith(") 1")
    with second.serve() as server:
        assert server.log_in().submit("/admin/fielddocs/code/add/", code="26,P03").status_code == 302
        assert server.get("/api/v1/pseudo-issues/26,P03/").status_code == 200


def test_a_backup_overwrites_nothing_and_a_damaged_one_restores_nothing(installation, tmp_path):
    installation.run("backup", backup := tmp_path / "feldbuch.backup")
    installation.run("backup", backup, expect=2)
    backup.write_bytes(backup.read_bytes()[: backup.stat().st_size * 9 // 10])
    installation.run("restore", backup, "--replace", expect=2)
    installation.run("validate", "-", "--field", "2105", input="94,P01")

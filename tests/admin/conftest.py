import pytest

from fielddocs.exchange import folder


@pytest.fixture
def exported(db, tmp_path):
    def exported():
        folder.export(tmp_path / "export")
        return folder.read_files(tmp_path / "export")

    return exported

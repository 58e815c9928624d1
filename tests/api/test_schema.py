import subprocess
import sys
from pathlib import Path


def test_the_description_is_valid_openapi(command, tmp_path):
    assert command("spectacular", "--validate", "--fail-on-warn", "--file", tmp_path / "schema.yaml").code == 0


def test_schemathesis_finds_no_server_error_and_no_answer_outside_the_description(server, tmp_path):
    checks = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"
    done = subprocess.run(
        [
            *(Path(sys.executable).with_name("schemathesis"), "run", f"{server.url}/api/v1/schema/?format=json"),
            *("--url", server.url, "--checks", checks, "--seed", "1", "--max-examples", "60"),
            *(
                "--generation-database",
                "none",
                "--suppress-health-check",
                "all",
                "--phases",
                "examples,coverage,fuzzing",
            ),
        ],
        cwd=tmp_path,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert "Tested: 13" in done.stdout

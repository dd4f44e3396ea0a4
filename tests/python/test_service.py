"""The installed command, and its service against the OpenAPI description."""

import shutil
import signal
import subprocess
import sysconfig
from pathlib import Path

import lgrc

SCRIPTS = Path(sysconfig.get_path("scripts"))


def test_the_command_keeps_its_exit_statuses(german: Path) -> None:
    def run(*arguments: str | Path, text: str = "") -> tuple[int, str]:
        command = [SCRIPTS / "lgrc", *arguments]
        done = subprocess.run(command, input=text, capture_output=True, text=True, check=False)
        return done.returncode, done.stdout

    assert run("--version") == (0, f"lgrc {lgrc.__version__}\n")
    assert run("test", german)[0] == 0
    assert run("check", "-", text="char a, b\na x--> b")[0] == 1
    assert run("no-such-command")[0] == 2


def test_schemathesis_finds_nothing(tmp_path: Path, german: Path) -> None:
    # The set and the tag of the description's examples.
    (tmp_path / "root-zone").mkdir()
    shutil.copy(german, tmp_path / "root-zone" / "und-Latn.lgrs")
    serve = [SCRIPTS / "lgrc", "serve", tmp_path, "--listen", "127.0.0.1:0"]
    with subprocess.Popen(serve, stdout=subprocess.PIPE, text=True) as service:  # type: ignore[arg-type]
        try:
            assert service.stdout
            url = service.stdout.readline().strip()
            assert url.startswith("http://127.0.0.1:")
            options = ["--checks", "all", "--max-examples", "25", "--seed", "1"]
            command = [str(SCRIPTS / "schemathesis"), "run", f"{url}/openapi.json", *options]
            assert subprocess.run(command, cwd=tmp_path, check=False).returncode == 0
        finally:
            service.send_signal(signal.SIGTERM)
    assert service.returncode == 0

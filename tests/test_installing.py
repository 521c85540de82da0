"""The program works when it is installed outside the checkout. Its libraries are borrowed, so no network is needed."""

import json
import re
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

from support import ROOT, pdf_text

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]


def call(*command, cwd=None):
    done = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", cwd=cwd, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture
def source(tmp_path):
    for name in ("reporter", "rules", "tables", "templates"):
        shutil.copytree(ROOT / name, tmp_path / "source" / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, tmp_path / "source")
    return tmp_path / "source"


@pytest.fixture
def install(tmp_path):
    """Installs into a new environment, and gives the way to run `reporter` there."""
    home = tmp_path / "environment"
    venv.create(home)
    paths = sysconfig.get_paths("venv", vars={"base": home, "platbase": home})
    Path(paths["purelib"], "borrowed.pth").write_text(sysconfig.get_path("purelib"))

    def installed(*wanted):
        call(*PIP, "install", *OFFLINE, "--ignore-installed", "--prefix", home, *wanted)
        python = shutil.which("python", path=paths["scripts"])
        assert str(home) in call(python, "-c", "import reporter.rules as r; print(r.__file__)", cwd=tmp_path)
        return lambda *arguments: call(python, "-m", "reporter", *arguments, cwd=tmp_path)

    return installed


def test_from_a_wheel_with_a_rule_pack_of_the_docs(source, install, tmp_path):
    call(*PIP, "wheel", *OFFLINE, "--wheel-dir", tmp_path, source)
    code = re.search(
        r"```python\n(.*?)```", (ROOT / "docs" / "writing-rules.md").read_text(encoding="utf-8"), re.DOTALL
    )[1]
    assert len(code.splitlines()) < 60
    (pack := tmp_path / "pack").mkdir()
    (pack / "shear_pins.py").write_text(code, encoding="utf-8")
    (pack / "pyproject.toml").write_text(
        '[project]\nname = "shear-pins"\nversion = "1"\n[project.entry-points."reporter.packs"]\npins = "shear_pins"\n'
    )
    reporter = install(*tmp_path.glob("*.whl"), pack)

    reporter("new", "reducer")
    reporter("build", "reducer.yaml")
    assert "PASS" in pdf_text(tmp_path / "reducer.pdf", "-l", "1")
    assert "All agree" in reporter("validate")
    (tmp_path / "pin.yaml").write_text("format: 1\nelements: {pin: {type: shear_pin, force: 10 kN, diameter: auto}}")
    assert json.loads(reporter("check", "pin.yaml", "--json"))["chosen"] == {"pin.diameter": "10 mm"}


def test_from_a_local_git_url(source, install, tmp_path):
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    for words in (["init", "--quiet"], ["add", "."], [*identity, "commit", "--quiet", "--message", "Test"]):
        call("git", *words, cwd=source)
    reporter = install(f"git+{source.as_uri()}")
    reporter("build", ROOT / "samples" / "countershaft.yaml", "-o", "report.pdf")
    assert "PASS" in pdf_text(tmp_path / "report.pdf", "-l", "1")

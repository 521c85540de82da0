"""Run a command in the project's own environment, made from the locked versions on first use.

python3 .ci/locked.py reporter build samples/reducer.yaml
python3 .ci/locked.py pytest
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LOCK = ROOT / ".ci" / "requirements.txt"
HOME = ROOT / ".venv"
BIN = HOME / ("Scripts" if os.name == "nt" else "bin")


def prepare() -> None:
    """Make the environment, unless it was made here from the same lock and project files."""
    wanted = hashlib.sha256(bytes(ROOT) + LOCK.read_bytes() + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    stamp = HOME / "made-from"
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Making the environment in {HOME} ...", file=sys.stderr)
    venv.create(HOME, with_pip=True, clear=True)
    install = [str(BIN / "python"), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-deps"]
    subprocess.run([*install, "--requirement", str(LOCK)], check=True, stdout=sys.stderr)
    subprocess.run([*install, "--no-build-isolation", "--editable", str(ROOT)], check=True, stdout=sys.stderr)
    stamp.write_text(wanted)


def main(command: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this script runs before any installer can refuse
        sys.exit("Reporter needs Python 3.11 or later.")
    if not command:
        sys.exit(__doc__)
    try:
        prepare()
    except subprocess.CalledProcessError:
        sys.exit("The locked packages could not be installed; pip's message is above.")
    path = f"{BIN}{os.pathsep}{os.environ.get('PATH', '')}"
    return subprocess.run([str(BIN / command[0]), *command[1:]], env={**os.environ, "PATH": path}).returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

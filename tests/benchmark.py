"""Speed and memory, as ratios measured in one run. Not a test; it needs git, Pango, and Linux or macOS.

python3 .ci/locked.py python tests/benchmark.py [check] [build] [growth] [design]
"""

import io
import os
import re
import statistics
import subprocess
import sys
import tarfile
import tempfile
import time
from pathlib import Path

import yaml

ROOT = Path(__file__).parent.parent
REDUCER = ROOT / "samples" / "reducer.yaml"
REPORTER = [sys.executable, "-m", "reporter"]
RELEASE = "1f35050"  # of format 1


def once(command, cwd):
    start = time.perf_counter()
    process = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, cwd=cwd)
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        sys.exit(f"failed: {command}")
    return time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def measured(*commands, repeats=1, folders=None):
    """For each command, the median wall time in seconds, with the peak memory in MB. They take turns.

    The least time would favour the shorter command, which more often fits into a quick spell of a shared machine.
    """
    jobs = list(zip(commands, folders or [None] * len(commands), strict=True))
    rounds = [[once(*job) for job in jobs] for _ in range(repeats)]
    return [statistics.median_low(runs) for runs in zip(*rounds, strict=True)]


def show(what, ours, base):
    print(f"{what:56} {ours[0]:6.2f} s {ours[1]:5.0f} MB   against {base[0]:5.2f} s {base[1]:4.0f} MB   ", end="")
    print(f"time × {ours[0] / base[0]:.2f}", flush=True)


def release(folder):
    """A folder in which `python -m reporter` is the release."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(home := folder / "release", filter="data")
    for name in ("rules", "tables", "templates"):
        (home / name).rename(home / "reporter" / name)
    once([*REPORTER, "build", "samples/reducer.yaml", "-o", folder / "old.html"], home)  # so that it is compiled
    return home


def variant(folder, copies=1, cases=0):
    project = yaml.load(REDUCER.read_text(encoding="utf-8"), yaml.BaseLoader)
    ids = "|".join(project["elements"])
    text = yaml.safe_dump(project["elements"], sort_keys=False)
    project["elements"] = {}
    for copy in range(copies):
        renamed = re.sub(rf"(^|(?:shaft|hub|from): )({ids})\b", rf"\g<1>\g<2>_{copy}", text, flags=re.MULTILINE)
        project["elements"] |= yaml.load(renamed, yaml.BaseLoader)
    if cases:
        powers = (f"{5 + 6 * i / cases:.4f} kW" for i in range(cases))
        project["duty"]["cases"] = [{"name": power, "share": f"{100 / cases} %", "power": power} for power in powers]
    path = folder / f"variant-{copies}-{cases}.yaml"
    path.write_text(yaml.safe_dump(project, sort_keys=False))
    return path


def written(folder, name, elements, **document):
    path = folder / f"{name}.yaml"
    path.write_text(
        yaml.safe_dump({"format": 1, "document": document, "duty": {"life": "9000 h"}, "elements": elements})
    )
    return path


def bearings(folder, count, text="A bearing."):
    each = {"type": "rolling_bearing", "designation": "6208", "speed": "900 rpm"}
    elements = {f"bearing_{i}": each | {"radial_load": f"{1000 + i} N"} for i in range(count)}
    elements["bearing_0"]["overrides"] = {"a_1": {"value": 1, "reason": text}}
    return written(folder, f"bearings-{count}-{len(text)}", elements, title="Bearings")


def check(folder):
    yardstick = [sys.executable, "-c", "import numpy, yaml, pydantic"]
    show("check, against importing three libraries", *measured([*REPORTER, "check", REDUCER], yardstick, repeats=25))


def build(folder):
    command, home = [*REPORTER, "build", "samples/reducer.yaml", "-o", folder / "report.pdf"], release(folder)
    engines = [[*command, "--engine", engine] for engine in ("weasyprint", "typst")]
    *ours, old = measured(*engines, command, repeats=5, folders=(ROOT, ROOT, home))
    for engine, each in zip(("WeasyPrint", "Typst"), ours, strict=True):
        show(f"build by {engine}, against the release", each, old)


def growth(folder):
    pairs = {
        "ten reducers, against one": (variant(folder, copies=10), REDUCER),
        "1000 load cases, against 100": (variant(folder, cases=1000), variant(folder, cases=100)),
    }
    for what, projects in pairs.items():
        show(f"check of {what}", *measured(*([*REPORTER, "check", project] for project in projects)))
    pairs = {
        "2000 bearings, against 200": (bearings(folder, 2000), bearings(folder, 200)),
        "a cell of ten pages, against one": [bearings(folder, 1, "A long reason. " * n) for n in (3000, 300)],
    }
    for what, projects in pairs.items():
        for engine in ("weasyprint", "typst"):
            commands = ([*REPORTER, "build", project, "--engine", engine] for project in projects)
            show(f"build by {engine} of {what}", *measured(*commands))


def design(folder):
    sweep = [*REPORTER, "sweep", REDUCER, "--vary", "motor.power=5..14.98:0.02 kW"]
    (sweeping, _), (sizing, _) = measured(sweep, [*REPORTER, "check", REDUCER.with_name("two_stage.yaml")])
    print(f"{'sweep of 500 variants':56} {500 / sweeping:6.0f} a second")
    print(f"{'sizing the two-stage reducer':56} {sizing:6.1f} s")


if __name__ == "__main__":
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed program is compiled once, not at every start
    with tempfile.TemporaryDirectory() as name:
        for part in (check, build, growth, design):
            if part.__name__ in (sys.argv[1:] or [part.__name__]):
                part(Path(name))

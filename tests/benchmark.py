"""Speed and memory, as ratios measured in one run: python tests/benchmark.py. Not a test; it needs Linux or macOS."""

import html
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import yaml

REDUCER = Path(__file__).parent.parent / "samples" / "reducer.yaml"
REPORTER = [sys.executable, "-m", "reporter"]


def measured(*command, repeats=1):
    """The least wall time in seconds and the peak memory in MB of a process."""
    runs = []
    for _ in range(repeats):
        start = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if os.waitstatus_to_exitcode(status) not in (0, 1):
            sys.exit(f"failed: {command}")
        runs.append((time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)))
    return min(runs)


def show(what, ours, base, target):
    print(f"{what:44} {ours[0]:6.2f} s {ours[1]:5.0f} MB   against {base[0]:5.2f} s {base[1]:4.0f} MB   ", end="")
    print(f"time × {ours[0] / base[0]:.1f}, memory × {ours[1] / base[1]:.1f}   (target {target})", flush=True)


def as_plain_paragraphs(folder):
    subprocess.run([*REPORTER, "build", REDUCER, "-o", folder / "report.html"], stdout=subprocess.DEVNULL, check=True)
    body = (folder / "report.html").read_text(encoding="utf-8").partition("</style>")[2]
    lines = re.sub(r"<[^>]*>", "", re.sub(r"</t[dh]>", " ", re.sub(r"</tr>", "\n", body))).splitlines()
    paragraphs = "".join(f"<p>{html.escape(html.unescape(line))}</p>" for line in lines if line.strip())
    (folder / "plain.html").write_text(f'<meta charset="utf-8">{paragraphs}', encoding="utf-8")
    return folder / "plain.html"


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


def main():
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed program is compiled once, not at every start
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        check = measured(*REPORTER, "check", REDUCER, repeats=5)
        imports = measured(sys.executable, "-c", "import numpy, yaml, pydantic", repeats=5)
        show("check, against importing three libraries", check, imports, "3")
        plain = measured(sys.executable, "-m", "weasyprint", as_plain_paragraphs(folder), folder / "plain.pdf")
        build = measured(*REPORTER, "build", REDUCER, "-o", folder / "report.pdf")
        show("build, against its text as plain paragraphs", build, plain, "6, under 500 MB")
        show(
            "check of ten reducers, against one", measured(*REPORTER, "check", variant(folder, copies=10)), check, "12"
        )
        many, few = (measured(*REPORTER, "check", variant(folder, cases=count)) for count in (1000, 100))
        show("check of 1000 load cases, against 100", many, few, "12")
        seconds, _ = measured(*REPORTER, "sweep", REDUCER, "--vary", "motor.power=5..14.98:0.02 kW")
        print(f"{'sweep of 500 variants':44} {500 / seconds:6.0f} a second   (target 50)")
        seconds, _ = measured(*REPORTER, "check", REDUCER.with_name("two_stage.yaml"))
        print(f"{'sizing the two-stage reducer':44} {seconds:6.1f} s")


if __name__ == "__main__":
    main()

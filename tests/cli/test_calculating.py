import csv
import json
import os
import subprocess
import sys

import pytest

from support import ROOT, SMALL, command, run

SAMPLES = ROOT / "samples"


@pytest.mark.parametrize(("name", "status", "word"), [("reducer", 0, "PASS"), ("reducer_overloaded", 1, "FAIL")])
def test_check_prints_a_summary_and_exits_by_the_verdict(name, status, word):
    checked = command("check", SAMPLES / f"{name}.yaml")
    assert (checked.returncode, checked.stdout.splitlines()[-1].partition(":")[0]) == (status, word)


def test_json_stands_alone_on_standard_output():
    assert json.loads(command("check", SAMPLES / "countershaft.yaml", "--json").stdout)["verdict"] == "pass"


def test_a_failing_report_is_still_written(project):
    project.write_text(SMALL.replace("10 mm", "5 mm"), encoding="utf-8")
    assert run("build", project, "-o", project.with_suffix(".html")).returncode == 1
    assert "FAIL" in project.with_suffix(".html").read_text(encoding="utf-8")


def test_wrong_input_writes_nothing_and_leaves_the_earlier_report(project, report, small_pdf):
    project.write_text(SMALL.replace("type: motor", "type: moter"), encoding="utf-8")
    refused = command("build", project, "-o", report)
    assert (refused.returncode, refused.stdout, report.read_bytes()) == (2, "", small_pdf)
    assert f"{project}:5: motor.type: unknown type 'moter'. Did you mean 'motor'?" in refused.stderr
    assert "Traceback" not in refused.stderr


def test_a_write_that_fails_leaves_the_earlier_report(project, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    earlier = project.with_suffix(".html")
    earlier.write_text("earlier")
    monkeypatch.setattr(os, "fsync", full)
    assert run("build", project, "-o", earlier).returncode == 2
    assert (earlier.read_text(), len(list(project.parent.iterdir()))) == ("earlier", 3)


@pytest.mark.parametrize("target", ["small.yaml", "data/cases.csv", "report.docx"])
def test_no_input_is_overwritten(project, target):
    assert run("build", project, "-o", project.parent / target).returncode == 2


def test_without_pango_typst_draws_the_pdf_unless_weasyprint_is_asked_for(project):
    without = "import cffi, reporter.cli\ndef no(*a): raise OSError\ncffi.FFI.dlopen = no\nreporter.cli.main()"
    drawn, pdf = (
        subprocess.run(
            [sys.executable, "-c", without, "build", project, *options],
            capture_output=True,
            text=True,
            check=False,
        )
        for options in ([], ["--engine", "weasyprint"])
    )
    assert (drawn.returncode, pdf.returncode) == (0, 2)
    assert "drawn by Typst" in drawn.stderr
    assert all(line in pdf.stderr for line in ("apt install", "brew install pango", "pacman -S"))


def test_without_pango_a_program_builds_one_pdf_after_another(project):
    script = (
        "import cffi, sys, reporter\ndef no(*a): raise OSError\ncffi.FFI.dlopen = no\n"
        "for name in sys.argv[2:]: reporter.render(reporter.calculate(reporter.load(sys.argv[1])), name)"
    )
    reports = [project.with_name(f"{name}.pdf") for name in "ab"]
    subprocess.run([sys.executable, "-c", script, project, *reports], capture_output=True, check=True)
    assert reports[0].read_bytes() == reports[1].read_bytes()


def test_allow_opens_another_folder(project, tmp_path):
    (tmp_path / "inner").mkdir()
    (inner := tmp_path / "inner" / "p.yaml").write_text(SMALL.replace("data/", "../data/"), encoding="utf-8")
    assert [run("check", inner, *more).returncode for more in ([], ["--allow", tmp_path / "data"])] == [2, 0]


def rows(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


def test_checks_and_parts_as_csv(tmp_path):
    run("check", SAMPLES / "reducer.yaml", "--csv", tmp_path / "checks.csv", "--parts", tmp_path / "parts.csv")
    assert {row["verdict"] for row in rows(tmp_path / "checks.csv")} == {"pass"}
    assert {"element": "motor_key", "count": "1", "designation": "Parallel key DIN 6885 A 8 × 7 × 45, C45"} in rows(
        tmp_path / "parts.csv"
    )


def test_a_csv_cell_that_starts_with_an_equals_sign_stays_text(project, tmp_path):
    project.write_text(
        SMALL.replace("[tau <= 200 MPa]", "[{title: =1+1, condition: tau <= 200 MPa}]"), encoding="utf-8"
    )
    run("check", project, "--csv", tmp_path / "checks.csv")
    assert rows(tmp_path / "checks.csv")[0]["title"] == "'=1+1"


def test_several_reports_are_refused_at_once_if_their_folder_is_a_file(project, tmp_path):
    (tmp_path / "notes").write_text("mine")
    refused = run("build", project, tmp_path / "other.yaml", "-o", tmp_path / "notes")
    assert (refused.returncode, "need a folder" in refused.stderr) == (2, True)


def test_one_bad_project_does_not_stop_the_others(project, tmp_path):
    (tmp_path / "bad.yaml").write_text("format: 1")
    (tmp_path / "weak.yaml").write_text(SMALL.replace("10 mm", "5 mm"), encoding="utf-8")
    built = command("build", tmp_path / "bad.yaml", project, tmp_path / "weak.yaml", "-o", tmp_path / "out")
    assert built.returncode == 2
    assert [line.split()[-1] for line in built.stdout.splitlines()[2:]] == ["ERROR", "PASS", "FAIL"]
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["small.pdf", "weak.pdf"]
    checked = command("check", project, tmp_path / "weak.yaml", "--json")
    assert (checked.returncode, [p["verdict"] for p in json.loads(checked.stdout)["projects"].values()]) == (
        1,
        ["pass", "fail"],
    )

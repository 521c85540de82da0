"""Expected values are model-computed: the pin of the small project has τ = 16 T / (π d³) at 4 kW and 1400 rpm."""

import csv
import json
import math

import pytest
from PIL import Image

from support import ROOT, SMALL, calculate, command, project_text, run, sample_text

UTILISATION = 16 * (4e6 * 60 / (math.tau * 1400)) / (math.pi * 10**3) / 200


def test_size_writes_the_project_with_its_choices(tmp_path):
    (tmp_path / "in.yaml").write_text(
        sample_text("reducer").replace("length: 70 mm,", "length: auto,"), encoding="utf-8"
    )
    assert run("size", tmp_path / "in.yaml", "-o", tmp_path / "out.yaml").returncode == 0
    assert (tmp_path / "out.yaml").read_text(encoding="utf-8") == sample_text("reducer").replace(
        "length: 70 mm,", "length: 36 mm,"
    )


def test_size_writes_nothing_where_nothing_fits(tmp_path):
    text = sample_text("reducer").replace("length: 70 mm,", "length: {auto: {max: 28 mm}},")
    (tmp_path / "in.yaml").write_text(text, encoding="utf-8")
    sized = run("size", tmp_path / "in.yaml", "-o", tmp_path / "out.yaml")
    assert (sized.returncode, "blocked by its limit" in sized.stdout, (tmp_path / "out.yaml").exists()) == (
        1,
        True,
        False,
    )


@pytest.mark.parametrize("values", ["8,10,12mm", "8 mm,10 mm,12 mm", "8..12:2 mm", "0,8;1;1,2 cm"])
def test_sweep_tabulates_and_plots(project, tmp_path, values):
    swept = command(
        "sweep", project, "--vary", f"pin.inputs.d={values}", "--csv", tmp_path / "s.csv", "--plot", tmp_path / "s.png"
    )
    rows = list(csv.DictReader((tmp_path / "s.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert (swept.returncode, [row["verdict"] for row in rows]) == (1, ["fail", "pass", "pass"])
    assert [float(row["pin"]) for row in rows] == pytest.approx([UTILISATION * (10 / d) ** 3 for d in (8, 10, 12)])
    with Image.open(tmp_path / "s.png") as plot:
        assert plot.width > 1000


def test_sweep_takes_every_combination():
    swept = command(
        "sweep",
        ROOT / "samples" / "reducer.yaml",
        "--vary",
        "motor.power=5,30kW",
        "--vary",
        "bearing_a.designation=6207,6307",
    )
    assert [line.split()[:4] for line in swept.stdout.splitlines()[2:]] == [
        [power, "kW", bearing, verdict]
        for power, bearing, verdict in (
            ("5", "6207", "PASS"),
            ("5", "6307", "PASS"),
            ("30", "6207", "FAIL"),
            ("30", "6307", "FAIL"),
        )
    ]


@pytest.mark.parametrize(
    ("option", "told"),
    [
        ("pinn.inputs.d=1mm", "Did you mean 'pin'"),
        ("motor.power=1kW", "load cases set"),
        ("pin.inputs.d", "give some values"),
    ],
)
def test_a_wrong_sweep_is_an_error(project, option, told):
    refused = command("sweep", project, "--vary", option)
    assert (refused.returncode, told in refused.stderr) == (2, True)


def test_capacity_scales_every_load_case(project):
    found = json.loads(run("capacity", project, "--json").stdout)
    assert found["factor"] == pytest.approx(1 / UTILISATION, rel=1e-4)
    assert found["limited_by"] == {"element": "pin", "check": "check_1"}


def test_the_reducer_passes_at_its_capacity_and_fails_just_above():
    found = json.loads(run("capacity", ROOT / "samples" / "reducer.yaml", "--json").stdout)
    power = float(found["loads"]["motor.power"].removesuffix(" kW"))
    at, above = (calculate(sample_text("reducer"), {"motor.power": f"{power * k:.5f} kW"}) for k in (1, 1.002))
    assert (at.verdict, above.elements[found["limited_by"]["element"]].verdict) == ("pass", "fail")


def test_capacity_names_what_fails_at_any_load(project):
    project.write_text(SMALL.replace("tau <= 200 MPa", "d >= 12 mm"), encoding="utf-8")
    found = run("capacity", project)
    assert (found.returncode, "passes at no load" in found.stdout) == (1, True)


def test_a_machine_without_a_power_has_a_capacity_in_its_load(tmp_path):
    """Model-computed: the rope breaks at 143 ksi on 0.5 in, and needs a safety of 5."""
    rope = "r: {type: wire_rope, construction: 7x19, material: carbon steel, diameter: 0.5 in, load: 1 kip, length: 0 m"
    (tmp_path / "rope.yaml").write_text(project_text(rope + ", acceleration: 0 m/s2, require: {static_safety: 5}}"))
    assert "5.615 kip" in run("capacity", tmp_path / "rope.yaml").stdout

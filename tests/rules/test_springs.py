"""Compression springs. The published cases are in rules/examples; the numbers here are model-computed."""

import math
import random

import pytest

from reporter.calc import Table
from reporter.calc.entries import Grid, Order, walk
from support import assert_values, calculate, errors, verdicts

SPRING = """
s: {type: compression_spring, material: music wire, wire_diameter: 2 mm, mean_diameter: 20 mm, active_coils: 8,
    force: 60 N, preload: 30 N, support: fixed-fixed, service: fatigue, frequency: 5 Hz}
"""
FREE = {"mean_diameter": None, "active_coils": None, "deflection": "50 mm", "service": "static", "frequency": None}


def paths(changes):
    return {f"s.{key}": value for key, value in changes.items()}


def spring(**changes):
    return calculate(SPRING, paths(changes)).elements["s"]


def test_a_sound_spring_passes_and_is_ordered():
    result, k = spring(), 2**4 * 81013 / (8 * 20**3 * 8)
    assert result.verdict == "pass"
    tau = 42 / 37 * 8 * 69 * 20 / (math.pi * 8)
    expected = {"rate": f"{k} N/mm", "free_length": f"{20 + 69 / k} mm", "n_s": 0.45 * 2211 / 2**0.145 / tau}
    assert_values(result, expected, rel=1e-4)
    (order,) = (entry for entry in walk(result.entries) if isinstance(entry, Order))
    assert f"2 × 20 × {20 + 69 / k:.2f} mm" in order.designation


@pytest.mark.parametrize(
    ("check", "changes"),
    [
        ("solid", {"force": "120 N"}),
        ("solid", {"free_length": "80 mm"}),
        ("overrun", {"free_length": "45 mm"}),
        ("least_index", {"mean_diameter": "7 mm"}),
        ("greatest_index", {"mean_diameter": "25 mm"}),
        ("least_coils", {"active_coils": 2}),
        ("most_coils", {"active_coils": 16}),
        ("solid_length", {"require.solid_length": "19 mm"}),
        ("free_length", {"require.free_length": "45 mm"}),
        ("rod", {"rod": "17.5 mm", "clearance": "1 mm"}),
        ("hole", {"hole": "22.5 mm", "clearance": "1 mm"}),
        ("buckling", {"support": "fixed-free"}),
        ("fatigue", {"preload": "0 N"}),
        ("surge", {"frequency": "12 Hz"}),
        ("wire", FREE | {"wire_diameter": "0.5 mm"}),
    ],
)
def test_each_check_can_fail(check, changes):
    assert verdicts(spring(**changes))[check] == "fail"


@pytest.mark.parametrize(
    "changes",
    [{"frequency": None}, {"material": "stainless 302", "force": "40 N"}, {"free_length": "15 mm"},
     {"mean_diameter": "1 mm"}, {"wire_diameter": "7 mm", "mean_diameter": "70 mm", "frequency": "1 Hz"}],
)  # fmt: skip
def test_outside_the_data_it_is_incomplete(changes):
    assert spring(**changes).verdict == "incomplete"


@pytest.mark.parametrize(("ends", "solid"), [("plain", 18), ("plain and ground", 18), ("squared", 22)])
def test_the_ends_set_the_solid_length(ends, solid):
    assert_values(spring(ends=ends, support="pivoted-pivoted"), {"L_s": f"{solid} mm"}, rel=1e-9)


@pytest.mark.parametrize("set_removed", [True, False])
def test_a_free_coil_has_just_the_required_safety(set_removed):
    assert_values(spring(**FREE, set_removed=set_removed), {"n_s": 1.2}, rel=1e-9)


def test_a_hole_sets_the_coil_and_can_guide_it():
    result = spring(mean_diameter=None, hole="23 mm", clearance="1 mm", guided=True, support="fixed-free")
    assert_values(result, {"D": "20 mm"}, rel=1e-9)
    assert "buckling" not in verdicts(result)


def test_auto_takes_the_best_merit_and_prints_the_candidates():
    rng = random.Random(1)
    for _ in range(4):
        load = {"force": f"{rng.uniform(80, 300)} N", "deflection": f"{rng.uniform(10, 40)} mm"}
        result = spring(**FREE | load, wire_diameter="auto")
        assert result.verdict == "pass"
        (grid,) = (entry for entry in walk(result.entries) if isinstance(entry, Grid))
        feasible = [row for row in grid.rows if row[-1].startswith("none")]
        assert max(feasible, key=lambda row: float(row[-2]))[-1] == "none: chosen"


def test_more_force_is_never_safer_and_units_do_not_matter():
    low, high = spring(force="44.482216 N"), spring(force="60 N")
    assert all(float(high[name]) < float(low[name]) for name in ("n_s", "n_f"))
    assert_values(spring(force="10 lbf"), {"n_f": float(low["n_f"])}, rel=1e-6)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"preload": "70 N"}, "less than 'force'"),
        ({"rate": "2 N/mm"}, "only one of"),
        ({"mean_diameter": None}, "give 'mean_diameter'"),
        ({"rod": "10 mm"}, "'clearance'"),
        ({"guided": True}, "'guided' needs"),
        ({"ends": "plain"}, "squared and ground"),
    ],
)
def test_wrong_input_is_explained(changes, words):
    assert words in errors(SPRING, paths(changes))


def test_the_two_tables_of_strength_agree():
    for inch, metric in zip(Table("springs/strength_inch").rows, Table("springs/strength_metric").rows, strict=True):
        assert inch["A"] * 25.4 ** inch["m"] == pytest.approx(metric["A"], rel=0.005)


def test_the_moduli_give_a_metal_s_poisson_ratio():
    assert all(0.2 < row["E"] / (2 * row["G"]) - 1 < 0.41 for row in Table("springs/moduli").rows)

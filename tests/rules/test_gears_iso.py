"""Gear pairs by ISO 6336. The published cases are among the worked examples."""

import math
import random
from itertools import pairwise

import pytest

from reporter.calc import Table
from support import assert_values, calculate, verdicts

PAIR = """
duty: {life: 20000 h}
elements:
  g:
    {type: gear_pair, method: iso6336, module: 3 mm, face_width: 40 mm, power: 20 kW, speed: 1000 rpm, accuracy: ISO 6,
     pinion_offset: 0, oil_viscosity: 220 mm^2/s,
     pinion: {teeth: 21, steel: case-hardened, flank_roughness: 4 um, root_roughness: 16 um},
     wheel: {teeth: 55, steel: case-hardened, flank_roughness: 4 um, root_roughness: 16 um}}
"""
SOFT = {"steel": "through-hardened", "hardness": "300 HB", "alloyed": True, "yield_strength": "800 MPa"}
SOFT_WHEEL = {f"wheel.{key}": value for key, value in SOFT.items()}
SAFETIES = [f"{gear}.{kind}_safety" for gear in ("pinion", "wheel") for kind in ("bending", "contact")]


def pair(changes=()):
    own = {path if path.startswith("duty") else f"g.{path}": value for path, value in dict(changes).items()}
    return calculate(PAIR, own).elements["g"]


def safeties(result):
    return [float(result[name]) for name in SAFETIES]


def cycle(*cases, **changes):
    listed = [{"name": f"case {i}", "share": f"{share} %", **rest} for i, (share, rest) in enumerate(cases)]
    return pair({"duty.cases": listed, **changes})


def test_the_roots_and_the_tolerances_of_2013_model_computed():
    """The pair of ISO/TR 6336-30, example 1, against a separate calculation by the 2019 edition."""
    changes = {"power": None, "torque": "9000 N*m", "speed": "360 rpm", "life": "50000 h", "module": "8 mm"}
    changes |= {"helix_angle": "15.8 deg", "centre_distance": "500 mm", "face_width": "100 mm", "accuracy": "ISO 5"}
    changes |= {"tool": {"addendum": 1.4, "tip_radius": 0.39, "thinning": 0}, "tip_relief": "70 um"}
    changes |= {"flank_modification": "from analysis", "pinion.teeth": 17, "wheel.teeth": 103, "wheel.profile_shift": 0}
    for gear in ("pinion", "wheel"):
        changes |= {f"{gear}.bending_endurance": "500 MPa", f"{gear}.root_roughness": "18 um"}
    assert_values(pair(changes), {"pinion.sigma_H": "1299.3 MPa"}, 0.001)
    of_1995 = {"f_pb": 9.5, "f_f_alpha": 12, "f_H_beta_P": 8.5, "f_H_beta_G": 9.5}
    changes["overrides"] = {key: {"value": f"{f} um", "reason": "as the example"} for key, f in of_1995.items()}
    expected = {"pinion.sigma_F_nom": "342 MPa", "wheel.sigma_F_nom": "334 MPa", "pinion.S_F": 2.13, "wheel.S_F": 2.27}
    assert_values(pair(changes), expected, 0.003)


@pytest.mark.parametrize(
    ("check", "changes"),
    [
        ("pinion.bending", {"power": "70 kW"}),
        ("wheel.pitting", SOFT_WHEEL),
        ("pinion.peak_bending", {"peak_factor": 9}),
        ("wheel.peak_pitting", {"peak_factor": 9}),
    ],
)
def test_each_check_can_fail(check, changes):
    assert (verdicts(pair())[check], verdicts(pair(changes))[check]) == ("pass", "fail")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"accuracy": "Q9"}, "ISO 11"),
        ({"accuracy": None}, "'accuracy'"),
        ({"oil_viscosity": None}, "oil_viscosity"),
        ({"oil_viscosity": "680 mm^2/s"}, "500"),
        ({"pinion_offset": 0.2}, "bearing_span"),
        ({"pinion.flank_roughness": None}, "flank_roughness"),
        ({"pinion.root_roughness": "50 um"}, "40 µm"),
        ({"pinion.steel": "nitrided"}, "contact_endurance"),
        ({"pinion.hardness": "50 HRC"}, "contact_endurance"),
        (SOFT_WHEEL | {"wheel.alloyed": None}, "'alloyed'"),
        (SOFT_WHEEL | {"wheel.alloyed": False}, "135 to 210"),
        (SOFT_WHEEL | {"wheel.yield_strength": None}, "yield_strength"),
        ({"wheel.elastic_modulus": "120 GPa"}, "steel gears only"),
        ({"reliability": "99.9 %"}, "reliability"),
        ({"duty.life": None}, "'life'"),
        ({"pinion.bore": "50 mm"}, "thinner"),
    ],
)
@pytest.mark.parametrize("cases", [None, [{"name": "a", "share": "50 %"}, {"name": "b", "share": "50 %"}]])
def test_outside_the_method_nothing_passes(changes, words, cases):
    result = pair(changes | {"power": "2 kW"} | ({"duty.cases": cases} if cases else {}))
    assert result.verdict == "incomplete"
    assert any(words in check.missing for check in result.checks)


def test_no_load_passes():
    assert pair({"power": "0 kW"}).verdict == "pass"
    assert cycle((50, {}), (50, {"power": "0 kW"})).verdict == "pass"


def test_neither_the_units_nor_the_names_of_the_gears_matter():
    si = pair({"module": "2.54 mm", "face_width": "38.1 mm"})
    us = pair({"module": None, "diametral_pitch": "10 1/in", "face_width": "1.5 in"})
    assert safeties(us) == pytest.approx(safeties(si))
    swapped = safeties(pair({"pinion.teeth": 55, "wheel.teeth": 21, "speed": f"{21000 / 55} rpm"}))
    assert swapped[2:] + swapped[:2] == pytest.approx(safeties(pair()))


def test_more_load_or_life_is_never_safer():
    rng = random.Random(2)
    for _ in range(8):
        shape = {"helix_angle": f"{rng.choice([0, 8, 25])} deg", "pinion.teeth": rng.randint(20, 90)}
        shape, life = shape | rng.choice([{}, SOFT_WHEEL]), 10 ** rng.uniform(-2, 5)
        base = safeties(pair(shape | {"life": f"{life} h"}))
        for more in ({"life": f"{2 * life} h"}, {"life": f"{life} h", "power": "30 kW"}):
            assert all(a <= b for a, b in zip(safeties(pair(shape | more)), base, strict=True))


def test_the_dynamic_factor_through_resonance_model_computed():
    def at(ratio):
        return pair({"power": None, "torque": "200 N*m", "speed": f"{ratio * 60 * float(pair()['n_E'])} rpm"})

    result = at(1)
    errors = float(result["B_p"]), float(result["B_f"])
    peak, beyond = 1.9 + 0.32 * errors[0] + 0.34 * errors[1], 0.47 * sum(errors) + float(at(2)["C_v7"])
    assert [float(at(N)["K_v"]) for N in (1, 1.325, 2)] == pytest.approx([peak, (peak + beyond) / 2, beyond])


def test_limited_life_and_a_soft_wheel_model_computed():
    result = pair(SOFT_WHEEL | {"life": "100 h"})
    reference, static = float(result["pinion.sigma_H_ref"]), 1.6 * 1500
    exponent = 0.3705 * math.log10(static / reference)
    assert float(result["pinion.sigma_HG"]) == pytest.approx(reference * (5e7 / 6e6) ** exponent, rel=1e-4)
    expected = {"sigma_Hlim_G": "766.9 MPa", "wheel.sigma_H_stat": f"{1.6 * 766.9 * 1.025} MPa"}
    assert_values(result, expected | {"wheel.rho_s": "0.0064 mm"}, 1e-6)


@pytest.mark.parametrize(("life", "pits"), [("0.01 h", False), ("10 h", False), ("2000 h", True), ("20000 h", False)])
def test_a_cycle_of_equal_cases_is_one_load(life, pits):
    changes = {"life": life, "pitting_allowed": pits}
    split, whole = cycle((30, {}), (70, {}), **changes), pair(changes)
    assert safeties(split) == pytest.approx(safeties(whole), rel=1e-6)
    assert verdicts(split) == verdicts(whole)


def test_the_damage_is_one_at_the_safety_over_the_cycle():
    cases = (89.9, {}), (10, {"power": "0 kW"}), (0.1, {"power": "40 kW"})
    safety = float(cycle(*cases)["pinion.contact_safety"])
    assert float(cycle(*cases, require={"contact_safety": safety})["pinion.contact_damage"]) == pytest.approx(1)


def test_turning_back_in_one_case_reverses_the_root_stress():
    back, ahead = (cycle((90, {}), (10, {"rotation": sense})) for sense in ("negative", "positive"))
    assert [a / b for a, b in zip(safeties(back), safeties(ahead), strict=True)] == pytest.approx([0.7, 1, 0.7, 1])
    peaks = [result.check("wheel.peak_bending").utilisation for result in (ahead, back)]
    assert peaks[0] / peaks[1] == pytest.approx(0.7)


@pytest.mark.parametrize("cases", [[(100, {})], [(90, {}), (10, {"rotation": "negative", "power": "25 kW"})]])
@pytest.mark.parametrize(("first", "second"), [("iso6336", "agma"), ("agma", "iso6336")])
def test_a_method_gives_the_same_checks_beside_the_other(first, second, cases):
    def rated(method):
        changes = {"method": method} | ({"enclosure": "precision"} if "agma" in method else {})
        if "iso6336" not in method:
            changes |= {f"{g}.{k}_roughness": None for g in ("pinion", "wheel") for k in ("flank", "root")}
            changes["oil_viscosity"] = None
        return cycle(*cases, **changes) if cases[1:] else pair(changes)

    both, alone = rated([first, second]), rated(second)
    compared = {check.id.removeprefix(f"{second}."): check.utilisation for check in both.compared[second]}
    assert compared == pytest.approx({c.id: c.utilisation for c in alone.checks if c.rated})
    assert compared.keys() == {check.id for check in both.checks if check.rated}


def test_a_sized_pair_passes_and_is_not_oversized():
    result = pair({"ratio": 4} | dict.fromkeys(("module", "face_width", "pinion.teeth", "wheel.teeth"), "auto"))
    assert result.verdict == "pass"
    assert max(check.utilisation or 0 for check in result.checks) > 0.9


def test_the_tables_keep_to_their_physics():
    for a, b in pairwise(Table("gears/iso_life_curves").rows):
        assert a["N_1"] < a["N_2"]
        assert a["f_1"] > a["f_2"]
        same = (a["failure"], a["line"]) == (b["failure"], b["line"])
        assert (a["N_2"], a["f_2"]) == ((b["N_1"], b["f_1"]) if same else (1e10, 0.85))
    assert all(a["rho_s"] > b["rho_s"] for a, b in pairwise(Table("gears/iso_slip_layers").rows))
    assert all(row["k_H"] > row["k_F"] and row["s_H"] > row["s_F"] for row in Table("gears/iso_through_hardened").rows)
    assert all(0 < row[B] <= 1 for row in Table("gears/iso_helix_modifications").rows for B in ("B_1", "B_2"))

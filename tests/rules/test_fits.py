from itertools import pairwise

import pytest

from reporter.calc import Table
from reporter.calc.units import UM
from support import calculate, errors, verdicts

FIT = "f: {type: fit, size: 34 mm, classes: H11/c11}"


def fit(size, classes, require=None):
    return calculate(FIT, {"f.size": size, "f.classes": classes, "f.require": require or {}}).elements["f"]


def microns(result, *names):
    return [round(result[name].to(UM), 6) for name in names]


@pytest.mark.parametrize(
    ("size", "classes", "expected"),
    [
        ("30 mm", "H7/k6", [21, 0, 15, 2]),
        ("30.01 mm", "H7/k6", [25, 0, 18, 2]),
        ("40 mm", "F8/h9", [64, 25, 0, -62]),
        ("40 mm", "K7/js6", [7, -18, 8, -8]),
        ("40 mm", "M7/j6", [0, -25, 11, -5]),
        ("40 mm", "N7/k8", [-8, -33, 39, 0]),
        ("40 mm", "P7/r6", [-17, -42, 50, 34]),
        ("45 mm", "S7/u6", [-34, -59, 86, 70]),
        ("2 in", "JS7/s6", [15, -15, 72, 53]),
        ("12 mm", "N9/g6", [0, -43, -6, -17]),
        ("12 mm", "P9/j5", [-18, -61, 5, -3]),
        ("8 mm", "K6/e8", [2, -7, -25, -47]),
        ("3 mm", "N9/d9", [-4, -29, -20, -45]),
        ("3 mm", "P7/m6", [-6, -16, 8, 2]),
        ("300 mm", "M6/n6", [-9, -41, 66, 34]),
    ],
)
def test_limits_agree_with_recalled_values_of_iso_286_2(size, classes, expected):
    assert microns(fit(size, classes), "ES", "EI", "es", "ei") == expected


def test_required_clearances_are_checked():
    asked = {"least_clearance": "-20 um", "greatest_clearance": "20 um"}
    assert set(verdicts(fit("30 mm", "H7/k6", asked)).values()) == {"pass"}
    assert verdicts(fit("30 mm", "H7/p6", asked)) == {"least_clearance": "fail", "greatest_clearance": "pass"}
    assert verdicts(fit("30 mm", "H7/g6", asked)) == {"least_clearance": "pass", "greatest_clearance": "fail"}
    assert set(verdicts(fit("450 mm", "H7/j6", asked)).values()) == {"incomplete"}


@pytest.mark.parametrize(
    ("classes", "message"),
    [
        ("k6/H7", "is a shaft"),
        ("H7/K6", "is a hole"),
        ("H7", "hole/shaft"),
        ("H7/z6", "not in the tables"),
        ("J7/h6", "all but J"),
        ("H7/j7", "grades 5 to 6"),
        ("H12/h6", "grades 5 to 11"),
    ],
)
def test_a_class_outside_the_tables_is_refused(classes, message):
    assert message in errors(FIT, {"f.classes": classes})


@pytest.mark.parametrize("name", ["grades", "deviations", "fine_deviations", "r_deviations"])
def test_the_bands_join_and_the_figures_grow_with_the_size(name):
    for small, large in pairwise(Table(f"fits/{name}").rows):
        assert small["size_to"] == large["size_over"]
        assert all(abs(small[c]) <= abs(large[c]) for c in small if None not in (small[c], large[c]))


def test_the_grades_follow_the_tolerance_unit():
    for row in Table("fits/grades").rows[1:]:
        mean = (row["size_over"] * row["size_to"]) ** 0.5
        unit = (0.45 * mean ** (1 / 3) + 0.001 * mean) / 1000
        expected = [multiple * unit for multiple in (7, 10, 16, 25, 40, 64, 100)]
        assert [row[f"IT_{grade}"] for grade in range(5, 12)] == pytest.approx(expected, rel=0.1)


def test_r_is_the_geometric_mean_of_p_and_s():
    def at(name, size):
        return next(row for row in Table(f"fits/{name}").rows if size <= row["size_to"])

    for row in Table("fits/r_deviations").rows:
        mean = (at("deviations", row["size_to"])["p"] * at("fine_deviations", row["size_to"])["s"]) ** 0.5
        assert row["r"] == pytest.approx(mean, abs=0.002)

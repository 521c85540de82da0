import math

import pytest

from reporter.calc import PI, ZERO, Incomplete, cos, maximum, minimum, sqrt, total
from reporter.calc.dimensions import DimensionError
from reporter.calc.entries import Check
from reporter.calc.numbers import figure, utilisation_text
from reporter.calc.quantity import Symbol
from reporter.calc.units import DEG, INCH, KW, MM, MPA, NEWTON, NM, ONE, RPM

UNKNOWN = Symbol("x", "Missing", math.nan, ONE, "Give x.")


def test_torque_from_power_and_speed():
    assert ((11 * KW) / (2 * PI * (1460 * RPM))).to(NM) == pytest.approx(11000 / (1460 * math.tau / 60))


@pytest.mark.parametrize(
    "wrong",
    [
        lambda: 1 * MM + 1 * NEWTON,
        lambda: 1 * MM <= 1 * MPA,
        lambda: cos(1 * MM),
        lambda: (2 * MM) ** 0.107,
        lambda: 2 ** (1 * MM),
        lambda: minimum(1 * MM, 1),
        lambda: (1 * MM).to(MPA),
    ],
)
def test_dimensions_are_checked(wrong):
    with pytest.raises(DimensionError):
        wrong()


def test_the_dust_of_floats_is_zero():
    assert float(0.1 * MM + 0.2 * MM - 0.3 * MM) == 0
    assert float(cos(90 * DEG)) == 0
    assert float(total([0.1 * MM, 0.2 * MM, -0.3 * MM])) == 0


def test_equal_lengths_in_two_systems_are_equal():
    assert 1.5 * INCH <= 38.1 * MM
    assert not 1.5 * INCH < 38.1 * MM


@pytest.mark.parametrize("spread", [lambda x: x * 0, lambda x: x**0, lambda x: maximum(1, x), lambda x: minimum(1, x)])
def test_an_unknown_value_is_never_lost(spread):
    assert spread(UNKNOWN).why_unknown() == "Give x."
    assert Check("c", "C", spread(UNKNOWN) <= 5).verdict == "incomplete"


def test_no_branch_is_taken_on_an_unknown_value():
    with pytest.raises(Incomplete, match="Give x"):
        bool(UNKNOWN > 1)
    assert not sqrt(-1).known
    assert not (ZERO / ZERO).known


@pytest.mark.parametrize(
    ("comparison", "verdict", "utilisation"),
    [
        (3 * MM <= 4 * MM, "pass", 0.75),
        (4 * MM <= 4 * MM, "pass", 1),
        (3 * ONE >= 1.5, "pass", 0.5),
        (1 * ONE >= 1.5, "fail", 1.5),
        (-2 * ONE >= 1.5, "fail", math.inf),
        (1 / ZERO >= 1.5, "pass", 0),
        (1 * MM <= 0, "fail", math.inf),
    ],
)
def test_utilisation_is_demand_over_capacity(comparison, verdict, utilisation):
    check = Check("c", "C", comparison)
    assert (check.verdict, check.utilisation) == (verdict, utilisation)


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (3.2e-4, "3.2×10⁻⁴"),
        (2.4e9, "2.4×10⁹"),
        (-0.0, "0"),
        (0.62001, "0.6200"),
        (1090.4, "1090"),
        (123456.7, "123457"),
        (999999.7, "1.000×10⁶"),
        (9.99996, "10.00"),
        (-0.0012344, "−0.001234"),
    ],
)
def test_numbers_keep_their_figures(number, text):
    assert figure(number) == text


@pytest.mark.parametrize(("number", "text"), [(1.0000001, "1.01"), (1.0, "1.00"), (0.999, "1.00"), (0.62, "0.62")])
def test_a_failing_utilisation_never_looks_like_a_passing_one(number, text):
    assert utilisation_text(number) == text

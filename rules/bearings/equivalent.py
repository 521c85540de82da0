"""The equivalent dynamic load, and the basic life that follows from it."""

from reporter.calc import Calc, Q, Stage, Table, maximum, ratio, rule, sym
from reporter.calc.units import DEG_C, HOUR, KN, NEWTON, ONE, REV

from .catalogue import identity, stated
from .factors import SKF, factor
from .geometry import ISO_281
from .model import RollingBearing
from .ratings import BALL

THRUST_FACTORS = Table("bearings/thrust_factors")
THRUST_FACTORS_F0 = Table("bearings/thrust_factors_f0")


def exponent(bearing: RollingBearing, calc: Calc) -> Q | int:
    """The life goes with this power of the load."""
    return 3 if identity(bearing, calc).rolls_on == "ball" else ratio(10, 3)


def root(bearing: RollingBearing, calc: Calc) -> Q:
    """The inverse of `exponent`."""
    return ratio(1, 3) if identity(bearing, calc).rolls_on == "ball" else ratio(3, 10)


def thrust_counts(calc: Calc, load_ratio: Q, e: Q) -> bool:
    return calc.branch(load_ratio > e, "the thrust counts", "the thrust does not count")


def _with_thrust(bearing: RollingBearing, calc: Calc, F_r: Q, F_a: Q) -> Q:
    if identity(bearing, calc).kind != BALL or stated(bearing, calc, "Y") is not None:
        row, e = None, factor(bearing, calc, "e")
    else:
        f_0, C_0 = stated(bearing, calc, "f_0"), calc["static_rating"]
        k_a = calc.step("k_a", "Relative thrust", F_a / C_0 if f_0 is None else f_0 * F_a / C_0)
        row = calc.interpolate(THRUST_FACTORS if f_0 is None else THRUST_FACTORS_F0, hold="both", ratio=k_a)
        e = row.read("e") if (given := stated(bearing, calc, "e")) is None else given
    if not thrust_counts(calc, F_a / F_r, e):
        return F_r
    Y = factor(bearing, calc, "Y") if row is None else row.read("Y")
    combined = factor(bearing, calc, "X") * F_r + Y * F_a
    return maximum(F_r, combined) if combined < F_r else combined


def _rating_at_temperature(bearing: RollingBearing, calc: Calc) -> Q:
    C, hottest = calc["dynamic_rating"], bearing.temperature
    if bearing.lubrication is not None and bearing.lubrication.temperature is not None:
        hottest = maximum(hottest, bearing.lubrication.temperature)
    if hottest <= 120 * DEG_C:
        return C
    f_T = calc.unknown("f_T", "Maker's factor for temperature", ONE, "Above 120 °C a standard bearing loses rating.")
    return calc.step("C_T", "Rating at this temperature", f_T * C, KN)


@rule(RollingBearing, Stage.STATICS, source=ISO_281)
def basic_life(bearing: RollingBearing, calc: Calc) -> None:
    """Equivalent load and basic life."""
    F_r, F_a = calc["mean_radial_load"], calc["axial_load"]
    formula = _with_thrust(bearing, calc, F_r, F_a) if F_a > 0 else F_r
    P = calc.step("P", "Equivalent load", formula, NEWTON, name="equivalent_load")
    C = calc.publish("working_rating", _rating_at_temperature(bearing, calc))
    hours = (C / P) ** exponent(bearing, calc) * ((1e6 * REV) / calc["speed"])
    calc.step("L_10h", "Basic rating life", hours, HOUR, name="basic_life")

    least = (0.01 if identity(bearing, calc).rolls_on == "ball" else 0.02) * calc["dynamic_rating"]
    if calc["speed"].known and calc["speed"] > 0 and least > P:
        P_min = calc.step("P_min", "Minimum load", least, NEWTON, source=SKF)
        calc.warn(
            f"The load {sym('P')}, {calc.show(P)}, is below the minimum of {calc.show(P_min)}, so the rolling "
            "elements may skid. Preload the bearing, or choose a lighter one."
        )

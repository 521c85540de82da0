"""The lubricant of a rolling bearing: its own, or the machine's."""

from reporter.calc import Calc, Q, maximum
from reporter.calc.units import DEG_C, KN, MM, MM2_S

from ..common.lubricant import MachineOil, line_of, machine_oil, viscosity_line
from ..drive.rotor import OWN_LIMIT
from .catalogue import identity, needed, stated
from .model import CONTAMINATION, OILS, Lubrication, RollingBearing
from .ratings import INSERT


def oil_around(bearing: RollingBearing, calc: Calc) -> MachineOil | None:
    """The machine's oil, which warms even a bearing that is closed to it."""
    return machine_oil(calc, bearing.id, bearing.shaft)


def hottest(bearing: RollingBearing, calc: Calc) -> Q:
    """Its own temperature, or that of its lubricant if that is higher."""
    if bearing.lubrication is not None and bearing.lubrication.temperature is not None:
        return maximum(bearing.temperature, bearing.lubrication.temperature)
    oil = oil_around(bearing, calc)
    return maximum(bearing.temperature, calc.take(oil, "working_temperature")) if oil else bearing.temperature


def is_lubricated(bearing: RollingBearing, calc: Calc) -> bool:
    """Whether its lubricant is known. A closed bearing runs in its own grease."""
    if bearing.lubrication is not None:
        return True
    found = identity(bearing, calc)
    return found.closure == "open" and found.kind != INSERT and oil_around(bearing, calc) is not None


def _machines(bearing: RollingBearing, calc: Calc) -> MachineOil:
    if (oil := oil_around(bearing, calc)) is None:
        calc.reject("lubrication", "give 'viscosity' or 'oil' or 'viscosity_40', or add a lubricant to the machine.")
    return oil


def working_viscosity(bearing: RollingBearing, calc: Calc) -> Q:
    own = bearing.lubrication or Lubrication()
    if own.viscosity is not None:
        return own.viscosity
    if own.temperature is None:
        return calc.take(_machines(bearing, calc), "viscosity", "nu", name="viscosity")
    if own.oil is not None:
        row = calc.lookup(OILS, grade=own.oil)
        line = viscosity_line(calc, row.read("nu_40"), row.read("nu_100"))
    elif own.viscosity_40 is not None and own.viscosity_100 is not None:
        line = viscosity_line(calc, own.viscosity_40, own.viscosity_100)
    else:
        line = line_of(calc, _machines(bearing, calc))
    theta = own.temperature
    if bearing.temperature > theta:
        title = "Temperature of the oil, at least that of the bearing"
        theta = calc.step("theta_oil", title, maximum(theta, bearing.temperature), DEG_C)
    nu = line.step(calc, theta)
    calc.valid(nu >= 2 * MM2_S, "Walther's equation holds from 2 mm²/s. Give 'viscosity' under 'lubrication'.")
    return nu


def contamination_factor(bearing: RollingBearing, calc: Calc, d_m: Q) -> Q:
    own = bearing.lubrication or Lubrication()
    if own.contamination_factor is not None:
        return own.contamination_factor
    cleanliness = own.cleanliness or _machines(bearing, calc).cleanliness
    return calc.lookup(CONTAMINATION, cleanliness=cleanliness, d_m=d_m).read("e_C")


def fatigue_limit(bearing: RollingBearing, calc: Calc, d_m: Q) -> Q:
    """The machine's oil asks for no more data of a bearing: the estimate lies below every row of the SKF tables."""
    if bearing.lubrication is not None:
        return needed(bearing, calc, "C_u")
    if (makers := stated(bearing, calc, "C_u")) is not None:
        return makers
    divisor, exponent = (28, 0.5) if identity(bearing, calc).rolls_on == "ball" else (10.5, 0.3)
    estimate = calc["static_rating"] / divisor
    if d_m > 100 * MM:
        estimate = estimate * (100 * MM / d_m) ** exponent
    return calc.step("C_u", "Fatigue load limit, cautiously", estimate, KN, source=OWN_LIMIT)

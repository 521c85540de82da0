"""The rating of a journal bearing against Trumpler's limits, at both ends of its clearance."""

from functools import partial

from reporter.calc import (
    ZERO,
    Calc,
    Method,
    Q,
    Stage,
    cite,
    maximum,
    rule,
    total,
)
from reporter.calc.units import MM, UM

from ..common.lubricant import MachineOil, machine_oil
from ..drive.parts import shaft_of
from ..drive.rotor import MECHANICS, OWN_LIMIT
from ..drive.static_load import greatest_factor
from .figure import draw_films
from .film import Film, cures, heat_balance, thinnest_film
from .model import PRESSURE, JournalBearing
from .oil import viscosity_law
from .whirl import whirl

HYDRODYNAMIC = Method(
    "shigley",
    "Hydrodynamic journal bearing, by Shigley",
    cite("shigley"),
    "A full, rigid, round bore without grooves in its loaded part; a load that stands still; a laminar film of one "
    "viscosity; ample oil.",
    "cross-checked",
)
SOFT_LINING = 5 * PRESSURE
LIGHTEST = 1e-9  # MPa; stands for no load, at which the Sommerfeld number is infinite


@rule(JournalBearing, Stage.RATING, method=HYDRODYNAMIC)
def pressures(bearing: JournalBearing, calc: Calc) -> None:
    """Pressure on the lining.

    At starting there is no film yet, and the metals rub.
    """
    P, by, limit = calc["pressure"], cures(bearing, calc), bearing.require.pressure
    P_st = P
    if bearing.starting_load is not None:
        P_st = calc.step("P_st", "At starting", bearing.starting_load / (bearing.length * calc["bore"]), PRESSURE)
    remedy = "If it starts unloaded, give the 'starting_load'." if bearing.starting_load is None else ""
    calc.check("starting", "Pressure at starting", P_st <= bearing.require.starting_pressure, by=by, remedy=remedy)
    K = calc.share("greatest", greatest_factor(calc, bearing))
    P_peak = calc.step("P_peak", "Mean pressure at the peak", K * P, PRESSURE, name="peak_pressure")
    if limit is None and P_peak > SOFT_LINING:
        why = (
            f"Above {calc.show(SOFT_LINING)}, our own limit for soft linings, the lining decides. Give its maker's "
            "limit as 'pressure' under 'require'."
        )
        calc.incomplete("pressure", "Pressure on the lining", why, by=by)
    elif limit is None:
        calc.check("pressure", "Pressure on the lining", P_peak <= SOFT_LINING, by=by, source=OWN_LIMIT)
    else:
        calc.check("pressure", "Pressure on the lining", P_peak <= limit, by=by)
    calc.not_checked(
        "Wear at starting and stopping, dirt in the oil, a load that turns, and the stiffness of the film."
    )


def _machine_oil(bearing: JournalBearing, calc: Calc) -> MachineOil:
    if (oil := machine_oil(calc, bearing.id, bearing.shaft)) is None:
        calc.reject("oil", "missing. Give its oil, such as VG 46, or add a lubricant to the machine.")
    return oil


def _feed(bearing: JournalBearing, calc: Calc) -> Q | None:
    """The temperature of the oil that is fed, if that oil takes the heat away."""
    if bearing.supply_temperature is not None or bearing.housing or bearing.film_temperature is not None:
        return bearing.supply_temperature
    return calc.take(
        _machine_oil(bearing, calc), "working_temperature", "theta_in", "Temperature of the oil that is fed"
    )


def _least_film(bearing: JournalBearing, calc: Calc) -> None:
    """A tilted journal comes nearer to the bore at one edge than in the middle."""
    least = bearing.require.film_thickness
    if least is None:
        least = calc.step("h_lim", "Least film, by Trumpler", 0.00508 * MM + 0.00004 * calc["bore"], UM)
    tilts = [] if bearing.misalignment is None else [bearing.misalignment]
    if bearing.shaft is not None:
        slope = calc.take(shaft_of(calc, bearing.parts()[0]), f"{bearing.id}.slope", "phi_S", "Slope of the shaft")
        tilts += [] if slope is ZERO else [calc.shared(bearing, "greatest") * slope]
    if bearing.misalignment is None:
        calc.not_checked("Tilt of the bore as it is mounted, as none is given.")
    if tilts:
        formula = least + total(tilts) * bearing.length / 2
        least = calc.step("h_req", "The same in the middle, with the tilt at the peak", formula, UM, source=MECHANICS)
    calc.publish("least_film", least)


@rule(JournalBearing, Stage.RATING, method=HYDRODYNAMIC)
def film_and_heat(bearing: JournalBearing, calc: Calc) -> None:
    """Film and heat.

    The heat is balanced under the nominal load. The film must then hold the design load at that temperature.
    """
    calc.needs("peak_pressure")
    d, n, P = calc["bore"], calc["speed"], calc["pressure"]
    slenderness = calc.step("lambda", "Length over diameter", bearing.length / d)
    if n <= 0:
        calc.note("The shaft stands still, so there is no film and no heat.")
        return
    if slenderness < 0.25 or slenderness > 2:
        why = "The method holds for lengths of 0.25 to 2 diameters. Change the length."
        calc.incomplete("proportion", "Length over diameter", why, by=("length",) if slenderness < 1 else ())
        return
    if P <= LIGHTEST * PRESSURE:
        P = calc.step("P_0", "A trace of pressure, in place of none", 1e-6 * PRESSURE, PRESSURE, source=MECHANICS)
    K = maximum(bearing.require.design_factor, calc.shared(bearing, "greatest"))
    K_d = calc.step("K_d", "Design load over nominal load", K)
    _least_film(bearing, calc)
    r = calc.step("r", "Radius", d / 2, MM, minor=True)
    law = viscosity_law(calc, bearing.oil or _machine_oil(bearing, calc))
    feed = _feed(bearing, calc)
    fits = [("Least clearance", "tight", bearing.clearance)]
    if bearing.max_clearance is None:
        why = "The film may be thinner at the other end of the tolerance. Give the 'max_clearance' too."
        calc.incomplete("loose.film", "Film at the greatest clearance", why)
    else:
        fits.append(("Greatest clearance", "loose", bearing.max_clearance))
    if bearing.supply_flow is None:
        calc.not_checked("That enough oil reaches the film.")
    each, curves = calc.repeated("At each clearance", ("c", "epsilon", "H", "theta_max", "h_d")), []
    for title, scope, clearance in fits:
        with each(title, scope) as part:
            film = Film(bearing, law, feed, r, part.step("c", "Radial clearance", clearance / 2, UM), n, P)
            S = heat_balance(film, part)
            thinnest_film(film, part, S)
            whirl(film, part)
            curves.append((title, float(film.c), float(S), float(K_d)))
    if curves:
        draw = partial(draw_films, curves, float(slenderness), float(calc["least_film"]))
        calc.figure("The film against the load, at the running temperature; the dots mark the design load", draw, 42)

"""The thrust that the flanges of a cylindrical roller bearing bear."""

import re

from reporter.calc import Calc, Q, maximum, minimum, ratio
from reporter.calc.units import KN, MM, NEWTON, RPM

from ..drive.rotor import OWN_LIMIT
from .catalogue import identity, needed
from .factors import SKF
from .model import RollingBearing
from .oil import is_lubricated

_MEDIUM_SERIES = re.compile(r"\D*2?3\d\d(?!\d)")
_TITLE = "Strength and heat of the flanges"


def _cautious_limit(bearing: RollingBearing, calc: Calc) -> Q:
    """SKF's limit for strength. That for heat follows SKF's as it is recalled, and so counts as our own."""
    d = calc.step("d_i", "Bore", calc["bore"], MM, minor=True).number_in(MM)
    D = calc.step("D_o", "Outside diameter", calc["outside_diameter"], MM, minor=True).number_in(MM)
    n = calc["speed"].number_in(RPM)
    if _MEDIUM_SERIES.match(identity(bearing, calc).name):
        title, formula = "Thrust that the flanges bear, in the series 3", 0.0023 * D**1.7
    else:
        title, formula = "Thrust that the flanges bear, as in the series 2", 0.0045 * D**1.5
    strength = calc.step("F_a_s", title, formula * KN, NEWTON, source=SKF)
    if calc["speed"].raw == 0:
        return strength
    C_0 = needed(bearing, calc, "C_0").number_in(KN)
    shed = minimum(C_0, 7.5 * C_0 ** ratio(2, 3)) * 1e4 / (n * (d + D)) * KN - 0.1 * calc["radial_load"]
    in_oil = bearing.lubrication is None and is_lubricated(bearing, calc)
    title = "Thrust whose heat they shed, " + ("in the machine's oil" if in_oil else "as with grease")
    heat = calc.step("F_a_h", title, 1.5 * shed if in_oil else shed, NEWTON, source=OWN_LIMIT)
    return minimum(strength, heat)


def check_flanges(bearing: RollingBearing, calc: Calc, peak: Q) -> None:
    """A peak may reach three times the steady limit."""
    formula = maximum(1, peak / 3) * calc["axial_load"]
    F = calc.step("F_a_f", "Steady thrust, or a third of its peak", formula, NEWTON, source=SKF)
    limit = _cautious_limit(bearing, calc) if bearing.require.thrust is None else bearing.require.thrust
    if bearing.require.thrust is None and F.known and limit.known and F > limit:
        why = (
            "The thrust is above the cautious limit of the flanges. Let another bearing take it, or give the maker's "
            f"limit at this speed as 'thrust' under 'require' of {bearing.id}."
        )
        calc.incomplete("flanges", _TITLE, why, by=("designation",))
    else:
        calc.check("flanges", _TITLE, F <= limit, remedy="Let another bearing take the thrust.", source=SKF)

"""The life of the grease in a bearing that is closed, and so cannot be greased again."""

from reporter.calc import Calc, Stage, minimum, rule
from reporter.calc.units import DEG_C, HOUR, KELVIN, MM, RPM

from ..drive.rotor import OWN_LIMIT
from .catalogue import identity
from .model import RollingBearing
from .oil import hottest
from .ratings import INSERT

WARM = 70 * DEG_C
FAST = 300_000  # rpm·mm, of the mean diameter
_TITLE = "Life of the grease"


@rule(RollingBearing, Stage.COMPATIBILITY, source=OWN_LIMIT)
def grease_life(bearing: RollingBearing, calc: Calc) -> None:
    """Grease."""
    found, n, required = identity(bearing, calc), calc["speed"], calc["required_life"]
    if bearing.grease_life is not None:
        calc.check("grease", _TITLE, bearing.grease_life >= required, remedy="Choose another grease, or renew it.")
        return
    d_m, theta = (calc["bore"] + calc["outside_diameter"]) / 2, hottest(bearing, calc)
    fast = n.number_in(RPM) * d_m.number_in(MM) > FAST
    if found.closure == "open" or found.kind == INSERT or n.raw == 0 or (theta <= WARM and not fast):
        calc.not_checked("The life of the lubricant.")
        return
    d_m = calc.step("d_G", "Mean diameter", d_m, MM, minor=True)
    speed = calc.step("A_G", "Speed times mean diameter", n.number_in(RPM) * d_m.number_in(MM))
    warm = max(theta, WARM, key=float).to(DEG_C) * DEG_C
    theta = calc.step("theta_G", "Temperature of the bearing or its oil, at least 70 °C", warm, DEG_C)
    formula = 20000 * HOUR * 0.5 ** ((theta - WARM) / (15 * KELVIN)) * minimum(1, 150_000 / speed)
    life = calc.step("L_G_c", "Cautious life of the grease, as it is hot or fast", formula, HOUR)
    if required.known and life < required:
        why = (
            f"A closed bearing cannot be greased again, and here its grease may last only {calc.show(life, HOUR)}. "
            f"Give the maker's 'grease_life' in {bearing.id}, or choose an open bearing."
        )
        calc.incomplete("grease", _TITLE, why)
    else:
        calc.check("grease", _TITLE, life >= required)

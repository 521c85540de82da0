"""Life with Mott's factor for reliability."""

from reporter.calc import Calc, Method, Stage, Table, cite, rule
from reporter.calc.units import HOUR, KN, REV

from .catalogue import identity
from .life import check_life, load_factor, own_reliability, textbook_load
from .model import RollingBearing

MOTT = Method(
    "mott",
    "Bearing life, by Mott",
    cite("mott"),
    "Reliability up to 99 %; load up to half the dynamic rating and up to the static rating.",
    "single source",
)
RELIABILITY_FACTORS = Table("bearings/mott_reliability")


@rule(RollingBearing, Stage.RATING, method=MOTT)
def design_life(bearing: RollingBearing, calc: Calc) -> None:
    """Life by Mott."""
    F_e, f_d, n = textbook_load(bearing, calc), load_factor(bearing, calc), calc["speed"]
    k = calc.step("k", "Exponent of the life", 3 if identity(bearing, calc).rolls_on == "ball" else 3.33)
    C_R = calc.lookup(RELIABILITY_FACTORS, "Use the method iso281.", R=own_reliability(bearing, calc)).read("C_R")
    L_1 = calc.step("L_1", "Life at the rating", C_R * (1e6 * REV), REV)
    L_d = calc.step("L_d", "Design life", n * calc["required_life"], REV)
    calc.step("C_req", "Rating that is required", f_d * F_e * (L_d / L_1) ** (1 / k), KN, name="required_rating")
    formula = (calc["working_rating"] / (f_d * F_e)) ** k * L_1 / n
    check_life(bearing, calc, calc.step("L_nh", "Rating life at this reliability", formula, HOUR), F_e)
    calc.not_checked("Lubrication and cleanliness, which are taken to be adequate.")

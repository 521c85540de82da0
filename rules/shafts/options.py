"""The inputs that only some methods read, which a shaft and a single section share."""

from typing import Literal

from reporter.calc import ASK, Element, Q, choice, flag, given
from reporter.calc.units import UM

DIN_ONLY = ("din743",)
Hypothesis = Literal["von-mises", "tresca", "rankine", "bach"]


class MethodOptions(Element):
    roughness: Q = given("R_z", "Roughness depth Rz", UM, default=ASK, usual=(0.4, 250), methods=DIN_ONLY)
    overload_case: Literal["1", "2"] = choice("Overload case", default="2", methods=DIN_ONLY)
    hard_layer: bool = flag("Hard surface layer", default=False, methods=DIN_ONLY)
    hardening_factor: Q = given("K_V", "Surface hardening factor", default="1", usual=(1, 2.5), methods=DIN_ONLY)
    mean_roughness: Q = given("R_a", "Mean roughness Ra", UM, default=ASK, methods=("gough_pollard",))
    hypothesis: Hypothesis = choice("Strength hypothesis", default="von-mises", methods=("soderberg", "effort_ratio"))

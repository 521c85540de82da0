"""Shear and bearing of a key."""

from reporter.calc import Calc, Method, Stage, cite, maximum, minimum, rule
from reporter.calc.units import MM, MPA, NM

from .model import PART_NAMES, Key

MOTT = Method(
    "mott", "Key in shear and bearing, by Mott", cite("mott"), "One key, in ductile materials.", "single source"
)


@rule(Key, Stage.RATING, method=MOTT)
def shear_and_bearing(key: Key, calc: Calc) -> None:
    """Shear and bearing.

    The key shears along its width, at half its yield strength. The weakest of the three parts bears on half its height.
    """
    calc.valid(key.count.equals(1), "Mott's method rates one key. Use the method din6892 for two.")
    if any(material.brittle for material in key.materials(calc).values()):
        calc.incomplete("pressure", "Bearing", "Mott's method needs ductile materials. Use the method din6892.")
        return
    d, b, h, l_c, N = calc["shaft_diameter"], calc["b"], calc["h"], calc["l_c"], key.require.design_factor
    T_max = calc.step("T_max", "Peak torque", key.peak_factor * calc["torque"], NM)
    tau = calc.step("tau", "Shear stress in the key", 2 * T_max / (d * b * l_c), MPA, name="shear_stress")
    tau_d = calc.step("tau_d", "Design shear stress", 0.5 * calc["key_strength"] / N, MPA)
    calc.check("shear", "Shear of the key", tau <= tau_d, by=("length", d))

    sigma = calc.step("sigma", "Bearing stress", 4 * T_max / (d * h * l_c), MPA, name="bearing_stress")
    weakest = minimum(*(calc[f"{name}_strength"] for name in PART_NAMES.values()))
    sigma_d = calc.step("sigma_d", "Design bearing stress", weakest / N, MPA)
    calc.check("pressure", "Bearing", sigma <= sigma_d, by=("length", d))
    shortest = maximum(2 * T_max / (d * b * tau_d), 4 * T_max / (d * h * sigma_d))
    calc.step("l_min", "Least length in contact", shortest, MM, name="least_length")
    calc.not_checked("Fatigue and fretting of the key, which only the design factor covers.")

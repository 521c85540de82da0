"""Flank pressure on shaft, hub and key."""

from collections.abc import Callable

from reporter.calc import Calc, Method, Q, Stage, Table, cite, maximum, minimum, rule, sym
from reporter.calc.units import MM, MPA, NM, ONE

from ..drive.service import overload_factor
from .model import PART_NAMES, FormFit, Key

DIN_6892 = Method(
    "din6892",
    "Flank pressure, simplified after DIN 6892",
    cite("din6892"),
    "One or two keys, or a spline, in steel or cast iron; uniform pressure over at most 1.3 d of the length.",
    "single source",
)
SUPPORT_FACTORS = Table("keys/support_factors")
LOAD_SHARING = Table("keys/load_sharing")


def _reversal_factor(key: FormFit, calc: Calc) -> Q | None:
    if key.reversals is not None:
        return calc.step("f_W", "Factor for reversals of the torque", minimum(1, 2 * key.reversals**-0.1))
    if key.reversing:
        instead = f"Give 'reversals' in {key.id}: how often that happens in its life."
        return calc.unknown("f_W", "Factor for reversals of the torque", ONE, "The torque reverses.", instead=instead)
    return None


def service_torques(joint: FormFit, calc: Calc) -> tuple[Q, Q]:
    """In service, and at the peak."""
    K_A = overload_factor(calc, joint, "K_A", "Application factor, taken as the overload factor")
    T_eq = calc.step("T_eq", "Service torque", K_A * calc["torque"], NM)
    return T_eq, calc.step("T_max", "Peak torque", maximum(joint.peak_factor, K_A) * calc["torque"], NM)


def rate_flanks(joint: FormFit, calc: Calc, pressures: Callable[[str], tuple[Q, Q]]) -> None:
    """`pressures` gives the formulas in service and at the peak for the shaft, the hub or the key."""
    f_W, cures = _reversal_factor(joint, calc), ("length", calc["shaft_diameter"])
    each = calc.repeated("Flank pressure on each part", ("f_s", "p", "p_max", "S", "S_peak"))
    for suffix, material in joint.materials(calc).items():
        name = PART_NAMES[suffix]
        with each(name.capitalize(), name) as part:
            in_service, at_peak = pressures(name)
            p = part.step("p", "Pressure in service", joint.load_distribution * in_service, MPA, name="pressure")
            p_max = part.step("p_max", "Pressure at the peak", joint.load_distribution * at_peak, MPA)
            f_s = part.lookup(SUPPORT_FACTORS, part=name, kind=material.family).read("f_s")
            p_lim = part.step("p_lim", "Pressure that it bears", f_s * calc[f"{name}_strength"], MPA)
            S = part.step("S", "Safety in service", (p_lim if f_W is None else f_W * p_lim) / p, name="safety")
            S_peak = part.step("S_peak", "Safety at the peak", joint.peak_frequency_factor * p_lim / p_max)
            S_min = joint.require.pressure_safety
            if material.brittle:
                asked = joint.require.brittle_safety
                S_min = part.step("S_min_B", "Safety for a brittle part", maximum(S_min, 2) if asked is None else asked)
                part.valid(joint.peak_frequency_factor <= 1.3, f"For grey iron, {sym('f_L')} is at most 1.3. Lower it.")
            part.check("pressure", "Flank pressure", S >= S_min, by=cures)
            part.check("peak_pressure", "Flank pressure at the peak", S_peak >= S_min, by=cures)
    calc.not_checked("Uneven pressure along the flanks, beyond the factor given for it; fretting; bursting of the hub.")


@rule(Key, Stage.RATING, method=DIN_6892)
def flank_pressure(key: Key, calc: Calc) -> None:
    """Flank pressure."""
    d, h, z = calc["shaft_diameter"], calc["h"], key.count
    T_eq, T_max = service_torques(key, calc)
    l_tr = calc.step("l_tr", "Bearing length", minimum(calc["l_c"], 1.3 * d), MM, name="bearing_length")
    sharing = calc.lookup(LOAD_SHARING, z=z)
    K_eq, K_max = sharing.read("K_eq"), sharing.read("K_max")

    above = calc.step("h_tr", "Bearing height of hub and key", h - calc["t_1"], MM)
    below = calc.step("h_tr_S", "Bearing height of the shaft", h - calc["t_2"], MM)

    def pressures(name: str) -> tuple[Q, Q]:
        flanks = z * d * l_tr * (below if name == "shaft" else above)
        return 2 * T_eq * K_eq / flanks, 2 * T_max * K_max / flanks

    rate_flanks(key, calc, pressures)
    calc.not_checked("The chamfers of the key and its seats.")

"""Bending and pitting of both gears by AGMA 2001."""

from reporter.calc import Calc, Q, Stage, minimum, rule, sqrt
from reporter.calc.units import CYCLES, MPA, RPM

from .agma_factors import AGMA, REVERSED_BENDING, allowable_stress_numbers, hardness, rim_factor
from .agma_life import Curve, life_curves
from .agma_loads import size_factor
from .geometry import Member, Mesh, mesh_of
from .model import GearPair
from .pieces import meshes_of


def _in_a_cycle(calc: Calc) -> bool:
    """One load case runs for only a part of the life, so its fatigue is left to the sum over all."""
    return bool(calc.host.case)


def letter(curve: Curve) -> str:
    return "F" if curve.failure == "bending" else "H"


def required_safety(pair: GearPair, curve: Curve) -> Q:
    return pair.require.bending_safety if curve.failure == "bending" else pair.require.contact_safety


def check_safety(pair: GearPair, calc: Calc, curve: Curve, safety: Q, peak: bool = False) -> None:
    title = ("Bending of the root" if curve.failure == "bending" else "Pitting of the flank") + " at the peak" * peak
    calc.check("peak_" * peak + curve.failure, title, safety >= required_safety(pair, curve), by=pair.strengthened_by)


def _rate(pair: GearPair, calc: Calc, curve: Curve, stress: Q, strength: Q, peak: Q) -> None:
    """`strength` is that for a life factor of 1, and `peak` the stress at the peak over that in service."""
    of, name = letter(curve), "bending" if curve.failure == "bending" else "contact"
    if not _in_a_cycle(calc):
        allowed = curve.factor(calc, calc["N"]) * strength
        limit = calc.step(f"sigma_{of}_lim", f"Allowable {name} stress", allowed, MPA, name=f"{name}_limit")
        check_safety(pair, calc, curve, calc.step(f"S_{of}", "Safety", limit / stress, name=f"{name}_safety"))
    at_peak = curve.static_factor(calc) * strength / (peak * stress)
    check_safety(pair, calc, curve, calc.step(f"S_{of}_peak", "Safety at the peak", at_peak), peak=True)


def _cycles(pair: GearPair, calc: Calc, member: Member) -> None:
    rate, per_turn = calc[member.part.key("speed")], meshes_of(calc, member.part).per_turn
    if per_turn > 1:
        rate = calc.step("n_L", f"Rate of load cycles, in {per_turn} meshes", per_turn * rate, RPM)
    calc.publish("cycle_rate", rate)
    if not _in_a_cycle(calc):
        calc.step("N", "Load cycles", rate * pair.life, CYCLES, name="cycles")


def _root(pair: GearPair, calc: Calc, mesh: Mesh, member: Member, K_s: Q, s_at: Q) -> tuple[Q, Q]:
    """The stress and the strength."""
    load, strength = calc["F_d"] * K_s, s_at
    if (rim := calc.get(member.part.key("rim"))) is not None:
        K_B = rim_factor(calc, rim, (member.d_a - calc[member.part.key("d_f")]) / 2)
        if not K_B.known:
            calc.incomplete("thin_rim", "Thickness of the rim", K_B.why_unknown(), by=pair.strengthened_by[1:])
        load = load * K_B
    stress = load / (pair.face_width * mesh.m_t * calc["J"])
    sigma_F = calc.step("sigma_F", "Bending stress", stress, MPA, name="bending_stress")
    if pair.reversing or meshes_of(calc, member.part).idler:
        title = "Factor for a reversing drive" if pair.reversing else "Factor for an idler's reversed bending"
        strength = calc.step("Y_M", title, REVERSED_BENDING, name="reversal_factor") * strength
    return sigma_F, calc.step(
        "sigma_F0", "Bending strength before life factor", strength / (calc["K_T"] * calc["K_R"]), MPA
    )


def _hardness_ratio_factor(calc: Calc, mesh: Mesh, member: Member) -> Q | None:
    """For the larger of two through-hardened gears, which a harder mate work-hardens."""
    small, large = mesh.by_size
    H_1, H_2 = (hardness(calc, m.gear) if m.gear.steel == "through-hardened" else None for m in (small, large))
    if member is not large or H_1 is None or H_2 is None or H_1 / H_2 < 1.2:
        return None
    A = 0.00898 * (H_1 / H_2 if H_1 / H_2 <= 1.7 else minimum(H_1 / H_2, 1.7)) - 0.00829
    return calc.step("C_H", "Hardness ratio factor", 1 + A * (large.z / small.z - 1))


def _flank(pair: GearPair, calc: Calc, mesh: Mesh, member: Member, K_s: Q, s_ac: Q) -> tuple[Q, Q]:
    """The stress and the strength."""
    stress = calc["C_p"] * sqrt(calc["F_d"] * K_s / (pair.face_width * mesh.by_size[0].d_w * calc["I"]))
    sigma_H = calc.step("sigma_H", "Contact stress", stress, MPA, name="contact_stress")
    C_H = _hardness_ratio_factor(calc, mesh, member)
    strength = (s_ac if C_H is None else C_H * s_ac) / (calc["K_T"] * calc["K_R"])
    return sigma_H, calc.step("sigma_H0", "Contact strength before life factor", strength, MPA)


@rule(GearPair, Stage.RATING, method=AGMA)
def rating(pair: GearPair, calc: Calc) -> None:
    """Bending and pitting.

    Both safeties are ratios of stress. The peak load is held to the static end of each life curve.
    """
    mesh, k_max = mesh_of(calc), calc["k_max"]
    columns = ("s_at", "sigma_F", "Y_N", "S_F", "s_ac", "sigma_H", "Z_N", "S_H")
    each = calc.repeated("Rating of both gears", columns)
    for member in mesh.members:
        with each(member.title, member.part.name) as part:
            s_at, s_ac = allowable_stress_numbers(part, member.gear, member.part.name)
            K_s, (bending, pitting) = size_factor(pair, part, mesh, member), life_curves(member.gear, pair.life_curve)
            _cycles(pair, part, member)
            _rate(pair, part, bending, *_root(pair, part, mesh, member, K_s, s_at), k_max)
            _rate(pair, part, pitting, *_flank(pair, part, mesh, member, K_s, s_ac), sqrt(k_max))
    calc.not_checked("Scuffing, wear, micropitting, lubrication and heat of the gears; resonance; a damaged surface.")
    calc.not_checked("The fatigue from more than 1000 peaks of load. Give frequent peaks as load cases.")

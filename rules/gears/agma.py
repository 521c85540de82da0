"""Bending and pitting of both gears by AGMA 2001."""

from typing import Protocol

from reporter.calc import Calc, Q, Stage, minimum, rule, sqrt
from reporter.calc.units import CYCLES, MPA, RPM

from .agma_factors import AGMA, REVERSED_BENDING, allowable_stress_number, hardness, rim_factor
from .agma_life import Curve, Failure, life_curves
from .agma_loads import size_factor
from .geometry import Member, Mesh, mesh_of
from .model import GearPair
from .pieces import meshes_of


class LeastSafeties(Protocol):
    bending_safety: Q
    contact_safety: Q


class Teeth(Protocol):
    """What the checks and Miner's sum read: of a gear pair, and of bevel gears and racks too."""

    life: Q

    @property
    def require(self) -> LeastSafeties: ...

    @property
    def strengthened_by(self) -> tuple[str, ...]: ...


class Failing(Protocol):
    """A life curve of any method."""

    @property
    def failure(self) -> Failure: ...


def in_a_cycle(calc: Calc) -> bool:
    """One load case runs for only a part of the life, so its fatigue is left to the sum over all."""
    return bool(calc.host.case)


def letter(curve: Failing) -> str:
    return "F" if curve.failure == "bending" else "H"


def required_safety(pair: Teeth, curve: Failing) -> Q:
    return pair.require.bending_safety if curve.failure == "bending" else pair.require.contact_safety


def check_safety(pair: Teeth, calc: Calc, curve: Failing, safety: Q, peak: bool = False) -> None:
    id: str = curve.failure
    title = "Bending of the root" if curve.failure == "bending" else "Pitting of the flank"
    if peak:
        id, title = f"peak_{id}", f"{id.capitalize()} at the peak"
    calc.check(id, title, safety >= required_safety(pair, curve), by=pair.strengthened_by)


def _rate(pair: GearPair, calc: Calc, curve: Curve, stress: Q, strength: Q, peak: Q) -> None:
    """`strength` is that for a life factor of 1, and `peak` the stress at the peak over that in service."""
    of, name, derating = (
        letter(curve),
        "bending" if curve.failure == "bending" else "contact",
        calc["K_T"] * calc["K_R"],
    )
    if in_a_cycle(calc):
        strength = calc.step(f"sigma_{of}0", "Strength at a life factor of 1", strength / derating, MPA)
        at_peak = curve.static_factor(calc) * strength / (peak * stress)
    else:
        life_factor = curve.factor(calc, calc["N"])
        limit = calc.step(
            f"sigma_{of}_lim", f"Allowable {name} stress", life_factor * strength / derating, MPA, name=f"{name}_limit"
        )
        check_safety(pair, calc, curve, calc.step(f"S_{of}", "Safety on stress", limit / stress, name=f"{name}_safety"))
        at_peak = curve.static_factor(calc) * strength / (derating * peak * stress)
    check_safety(pair, calc, curve, calc.step(f"S_{of}_peak", "Safety of the peak, at static end", at_peak), peak=True)


def load_cycles(pair: GearPair, calc: Calc, member: Member) -> None:
    rate, per_turn = calc[member.part.key("speed")], meshes_of(calc, member.part).per_turn
    if per_turn > 1:
        rate = calc.step("n_L", f"Rate of load cycles, in {per_turn} meshes", per_turn * rate, RPM)
    calc.publish("cycle_rate", rate)
    if not in_a_cycle(calc):
        calc.step("N", "Load cycles", rate * pair.life, CYCLES, name="cycles")


def with_rim(pair: GearPair, calc: Calc, member: Member, load: Q, symbol: str = "K_B") -> Q:
    """The load times the rim factor, unless the gear is solid."""
    if (rim := calc.get(member.part.key("rim"))) is None:
        return load
    factor = rim_factor(calc, rim, (member.d_a - calc[member.part.key("d_f")]) / 2, symbol)
    if not factor.known:
        calc.incomplete("thin_rim", "Thickness of the rim", factor.why_unknown(), by=pair.strengthened_by[1:])
    return load * factor


def with_reversal(pair: GearPair, calc: Calc, member: Member, strength: Q) -> Q:
    """The strength of a root, lowered if it is bent both ways."""
    if not (pair.reversing or meshes_of(calc, member.part).idler):
        return strength
    title = "Factor for a reversing drive" if pair.reversing else "Factor for an idler"
    return calc.step("Y_M", title, REVERSED_BENDING, name="reversal_factor") * strength


def _root_stress(pair: GearPair, calc: Calc, mesh: Mesh, member: Member) -> Q:
    load = with_rim(pair, calc, member, calc["F_d"] * size_factor(pair, calc, mesh, member))
    stress = load / (pair.face_width * mesh.m_t * calc["J"])
    return calc.step("sigma_F", "Bending stress", stress, MPA, name="bending_stress")


def hardness_ratio_factor(calc: Calc, mesh: Mesh, member: Member, symbol: str = "C_H") -> Q | None:
    """For the larger of two through-hardened gears, which a harder mate work-hardens."""
    small, large = mesh.by_size
    H_1, H_2 = (hardness(calc, m.gear) if m.gear.steel == "through-hardened" else None for m in (small, large))
    if member is not large or H_1 is None or H_2 is None or H_1 / H_2 < 1.2:
        return None
    A = 0.00898 * (H_1 / H_2 if H_1 / H_2 <= 1.7 else minimum(H_1 / H_2, 1.7)) - 0.00829
    return calc.step(symbol, "Hardness ratio factor", 1 + A * (large.z / small.z - 1))


@rule(GearPair, Stage.RATING, method=AGMA)
def bending(pair: GearPair, calc: Calc) -> None:
    """Bending of the roots."""
    mesh, k_max = mesh_of(calc), calc["k_max"]
    each = calc.repeated("Bending of both gears", ("K_B", "sigma_F", "s_at", "Y_M", "N", "Y_N", "S_F"))
    for member in mesh.members:
        with each(member.title, member.part.name) as part:
            sigma_F = _root_stress(pair, part, mesh, member)
            strength = allowable_stress_number(part, member.gear, member.part.name, "bending")
            strength = with_reversal(pair, part, member, strength)
            load_cycles(pair, part, member)
            _rate(pair, part, life_curves(member.gear, pair.life_curve)[0], sigma_F, strength, k_max)
    calc.not_checked("The fatigue of gears from more than 1000 peaks of load. Give frequent peaks as load cases.")


@rule(GearPair, Stage.RATING, method=AGMA)
def pitting(pair: GearPair, calc: Calc) -> None:
    """Pitting of the flanks."""
    mesh, k_max = mesh_of(calc), calc["k_max"]
    each = calc.repeated("Pitting of both gears", ("sigma_H", "s_ac", "C_H", "Z_N", "S_H"))
    for member in mesh.members:
        with each(member.title, member.part.name) as part:
            pressure = part["F_d"] * part["K_s"] / (pair.face_width * mesh.by_size[0].d_w * part["I"])
            sigma_H = part.step("sigma_H", "Contact stress", part["C_p"] * sqrt(pressure), MPA, name="contact_stress")
            strength = allowable_stress_number(part, member.gear, member.part.name, "contact")
            if (C_H := hardness_ratio_factor(part, mesh, member)) is not None:
                strength = C_H * strength
            _rate(pair, part, life_curves(member.gear, pair.life_curve)[1], sigma_H, strength, sqrt(k_max))
    calc.not_checked("Scuffing, wear, micropitting, lubrication and heat of the gears; resonance; a damaged surface.")

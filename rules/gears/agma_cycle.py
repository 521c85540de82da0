"""Miner's sum for the roots and flanks of both gears."""

from reporter.calc import ZERO, Calc, Case, Column, Procedure, Q, Stage, rule
from reporter.calc.units import CYCLES, MPA, ONE, PERCENT

from .agma import Teeth, check_safety, letter, required_safety
from .agma_factors import AGMA, REVERSED_BENDING
from .agma_life import MOST_CYCLES, TOO_MANY_CYCLES, Curve, life_curves
from .geometry import mesh_of
from .model import GearPair

MINER_SAFETY = Procedure(
    "Safety by Miner's sum",
    "The factor on every stress at which the damage reaches 1, or the greatest stress the static end of the life "
    "curve; by bisection. It is at least the required safety exactly when the damage above is at most 1.",
)
LISTED_CASES = 24


def case_value(calc: Calc, case: Case, name: str) -> Q | None:
    return next((found for scope in calc.scopes if (found := case.sheet.values.get(scope + name)) is not None), None)


def reverses(calc: Calc) -> bool:
    """Whether some case loads the other flanks, by turning back or by braking, or makes this gear an idler."""
    torques = (case_value(calc, case, "pinion.torque_x") for case in calc.cases)
    senses = {bool(T > 0) for T in torques if T is not None and float(T) != 0}
    return len(senses) > 1 or any(case_value(calc, case, "reversal_factor") is not None for case in calc.cases)


def reversed_strength(pair: Teeth, calc: Calc, curve: Curve, gear: str) -> Q:
    """Reversal that no single case shows lowers the strength of the root, in fatigue and at the peak."""
    Y_M = calc.step("Y_M", "Factor for reversal within the cycle", REVERSED_BENDING)
    strength = calc.step("sigma_F0_M", "Strength in reversed bending", Y_M * calc["sigma_F0"], MPA)
    stresses = ((case, case_value(calc, case, "bending_stress")) for case in calc.cases)
    worst = max(stresses, key=lambda found: 0.0 if found[1] is None else float(found[1]))[0]
    sigma = calc.from_case(worst, f"{gear}.sigma_F", "sigma_F_max", "Greatest bending stress")
    safety = calc.step(
        "S_F_peak_M", "Safety at the peak", curve.static_factor(calc) * strength / (calc["k_max"] * sigma)
    )
    check_safety(pair, calc, curve, safety, peak=True)
    return strength


def miner_sum(pair: Teeth, calc: Calc, gear: str, curve: Curve, strength: Q) -> list[Q | None]:
    """Rates one root or flank, and returns each case's share of its damage."""
    of, S_min, needed = letter(curve), required_safety(pair, curve), f"{curve.symbol}_req"
    name = "bending" if curve.failure == "bending" else "contact"
    columns = ("q", f"sigma_{of}", "N", needed, "N_f", "D")
    each = calc.repeated(f"Damage by {curve.failure} of the {gear}", columns, largest="D")
    cycles, damages, loads = [], [], []
    for number, case in enumerate(calc.cases, 1):
        part = each(case.name, f"{curve.failure}_{number}")
        sigma = part.from_case(case, f"{gear}.sigma_{of}", f"sigma_{of}")
        rate = part.from_case(case, f"{gear}.cycle_rate", "n_L", "Rate of load cycles")
        N = part.step("N", "Load cycles", part.time_share(case) * rate * pair.life, CYCLES)
        if N > 0 and sigma > 0:
            factor = part.step(needed, "Life factor that is needed", S_min * sigma / strength)
            damages.append(part.step("D", "Damage", N / curve.cycles(part, factor)))
            loads.append((float(factor / S_min), float(N)))
            cycles.append(N)
        else:
            damages.append(part.step("D", "Damage, with no load cycles", ZERO))
    N_sum = calc.summed(f"N_{of}", "Load cycles in the life", cycles, CYCLES)
    calc.valid(N_sum <= MOST_CYCLES * CYCLES, f"{TOO_MANY_CYCLES} Shorten the life.")
    D = calc.summed(f"D_{of}", "Damage at the required safety", damages, name=f"{name}_damage")
    S = calc.solved(f"S_{of}", "Safety over the cycle", curve.safety(loads), ONE, MINER_SAFETY, name=f"{name}_safety")
    check_safety(pair, calc, curve, S)
    return shares_of(damages, D)


def shares_of(damages: list[Q], D: Q) -> list[Q | None]:
    return [share if (share := damage / D).known and share >= 1e-4 else None for damage in damages]


@rule(GearPair, Stage.CYCLE, method=AGMA)
def damage(pair: GearPair, calc: Calc) -> None:
    """Fatigue over the duty cycle.

    By Miner's elementary rule on the life curves, with no endurance limit and each stress times the required safety.
    All cases count against one flank, and reversal in any counts against the roots in all.
    """
    each = calc.repeated("Fatigue of both gears", ("N_F", "D_F", "S_F", "D_H", "S_H"))
    shares: dict[str, list[Q | None]] = {}
    for member in mesh_of(calc).members:
        gear, (bending, pitting) = member.part.name, life_curves(member.gear, pair.life_curve)
        with each(member.title, gear) as part:
            strength = part["sigma_F0"]
            if part.get("Y_M") is None and reverses(part):
                strength = reversed_strength(pair, part, bending, gear)
            shares[f"{member.title}, root"] = miner_sum(pair, part, gear, bending, strength)
            shares[f"{member.title}, flank"] = miner_sum(pair, part, gear, pitting, part["sigma_H0"])
    list_shares(calc, shares)


def list_shares(calc: Calc, shares: dict[str, list[Q | None]]) -> None:
    """A table of the load cases, with a column for each root and flank."""
    if not shares:
        return
    rows = list(zip(calc.cases, zip(*shares.values(), strict=True), strict=True))
    title = "Each load case's share of the damage, from 0.01 %"
    if len(rows) > LISTED_CASES:
        rows.sort(key=lambda row: -max((share.raw for share in row[1] if share is not None), default=0))
        title += f": the {LISTED_CASES} greatest of {len(rows)}"
    columns = (Column("Load case"), Column("Time", PERCENT), *(Column(name, PERCENT) for name in shares))
    calc.table(title, columns, ((case.name, case.share, *own) for case, own in rows[:LISTED_CASES]))

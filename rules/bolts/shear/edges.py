"""The metal between the holes of bolts in shear, and between a hole and an edge."""

from reporter.calc import Calc, Q, Stage, rule
from reporter.calc.units import MPA, NEWTON

from ..bolt import hole
from ..service import static_factor
from .model import ELASTIC, Plate, ShearBolts
from .strength import EUROCODE, plate_strength


def _tear_out(joint: ShearBolts, part: Calc, plate: Plate, S: Q, force: Q, metal: Q, by: str) -> None:
    """Two planes shear, from the rim of the hole to the edge. The outer members of three carry half each."""
    is_outer = len(joint.plates) == 3 and plate[0] != joint.plates[1][0]
    t = plate[1] if (bears := part.get("tapped.t_b")) is None or plate[0] != "T" else bears
    tau = part.step("tau_e", "Shear toward the edge", force / ((4 if is_outer else 2) * metal * t), MPA)
    n_e = part.step("n_e", "Safety against tearing out", 0.577 * S / tau)
    part.check("tear_out", "Tearing out", n_e >= joint.require.yield_safety, by=(by,))


def side_tear_out(joint: ShearBolts, calc: Calc, plate: Plate, S: Q, metal: Q) -> None:
    """Of a flat bar along x, under the greatest force across it on any bolt."""
    found = (calc.get(f"bolt_{number}.R_y") for number in range(1, len(joint.bolts) + 1))
    forces = [abs(force) for force in found if force is not None]
    if not forces and joint.force is not None:
        forces = [abs(joint.force.y) / calc["N"]]
    if any(force > 0 for force in forces):
        peak = static_factor(joint, calc) * max(forces, key=float)
        F_e = calc.step("F_e", "Peak force toward the side", peak, NEWTON)
        _tear_out(joint, calc, plate, S, F_e, metal, "member.width")


@rule(ShearBolts, Stage.RATING, method=ELASTIC)
def edge_distance(joint: ShearBolts, calc: Calc) -> None:
    """Edge distance.

    The most loaded bolt is taken to push straight toward the nearest edge.
    """
    if (e := joint.edge_distance) is None:
        edges = "an end of the member, or an edge of the others" if joint.member else "an edge"
        calc.not_checked(f"Tearing out toward {edges}, for which the edge distance must be given.")
        return
    d_h = hole(joint, calc)
    calc.require("edge_distance", "Distance from the edge", e >= 1.2 * d_h, by=("edge_distance",), source=EUROCODE)
    if e <= d_h / 2 or not joint.stacked:
        return
    strengths = [plate_strength(calc, *plate) for plate in joint.plates]
    each = calc.repeated("Tearing out of each member", ("tau_e", "n_e"))
    for plate, S in zip(joint.plates, strengths, strict=True):
        part = each("Tapped part" if plate[0] == "T" else f"Layer {plate[0]}", f"edge_{plate[0]}")
        _tear_out(joint, part, plate, S, calc["F_b"], e - d_h / 2, "edge_distance")

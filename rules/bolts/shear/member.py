"""The net section of a flat bar that is bolted in shear."""

from reporter.calc import ZERO, Calc, Q, Stage, rule, total
from reporter.calc.units import MM, MM2, MM4, MPA, NM

from ..bolt import hole
from ..service import static_factor
from .edges import side_tear_out
from .model import ELASTIC, Point, ShearBolts, moment_about
from .strength import EUROCODE, plate_strength


def _rows(bolts: tuple[Point, ...], d_h: float) -> list[list[Point]]:
    """The bolts whose holes a cut through each bolt's centre meets; rows with the same holes stand once."""
    rows = [[other for other in bolts if abs(float(other.x) - float(bolt.x)) < d_h] for bolt in bolts]
    distinct: dict[tuple[float, ...], list[Point]] = {}
    for row in rows:
        distinct.setdefault(tuple(sorted(float(bolt.y) for bolt in row)), row)
    return list(distinct.values())


def _loaded_row(joint: ShearBolts, calc: Calc) -> Q:
    """Where the bending is greatest: the row nearest to a force outside the group, and otherwise the farthest."""
    places = [bolt.x for bolt in joint.bolts]
    at = float(joint.force.at.x if joint.force and joint.force.at else calc["x_c"])
    inside = min(map(float, places)) <= at <= max(map(float, places))
    return (max if inside else min)(places, key=lambda x: abs(float(x) - at))


def _moment(joint: ShearBolts, calc: Calc, x: Q, y: Q) -> Q:
    force = joint.force
    if force is None or force.at is not None:
        return abs(moment_about(joint, x, y))
    return total(
        (
            abs(force.y * (calc["x_c"] - x)),
            abs(force.x * (calc["y_c"] - y)),
            ZERO if joint.torque is None else abs(joint.torque),
        )
    )


@rule(ShearBolts, Stage.RATING, method=ELASTIC)
def net_section(joint: ShearBolts, calc: Calc) -> None:
    """Net section of the member."""
    member = joint.member
    if member is None:
        return
    plates = {plate[0]: plate for plate in joint.plates}
    if (plate := plates.get(f"{float(member.layer):g}")) is None:
        calc.reject("member.layer", f"is not a member under 'clamped'. Expected one of: {', '.join(plates)}.")
    t, w, d_h = plate[1], member.width, hole(joint, calc)
    y_M = calc["y_c"] if member.centre is None else member.centre
    outermost = max((abs(bolt.y - y_M) for bolt in joint.bolts), key=float)
    edge = calc.step("w_e", "Metal beside the outermost hole", w / 2 - outermost - d_h / 2, MM)
    title = "Centres 1.2 holes from the side"
    calc.require("edge", title, edge + d_h / 2 >= 1.2 * d_h, by=("member.width",), source=EUROCODE)
    if not edge > 0:
        return
    S, x_s = plate_strength(calc, *plate), _loaded_row(joint, calc)
    side_tear_out(joint, calc, plate, S, edge)
    calc.note("Each row of holes is rated for the whole pull, and for the moment at the row where that is greatest.")
    each = calc.repeated("Each different row of holes", ("A_n", "I_n", "sigma_n", "n_n"))
    for number, row in enumerate(_rows(joint.bolts, float(d_h)), 1):
        with each(f"Row {number}", f"row_{number}") as part:
            A_n = part.step("A_n", "Net area", (w - len(row) * d_h) * t, MM2)
            part.valid(A_n > 0, "The holes take up the whole width of the member. Widen it.")
            y_n = part.step("y_n", "Centroid of the net area", (w * y_M - d_h * total(b.y for b in row)) * t / A_n, MM)
            holes = total(d_h**3 / 12 + d_h * (bolt.y - y_n) ** 2 for bolt in row)
            I_n = part.step("I_n", "Second moment", t * (w**3 / 12 + w * (y_M - y_n) ** 2 - holes), MM4)
            part.valid(I_n > 0, "The holes overlap. Spread the bolts.")
            M_n = part.step("M_n", "Bending moment", _moment(joint, calc, x_s, y_n), NM)
            pull = abs(joint.force.x) / A_n if joint.force else ZERO
            stress = static_factor(joint, calc) * total((pull, M_n * (w / 2 + abs(y_M - y_n)) / I_n))
            sigma = part.step("sigma_n", "Stress at the peak load", stress, MPA, name="net_stress")
            n_n = part.step("n_n", "Safety of the net section", S / sigma)
            part.check("net_section", "Net section", n_n >= joint.require.yield_safety, by=("member.width",))
    calc.not_checked("Shear and buckling of the member, a zigzag tear between rows, and the other members' sections.")

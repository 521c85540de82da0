"""Shear of the bolts in a group, and their bearing on the members."""

from itertools import combinations

from reporter.calc import PI, Calc, Q, Stage, cite, maximum, minimum, rule, sin, sqrt, total
from reporter.calc.units import DEG, MM, MM2, MPA

from ...common.materials import Material, yield_or_half
from ...drive.rotor import GEOMETRY
from ..bolt import clamped_thickness, hole, plain_shank
from ..grades import bolt_strength
from ..threads import dimension
from .model import ELASTIC, ShearBolts

EUROCODE = cite("en1993_1_8", "Table 3.3")


def plate_strength(calc: Calc, suffix: str, thickness: Q, material: Material) -> Q:
    """The yield strength, printed where it is first needed; for grey iron, half its tensile strength."""
    if (found := calc.get(f"plate_{suffix}_strength")) is not None:
        return found
    part = "the tapped part" if suffix == "T" else f"layer {suffix}"
    return calc.publish(f"plate_{suffix}_strength", yield_or_half(calc, material, thickness, suffix, part, flat=True))


@rule(ShearBolts, Stage.PRESIZING, method=ELASTIC)
def required_area(joint: ShearBolts, calc: Calc) -> None:
    """First estimate."""
    S_y, n = bolt_strength(calc, joint.grade, "S_y"), joint.require.yield_safety
    area = n * calc["F_b"] / (joint.shear_planes * 0.577 * S_y)
    calc.step("A_req", "Area required in the shear plane", area, MM2, name="required_area")


def _shank_is_sheared(joint: ShearBolts, calc: Calc) -> bool:
    if joint.shear_section == "thread" or not joint.clamped:
        return joint.shear_section == "shank"
    last = joint.plates[-1][0]
    before = joint.clamped if last == "T" else joint.clamped[: int(last) - 1]
    z = calc.step("z", "From the head to the last shear plane", total(layer.thickness for layer in before), MM)
    reaches = plain_shank(joint, calc) >= z
    if joint.shear_section == "shank":
        remedy = "The thread lies in the shear plane. Choose a longer bolt with washers under its nut."
        calc.require("shank", "Shank in the shear plane", reaches, by=("length",), remedy=remedy)
        return bool(reaches)
    return calc.branch(reaches, "the shank is sheared", "the thread lies in the shear plane")


@rule(ShearBolts, Stage.RATING, method=ELASTIC)
def shear(joint: ShearBolts, calc: Calc) -> None:
    """Shear of the bolt."""
    if joint.stacked and not joint.shear_planes.equals(len(joint.plates) - 1):
        calc.reject(
            "clamped",
            f"has {len(joint.plates)} members, with any tapped part. List two, or three with 'shear_planes: 2', and "
            "mark each washer with 'washer: true'.",
        )
    if _shank_is_sheared(joint, calc):
        A = calc.step("A_d", "Area of the shank", PI * calc["diameter"] ** 2 / 4, MM2)
    else:
        A = dimension(calc, joint.thread, "A_3")
    calc.publish("shear_area", A)
    tau = calc.step("tau", "Shear stress", calc["F_b"] / (joint.shear_planes * A), MPA, name="shear_stress")
    S_y = bolt_strength(calc, joint.grade, "S_y")
    n_s = calc.step("n_s", "Safety in shear", 0.577 * S_y / tau, name="shear_safety")
    calc.check("shear", "Shear of the bolt", n_s >= joint.require.yield_safety, by=("thread",))
    calc.not_checked(
        "Slip in one sense, bending and preload of the bolts; fatigue of the members; the run-out of the thread, "
        "which counts as shank."
    )
    if joint.member is None:
        calc.not_checked("The net section of the members.")


@rule(ShearBolts, Stage.RATING, method=ELASTIC)
def bearing(joint: ShearBolts, calc: Calc) -> None:
    """Bearing.

    The pressure on the projected area of the bolt in each member.
    """
    if not joint.stacked:
        calc.incomplete("bearing", "Bearing", "The members are not given. List them under 'clamped'.")
        return
    F_b, d, n_min, plates = calc["F_b"], calc["diameter"], joint.require.yield_safety, joint.plates
    strengths = [plate_strength(calc, *plate) for plate in plates]
    each, pressures = calc.repeated("Bearing on each member", ("sigma", "n_m")), []
    for index, ((suffix, t, _), S) in enumerate(zip(plates, strengths, strict=True)):
        part = each("Tapped part", "tapped") if suffix == "T" else each(f"Layer {suffix}", f"layer_{suffix}")
        if suffix == "T" and joint.length is not None:
            entered = maximum(joint.length - clamped_thickness(joint, calc), 0)
            t = part.step("t_b", "Length that bears, at most a diameter", minimum(entered, t, d), MM)
        pressure = F_b / (2 * d * t) if len(plates) == 3 and index != 1 else F_b / (d * t)
        pressures.append(part.step("sigma", "Bearing stress", pressure, MPA, name="bearing_stress"))
        n_m = part.step("n_m", "Safety of the member", S / pressures[-1])
        part.check("bearing", "Bearing on the member", n_m >= n_min, by=("thread",))
    n_b = calc.step("n_b", "Safety of the bolt", bolt_strength(calc, joint.grade, "S_y") / max(pressures, key=float))
    calc.check("bolt_bearing", "Bearing on the bolt", n_b >= n_min, by=("thread",))


@rule(ShearBolts, Stage.COMPATIBILITY, source=GEOMETRY)
def spacing(joint: ShearBolts, calc: Calc) -> None:
    """Spacing."""
    if joint.circle:
        distance = joint.circle.diameter * sin(180 * DEG / joint.circle.count)
    elif pairs := [sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2) for a, b in combinations(joint.bolts, 2)]:
        distance = min(pairs, key=float)
    else:
        return
    s = calc.step("s", "Least distance between two bolts", distance, MM)
    remedy = "Spread the bolts, or choose smaller ones of a higher grade."
    calc.require("spacing", "Room for the heads", s >= 2 * calc["diameter"], remedy=remedy)
    title = "Metal between the holes"
    if joint.member is not None:
        calc.require("pitch", title, s >= 2.2 * hole(joint, calc), remedy=remedy, source=EUROCODE)
    elif joint.hole_diameter is not None:
        # Two planes of this length shear at the load that the member bears; a medium hole leaves as much.
        calc.require("pitch", title, s - hole(joint, calc) >= calc["diameter"] / (2 * 0.577), remedy=remedy)

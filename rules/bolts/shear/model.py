"""A group of bolts in shear: its inputs, and the force on each bolt."""

import math
from typing import Literal, Self

from pydantic import model_validator

from reporter.calc import (
    ZERO,
    Calc,
    Canvas,
    Method,
    Model,
    Q,
    Stage,
    choice,
    given,
    group,
    resultant,
    rule,
    sqrt,
    total,
)
from reporter.calc.drawing import BLUE, INK, RED, STEEL
from reporter.calc.units import KN, MM, MM2, MPA, NEWTON, NM

from ...common.materials import Material
from ..bolt import SHIGLEY_BOOK
from ..model import Bolt
from ..service import static_factor

ELASTIC = Method(
    "shigley",
    "Bolts in shear, by Shigley",
    SHIGLEY_BOOK,
    "Equal bolts that all bear in their holes; rigid members; no credit for friction.",
    "cross-checked",
)

Arrow = tuple[float, float, float, float]  # a bolt's place, and the force on it
Plate = tuple[str, Q, Material]  # the suffix of a member's symbols, its thickness and its material


class Point(Model):
    x: Q = given("x", "x", MM, signed=True)
    y: Q = given("y", "y", MM, signed=True)


class Circle(Model):
    count: Q = given("N", "Number of bolts", whole=True, at_least=2, at_most=360)
    diameter: Q = given("D", "Diameter", MM)


class Force(Model):
    x: Q = given("F_x", "Along x", NEWTON, default="0 N", signed=True)
    y: Q = given("F_y", "Along y", NEWTON, default="0 N", signed=True)
    at: Point | None = group("Point of action", suffix="F", default=None)


class Member(Model):
    """A flat bar along x that brings the load to the bolts."""

    layer: Q = given("i", "The layer that it is", default="1", whole=True)
    width: Q = given("w", "Width", MM)
    centre: Q | None = given("y_M", "Its centre line, if not the group's", MM, default=None, signed=True)


class ShearLimits(Model):
    yield_safety: Q = given("n_min", "Safety against yield", default="1.5", at_least=1)
    fatigue_safety: Q = given("n_f_min", "Safety against fatigue", default="1.5", at_least=1)


class ShearBolts(Bolt):
    """Equal bolts that carry a force and a torque in the plane of their joint.

    The pattern is a list of `bolts` or a `circle` about the origin. The force acts `at` a point, or else through the
    centroid; the torque is positive from x toward y. A flange coupling writes `torque: {from: shaft.torque}`.
    `clamped` lists two members for single shear or three for double shear, besides any washers.
    """

    type_name = "shear_bolts"
    type_title = "Bolts in shear"
    default_method = "shigley"

    bolts: tuple[Point, ...] = group("Bolt", default=())
    circle: Circle | None = group("Bolt circle", default=None)
    force: Force | None = group("Force", default=None)
    torque: Q | None = given("T", "Torque", NM, default=None, signed=True)
    shear_planes: Q = given("m", "Shear planes", default="1", whole=True, at_most=2)
    shear_section: Literal["shank", "thread"] | None = choice("What lies in the shear plane", default=None)
    member: Member | None = group("Member", default=None)
    edge_distance: Q | None = given("e", "From a hole's centre to the nearest edge", MM, default=None)
    endurance_strength: Q | None = given("S_e", "Endurance strength in tension", MPA, default=None, usual=(20, 400))
    require: ShearLimits = group("Required", default={})

    @property
    def needs_shank(self) -> bool:
        return self.shear_section != "thread"

    @property
    def quantity(self) -> int:
        return round(float(self.circle.count)) if self.circle else len(self.bolts)

    @property
    def plates(self) -> list[Plate]:
        """The parts that bear on the bolts."""
        layers = [
            (str(n), layer.thickness, layer.material) for n, layer in enumerate(self.clamped, 1) if not layer.washer
        ]
        return layers + ([("T", self.tapped.depth, self.tapped.material)] if self.tapped else [])

    @model_validator(mode="after")
    def _has_pattern_and_load(self) -> Self:
        if bool(self.bolts) == (self.circle is not None):
            raise ValueError("give either 'bolts' or 'circle'.")
        if self.force is None and self.torque is None:
            raise ValueError("give a 'force', a 'torque' or both.")
        if self.member and not (self.bolts and self.clamped):
            raise ValueError("a 'member' needs the list of 'bolts', and its layer under 'clamped'.")
        return self


def moment_about(joint: ShearBolts, x: Q, y: Q) -> Q:
    """Of the loads, about a point; ZERO if nothing can have one."""
    force, torque = joint.force, ZERO if joint.torque is None else joint.torque
    if force is None or force.at is None:
        return torque
    arm_x, arm_y = (at if origin is ZERO else at - origin for at, origin in ((force.at.x, x), (force.at.y, y)))
    return total((force.y * arm_x - force.x * arm_y, torque))


@rule(ShearBolts, Stage.FORCES, method=ELASTIC)
def forces(joint: ShearBolts, calc: Calc) -> None:
    """Force on each bolt.

    The bolts share the force equally, and the moment in proportion to their distances from the centroid.
    """
    if joint.circle:
        nominal, arrows = _on_circle(joint, joint.circle, calc)
    else:
        nominal, arrows = _in_pattern(joint, calc)
    calc.publish("bolt_force", nominal)
    if joint.force:
        calc.publish("force_x", joint.force.x)
        calc.publish("force_y", joint.force.y)
    calc.step("F_b", "Peak force on the most loaded bolt", static_factor(joint, calc) * nominal, NEWTON)
    _figure(joint, calc, arrows)


def _on_circle(joint: ShearBolts, circle: Circle, calc: Calc) -> tuple[Q, list[Arrow]]:
    """The circle may be turned any way, so one bolt is taken to stand where force and moment add up."""
    N, D, force = circle.count, circle.diameter, joint.force
    M = calc.step("M", "Moment about the centre", moment_about(joint, ZERO, ZERO), NM, name="moment")
    direct = resultant(force.x, force.y) / N if force else ZERO
    F = calc.step("F", "Force on the most loaded bolt", total((2 * abs(M) / (N * D), direct)), NEWTON)
    count, r = joint.quantity, float(D) / 2
    f_x, f_y = (float(force.x) / count, float(force.y) / count) if force else (0.0, 0.0)
    turning = float(M) / (count * r)
    first = math.atan2(f_y, f_x) - math.copysign(math.pi / 2, turning)
    places = [(math.cos(first + math.tau * i / count), math.sin(first + math.tau * i / count)) for i in range(count)]
    return F, [(r * c, r * s, f_x - turning * s, f_y + turning * c) for c, s in places]


def _in_pattern(joint: ShearBolts, calc: Calc) -> tuple[Q, list[Arrow]]:
    bolts, force = joint.bolts, joint.force
    if len({(float(bolt.x), float(bolt.y)) for bolt in bolts}) < len(bolts):
        calc.reject("bolts", "two bolts stand at the same place. List each once.")
    N = calc.step("N", "Number of bolts", len(bolts))
    x_c = calc.step("x_c", "Centroid", total(bolt.x for bolt in bolts) / N, MM)
    y_c = calc.step("y_c", "Centroid", total(bolt.y for bolt in bolts) / N, MM)
    M = calc.step("M", "Moment about the centroid", moment_about(joint, x_c, y_c), NM, name="moment")
    direct = (force.x / N, force.y / N) if force else (ZERO, ZERO)
    if M.equals(0):
        F = calc.step("F", "Force on each bolt", resultant(force.x, force.y) / N if force else ZERO, NEWTON)
        return F, [(float(bolt.x), float(bolt.y), float(direct[0]), float(direct[1])) for bolt in bolts]
    if len(bolts) == 1:
        calc.reject("bolts", "one bolt cannot hold a moment. Add a second, or let the force pass through it.")
    J = calc.step("J", "Sum of the squared radii", total((b.x - x_c) ** 2 + (b.y - y_c) ** 2 for b in bolts), MM2)
    each = calc.repeated("Nominal force on each bolt", ("F_M", "R_x", "R_y", "R"), largest="R")
    found, arrows = [], []
    for number, bolt in enumerate(bolts, 1):
        part, u, v = each(f"Bolt {number}", f"bolt_{number}"), bolt.x - x_c, bolt.y - y_c
        part.step("F_M", "Force from the moment", abs(M) * sqrt(u**2 + v**2) / J, NEWTON)
        R_x = part.step("R_x", "Force along x", direct[0] - M * v / J if force else -M * v / J, NEWTON)
        R_y = part.step("R_y", "Force along y", total((direct[1], M * u / J)), NEWTON)
        found.append(part.step("R", "Resultant", resultant(R_x, R_y), NEWTON, name="force"))
        arrows.append((float(bolt.x), float(bolt.y), float(R_x), float(R_y)))
    return max(found, key=float), arrows


def _figure(joint: ShearBolts, calc: Calc, arrows: list[Arrow]) -> None:
    force, d = joint.force, joint.thread.diameter
    centre = (sum(a[0] for a in arrows) / len(arrows), sum(a[1] for a in arrows) / len(arrows))
    load = (float(force.x), float(force.y)) if force else (0.0, 0.0)
    point = (float(force.at.x), float(force.at.y)) if force and force.at else centre

    def draw(canvas: Canvas) -> None:
        axes = canvas.axes(canvas.titled("x", MM), canvas.titled("y", MM))
        axes.set_aspect("equal", adjustable="datalim")
        scale = canvas.number(1.0, MM)
        reach = 0.6 * max(3 * d, *(math.dist(a[:2], centre) for a in arrows))
        sizes = [math.hypot(*a[2:]) for a in arrows]
        worst = sizes.index(max(sizes))

        def arrow(x: float, y: float, f_x: float, f_y: float, full: float, color: str) -> tuple[float, float]:
            tip = (scale * (x + reach * f_x / (full or 1)), scale * (y + reach * f_y / (full or 1)))
            if f_x or f_y:
                canvas.arrow(axes, (scale * x, scale * y), tip, color)
            return tip

        for index, (x, y, f_x, f_y) in enumerate(arrows):
            canvas.circle(axes, scale * x, scale * y, scale * d / 2, STEEL)
            tip = arrow(x, y, f_x, f_y, sizes[worst], RED if index == worst else BLUE)
            if index == worst or (joint.bolts and len(arrows) <= 8):
                name = f"{index + 1}: " if joint.bolts else ""
                canvas.label(axes, *tip, name + canvas.show(sizes[index], KN), math.degrees(math.atan2(f_y, f_x)))
        axes.plot(scale * centre[0], scale * centre[1], "+", color=INK, ms=7)
        if any(load):
            tip = arrow(*point, *load, math.hypot(*load), INK)
            canvas.label(
                axes, *tip, f"Load {canvas.show(math.hypot(*load), KN)}", math.degrees(math.atan2(*load[::-1]))
            )
        axes.margins(0.2)

    calc.figure("Nominal force on each bolt; the cross marks the centroid", draw, 55, lead=True)

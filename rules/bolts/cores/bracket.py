"""The bolts of a bracket that tips about an edge."""

import math
from collections import Counter
from typing import Literal

from reporter.calc import ZERO, Calc, Canvas, Q, Stage, choice, cite, cos, given, group, rule, sin, sqrt, total
from reporter.calc.drawing import BLUE, INK, PALE, RED
from reporter.calc.units import DEG, KN, MM, MM2, MPA, NEWTON

from ...common.materials import yield_or_half
from ...drive.rotor import MECHANICS
from ..faces import check_faces
from ..fatigue import over_cycle, swing_of
from ..grades import bolt_strength
from ..model import Load, extremes
from ..service import static_factor, widen_swing
from .core import CoreBolt, check_bolt_fatigue, check_core, core_method

BRACKET = core_method("Tipping bracket", "A rigid bracket on a rigid wall; equal bolts; a load in one sense.")


class BracketBolts(CoreBolt):
    """Equal bolts that hold a rigid bracket to a wall, while a load tips it about one edge.

    `distances` has one entry for each bolt, from that edge. `lever_arm` is the distance of the load's line from the
    edge. `angle` is 0° for a load along the wall, which shears the bolts, and 90° for one that pulls straight off it.
    """

    type_name = "bracket_bolts"
    type_title = "Bracket bolts"

    distances: tuple[Q, ...] = given("a", "Distance of a bolt from the edge", MM, many=True, at_least=0)
    load: Load = group("Load")
    lever_arm: Q = given("e", "Lever arm about the edge", MM, at_least=0)
    angle: Q = given("alpha", "Angle between load and wall", DEG, default="0 deg", at_least=0, at_most=90)
    criterion: Literal["von Mises", "principal stress"] = choice("Tension and shear combine by", default="von Mises")

    @property
    def quantity(self) -> int:
        return len(self.distances)


@rule(BracketBolts, Stage.FORCES, method=BRACKET)
def forces(bracket: BracketBolts, calc: Calc) -> None:
    """Forces on the most loaded bolt.

    Each bolt stretches in proportion to its distance from the edge. All share the load itself equally.
    """
    if not any(a > 0 for a in bracket.distances):
        calc.reject(
            "distances", "no bolt stands off the edge, so nothing holds the bracket. List each bolt's distance."
        )
    F, least = extremes(calc, bracket.load.max, bracket.load.min)
    calc.valid(least >= 0, "A load that reverses tips the bracket about its other edge too. Rate each sense apart.")
    N, alpha = calc.step("N", "Number of bolts", bracket.quantity), bracket.angle
    J = calc.step("J", "Sum of the squared distances", total(a**2 for a in bracket.distances), MM2)
    tipping = F * bracket.lever_arm * max(bracket.distances, key=float) / J
    F_t = calc.step("F_t", "Tension", tipping + F * sin(alpha) / N if alpha > 0 else tipping, NEWTON, name="tension")
    F_s = calc.step("F_s", "Shear", F * cos(alpha) / N if alpha > 0 else F / N, NEWTON, name="shear")
    if bracket.criterion == "von Mises":
        combined, source = sqrt(F_t**2 + 3 * F_s**2), cite("mechanics")
    else:
        combined, source = F_t / 2 + sqrt(F_t**2 / 4 + F_s**2), cite("bhandari")
    F_max = calc.step("F_b_max", "Equivalent tension", combined, NEWTON, source=source, name="bolt_force")
    F_min = calc.step("F_b_min", "The same at the least load", F_max * least / F if least > 0 else least, NEWTON)
    calc.step("F_b", "The same at the peak load", static_factor(bracket, calc) * F_max, NEWTON)
    widen_swing(bracket, calc, F_max, F_min, load=bracket.load)
    _figure(bracket, calc, float(F), float(J))


def _figure(bracket: BracketBolts, calc: Calc, F: float, J: float) -> None:
    rows = Counter(round(float(a), 6) for a in bracket.distances)
    e, alpha, top = float(bracket.lever_arm), float(bracket.angle), max(rows)
    tension = {a: F * (e * a / J + math.sin(alpha) / bracket.quantity) for a in rows}

    def draw(canvas: Canvas) -> None:
        axes, size = canvas.sketch(), max(top, e)
        point = (e * math.cos(alpha), e * math.sin(alpha))
        canvas.box(axes, (0, 0.04 * size), (0, 1.1 * top))
        axes.fill([0, point[0], 0], [0, point[1], 1.1 * top], facecolor=PALE, edgecolor=INK, linewidth=0.6, zorder=0)
        axes.plot([0, 0], [-0.1 * size, 1.2 * top], "-", color=INK, lw=1.5)
        for a, count in rows.items():
            reach = 0.05 * size + 0.3 * size * tension[a] / (tension[top] or 1)
            canvas.arrow(axes, (0, a), (-reach, a), RED if a == top else BLUE)
            canvas.label(axes, -reach, a, f"{count} × {canvas.show(tension[a], KN)} at {canvas.show(a, MM)}", 180)
        tip = (point[0] + 0.3 * size * math.sin(alpha), point[1] - 0.3 * size * math.cos(alpha))
        canvas.arrow(axes, point, tip)
        canvas.label(axes, *tip, f"Load {canvas.show(F, KN)}, lever arm {canvas.show(e, MM)}", 0)
        axes.plot(0, 0, "o", color=INK, ms=4)
        canvas.label(axes, 0, 0, "Edge", 315)
        axes.update_datalim([(0, -0.2 * size)])

    calc.figure("Nominal tension in each row of bolts; the bracket's outline is schematic", draw, 50, lead=True)


@rule(BracketBolts, Stage.RATING, method=BRACKET)
def static_safety(bracket: BracketBolts, calc: Calc) -> None:
    """Static safety at the peak load."""
    S_y = bolt_strength(calc, bracket.grade, "S_y")
    check_core(calc, bracket.thread, calc["F_b"], ZERO, S_y, bracket.require.yield_safety, ("thread",))
    calc.not_checked("Preload and the torsion of tightening, prying by a flexible plate, the bracket and the wall.")


@rule(BracketBolts, Stage.RATING, method=BRACKET)
def head_pressure(bracket: BracketBolts, calc: Calc) -> None:
    """Pressure under head and nut."""
    check_faces(bracket, calc, static_factor(bracket, calc) * calc["F_t"])


@rule(BracketBolts, Stage.RATING, method=BRACKET, source=MECHANICS)
def bearing(bracket: BracketBolts, calc: Calc) -> None:
    """Bearing in the holes."""
    d, plates = calc["diameter"], [(n, layer) for n, layer in enumerate(bracket.clamped, 1) if not layer.washer]
    thin = [(n, layer) for n, layer in plates if layer.thickness < 0.75 * d]  # in a thicker one, the bolt governs
    for n, layer in thin:
        S = yield_or_half(calc, layer.material, layer.thickness, f"L{n}", f"layer {n}", flat=True)
        pressure = static_factor(bracket, calc) * calc["F_s"] / (d * layer.thickness)
        sigma = calc.step(f"sigma_L{n}", f"Bearing stress in layer {n}", pressure, MPA)
        holds = sigma <= S / bracket.require.yield_safety
        calc.check(f"bearing_{n}", f"Bearing on layer {n}", holds, by=("thread",))


@rule(BracketBolts, Stage.RATING, method=BRACKET)
def fatigue(bracket: BracketBolts, calc: Calc) -> None:
    """Fatigue in service.

    No credit is taken for a preload: the bolt feels the whole swing.
    """
    check_bolt_fatigue(bracket, calc, swing_of(calc, "F_b_max", "F_b_min"))


@rule(BracketBolts, Stage.CYCLE, method=BRACKET)
def fatigue_over_cycle(bracket: BracketBolts, calc: Calc) -> None:
    """Fatigue over the duty cycle."""
    check_bolt_fatigue(bracket, calc, over_cycle(calc, "F_b_max", "F_b_min"))

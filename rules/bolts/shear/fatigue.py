"""Fatigue of bolts in shear, where shock, reversing or a duty cycle makes their load swing."""

import math
from itertools import combinations

from reporter.calc import PI, ZERO, Calc, Case, Q, Stage, rule, sqrt
from reporter.calc.units import MPA, NEWTON

from ...drive.rotor import MECHANICS
from ..fatigue import Swing, goodman, lacks_endurance, over_cycle, swing_of
from ..grades import bolt_strength
from ..service import GREATEST, reliable, widen_swing
from .model import ELASTIC, ShearBolts


def _endurance_strength(joint: ShearBolts, calc: Calc, S_ut: Q) -> Q:
    """Every metric row of Shigley's table for rolled threads is 0.155 of its tensile strength."""
    known = calc.get("S_e") if joint.endurance_strength is None else joint.endurance_strength
    if known is not None:
        return known
    if why := lacks_endurance(joint):
        return calc.unknown(
            "S_e", "Endurance strength", MPA, why, instead=f"Give the endurance_strength of {joint.id}."
        )
    return calc.step("S_e", "Endurance strength, our own estimate", 0.155 * S_ut, MPA, source=MECHANICS)


def _grip(joint: ShearBolts, calc: Calc, swing: Swing) -> None:
    """Bolts with play hammer in their holes and work loose, unless friction holds the load that reverses."""
    page, title = swing.page, "Friction holds the load that reverses"
    S_y, d = bolt_strength(page, joint.grade, "S_y"), calc["diameter"]
    grip = 0.15 * joint.shear_planes * 0.5 * S_y * PI * (d - 0.938194 * calc["pitch"]) ** 2 / 4
    F_R = page.step("F_R", "Grip of one bolt, our own estimate", grip, NEWTON, source=MECHANICS)
    if F_R.known and swing.greatest.known and swing.greatest > F_R:
        why = (
            "The load reverses, and friction may not hold it. Give the hole_diameter of fitted bolts, or use more or "
            "larger bolts; or rate 'slip' in a bolted_joint by vdi2230, and waive this check."
        )
        calc.incomplete("slip", title, why, by=("thread",))
    else:
        calc.require("slip", title, swing.greatest <= F_R, by=("thread",))
    calc.warn("The bolts are not fitted. Their grip takes a friction of 0.15, and a preload of half the yield load.")


def _rate(joint: ShearBolts, calc: Calc, swing: Swing, reverses: bool) -> None:
    page, greatest, least = swing.page, swing.greatest, swing.least
    area = joint.shear_planes * calc["shear_area"]
    if reverses:
        least = page.step("F_rev", "Least force, as the load reverses", -greatest, NEWTON, source=MECHANICS)
        if joint.hole_diameter is None or joint.hole_diameter > 1.01 * calc["diameter"]:
            _grip(joint, calc, swing)
    if Swing(page, greatest, least).steady():
        return
    amplitude, mean = (sqrt(3) * force / (2 * area) for force in (greatest - least, greatest + least))
    sigma_a = page.step("sigma_a", "Von Mises amplitude", amplitude, MPA, source=MECHANICS, name="stress_amplitude")
    sigma_m = page.step("sigma_m", "Von Mises mean stress", mean, MPA, source=MECHANICS)
    S_ut = bolt_strength(page, joint.grade, "S_ut")
    S_e = reliable(joint, page, _endurance_strength(joint, page, S_ut))
    n_f = goodman(page, sigma_a, sigma_m, ZERO, S_e, S_ut, figure=False)
    calc.check("fatigue", swing.title, n_f >= joint.require.fatigue_safety, by=("thread",))


@rule(ShearBolts, Stage.RATING, method=ELASTIC)
def shear_fatigue(joint: ShearBolts, calc: Calc) -> None:
    """Fatigue of the bolt."""
    F = calc["bolt_force"]
    widen_swing(joint, calc, F, F)
    if joint.reversing or calc.get(GREATEST) is not None:
        _rate(joint, calc, swing_of(calc, "bolt_force", "bolt_force"), joint.reversing)
    elif not calc.in_cycle:
        calc.not_checked("Fatigue, as the duty has no shock, reversing or load cases to make the load swing.")


def _direction(case: Case) -> list[float]:
    """Of the load, as a unit vector of its force and of its moment at an arm of 100 mm; empty without a load."""
    values = [case.value(name) for name in ("force_x", "force_y", "moment")]
    x, y, moment = (0.0 if value is None else float(value) for value in values)
    size = math.hypot(x, y, moment / 100)
    return [x / size, y / size, moment / 100 / size] if size else []


@rule(ShearBolts, Stage.CYCLE, method=ELASTIC)
def shear_fatigue_over_cycle(joint: ShearBolts, calc: Calc) -> None:
    """Fatigue over the duty cycle.

    A load that changes its direction between the load cases is taken to reverse in full.
    """
    directions = filter(None, map(_direction, calc.cases))
    turns = any(math.dist(a, b) > 0.01 for a, b in combinations(directions, 2))
    reverses = turns or joint.reversing or any(case.value("F_rev") is not None for case in calc.cases)
    _rate(joint, calc, over_cycle(calc, "bolt_force", "bolt_force"), reverses)

"""A turnbuckle: two threaded rods and the body that draws them together."""

from typing import Literal

from reporter.calc import ASK, PI, ZERO, Calc, Canvas, Model, Q, Stage, given, group, maximum, rule, sizes, sqrt
from reporter.calc.drawing import PALE
from reporter.calc.units import INCH, KN, MM, MM2, MM3, MPA, NEWTON, NM

from ...common.materials import Material, strength
from ...drive.rotor import MECHANICS
from ..bolt import length_text
from ..fatigue import Swing, over_cycle, swing_of
from ..model import Load, Threaded, extremes
from ..service import LEAST, reliable, static_factor, widen_swing
from .core import CoreLimits, check_core, check_core_fatigue, core_method, required_core, thread_torque

TURNBUCKLE = core_method("Turnbuckle", "Ductile rods that stay in tension; a body that is a round sleeve.")


class Body(Model):
    material: Material = group("Material", suffix="B")
    diameter: Q = given("D", "Outside diameter", MM)
    bore: Q | None = given("D_i", "Bore between the threads, if wider than they", MM, default=None)


class TurnbuckleLimits(CoreLimits):
    brittle_safety: Q | None = given("n_B_min", "Safety of a grey iron body", default=None, at_least=1)


class Turnbuckle(Threaded):
    """Two rods with opposite threads in a round sleeve, turned until they carry `preload`.

    `load` is nominal and adds to the preload in full. `engagement` is the length of each rod within the body's thread.
    A grey iron body needs the rods' safety and at least 3, unless `require.brittle_safety` says otherwise.
    """

    type_name = "turnbuckle"
    type_title = "Turnbuckle"
    default_method = "core_area"

    material: Material = group("Material of the rods", suffix="R")
    engagement: Q = given("l_e", "Engaged length of each rod", MM)
    body: Body = group("Body")
    preload: Q = given("F_i", "Preload", NEWTON, at_least=0)
    load: Load = group("Load")
    thread_friction: Q = given("mu_G", "Friction in the thread", default=ASK, below=1)
    endurance_strength: Q | None = given("S_e", "Endurance strength of the thread", MPA, default=None, usual=(10, 200))
    require: TurnbuckleLimits = group("Required", default={})


@rule(Turnbuckle, Stage.FORCES, source=MECHANICS)
def forces(buckle: Turnbuckle, calc: Calc) -> None:
    """Force in the rods."""
    thread, body, F_i = buckle.thread, buckle.body, buckle.preload
    for hand in ("right", "left"):
        calc.order(f"Tie rod {thread}, {hand}-hand thread, {buckle.material.name}")
    unit = " mm" if thread.metric else ""
    D, l_e = (length_text(thread, length) + unit for length in (body.diameter, buckle.engagement))
    calc.order(f"Turnbuckle body {thread}, outside diameter {D}, threads {l_e} long, {body.material.name}")
    greatest, least = extremes(calc, buckle.load.max, buckle.load.min)
    calc.step("F_b_max", "Greatest nominal force", F_i + greatest, NEWTON, name="rod_force")
    F_min = calc.step("F_b_min", "Least nominal force", F_i + least, NEWTON)
    calc.step("F_b", "Peak force", F_i + static_factor(buckle, calc) * greatest, NEWTON)
    widen_swing(buckle, calc, greatest, least, load=buckle.load, preload=F_i)
    if (in_service := calc.get(LEAST)) is not None:
        F_min = in_service
    if F_min < 0:
        calc.require("slack", "Rods stay in tension", F_min >= 0, by=("preload",), remedy="Raise the preload.")
    _figure(buckle, calc)


def _figure(buckle: Turnbuckle, calc: Calc) -> None:
    d, D, l_e, F = buckle.thread.diameter, float(buckle.body.diameter), float(buckle.engagement), float(calc["F_b"])
    bore = d if buckle.body.bore is None else max(d, float(buckle.body.bore))

    def draw(canvas: Canvas) -> None:
        axes, inner = canvas.sketch(), 1.5 * d
        end = inner + l_e
        canvas.box(axes, (-end, end), (-D / 2, D / 2), PALE, hatch="///")
        canvas.box(axes, (-inner, inner), (-bore / 2, bore / 2), "white")
        for side in (-1, 1):
            canvas.box(axes, (side * inner, side * (end + 2 * d)), (-d / 2, d / 2))
            canvas.arrow(axes, (side * (end + 2 * d), 0), (side * (end + 3.5 * d), 0))
        canvas.centre_line(axes, (-end - 2 * d, 0), (end + 2 * d, 0))
        canvas.label(axes, end + 3 * d, 0, f"Peak {canvas.show(F, KN)}")
        canvas.label(axes, -end - 1.2 * d, d / 2, str(buckle.thread))
        canvas.dimension(axes, (inner, D / 2 + 0.3 * d), (end, D / 2 + 0.3 * d), f"Engaged {canvas.show(l_e, MM)}")
        canvas.label(axes, 0, -D / 2, f"Outside diameter {canvas.show(D, MM)}", 270)
        axes.update_datalim([(0, -D / 2 - d), (0, D / 2 + 1.2 * d)])

    calc.figure("Section of the turnbuckle; the gap between the rods is schematic", draw, 32, lead=True)


@rule(Turnbuckle, Stage.STATICS, source=MECHANICS)
def materials(buckle: Turnbuckle, calc: Calc) -> None:
    """Strength of rods and body."""
    unsuited = "grey iron does not suit a tie rod. Choose a ductile material."
    if buckle.material.kind == "grey iron":
        calc.reject("material", unsuited)
    if buckle.material.brittle:
        calc.incomplete("material", "Material of the rods", f"{buckle.material.name} is brittle, and {unsuited}")
    body = buckle.body
    strength(calc, buckle.material, "yield", calc["diameter"], "R", part="the rods", name="rod_strength")
    which: Literal["tensile", "yield"] = "tensile" if body.material.brittle else "yield"
    strength(calc, body.material, which, body.diameter, "B", part="the body", name="body_strength")
    asked, n = buckle.require.brittle_safety, buckle.require.yield_safety
    if body.material.brittle:
        n = calc.step("n_B_min", "Safety required of a brittle body", maximum(n, 3)) if asked is None else asked
    calc.publish("body_safety_required", n)


@rule(Turnbuckle, Stage.PRESIZING, method=TURNBUCKLE)
def required_area(buckle: Turnbuckle, calc: Calc) -> None:
    """First estimate.

    It leaves out the torque in the thread, so the checks may ask for more.
    """
    required_core(calc, calc["F_b"], calc["rod_strength"], buckle.require.yield_safety)


@rule(Turnbuckle, Stage.RATING, method=TURNBUCKLE)
def rods(buckle: Turnbuckle, calc: Calc) -> None:
    """Rods at the peak load.

    Each rod carries the torque of its own thread at the preload.
    """
    T_G: Q = ZERO
    if buckle.preload > 0:
        T_G = thread_torque(calc, buckle.thread, buckle.preload, buckle.thread_friction)
        calc.step("T", "Torque to turn the body", 2 * T_G, NM, name="tightening_torque")
    check_core(calc, buckle.thread, calc["F_b"], T_G, calc["rod_strength"], buckle.require.yield_safety, ("thread",))
    calc.not_checked("Turning under the working load, bending, the ends of the rods, and fatigue of the body.")


@rule(Turnbuckle, Stage.RATING, method=TURNBUCKLE)
def engaged_length(buckle: Turnbuckle, calc: Calc) -> None:
    """Engaged length.

    The rod's thread shears over 3/4 of the cylinder at the body's minor diameter, and the body's over 7/8 of that at
    the nominal diameter.
    """
    F, d = calc["F_b"], calc["diameter"]
    D_1 = calc.step("D_1", "Minor diameter of the body's thread", d - 1.082532 * calc["pitch"], MM, source=MECHANICS)
    rod = buckle.require.yield_safety * sqrt(3) * F / (0.75 * PI * D_1 * calc["rod_strength"])
    l_R = calc.step("l_R", "Length that the rod needs", rod, MM, source=MECHANICS)
    body = calc["body_safety_required"] * sqrt(3) * F / (0.875 * PI * d * calc["body_strength"])
    l_B = calc.step("l_B", "Length that the body needs", body, MM, source=MECHANICS)
    l_e = buckle.engagement
    calc.check("engagement", "Shear of the threads", maximum(l_R, l_B) <= l_e, by=("engagement",))
    calc.require("least_engagement", "Engaged for at least a diameter", l_e >= d, by=("engagement",))


@rule(Turnbuckle, Stage.RATING, method=TURNBUCKLE)
def body_section(buckle: Turnbuckle, calc: Calc) -> None:
    """Body at the peak load."""
    body, d, T_G = buckle.body, calc["diameter"], calc.get("T_G")
    D, D_i = body.diameter, d if body.bore is None or body.bore < d else body.bore
    if D_i >= D:
        calc.require("body", "Body wider than its bore", D_i < D, by=("body.diameter",))
        return
    A_B = calc.step("A_B", "Area", PI * (D**2 - D_i**2) / 4, MM2)
    sigma = calc.step("sigma_B", "Tensile stress", calc["F_b"] / A_B, MPA)
    if T_G is not None:
        W_B = calc.step("W_B", "Polar section modulus", PI * (D**4 - D_i**4) / (16 * D), MM3)
        tau = calc.step("tau_B", "Stress from the torque", T_G / W_B, MPA)
        if body.material.brittle:
            sigma = calc.step("sigma_1", "Greatest principal stress", sigma / 2 + sqrt(sigma**2 / 4 + tau**2), MPA)
        else:
            sigma = calc.step("sigma_v_B", "Von Mises stress", sqrt(sigma**2 + 3 * tau**2), MPA)
    n_B = calc.step("n_B", "Safety of the body", calc["body_strength"] / sigma, name="body_safety")
    calc.check("body", "Strength of the body", n_B >= calc["body_safety_required"], by=("body.diameter",))


def _rate_fatigue(buckle: Turnbuckle, calc: Calc, swing: Swing) -> None:
    if swing.steady():
        return
    if buckle.endurance_strength is None:
        why = (
            f"The load varies. Give the endurance_strength of {buckle.id}; or, if the load is steady and free of "
            "shock, a 'min' equal to 'max'."
        )
        calc.incomplete("fatigue", swing.title, why)
        return
    S_ut = calc.get("S_ut_R")
    if S_ut is None:
        S_ut = strength(swing.page, buckle.material, "tensile", calc["diameter"], "R", part="the rods")
    preload = buckle.preload if buckle.preload > 0 else ZERO
    S_e = reliable(buckle, swing.page, buckle.endurance_strength)
    check_core_fatigue(calc, swing, preload, S_e, S_ut, buckle.require.fatigue_safety)


@rule(Turnbuckle, Stage.RATING, method=TURNBUCKLE)
def fatigue(buckle: Turnbuckle, calc: Calc) -> None:
    """Fatigue of the rods in service."""
    _rate_fatigue(buckle, calc, swing_of(calc, "F_b_max", "F_b_min"))


@rule(Turnbuckle, Stage.CYCLE, method=TURNBUCKLE)
def fatigue_over_cycle(buckle: Turnbuckle, calc: Calc) -> None:
    """Fatigue over the duty cycle."""
    _rate_fatigue(buckle, calc, over_cycle(calc, "F_b_max", "F_b_min"))


@sizes(Turnbuckle, "thread", start="M20", order=30)
def rod_threads(buckle: Turnbuckle, calc: Calc, path: str) -> list[str]:
    return [str(thread) for thread in buckle.standard_sizes()]


@sizes(Turnbuckle, "engagement", start="30 mm", order=40)
@sizes(Turnbuckle, "body.diameter", start="50 mm", order=40)
def round_lengths(buckle: Turnbuckle, calc: Calc, path: str) -> list[str]:
    """A body's wall is at least a quarter of the thread's diameter, so that it can be tapped."""
    least = buckle.thread.diameter * (1.5 if path == "body.diameter" else 0.8)
    if buckle.thread.metric:
        return [f"{size} mm" for size in (*range(4, 20, 2), *range(20, 405, 5)) if size >= least]
    return [f"{n / 8:g} in" for n in range(1, 97) if INCH.to_raw(n / 8) >= least]

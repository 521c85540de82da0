"""The bolts of a gasketed cover on a pressure vessel."""

from reporter.calc import ASK, PI, ZERO, Calc, Model, Q, Stage, given, group, maximum, minimum, rule, sin
from reporter.calc.units import DEG, DEG_C, MM, MM2, MPA, NEWTON, NM

from ...drive.rotor import GEOMETRY
from ..bolt import bearing_face, hole
from ..faces import check_faces
from ..fatigue import Swing, over_cycle, swing_of
from ..grades import bolt_strength
from ..joint_diagram import joint_diagram
from ..model import extremes
from ..service import shock_factor, static_factor
from ..thermal import preload_range, preloads
from .core import CoreBolt, check_bolt_fatigue, check_core, core_method, thread_torque

FLANGE = core_method("Gasketed cover", "A flat ring gasket between rigid flanges; a joint that stays closed.")


class Gasket(Model):
    inner_diameter: Q = given("D", "Inner diameter", MM)
    width: Q = given("b", "Width", MM)
    thickness: Q | None = given("t_g", "Thickness", MM, default=None)
    seating_pressure: Q = given("q_s", "Seating pressure", MPA, usual=(0.5, 400))
    sealing_pressure: Q = given("q_min", "Least pressure at which it seals", MPA, default=ASK, at_least=0)
    max_temperature: Q | None = given("theta_g_max", "Serves up to", DEG_C, default=None, signed=True)
    min_temperature: Q | None = given("theta_g_min", "Serves down to", DEG_C, default=None, signed=True)


class Pressure(Model):
    """A nominal gauge pressure that swings between two values. One value alone swings from zero."""

    shorthand = "max"

    max: Q = given("q_i_max", "Greatest", MPA, at_least=0)
    min: Q = given("q_i_min", "Least", MPA, default="0 MPa", signed=True)


class FlangeBolts(CoreBolt):
    """The bolts of a round cover on a ring gasket, preloaded to the gasket's seating pressure.

    The pressure in the vessel acts out to the middle of the gasket. `stiffness_ratio` is the stiffness of flanges and
    gasket over that of the bolts.
    """

    type_name = "flange_bolts"
    type_title = "Flange bolts"

    count: Q = given("N", "Number of bolts", whole=True, at_least=3)
    gasket: Gasket = group("Gasket")
    pressure: Pressure = group("Pressure in the vessel")
    stiffness_ratio: Q = given("r_k", "Stiffness, members over bolt")
    thread_friction: Q = given("mu_G", "Friction in the thread", default=ASK, below=1)
    head_friction: Q = given("mu_K", "Friction under the head", default=ASK, below=1)
    bolt_circle: Q | None = given("D_b", "Diameter of the bolt circle", MM, default=None)
    max_spacing: Q | None = given("s_max", "Greatest distance between bolts that seals", MM, default=None)
    friction_diameter_ratio: Q | None = given("r_K", "Friction diameter of the head over d", default=None, at_least=1)

    @property
    def quantity(self) -> int:
        return round(float(self.count))

    @property
    def between_layers(self) -> Q:
        return ZERO if self.gasket.thickness is None else self.gasket.thickness

    @property
    def needs_face(self) -> bool:
        return self.friction_diameter_ratio is None and self.bearing_diameter is None


@rule(FlangeBolts, Stage.FORCES, method=FLANGE)
def forces(flange: FlangeBolts, calc: Calc) -> None:
    """Forces on one bolt."""
    gasket, N = flange.gasket, flange.count
    if flange.clamped and gasket.thickness is None:
        calc.warn("The length of the bolts leaves out the gasket. Give its 'thickness'.")
    D_m = calc.step("D_m", "Mean diameter of the gasket", gasket.inner_diameter + gasket.width, MM)
    A_g = calc.step("A_g", "Area of gasket for each bolt", PI * D_m * gasket.width / N, MM2)
    F_i = calc.step("F_i", "Preload", gasket.seating_pressure * A_g, NEWTON, name="preload_force")
    greatest, least = extremes(calc, flange.pressure.max, flange.pressure.min)
    A_p = calc.step("A_p", "Area under pressure for each bolt", PI * D_m**2 / (4 * N), MM2)
    P_max = calc.step("P_max", "Greatest nominal load", greatest * A_p, NEWTON, name="load_per_bolt")
    P_min = calc.step("P_min", "Least nominal load", least * A_p, NEWTON)
    P = calc.step("P", "Peak load", static_factor(flange, calc) * P_max, NEWTON)
    C = calc.step("C", "Bolt's share of the load", 1 / (1 + flange.stiffness_ratio), name="joint_constant")
    preload_range(flange, calc, F_i)
    F_least, F_most = preloads(calc)
    F_r = calc.step("F_r", "Clamp load left at the peak", F_least - (1 - C) * P, NEWTON, name="residual_clamp_load")
    closed = calc.branch(F_r >= 0, "the joint stays closed", "the joint opens, and the bolt carries the whole load")
    force = F_most + C * P if closed else P
    if not closed and F_least is not F_most:
        force = maximum(F_most + C * P, P)  # it may be closed at the other temperature
    calc.step("F_b", "Peak force in the bolt", force, NEWTON, name="bolt_force")
    if (K_o := shock_factor(flange, calc)) is not None:
        P_max, P_min = K_o * P_max, K_o * P_min if P_min < 0 else P_min
    calc.step("F_b_max", "Greatest force in service", F_most + C * P_max, NEWTON)
    calc.step("F_b_min", "Least force in service", F_most + C * P_min, NEWTON)


@rule(FlangeBolts, Stage.RATING, method=FLANGE)
def sealing(flange: FlangeBolts, calc: Calc) -> None:
    """Pressure left on the gasket."""
    F_r, remedy = calc["F_r"], "Raise the seating pressure, or widen the gasket."
    by = ("gasket.seating_pressure",)
    relief, F_least = (1 - calc["C"]) * calc["P"], preloads(calc)[0]
    calc.check("separation", "Joint stays closed", relief <= F_least, by=by, remedy=remedy)
    left = (F_r if F_r >= 0 else maximum(F_r, 0)) / calc["A_g"]
    q_r = calc.step("q_r", "Pressure on the gasket at the peak", left, MPA, name="residual_pressure")
    calc.check("sealing", "Gasket seals", flange.gasket.sealing_pressure <= q_r, by=by, remedy=remedy)
    calc.not_checked(
        "Flanges and cover, crushing and creep of the gasket, scatter of the preload, and the rules of any pressure "
        "vessel code."
    )


@rule(FlangeBolts, Stage.RATING, method=FLANGE)
def static_safety(flange: FlangeBolts, calc: Calc) -> None:
    """Static safety at the peak pressure.

    The torque in the thread is taken to stay in the bolt after tightening.
    """
    T_G = thread_torque(calc, flange.thread, calc["F_i"], flange.thread_friction)
    S_y = bolt_strength(calc, flange.grade, "S_y")
    check_core(calc, flange.thread, calc["F_b"], T_G, S_y, flange.require.yield_safety, ("thread", "count"))
    joint_diagram(calc, calc["F_i"], calc["C"], calc["P"], S_y * calc["A_3"], "Yield load")


@rule(FlangeBolts, Stage.RATING, method=FLANGE)
def tightening(flange: FlangeBolts, calc: Calc) -> None:
    """Tightening torque."""
    if flange.friction_diameter_ratio is None:
        mean = (bearing_face(flange, calc, flange.bearing_diameter) + hole(flange, calc)) / 2
    else:
        mean = flange.friction_diameter_ratio * calc["diameter"]
    d_K = calc.step("d_K", "Friction diameter of the head", mean, MM)
    torque = calc["T_G"] + flange.head_friction * calc["F_i"] * d_K / 2
    if not calc.step("T", "Tightening torque", torque, NM, name="tightening_torque").known:
        calc.incomplete("tightening", "Tightening torque", torque.why_unknown())


@rule(FlangeBolts, Stage.RATING, method=FLANGE)
def head_pressure(flange: FlangeBolts, calc: Calc) -> None:
    """Pressure under head and nut."""
    check_faces(flange, calc, calc["F_b"])


@rule(FlangeBolts, Stage.COMPATIBILITY, source=GEOMETRY)
def spacing(flange: FlangeBolts, calc: Calc) -> None:
    """Spacing."""
    gasket, d, D_b, half_pitch = flange.gasket, calc["diameter"], flange.bolt_circle, sin(180 * DEG / flange.count)
    if D_b is None:
        if (gasket.inner_diameter + 2 * gasket.width + 2 * d) * half_pitch < 2 * d:
            why = "So many bolts of this size have no room just outside the gasket. Give the bolt_circle."
            calc.incomplete("spacing", "Room for the heads", why)
        return
    s = calc.step("s", "Distance between two bolts", D_b * half_pitch, MM)
    calc.require("spacing", "Room for the heads", s >= 2 * d, by=("bolt_circle",))
    outside = D_b - hole(flange, calc) > gasket.inner_diameter
    calc.require("bolt_circle", "Holes outside the gasket's bore", outside, by=("bolt_circle",))


@rule(FlangeBolts, Stage.COMPATIBILITY, source=GEOMETRY)
def widest_spacing(flange: FlangeBolts, calc: Calc) -> None:
    """Sealing between the bolts."""
    if calc["P"].equals(0):
        return
    title, d = "Bolts close enough to seal", calc["diameter"]
    if (s := calc.get("s")) is None:
        s = calc.step("s", "Distance between two bolts, at least", calc["D_m"] * sin(180 * DEG / flange.count), MM)
    if flange.max_spacing is not None:
        calc.require("widest_spacing", title, s <= flange.max_spacing, by=("count",), remedy="Use more bolts.")
        return
    plates = [layer.thickness for layer in flange.clamped if not layer.washer]
    outer = plates[:1] if flange.tapped else plates[:1] + plates[-1:]
    usual = minimum(10 * d, 2 * d + 6 * min(outer, key=float)) if outer else 10 * d
    if s > calc.step("s_max", "Greatest distance, a limit of our own", usual, MM):
        why = "The flanges may bow between the bolts. Use more bolts or thicker flanges, or give the 'max_spacing'."
        calc.incomplete("widest_spacing", title, why, by=("count", "thread"))
    else:
        calc.require("widest_spacing", title, s <= calc["s_max"], by=("count", "thread"))


def _rate_fatigue(flange: FlangeBolts, calc: Calc, swing: Swing) -> None:
    if calc["F_r"] >= 0:
        check_bolt_fatigue(flange, calc, swing, preloads(calc)[1])
    else:
        why = "The joint opens, which voids the formulas for a preloaded bolt. Raise the seating pressure."
        calc.incomplete("fatigue", swing.title, why)


@rule(FlangeBolts, Stage.RATING, method=FLANGE)
def fatigue(flange: FlangeBolts, calc: Calc) -> None:
    """Fatigue in service.

    The load line starts at the preload.
    """
    _rate_fatigue(flange, calc, swing_of(calc, "F_b_max", "F_b_min"))


@rule(FlangeBolts, Stage.CYCLE, method=FLANGE)
def fatigue_over_cycle(flange: FlangeBolts, calc: Calc) -> None:
    """Fatigue over the duty cycle."""
    _rate_fatigue(flange, calc, over_cycle(calc, "F_b_max", "F_b_min"))

"""Rating on the core area of the thread, which loose screws, flanges, brackets and turnbuckles share."""

from reporter.calc import PI, ZERO, Calc, Method, Model, Q, Stage, Table, atan, cite, cos, given, group, rule, sqrt, tan
from reporter.calc.units import DEG, MM, MM2, MPA, NM

from ..fatigue import Swing, goodman, lacks_endurance
from ..grades import bolt_strength
from ..model import Making, Seated, making_field
from ..service import reliable
from ..threads import Thread, dimension

COURSE_NOTES = cite("course_notes")
FATIGUE_LIMITS = Table("bolts/fatigue_limits")


def core_method(title: str, validity: str) -> Method:
    return Method("core_area", f"{title}, rated on the core area", COURSE_NOTES, validity, "single source")


class CoreLimits(Model):
    yield_safety: Q = given("n_y_min", "Safety against yield", default="1.5", at_least=1)
    fatigue_safety: Q = given("n_f_min", "Safety against fatigue", default="1.5", at_least=1)


class CoreBolt(Seated):
    """A bolt whose stresses are taken on the core of its thread."""

    default_method = "core_area"

    making: Making = making_field()
    endurance_strength: Q | None = given("S_e", "Endurance strength", MPA, default=None, usual=(20, 200))
    require: CoreLimits = group("Required", default={})


def required_core(calc: Calc, force: Q, S_y: Q, safety: Q) -> None:
    A = calc.step("A_req", "Core area required", safety * force / S_y, MM2, name="required_area")
    calc.step("d_3_req", "Minor diameter required", sqrt(4 * A / PI), MM, name="required_minor_diameter")


@rule(CoreBolt, Stage.PRESIZING, source=COURSE_NOTES)
def required_area(bolt: CoreBolt, calc: Calc) -> None:
    """First estimate.

    From the peak force alone. Torsion and fatigue may ask for more.
    """
    required_core(calc, calc["F_b"], bolt_strength(calc, bolt.grade, "S_y"), bolt.require.yield_safety)


def thread_torque(calc: Calc, thread: Thread, force: Q, friction: Q) -> Q:
    """The torque that turns a thread of 60° against a force."""
    d_2 = dimension(calc, thread, "d_2")
    phi = calc.step("phi", "Lead angle", atan(calc["pitch"] / (PI * d_2)), DEG)
    rho = calc.step("rho'", "Angle of friction", atan(friction / cos(30 * DEG)), DEG)
    return calc.step("T_G", "Torque in the thread", force * d_2 / 2 * tan(phi + rho), NM, name="thread_torque")


def check_core(calc: Calc, thread: Thread, force: Q, torque: Q, S_y: Q, required: Q, by: tuple[str, ...]) -> None:
    """Yield of the core under a tension and, unless it is ZERO, a torque."""
    sigma = calc.step("sigma", "Stress in the core", force / dimension(calc, thread, "A_3"), MPA, name="stress")
    if torque is not ZERO:
        tau = calc.step("tau", "Stress from the torque", 16 * torque / (PI * calc["d_3"] ** 3), MPA)
        sigma = calc.step("sigma_v", "Von Mises stress", sqrt(sigma**2 + 3 * tau**2), MPA, name="equivalent_stress")
    n_y = calc.step("n_y", "Safety against yield", S_y / sigma, name="yield_safety")
    calc.check("yield", "Yield of the core", n_y >= required, by=by)


def check_core_fatigue(calc: Calc, swing: Swing, preload: Q, S_e: Q, S_ut: Q, required: Q) -> None:
    """`swing` is that of the force in the thread. `preload` is ZERO if there is none."""
    page, A_3 = swing.page, calc["A_3"]
    sigma_i = ZERO if preload is ZERO else page.step("sigma_i", "Stress from the preload", preload / A_3, MPA)
    amplitude = (swing.greatest - swing.least) / (2 * A_3)
    sigma_a = page.step("sigma_a", "Stress amplitude", amplitude, MPA, name="stress_amplitude")
    sigma_m = page.step("sigma_m", "Mean stress", (swing.greatest + swing.least) / (2 * A_3), MPA)
    n_f = goodman(page, sigma_a, sigma_m, sigma_i, S_e, S_ut)
    calc.check("fatigue", swing.title, n_f >= required, by=("thread",))


def check_bolt_fatigue(bolt: CoreBolt, calc: Calc, swing: Swing, preload: Q = ZERO) -> None:
    if swing.steady():
        return
    page = swing.page
    S_e = reliable(bolt, page, _endurance_strength(bolt, page, preload))
    check_core_fatigue(calc, swing, preload, S_e, bolt_strength(page, bolt.grade, "S_ut"), bolt.require.fatigue_safety)


def _endurance_strength(bolt: CoreBolt, calc: Calc, preload: Q) -> Q:
    known = calc.get("S_e") if bolt.endurance_strength is None else bolt.endurance_strength
    if known is not None:
        return known
    making, instead = bolt.making, f"Give the endurance_strength of {bolt.id}."
    if why := lacks_endurance(bolt):
        return calc.unknown("S_e", "Endurance strength", MPA, why, instead=instead)
    if making == "rolled after heat treatment" and preload > 0.8 * calc["A_3"] * bolt_strength(calc, bolt.grade, "S_y"):
        calc.note("Above a preload of 0.8 times the yield load, rolling after heat treatment is given no credit.")
        making = "rolled before heat treatment"
    return calc.lookup(FATIGUE_LIMITS, instead, making=making, grade=bolt.grade.label, d=calc["diameter"]).read("S_e")

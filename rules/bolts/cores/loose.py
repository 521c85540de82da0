"""A screw without preload, such as an eye bolt."""

from reporter.calc import ZERO, Calc, Q, Stage, given, group, maximum, rule
from reporter.calc.units import MPA, NEWTON

from ...drive.rotor import MECHANICS
from ..faces import check_faces
from ..fatigue import over_cycle, swing_of
from ..grades import bolt_strength
from ..model import Load, extremes
from ..section import section_figure
from ..service import static_factor, widen_swing
from .core import CoreBolt, check_bolt_fatigue, check_core, core_method

LOOSE = core_method("Screw without preload", "A load along the axis, with no bending.")


class LooseScrew(CoreBolt):
    """One screw that is not preloaded, such as an eye bolt, and so carries the whole of a load along its axis.

    `load` is nominal; `peak_factor` raises it for the static check. A push goes through the seat, not the screw.
    """

    type_name = "loose_screw"
    type_title = "Loose screw"
    tightened = False

    load: Load = group("Load")
    rated_load: Q | None = given("F_WLL", "Working load limit of the eye", NEWTON, default=None)


@rule(LooseScrew, Stage.FORCES, source=MECHANICS)
def forces(screw: LooseScrew, calc: Calc) -> None:
    """Force in the screw."""
    section_figure(screw, calc)
    greatest, least = extremes(calc, screw.load.max, screw.load.min)
    F_max = calc.step("F_b_max", "Greatest nominal force", greatest, NEWTON, name="bolt_force")
    pull = maximum(least, 0) if least.known and least < 0 else least
    F_min = calc.step("F_b_min", "Least nominal force", pull, NEWTON)
    calc.step("F_b", "Peak force", static_factor(screw, calc) * F_max, NEWTON)
    widen_swing(screw, calc, F_max, F_min, load=screw.load)


@rule(LooseScrew, Stage.RATING, method=LOOSE)
def static_safety(screw: LooseScrew, calc: Calc) -> None:
    """Static safety at the peak load."""
    S_y = bolt_strength(calc, screw.grade, "S_y")
    check_core(calc, screw.thread, calc["F_b"], ZERO, S_y, screw.require.yield_safety, ("thread",))
    calc.not_checked("The head, and bending from a load that is not along the axis.")


@rule(LooseScrew, Stage.RATING, method=LOOSE, source=MECHANICS)
def eye(screw: LooseScrew, calc: Calc) -> None:
    """Working load of the eye."""
    title, F, limit = "Working load of the eye", calc["F_b_max"], screw.rated_load
    if limit is None and screw.head == "eye":
        limit = calc.step("F_WLL", "Load of a plain eye, our own estimate", 50 * MPA * calc["A_3"], NEWTON)
        if F > limit:
            why = "The load is more than a plain eye bolt of this size is rated for. Give the maker's 'rated_load'."
            calc.incomplete("eye", title, why, by=("thread",))
            return
    if limit is not None:
        calc.check("eye", title, F <= limit, by=("thread",) if screw.rated_load is None else ("rated_load",))


@rule(LooseScrew, Stage.RATING, method=LOOSE)
def head_pressure(screw: LooseScrew, calc: Calc) -> None:
    """Pressure under head and nut."""
    check_faces(screw, calc, calc["F_b"])


@rule(LooseScrew, Stage.RATING, method=LOOSE)
def fatigue(screw: LooseScrew, calc: Calc) -> None:
    """Fatigue in service."""
    check_bolt_fatigue(screw, calc, swing_of(calc, "F_b_max", "F_b_min"))


@rule(LooseScrew, Stage.CYCLE, method=LOOSE)
def fatigue_over_cycle(screw: LooseScrew, calc: Calc) -> None:
    """Fatigue over the duty cycle."""
    check_bolt_fatigue(screw, calc, over_cycle(calc, "F_b_max", "F_b_min"))

"""Peaks that come so often that a static check does not cover them."""

from reporter.calc import Calc, Stage, rule
from reporter.calc.units import HOUR

from ..drive.repeated import RARE
from ..drive.rotor import MECHANICS
from ..drive.service import shock_of
from ..drive.transients import Peaks
from .model import Friction

ENDLESS = 1e6  # peaks in a life, from which they load a part as its running does
COVERED = 1.5  # times the overload factor: what the usual safety against fatigue covers


@rule(Friction, Stage.COMPATIBILITY, source=MECHANICS)
def frequent_peaks(element: Friction, calc: Calc) -> None:
    """Frequent peaks."""
    worked_out = any(calc.get(f"{part.id}.peak_torque") is not None for part in element.parts())
    if not worked_out or element.jolt_rate is None or not element.life.known:
        return
    count = float(getattr(element, element.jolt_rate)) * element.life.to(HOUR)
    peaks: Peaks = calc.shared(element, "peaks")
    loaded = [own for own in peaks.stretches.values() if any(each.steady for each in own)]
    factor = max((max(each.peak for each in own) / max(each.steady for each in own) for own in loaded), default=0)
    K_o = shock_of(element)
    if count > ENDLESS and factor > COVERED * K_o:
        why = (
            f"It causes {count / 1e6:.1f} million peaks of up to {factor:.1f} times the nominal torque. Our own limits "
            f"for a static check are a million peaks, or {COVERED:g} times the overload factor. Soften the peaks, "
            "raise 'overload_factor' in the duty, or rate the train for their fatigue and waive 'frequent_peaks'."
        )
        calc.incomplete("frequent_peaks", "Fatigue of the train from frequent peaks", why)
    elif count > RARE and factor > K_o:
        calc.not_checked(
            f"The fatigue of shafts and hubs from its {count:.0f} peaks of up to {factor:.1f} times the nominal "
            "torque. They are rated for these statically, by our own rule for up to a million peaks or mild ones."
        )

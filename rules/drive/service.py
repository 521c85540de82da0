"""The factors for shocks and for peaks, which shafts, gears, bearings and hub joints share."""

from collections.abc import Iterator
from typing import Protocol

from reporter.calc import Calc, Element, Q, Shock, Table, frozen, maximum
from reporter.calc.entries import Note, walk
from reporter.calc.inputs import Reference
from reporter.calc.units import ANY, KW, NEWTON, NM, ONE

from .brake import Braking
from .force import Force
from .inertia import jolting
from .parts import Fastening, Loading, Mounted, Part, Retainer, Support, held_part, one_piece, parts_on, shaft_of
from .rotor import MECHANICS, Rotor
from .train import idles, mate
from .transients import Peaks

OVERLOAD_FACTORS = Table("drive/overload_factors")
_LOADS = (NEWTON.dim, NM.dim, KW.dim)
_DOUBTFUL = 4  # times the stated peak, above which forces that grow with the torque draw a warning


class Service(Protocol):
    """An element with these values of the duty."""

    driver: Shock
    driven: Shock
    overload_factor: Q | None
    peak_factor: Q


def implied_factor(element: Service) -> float:
    """That of the stated shocks. A driver with heavy shock has no row, and needs at least that for moderate shock."""
    driver = "moderate shock" if element.driver == "heavy shock" else element.driver
    return float(OVERLOAD_FACTORS.select({"driver": driver, "driven": element.driven})[0]["K_o"])


def shock_of(element: Service) -> float:
    """The number that `overload_factor` gives, without a step."""
    return implied_factor(element) if element.overload_factor is None else float(element.overload_factor)


def warn_if_below(calc: Calc, given: Q | None, least: float, what: str) -> None:
    """A factor of the user's own stands, but not silently if the stated shocks ask for more. Said once in a chapter."""
    if given is not None and given.known and given < least:
        text = f"The {what} is given as {calc.show(given)}, which is less than the {least:g} for the stated shocks."
        if not any(isinstance(entry, Note) and entry.text == text for entry in walk(calc.sheet.entries)):
            calc.warn(text)


def warn_of_mild_factor(calc: Calc, element: Service) -> None:
    warn_if_below(calc, element.overload_factor, implied_factor(element), "overload factor")


def overload_factor(calc: Calc, element: Service, symbol: str = "K_o", title: str = "Overload factor") -> Q:
    if element.overload_factor is not None:
        warn_of_mild_factor(calc, element)
        return calc.step(symbol, title, element.overload_factor, source=MECHANICS)
    return calc.lookup(OVERLOAD_FACTORS, driver=element.driver, driven=element.driven).read("K_o", symbol, title)


@frozen
class Peak:
    """The peak torque that a start or stop sends through a hub or shaft, and where its nominal torque is found."""

    cause: Loading
    through: str
    owner: Element
    nominal: str

    def torque(self, calc: Calc, symbol: str = "") -> Q:
        title = f"Peak torque through {self.through}"
        return calc.take(self.cause, f"{self.through}.peak_torque", symbol, title)

    def factor(self, calc: Calc) -> float:
        nominal = abs(float(calc.take(self.owner, self.nominal)))
        return float(self.torque(calc)) / nominal if nominal else float("inf")


def causes_of_peaks(calc: Calc, shaft: Rotor) -> dict[Loading, Peaks]:
    """The motor and the brakes that start and stop a shaft, unless it stands still."""
    found = {cause: calc.shared(cause, "peaks") for cause in jolting(calc, shaft)}
    return {cause: peaks for cause, peaks in found.items() if peaks.stretches}


def _at_part(calc: Calc, part: Part, *, joint: bool = False) -> Iterator[Peak]:
    """A part without torque counts only for its joint or its transmission, and only if it feels the peak."""
    if idles(part):
        return
    for cause, peaks in causes_of_peaks(calc, shaft_of(calc, part)).items():
        peak = Peak(cause, part.id, part.owner, part.key("torque_swing" if part.swings else "torque_x"))
        if ((joint or mate(part)) and part.id not in peaks.slight) or calc.take(part.owner, peak.nominal).raw:
            yield peak


def _growing_forces(calc: Calc, shaft: Rotor) -> list[Part]:
    """Forces that are given as numbers may be those of a gear or belt, and so may grow with the shaft's torque."""
    given = parts_on(calc, shaft, Force)
    return [part for part in given if isinstance(part.owner, Force) and part.owner.grows_with_torque is not False]


def _on_shaft(calc: Calc, shaft: Rotor, *, torsion: bool = False) -> Iterator[Peak]:
    """Those that raise the forces on it and, with `torsion`, its own."""
    if not (causes := causes_of_peaks(calc, shaft)):
        return
    growing = _growing_forces(calc, shaft)
    carries = any(
        isinstance(part.owner, Support) and part.owner.role(calc, part) == "load"
        for part in parts_on(calc, shaft, Support)
    )
    if (torsion or growing or carries) and calc.take(shaft, "torque").raw:
        yield from (Peak(cause, shaft.id, shaft, "torque") for cause in causes)
    for part in parts_on(calc, shaft, Loading):
        if (part.shape in ("gear", "pulley", "disc") and not part.swings) or part.id in {each.id for each in growing}:
            yield from _at_part(calc, part)


def _in_train(calc: Calc, element: Element | None) -> Iterator[Peak]:
    if isinstance(element, Rotor):
        yield from _on_shaft(calc, element, torsion=True)
    elif isinstance(element, Fastening) and element.hub is not None:
        held = held_part(calc, element)
        for part in one_piece(calc, held.whole or held):
            yield from _at_part(calc, part, joint=True)
    elif isinstance(element, Retainer) and element.holds is not None:
        owner = calc.element_named(element.holds.partition(".")[0])
        for part in owner.parts() if isinstance(owner, Mounted) else ():
            yield from _on_shaft(calc, shaft_of(calc, part)) if part.shaft else ()
    elif isinstance(element, Mounted):
        for part in (part for part in element.parts() if part.shaft is not None):
            yield from _on_shaft(calc, shaft_of(calc, part)) if isinstance(element, Support) else _at_part(calc, part)


def _dimension(value: Reference) -> int:
    """Without fetching the value, unless its field takes a quantity of any kind."""
    unit = value.spec.units[0]
    return value.dim if unit is ANY else unit.dim


def _peaks(calc: Calc) -> Iterator[Peak]:
    """Those that reach the element: in its own train, and with the nominal loads that it takes from one."""
    yield from _in_train(calc, calc.element)
    for value in calc.sheet.inputs.values():
        if isinstance(value, Reference) and _dimension(value) in _LOADS:
            id, _, name = value.target.partition(".")
            source = calc.element_named(id)
            if not isinstance(source, Braking) and "peak" not in name and id != calc.element.id:
                yield from _in_train(calc, source)


def peak_factor(calc: Calc, element: Service) -> Q:
    """The peak load over the nominal load: as it is stated, or more if a start or stop of the train gives more."""
    if (found := calc.get("K_dyn")) is not None:
        return found
    if (worst := max(_peaks(calc), key=lambda peak: peak.factor(calc), default=None)) is None:
        return element.peak_factor
    title, name = "Peak factor with starts and stops", "dynamic_peak_factor" * isinstance(element, Rotor)
    if not calc.take(worst.owner, worst.nominal).raw:
        why = f"{worst.through} has a peak torque from {worst.cause.id}, but no nominal torque to scale it from."
        instead = "Give what it drives a load, such as its friction."
        return calc.unknown("K_dyn", title, ONE, why, instead=instead, name=name)
    T_pk = worst.torque(calc, "T_dyn")
    T = calc.take(worst.owner, worst.nominal, "T_nom", f"Nominal torque of {worst.through}")
    return calc.step("K_dyn", title, maximum(element.peak_factor, T_pk / abs(T)), source=MECHANICS, name=name)


def train_peaks(calc: Calc) -> list[Peak]:
    """The peaks of starts and stops that reach the element, from the greatest down."""
    return sorted(_peaks(calc), key=lambda peak: -peak.factor(calc))


def force_factor(calc: Calc, shaft: Rotor, service: Service, K_max: Q, K_o: Q) -> Q:
    """The factor for the peaks of bending and thrust in a shaft: `K_max`, unless they grow less than half as much."""
    if (found := calc.get("K_F")) is not None:
        return found
    if not K_max.known or not causes_of_peaks(calc, shaft):
        return K_max
    stated, title = maximum(service.peak_factor, K_o), "Factor for the peak forces, as it is below half that for torque"
    worst = max(_on_shaft(calc, shaft), key=lambda peak: peak.factor(calc), default=None)
    if 2 * max(stated.raw, worst.factor(calc) if worst else 0) >= K_max.raw:
        if (growing := _growing_forces(calc, shaft)) and K_max > _DOUBTFUL * stated:
            calc.warn(
                f"The forces of {', '.join(part.id for part in growing)} are taken to grow with the torque in a start "
                "or stop. Where one does not, as a weight does not, write 'grows_with_torque: false' in it."
            )
        return K_max
    if worst is None:
        return calc.step("K_F", title, stated, source=MECHANICS)
    T = calc.take(worst.owner, worst.nominal, "T_nom_F", f"Nominal torque of {worst.through}")
    formula = maximum(service.peak_factor, K_o, worst.torque(calc, "T_dyn_F") / abs(T))
    return calc.step("K_F", title, formula, source=MECHANICS)


def peak_torque(calc: Calc, joint: Service, overload: Q) -> Q:
    """The formula for the greatest torque through a joint, which may pass none while the train runs."""
    peaks, T = list(_peaks(calc)), calc["torque"]
    own_hub = isinstance(joint, Fastening) and joint.hub is not None and held_part(calc, joint).whole is None
    if not own_hub or len({peak.through for peak in peaks}) != 1:
        return maximum(peak_factor(calc, joint), overload) * T
    worst = max(peaks, key=lambda peak: float(peak.torque(calc)))
    return maximum(maximum(joint.peak_factor, overload) * T, worst.torque(calc, "T_dyn"))


def peak_over_design(calc: Calc, element: Service, overload: Q) -> Q:
    """For a method whose design load has the overload factor in it already."""
    formula = maximum(peak_factor(calc, element) / overload, 1)
    return calc.step("k_max", "Peak load over the design load", formula, source=MECHANICS)

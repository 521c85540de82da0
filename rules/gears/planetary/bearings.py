"""Whether the bearing that a stage names is rated for the planet's service, and fits into the planet."""

from typing import Protocol, cast

from reporter.calc import Calc, Q, Stage, maximum, rule
from reporter.calc.inputs import Input, Reference

from ...common.lubricant import machine_oil
from ...drive.parts import Support
from ...drive.rotor import GEOMETRY
from ...drive.service import Service, shock_of
from .geometry import bearing_of
from .model import PlanetaryStage

ROUNDING = 1.001  # room for a load or speed that was copied to four figures


class RollingService(Service, Protocol):
    id: str
    method: tuple[str, ...]
    radial_load: Q | None
    load_factor: Q | None
    reliability: Q
    temperature: Q
    rotating_ring: str
    matched: str | None


def _is_stated(value: Q) -> bool:
    return isinstance(value, Input) and value.place.line > 0


def _covers(calc: Calc, id: str, title: str, needed: Q, rated: Q, remedy: str) -> None:
    calc.require(id, title, needed <= (rated if needed <= rated else ROUNDING * rated), remedy=remedy)


def _same_load(stage: PlanetaryStage, calc: Calc, bearing: Support, takes: str) -> None:
    remedy = f"Give '{bearing.id}' {takes}."
    F = calc.take(bearing, "radial_load", "F_br", f"Load for which {bearing.id} is rated")
    n = calc.take(bearing, "speed", "n_br", "Speed for which it is rated")
    _covers(calc, "planet_bearing", "Bearing rated for this load", calc["F_b"], F, remedy)
    _covers(calc, "bearing_speed", "Bearing rated for this speed", calc["n_PC"], n, remedy)
    follows = isinstance(cast(RollingService, bearing).radial_load, Reference)  # and so takes the peaks of starts
    K = None if follows else calc.get("K_dyn")
    if K is not None or stage.peak_factor > calc.take(bearing, "peak_factor"):
        own = calc.take(bearing, "peak_factor", "K_br", "Peak factor for which it is rated")
        remedy = f"Give '{bearing.id}' 'peak_factor: {{from: {stage.id}.greatest_load_factor}}'."
        _covers(calc, "bearing_peak", "Bearing rated for this peak", stage.peak_factor if K is None else K, own, remedy)


def _same_duty(stage: PlanetaryStage, calc: Calc, bearing: Support) -> None:
    """What is restated in the stage holds for its bearings. Their own load factor and reliability stand."""
    own, lacking = cast(RollingService, bearing), []
    shock = shock_of(stage) if stage.application_factor is None else float(stage.application_factor)
    life = calc.take(bearing, "required_life")
    if stage.life.known and life.known and life < stage.life:
        lacking.append(f"life: {calc.show(stage.life)}")
    if own.load_factor is None and shock_of(own) < shock:
        lacking.append(f"overload_factor: {shock:g}")
    if own.temperature < stage.temperature:
        lacking.append(f"temperature: {calc.show(stage.temperature)}")
    if _is_stated(stage.reliability) and not _is_stated(own.reliability) and own.reliability < stage.reliability:
        lacking.append(f"reliability: {calc.show(stage.reliability)}")
    if own.method[0] in ("shigley", "mott") and own.rotating_ring != "outer":
        lacking.append("rotating_ring: outer")
    if lacking:
        fields = " and ".join(f"'{field}'" for field in lacking)
        why = f"'{own.id}' is rated for a milder service than that of the planets. Give it {fields}."
        calc.fails("bearing_duty", "Bearing rated for this duty", why)
    if (oil := machine_oil(calc, own.id)) and not stage.oil(calc):
        why = f"The stage is outside the oil. List '{own.id}' too under 'not_for' in {oil.id}."
        calc.fails("bearing_oil", "Bearing in the stage's oil", why)


def _fits(stage: PlanetaryStage, calc: Calc, bearing: Support) -> None:
    B, l_b = calc.take(bearing, "width", "B_b", "Width of a bearing"), calc.get("bearing_spacing")
    room, by = B if l_b is None else maximum(l_b, B) + B, ("face_width", stage.tooth_size)
    remedy = "Widen the planet, or use narrower bearings or a single one."
    calc.require("bearing_width", "Bearings within the planet", room <= calc["planet.width"], by=by, remedy=remedy)
    for id, own, name in (("pin", stage.pin.diameter, "bore"), ("planet", stage.planet.bore, "outside_diameter")):
        if own is not None:
            size = calc.take(bearing, name, f"d_b{id}", f"{name.replace('_', ' ').capitalize()} of the bearing")
            remedy = f"Leave the {id}'s size out, so that it follows the bearing."
            calc.require(f"{id}_fit", f"Bearing fits the {id}", own.equals(size), remedy=remedy)
    if not calc.shared(bearing, "identity").angular or cast(RollingService, bearing).matched:
        return
    if l_b is None:
        why = "An angular-contact or tapered bearing needs one that opposes it. Give 'bearings_per_planet: 2'."
        calc.fails("bearing_opposed", "Bearing opposed by another", why)
    else:
        calc.not_checked("That the two bearings of a planet stand back to back, and their preload.")


@rule(PlanetaryStage, Stage.COMPATIBILITY, source=GEOMETRY)
def planet_bearings(stage: PlanetaryStage, calc: Calc) -> None:
    """Planet bearings."""
    calc.needs("bearing_load")
    takes = f"'radial_load: {{from: {stage.id}.bearing_load}}' and 'speed: {{from: {stage.id}.planet_speed}}'"
    if (bearing := bearing_of(stage, calc)) is None:
        why = f"Add a rolling_bearing with {takes}, and name it as 'planet_bearing' in {stage.id}."
        calc.incomplete("planet_bearing", "Planet bearings", why)
        if stage.pin.diameter is not None and stage.planet.bore is not None:
            fits, remedy = stage.pin.diameter <= stage.planet.bore, "Use a thinner pin or a wider bore."
            calc.require("pin_fit", "Pin fits the planet", fits, remedy=remedy)
        return
    _same_load(stage, calc, bearing, takes)
    _same_duty(stage, calc, bearing)
    _fits(stage, calc, bearing)
    calc.note(f"The stage has {float(stage.inner_bearings()[bearing.id]):g} of the bearing {bearing.id}.")
    calc.not_checked("What the orbit does to the cage and rollers of a planet's bearing, and the ovalling of its ring.")

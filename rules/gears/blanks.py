"""The bodies of the two gears: where they sit, and what they weigh."""

from reporter.calc import PI, ZERO, Calc, Q, Stage, maximum, rule
from reporter.calc.units import KG, MM

from ..drive.parts import Part, one_piece, place, seat_diameter
from ..drive.rotor import GEOMETRY
from ..materials import STEEL_CONSTANTS
from .model import GearPair


def _mass(pair: GearPair, calc: Calc, part: Part, width: Q, bore: Q) -> Q:
    if (own := pair.gear(part).mass) is not None:
        return own
    if part.shaft is None:
        return ZERO
    d, rho = calc[part.key("pitch_diameter")], calc.get("rho")
    if rho is None:
        rho = calc.lookup(STEEL_CONSTANTS, family="EN").read("density")
    ring = d**2 - bore**2 if d > bore else maximum(d**2 - bore**2, 0)
    return calc.step(f"m_0_{part.suffix}", f"Mass of the {part.name}, as a disc", 0.25 * PI * rho * width * ring, KG)


@rule(GearPair, Stage.GEOMETRY, source=GEOMETRY)
def blanks(pair: GearPair, calc: Calc) -> None:
    """Blanks."""
    for part in pair.parts():
        gear = pair.gear(part)
        width = pair.face_width if gear.width is None else gear.width
        if width < pair.face_width:
            calc.reject(width, f"is less than the face width in contact, {calc.show(pair.face_width, MM)}. Widen it.")
        place(calc, part)  # so that a gear off its shaft is reported before its seat is looked for
        bore = ZERO if gear.bore is None else gear.bore
        if part.shaft is not None:
            bore = seat_diameter(calc, part, f"d_i_{part.suffix}")
        calc.publish(part.key("bore"), bore, MM)
        place(
            calc,
            part,
            width=width,
            diameter=calc[part.key("pitch_diameter")],
            mass=_mass(pair, calc, part, width, bore),
        )


@rule(GearPair, Stage.COMPATIBILITY)
def parts_to_make(pair: GearPair, calc: Calc) -> None:
    """Parts to make."""
    for part in pair.parts():
        gear, width = pair.gear(part), calc[part.key("width")]
        if not gear.integral and one_piece(calc, part)[0].id == part.id:
            size = f"module {calc.show(calc['normal_module'], MM)}, {calc.show(width, MM)} wide"
            calc.order(f"{part.name.capitalize()} to drawing: {float(gear.teeth):.0f} teeth, {size}")

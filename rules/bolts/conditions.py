"""How threaded parts answer the conditions of their duty, and the ranges of their methods."""

from reporter.calc import Applied, Calc, Immaterial, Limit, Q, Within, answers, holds_for

from ..common.materials import Material, temperature_range
from .frusta import SHIGLEY_TENSION
from .grades import ISO_GRADES, Grade
from .joint import BoltedJoint
from .model import Bolt, Threaded
from .resilience import VDI_2230
from .service import LEAST, is_demanding


def _reliability(part: Threaded, calc: Calc) -> Applied | Immaterial:
    """Static strengths are least values. Endurance strengths are taken to hold for 99 %, and are lowered above it."""
    if not is_demanding(part):
        return Immaterial("Static checks use least strengths, and we take endurance strengths to hold for 99 %.")
    if calc.get("k_R") is None:
        return Immaterial("Static checks use least strengths, and any endurance strength is lowered for it.")
    return Applied("It lowers the endurance strength.", steps=("k_R",))


def _grade_range(grade: Grade, calc: Calc, most: str, why: str) -> Within:
    """`max_temperature` counts only with strengths of the user's own, as the tables' are for room temperature."""
    read = any(calc.get(symbol) is not None for symbol in ("S_p", "S_y"))
    tabulated = grade.table is not None and (read or grade.tensile_strength is None)
    return Within(
        least="-50 °C" if grade.table is ISO_GRADES else "-20 °C",
        most=most,
        why=why,
        least_field="grade.min_temperature",
        most_field="" if tabulated else "grade.max_temperature",
        instead="Under 'grade', give yield_strength, tensile_strength and proof_strength in the heat with "
        "'max_temperature', or 'min_temperature' if the bolt stays tough in the cold.",
    )


def part_ranges(parts: dict[str, Material]) -> tuple[Within, ...]:
    """One for each different range, under the name of the first part that has it."""
    ranges: dict[tuple[str, ...], Within] = {}
    for part, material in parts.items():
        found = temperature_range(material, part)
        bounds = (bound if isinstance(bound, str) else repr(bound and bound.raw) for bound in (found.least, found.most))
        ranges.setdefault(tuple(bounds), found)
    return tuple(ranges.values())


def bolt_temperature(bolt: Bolt, calc: Calc) -> tuple[Within | Applied, ...]:
    """The ranges of the grade and of the clamped metals hold. Unlike expansion changes a preload."""
    most, why = "150 °C", "That is for the bolt: a range of our own, after ISO 898-1."
    if bolt.method[0] == VDI_2230.name:
        most, why = "120 °C", "Above that, VDI 2230 asks for reduced strengths."
    elif bolt.grade.table is ISO_GRADES or bolt.grade.stainless:
        why = f"That is for the bolt, by {'ISO 3506-1' if bolt.grade.stainless else 'ISO 898-1'}."
    parts = {f"layer {number}": layer.material for number, layer in enumerate(bolt.clamped, 1)}
    if bolt.tapped:
        parts["the tapped part"] = bolt.tapped.material
    ranges = (_grade_range(bolt.grade, calc, most, why), *part_ranges(parts))
    if calc.get("F_th") is None:
        return ranges
    return (*ranges, Applied("Unlike expansion changes the preload.", steps=("F_th",)))


def reversing(part: Threaded, calc: Calc) -> Applied | Immaterial:
    """A load from a machine that reverses passes through zero. Otherwise its `max` and `min` state the whole swing."""
    if calc.get(LEAST) is not None:
        return Applied("It widens the swing of the load.", steps=(LEAST,))
    return Immaterial("The greatest and the least load state the whole swing.")


answers(
    Threaded,
    shock=Applied("It raises the greatest load, in the static checks and in fatigue."),
    peak=Applied("It raises the load of the static checks."),
    reliability=_reliability,
    life=Immaterial("A load that swings is rated for unlimited life."),
)
answers(Bolt, temperature=bolt_temperature)
answers(BoltedJoint, reversing=reversing)


def _softest_layer(joint: BoltedJoint, calc: Calc) -> Q | None:
    moduli = (layer.material.elastic_modulus for layer in joint.clamped)
    return min((E for E in moduli if E is not None and E.known), key=float, default=None)


holds_for(
    BoltedJoint,
    Limit(
        id="soft_layer",
        title="Least modulus of a layer",
        of=_softest_layer,
        least="30 GPa",
        why="A limit of our own: softer layers creep, and the preload is lost.",
        instead="Rate a gasket with flange_bolts, or carry the preload through a metal sleeve.",
    ),
)
holds_for(
    BoltedJoint,
    Limit(id="size", title="Diameter", of="diameter", least="4 mm", most="39 mm", instead="Use the method shigley."),
    method=VDI_2230,
)
holds_for(
    BoltedJoint,
    Limit(
        id="light_preload",
        title="Preload over the proof load",
        of=lambda joint, calc: calc["F_i"] / calc["F_p"],
        least="0.15",
        why="A limit of our own: settling may take the whole of a lighter preload.",
        instead="Raise the preload, or use the method vdi2230, which counts the settling.",
        checks=("separation",),
    ),
    method=SHIGLEY_TENSION,
)

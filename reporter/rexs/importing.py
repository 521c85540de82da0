"""A model as the text of a project that runs as it stands."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass

from ..pipeline.results import Calculation
from .bearings import Seated, hold, seated
from .draft import Draft
from .gearbox import BEARINGS, COUPLINGS, JOINTS, Body, Gearbox
from .joints import add_joint
from .loads import End, add_ends, add_shares, read_load, speeds_of, turn_slowly
from .materials import add_oil
from .model import Component, Model
from .planetary import add_planetary_stage, meshes_of, planet_bearings
from .settling import bodies_under, settled
from .shafts import add_masses, add_shaft
from .stages import add_bevel_pair, add_coupling, add_gear_pair, add_worm_pair
from .stored import add_stored_results

HEADING = [
    "Imported from REXS. Look for these marks:",
    "  NOT IN THE MODEL  a value to add. Until then, the checks that need it are incomplete.",
    "  ASSUMED           a value to confirm.",
    "  to_do             keeps an element incomplete until you have dealt with the point and deleted it.",
]
STAGES: dict[str, Callable[[Gearbox, Component], None]] = {
    "cylindrical_stage": add_gear_pair,
    "bevel_stage": add_bevel_pair,
    "worm_stage": add_worm_pair,
}
RELATIONS = (
    *("assembly", "stage", "stage_gear_data", "flank", "side", "reference", "ordered_reference", "ordered_assembly"),
    *("manufacturing_step", "central_shaft", "planet_shaft", "planet_pin", "planet_carrier_shaft"),
)
FRAME = {"support_vector", "u_axis_vector", "w_axis_vector", "reference_component_for_position"}
MOST_NAMES = 12


@dataclass(frozen=True)
class Imported:
    text: str
    omitted: tuple[str, ...]
    marks: int
    calculation: Calculation


def _add_stages(box: Gearbox) -> None:
    model = box.model
    for stage in model.all("planetary_stage"):
        meshes = meshes_of(box, stage)
        box.used |= {part.id for part in (*meshes, *planet_bearings(box, stage))}
        carriers = model.related("planet_carrier_shaft", "planetary_stage", stage, "shaft")
        with box.carrying(
            stage, *map(box.body_of, (*carriers, *(gear for mesh in meshes for gear in box.mates(mesh))))
        ):
            add_planetary_stage(box, stage)
    for stage in (stage for stage in model.all(*STAGES) if stage.id not in box.used):
        with box.carrying(stage, *map(box.body_of, box.mates(stage))):
            STAGES[stage.type](box, stage)
    for coupling in (each for each in model.all(*COUPLINGS) if each.id not in box.used):
        with box.carrying(coupling, *map(box.body_of, box.sides(coupling))):
            add_coupling(box, coupling)


def _add_bearings(box: Gearbox) -> None:
    bearings = [bearing for bearing in box.model.all(*BEARINGS) if bearing.id not in box.used]
    found: list[Seated | None] = []
    for bearing in bearings:
        with box.carrying(bearing, *map(box.body_of, box.sides(bearing))):
            found.append(seated(box, bearing, bearings))
    for body in box.bodies:
        hold(box, body, [each for each in found if each and each.body is body])


def _add_loads(box: Gearbox) -> None:
    given = turn_slowly(box)
    speeds, moving = speeds_of(box, given, settled(box))
    ends: list[End | None] = []
    for load in box.model.all("external_load"):
        if box.is_held(load):
            continue
        body = box.body_of(load)
        with box.carrying(load, *([body] if body else box.bodies)):  # without a shaft of ours, it may act on any
            ends.append(read_load(box, load, speeds))
    for train in box.trains():
        add_ends(box, train, [end for end in ends if end and end.body in train], speeds, moving)


def _listed(names: list[str]) -> str:
    more = f" and {len(names) - MOST_NAMES} more" if len(names) > MOST_NAMES else ""
    return ", ".join(name[:80] for name in names[:MOST_NAMES]) + more


def _list_the_rest(box: Gearbox) -> None:
    """A part of a turning shaft that was passed over may load it."""
    model, omitted = box.model, box.draft.omitted
    unused: dict[str, list[str]] = defaultdict(list)
    unread: dict[str, set[str]] = defaultdict(set)
    read: dict[str, set[str]] = defaultdict(set)
    box.used |= {relation.refs.get("stage_gear_data", 0) for relation in model.relations}
    for component in model.components.values():
        if component.text("data_source"):
            omitted.append(f"{component.title} is kept in another file, which is not read.")
        if component.id in box.used:
            unread[component.type] |= set(component.attributes) - FRAME
            read[component.type] |= component.asked
        elif component.attributes.keys() - component.asked:
            unused[component.type].append(str(component.id))
            owners = [*model.related("assembly", "part", component, "assembly"), *box.sides(component)]
            for body in (body for body in box.bodies if set(body.shafts) & set(owners)):
                box.misses(body, component, f"{component.title} is left out. Add what it does to this shaft.")
    omitted += [f"Components of the type {type[:60]}: {_listed(ids)}." for type, ids in unused.items()]
    unread = {type: names - read[type] for type, names in unread.items()}
    omitted += [f"Attributes of {type[:60]}: {_listed(sorted(names))}." for type, names in unread.items() if names]
    if unknown := sorted({relation.type for relation in model.relations} - set(RELATIONS)):
        omitted.append(f"Relations of the types {_listed(unknown)}.")
    omitted += model.remarks


def _spread_doubt(box: Gearbox) -> None:
    """Nothing passes on a shaft whose loads are in doubt. A torque that is left out is missing from the whole train."""
    for train in box.trains():
        if cut := next((body for body in train if body in box.cut), None):
            for body in (body for body in train if body not in box.doubt):
                body.entry.to_do(f"Its torque is not certain until the points of {cut.entry.id} are dealt with.")
            box.doubt.update(train)
    for entry in box.draft.entries.values():
        doubted: list[Body] = [body for body in bodies_under(box, entry) if body in box.doubt]
        if (
            doubted
            and entry.fields["type"] not in ("motor", "driven_machine", "force")
            and not entry.fields.get("to_do")
        ):
            entry.to_do(f"Its loads are not certain until the points of {doubted[0].entry.id} are dealt with.")


def imported(model: Model, name: str) -> Imported:
    """`name` is that of the model's file. Raises Unreadable."""
    draft = Draft(name, HEADING)
    draft.assumptions += [
        f"Imported from a REXS {model.version} model by {model.program[:80] or 'an unnamed program'}.",
        "REXS has no shock class or peak factor. None is applied beyond an application factor of the model.",
    ]
    box = Gearbox(model, draft)
    draft.title = box.unit.text("model_name")[:100] or name
    add_shares(box)
    add_oil(box)
    draft.duty.assumes("driven", "uniform. Give the shock class and the 'peak_factor' of your machine.")
    for body in box.bodies:
        add_shaft(box, body)
    _add_stages(box)
    _add_bearings(box)
    for joint in model.all(*JOINTS):
        with box.carrying(joint, box.body_of(box.sides(joint)[0])):
            add_joint(box, joint)
    for body in box.bodies:
        add_masses(box, body)
    _add_loads(box)
    add_stored_results(box)
    settled(box)
    _list_the_rest(box)
    _spread_doubt(box)
    calculation = settled(box)
    marks = sum(
        len(entry.marks) + len(entry.fields.get("to_do", ())) for entry in (draft.duty, *draft.entries.values())
    )
    return Imported(draft.text(), tuple(dict.fromkeys(draft.omitted)), marks, calculation)

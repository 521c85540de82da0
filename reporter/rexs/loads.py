"""The speeds and loads of a model, in each of its load cases."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..calc.quantity import Q
from ..calc.units import RPM
from ..pipeline.results import Calculation
from .draft import Entry, amount, case_name, mm
from .gearbox import Body, Gearbox
from .model import Component, Unreadable

MOST_CASES = 2000
KW_PER_NM_RPM = 2 * math.pi / 60_000
Speeds = dict[Body, list[float]]  # by case, in rpm and signed about each shaft's own x


@dataclass
class End:
    """Where power enters or leaves a train."""

    load: Component
    body: Body
    x: float
    torques: list[float] | None = None  # on the shaft about its x, by case; None if it takes the rest


def add_shares(box: Gearbox) -> None:
    if len(box.cases) > MOST_CASES:
        raise Unreadable(f"it has more than {MOST_CASES} load cases. Export it with fewer.")
    duty, units = box.draft.duty, [case.get(box.unit.id, Component(0, "")) for case in box.cases]
    hours = [unit.number("operating_time", "h") or 0 for unit in units]
    life = box.unit.number("operating_time", "h") or sum(hours)
    duty.fields["life"] = amount(life if life > 0 else None, "h")
    if life <= 0:
        duty.lacks("life", "the required life.")
    if len(box.cases) == 1:
        return
    parts = [unit.number("operating_time_fraction", "%") or 0 for unit in units]
    parts = parts if any(parts) else hours
    if min(parts) < 0:
        raise Unreadable("a load case has a negative share of the time. Correct the model.")
    if not any(parts):
        duty.assumes("cases", "equal shares, as the model has none.")
        box.draft.assumptions.append("The model gives its load cases no shares of the time. They are taken as equal.")
        parts = [1] * len(parts)
    elif parts is not hours and abs(sum(parts) - 100) > 0.1:
        box.draft.assumptions.append(f"The load cases' shares add up to {sum(parts):g} %, and are scaled to 100 %.")
    box.draft.shares = [max(100 * part / sum(parts), 1e-6) for part in parts]


def _given_speeds(box: Gearbox, train: list[Body]) -> tuple[Body, list[float]] | None:
    """Of the shaft that defines the speed. That of any other may be an old result."""
    shafts = [(body, shaft) for body in train for shaft in body.shafts]
    for body, shaft in sorted(shafts, key=lambda each: not each[1].flag("defines_speed")):
        found = [box.model.in_case(shaft, case).number("rotational_speed", "1 / min") for case in box.cases]
        if any(found):
            if not shaft.flag("defines_speed"):
                box.draft.assumptions.append(f"No shaft defines the speed. That stored for {shaft} is used.")
            sign = 1 if box.poses[shaft.id].axes.x @ body.axes.x > 0 else -1
            return body, [sign * (each or 0) for each in found]
    return None


def turn_slowly(box: Gearbox) -> dict[Body, list[float]]:
    """Give each train a speed of 1 rpm, so that a calculation shows its ratios. Returns the speeds that were given."""
    given = dict(filter(None, (_given_speeds(box, train) for train in box.trains())))
    for body in given:
        body.entry.fields["speed"] = "1 rpm"
    return given


def _signed_speed(values: Mapping[str, Q]) -> float:
    return values["speed"].to(RPM) * values["rotation"].raw if "speed" in values and values["speed"].known else math.nan


def speeds_of(box: Gearbox, given: Speeds, slow: Calculation) -> tuple[Speeds, Speeds]:
    """The speeds, and the speeds in proportion: those of a train at rest are as if it turned slowly."""
    speeds: Speeds = {}
    moving: Speeds = {}
    for train in box.trains():
        for source in (body for body in train if body in given):
            del source.entry.fields["speed"]
            for body in train:
                result = slow.elements[body.entry.id]
                values = [result.case_values.get(case_name(i), result.values) for i in range(len(box.cases))]
                ratios = list(map(_signed_speed, values))
                if all(map(math.isfinite, ratios)):
                    speeds[body] = [n * ratio for n, ratio in zip(given[source], ratios, strict=True)]
                    moving[body] = [(n or 1) * ratio for n, ratio in zip(given[source], ratios, strict=True)]
    return speeds, moving


def _components(box: Gearbox, load: Component, body: Body, name: str, unit: str) -> list[list[float]]:
    """Along x, y and z of the shaft, each by case."""
    vectors = [
        [box.model.in_case(load, case).number(name.format(axis), unit) or 0 for axis in "uvw"] for case in box.cases
    ]
    axes = box.axes_of(load)
    turned = [body.axes.own(axes.outer(np.array(vector))) for vector in vectors]
    return [[round(float(vector[i]), 9) for vector in turned] for i in range(3)]


def _force(box: Gearbox, load: Component, body: Body, x: float) -> Entry:
    id = f"force_{load.id}"
    head = {"type": "force", "title": load.name[:60] or None, "shaft": body.entry.id, "at": mm(x)}
    return box.draft.entries.get(id) or box.draft.add(id, load, **head)


def read_load(box: Gearbox, load: Component, speeds: Speeds) -> End | None:
    """Enter its forces, and return it if it is an end of the flow of power."""
    body = box.turning(load)
    x = body.x(box.point(load))
    torques, *moments = _components(box, load, body, "torque_around_{}_axis", "N m")
    forces = _components(box, load, body, "force_{}_direction", "N")
    for name, values in zip(("fx", "fy", "fz", "my", "mz"), (*forces, *moments), strict=True):
        if any(values):
            _force(box, load, body, x).vary(name, [amount(each, "N" if name[0] == "f" else "N·m") for each in values])
    powers = [box.model.in_case(load, case).number("power", "kW") or 0 for case in box.cases]
    for i, (power, n) in enumerate(zip(powers, speeds.get(body, ()), strict=False)):
        if power and n and not torques[i]:
            torques[i] = power / (KW_PER_NM_RPM * n)
    transmits, defines = load.flag("transmits_torque"), load.flag("defines_torque")
    if transmits is False and any(torques):
        box.misses(body, load, f"{load.title} has a torque, but the model says that it passes none. It is left out.")
    if transmits is False or (transmits is None and not any(torques)):
        return None
    return End(load, body, x, torques if defines or transmits is None else None)


def _machine(box: Gearbox, end: End, type: str) -> Entry:
    head = {"type": type, "title": end.load.name[:60] or None, "shaft": end.body.entry.id, "at": mm(end.x)}
    entry = box.draft.add(f"{type.rpartition('_')[2]}_{end.load.id}", end.load, **head)
    if end.torques is not None:
        entry.vary("torque", [amount(abs(each), "N·m") for each in end.torques])
    return entry


def _set_speed(entry: Entry, speeds: list[float], senses: list[float]) -> None:
    entry.vary("speed", [amount(abs(n), "rpm") for n in speeds])
    entry.vary("rotation", ["negative" if sense < 0 else "positive" for sense in senses], "positive")


def _inflows(ends: list[End], moving: Speeds) -> list[list[float]]:
    """By end and case, in proportion to the power that enters there. The last end takes the rest."""
    given = [[T * n for T, n in zip(end.torques or (), moving[end.body], strict=True)] for end in ends[:-1]]
    rest = [-sum(flows) for flows in zip(*given, strict=True)] or [0.0] * len(moving[ends[-1].body])
    greatest = max((abs(flow) for flows in given for flow in flows), default=0)
    return [*given, [flow if abs(flow) > 1e-6 * greatest else 0 for flow in rest]]


def _as_torques(box: Gearbox, ends: list[End]) -> None:
    for end in ends:
        _force(box, end.load, end.body, end.x).vary("torque", [amount(each, "N·m") for each in end.torques or ()])


def _doubt(box: Gearbox, train: list[Body], text: str) -> None:
    for body in train:
        body.entry.to_do(text)
    box.doubt.update(train)


def add_ends(box: Gearbox, train: list[Body], ends: list[End], speeds: Speeds, moving: Speeds) -> None:
    """A motor and driven machines, if one end drives in every load case. Otherwise the torques keep their signs."""
    free, given = [end for end in ends if end.torques is None], [end for end in ends if end.torques is not None]
    if len(free) > 1:
        _doubt(box, train, f"The model does not share the torque among {len(free)} ends. All goes to {free[0].load}.")
    if not free and given:
        free = [given.pop()]
        if any(free[0].torques or ()) and not given:
            _doubt(box, train, f"Nothing in the model takes the torque of {free[0].load}. Add the other end.")
        free[0].torques = None
    if not any(any(end.torques or ()) for end in given) and (ends or len(train) > 1):
        _doubt(box, train, "The model gives this train no torque. Give the motor's 'power' or 'torque'.")
    ends = [*given, *free[:1]]
    if not ends or any(end.body not in speeds for end in ends):
        _as_torques(box, given)
        for end in free[:1]:
            _machine(box, end, "driven_machine")
        if turning := next((body for body in train if body in speeds), None):
            _set_speed(turning.entry, speeds[turning], moving[turning])
        else:
            train[0].entry.lacks("speed", "a speed.")
        return
    flows = _inflows(ends, moving)
    drivers = [i for i, flow in enumerate(flows) if max(flow) > 0] or [0]
    if len(drivers) == 1 and min(flows[drivers[0]]) >= 0:
        motor = ends[drivers[0]]
        for end in ends:
            entry = _machine(box, end, "motor" if end is motor else "driven_machine")
            if end is motor:
                _set_speed(entry, speeds[end.body], moving[end.body])
        return
    # The rest is taken by a motor, which cannot be driven: where it would be, the train turns the other way.
    _as_torques(box, given)
    turned = [sense if flow >= 0 else -sense for sense, flow in zip(moving[ends[-1].body], flows[-1], strict=True)]
    if turned != moving[ends[-1].body]:
        box.draft.assumptions.append(
            f"Where {ends[-1].load} takes power, its train is turned the other way. That keeps every torque and force, "
            "but not the losses."
        )
    _set_speed(_machine(box, ends[-1], "motor"), speeds[ends[-1].body], turned)

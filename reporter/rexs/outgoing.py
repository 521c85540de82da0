"""A model that is being made from a calculation: where its shafts lie, and what differs between its load cases."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..calc.quantity import Q
from ..calc.units import DEG, MM
from ..pipeline.results import Calculation, ElementResult
from .model import Attribute, Component, Model
from .placing import GLOBAL, Axes, Pose, Vector

STAGES = ("gear_pair", "planetary_stage", "bevel_pair", "worm_pair", "coupling")
GAP = 5.0  # mm between shafts in line, where the project does not place them
APART = 1000.0  # mm between shafts that nothing joins
RIGID = {
    "axial_stiffness": (1e20, "N / m"),
    "radial_stiffness": (1e20, "N / m"),
    "bending_stiffness": (1e20, "N mm / rad"),
    "rotational_stiffness": (1e20, "N mm / rad"),
}


def fields(result: ElementResult) -> Any:
    """Its inputs, which are read by name as a user would."""
    return result.element


def parts_of(result: ElementResult) -> list[Any]:
    return list(fields(result).parts()) if hasattr(result.element, "parts") else []


def is_stage(result: ElementResult) -> bool:
    """It joins two shafts, in a way that REXS has."""
    on_shafts = [part for part in parts_of(result) if part.shaft]
    return result.element.type_name in STAGES and len(on_shafts) == 2


def number_of(quantity: Q | None, unit: Any = None) -> float | None:
    if quantity is None or not quantity.known:
        return None
    return quantity.raw if unit is None else quantity.to(unit)


def known(result: ElementResult, name: str, unit: Any = None) -> float | None:
    """A value by its name or a step by its symbol."""
    return number_of(result.values.get(name, result.steps.get(name)), unit)


def millimetres(size: Any) -> tuple[float | None, str]:
    return None if size is None else size.to(MM), "mm"


def _to_nearer_end(x: float, length: float) -> float:
    """Along x, and half of the gap beyond it."""
    return length - x + GAP / 2 if x > length / 2 else -x - GAP / 2


class Outgoing:
    def __init__(self, calculation: Calculation) -> None:
        project = calculation.project
        self.calculation, self.results = calculation, calculation.elements
        self.names = [case.name for case in project.cases] or [""]
        self.model = Model("1.6", "Reporter", f"{project.document.date or '1970-01-01'}T00:00:00+00:00")
        self.model.cases = [{} for _ in (*project.cases, *project.idle)]
        self.unit = self.model.add("gear_unit", project.document.title or "")
        self.omitted: list[str] = []
        self.poses: dict[str, Pose] = {}
        self.shafts: dict[str, Component] = {}
        self.gears: dict[tuple[str, float], Component] = {}  # by shaft and position
        self.place(self.unit, Pose(np.zeros(3), GLOBAL))
        self.casing = self.part(self.unit, "gear_casing")
        self._lay_out()

    def of_type(self, *types: str) -> list[ElementResult]:
        return [result for result in self.results.values() if result.element.type_name in types]

    def by_case(self, result: ElementResult, name: str, unit: Any = None) -> list[float]:
        """What is not known counts as nothing, and is listed."""
        found = [result.case_values.get(case, result.values).get(name) for case in self.names]
        if any(each is not None and not each.known for each in found):
            self.omitted.append(f"{result.id}.{name}, which is not known.")
        return [number_of(each, unit) or 0.0 for each in found]

    def vary(self, component: Component, name: str, unit: str, values: Sequence[Any], at_rest: Any = None) -> None:
        """One value for each running case, and one for the cases at rest, if theirs differs from the first."""
        values = [*values, *[values[0] if at_rest is None else at_rest] * (len(self.model.cases) - len(values))]
        component.attributes[name] = Attribute(values[0], unit)
        if len(set(values)) > 1:
            for case, value in zip(self.model.cases, values, strict=True):
                case.setdefault(component.id, Component(component.id, component.type, component.name))
                case[component.id].attributes[name] = Attribute(value, unit)

    def part(self, owner: Component, type: str, name: str = "") -> Component:
        self.model.relate("assembly", assembly=owner, part=(part := self.model.add(type, name)))
        return part

    def place(self, component: Component, pose: Pose, u: float = 0) -> Component:
        return component.having(
            support_vector=(pose.at(u).round(9).tolist(), "mm"),
            u_axis_vector=(pose.axes.x.round(12).tolist(), "mm"),
            w_axis_vector=(pose.axes.z.round(12).tolist(), "mm"),
            reference_component_for_position=self.unit.id,
        )

    def on_shaft(self, shaft: Component, pose: Pose, u: float, type: str, name: str = "") -> Component:
        return self.place(self.part(shaft, type, name), pose, u).having(u_coordinate_on_shaft=(float(u), "mm"))

    def between(self, component: Component, inner: Component, outer: Component, pose: Pose, u: float) -> Component:
        """A bearing, coupling or joint, at this place on its inner part."""
        self.model.relate("side", assembly=component, inner_part=inner, outer_part=outer)
        return self.place(component, pose, u).having(u_coordinate_on_shaft_inner_side=(float(u), "mm"))

    def sleeve(self, name: str, pose: Pose, length: float, outer: float, inner: float = 0) -> Component:
        """A shaft that only stands for the body of a gear, or for a pin."""
        shaft = self.place(self.part(self.unit, "shaft", name), pose)
        self.section(shaft, pose, 0, length, (outer, outer), inner)
        return shaft

    def section(
        self, shaft: Component, pose: Pose, u: float, length: float, ends: tuple[float, float], bore: float
    ) -> None:
        self.on_shaft(shaft, pose, u, "shaft_section").having(
            length=(float(length), "mm"),
            outer_diameter_begin=(float(ends[0]), "mm"),
            outer_diameter_end=(float(ends[1]), "mm"),
            inner_diameter_begin=(float(bore), "mm"),
            inner_diameter_end=(float(bore), "mm"),
        )

    def _in_line(self, stage: ElementResult) -> float:
        """End to end, at the ends that the two parts are nearer to."""
        element, parts = fields(stage), parts_of(stage)
        if {part.name for part in parts} == {"sun", "ring"}:
            return 0
        if getattr(element, "axial_offset", None) is not None:
            return float(element.axial_offset)
        (x_1, l_1), (x_2, l_2) = ((float(part.at), self.results[part.shaft]["length"].raw) for part in parts)
        onward, back = l_1 - x_1 + x_2 + GAP, x_1 + l_2 - x_2 + GAP
        return onward if onward <= back else -back

    def _offset(self, stage: ElementResult) -> tuple[Vector, Axes] | None:
        """From the first part to the second, and the second shaft's axes, both in those of the first."""
        element, type = fields(stage), stage.element.type_name
        if type in ("coupling", "clutch"):
            lengths = (self.results[part.shaft]["length"].raw for part in parts_of(stage))
            first, second = (
                _to_nearer_end(float(part.at), length) for part, length in zip(parts_of(stage), lengths, strict=True)
            )
            turn = Axes(-GLOBAL.x, GLOBAL.y, -GLOBAL.z) if first * second > 0 else GLOBAL
            return math.copysign(abs(first) + abs(second), first) * GLOBAL.x, turn
        if type == "planetary_stage":
            return self._in_line(stage) * GLOBAL.x, GLOBAL
        distance = known(stage, "actual_distance") or known(stage, "centre_distance")
        if type == "bevel_pair":
            axes = GLOBAL.turned(GLOBAL.toward(element.wheel_axis))
            pinion, wheel = ((1 if gear.apex == "right" else -1) for gear in (element.pinion, element.wheel))
            d_P, d_G = (known(stage, f"{name}.mean_diameter") or 0 for name in ("pinion", "wheel"))
            return pinion * d_G / 2 * GLOBAL.x - wheel * d_P / 2 * axes.x, axes
        if distance and type == "worm_pair":
            return distance * GLOBAL.toward(element.wheel_side), GLOBAL.turned(GLOBAL.toward(element.wheel_axis))
        if distance and hasattr(element, "direction"):
            angle, along = math.radians(element.direction.to(DEG)), getattr(element, "axial_offset", None)
            across = distance * np.array([0, math.cos(angle), math.sin(angle)])
            return across + (0 if along is None else float(along)) * GLOBAL.x, GLOBAL
        return None

    def _place_beyond(self, stage: ElementResult) -> bool:
        first, second = parts_of(stage)
        if (first.shaft in self.poses) == (second.shaft in self.poses) or not (found := self._offset(stage)):
            return False
        step, turn = found
        if first.shaft in self.poses:
            here = self.poses[first.shaft]
            axes, middle, other = (
                Axes(*map(here.axes.outer, turn)),
                here.at(float(first.at)) + here.axes.outer(step),
                second,
            )
        else:
            here = self.poses[second.shaft]
            axes = Axes(*map(here.axes.outer, np.array(turn).T))
            middle, other = here.at(float(second.at)) - axes.outer(step), first
        self.poses[other.shaft] = Pose(middle - float(other.at) * axes.x, axes)
        return True

    def _lay_out(self) -> None:
        """The shaft of the first motor lies along the axes of the gear unit."""
        links = [result for result in self.results.values() if sum(bool(part.shaft) for part in parts_of(result)) == 2]
        driven = [fields(motor).shaft for motor in self.of_type("motor") if fields(motor).shaft]
        for root in (*driven, *(shaft.id for shaft in self.of_type("shaft"))):
            if root not in self.poses:
                self.poses[root] = Pose(len(self.poses) * APART * GLOBAL.z, GLOBAL)
            while any(map(self._place_beyond, links)):
                pass

    def trains(self) -> list[list[str]]:
        """The shafts that the model's stages join, in the order in which they were placed."""
        trains = [[id] for id in self.poses]
        for stage in filter(is_stage, self.results.values()):
            ends = {part.shaft for part in parts_of(stage)}
            joined = {id for train in trains if ends & set(train) for id in train}
            trains = [*(train for train in trains if not ends & set(train)), [id for id in self.poses if id in joined]]
        return trains

"""A model as bodies that turn: which shafts are one piece, which stand still, and where each part sits on them."""

import math
from bisect import bisect_right
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field

import numpy as np

from .draft import Draft, Entry
from .model import Component, Lacking, Model, Unreadable
from .placing import CLOSE, GLOBAL, Axes, Pose, Vector, parallel, pose_of

RIGID = 1e12  # N/m or N·mm/rad. REXS writes 1e15 and more
STIFFNESSES = (("radial", "N / m"), ("bending", "N mm / rad"))  # across a shaft
MOST_SHAFTS = 200
COUPLINGS = ("coupling", "switchable_coupling")
JOINTS = ("feather_key_connection", "cylindrical_interference_fit", "involute_spline_connection")
BEARINGS = (
    "rolling_bearing_with_catalog_geometry",
    "rolling_bearing_with_detailed_geometry",
    "concept_bearing",
    "plain_bearing",
    "slide_bearing",
)
GEARS = ("cylindrical_gear", "ring_gear", "bevel_gear", "worm_gear", "worm_wheel")
SHOULDERS = ("shaft_shoulder", "shaft_shoulder_with_undercut")
NOTCHES = (*SHOULDERS, "round_groove", "rectangular_groove", "transverse_bore", "v_notch")
WITHOUT_LOAD = (*NOTCHES, "shaft_section", "reduction_point")
WITHOUT_TORQUE = (*WITHOUT_LOAD, *BEARINGS, *JOINTS, "additional_mass")
Case = Mapping[int, Component]


@dataclass(eq=False)
class Body:
    """One shaft of the project: the model's shafts that are joined rigidly on one axis."""

    shafts: list[Component]
    pose: Pose  # of its left end, once it has its sections
    length: float = 0
    cuts: list[float] = field(default_factory=list)  # where its sections start
    diameters: list[float] = field(default_factory=list)
    entry: Entry = field(default_factory=lambda: Entry("", "", {}))
    held_toward: set[int] = field(default_factory=set)  # the senses along x in which a bearing holds it

    @property
    def axes(self) -> Axes:
        return self.pose.axes

    def x(self, point: Vector) -> float:
        """Within the shaft, if it is off an end by no more than rounding."""
        x = round(float((point - self.pose.origin) @ self.axes.x), 6)
        return min(max(x, 0), self.length) if -CLOSE < x < self.length + CLOSE else x

    def diameter_at(self, x: float) -> float:
        return self.diameters[max(bisect_right(self.cuts, x) - 1, 0)]

    def across(self, point: Vector) -> Vector:
        """From its axis to a point."""
        apart = point - self.pose.origin
        return apart - (apart @ self.axes.x) * self.axes.x


class Gearbox:
    def __init__(self, model: Model, draft: Draft) -> None:
        self.model, self.draft = model, draft
        if not 0 < len(shafts := model.all("shaft")) <= MOST_SHAFTS:
            raise Unreadable(f"it has {len(shafts)} shafts. Export a gearbox with 1 to {MOST_SHAFTS} of them.")
        self.unit = next(iter(model.all("gear_unit")), Component(0, "gear_unit"))
        self.cases: list[Case] = [*model.cases] or [{}]
        self.used: set[int] = {self.unit.id, *(casing.id for casing in model.all("gear_casing"))}
        self.poses = self._poses(shafts)
        self.loose: dict[int, Component] = {}  # by the sleeve of a gear: the clutch that joins it to its shaft
        self.held: set[int] = {casing.id for casing in model.all("gear_casing")}
        self.bodies: list[Body] = []
        self._body: dict[int, Body] = {}
        self.links: list[tuple[Body, Body]] = []  # the shafts that pass torque to each other
        self.doubt: set[Body] = set()  # the shafts whose loads are not all there, or not right
        self.cut: set[Body] = set()  # the shafts that have lost a stage, a coupling or a load, and so its torque
        self.members: dict[int, list[tuple[Entry, str]]] = {}  # by gear: its stages, and its name in each
        self._join(shafts)
        self._orient()

    @contextmanager
    def carrying(self, component: Component, *affected: Body | None) -> Iterator[None]:
        """If the component cannot be carried over, that is listed, and the shafts that it acts on stay incomplete."""
        self.used.add(component.id)
        try:
            yield
        except (Lacking, ArithmeticError) as why:
            reason = why if isinstance(why, Lacking) else "its sizes are impossible"
            text = f"{component.title} is left out: {reason}."
            self.draft.omitted.append(text)
            for body in filter(None, affected):
                self.misses(body, component, text)

    def misses(self, body: Body, component: Component, text: str) -> None:
        """A shaft lacks what a component does. One of an unknown type may load it, and take torque from its train."""
        body.entry.to_do(text)
        if component.type not in WITHOUT_LOAD:
            self.doubt.add(body)
        if component.type not in WITHOUT_TORQUE:
            self.cut.add(body)

    def sides(self, component: Component) -> tuple[Component | None, Component | None]:
        inner, outer = (self.model.first("side", "assembly", component, role) for role in ("inner_part", "outer_part"))
        return inner, outer

    def parts(self, shaft: Component, *types: str) -> list[Component]:
        return [part for part in self.model.related("assembly", "assembly", shaft, "part") if part.type in types]

    def mates(self, stage: Component) -> list[Component]:
        return [gear for role in ("gear_1", "gear_2") if (gear := self.model.first("stage", "stage", stage, role))]

    def joint_of(self, part: Component) -> Component | None:
        joints = self.model.related("side", "outer_part", part, "assembly")
        return next((joint for joint in joints if joint.type in JOINTS + COUPLINGS), None)

    def shaft_of(self, part: Component | None) -> Component | None:
        if part is None or part.type == "shaft":
            return part
        owners = [*self.model.related("assembly", "part", part, "assembly")]
        if part.type in GEARS and (joint := self.joint_of(part)):
            owners += self.model.related("side", "assembly", joint, "inner_part")
        return next((owner for owner in owners if owner.type == "shaft"), None)

    def body_of(self, part: Component | None) -> Body | None:
        """None for what stands still, and for planets."""
        found = self.shaft_of(part) or part
        return self._body.get(found.id) if found else None

    def is_held(self, part: Component | None) -> bool:
        found = self.shaft_of(part) or part
        return found is not None and found.id in self.held

    def point(self, part: Component) -> Vector:
        """The middle of a gear, or the place of any other part of a shaft."""
        shaft, u = self.shaft_of(part), part.number("u_coordinate_on_shaft", "mm")
        if shaft and u is not None:
            by_its_face = part.type in GEARS and self.model.version.split(".")[:2] == ["1", "0"]
            return self.poses[shaft.id].at(u + (part.needed("face_width", "mm") / 2 if by_its_face else 0))
        if part.type in GEARS and (joint := self.joint_of(part)):
            return self.side_point(joint)
        if pose := pose_of(self.model, part):
            return pose.origin
        raise Lacking(f"{part} has no position")

    def side_point(self, component: Component, outer: bool = False) -> Vector:
        """The middle of a bearing, coupling or joint: by its place on the side that is asked for, if it has one."""
        for side in (outer, not outer):
            u = component.number(f"u_coordinate_on_shaft_{'outer' if side else 'inner'}_side", "mm")
            if u is not None and (shaft := self.sides(component)[side]) and shaft.id in self.poses:
                return self.poses[shaft.id].at(u)
        if pose := pose_of(self.model, component):
            return pose.origin
        raise Lacking("it has no position")

    def axes_of(self, part: Component) -> Axes:
        """Its own, or else those of its shaft in the model."""
        if part.vector("u_axis_vector", "") and (pose := pose_of(self.model, part)):
            return pose.axes
        shafts = (self.shaft_of(each) for each in (part, *self.sides(part)))
        return next((self.poses[shaft.id].axes for shaft in shafts if shaft), GLOBAL)

    def turning(self, part: Component) -> Body:
        if (body := self.body_of(part)) is None:
            raise Lacking(f"{part} is on no shaft that turns about a fixed axis")
        return body

    def trains(self) -> list[list[Body]]:
        """The shafts that drive each other, in some load case."""
        trains = [[body] for body in self.bodies]
        for link in self.links:
            joined = [body for train in trains if set(train) & set(link) for body in train]
            trains = [*(train for train in trains if not set(train) & set(link)), joined]
        return trains

    def engaged(self, coupling: Component, case: Case) -> bool:
        shift = self.model.in_case(self.unit, case).number("gear_shift_index") or 1
        return coupling.type == "coupling" or bool(
            self.model.in_case(coupling, case).flag("is_engaged", int(shift) - 1)
        )

    def _poses(self, shafts: list[Component]) -> dict[int, Pose]:
        """A shaft without a place of its own takes that which a cylindrical stage gives it."""
        poses = {shaft.id: pose for shaft in shafts if (pose := pose_of(self.model, shaft))}
        self.poses = poses
        while unplaced := [shaft for shaft in shafts if shaft.id not in poses]:
            placed = next(filter(None, map(self._placed_by, self.model.all("cylindrical_stage"))), None)
            if placed is None and poses:
                self.draft.assumptions.append(
                    f"The model does not place {unplaced[0]}. It is taken to start at the origin."
                )
            id, pose = placed or (unplaced[0].id, Pose(np.zeros(3), GLOBAL))
            poses[id] = pose
        return poses

    def _placed_by(self, stage: Component) -> tuple[int, Pose] | None:
        gears = [(shaft.id, gear) for gear in self.mates(stage) if (shaft := self.shaft_of(gear))]
        a, angle = stage.number("center_distance", "mm"), stage.number("rotating_angle_around_neg_u_axis", "deg")
        if len(gears) != 2 or sum(id in self.poses for id, _ in gears) != 1 or a is None or angle is None:
            return None
        sign = 1 if gears[0][0] in self.poses else -1
        (known, here), (other, there) = gears[::sign]
        along = (here.number("u_coordinate_on_shaft", "mm") or 0) - (there.number("u_coordinate_on_shaft", "mm") or 0)
        apart = np.array([along, sign * a * math.sin(math.radians(angle)), sign * a * math.cos(math.radians(angle))])
        return other, Pose(self.poses[known].origin + self.poses[known].axes.outer(apart), self.poses[known].axes)

    def _is_sleeve(self, shaft: Component) -> bool:
        """It holds one gear, and is held by other shafts alone."""
        sides = (
            self.model.related("side", role, shaft, other)
            for role, other in (("inner_part", "outer_part"), ("outer_part", "inner_part"))
        )
        alone = all(other.type == "shaft" for others in sides for other in others)
        return alone and [part.type for part in self.parts(shaft, *GEARS, "external_load")] == ["cylindrical_gear"]

    def _trimmed(self, body: Body, shafts: list[Component]) -> list[Component]:
        """From left to right, without those at the ends that carry nothing, such as the far side of a carrier."""
        shafts = sorted(shafts, key=lambda shaft: self.poses[shaft.id].origin @ body.axes.x)
        sides = {side for each in self.model.all(*BEARINGS) for side in self.sides(each)}
        used = [i for i, shaft in enumerate(shafts) if shaft in sides or self.parts(shaft, *GEARS, "external_load")]
        kept = shafts[used[0] : used[-1] + 1] if used else shafts
        self.draft.omitted += [f"{shaft.title}, which carries nothing." for shaft in shafts if shaft not in kept]
        return kept

    def _join(self, shafts: list[Component]) -> None:
        groups = {id: {id} for id in self.model.components}

        def join(a: int, b: int) -> None:
            merged = groups[a] | groups[b]
            groups.update(dict.fromkeys(merged, merged))

        for carrier in self.model.all("planet_carrier"):
            for part in self.parts(carrier, "shaft", "side_plate"):
                join(carrier.id, part.id)
        for joint in self.model.all(*JOINTS):
            inner, outer = self.sides(joint)
            if inner and outer and outer.type not in GEARS:
                join(inner.id, outer.id)
        for coupling in self.model.all(*COUPLINGS):
            inner, outer = self.sides(coupling)
            if inner is None or outer is None:
                continue
            sleeve = next((side for side in (outer, inner) if side.type == "shaft" and self._is_sleeve(side)), None)
            stiff = [coupling.number(f"{name}_stiffness", unit) for name, unit in STIFFNESSES]
            gives = inner.type == outer.type == "shaft" and any((each or 0) < RIGID for each in stiff)
            twists = coupling.number("rotational_stiffness", "N mm / rad") != 0
            if coupling.type == "switchable_coupling" and sleeve and inner.type == outer.type:
                self.loose[sleeve.id] = coupling
            elif gives or not (twists and self.engaged(coupling, self.cases[0])):
                continue
            elif not all(self.engaged(coupling, case) for case in self.cases):
                self.draft.omitted.append(f"The shifting of {coupling}. It is taken to be engaged in every load case.")
            self.used.add(coupling.id)
            join(inner.id, outer.id)
        self.held = {id for casing in self.held for id in groups[casing]}
        planets = {
            relation.refs.get("shaft")
            for relation in self.model.relations
            if relation.type in ("planet_shaft", "planet_pin")
        }
        self.used |= self.held | {id for id in planets if id is not None}
        for shaft in sorted(shafts, key=lambda shaft: shaft.id in self.loose):
            if shaft.id in self.held or shaft.id in planets or shaft.id in self._body:
                continue
            body = Body([], self.poses[shaft.id])
            joined = [
                each
                for each in shafts
                if each.id in groups[shaft.id] and each.id not in planets and each.id not in self._body
            ]
            in_line = [
                each
                for each in joined
                if parallel(self.poses[each.id].axes.x, body.axes.x)
                and np.linalg.norm(body.across(self.poses[each.id].origin)) < 10 * CLOSE
            ]
            body.shafts = self._trimmed(body, [each for each in in_line if each.id not in self.loose] or in_line)
            self.bodies.append(body)
            others = groups[shaft.id] - {each.id for each in joined if each not in in_line} - planets
            self._body.update(dict.fromkeys(others, body))
            self.used |= {each.id for each in in_line if each in body.shafts or each.id in self.loose}

    def _orient(self) -> None:
        """Shafts that are parallel share their axes, and a bevel or worm stage turns them by a quarter."""
        joined = [self.mates(stage) for stage in self.model.all("cylindrical_stage", "bevel_stage", "worm_stage")]
        joined += [[*filter(None, self.sides(each))] for each in self.model.all(*COUPLINGS, *BEARINGS)]
        joined += [
            [
                shaft
                for role in ("central_shaft", "planet_carrier_shaft")
                for shaft in self.model.related(role, "planetary_stage", stage, "shaft")
            ]
            for stage in self.model.all("planetary_stage")
        ]
        links = [set(filter(None, map(self.body_of, parts))) for parts in joined]
        waiting = sorted(self.bodies, key=lambda body: not any(shaft.flag("defines_speed") for shaft in body.shafts))
        while waiting:
            reached = [root := waiting.pop(0)]
            axes = GLOBAL if parallel(root.axes.x, GLOBAL.x) else root.axes
            crossing = [body.axes.x for body in waiting if abs(body.axes.x @ axes.x) < 1e-3]
            if crossing and not axes.name(crossing[0]):
                axes = Axes.of(axes.x, crossing[0])
                self.draft.assumptions.append(
                    f"The axes y and z are turned about {root.shafts[0]}, so that z lies along the shaft across it."
                )
            root.pose = Pose(root.pose.origin, axes)
            for body in reached:
                for other in [other for other in waiting if any({body, other} <= link for link in links)]:
                    if name := body.axes.name(other.axes.x):
                        other.pose = Pose(
                            other.pose.origin, body.axes if name[1] == "x" else body.axes.turned(body.axes.toward(name))
                        )
                        waiting.remove(other)
                        reached.append(other)

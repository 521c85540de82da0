"""The shafts of a model, with their sections, notches and masses."""

from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from .draft import amount, mm
from .gearbox import BEARINGS, GEARS, NOTCHES, SHOULDERS, Body, Gearbox
from .materials import NO_MATERIAL, UNKNOWN, material_of
from .model import OWN, Component, Lacking, Unreadable
from .placing import CLOSE, Pose, unit

MOST_SECTIONS = 500
LONGEST = 1e5  # mm


class Piece(NamedTuple):
    start: float
    end: float
    outer: tuple[float, float]
    inner: float

    def diameter(self, x: float) -> float:
        share = min(max((x - self.start) / (self.end - self.start), 0), 1)
        return self.outer[0] + share * (self.outer[1] - self.outer[0])


def _pieces(box: Gearbox, body: Body, shaft: Component) -> list[Piece]:
    """A conical bore counts with its wider end."""
    pieces, u, pose = [], 0.0, box.poses[shaft.id]
    for section in box.parts(shaft, "shaft_section"):
        with box.carrying(section, body):
            u = given if (given := section.number("u_coordinate_on_shaft", "mm")) is not None else u
            length, d = section.needed("length", "mm"), section.needed("outer_diameter_begin", "mm")
            ends = [
                (body.x(pose.at(u)), d),
                (body.x(pose.at(u := u + length)), section.number("outer_diameter_end", "mm") or d),
            ]
            (start, left), (end, right) = sorted(ends)
            bore = max(section.number(f"inner_diameter_{side}", "mm") or 0 for side in ("begin", "end"))
            if not min(left, right) - CLOSE > bore >= 0 or max(left, right, abs(length), abs(u)) > LONGEST:
                raise Lacking("it has no wall, or its sizes are impossible")
            if end - start > CLOSE:
                pieces.append(Piece(start, end, (left, right), bore))
    return pieces


def _reach(box: Gearbox, body: Body) -> list[float]:
    """Where its gears, loads and bearings are. REXS lets them hang over an end."""
    places = []
    for part in box.model.all(*GEARS, "external_load", *BEARINGS):
        try:
            if part.type in BEARINGS:
                places += [
                    box.side_point(part, bool(i)) for i, side in enumerate(box.sides(part)) if side in body.shafts
                ]
            elif box.body_of(part) is body:
                places.append(box.point(part))
        except Lacking:
            continue  # which is listed when the part's turn comes
    return [body.x(place) for place in places]


def _sections(box: Gearbox, body: Body) -> list[dict[str, Any]]:
    """Where two pieces overlap, the thinner counts. Sets the body's left end and length."""
    pieces = [piece for shaft in body.shafts for piece in _pieces(box, body, shaft)]
    if not 0 < len(pieces) <= MOST_SECTIONS:
        raise Unreadable(f"{body.shafts[0]} has {len(pieces)} usable sections. Give it 1 to {MOST_SECTIONS}.")
    ends, reach = sorted(x for piece in pieces for x in piece[:2]), _reach(box, body)
    cuts = [min(ends + reach)]
    for x in (*ends, max(ends + reach)):
        cuts += [x] if x - cuts[-1] > CLOSE else []
    spans: list[tuple[float, float, Piece]] = []
    for left, right in pairwise(cuts):
        x = (left + right) / 2
        piece = min(pieces, key=lambda p: (max(p.start - x, x - p.end, 0), p.diameter(x)))
        if not piece.start <= x <= piece.end:
            body.entry.assumes("sections", "where the model has no section, the nearest is lengthened.")
        spans.append((spans.pop()[0] if spans and spans[-1][2] is piece else left, right, piece))
    body.pose, body.length = Pose(body.pose.at(cuts[0]), body.axes), round(cuts[-1] - cuts[0], 6)
    sections = []
    for left, right, piece in spans:
        a, b = piece.diameter(left), piece.diameter(right)
        cone = {"left_diameter" if a > b else "right_diameter": mm(max(a, b))} if abs(a - b) > CLOSE else {}
        sections.append(
            {"length": mm(right - left), "diameter": mm(min(a, b)), **cone, "bore": mm(piece.inner or None)}
        )
        body.cuts.append(left - cuts[0])
        body.diameters.append(min(a, b))
    return sections


def _notch(box: Gearbox, body: Body, notch: Component) -> None:
    x, fields = body.x(box.point(notch)), body.entry.fields
    radius, depth = notch.number("notch_radius", "mm"), notch.number("notch_depth", "mm")
    if notch.type in SHOULDERS:
        number = min(range(len(body.cuts)), key=lambda i: abs(body.cuts[i] - x))
        if not number or abs(body.cuts[number] - x) > 2 * (radius or 0) + 1:
            raise Lacking("the shaft has no step there")
        if notch.type == "shaft_shoulder":
            fields["sections"][number]["fillet"] = mm(notch.needed("notch_radius", "mm") or None)
        elif radius and depth and (width := notch.number(f"{OWN}width", "mm")):
            fields["sections"][number]["relief"] = {"depth": mm(depth), "width": mm(width), "radius": mm(radius)}
        else:
            fields["sections"][number]["fillet"] = mm(radius or None)
            raise Lacking(f"REXS has no width of an undercut. Give section {number + 1} its 'relief'")
    elif notch.type == "transverse_bore":
        diameter = notch.number("notch_diameter", "mm") or 2 * notch.needed("notch_radius", "mm")
        fields.setdefault("holes", []).append({"at": mm(x), "diameter": mm(diameter)})
    elif notch.type.endswith("groove"):
        width = notch.number("notch_width", "mm") or 2 * notch.needed("notch_radius", "mm")
        groove = {
            "at": mm(x),
            "width": mm(width),
            "depth": mm(notch.needed("notch_depth", "mm")),
            "radius": mm(radius or None),
        }
        fields.setdefault("grooves", []).append(groove)
    else:
        raise Lacking("there is no rule for its notch")


def _weight(box: Gearbox, body: Body) -> None:
    entry, counts = body.entry, body.shafts[0].flag(f"{OWN}self_weight")
    counts = box.unit.flag("account_for_gravity") if counts is None else counts
    pull = np.array([box.unit.number(f"direction_vector_gravity_{axis}") or 0 for axis in "uvw"])
    direction = body.axes.name(unit(pull)) if counts and np.linalg.norm(pull) > 1e-6 else None
    direction = (
        body.shafts[0].text(f"{OWN}gravity") if counts and f"{OWN}gravity" in body.shafts[0].attributes else direction
    )
    entry.fields |= {"gravity": None if direction == "-y" else direction, "self_weight": None if direction else False}
    if counts is None:
        entry.assumes("self_weight", "the model does not say whether weight counts.")
    elif counts and not direction:
        entry.assumes("self_weight", "the model's gravity lies along none of this shaft's axes.")
        box.draft.omitted.append(f"The weight of {entry.id}, as gravity lies along none of its axes.")
    if box.unit.flag("account_for_shear_deformation") is False:
        entry.fields["shear_deformation"] = False


def add_shaft(box: Gearbox, body: Body) -> None:
    origin = " and ".join(map(str, body.shafts))
    entry = body.entry = box.draft.add(
        f"shaft_{body.shafts[0].id}", origin, type="shaft", title=body.shafts[0].name[:60] or None
    )
    materials = [found for shaft in body.shafts if (found := material_of(box, shaft))]
    entry.fields["material"] = material = max(
        materials, key=lambda found: bool(found["tensile_strength"]), default=UNKNOWN
    )
    entry.fields["sections"] = _sections(box, body)
    if material is UNKNOWN:
        entry.lacks("material", NO_MATERIAL)
    else:
        for name in ("tensile_strength", "yield_strength"):
            if not material[name]:
                entry.lacks(f"material.{name}", f"its {name.replace('_', ' ')}.")
        if not (material["elastic_modulus"] and material["density"]):
            material["kind"] = "steel"
            entry.assumes("material.kind", "the stiffness and density that the model lacks are those of steel.")
    if len(body.shafts) > 1:
        entry.to_do(f"It is made of {origin}, with the material of one. Check that, and the joints between them.")
    _weight(box, body)
    for notch in (notch for shaft in body.shafts for notch in box.parts(shaft, *NOTCHES)):
        with box.carrying(notch, body):
            _notch(box, body, notch)
    steps = (b for a, b in pairwise(entry.fields["sections"]) if a["diameter"] != b["diameter"])
    if any(not (section.get("fillet") or section.get("relief")) for section in steps) and "sections" not in entry.marks:
        entry.lacks("sections", "a 'fillet' at each step.")
    entry.assumes("finish", "machined.")
    entry.spare += ["grooves", "holes", *(f"material.{name}" for name in material if name not in ("name", "kind"))]


def add_masses(box: Gearbox, body: Body) -> None:
    for part in (part for shaft in body.shafts for part in box.parts(shaft, "additional_mass")):
        with box.carrying(part, body):
            mass, x = amount(part.needed("mass_of_component", "kg"), "kg"), mm(body.x(box.point(part)))
            box.draft.add(f"mass_{part.id}", part, type="force", shaft=body.entry.id, at=x, mass=mass).optional = True

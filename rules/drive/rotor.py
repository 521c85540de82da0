"""What every other family needs to know of a shaft: its outline."""

import math
from itertools import accumulate, pairwise
from typing import Literal, Self

from pydantic import model_validator

from reporter.calc import (
    ZERO,
    Calc,
    Element,
    Model,
    Q,
    Source,
    Stage,
    choice,
    cite,
    declares,
    frozen,
    given,
    group,
    rule,
    total,
)
from reporter.calc.units import KW, MM, NM, ONE, RPM

from ..common.materials import Material

MECHANICS = cite("mechanics")
GEOMETRY = cite("geometry")
OWN_LIMIT = Source("Own limit", "A cautious limit of this program's own, for want of the maker's.")
TOUCHING = 1e-6  # mm; positions closer than this are the same

Rotation = Literal["positive", "negative"]


class Relief(Model):
    """A groove in the thinner side of a shoulder, in the place of a fillet."""

    depth: Q = given("t", "Depth", MM)
    width: Q = given("b", "Width", MM)
    radius: Q = given("r", "Radius", MM)


class Section(Model):
    """A cone has its small end as its `diameter`, and its large end as `left_diameter` or `right_diameter`."""

    length: Q = given("l", "Length", MM, usual=(0.5, 20000))
    diameter: Q = given("d", "Diameter", MM, usual=(2, 2000))
    bore: Q | None = given("d_i", "Bore", MM, default=None, at_least=0)
    fillet: Q | None = given("r", "Fillet at its left end", MM, default=None)
    shoulder: Literal["up", "down"] | None = choice("Shoulder required at its left end", default=None)
    relief: Relief | None = group("Relief groove at its left end", suffix="u", default=None)
    left_diameter: Q | None = given("d_L", "Large end of a cone, on the left", MM, default=None)
    right_diameter: Q | None = given("d_R", "Large end of a cone, on the right", MM, default=None)

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        if self.fillet is not None and self.relief is not None:
            raise ValueError("a relief groove takes the place of the fillet. Remove 'fillet'.")
        if self.left_diameter is not None and self.right_diameter is not None:
            raise ValueError("a cone has one large end. Write its small end as 'diameter'.")
        return self

    @property
    def ends(self) -> tuple[Q, Q]:
        """The diameters at its left and right end."""
        left, right = self.left_diameter, self.right_diameter
        return self.diameter if left is None else left, self.diameter if right is None else right

    @property
    def widest(self) -> str:
        """The field that holds its greatest diameter."""
        return next(name for name in ("left_diameter", "right_diameter", "diameter") if getattr(self, name) is not None)


class Rotor(Element):
    """x runs from the left end, y is up, z = x × y. Positive rotation follows the right hand about x."""

    sections: tuple[Section, ...] = group("Section")
    material: Material = group("Material")
    blank_diameter: Q | None = given("d_eff", "Diameter at heat treatment, if not the greatest", MM, default=None)
    speed: Q | None = given("n", "Speed, if no motor sets it", RPM, default=None, at_least=0)
    rotation: Rotation | None = choice("Sense of rotation, if no motor sets it", default=None)

    @model_validator(mode="after")
    def _has_sections(self) -> Self:
        if not self.sections:
            raise ValueError("a shaft needs sections. Add one, such as {length: 100 mm, diameter: 30 mm}.")
        return self


declares(
    Rotor,
    values={
        "length": ("Length", MM),
        "section_<N>.start": ("Left end of a section", MM),
        "section_<N>.end": ("Right end of a section", MM),
        "speed": ("Speed", RPM),
        "rotation": ("Sense of rotation (+1: right hand)", ONE),
        "torque": ("Torque that passes through it", NM),
        "power": ("Power that passes through it", KW),
        "clearance": ("Least clearance to the shafts before it and their parts", MM),
        "span_clearance": ("Least clearance to the belts and chains of other shafts", MM),
    },
    checks={
        "clearance": "It and its parts keep clear of the shafts before it and their parts",
        "span_clearance": "It and its parts keep clear of the belts and chains of other shafts",
        "<part>.fastened": "A heavily loaded hub has a joint",
    },
)


@frozen
class Outline:
    """The sections as plain numbers in mm. Section i, counted from 0, lies between edges i and i + 1."""

    edges: tuple[float, ...]
    diameters: tuple[float, ...]  # of a cone, the small end
    bores: tuple[float, ...]
    cones: tuple[tuple[int, float, float], ...] = ()  # the section, and its diameters on the left and the right

    @property
    def length(self) -> float:
        return self.edges[-1]

    def section_at(self, x: float) -> int:
        """On a shoulder, the thinner of the two."""
        here = (i for i in range(len(self.diameters)) if self.edges[i] - TOUCHING <= x <= self.edges[i + 1] + TOUCHING)
        return min(here, key=lambda i: self.diameter_at(i, x))

    def ends(self, section: int) -> tuple[float, float]:
        """The diameters at its left and right end."""
        for i, left, right in self.cones:
            if i == section:
                return left, right
        return self.diameters[section], self.diameters[section]

    def is_cone(self, section: int) -> bool:
        return any(i == section for i, *_ in self.cones)

    def diameter_at(self, section: int, x: float) -> float:
        (left, right), (start, end) = self.ends(section), self.edges[section : section + 2]
        return left + (right - left) * (x - start) / (end - start)

    def steps(self, section: int) -> list[float]:
        """The edges of the short cylinders that stand for a cone in the beam, each about 1 % thicker than the last."""
        (start, end), growth = self.edges[section : section + 2], max(self.ends(section)) / self.diameters[section] - 1
        count = min(max(math.ceil(100 * growth - 1e-9), 1), 64)
        return [start + (end - start) * i / count for i in range(count + 1)]

    def size_at(self, section: int, x: float) -> tuple[float, float]:
        """Diameter and bore for the beam. In a cone they are those of the short cylinder, which has the same mass."""
        if not self.is_cone(section):
            return self.diameters[section], self.bores[section]
        step = min(pairwise(self.steps(section)), key=lambda step: abs(sum(step) / 2 - x))
        a, b = (self.diameter_at(section, edge) for edge in step)
        return math.sqrt((a**2 + a * b + b**2) / 3), self.bores[section]

    def seat(self, section: int) -> tuple[int, int]:
        """The edges between which the shaft keeps the diameter of this section."""
        if self.is_cone(section):
            return section, section + 1
        own = self.diameters[section]
        others = [i for i, d in enumerate(self.diameters) if abs(d - own) > TOUCHING or self.is_cone(i)]
        start = max((i + 1 for i in others if i < section), default=0)
        return start, min((i for i in others if i > section), default=len(self.diameters))


def outline(calc: Calc, shaft: Rotor) -> Outline:
    found: Outline = calc.shared(shaft, "outline")
    return found


@rule(Rotor, Stage.GEOMETRY, source=GEOMETRY)
def section_ends(shaft: Rotor, calc: Calc) -> None:
    """Where the sections end."""
    end: Q = ZERO
    for number, section in enumerate(shaft.sections, 1):
        calc.publish(f"section_{number}.start", end)
        formula = total([end, section.length])
        end = calc.step(
            f"x_e{number}", f"End of section {number}", formula, MM, name=f"section_{number}.end", minor=True
        )
    calc.publish("length", end)
    for section in shaft.sections:
        if section.bore is not None and section.bore >= section.diameter:
            calc.reject(section.bore, f"must be less than the diameter, {calc.show(section.diameter)}.")
        if (large := getattr(section, section.widest)) is not section.diameter and large < section.diameter:
            calc.reject(large, "is less than 'diameter', which is the small end of a cone. Name the other end instead.")
    calc.share(
        "outline",
        Outline(
            edges=(0.0, *accumulate(float(section.length) for section in shaft.sections)),
            diameters=tuple(float(section.diameter) for section in shaft.sections),
            bores=tuple(0.0 if section.bore is None else float(section.bore) for section in shaft.sections),
            cones=tuple(
                (i, float(section.ends[0]), float(section.ends[1]))
                for i, section in enumerate(shaft.sections)
                if section.widest != "diameter"
            ),
        ),
    )

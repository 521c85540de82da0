"""The inputs of a rolling bearing."""

from typing import Literal

from reporter.calc import Calc, Q, Table, flag, from_duty, given, link, words
from reporter.calc.units import MM

from ..drive.parts import Part, Support

SLOPES = Table("bearings/slopes")


class RollingBearing(Support):
    """A single-row rolling bearing."""

    type_name = "rolling_bearing"
    type_title = "Rolling bearing"

    designation: str = words("Designation")
    shaft: str | None = link("Shaft", default=None)
    at: Q | None = given("x", "Position of its middle", MM, default=None, signed=True)
    locating: bool = flag("Holds the shaft in both directions", default=False)
    life: Q = from_duty("life")
    reliability: Q = from_duty("reliability", "90 %")
    peak_factor: Q = from_duty("peak_factor")

    def parts(self) -> tuple[Part, ...]:
        return (Part(self, "", self.shaft, self.at, "bearing"),)

    @property
    def holds(self) -> Literal["no thrust", "+x", "-x", "both"]:
        return "both" if self.locating else "no thrust"

    def slope_limit(self, calc: Calc) -> Q | None:
        return calc.lookup(SLOPES, kind="deep-groove ball").read("high")

"""The size and ratings of a rolling bearing."""

from reporter.calc import Calc, Stage, Table, rule

from ..drive.parts import place
from .model import RollingBearing

DEEP_GROOVE = Table("bearings/deep_groove")


@rule(RollingBearing, Stage.GEOMETRY)
def size(bearing: RollingBearing, calc: Calc) -> None:
    """Size and ratings."""
    row = calc.lookup(DEEP_GROOVE, designation=bearing.designation)
    row.read("d", name="bore")
    place(calc, bearing.parts()[0], diameter=row.read("D"), width=row.read("B"))

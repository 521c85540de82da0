"""The choices for `designation: auto`."""

from reporter.calc import Calc, sizes

from .catalogue import SMALLEST, candidates
from .model import RollingBearing


@sizes(RollingBearing, "designation", start=SMALLEST, order=30)
def designations(bearing: RollingBearing, calc: Calc, path: str) -> list[str]:
    return candidates(bearing, calc)

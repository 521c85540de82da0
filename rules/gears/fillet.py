"""The critical section of a tooth cut by a hob or rack. Lengths are in normal modules."""

import math
from functools import lru_cache

from reporter.calc import Procedure, cite

LEWIS_PARABOLA = Procedure(
    "Lewis parabola",
    "The angle of the fillet's normal at which a parabola from the load point touches the fillet; by bisection. "
    "The test of tangency that follows must give 1.",
    cite("agma908"),
)
_STEP = math.radians(2)


@lru_cache(maxsize=4096)
def tangent_angle(r: float, r_load: float, along: float, below: float, tip_radius: float) -> float:
    """The centre of the tool's tip round lies `along` and `below` its pitch line. NaN if nothing touches."""

    def residual(angle: float) -> float:
        turn, reach = (along + below / math.tan(angle)) / r, below / math.sin(angle) + tip_radius
        half_width = r * math.sin(turn) - reach * math.cos(angle - turn)
        height = r_load - r * math.cos(turn) + reach * math.sin(angle - turn)
        return 2 * height * math.tan(angle - turn) - half_width

    high = math.pi / 2
    if residual(high) <= 0:
        return math.nan
    while residual(high - _STEP) > 0:
        high -= _STEP
        if high < 1.5 * _STEP:
            return math.nan
    low = high - _STEP
    for _ in range(48):
        middle = (low + high) / 2
        low, high = (low, middle) if residual(middle) > 0 else (middle, high)
    return high

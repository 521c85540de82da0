"""Bending and pitting by AGMA 2001."""

from reporter.calc import Calc, Method, Stage, cite, rule

from ..drive.service import overload_factor
from .model import GearPair

AGMA = Method(
    "agma",
    "Bending and pitting by AGMA 2001, with the geometry factors of AGMA 908",
    cite("agma2001"),
    "External steel spur and helical gears; face up to twice the smaller diameter; up to 10¹⁰ cycles.",
    "cross-checked",
)


@rule(GearPair, Stage.RATING, method=AGMA)
def load_factors(pair: GearPair, calc: Calc) -> None:
    """Load factors."""
    overload_factor(calc, pair.driver, pair.driven)

"""The factor for shocks from the driving and the driven machine, which shafts, gears and hub joints share."""

from typing import Protocol

from reporter.calc import Calc, Q, Shock, Table, maximum

from .rotor import MECHANICS

OVERLOAD_FACTORS = Table("drive/overload_factors")


class Service(Protocol):
    """An element with these values of the duty."""

    driver: Shock
    driven: Shock
    overload_factor: Q | None
    peak_factor: Q


def overload_factor(calc: Calc, element: Service, symbol: str = "K_o", title: str = "Overload factor") -> Q:
    if element.overload_factor is not None:
        return calc.step(symbol, title, element.overload_factor, source=MECHANICS)
    return calc.lookup(OVERLOAD_FACTORS, driver=element.driver, driven=element.driven).read("K_o", symbol, title)


def peak_over_design(calc: Calc, element: Service, overload: Q) -> Q:
    """For a method whose design load has the overload factor in it already."""
    formula = maximum(element.peak_factor / overload, 1)
    return calc.step("k_max", "Peak load over the design load", formula, source=MECHANICS)

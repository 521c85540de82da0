"""The factor for shocks from the driving and the driven machine, which gears and hub joints share."""

from reporter.calc import Calc, Q, Shock, Table

OVERLOAD_FACTORS = Table("drive/overload_factors")


def overload_factor(calc: Calc, driver: Shock, driven: Shock, symbol: str = "K_o", title: str = "") -> Q:
    return calc.lookup(OVERLOAD_FACTORS, driver=driver, driven=driven).read("K_o", symbol, title)

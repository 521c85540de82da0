"""Numbers as the report prints them: significant figures, rounded for display only."""

import math
import re

from .units import System, Unit

DIGITS = 4
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def rounded(number: float, digits: int = DIGITS) -> float:
    """The number that `figure` prints. Below a million, no digit before the point is rounded away."""
    if not math.isfinite(number):
        return number
    if 10 ** (digits - 1) <= abs(number) < 999999.5:
        return float(round(number))
    return float(f"{number:.{digits - 1}e}")


def exact_digits(number: float, most: int = 7) -> int:
    """The digits that print a typed value in full, such as 1250.75; a computed or converted one gets the usual."""
    exact = (n for n in range(DIGITS, most + 1) if math.isclose(rounded(number, n), number, rel_tol=1e-13))
    return next(exact, DIGITS)


def figure(number: float, digits: int = DIGITS) -> str:
    """1090, 0.6200, 3.2×10⁻⁴. Trailing zeros stay unless the value is exact without them."""
    if math.isnan(number):
        return "?"
    sign = "−" if number < 0 else ""
    if math.isinf(number):
        return f"{sign}∞"
    if number == 0:
        return "0"
    size = rounded(abs(number), digits)
    if 1e-3 <= size < 1e6:
        text, tail = f"{size:.{max(digits - 1 - math.floor(math.log10(size)), 0)}f}", ""
    else:
        text, exponent = f"{size:.{digits - 1}e}".split("e")
        tail = "×10" + str(int(exponent)).translate(_RAISED)
    if "." in text and math.isclose(size, abs(number), rel_tol=1e-12):
        text = text.rstrip("0").rstrip(".")
    return sign + text + tail


def unit_text(unit: Unit) -> str:
    name = {"deg": "°", "MPa^0.5": "√MPa", "psi^0.5": "√psi"}.get(unit.name, unit.name.replace("degF", "Δ°F"))
    return re.sub(r"\^(-?\d+)(?![\d.])", lambda power: power[1].translate(_RAISED), name) if "^" in name else name


def with_unit(number: float, unit: Unit, digits: int | None = None) -> str:
    text = figure(number, digits or exact_digits(number))
    if not unit.name or math.isnan(number):
        return text
    return text + ("" if unit.name == "deg" else "\u00a0") + unit_text(unit)


def show(raw: float, unit: Unit, system: System, digits: int | None = None) -> str:
    """An internal number in the report's units."""
    shown = unit.shown(system)
    return with_unit(shown.from_raw(raw), shown, digits)


def utilisation_text(utilisation: float | None) -> str:
    """Rounded up, so that a failing figure never looks like a passing one."""
    if utilisation is None:
        return "–"
    if utilisation > 999:
        return "> 999"
    hundredths = math.ceil(round(utilisation * 100, 9))
    return f"{(max(hundredths, 101) if utilisation > 1 else hundredths) / 100:.2f}"

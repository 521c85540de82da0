"""The slope of the shaft that a support tolerates where its maker's limit is not given."""

from reporter.calc import Calc, Q, Table
from reporter.calc.units import MRAD

from ..drive.rotor import OWN_LIMIT

SLOPES = Table("bearings/slopes")
CAUTIOUS_SLOPES = {  # mrad, for the kinds that the table lacks: without a warning, and with one
    "angular-contact ball": (0.6, 1.2),
    "double-row angular-contact ball": (0.6, 0.6),
    "needle roller": (0.3, 0.3),
    "thrust ball": (0.3, 0.3),
    "insert": (1.0, 3.0),
    "bushing": (1.0, 1.0),
}


def tolerated_slope(calc: Calc, id: str, kind: str, stiff: bool = False) -> Q:
    """On the shaft's page. A slope passes up to the upper end of the range for the kind, with a warning above the
    lower end. A `stiff` set has the lower end alone. Beyond a limit of our own, only the maker can tell."""
    slope, title = calc["slope" if calc.get("phi_sum") is None else "phi_sum"], "Slope that it tolerates"
    row = calc.lookup(SLOPES, kind=kind)
    if row.found:
        low, high = (MRAD.from_raw(SLOPES.select({"kind": kind})[0][end]) * MRAD for end in ("low", "high"))
    else:
        low, high = (end * MRAD for end in CAUTIOUS_SLOPES[kind])
    most = low if stiff else high
    if slope.known and slope > most and (stiff or not row.found):
        why = f"Above {calc.show(most, MRAD)}, the slope that {id} tolerates depends on its make and clearance."
        instead = f"Give the maker's limit as 'slope' under 'require' of {id}, or stiffen the shaft."
        return calc.unknown("phi_lim", title, MRAD, why, instead=instead)
    if slope.known and low < slope and slope <= most:
        calc.warn(f"Above {calc.show(low, MRAD)}, the slope at {id} may shorten its life, depending on its clearance.")
    if row.found:
        return row.read("low" if stiff else "high", "phi_lim", title)
    return calc.step("phi_lim", f"{title}, cautiously", most, MRAD, source=OWN_LIMIT)

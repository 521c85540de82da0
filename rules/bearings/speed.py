"""The limiting speed of a rolling bearing, and the least load at which it rolls without skidding."""

from reporter.calc import Calc, Q, Source, Stage, cite, ratio, rule, sym
from reporter.calc.units import KN, MM, MM2_S, NEWTON, RPM

from ..drive.rotor import OWN_LIMIT
from .catalogue import Identity, identity, stated
from .makers import SKF_CATALOGUE, TEXTBOOK
from .model import RollingBearing
from .origin import listed_for_its_size
from .ratings import ANGULAR, CYLINDRICAL, INSERT, NEEDLE, SPHERICAL, THRUST

SKF_2018 = cite("skf2018")
# Speed times mean diameter, in rpm·mm, that an ordinary bearing reaches: a little below SKF's slowest of each sort.
_CAUTIOUS = 300_000
_CAUTIOUS_BY_KIND = {NEEDLE: 200_000, INSERT: 150_000, THRUST: 140_000}
_CAUTIOUS_SEALED_ROLLERS = 100_000
_CAUTIOUS_SHIELDED = 450_000
_IN_A_SET = 0.8  # of the limiting speed, since two bearings shed less heat; our own
_WARM = 0.7  # of the reference speed; our own


def _mean_diameter(calc: Calc) -> Q:
    return ((calc["bore"] + calc["outside_diameter"]) / 2).number_in(MM)


def _cautious_speed(found: Identity, calc: Calc, listed: bool) -> Q:
    if found.rolls_on == "roller" and found.closure != "open":
        product = _CAUTIOUS_SEALED_ROLLERS
    elif listed and found.closure in ("shields", "non-contact seals"):
        product = _CAUTIOUS_SHIELDED
    else:
        product = _CAUTIOUS_BY_KIND.get(found.kind, _CAUTIOUS)
    return product / _mean_diameter(calc) * RPM


def _limit(bearing: RollingBearing, calc: Calc, n: Q) -> Q:
    """Up to a cautious speed any bearing passes, and above an open bearing's limit none does."""
    if bearing.ratings is not None and bearing.ratings.limiting_speed is not None:
        return bearing.ratings.limiting_speed
    found, listed = identity(bearing, calc), listed_for_its_size(bearing, calc, "n_lim")
    as_listed = found.closure == "open" or found.kind == INSERT or found.catalogue is None
    cautious = _cautious_speed(found, calc, listed is not None)
    if listed is not None and (as_listed or listed <= cautious):
        return calc.step("n_lim", "Limiting speed", listed, RPM, source=_source_of(found))
    if listed is not None and n > listed:
        return calc.step("n_lim", "Limiting speed, even if it were open", listed, RPM)
    title = "Cautious limit of speed" + ("" if found.closure == "open" else f", with {found.closure}")
    n_c = calc.step("n_c", title, cautious, RPM, source=OWN_LIMIT)
    if n <= n_c:
        return n_c
    where = f"in {bearing.catalogue}" if found.table and not found.catalogue else f"under 'ratings' of {bearing.id}"
    sure = n_c * _IN_A_SET if bearing.matched else n_c
    why = f"Above {calc.show(sure, RPM)} the limit of speed depends on the make of the bearing."
    return calc.unknown("n_lim", "Limiting speed", RPM, why, instead=f"Give the maker's 'limiting_speed' {where}.")


def _source_of(found: Identity) -> Source:
    return SKF_2018 if found.table is None or found.catalogue is TEXTBOOK else found.table.data.source.at("")


@rule(RollingBearing, Stage.COMPATIBILITY, source=SKF_2018)
def limiting_speed(bearing: RollingBearing, calc: Calc) -> None:
    """Speed."""
    calc.needs("diameter")
    n = calc["speed"]
    if n.raw == 0:
        return
    remedy = "Choose a smaller bearing or a faster design, and give its 'limiting_speed' under 'ratings'."
    if bearing.matched is None:
        limit = _limit(bearing, calc, n)
    else:
        limit = _IN_A_SET * _limit(bearing, calc, n / _IN_A_SET)
        limit = calc.step("n_set", "Limit of speed for the set", limit, RPM, source=OWN_LIMIT)
    calc.check("speed", "Limiting speed", n <= limit, remedy=remedy)
    n_ref = listed_for_its_size(bearing, calc, "n_ref")
    if n_ref is not None and n > _WARM * n_ref:
        calc.warn(f"Near or above its thermal reference speed, {calc.show(n_ref, RPM)}, the bearing may need cooling.")
    _minimum_load(bearing, calc)


def _makers_minimum(bearing: RollingBearing, calc: Calc) -> tuple[Q, Q] | None:
    """The load that counts, and the least that the maker asks for; None if the data for it are lacking."""
    found, n, d_m = identity(bearing, calc), calc["speed"], _mean_diameter(calc)
    if (given := stated(bearing, calc, "F_min", own_line=False)) is not None:
        return calc["P"], given if bearing.matched is None else calc["i"] * given
    if found.catalogue is not SKF_CATALOGUE or bearing.matched is not None:
        return None
    if found.kind == SPHERICAL:
        return calc["P"], 0.01 * calc["static_rating"]
    if found.kind in (THRUST, ANGULAR):
        return calc["axial_load"], _cell(found, calc, "A") * (n.number_in(RPM) / 1000) ** 2 * KN
    if found.kind == CYLINDRICAL:
        k_r, n_ref = _cell(found, calc, "k_r"), _cell(found, calc, "n_ref")
        return calc["radial_load"], k_r * (6 + 4 * n / n_ref) * (d_m / 100) ** 2 * KN
    nu = calc.get("viscosity")
    if bearing.lubrication is not None and bearing.lubrication.viscosity is not None:
        nu = bearing.lubrication.viscosity
    if nu is None or (factor := stated(bearing, calc, "k_r", own_line=False)) is None:
        return None
    return calc["P"], factor * (nu.number_in(MM2_S) * n.number_in(RPM) / 1000) ** ratio(2, 3) * (d_m / 100) ** 2 * KN


def _cell(found: Identity, calc: Calc, column: str) -> Q:
    assert found.table is not None
    return calc.lookup(found.table, designation=found.row).constant(column)


def _minimum_load(bearing: RollingBearing, calc: Calc) -> None:
    """Too light a load is a check in a fast bearing or a thrust bearing, where skidding smears the raceways, and a
    warning in any other."""
    found, makers = identity(bearing, calc), _makers_minimum(bearing, calc)
    share = 0.01 if found.rolls_on == "ball" else 0.02
    load, least = makers or (calc["P"], share * calc["dynamic_rating"])
    if not load.known or load >= least:
        return
    P_min = calc.step("P_min", "Minimum load" if makers else "Minimum load, by rule of thumb", least, NEWTON)
    advice = "Preload the bearing and add that to its load, or choose a lighter one."
    if found.kind != THRUST and calc["speed"] <= _CAUTIOUS / _mean_diameter(calc) * RPM:
        calc.warn(f"The load, {calc.show(load, NEWTON)}, is below {sym('P_min')}, so the rolling elements may skid.")
    elif makers:
        calc.require("minimum_load", "Minimum load", load >= P_min, remedy=advice)
    else:
        why = f"At this speed, a load below {calc.show(P_min)} may let the rolling elements skid. {advice}"
        calc.incomplete("minimum_load", "Minimum load", f"{why} Or give the maker's 'minimum_load' under 'ratings'.")

"""The kinds of rolling bearing, and what a maker states about one."""

from typing import Literal

from reporter.calc import Model, Q, given
from reporter.calc.units import DEG, KN, MM

Kind = Literal["deep-groove ball", "angular-contact ball", "cylindrical roller", "tapered roller"]
BALL: Kind = "deep-groove ball"
ANGULAR: Kind = "angular-contact ball"
CYLINDRICAL: Kind = "cylindrical roller"
TAPERED: Kind = "tapered roller"
KIND_ALIASES = {
    "deep groove": BALL,
    "ball": BALL,
    "angular contact": ANGULAR,
    "cylindrical": CYLINDRICAL,
    "tapered": TAPERED,
}


class Ratings(Model):
    """With a dynamic rating it is a whole bearing; without, it adds to a catalogue's row or replaces cells of it.

    A field's symbol is the name of its column in the catalogues, and its name that in a user's CSV file.
    """

    bore: Q | None = given("d", "Bore", MM, default=None)
    outside_diameter: Q | None = given("D", "Outside diameter", MM, default=None)
    width: Q | None = given("B", "Width", MM, default=None)
    dynamic_rating: Q | None = given("C", "Dynamic load rating", KN, default=None, usual=(0.05, 5000))
    dynamic_rating_90: Q | None = given(
        "C_90", "Rating for 90 million revolutions", KN, default=None, usual=(0.05, 5000)
    )
    static_rating: Q | None = given("C_0", "Static load rating", KN, default=None, usual=(0.02, 10000))
    fatigue_limit: Q | None = given("C_u", "Fatigue load limit", KN, default=None, usual=(0.001, 800))
    calculation_factor: Q | None = given("f_0", "Calculation factor", default=None, usual=(6, 18))
    contact_angle: Q | None = given("alpha", "Contact angle", DEG, default=None, at_most=45)
    ratio_limit: Q | None = given("e", "Limit of the load ratio", default=None)
    radial_factor: Q | None = given("X", "Radial factor", default=None, at_most=1)
    thrust_factor: Q | None = given("Y", "Thrust factor", default=None)
    static_thrust_factor: Q | None = given("Y_0", "Static thrust factor", default=None)
    k_factor: Q | None = given("K", "Radial rating over thrust rating", default=None)
    load_centre: Q | None = given("a", "Load centre from the outer ring's back", MM, default=None)
    max_fillet: Q | None = given("r_max", "Greatest fillet of the shaft", MM, default=None)
    min_shoulder: Q | None = given("d_a", "Least shoulder of the shaft", MM, default=None)

    @property
    def whole(self) -> bool:
        return self.dynamic_rating is not None or self.dynamic_rating_90 is not None

    def fault(self, kind: Kind) -> str:
        """What keeps these from being a whole bearing of a kind."""
        if lacking := [name for name in ("bore", "outside_diameter", "width") if getattr(self, name) is None]:
            return f"a bearing needs its size. Add {', '.join(map(repr, lacking))}."
        if (self.dynamic_rating is None) == (self.dynamic_rating_90 is None):
            return "give one of 'dynamic_rating' or 'dynamic_rating_90'."
        if kind == ANGULAR and self.contact_angle is None:
            return "an angular-contact bearing needs its 'contact_angle', such as 40 deg."
        if kind == TAPERED and (self.thrust_factor is None) == (self.k_factor is None):
            return "a tapered bearing needs one of 'thrust_factor' (Y) or 'k_factor' (K)."
        return ""

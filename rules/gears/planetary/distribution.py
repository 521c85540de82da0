"""Whether the factors for sharing between the planets and across the face can be believed. The limits are our own."""

from reporter.calc import Calc, Stage, rule

from ...drive.rotor import OWN_LIMIT
from .loads import LOAD_SHARING
from .meshes import LEAST_FACE_LOAD_FACTOR
from .model import PlanetaryStage

COARSEST_FLEXIBLE = 6  # the accuracy class up to which gears count as of high quality
# The twist over the face is 4·N·w·(b/d)²/(π·G), and the factor 1 + c·f/(2·w): with a mesh stiffness c of
# 15 N/(mm·µm), G = 80 GPa, and 0.85 of the twist f left after running-in.
TWIST = 0.1


def _between_planets(stage: PlanetaryStage, calc: Calc) -> None:
    if (own := stage.load_sharing_factor) is not None:
        rows = LOAD_SHARING.select({"mounting": stage.load_sharing, "N": stage.planets})
        if rows and own < (listed := float(rows[0]["K_gamma"])):
            mounting = f"'load_sharing: {stage.load_sharing}'"
            calc.warn(f"The load sharing factor is given as {calc.show(own)}, but is {listed:g} for {mounting}.")
    elif stage.load_sharing.startswith("flexible") and stage.accuracy and stage.accuracy.coarseness > COARSEST_FLEXIBLE:
        why = (
            f"The factor for '{stage.load_sharing}' is for gears of high quality, by our own limit class "
            f"{COARSEST_FLEXIBLE} or finer. Give 'load_sharing: floating member', or your 'load_sharing_factor'."
        )
        calc.incomplete("load_sharing", "Sharing between the planets", why)


def _across_the_face(stage: PlanetaryStage, calc: Calc) -> None:
    if stage.flank_modification != "none" or not stage.face_load_factor.known:
        return
    least = 1 + TWIST * stage.planets * (stage.face_width / calc["sun.diameter"]) ** 2
    if least <= LEAST_FACE_LOAD_FACTOR:
        return
    least = calc.step("K_tw", "Face load factor from the sun's twist alone", least, name="twist_factor")
    title = "Face load factor covers the sun's twist"
    if least <= stage.face_load_factor:
        calc.require("sun_twist", title, least <= stage.face_load_factor)
    else:
        why = (
            f"By our own estimate the sun's twist alone gives {calc.show(least)}. Raise 'face_load_factor' above that. "
            "If the helix is corrected for the twist, give 'flank_modification' (iso6336) or waive 'sun_twist'."
        )
        calc.incomplete("sun_twist", title, why)


@rule(PlanetaryStage, Stage.RATING, source=OWN_LIMIT)
def distribution_of_load(stage: PlanetaryStage, calc: Calc) -> None:
    """Distribution of the load."""
    _between_planets(stage, calc)
    _across_the_face(stage, calc)

"""What these parts publish and check."""

from reporter.calc import declares
from reporter.calc.units import MM, MPA, NEWTON, NM, ONE

from ..declared import PRELOADED
from .bracket import BracketBolts
from .core import CoreBolt
from .flange import FlangeBolts
from .loose import LooseScrew
from .turnbuckle import Turnbuckle

_CORE = {
    "required_minor_diameter": ("First estimate of the minor diameter", MM),
    "stress": ("Tensile stress in the core at the peak load", MPA),
    "yield_safety": ("Safety of the core against yield", ONE),
}
_TIGHTENED = {
    "thread_torque": ("Torque in the thread", NM),
    "tightening_torque": ("Tightening torque", NM),
    "equivalent_stress": ("Von Mises stress in the core", MPA),
}

declares(CoreBolt, values=_CORE, checks={"yield": "Yield of the core"})
declares(
    LooseScrew,
    values={"bolt_force": ("Greatest nominal force", NEWTON)},
    checks={"eye": "The load is within the working load of an eye"},
)
declares(
    BracketBolts,
    values={
        "tension": ("Nominal tension in the most loaded bolt", NEWTON),
        "shear": ("Nominal shear on each bolt", NEWTON),
        "bolt_force": ("Nominal equivalent tension", NEWTON),
    },
    checks={"bearing_<n>": "Bearing of a bolt in a thin layer"},
)
declares(
    FlangeBolts,
    values={**PRELOADED, **_TIGHTENED, "residual_pressure": ("Pressure left on the gasket", MPA)},
    checks={
        "separation": "The joint stays closed",
        "sealing": "The gasket seals",
        "tightening": "The tightening torque is known",
        "spacing": "The heads have room on the bolt circle",
        "widest_spacing": "The bolts stand close enough to seal",
        "bolt_circle": "The holes lie outside the gasket's bore",
    },
)
declares(
    Turnbuckle,
    values={
        **_CORE,
        **_TIGHTENED,
        "rod_force": ("Greatest nominal force in the rods", NEWTON),
        "rod_strength": ("Yield strength of the rods", MPA),
        "body_strength": ("Yield strength of the body; tensile strength for grey iron", MPA),
        "body_safety": ("Safety of the body", ONE),
        "body_safety_required": ("Safety required of the body", ONE),
    },
    checks={
        "yield": "Yield of the rods' core",
        "slack": "The rods stay in tension",
        "engagement": "Shear of the threads",
        "least_engagement": "Each rod is engaged for a diameter",
        "material": "The rods are of a ductile material",
        "body": "Strength of the body",
    },
)

"""What threaded parts publish and check."""

from reporter.calc import declares
from reporter.calc.units import KN_MM, MM, MM2, MPA, NEWTON, NM, ONE

from .frusta import COMPLIANCE
from .joint import BoltedJoint
from .model import Bolt, Seated, Threaded

_STRENGTHS = {
    "proof_strength": ("Proof strength of the bolt", MPA),
    "yield_strength": ("Yield strength of the bolt", MPA),
    "tensile_strength": ("Tensile strength of the bolt", MPA),
}
PRELOADED = {
    "load_per_bolt": ("Greatest nominal load on one bolt", NEWTON),
    "preload_force": ("Preload at assembly", NEWTON),
    "thermal_preload": ("Preload gained by unlike expansion", NEWTON),
    "joint_constant": ("Bolt's share of the load", ONE),
    "bolt_force": ("Force in one bolt at the peak load", NEWTON),
    "residual_clamp_load": ("Least clamp load left", NEWTON),
}

declares(
    Threaded,
    values={
        "diameter": ("Nominal diameter", MM),
        "pitch": ("Pitch", MM),
        "core_area": ("Area at the minor diameter", MM2),
        "stress_area": ("Tensile stress area", MM2),
        "required_area": ("First estimate of the area", MM2),
        "stress_amplitude": ("Stress amplitude", MPA),
        "fatigue_safety": ("Safety against fatigue", ONE),
        "cycle.stress_amplitude": ("Stress amplitude over the duty cycle", MPA),
        "cycle.fatigue_safety": ("Safety against fatigue over the duty cycle", ONE),
    },
    checks={"fatigue": "Fatigue, for unlimited life"},
)
declares(
    Bolt,
    values={
        **_STRENGTHS,
        **{f"cycle.{name}": meaning for name, meaning in _STRENGTHS.items()},
        "clamped_thickness": ("Thickness of the clamped parts", MM),
        "engagement": ("Engaged length in a tapped hole", MM),
    },
    checks={
        "length": "The bolt is long enough for its nut or hole",
        "run_out": "The thread reaches into the grip",
        "engagement": "The nut or the tapped thread does not strip",
        "bottoming": "The screw is clear of the bottom of its hole",
        "nut_grade": "The nut is as strong as the bolt",
    },
)
declares(
    Seated,
    values={"head_pressure": ("Pressure under the head", MPA), "nut_pressure": ("Pressure under the nut", MPA)},
    checks={
        "head_pressure": "Pressure under the head, and under the nut if that is the same",
        "nut_pressure": "Pressure under the nut",
        "head_pressure_<n>": "Pressure on the n-th part from the head, beneath a washer or sheet",
        "nut_pressure_<n>": "Pressure on the n-th part from the nut, beneath a washer or sheet",
    },
)
declares(
    BoltedJoint,
    values={
        **PRELOADED,
        "peak_load_per_bolt": ("Peak load on one bolt", NEWTON),
        "bolt_stiffness": ("Stiffness of the bolt", KN_MM),
        "member_stiffness": ("Stiffness of the members", KN_MM),
        "bolt_resilience": ("Resilience of the bolt", COMPLIANCE),
        "plate_resilience": ("Resilience of the plates", COMPLIANCE),
        "load_factor": ("Bolt's share of the load, by VDI 2230", ONE),
        "embedding_loss": ("Preload lost by embedding", NEWTON),
        "proof_load": ("Proof load", NEWTON),
        "tightening_torque": ("Tightening torque", NM),
        "separation_safety": ("Safety against separation", ONE),
        "proof_safety": ("Safety on the proof load", ONE),
        "overload_safety": ("Factor by which the load may grow", ONE),
        "yield_safety": ("Safety against yield", ONE),
        "slip_safety": ("Safety against slip", ONE),
    },
    checks={
        "separation": "The joint stays closed",
        "proof": "The bolt stays below its proof load, or its yield strength",
        "overload": "The load may grow by the required factor",
        "assembly": "The bolt bears the preload that is needed",
        "tightening": "The tightening torque is known",
        "slip": "Friction holds the load across the joint",
    },
)

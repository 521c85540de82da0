"""A preloaded joint under a load along its bolts: its inputs, and the load on one bolt."""

from typing import Self

from pydantic import model_validator

from reporter.calc import Calc, Model, Q, Stage, Table, choice, given, group, rule
from reporter.calc.units import MPA, NEWTON, ONE, PERCENT

from ..drive.rotor import MECHANICS
from .model import MAKING_ALIASES, Bolt, Load, Making, extremes

TORQUE_FACTORS = Table("bolts/torque_factors")

SHIGLEY_ONLY = ("shigley",)


class JointLimits(Model):
    proof_safety: Q = given("n_p_min", "Safety on the proof load", default="1", at_least=1, methods=SHIGLEY_ONLY)
    overload_safety: Q = given("n_L_min", "Load factor", default="1.5", at_least=1, methods=SHIGLEY_ONLY)
    separation_safety: Q = given(
        "n_0_min", "Safety against separation", default="1.5", at_least=1, methods=SHIGLEY_ONLY
    )
    fatigue_safety: Q = given("n_f_min", "Safety against fatigue", default="1.5", at_least=1)


class BoltedJoint(Bolt):
    """Equal preloaded bolts that share a load along their axes equally.

    `load` is nominal and acts on the whole joint; `peak_factor` raises it for the static checks. `clamped` lists the
    layers from the head on, washers among them. With `tapped` they are cap screws, and otherwise bolts with nuts.
    """

    type_name = "bolted_joint"
    type_title = "Bolted joint"
    default_method = "shigley"

    count: Q = given("N", "Number of bolts", default="1", whole=True)
    load: Load = group("Load on the joint")
    making: Making = choice("Making of the thread", default="rolled", aliases=MAKING_ALIASES)
    preload: Q = given(
        "F_V", "Preload, or its share of the proof load", (PERCENT, NEWTON), default="75 %", at_most=100,
        methods=SHIGLEY_ONLY,
    )  # fmt: skip
    condition: str = choice(
        "Condition of the bolt", lambda: TORQUE_FACTORS.names("condition"), default="zinc-plated", methods=SHIGLEY_ONLY
    )
    torque_factor: Q | None = given("K", "Torque factor", default=None, below=1, methods=SHIGLEY_ONLY)
    stiffness_ratio: Q | None = given("r_k", "Stiffness, members over bolt", ONE, default=None, methods=SHIGLEY_ONLY)
    joint_constant: Q | None = given("C", "Bolt's share of the load", default=None, below=1, methods=SHIGLEY_ONLY)
    endurance_strength: Q | None = given(
        "S_e", "Endurance strength", MPA, default=None, usual=(20, 300), methods=SHIGLEY_ONLY
    )
    require: JointLimits = group("Required", default={})

    @property
    def quantity(self) -> int:
        return round(float(self.count))

    @model_validator(mode="after")
    def _has_stiffness(self) -> Self:
        self.one_of("stiffness_ratio", "joint_constant", required=False)
        if not self.clamped and self.stiffness_ratio is None and self.joint_constant is None:
            raise ValueError("give the layers under 'clamped', or else a 'stiffness_ratio' or a 'joint_constant'.")
        return self


@rule(BoltedJoint, Stage.FORCES, source=MECHANICS)
def load_per_bolt(joint: BoltedJoint, calc: Calc) -> None:
    """Load on one bolt."""
    greatest, least = extremes(calc, joint.load.max, joint.load.min)
    P_max = calc.step("P_max", "Greatest nominal load", greatest / joint.count, NEWTON, name="load_per_bolt")
    calc.step("P_min", "Least nominal load", least / joint.count, NEWTON)
    calc.step("P", "Peak load", joint.peak_factor * P_max, NEWTON, name="peak_load_per_bolt")

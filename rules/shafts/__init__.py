"""Shafts."""

from . import model, reactions, internal, stiffness, vibration, notches, sizing, shigley, din743, fit, miner

"""Shafts."""

from . import model, reactions, internal, stiffness, vibration, notches, sizing, shigley, fit, miner

"""Bolts, screws and threaded rods."""

from . import model, bolt, fit, joint, frusta, shigley, resilience, vdi2230, conditions, declared

ON_DEMAND_PARTS = ("cores", "shear")

"""Bolts, screws and threaded rods."""

from . import model, bolt, fit, joint, frusta, shigley

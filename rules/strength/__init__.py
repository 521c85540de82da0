"""Strength at a point, and of simple bodies."""

from . import stress_point, fatigue_point, fatigue_life, cylinder, curved_beam

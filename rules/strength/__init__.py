"""Strength at a point, and of simple bodies."""

from . import stress_point, fatigue_point, cylinder, curved_beam

"""Parallel keys and splines."""

from . import model, geometry, din6892, mott, fit, keyseat, spline

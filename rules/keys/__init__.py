"""Parallel keys."""

from . import model, geometry, din6892, mott, fit

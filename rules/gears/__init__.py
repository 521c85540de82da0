"""Gears."""

from . import model, geometry, blanks, forces, agma

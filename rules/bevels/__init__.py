"""Straight bevel gears. Worms and racks share `toothed`, and racks `fatigue` too."""

from . import toothed, model, geometry, rating

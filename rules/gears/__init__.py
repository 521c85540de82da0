"""Gears. docs/elements/gears.md says which modules a further method or kind of gear can call."""

from . import model, geometry, blanks, forces, teeth, pieces, sizing, agma908, agma_loads, agma, agma_cycle
from . import iso_dynamics, iso_distribution, iso_root, iso_flank, iso_cycle, capacity, drawing_data

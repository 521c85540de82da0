"""Spur and helical gear pairs and planetary stages. Each method of rating has a package of its own."""

from . import model, geometry, blanks, forces, teeth, idlers, sizing, agma, iso6336, capacity, drawing_data
from . import oiled, shifting, conditions, declared
from . import editions

ON_DEMAND_PARTS = ("planetary",)

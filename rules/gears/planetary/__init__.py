"""Simple planetary stages. Both meshes are worked out by the rules of a gear pair."""

from . import model, geometry, loads, distribution, rating, oil, planets, bearings, sizing, conditions, declared
from ..editions import add_2006

add_2006(model.PlanetaryStage)

"""Groups of bolts in shear, and the members that they join."""

from . import model, strength, fatigue, edges, member, conditions, declared

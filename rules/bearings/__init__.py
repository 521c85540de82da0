"""Rolling bearings and bushings."""

from . import model, geometry

"""Helical compression springs."""

from . import model, coil, rating, figure, sizing

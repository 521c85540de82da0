"""Screws, bolts and rods that are rated by the stress in their core."""

from . import loose, flange, bracket, turnbuckle, conditions, declared

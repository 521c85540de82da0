"""Hydraulic cylinders and what supplies them."""

from . import model, motion, thrust, rod, sequence, supply, figure

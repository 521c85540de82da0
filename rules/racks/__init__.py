"""A spur pinion and its rack."""

from . import model, motion, rating

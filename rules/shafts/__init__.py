"""Shafts."""

from . import model

"""Shafts."""

from . import model, reactions, internal

"""Shafts."""

from . import (
    model,
    blank,
    reactions,
    internal,
    stiffness,
    vibration,
    notches,
    sizing,
    shigley,
    din743,
    gough_pollard,
    mott,
    equivalent,
    fit,
    miner,
)

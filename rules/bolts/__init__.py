"""Bolts, screws and threaded rods."""

from . import model, bolt, fit, joint, frusta, shigley, resilience, vdi2230
from . import loose, flange, bracket, shear_group, shear, member, turnbuckle

"""What bolts in shear publish and check."""

from reporter.calc import declares
from reporter.calc.units import MM2, MPA, NEWTON, NM, ONE

from .model import ShearBolts

declares(
    ShearBolts,
    values={
        "force_x": ("Nominal force along x", NEWTON),
        "force_y": ("Nominal force along y", NEWTON),
        "moment": ("Nominal moment about the centroid", NM),
        "bolt_force": ("Nominal force on the most loaded bolt", NEWTON),
        "bolt_<n>.force": ("Nominal force on one bolt", NEWTON),
        "shear_area": ("Area of a bolt in the shear plane", MM2),
        "shear_stress": ("Shear stress at the peak load", MPA),
        "shear_safety": ("Safety in shear", ONE),
        "plate_<n>_strength": ("Strength of a member in bearing", MPA),
        "<member>.bearing_stress": ("Bearing stress in a member", MPA),
        "row_<n>.net_stress": ("Stress in the net section at a row of holes", MPA),
    },
    checks={
        "shear": "Shear of the bolt",
        "slip": "Friction holds a load that reverses, where the bolts are not fitted",
        "shank": "The shank lies in the shear plane",
        "bearing": "The members are given",
        "<member>.bearing": "Bearing on a member",
        "bolt_bearing": "Bearing on the bolt",
        "spacing": "The heads have room",
        "pitch": "Enough metal stands between the holes",
        "edge": "The holes keep their distance from the member's sides",
        "tear_out": "Tearing out toward a side of the member",
        "edge_distance": "The holes keep their distance from the nearest edge",
        "edge_<n>.tear_out": "Tearing out of a member toward the nearest edge",
        "row_<n>.net_section": "Net section at a row of holes",
    },
)

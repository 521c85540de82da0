"""The inputs of a shaft."""

from ..drive.rotor import Rotor


class Shaft(Rotor):
    """A stepped shaft on two or more bearings."""

    type_name = "shaft"
    type_title = "Shaft"

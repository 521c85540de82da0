"""How bolts in shear answer the conditions of their duty, and the range of their method."""

from reporter.calc import Applied, Limit, answers, holds_for

from .model import ShearBolts

answers(ShearBolts, reversing=Applied("The bolts are rated for a load that reverses in full.", steps=("F_rev",)))
holds_for(
    ShearBolts,
    Limit(
        id="wide_holes",
        title="Hole over the bolt's diameter",
        of=lambda joint, calc: None if joint.hole_diameter is None else joint.hole_diameter / calc["diameter"],
        most="1.35",
        why="A limit of our own: in wider holes the bolts tilt, and do not share the load.",
        instead="Give a smaller hole_diameter, or choose a larger thread.",
        by=("thread",),
    ),
)

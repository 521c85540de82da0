"""A bolt in section, with the parts that it passes through."""

from reporter.calc import Calc, Canvas
from reporter.calc.drawing import INK, PALE
from reporter.calc.units import MM

from .model import Bolt


def section_figure(bolt: Bolt, calc: Calc) -> None:
    """The thread is read when the figure is drawn, because the rule that works it out may come later."""
    d = bolt.thread.diameter
    L = 3 * d if bolt.length is None else float(bolt.length)
    layers = [(float(layer.thickness), layer.washer) for layer in bolt.clamped]
    depth = float(bolt.tapped.depth) if bolt.tapped else 0.0

    def draw(canvas: Canvas) -> None:
        axes, grip = canvas.sketch(), 0.0
        for number, (thickness, washer) in enumerate(layers):
            reach = d * (1.0 if washer else 1.5)
            for side in (1, -1):
                hatch = "\\\\\\" if number % 2 else "///"
                canvas.box(axes, (grip, grip + thickness), (side * 0.55 * d, side * reach), PALE, hatch=hatch)
            grip += thickness
        if bolt.tapped:
            end = grip + depth + (0 if bolt.tapped.through else 0.6 * d)
            canvas.box(axes, (grip, end), (-1.5 * d, 1.5 * d), PALE, hatch="xxx")
            canvas.box(axes, (grip, grip + depth), (-d / 2, d / 2), "white")
        canvas.box(axes, (0, L), (-d / 2, d / 2))
        if layers and not bolt.tapped:
            nut = calc.get("H") if bolt.nut_height is None else bolt.nut_height
            canvas.box(
                axes, (grip, grip + (nut.raw if nut is not None and nut.known else 0.8 * d)), (-0.8 * d, 0.8 * d)
            )
        shank = calc.get("l_s")
        start, root = shank.raw if shank is not None and shank.known else 0.0, d / 2 - 0.61 * bolt.thread.pitch
        axes.plot([L, start, start, start, start, L], [root, root, d / 2, -d / 2, -root, -root], "-", color=INK, lw=0.4)
        head = {"hexagon": 0.65, "socket": 1.0, "eye": 0.4}[bolt.head] * d
        canvas.box(axes, (-head, 0), (-0.8 * d, 0.8 * d))
        if bolt.head == "eye":
            canvas.circle(axes, -head - 1.4 * d, 0, 1.4 * d, PALE)
            canvas.circle(axes, -head - 1.4 * d, 0, 0.8 * d, "white")
        canvas.centre_line(axes, (-head - 0.3 * d, 0), (L + 0.3 * d, 0))
        if layers:
            canvas.dimension(axes, (0, 1.8 * d), (grip, 1.8 * d), f"Clamped {canvas.show(grip, MM)}")
        if bolt.length is not None:
            canvas.dimension(axes, (0, -1.8 * d), (L, -1.8 * d), f"Length {canvas.show(L, MM)}", 270)
        axes.update_datalim([(0, -2.5 * d), (0, 2.5 * d)])

    calc.figure(
        f"Section of the bolt {bolt.thread}; its head and the width of the parts are schematic", draw, 40, lead=True
    )

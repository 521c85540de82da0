"""The cylinder with its rod out."""

from reporter.calc import Calc, Canvas, Stage, rule
from reporter.calc.drawing import INK, PALE, RED
from reporter.calc.units import BAR, KN, MM

from .model import HydraulicCylinder


@rule(HydraulicCylinder, Stage.RATING)
def figure(cylinder: HydraulicCylinder, calc: Calc) -> None:
    """Arrangement."""
    D, d, L, p = (float(calc[name]) for name in ("bore", "rod", "stroke", "pressure"))
    load, extra = calc["F_out"], float(cylinder.rod_extension)
    piston, wall = 0.3 * D, 0.08 * D
    head = L + piston + 0.3 * D
    tip = head + L + extra + 0.3 * D

    def draw(canvas: Canvas) -> None:
        axes = canvas.sketch()
        canvas.box(axes, (-2 * wall, head + 2 * wall), (-D / 2 - wall, D / 2 + wall))
        canvas.box(axes, (0, head), (-D / 2, D / 2), PALE)
        canvas.box(axes, (L, L + piston), (-D / 2, D / 2))
        canvas.box(axes, (L + piston, tip), (-d / 2, d / 2))
        canvas.centre_line(axes, (-4 * wall, 0), (tip, 0))
        reach, port = max(0.6 * D, 0.04 * tip), min(0.15 * D, L / 2)
        canvas.arrow(axes, (port, D / 2 + reach), (port, D / 2 + wall))
        canvas.label(axes, port, D / 2 + reach, f"Relief {canvas.show(p, BAR)}", 180)
        canvas.label(axes, head, D / 2 + wall, f"Bore {canvas.show(D, MM)}", 30)
        canvas.label(axes, (head + tip) / 2, -d / 2, f"Rod {canvas.show(d, MM)}", 300)
        below = -D / 2 - reach / 2
        canvas.dimension(axes, (0, below), (L, below), f"Stroke {canvas.show(L, MM)}", 270)
        if cylinder.return_spring:
            turns = [(head + 2 * wall + (tip - head - 2 * wall) * i / 14, (-1) ** i * 0.7 * d) for i in range(15)]
            axes.plot(*zip(*turns, strict=True), color=INK, lw=0.8, ls="-")
            canvas.label(axes, *turns[10], "Return spring, schematic", 30)
        if load.known and float(load):
            canvas.arrow(axes, (tip + 2 * reach, 0), (tip, 0), RED)
            canvas.label(axes, tip + reach, 0, f"Load {canvas.show(load, KN)}")

    calc.figure("The cylinder with its rod out. Bore, rod and stroke are to scale.", draw, 38, lead=True)

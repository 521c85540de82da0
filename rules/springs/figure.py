"""A section through the spring, and its characteristic."""

from reporter.calc import Calc, Canvas, Stage, rule
from reporter.calc.drawing import BLUE, GREY, STEEL
from reporter.calc.units import MM, NEWTON

from .model import CompressionSpring

MOST_DRAWN = 60  # coils


@rule(CompressionSpring, Stage.RATING)
def figure(spring: CompressionSpring, calc: Calc) -> None:
    """Characteristic."""
    names = ("wire_diameter", "mean_diameter", "free_length", "rate", "solid_force", "active_coils")
    d, D, L_0, k, F_s, N_a = (float(calc[name]) for name in names)
    points = {"Preload": float(spring.preload), "Working": float(spring.force), "Solid": F_s}
    closed = d if spring.ends.startswith("squared") else 0

    def draw(canvas: Canvas) -> None:
        side = canvas.sketch(1, 2, 1)
        halves = 2 * min(max(round(N_a), 1), MOST_DRAWN)
        xs = [d / 2 + closed + (L_0 - d - 2 * closed) * i / halves for i in range(halves + 1)]
        xs = [d / 2, d, *xs, L_0 - d, L_0 - d / 2] if closed else xs
        ys = [D / 2 * (-1) ** i for i in range(len(xs))]
        side.plot(xs, ys, color=GREY, lw=0.8, ls="-", zorder=0)
        for x, y in zip(xs, ys, strict=True):
            canvas.circle(side, x, y, d / 2, STEEL)
        gap = d + 0.06 * max(L_0, D)
        canvas.centre_line(side, (-gap / 2, 0), (L_0 + gap / 2, 0))
        canvas.dimension(side, (0, -D / 2 - gap), (L_0, -D / 2 - gap), f"Free length {canvas.show(L_0, MM)}", 270)
        canvas.label(side, xs[0], D / 2, f"Wire {canvas.show(d, MM)}, mean diameter {canvas.show(D, MM)}", 45)

        axes = canvas.figure.add_subplot(1, 2, 2)
        axes.set(xlabel=canvas.titled("Deflection", MM), ylabel=canvas.titled("Force", NEWTON))
        axes.plot([0, canvas.number(F_s / k, MM)], [0, canvas.number(F_s, NEWTON)], color=BLUE)
        for title, force in points.items():
            if force:
                x, y = canvas.number(force / k, MM), canvas.number(force, NEWTON)
                axes.plot(x, y, "o", color=BLUE)
                canvas.label(axes, x, y, f"{title} {canvas.show(force, NEWTON)}", 160)

    calc.figure("The free spring in section, with its coils rounded to whole ones, and its characteristic.", draw, 50)

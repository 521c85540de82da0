"""The drive to scale, seen from +x with its line of centres level."""

import math

from reporter.calc import Calc, Canvas
from reporter.calc.drawing import INK, STEEL
from reporter.calc.units import DEG, MM, RPM

from .model import WrappedDrive


def draw_drive(drive: WrappedDrive, calc: Calc, first_drives: bool) -> None:
    a, beta, sense = (float(calc[name]) for name in ("actual_distance", "beta", "first.rotation"))
    wheels = [(p.name, float(calc[p.key("diameter")]) / 2, calc[p.key("speed")]) for p in drive.parts()]
    tight = sense if first_drives else -sense

    def draw(canvas: Canvas) -> None:
        axes = canvas.sketch()
        r_1, r_2 = wheels[0][1], wheels[1][1]
        axes.update_datalim([(-r_1 - 0.25 * a, 0), (1.25 * a + r_2, 0)])  # room for the wheels' labels
        below = -max(r_1, r_2) - 0.08 * a
        for x, out, (name, r, n) in zip((0, a), (-1, 1), wheels, strict=True):
            canvas.circle(axes, x, 0, r, STEEL)
            canvas.centre_line(axes, (x, below), (x, r / 2))
            role = "drives" if (name == "first") == first_drives else "driven"
            text = f"{name}, {role}\nØ {canvas.show(2 * r, MM)}\n{canvas.show(n, RPM)}"
            canvas.label(axes, x + out * r, 0, text, 90 - 90 * out)
        canvas.centre_line(axes, (-r_1, 0), (a + r_2, 0))
        for side in (1, -1):
            nx, ny = -math.sin(beta), side * math.cos(beta)
            (x_1, y_1), (x_2, y_2) = (r_1 * nx, r_1 * ny), (a + r_2 * nx, r_2 * ny)
            axes.plot([x_1, x_2], [y_1, y_2], color=INK, lw=1.6 if side == tight else 0.7, linestyle="-")
            start, middle = ((x_1 + t * (x_2 - x_1), y_1 + t * (y_2 - y_1)) for t in (0.5 + 0.05 * side * sense, 0.5))
            canvas.arrow(axes, start, middle)
            canvas.label(axes, *middle, "tight" if side == tight else "slack", 90)
        canvas.dimension(axes, (0, below), (a, below), canvas.show(a, MM), 270)

    angle = calc.show(float(drive.direction), DEG)
    calc.figure(f"The drive seen from +x. Its line of centres, drawn level, lies at {angle} from +y.", draw, 48)

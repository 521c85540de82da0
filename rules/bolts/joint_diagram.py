"""The joint diagram: the forces in a preloaded bolt and in its members, against their deformation."""

from reporter.calc import Calc, Canvas, Q
from reporter.calc.drawing import BLUE, GREY, INK, RED
from reporter.calc.units import KN


def joint_diagram(calc: Calc, preload: Q, share: Q, load: Q, limit: Q, limit_name: str) -> None:
    """`share` is the part of the load that the bolt takes."""
    if not all(value.known for value in (preload, share, load, limit)) or not 0 < float(share) < 1:
        return

    def draw(canvas: Canvas) -> None:
        axes = canvas.axes("Deformation over the bolt's stretch at preload", canvas.titled("Force", KN))
        F_i, P, top = (canvas.number(force, KN) for force in (preload, load, limit))
        C = float(share)
        F_b = max(F_i + C * P, P)
        F_m, x, opens = F_b - P, F_b / F_i, 1 / (1 - C)
        highest = max(top, F_b)
        axes.plot([0, highest / F_i], [0, highest], color=BLUE, lw=1.1, label="Bolt")
        axes.plot([1, opens], [F_i, 0], color=INK, lw=1.1, ls="--", label="Members")
        axes.axhline(top, color=GREY, lw=0.8, ls=":", label=f"{limit_name} {canvas.show(limit, KN)}")
        axes.plot(1, F_i, "o", mfc="white", color=INK, ms=4, zorder=4, label=f"Preload {canvas.show(preload, KN)}")
        axes.plot([x, x], [F_m, F_b], "-", color=RED, lw=2, label=f"Peak load {canvas.show(load, KN)}")
        axes.set(xlim=(0, 1.05 * max(opens, highest / F_i)), ylim=(0, 1.1 * highest))
        axes.legend(loc="center left", bbox_to_anchor=(1.01, 0.5), frameon=False)

    calc.figure("Joint diagram of one bolt", draw, 45)

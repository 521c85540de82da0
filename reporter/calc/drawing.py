"""The canvas on which a rule's figure is drawn. matplotlib is imported only when a report is made."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from .numbers import show, unit_text
from .quantity import Q, Value
from .units import System, Unit

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure
    from matplotlib.text import Annotation

WIDTH = 170  # mm, of every figure
# Figures must read in black and white: colour only seconds what line style and marker already say.
INK, BLUE, RED, GREY, STEEL, PALE = "#1a1a1a", "#1f4e79", "#a32020", "#707070", "#d5dbe1", "#f0f2f5"


@dataclass
class Canvas:
    figure: Figure
    system: System
    labels: list[Annotation] = field(default_factory=list)

    def axes(self, x: str = "", y: str = "") -> Axes:
        """One pair of labelled axes with a grid."""
        axes = self.figure.add_subplot()
        axes.set(xlabel=x, ylabel=y)
        return axes

    def sketch(self, *position: int) -> Axes:
        """Axes for a drawing: equal scales, no frame. `position` is that of matplotlib's add_subplot."""
        axes = self.figure.add_subplot(*position)
        axes.set_aspect("equal", adjustable="datalim")
        axes.set_axis_off()
        return axes

    def number(self, value: Any, unit: Unit) -> Any:
        """A quantity, or a number or array in mm, N and s, in the report's counterpart of this unit."""
        return unit.shown(self.system).from_raw(float(value) if isinstance(value, Q) else value)

    def show(self, value: Value, unit: Unit) -> str:
        return show(float(value), unit, self.system)

    def titled(self, title: str, unit: Unit) -> str:
        """An axis label: "Mean stress (MPa)"."""
        return f"{title} ({unit_text(unit.shown(self.system))})"

    def label(self, axes: Axes, x: float, y: float, text: str, toward: float = 90, **style: Any) -> None:
        """Label a point. The text goes `toward` an angle in degrees, or to the nearest place that is free."""
        offset = (math.cos(math.radians(toward)), math.sin(math.radians(toward)))
        note = axes.annotate(
            text,
            (x, y),
            offset,
            textcoords="offset points",
            ha="center",
            va="center",
            annotation_clip=False,
            arrowprops={"arrowstyle": "-", "lw": 0.4, "color": GREY, "shrinkA": 0, "shrinkB": 1},
            **style,
        )
        note.set_in_layout(False)
        self.labels.append(note)

    def arrow(self, axes: Axes, start: tuple[float, float], end: tuple[float, float], color: str = INK) -> None:
        style = {"arrowstyle": "-|>", "lw": 0.9, "color": color, "shrinkA": 0, "shrinkB": 0, "mutation_scale": 8}
        axes.annotate("", end, start, arrowprops=style, annotation_clip=False)
        axes.update_datalim([start, end])

    def box(self, axes: Axes, x: tuple[float, float], y: tuple[float, float], fill: str = STEEL, **style: Any) -> None:
        outline: dict[str, Any] = {"facecolor": fill, "edgecolor": INK, "linewidth": 0.6, "linestyle": "-"} | style
        axes.fill([x[0], x[1], x[1], x[0]], [y[0], y[0], y[1], y[1]], **outline)

    def circle(self, axes: Axes, x: float, y: float, radius: float, fill: str = "none", **style: Any) -> None:
        from matplotlib.patches import Circle

        axes.add_patch(Circle((x, y), radius, **({"facecolor": fill, "edgecolor": INK, "linewidth": 0.6} | style)))
        axes.autoscale_view()

    def centre_line(self, axes: Axes, start: tuple[float, float], end: tuple[float, float]) -> None:
        axes.plot(*zip(start, end, strict=True), color=INK, lw=0.4, dashes=(16, 4, 2, 4), zorder=5)

    def dimension(
        self, axes: Axes, start: tuple[float, float], end: tuple[float, float], text: str, toward: float = 90
    ) -> None:
        """A dimension line with its text."""
        style = {"arrowstyle": "<|-|>", "lw": 0.4, "color": INK, "shrinkA": 0, "shrinkB": 0, "mutation_scale": 5}
        axes.annotate("", end, start, arrowprops=style, annotation_clip=False)
        axes.update_datalim([start, end])
        self.label(axes, (start[0] + end[0]) / 2, (start[1] + end[1]) / 2, text, toward)

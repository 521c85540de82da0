"""Draws a rule's figure in the report's style, as SVG whose text stays text."""

import io
import math
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib.style
from cycler import cycler
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG, RendererSVG
from matplotlib.figure import Figure as Drawing
from matplotlib.path import Path
from matplotlib.text import Annotation, Text
from matplotlib.ticker import LogLocator, NullFormatter
from matplotlib.transforms import Bbox

from ..calc.drawing import BLUE, GREY, INK, RED, WIDTH, Canvas
from ..calc.entries import Figure
from ..calc.numbers import figure as figure_text
from ..calc.problems import Incomplete
from ..calc.units import System

_STYLE: dict[Any, Any] = {
    "svg.fonttype": "none",
    "text.parse_math": False,
    "font.family": "DejaVu Sans",
    "font.size": 7,
    "text.color": INK,
    "axes.linewidth": 0.5,
    "axes.edgecolor": INK,
    "axes.titlesize": 7.5,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-5, 7),
    "axes.prop_cycle": cycler(color=[BLUE, RED, INK, GREY], linestyle=["-", "--", "-.", ":"]),
    "grid.color": "#dddddd",
    "grid.linewidth": 0.4,
    "lines.linewidth": 1.0,
    "lines.markersize": 4,
    "legend.frameon": False,
    "xtick.major.width": 0.5,
    "ytick.major.width": 0.5,
    "xtick.major.size": 2.5,
    "ytick.major.size": 2.5,
}


def text_box(text: Text, renderer: Any) -> Bbox:
    """Of the letters alone, without an annotation's leader line."""
    if isinstance(text, Annotation):
        text.update_positions(renderer)
    return Text.get_window_extent(text, renderer)


def drawn_texts(drawing: Drawing) -> list[Text]:
    texts = list(drawing.texts) + [text for legend in drawing.legends for text in legend.get_texts()]
    for axes in drawing.axes:
        legend = axes.get_legend()
        texts += [*axes.texts, axes.title, *(legend.get_texts() if legend else [])]
        for axis in (axes.xaxis, axes.yaxis) if axes.axison else ():
            low, high = sorted(axis.get_view_interval())
            ticks = [
                tick for tick in axis.get_major_ticks(len(axis.get_majorticklocs())) if low <= tick.get_loc() <= high
            ]
            texts += [axis.label, *(tick.label1 for tick in ticks)] if axis.get_visible() else []
    return [text for text in texts if text.get_visible() and text.get_text()]


def _strokes(axes: Axes) -> list[Path]:
    """Every line, outline, axis and arrow, in points."""
    spines = [spine for spine in axes.spines.values() if axes.axison and spine.get_visible()]
    drawn = [shape.get_transform().transform_path(shape.get_path()) for shape in (*axes.lines, *axes.patches, *spines)]  # type: ignore[attr-defined]
    arrows = (note for note in axes.texts if isinstance(note, Annotation) and not note.get_text())
    return drawn + [Path(axes.transData.transform([note.xy, note.xyann])) for note in arrows]


def _markers(axes: Axes) -> list[Bbox]:
    marked = (line for line in axes.lines if line.get_marker() != "None")
    points = (point for line in marked for point in line.get_transform().transform(line.get_xydata()))
    return [Bbox.from_bounds(x - 2, y - 2, 4, 4) for x, y in points]


def _place_labels(canvas: Canvas, renderer: Any) -> None:
    """Each label takes the nearest place, in the direction it asks for, that no text and no line occupies."""
    drawing = canvas.figure
    taken = [text_box(text, renderer) for text in drawn_texts(drawing) if text not in canvas.labels]
    taken += [box for axes in drawing.axes for box in _markers(axes)]
    paths = [(path.get_extents(), path) for axes in drawing.axes for path in _strokes(axes) if len(path) > 1]
    for label in canvas.labels:
        assert label.axes
        toward = math.atan2(label.xyann[1], label.xyann[0])
        x, y = label.axes.transData.transform(label.xy)
        width, height = text_box(label, renderer).padded(1).size
        places = []
        for gap in (2, 8, 15, 24, 34, 46, 60):
            for turn in (0, 35, -35, 70, -70, 110, -110, 180):
                c, s = math.cos(toward + math.radians(turn)), math.sin(toward + math.radians(turn))
                reach = gap + min(width / 2 / max(abs(c), 1e-9), height / 2 / max(abs(s), 1e-9))
                places.append((gap + abs(turn) / 5, gap, reach * c, reach * s))
        best: tuple[float, int, float, float, Bbox] | None = None
        for cost, gap, dx, dy in sorted(places):
            if best and cost >= best[0]:
                break
            box = Bbox.from_bounds(x + dx - width / 2, y + dy - height / 2, width, height)
            inside = drawing.bbox.contains(box.x0, box.y0) and drawing.bbox.contains(box.x1, box.y1)
            cost += 1000 * (box.count_overlaps(taken) + 2 * (not inside))
            cost += 45 * any(near.overlaps(box) and path.intersects_bbox(box, filled=False) for near, path in paths)
            if best is None or cost < best[0]:
                best = cost, gap, dx, dy, box
        assert best
        _, gap, dx, dy, box = best
        label.xyann = dx, dy
        if gap <= 2 and label.arrow_patch:
            label.arrow_patch.set_visible(False)
        taken.append(box)


def _number_logarithmic_axes(drawing: Drawing) -> None:
    """matplotlib would write their numbers as formulas, which are turned off to keep users' text plain."""
    for axis in (axis for axes in drawing.axes for axis in (axes.xaxis, axes.yaxis) if axis.get_scale() == "log"):
        low, high = sorted(axis.get_view_interval())
        axis.set_major_locator(LogLocator(subs=(1, 2, 5) if high < 200 * low else (1,)))
        axis.set_major_formatter(lambda number, _: figure_text(number, 1))
        axis.set_minor_formatter(NullFormatter())


@contextmanager
def drawn(figure: Figure, system: System) -> Iterator[tuple[Drawing, Any]]:
    """The laid-out figure and its renderer, while our style is in force. One unit of the canvas is one point."""
    with matplotlib.style.context(["default", _STYLE | {"svg.hashsalt": figure.caption}]), warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)  # a missing glyph is reported for the whole document
        drawing = Drawing(figsize=(WIDTH / 25.4, figure.height / 25.4), dpi=72, layout="constrained")
        FigureCanvasSVG(drawing)
        canvas = Canvas(drawing, system)
        figure.draw(canvas)
        _number_logarithmic_axes(drawing)
        drawing.draw_without_rendering()
        drawing.set_layout_engine("none")
        renderer = RendererSVG(*drawing.bbox.size, io.StringIO())  # type: ignore[no-untyped-call]
        _place_labels(canvas, renderer)
        yield drawing, renderer


def _simplified(svg: str) -> str:
    """Without the groups and turns that change nothing. They are half of its nodes, and each takes time to draw."""
    needed: list[bool] = []

    def group(tag: re.Match[str]) -> str:
        if tag[0] != "</g>" and not tag[0].endswith("/>"):
            needed.append(tag[0] != "<g>")
            return tag[0] if needed[-1] else ""
        return tag[0] if tag[0] == "</g>" and needed.pop() else ""

    return re.sub(r'(<text [^>]*?) transform="rotate\(-?0 [^)]*\)"', r"\1", re.sub(r"</g>|<g\b[^>]*>", group, svg))


def figure_svg(figure: Figure, system: System) -> str:
    """The figure as an <svg> element; nothing if it needs a value that is not known."""
    text = io.StringIO()
    try:
        with drawn(figure, system) as (drawing, _):
            drawing.set_layout_engine(None)
            drawing.canvas.print_svg(text, metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))  # type: ignore[attr-defined]
    except (Incomplete, ArithmeticError, ValueError):
        return ""
    svg = text.getvalue()
    svg = re.sub(r"<style.*?</style>|<!--.*?-->", "", svg[svg.index("<svg") :], flags=re.DOTALL)
    svg = _simplified(re.sub(r'<g id="[^"]*"', "<g", svg))
    svg = re.sub(
        r"(<text [^>]*?)'DejaVu Sans'", r"\1'Reporter Sans','DejaVu Sans','Reporter Own',Verdana,sans-serif", svg
    )
    return re.sub(r">\s+<", "><", svg.replace("<svg ", '<svg stroke-linejoin="round" ', 1))

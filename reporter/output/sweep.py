"""A sweep as rows for the terminal or a CSV file, and as a plot."""

import io
import math
from collections.abc import Sequence
from functools import partial
from itertools import groupby

from ..calc.drawing import BLUE, GREY, INK, RED, Canvas
from ..calc.entries import Figure
from ..calc.reading import split_number
from ..calc.symbols import plain
from ..pipeline.variants import Variant
from .spreadsheets import csv_bytes

MOST_LINES = 12


def rated_elements(variants: Sequence[Variant]) -> list[str]:
    return list(dict.fromkeys(id for variant in variants for id in variant.utilisations or ()))


def sweep_csv(variants: Sequence[Variant]) -> bytes:
    elements = rated_elements(variants)
    rows = (
        [*v.values.values(), v.verdict or "error", plain(v.governing or v.error)]
        + [(v.utilisations or {}).get(id) for id in elements]
        for v in variants
    )
    return csv_bytes([[*variants[0].values, "verdict", "governing check", *elements], *rows])


def _draw(variants: Sequence[Variant], canvas: Canvas) -> None:
    along, *others = variants[0].values
    texts = list(dict.fromkeys(variant.values[along] for variant in variants))
    try:
        numbers, units = zip(*(split_number(text, "point") for text in texts), strict=True)
    except ValueError:
        numbers, units = (), ()
    numeric = len(set(units)) == 1
    x = dict(zip(texts, numbers if numeric else range(len(texts)), strict=True))
    axes = canvas.axes(f"{along} ({units[0]})" if numeric and units[0] else along, "Utilisation")
    if not numeric:
        axes.set_xticks(list(x.values()), texts)

    def rest(variant: Variant) -> str:
        return ", ".join(f"{path} = {variant.values[path]}" for path in others)

    def greatest(variant: Variant, among: Sequence[str]) -> float:
        found = [(variant.utilisations or {}).get(id) for id in among]
        return max((value for value in found if value is not None), default=math.nan)

    elements = rated_elements(variants)
    if others:  # one line for each combination of the other values, of the whole machine
        lines = {k: [(v, greatest(v, elements)) for v in vs] for k, vs in groupby(sorted(variants, key=rest), key=rest)}
    else:
        lines = {id: [(variant, greatest(variant, [id])) for variant in variants] for id in elements}
    ranked = sorted(lines.items(), key=lambda line: -max((u for _, u in line[1] if u == u), default=0))
    for number, (label, points) in enumerate(ranked[:MOST_LINES]):
        ordered = sorted((x[variant.values[along]], utilisation) for variant, utilisation in points)
        style = {"color": (BLUE, RED, INK, GREY)[number % 4], "marker": "os^vD"[number % 5] * (len(points) < 30)}
        axes.plot(*zip(*ordered, strict=True), label=f" {label}", ls=("-", "--", ":")[number % 3], **style)  # type: ignore[arg-type]
    axes.axhline(1, color=INK, lw=1.4, ls="-")
    axes.set_ylim(0, min(max(axes.get_ylim()[1], 1.1), 5))
    canvas.figure.legend(loc="outside right upper")


def sweep_plot(variants: Sequence[Variant], suffix: str) -> bytes:
    """As .png, .svg or .pdf."""
    from .figures import drawn

    image = io.BytesIO()
    with drawn(Figure("Sweep", partial(_draw, variants), 100, False), "SI") as (drawing, _):
        drawing.savefig(image, format=suffix.lower().lstrip("."), dpi=200)
    return image.getvalue()

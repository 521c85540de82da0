"""The table of an element's inputs, each with its origin."""

from collections.abc import Callable, Iterator, Mapping
from itertools import groupby

from markupsafe import Markup

from ..calc.inputs import Input, Reference
from ..calc.models import Leaf
from ..calc.numbers import show
from ..calc.problems import Place
from ..calc.units import System
from ..calc.written import find, nearest_place, place_of
from ..pipeline.results import ElementResult
from .blocks import Block, Cell, block, table
from .formulas import symbol_html


def input_text(leaf: Leaf, system: System) -> str:
    value = leaf.value
    if isinstance(value, Input):
        return show(value.raw, value.unit, system) if value.known else "not given"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return ", ".join(map(str, value)) if type(value) is tuple else str(value)


def place_text(place: Place, project: str) -> str:
    """A line of the project file, or of a file that it read; never a folder of the machine it was run on."""
    name = place.file.replace("\\", "/").rpartition("/")[2]
    return f"line {place.line}" if name == project else f"{name}, line {place.line}"


def input_place(leaf: Leaf, written: object) -> Place:
    """Line 0 marks a default."""
    if isinstance(leaf.value, Input):
        return leaf.value.place
    path = leaf.path
    while path and find(written, path) is None:
        path, _, _ = path.rpartition(".")
        if isinstance(find(written, path), dict):
            return Place()
    return place_of(find(written, path)) if path else Place()


def input_blocks(
    result: ElementResult, written: object, origins: Mapping[str, Cell], project: str, system: System
) -> Iterator[Block]:
    """One row for each input; the items of a list, such as a shaft's sections, get a table with a row each."""

    def origin(leaf: Leaf) -> Cell:
        place = input_place(leaf, written)
        if leaf.path in origins:
            return origins[leaf.path]
        if isinstance(leaf.value, Input) and not leaf.value.known and not isinstance(leaf.value, Reference):
            return "–"
        return place_text(place, project) if place.line else "default"

    def list_of(leaf: Leaf) -> str:
        steps = leaf.path.split(".")
        return steps[0] if len(steps) > 2 and steps[1].isdecimal() else ""

    inputs = [leaf for leaf in result.inputs if leaf.path not in ("description", "method")]
    rows = [
        (leaf.title, symbol_html(leaf.value.symbol) if isinstance(leaf.value, Input) else "", leaf)
        for leaf in inputs
        if not list_of(leaf)
    ]
    yield block(
        "inputs", rows=[(title, symbol, input_text(leaf, system), origin(leaf)) for title, symbol, leaf in rows]
    )
    for _, members in groupby(filter(list_of, inputs), key=list_of):
        items: dict[str, dict[str, Leaf]] = {}
        for leaf in members:
            items.setdefault(leaf.within[0], {})[leaf.path.split(".", 2)[2]] = leaf
        columns = {name: leaf for item in items.values() for name, leaf in item.items()}
        cells: list[list[Cell]] = [
            [
                name,
                *(_list_cell(item.get(column), origin, system) for column in columns),
                place_text(nearest_place(written, next(iter(item.values())).path), project),
            ]
            for name, item in items.items()
        ]
        head = [leaf._replace(within=leaf.within[1:]).title for leaf in columns.values()]
        yield table("", ["", *head, "Origin"], cells, [False] * (len(columns) + 2))


def _list_cell(leaf: Leaf | None, origin: Callable[[Leaf], Cell], system: System) -> Cell:
    if leaf is None:
        return "–"
    name = symbol_html(leaf.value.symbol) + " = " if isinstance(leaf.value, Input) else Markup()
    where = origin(leaf)
    return name + input_text(leaf, system) + ("" if where.startswith("line") or where == "–" else " (" + where + ")")

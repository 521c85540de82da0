"""The table of an element's inputs, each with its origin."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby

from markupsafe import Markup

from ..calc.inputs import Input
from ..calc.models import Leaf
from ..calc.numbers import show
from ..calc.problems import Place
from ..calc.symbols import in_a_sentence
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


def input_anchor(chapter: int, path: str) -> str:
    """The row of the table of inputs that holds a value; the items of a list have a row each."""
    steps = path.split(".")
    return f"input-{chapter}-{'.'.join(steps[:2]) if len(steps) > 2 and steps[1].isdecimal() else path}"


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


def listed_inputs(result: ElementResult) -> list[Leaf]:
    """Without what the chapter shows elsewhere."""
    unlisted = ("title", "description", "method", "images", *result.element.unlisted)
    return [leaf for leaf in result.inputs if leaf.path.partition(".")[0] not in unlisted]


def _list_of(leaf: Leaf) -> str:
    steps = leaf.path.split(".")
    return steps[0] if len(steps) > 2 and steps[1].isdecimal() else ""


def _equation(leaf: Leaf, system: System) -> Markup:
    named = isinstance(leaf.value, Input) and leaf.value.symbol
    return (symbol_html(leaf.value.symbol) + "\u00a0= " if named else Markup()) + input_text(leaf, system)


def input_sentence(result: ElementResult, origins: Mapping[str, Cell], project: str, system: System) -> Markup:
    """A few inputs in one paragraph."""

    def origin(leaf: Leaf) -> Cell:
        place = input_place(leaf, result.written)
        return origins.get(leaf.path) or (place_text(place, project) if place.line else "default")

    def title(leaf: Leaf) -> str:
        text = in_a_sentence(leaf.title)
        return text if isinstance(leaf.value, Input) else f"{text}:"

    named = ((title(leaf), leaf) for leaf in listed_inputs(result))
    items = (
        Markup("{} {} <small>{}</small>").format(name, _equation(leaf, system), origin(leaf)) for name, leaf in named
    )
    return Markup("; ").join(items)


def input_blocks(
    result: ElementResult, chapter: int, origins: Mapping[str, Cell], project: str, system: System
) -> Iterator[Block]:
    """One row for each input; the items of a list, such as a shaft's sections, get a table with a row each."""

    def origin(leaf: Leaf) -> Cell:
        if leaf.path in origins:
            return origins[leaf.path]
        if isinstance(leaf.value, Input) and not leaf.value.known:
            return "–"
        place = input_place(leaf, result.written)
        return place_text(place, project) if place.line else "default"

    def list_row(name: str, item: Mapping[str, Leaf], columns: Iterable[str]) -> Iterator[Cell]:
        path = ".".join(next(iter(item.values())).path.split(".")[:2])
        yield Markup('<span id="{}">{}</span>').format(input_anchor(chapter, f"{path}.item"), name)
        place = place_text(nearest_place(result.written, path), project)
        for leaf in map(item.get, columns):
            where = origin(leaf) if leaf else place
            yield (_equation(leaf, system) if leaf else "–") + ("" if where in (place, "–") else " (" + where + ")")
        yield place

    inputs = listed_inputs(result)
    single = [leaf for leaf in inputs if not _list_of(leaf)]
    if single:
        rows = [
            (input_anchor(chapter, leaf.path), leaf.title, _equation(leaf, system), origin(leaf)) for leaf in single
        ]
        yield block("inputs", rows=rows)
    for _, members in groupby(filter(_list_of, inputs), key=_list_of):
        items: dict[str, dict[str, Leaf]] = {}
        for leaf in members:
            items.setdefault(leaf.within[0], {})[leaf.path.split(".", 2)[2]] = leaf
        columns = {name: leaf for item in items.values() for name, leaf in item.items()}
        head = [leaf._replace(within=leaf.within[1:]).title for leaf in columns.values()]
        cells = [list(list_row(name, item, columns)) for name, item in items.items()]
        yield table("", ["", *head, "Origin"], cells, [False] * (len(columns) + 2))

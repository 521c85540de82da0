"""A project as it is written: texts, lists and mappings that remember their line."""

from typing import Any, Self

from .problems import Place


class Text(str):
    """A scalar, never converted by YAML: bearing 02473 and revision 1.10 stay as they are typed."""

    place = Place()
    span = (0, 0)  # the characters of the file that hold it

    @classmethod
    def at(cls, text: str, place: Place, span: tuple[int, int] = (0, 0)) -> Self:
        made = cls(text)
        made.place, made.span = place, span
        return made


class Items(list[Any]):
    place = Place()


class Keys(dict[str, Any]):
    """A mapping whose keys are Texts, so that each has its own line."""

    place = Place()
    span = (0, 0)

    @classmethod
    def at(cls, pairs: dict[str, Any], place: Place) -> Self:
        made = cls(pairs)
        made.place = place
        return made


def place_of(node: object) -> Place:
    return node.place if isinstance(node, Text | Items | Keys) else Place()


def child(node: object, step: str) -> Any:
    """What a step of a path names, or None. Lists count from 1, as the report does."""
    if isinstance(node, dict):
        return node.get(step)
    if isinstance(node, list) and step.isdecimal() and 1 <= int(step) <= len(node):
        return node[int(step) - 1]
    return None


def find(node: object, path: str) -> Any:
    for step in path.split("."):
        node = child(node, step)
    return node


def nearest_place(node: object, path: str) -> Place:
    """The line of what a path names or, if that is absent, of the nearest thing that holds it."""
    place = place_of(node)
    for step in path.split("."):
        key = next((key for key in node if key == step), None) if isinstance(node, dict) else None
        node = child(node, step)
        place = next((p for p in (place_of(node if isinstance(node, str) else key), place_of(node)) if p.line), place)
    return place


def replaced(node: Any, path: str, value: object) -> Any:
    """A copy of a tree with one value set, or removed if it is None. What the path does not touch is shared."""
    step, _, rest = path.partition(".")
    if rest:
        inner = child(node, step)
        value = replaced(Keys.at({}, place_of(node)) if inner is None else inner, rest, value)
    if isinstance(node, list) and child(node, step) is not None:
        items = Items(node)
        items.place, items[int(step) - 1] = place_of(node), value
        return items
    if not isinstance(node, dict):
        raise KeyError(path)
    pairs = {key: item for key, item in {**node, step: value}.items() if item is not None}
    return Keys.at(pairs, place_of(node))


def texts(node: object) -> list[str]:
    """Every scalar value in a tree."""
    if isinstance(node, dict | list | tuple):
        return [text for item in (node.values() if isinstance(node, dict) else node) for text in texts(item)]
    return [node] if isinstance(node, str) else []

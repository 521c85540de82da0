"""A loaded project, and variants of it with some values changed."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any, Self

from ..calc.frozen import frozen
from ..calc.problems import InputError, Place, Problem, suggest
from ..calc.quantity import Symbol
from ..calc.written import Keys, Text, find, nearest_place, replaced
from ..fonts import Fonts
from .document import Document
from .elements import Loaded, load_element
from .files import Files

Changes = Mapping[str, Any]  # from paths such as `stage.pinion.teeth` or `duty.life` to what is written there


@frozen
class LoadCase:
    """One case of a duty cycle: the project with some values changed, for a share of the time."""

    name: str
    share: Symbol
    changes: Changes


@frozen
class Automatic:
    """A value that is `auto`, within the limits that the user gave."""

    element: str
    field: str
    written: Any
    holder: Any  # the mapping that it stands in
    limits: Mapping[str, Any]

    @property
    def path(self) -> str:
        return f"{self.element}.{self.field}"


@frozen(eq=False)
class Project:
    name: str  # of its file, without the folder
    content: bytes
    files: Files
    document: Document
    duty: Keys
    written: Keys  # the mapping `elements`
    elements: Mapping[str, Loaded]
    cases: tuple[LoadCase, ...] = ()
    automatic: tuple[Automatic, ...] = ()
    problems: tuple[Problem, ...] = ()
    notes: tuple[str, ...] = ()  # what was guessed or passed over in reading it
    idle: tuple[LoadCase, ...] = ()  # load cases at rest and without load, which only take their share of the time
    cases_reverse: bool = False  # the load cases have both senses of rotation

    @property
    def all_problems(self) -> list[Problem]:
        return [*self.problems, *(problem for element in self.elements.values() for problem in element.problems)]

    @property
    def paths(self) -> list[Path]:
        """Its own file, and those that it read."""
        return [self.files.folder / name for name in (self.name, *self.files.read) if self.files.folder]

    @cached_property
    def fonts(self) -> Fonts:
        return Fonts(self.files.get(self.document.font) if self.document.font else None)

    def _has_input(self, element: str, path: str) -> bool:
        leaves = self.elements[element].leaves if element in self.elements else ()
        return any(leaf.path == path and getattr(leaf.value, "place", Place()).line for leaf in leaves)

    def changed(self, changes: Changes) -> Self:
        """A variant. Only the elements that change are validated again; a value of None removes the key."""
        tree: Any = Keys.at({**self.written, "duty": self.duty}, self.written.place)
        for path, value in changes.items():
            place = nearest_place(tree, path)
            owner, _, rest = path.partition(".")
            try:
                if owner not in tree or not rest:
                    raise KeyError(path)
                if isinstance(find(tree, holder := path.rpartition(".")[0]), str) and self._has_input(owner, rest):
                    path = holder  # a group that is written as its one value: `load: 5 kN` for `load.max`
                tree = replaced(tree, path, Text.at(value, place) if type(value) is str else value)
            except KeyError:
                hint = (
                    suggest(owner, tree) if owner not in tree else "Name one of its fields, such as stage.pinion.teeth."
                )
                place = getattr(value, "place", Place(self.written.place.file))
                raise InputError([Problem(place, path, f"this path names no input. {hint}")]) from None
        duty = tree.pop("duty")
        elements = {
            id: self.elements[id]
            if written is self.written[id] and duty is self.duty and id in self.elements
            else load_element(id, written, duty, self.document.decimal)
            for id, written in tree.items()
        }
        return replace(self, duty=duty, written=tree, elements=elements)

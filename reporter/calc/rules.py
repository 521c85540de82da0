"""The decorators that attach a function to a kind of element: rules, and the candidates for `auto`."""

from __future__ import annotations

import inspect
import sys
from collections.abc import Callable, Sequence
from enum import IntEnum
from fnmatch import fnmatchcase
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, Any, TypeVar

from .frozen import frozen
from .models import Element
from .sources import Method, Source

if TYPE_CHECKING:
    from .calc import Calc

E = TypeVar("E", bound=Element)


class Stage(IntEnum):
    """An element's rules run by stage, and within a stage in the order in which they are defined."""

    GEOMETRY = 1  # sizes, materials, catalogue data: what needs no load
    DRIVE = 2  # speeds, senses, powers, torques
    FORCES = 3
    STATICS = 4  # reactions, internal loads, deflection
    PRESIZING = 5  # first estimates of size; only for an element with an `auto` value
    RATING = 6
    COMPATIBILITY = 7
    CYCLE = 8  # only with a duty cycle, once, after every load case has been worked out


@frozen
class Rule:
    element: type[Element]
    stage: Stage
    function: Callable[[Any, Calc], None]
    title: str
    text: str
    methods: tuple[Method, ...]
    source: Source | None


@frozen
class Sizer:
    element: type[Element]
    field: str
    function: Callable[[Any, Calc, str], Sequence[str]]
    start: str
    order: int

    def covers(self, element: type[Element], path: str) -> bool:
        return issubclass(element, self.element) and fnmatchcase(path, self.field)


RULES: list[Rule] = []
SIZERS: list[Sizer] = []


def import_parts(family: ModuleType) -> None:
    """The packages within it that it names as ON_DEMAND_PARTS, which otherwise wait until a project uses them."""
    for name in vars(family).get("ON_DEMAND_PARTS", ()):
        import_module(f"{family.__name__}.{name}")


def _follow_its_family(element: type[Element], function: Callable[..., object]) -> None:
    """What a pack adds to another's element must come after all that the element's own family defines."""
    for name in {kind.__module__.rpartition(".")[0] for kind in element.__mro__} & sys.modules.keys():
        if not f"{function.__module__}.".startswith(f"{name}."):
            import_parts(sys.modules[name])


def rule(
    element: type[E], stage: Stage, *, method: Method | tuple[Method, ...] = (), source: Source | None = None
) -> Callable[[Callable[[E, Calc], None]], Callable[[E, Calc], None]]:
    """Run this function for every element of a kind, its subclasses included.

    The docstring is printed: its first line as the heading, the rest as the text below. Steps and checks cite
    `source`, or else the method's, unless they name their own.
    """

    def register(function: Callable[[E, Calc], None]) -> Callable[[E, Calc], None]:
        title, _, text = inspect.cleandoc(function.__doc__ or "").partition("\n")
        if not title:
            raise TypeError(f"rule {function.__name__} needs a docstring: its first line is the heading")
        methods = method if isinstance(method, tuple) else (method,)
        _follow_its_family(element, function)
        RULES.append(Rule(element, stage, function, title.rstrip("."), " ".join(text.split()), methods, source))
        return function

    return register


def sizes(
    element: type[E], field: str, *, start: str, order: int
) -> Callable[[Callable[[E, Calc, str], Sequence[str]]], Callable[[E, Calc, str], Sequence[str]]]:
    """Allow `auto` for a field, such as `length` or `sections.*.diameter`.

    The function gets the element as it stands, a Calc and the field's path. It returns the standard choices, as a
    user would write them, from the smallest up. `start` is any valid value to begin with. Choices of a lower
    `order` are made first: 10 for what sets the loads (gears, belts), 20 for shafts, 30 for what sits on them.
    """

    def register(function: Callable[[E, Calc, str], Sequence[str]]) -> Callable[[E, Calc, str], Sequence[str]]:
        _follow_its_family(element, function)
        SIZERS.append(Sizer(element, field, function, start, order))
        return function

    return register

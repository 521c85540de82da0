"""How an element answers the conditions of its duty, and the range in which its method holds.

Both are data. The pipeline prints them, and makes the checks that they touch incomplete where a stated condition has
no answer or a value lies outside the range. docs/writing-rules.md shows them in use.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cache
from typing import TYPE_CHECKING, Any, Literal, get_args

from .frozen import frozen
from .models import Element
from .quantity import Q
from .sources import Method

if TYPE_CHECKING:
    from .calc import Calc

Condition = Literal["shock", "peak", "temperature", "reliability", "life", "reversing"]
CONDITIONS: tuple[Condition, ...] = get_args(Condition)


@frozen
class Applied:
    """A visible step applies the condition. The pipeline looks for it, and without it the condition is unanswered.

    It finds any step or check that uses the duty's value. A step that only follows from the value, as with
    `reversing` or a service factor of the user's own, is named in `steps` by its symbol.
    """

    how: str
    steps: tuple[str, ...] = ()


@frozen
class Immaterial:
    """The condition cannot matter to any check, for this reason."""

    why: str


@frozen
class Unrated:
    """The method has no answer, so the `checks` (by default all that have a utilisation) are incomplete.

    `instead` says what to give.
    """

    instead: str
    checks: tuple[str, ...] = ()


@frozen(kw_only=True)
class Within:
    """The method holds from `least` to `most`; beyond them the `checks` are incomplete. `instead` says what to give.

    A bound is a text such as "120 °C", or a quantity. If the user gives the field `most_field`, or `least_field`, it
    takes the place of that bound. `why` says where the bounds come from.
    """

    least: str | Q | None = None
    most: str | Q | None = None
    why: str = ""
    instead: str
    least_field: str = ""
    most_field: str = ""
    checks: tuple[str, ...] = ()


@frozen
class BothSenses:
    """For `reversing`: the loads come through a shaft, and the machine is worked out in both senses of rotation.

    `alone` is the answer of an element whose loads are given.
    """

    alone: Applied | Immaterial | Unrated


Answer = Applied | Immaterial | Unrated | Within | BothSenses
Answers = Answer | tuple[Answer, ...]
# A function gives the answer that suits the element. It runs after the rules; the reference prints its docstring.
Answering = Answers | Callable[[Any, "Calc"], Answers]


@frozen(kw_only=True)
class Limit(Within):
    """One line of a method's range. A waiver names it by its `id`.

    `of` is the name of a value, step or input, or a function that gives the quantity, or None where the limit has
    no subject. `by` lists the `auto` sizes that bring it into the range when they grow.
    """

    id: str
    title: str
    of: str | Callable[[Any, Calc], Q | None]
    by: tuple[str, ...] = ()


@frozen(kw_only=True)
class Among:
    """A line of a method's range whose subject is a word, such as the kind of material."""

    id: str
    title: str
    of: Callable[[Any, Calc], str | None]
    allowed: tuple[str, ...]
    why: str = ""
    instead: str
    checks: tuple[str, ...] = ()


_ANSWERS: list[tuple[type[Element], tuple[str, ...], dict[Condition, Answering]]] = []
_RANGES: list[tuple[type[Element], tuple[str, ...], tuple[Limit | Among, ...]]] = []


def _names(method: Method | Iterable[Method]) -> tuple[str, ...]:
    return tuple(each.name for each in ([method] if isinstance(method, Method) else method))


def answers(kind: type[Element], *, method: Method | tuple[Method, ...] = (), **conditions: Answering) -> None:
    """State how a kind of element answers `shock`, `peak`, `temperature`, `reliability`, `life` and `reversing`.

    The answer of a subclass wins over that of its base, and one for a method over one for all methods.
    """
    if unknown := conditions.keys() - set(CONDITIONS):
        raise TypeError(f"{', '.join(sorted(unknown))}: the conditions are {', '.join(CONDITIONS)}")
    _ANSWERS.append((kind, _names(method), {name: conditions[name] for name in CONDITIONS if name in conditions}))
    answers_of.cache_clear()


def holds_for(kind: type[Element], *limits: Limit | Among, method: Method | tuple[Method, ...] = ()) -> None:
    """State the range in which a method holds or, without a `method`, in which all rules of a kind do."""
    _RANGES.append((kind, _names(method), limits))
    range_of.cache_clear()


@cache
def answers_of(kind: type[Element], method: str) -> dict[Condition, Answering]:
    fitting = [entry for entry in _ANSWERS if issubclass(kind, entry[0]) and (not entry[1] or method in entry[1])]
    fitting.sort(key=lambda entry: (bool(entry[1]), len(entry[0].__mro__)))
    return {name: answer for _, _, stated in fitting for name, answer in stated.items()}


@cache
def range_of(kind: type[Element], method: str) -> tuple[Limit | Among, ...]:
    fitting = (limits for base, names, limits in _RANGES if issubclass(kind, base) and (not names or method in names))
    return tuple(limit for limits in fitting for limit in limits)

"""Frozen dataclasses that are quick to define.

Python compiles every method of every dataclass anew at each start, which would take a quarter of the time of
`reporter check`. These share theirs.
"""

from collections.abc import Callable
from dataclasses import MISSING, FrozenInstanceError, dataclass, field, fields, is_dataclass
from inspect import Parameter, Signature
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform, overload

T = TypeVar("T")


def _equal(self: Any, other: Any) -> Any:
    return self._compared(self) == self._compared(other) if type(other) is type(self) else NotImplemented


def _hash(self: Any) -> int:
    return hash(self._compared(self))


def _shown(self: Any) -> str:
    listed = ", ".join(f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__qualname__}({listed})"


def _refusing(change: Callable[..., None]) -> Callable[..., None]:
    def method(self: Any, name: str, *value: Any) -> None:
        if name in self.__dataclass_fields__ or "__dataclass_fields__" in vars(type(self)):
            raise FrozenInstanceError(f"cannot change the field {name!r}")
        change(self, name, *value)

    return method


class _SignatureOfFields:
    """Made only when `inspect.signature` asks for it."""

    def __get__(self, instance: object, kind: Any) -> Signature:
        if instance is not None:
            raise AttributeError("__signature__")
        return Signature(
            [
                Parameter(
                    each.name,
                    Parameter.KEYWORD_ONLY if each.kw_only else Parameter.POSITIONAL_OR_KEYWORD,
                    default=Parameter.empty if each.default is each.default_factory is MISSING else each.default,
                    annotation=each.type,
                )
                for each in sorted(fields(kind), key=attrgetter("kw_only"))
            ]
        )


def _initialiser(kind: Any) -> Callable[..., None]:
    in_order = [each.name for each in fields(kind) if not each.kw_only]
    defaults = {each.name: each.default for each in fields(kind)}
    factories = [(each.name, each.default_factory) for each in fields(kind) if each.default_factory is not MISSING]
    required = {each.name for each in fields(kind) if each.default is each.default_factory is MISSING}
    finishes = hasattr(kind, "__post_init__")

    def __init__(self: Any, /, *by_place: Any, **by_name: Any) -> None:
        given = dict(zip(in_order, by_place, strict=False), **by_name) if by_place else by_name
        values = defaults | given
        if len(given) != len(by_place) + len(by_name) or len(values) != len(defaults) or not required <= given.keys():
            kind.__signature__.bind(*by_place, **by_name)  # raises the TypeError that says what is wrong
        for name, factory in factories:
            if name not in given:
                values[name] = factory()
        vars(self).update(values)
        if finishes:
            self.__post_init__()

    return __init__


@overload
def frozen(kind: type[T], /) -> type[T]: ...
@overload
def frozen(*, eq: bool = True, kw_only: bool = False) -> Callable[[type[T]], type[T]]: ...
@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(kind: Any = None, /, *, eq: bool = True, kw_only: bool = False) -> Any:
    """The same as `dataclass(frozen=True)`."""

    def make(kind: Any) -> Any:
        kind.__doc__ = kind.__doc__ or kind.__name__
        # Frozen by `dataclass` itself only where it demands that, since it would compile two methods for it.
        dataclass(frozen=is_dataclass(kind), init=False, eq=False, repr=False, kw_only=kw_only)(kind)
        kind.__dataclass_params__.frozen = True
        methods = {"__init__": _initialiser(kind), "__repr__": _shown, "__signature__": _SignatureOfFields()}
        methods |= {"__setattr__": _refusing(object.__setattr__), "__delattr__": _refusing(object.__delattr__)}
        if eq:
            compared = attrgetter("__class__", *(each.name for each in fields(kind) if each.compare))
            methods |= {"_compared": compared, "__eq__": _equal, "__hash__": _hash}
        for name, method in methods.items():
            if vars(kind).get(name) is None:
                setattr(kind, name, method)
        return kind

    return make(kind) if kind else make

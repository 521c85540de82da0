"""The fields of an input model: `length: Q = given("l", "Key length", MM)`.

A field states once what the loader, the report's table of inputs and the reference pages all need.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import field
from typing import Any, get_args

from pydantic import Field, GetCoreSchemaHandler
from pydantic_core import PydanticUndefined, core_schema

from .frozen import frozen
from .numbers import with_unit
from .problems import Incomplete, Place, fold, spelt, suggest
from .quantity import Symbol
from .reading import Decimal, read_quantity
from .units import ANY, ONE, Unit
from .written import place_of

REQUIRED: Any = PydanticUndefined
ASK = "\x02ask"  # the default of a value that only the user can know: without it, what depends on it is incomplete


class Input(Symbol):
    """A number from the project file or, if it has no line there, a default."""

    __slots__ = ("owner", "path", "place", "spec")

    def __init__(self, spec: Given, raw: float, unit: Unit, place: Place) -> None:
        super().__init__(spec.symbol, spec.title, raw, unit)
        self.spec = spec
        self.place = place
        self.owner = self.path = ""


class Reference(Input):
    """`{from: element.value}`. Each run binds a copy, which fetches the value when a rule first reads it."""

    __slots__ = ("fetch", "origin", "target")
    fetch: Callable[[Reference], Symbol]
    origin: Symbol

    def __init__(self, spec: Given, target: str, place: Place) -> None:
        self.spec, self.target, self.place = spec, target, place
        self.symbol, self.title, self.owner, self.path = spec.symbol, spec.title, "", ""
        self.op, self.args = "symbol", ()

    def bound(self, fetch: Callable[[Reference], Symbol]) -> Reference:
        copy = Reference(self.spec, self.target, self.place)
        copy.symbol, copy.title, copy.owner, copy.path, copy.fetch = (
            self.symbol,
            self.title,
            self.owner,
            self.path,
            fetch,
        )
        return copy

    def detach(self) -> None:
        """Keep its number, and let go of the run and of the working behind it."""
        try:
            number = Symbol(self.origin.symbol, self.origin.title, self.raw, self.unit, self.missing)
        except Incomplete as error:
            number = Symbol(self.symbol, self.title, math.nan, self.spec.units[0], str(error))
        self.origin, self.fetch = number, lambda reference: number

    def __getattr__(self, name: str) -> Any:
        if name not in ("raw", "dim", "unit", "missing", "origin"):
            raise AttributeError(name)
        origin = self.fetch(self)
        self.unit = self.spec.unit_for(origin) or self.spec.units[0]
        raw = self.unit.adopt(origin.raw, origin.unit)
        self.raw, self.dim, self.missing, self.origin = raw, self.unit.dim, origin.missing, origin
        return getattr(self, name)

    def __repr__(self) -> str:
        return f"<from {self.target}>"


@frozen(kw_only=True)
class Spec:
    """What every field has. `methods` names the methods that read it, if not all do."""

    title: str
    methods: tuple[str, ...] = ()

    def read(self, value: Any, annotation: Any, decimal: Decimal) -> Any:
        raise NotImplementedError

    def __get_pydantic_core_schema__(self, annotation: Any, _: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(
            lambda value, info: self.read(value, annotation, (info.context or {}).get("decimal"))
        )

    def as_field(self, default: Any) -> Any:
        info = Field(default, title=self.title, validate_default=default is not None)
        info.metadata.append(self)
        return info


def scalar(value: Any, expected: str) -> str:
    if not isinstance(value, str):
        raise ValueError(f"expected {expected}, not a {'list' if isinstance(value, list) else 'mapping'}.")
    if not value.strip():
        raise ValueError(f"has no value; expected {expected}.")
    return value


@frozen(kw_only=True)
class Given(Spec):
    symbol: str
    units: tuple[Unit, ...]
    above: float | None = None
    at_least: float | None = None
    at_most: float | None = None
    below: float | None = None
    whole: bool = False
    usual: tuple[float, float] | None = None
    prefix: str = ""
    many: bool = False

    def read(self, value: Any, annotation: Any, decimal: Decimal) -> Any:
        if self.many:
            return tuple(self.read_one(item, decimal) for item in (value if isinstance(value, list) else [value]))
        return self.read_one(value, decimal)

    def read_one(self, value: Any, decimal: Decimal) -> Input:
        if value is ASK:
            return Input(self, math.nan, self.units[0], Place())
        if isinstance(value, dict) and list(value) == ["from"]:
            return Reference(self, scalar(value["from"], "element.value_name"), place_of(value["from"]))
        text = scalar(value, f"{self.units[0].kind} or {{from: element.value_name}}")
        if self.prefix and text.upper().startswith(self.prefix):
            text = text[len(self.prefix) :]
        raw, unit = read_quantity(text, *self.units, decimal=decimal if place_of(value).line else "point")
        if fault := self.range_fault(raw, unit):
            raise ValueError(f"'{value}' is out of range; expected {fault}.")
        return Input(self, raw, unit, place_of(value))

    def unit_for(self, value: Symbol) -> Unit | None:
        """The unit in which the field takes another element's value; None if that is of another kind."""
        if self.units[0] is ANY:
            return value.unit
        return next((u for u in self.units if (u.dim, u.measure.angle) == (value.dim, value.unit.measure.angle)), None)

    def range_fault(self, raw: float, unit: Unit) -> str:
        """What was expected of a value that is out of range. Limits other than 0 are in the field's first unit."""
        number = float(f"{unit.from_raw(raw):.13g}")
        for limit, words, broken in (
            (self.above, "more than", number.__le__),
            (self.at_least, "at least", number.__lt__),
            (self.at_most, "at most", number.__gt__),
            (self.below, "less than", number.__ge__),
        ):
            if limit is not None and (limit == 0 or unit is self.units[0]) and broken(float(limit)):
                hint = " (a percentage needs its % sign)" if unit.name == "%" and number > 100 else ""
                return f"{words} {with_unit(limit, unit)}{hint}".replace("\u00a0", " ")
        return "a whole number" if self.whole and not math.isnan(number) and not number.is_integer() else ""


def given(
    symbol: str,
    title: str,
    unit: Unit | tuple[Unit, ...] = ONE,
    *,
    default: Any = REQUIRED,
    signed: bool = False,
    at_least: float | None = None,
    at_most: float | None = None,
    below: float | None = None,
    whole: bool = False,
    usual: tuple[float, float] | None = None,
    prefix: str = "",
    many: bool = False,
    methods: tuple[str, ...] = (),
) -> Any:
    """A number with its unit, or a reference to one. It must be positive unless `signed` or `at_least` says otherwise.

    `default` is a text as the user would write it, None for an optional field, or ASK. A value outside `usual`
    draws a warning. `prefix` is a letter that may stand before the number (A8). `many` takes a list.
    """
    return Given(
        symbol=symbol,
        title=title,
        units=unit if isinstance(unit, tuple) else (unit,),
        above=None if signed or at_least is not None else 0,
        at_least=at_least,
        at_most=at_most,
        below=below,
        whole=whole,
        usual=usual,
        prefix=prefix,
        many=many,
        methods=methods,
    ).as_field(default)


def _literals(annotation: Any) -> list[str]:
    return [name for arg in get_args(annotation) for name in ([arg] if isinstance(arg, str) else _literals(arg))]


@frozen(kw_only=True)
class Choice(Spec):
    options: Callable[[], Iterable[str]] | None = None
    aliases: Mapping[str, str] = field(default_factory=dict)

    def names(self, annotation: Any) -> list[str]:
        return list(self.options()) if self.options else _literals(annotation)

    def read(self, value: Any, annotation: Any, decimal: Decimal) -> str:
        names = self.names(annotation)
        text = scalar(value, f"one of: {', '.join(names[:12])}")
        if text in names:
            return str(text)
        spellings = {spelt(alias): name for alias, name in self.aliases.items()} | {spelt(name): name for name in names}
        if spelt(text) not in spellings:
            raise ValueError(f"unknown choice '{text}'. {suggest(text, names)}")
        return spellings[spelt(text)]


def choice(
    title: str,
    options: Callable[[], Iterable[str]] | None = None,
    *,
    default: Any = REQUIRED,
    aliases: Mapping[str, str] | None = None,
    methods: tuple[str, ...] = (),
) -> Any:
    """One of the names in the field's Literal type, or of those that `options` gives, in any case and spacing."""
    return Choice(title=title, options=options, aliases=aliases or {}, methods=methods).as_field(default)


@frozen(kw_only=True)
class Flag(Spec):
    def read(self, value: Any, annotation: Any, decimal: Decimal) -> bool:
        if isinstance(value, bool):
            return value
        text = fold(scalar(value, "true or false"))
        if text not in ("true", "yes", "on", "false", "no", "off"):
            raise ValueError(f"expected true or false, not '{value}'.")
        return text in ("true", "yes", "on")


def flag(title: str, *, default: bool | None, methods: tuple[str, ...] = ()) -> Any:
    return Flag(title=title, methods=methods).as_field(default)


@frozen(kw_only=True)
class Words(Spec):
    parse: Callable[[str], Any] = str
    many: bool = False

    def read(self, value: Any, annotation: Any, decimal: Decimal) -> Any:
        if self.many:
            items = value if isinstance(value, list | tuple) else [value]
            return tuple(self.parse(scalar(item, "text (quote a sentence that has a colon)").strip()) for item in items)
        return self.parse(scalar(value, "text (quote it if it has a colon or starts with a bracket)").strip())


def words(
    title: str,
    parse: Callable[[str], Any] = str,
    *,
    default: Any = REQUIRED,
    many: bool = False,
    methods: tuple[str, ...] = (),
) -> Any:
    """Free text, or a name that `parse` reads (raising ValueError with a remedy) into an object that prints itself."""
    return Words(title=title, parse=parse, many=many, methods=methods).as_field(default)


@frozen(kw_only=True)
class FileName(Words):
    def read(self, value: Any, annotation: Any, decimal: Decimal) -> str:
        return scalar(value, "the name of a file")  # with its place, which says what folder it is relative to


def file_name(title: str, *, default: Any = REQUIRED) -> Any:
    return FileName(title=title).as_field(default)


@frozen(kw_only=True)
class Link(Words):
    pass


def link(title: str, *, default: Any = REQUIRED) -> Any:
    """The id of another element, or of a part of one (`stage.pinion`)."""
    return Link(title=title).as_field(default)


@frozen(kw_only=True)
class Group(Spec):
    suffix: str = ""

    def __get_pydantic_core_schema__(self, annotation: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return handler(annotation)


def group(title: str, *, suffix: str = "", default: Any = REQUIRED, methods: tuple[str, ...] = ()) -> Any:
    """A nested model, or a tuple of them. `suffix` joins its symbols (z becomes z_P); a tuple numbers them.

    `default={}` suits a model whose fields all have defaults.
    """
    return Group(title=title, suffix=suffix, methods=methods).as_field(default)

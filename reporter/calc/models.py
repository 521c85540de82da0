"""Input models: the base of every element and of the groups within it."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache
from typing import Any, ClassVar, NamedTuple, Self, get_args

from pydantic import BaseModel, ConfigDict, field_validator, model_validator

from .inputs import REQUIRED, Group, Input, Spec, file_name, group, words
from .problems import fold
from .symbols import in_a_sentence, suffixed
from .written import Keys, place_of


class Model(BaseModel):
    """A mapping in the project file. With a `shorthand`, a lone text stands for that one field."""

    model_config = ConfigDict(frozen=True, arbitrary_types_allowed=True, defer_build=True, protected_namespaces=())
    shorthand: ClassVar[str] = ""

    @model_validator(mode="before")
    @classmethod
    def _expand_shorthand(cls, value: Any) -> Any:
        if cls.shorthand and (isinstance(value, str) or (isinstance(value, dict) and list(value) == ["from"])):
            return Keys.at({cls.shorthand: value}, place_of(value))
        return value

    def one_of(self, *names: str, required: bool = True) -> None:
        """For a model validator: refuse more than one of these optional fields and, if `required`, none."""
        count = sum(getattr(self, name) is not None for name in names)
        if count > 1 or (required and not count):
            listed = " or ".join(f"'{name}'" for name in names)
            raise ValueError(f"give only one of {listed}." if count else f"give {listed}.")

    def together(self, *names: str) -> None:
        """For a model validator: refuse some of these optional fields without the others."""
        if len({getattr(self, name) is None for name in names}) > 1:
            *first, last = (f"'{name}'" for name in names)
            raise ValueError(f"give {', '.join(first)} and {last} together.")

    def with_inputs(self, change: Callable[[Input], Input]) -> Self:
        """A copy in which every input has passed through `change`."""

        def changed(value: Any) -> Any:
            if isinstance(value, Input):
                return change(value)
            if isinstance(value, tuple) and not hasattr(value, "_fields"):
                return tuple(map(changed, value))
            if isinstance(value, dict):
                return {name: changed(item) for name, item in value.items()}
            return value.with_inputs(change) if isinstance(value, Model) else value

        copy = self.model_copy()
        vars(copy).update({name: changed(getattr(self, name)) for name in specs(type(self))})  # none becomes "set"
        return copy


@cache
def specs(model: type[Model]) -> dict[str, Spec]:
    """The fields that a user writes."""
    return {name: m for name, info in model.model_fields.items() for m in info.metadata if isinstance(m, Spec)}


@cache
def inner_model(annotation: Any) -> type[Model] | None:
    """The model within `X`, `X | None`, `tuple[X, ...]` or `dict[str, X]`."""
    if isinstance(annotation, type) and issubclass(annotation, Model):
        return annotation
    return next(filter(None, map(inner_model, get_args(annotation))), None)


class Leaf(NamedTuple):
    """One value of a model: `sections.2.diameter`, with the groups that hold it."""

    path: str
    spec: Spec
    value: Any
    suffix: str
    within: tuple[str, ...]
    methods: tuple[str, ...]

    @property
    def title(self) -> str:
        title = self.spec.title
        return f"{', '.join(self.within)}: {in_a_sentence(title)}" if self.within else title


_NO_INPUTS = ("overrides", "waivers", "to_do", "compare_with")


def leaves(model: Model, above: Leaf | None = None) -> Iterator[Leaf]:
    """Every value of a model that is not None, groups and lists unfolded."""
    for name, spec in specs(type(model)).items():
        value = getattr(model, name)
        if name in _NO_INPUTS and isinstance(model, Element):
            continue
        if isinstance(value, dict):  # named inputs
            for key, item in value.items():
                titled = replace(item.value.spec, title=item.title or "Input")
                yield Leaf(f"{name}.{key}", titled, item.value, key, (), ())
            continue
        listed = type(value) is tuple and bool(value) and isinstance(value[0], Model | Input)
        for number, item in enumerate(value, 1) if listed else [(0, value)]:
            if item is None or (type(item) is tuple and not item):
                continue
            own = (spec.suffix if isinstance(spec, Group) else "") + (str(number) if number else "")
            leaf = Leaf(
                path=".".join(part for part in (above.path if above else "", name, str(number or "")) if part),
                spec=spec,
                value=item,
                suffix=suffixed(own, above.suffix) or above.suffix if above else own,
                within=above.within if above else (),
                methods=spec.methods or (above.methods if above else ()),
            )
            if isinstance(item, Model):
                title = f"{spec.title} {number}" if number else spec.title
                yield from leaves(item, leaf._replace(within=(*leaf.within, title)))
            else:
                yield leaf


class Override(Model):
    value: Any
    reason: str = words("Reason")


class Image(Model):
    shorthand = "file"

    file: str = file_name("A PNG, JPEG or SVG file")
    caption: str | None = words("Caption", default=None)


class OtherResults(Model):
    source: str = words("Where they come from")
    case: str | None = words("The load case that they are for", default=None)
    values: dict[str, str] = group("The figures, by the names of our values")


class Element(Model):
    """One entry of `elements`. A subclass with a `type_name` can be used in projects."""

    type_name: ClassVar[str] = ""
    type_title: ClassVar[str] = ""
    default_method: ClassVar[str] = ""
    rated: ClassVar[bool] = True  # False for an element that only brings loads, and so has no checks to miss
    purpose: ClassVar[str] = "Brings loads only"  # for the summary, where it has no check
    prime_mover: ClassVar[bool] = False  # True if the load cases of a duty cycle set its power, speed and rotation

    tabulated: ClassVar[bool] = False  # True if several of its kind may share a chapter, all but one in a table
    unlisted: ClassVar[tuple[str, ...]] = ()  # fields that the rules print, and the table of inputs need not

    id: str = ""
    title: str | None = words("A name for its chapter, such as Input shaft", default=None)
    description: str | None = words("Free text for the chapter", default=None)
    images: tuple[Image, ...] = group("Pictures for the chapter", default=())
    method: tuple[str, ...] = words("Method", many=True, default=())
    overrides: dict[str, Override] = group("Overrides", default={})
    to_do: tuple[str, ...] = words("Open points, each of which is an incomplete check", many=True, default=())
    compare_with: OtherResults | None = group("Results from elsewhere, to print beside ours", default=None)
    waivers: dict[str, str] = group("Incomplete checks that are waived, each with its reason", default={})

    @field_validator("waivers")
    @classmethod
    def _have_reasons(cls, waivers: dict[str, str]) -> dict[str, str]:
        for key, reason in waivers.items():
            if fold(reason) in ("", "true", "yes"):
                raise ValueError(f"the waiver of '{key}' has no reason. Write {key}: and then why it may be waived.")
        return waivers

    def own_names(self) -> tuple[str, ...]:
        """Values that the user names. Such a name hides a field of the same name from `{from: ...}`."""
        return ()

    def placings(self) -> dict[str, dict[str, str]]:
        """For a load that moves: its extreme places by name, each as values of its own fields by their paths.

        The machine is worked out for each as if it lasted the whole life, and every check takes its worst.
        """
        return {}

    def __hash__(self) -> int:
        return hash(self.id)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Element) and other.id == self.id


class Machine(Element):
    """The project as a whole. Its rules run last and write the report's overview, such as the schematic."""

    type_title = "Machine"
    rated = False


def same_as(model: type[Model], name: str, default: Any = REQUIRED, *, methods: tuple[str, ...] = ()) -> Any:
    """A field declared like another model's, with its own default."""
    return replace(specs(model)[name], methods=methods).as_field(default)

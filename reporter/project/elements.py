"""One entry of `elements` to its model, with the duty filled in and every input given its path."""

import re
from dataclasses import replace
from typing import Any

from ..calc.duty import Duty
from ..calc.frozen import frozen
from ..calc.inputs import Input, Link, Reference
from ..calc.models import Element, Leaf, leaves, specs
from ..calc.problems import Problem, closest, fold, suggest
from ..calc.reading import Decimal
from ..calc.symbols import in_a_sentence, suffixed
from ..calc.written import Keys, find, nearest_place, place_of, texts
from ..packs import broken_packs, element_type, element_types, methods_of, sizers_of
from .validation import known_keys, validate


@frozen(eq=False)
class Loaded:
    """An element as loaded. If it has faults its model is None, and what names or needs it is not judged."""

    id: str
    kind: type[Element] | None
    written: Any
    model: Element | None = None
    leaves: tuple[Leaf, ...] = ()
    problems: tuple[Problem, ...] = ()
    duty: Duty | None = None  # the values of the duty for which its model has no field

    @property
    def reversing(self) -> bool | None:
        """None unless the element or the duty says."""
        holder = self.model if self.kind and "reversing" in specs(self.kind) else self.duty
        stated = holder is not None and "reversing" in holder.model_fields_set
        return getattr(holder, "reversing", None) is True if stated else None

    @property
    def links(self) -> list[str]:
        """The ids of the elements it names; of a faulty element, whatever might be one."""
        names = [leaf.value for leaf in self.leaves if isinstance(leaf.spec, Link)]
        return [name.partition(".")[0] for name in (names if self.model else texts(self.written))]

    @property
    def has_references(self) -> bool:
        return any(isinstance(leaf.value, Reference) for leaf in self.leaves)


def kind_of(written: Any) -> type[Element] | None:
    name = written.get("type") if isinstance(written, dict) else None
    return element_type(name) if isinstance(name, str) else None


def _type_problem(id: str, written: Any) -> Problem:
    types, name = element_types(), written.get("type") if isinstance(written, dict) else None
    if isinstance(name, str):
        return Problem(
            place_of(name),
            f"{id}.type",
            " ".join([f"unknown type '{name}'.", *map(str, broken_packs()), suggest(name, types)]),
        )
    near = closest("type", written) if isinstance(written, dict) else None
    hint = f"Did you mean 'type' by '{near}'?" if near else f"Add one of: {', '.join(types)}."
    return Problem(place_of(id), id, f"an element is a mapping with a 'type'. {hint}")


def _methods(kind: type[Element], model: Element, written: Any, problems: list[Problem]) -> tuple[str, ...]:
    known = {fold(name): name for name in methods_of(kind)}
    for name in model.method:
        if fold(name) not in known:
            message = f"unknown method '{name}' for {kind.type_name}. {suggest(name, known.values())}"
            problems.append(Problem(nearest_place(written, "method"), f"{model.id}.method", message))
    chosen = tuple(dict.fromkeys(known[fold(name)] for name in model.method if fold(name) in known))
    return chosen or ((kind.default_method,) if kind.default_method else ())


def _about_auto(kind: type[Element], written: Any, problem: Problem) -> Problem:
    value = find(written, problem.path.partition(".")[2])
    if not (isinstance(value, str) and fold(value) == "auto") and not (isinstance(value, dict) and "auto" in value):
        return problem
    fields = ", ".join(sizer.field for sizer in sizers_of(kind)) or "no field"
    return replace(problem, message=f"cannot be auto. Give a value; {kind.type_name} can choose: {fields}.")


def load_element(id: str, written: Any, duty: dict[str, Any], decimal: Decimal) -> Loaded:
    problems: list[Problem] = []
    if not re.fullmatch(r"\w[\w -]{0,59}", id) or id in ("duty", "document"):
        message = "an id has up to 60 letters, digits, '_', '-' and spaces, and is not 'duty' or 'document'. Rename it."
        problems.append(Problem(place_of(id), id, message))
    kind = kind_of(written)
    if kind is None:
        return Loaded(id, None, written, problems=(*problems, _type_problem(id, written)))

    own = known_keys(kind, written, id, problems, extra=("type", *specs(Duty)))
    others = {name: value for name, value in {**duty, **own}.items() if name in specs(Duty).keys() - specs(kind).keys()}
    own_duty = validate(Duty, others, id, decimal, problems)
    for name in others if own_duty else ():
        if isinstance(value := getattr(own_duty, name), Input):
            value.owner, value.path = str(id), name
    inherited = {name: value for name, value in duty.items() if name in specs(kind) and name not in own}
    merged = Keys.at({**own, **inherited, "id": str(id)}, place_of(id) if place_of(id).line else own.place)
    model = validate(kind, merged, id, decimal, problems)
    if model is None:
        return Loaded(id, kind, merged, problems=tuple(_about_auto(kind, merged, problem) for problem in problems))

    model = model.model_copy(update={"method": _methods(kind, model, merged, problems)})
    found = tuple(leaves(model))
    for leaf in found:
        if isinstance(value := leaf.value, Input):
            value.owner, value.path, value.title = model.id, leaf.path, leaf.spec.title
            value.symbol = suffixed(value.symbol, leaf.suffix) or leaf.suffix
            if not isinstance(value, Reference) and not value.known:
                where = f"duty or {id}" if leaf.path in specs(Duty) else id
                value.missing = f"Give '{leaf.path}' ({in_a_sentence(value.title)}) in {where}."
    return Loaded(id, kind, merged, model, found, tuple(problems), own_duty or Duty())

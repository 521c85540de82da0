"""How one number came about, as plain text: every input and step behind it, each before its first use."""

import html
import re
from collections.abc import Iterator

from ..calc import symbols
from ..calc.entries import Reading, Step, Taken, walk
from ..calc.inputs import Input, Reference
from ..calc.problems import ReporterError, suggest
from ..calc.quantity import Q, Symbol
from ..calc.sources import Procedure
from ..pipeline.results import Calculation
from .formulas import Setter, digits_for
from .inputs import place_text
from .lines import conversion_line, reading_line, value_text

_INNERMOST = re.compile(r'<(\w+)(?: class="(\w+)")?>([^<]*)</\1>')


def as_text(markup: str) -> str:
    """A typeset line on one line of a terminal: σ_a, x^2, √(a + b)."""

    def written(match: re.Match[str]) -> str:
        tag, kind, inner = match.groups()
        if tag == "sup":
            return f"^{inner}" if re.fullmatch(r"[\w.]+", inner) else f"^({inner})"
        return f"_{inner}" if tag == "sub" else f"√({inner})" if kind == "root" else "³" if kind == "index" else inner

    markup = str(markup)
    while (plainer := _INNERMOST.sub(written, markup)) != markup:
        markup = plainer
    return symbols.plain(html.unescape(markup))


class _Explanation:
    def __init__(self, calculation: Calculation) -> None:
        self.calculation = calculation
        self.system = calculation.project.document.units
        self.seen: set[int] = set()

    def behind(self, element: str, value: Q) -> Iterator[tuple[str, Q]]:
        origin = value.origin if isinstance(value, Step | Reference) else None
        if isinstance(value, Reference):
            yield value.target.partition(".")[0], value.origin
        elif not isinstance(value, Step) or value.override:
            return
        elif isinstance(origin, Taken):
            yield origin.element, origin.value
        elif isinstance(origin, Reading):
            yield from ((element, key) for key in origin.keys.values() if isinstance(key, Q))
        elif value.formula is not None:
            yield element, value.formula
        else:  # a procedure names no operands, so it may rest on anything that its element was given
            result = self.calculation.elements[element]
            yield from (
                (element, leaf.value) for leaf in result.inputs if isinstance(leaf.value, Input) and leaf.value.known
            )
            for entry in walk(result.entries):
                if entry is value:
                    break
                if isinstance(entry, Step) and isinstance(entry.origin, Taken):
                    yield element, entry

    def origin(self, value: Symbol) -> str:
        project = self.calculation.project.name
        if isinstance(value, Reference):
            return f"from {value.target}"
        if isinstance(value, Input):
            return f"input, {place_text(value.place, project)}" if value.place.line else "default"
        if not isinstance(value, Step):
            return "nothing"
        if value.override:
            return f"OVERRIDE, {place_text(value.override.place, project)}: {value.override.reason}"
        if isinstance(value.origin, Taken):
            return f"from {value.origin.element}" + f", load case {value.origin.case}" * bool(value.origin.case)
        if isinstance(value.origin, Reading):
            keys = as_text(reading_line(value.origin, self.system))
            return f"table '{value.origin.table.data.title}' ({value.source}): {keys}"
        if isinstance(value.origin, Procedure):
            return f"{value.origin.name}: {symbols.plain(value.origin.description)}"
        return " ".join(filter(None, [str(value.source or ""), as_text(conversion_line(value.formula, self.system))]))

    def lines(self, element: str, formula: Q) -> Iterator[str]:
        for value in formula.leaves():
            if not isinstance(value, Symbol) or id(value) in self.seen:
                continue
            self.seen.add(id(value))
            for owner, earlier in self.behind(element, value):
                yield from self.lines(owner, earlier)
            parts: list[tuple[Setter, Q]] = [(Setter(self.system), value)]
            if isinstance(value, Step) and value.formula is not None and not value.override:
                parts.append((Setter(self.system), value.formula))
                parts += [(Setter(self.system, digits_for(value.formula, self.system)), value.formula)] * value.known
            texts = [as_text(setter.set(q, stacked=False).html) for setter, q in parts]
            yield symbols.plain(f"{element}: {value.title}  [{self.origin(value)}]")
            yield "    " + " = ".join(dict.fromkeys([*texts, symbols.plain(value_text(value, self.system))]))
            if not value.known:
                yield f"    {symbols.plain(value.missing)}"


def explanation(calculation: Calculation, target: str) -> Iterator[str]:
    """`target` is element.value, element.symbol or the path of an input."""
    id, _, name = target.partition(".")
    if id not in calculation.elements:
        raise ReporterError(f"There is no element '{id}'. {suggest(id, calculation.elements)}")
    result = calculation.elements[id]
    inputs = {leaf.path: leaf.value for leaf in result.inputs if isinstance(leaf.value, Input)}
    known: dict[str, Q] = {**result.values} | inputs | {**result.steps} | {**result.values}
    if name not in known:
        raise ReporterError(f"{id} has no value '{name}'. {suggest(name, known)}")
    if result.case:
        yield f"In the load case {result.case}:"
    yield from list(_Explanation(calculation).lines(id, known[name])) or [f"{target} is 0: nothing contributes to it."]

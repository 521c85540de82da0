"""Turns what rules wrote into blocks: numbers the steps, and says where each value comes from."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property

from markupsafe import Markup, escape

from ..calc.entries import Check, Decision, Entry, Figure, Grid, Note, Reading, Repeated, Section, Step, Taken, walk
from ..calc.inputs import Input, Reference
from ..calc.numbers import show
from ..calc.quantity import Q
from ..calc.sources import Procedure
from ..calc.symbols import in_a_sentence
from ..pipeline.results import Calculation, ElementResult
from .blocks import Block, Rating, block
from .citations import Citations
from .formulas import prose
from .grids import checks_in, grid_block, repeated_block
from .inputs import input_anchor, place_text
from .lines import brief_line, comparison_line, conversion_line, demand_line, reading_line, step_line
from .options import Detail
from .selection import Line, Printed, Selection
from .wording import for_the_record

MACHINE_CHAPTER = 3  # after the summary and the basis


@dataclass
class Pages:
    """What all chapters share: the numbers of steps, figures and references."""

    calculation: Calculation
    detail: Detail
    linked: bool  # whether each symbol links to its definition; on paper that would only cost time
    citations: Citations = field(default_factory=Citations)
    numbers: dict[int, str] = field(default_factory=dict)  # by the id() of a step
    chapters: dict[str, int] = field(default_factory=dict)
    figures: list[tuple[Figure, Block]] = field(default_factory=list)
    explained: set[object] = field(default_factory=set)  # procedures and leading texts, which are printed once
    conditions: dict[object, str] = field(default_factory=dict)  # the element that first printed a table of them
    _counts: Counter[int] = field(default_factory=Counter)

    @cached_property
    def selection(self) -> Selection:
        return Selection(self.detail)

    def number(self, element: str, chapter: int, entries: Iterable[Entry]) -> None:
        """Elements that share a chapter go on counting."""
        self.chapters[element] = chapter
        for steps in self.selection.steps(entries) if self.detail != "summary" else ():
            self._counts[chapter] += 1
            self.numbers |= dict.fromkeys(map(id, steps), f"{chapter}.{self._counts[chapter]}")

    def origin(self, element: str, value: Q, case: str = "") -> Markup:
        """Where another element, or another load case, has this value."""
        result = self.calculation.elements.get(element)
        if number := self.numbers.get(id(value)):
            return Markup('from {}, <a href="#step-{}">step {}</a>').format(element, number, number)
        if isinstance(value, Input) and not isinstance(value, Reference):
            place = place_text(value.place, self.calculation.project.name) if value.place.line else "default"
            return escape(f"from {element}, {place}")
        twin = result.steps.get(value.key) if result and isinstance(value, Step) else None
        if twin is not None and twin is not value and (number := self.numbers.get(id(twin))):
            link = Markup('from {}, as <a href="#step-{}">step {}</a>').format(element, number, number)
            return link + (f" in the load case {case}" if case else "")
        return escape(f"from {element}" + (f", load case {case}" if case else ""))

    def anchor(self, value: Q) -> str:
        """The id of the place that defines a symbol, if symbols are linked."""
        if not self.linked:
            return ""
        if isinstance(value, Input):
            chapter = self.chapters.get(value.owner, 0)
            return "machine" if chapter == MACHINE_CHAPTER else input_anchor(chapter, value.path)
        return f"step-{number}" if (number := self.numbers.get(id(value))) else ""

    def figure(self, figure: Figure) -> Block:
        made = block("figure", number=len(self.figures) + 1, caption=prose(figure.caption), svg="")
        self.figures.append((figure, made))
        return made


class Writer:
    """The blocks of one chapter."""

    def __init__(self, pages: Pages, result: ElementResult | None) -> None:
        self.pages = pages
        self.result = result
        self.system = pages.calculation.project.document.units
        self.counted = {id(check) for check in result.checks} if result else set()
        self.last_reading = "", Markup()
        self.full = pages.detail == "full"
        self.explained = set[object]() if self.full else pages.explained

    def is_new(self, explanation: object) -> bool:
        new = explanation not in self.explained
        self.explained.add(explanation)
        return new

    def blocks(self, entries: Iterable[Entry], depth: int = 0) -> Iterator[Block]:
        return self._blocks(self.pages.selection.lines(entries), depth, False)

    def _blocks(self, entries: Iterable[Printed], depth: int, idle: bool) -> Iterator[Block]:
        for entry in entries:
            if isinstance(entry, Line):
                yield from self.line(entry)
            elif isinstance(entry, Step):
                yield from self.step(entry)
            elif isinstance(entry, Reading):
                yield from self.reading(entry)
            elif isinstance(entry, Check):
                yield self.check(entry)
            elif isinstance(entry, Decision):
                line = comparison_line(entry.comparison, self.system, self.pages.anchor)
                yield block("decision", line=line, consequence=prose(entry.consequence.rstrip(".")))
            elif isinstance(entry, Note) and entry.kind != "not checked":
                yield block("note", kind=entry.kind, text=prose(for_the_record(entry.text)))
            elif isinstance(entry, Figure) and not entry.lead:
                yield self.pages.figure(entry)
            elif isinstance(entry, Grid) and entry.rows:
                yield grid_block(entry, self.system)
            elif isinstance(entry, Section):
                yield from self.section(entry, depth, idle)
            elif isinstance(entry, Repeated) and entry.entries:
                yield from self.repeated(entry, depth, idle)

    def section(self, section: Section, depth: int, idle: bool) -> Iterator[Block]:
        """A section of a single line has its title in that line."""
        if section.kind == "conditions" and self.result and not self.full:
            rows = tuple(row for grid in section.entries if isinstance(grid, Grid) for row in grid.rows)
            if (first := self.pages.conditions.setdefault(rows, self.result.id)) != self.result.id:
                text = f"{section.title}: as for {first}, in chapter {self.pages.chapters[first]}."
                yield block("note", kind="note", text=text)
                return
        lines, idle = self.pages.selection.within(section, idle)
        inner = list(self._blocks(lines, depth + 1, idle))
        text = section.text if inner and self.is_new(section.text) else ""
        if [each.macro for each in inner] == ["values"] and not text and not inner[0].fields["title"]:
            inner[0].fields["title"] = prose(section.title)
        elif inner:
            yield block("heading", depth=depth, title=prose(section.title), text=prose(text))
        yield from inner

    def repeated(self, repeated: Repeated, depth: int, idle: bool = False) -> Iterator[Block]:
        shown = self.pages.selection.whole_parts(repeated)
        yield from self._blocks(self.pages.selection.parts(repeated), depth, idle)
        if len(repeated.entries) > 1:
            yield repeated_block(repeated, shown, self.system)
        seen = {entry for entry in walk(shown) if isinstance(entry, Note)}
        whole = set(shown)
        for part in (part for part in repeated.entries if part not in whole):
            if lacking := dict.fromkeys(line for check in checks_in(part) for line in check.missing.splitlines()):
                yield block("note", kind="note", text=prose(f"{part.title} is incomplete. {' '.join(lacking)}"))
            for entry in walk(part.entries):
                if isinstance(reading := entry.origin if isinstance(entry, Step) else entry, Reading):
                    self.pages.citations.table_number(reading)
                elif isinstance(entry, Note) and entry.kind != "not checked" and entry not in seen:
                    seen.add(entry)
                    yield block("note", kind=entry.kind, text=prose(f"{part.title}: {for_the_record(entry.text)}"))

    def reading(self, reading: Reading) -> Iterator[Block]:
        """Names the table and its row, unless the chapter's last look-up was the same."""
        citations, data = self.pages.citations, reading.table.data
        keys, number = reading_line(reading, self.system), citations.table_number(reading)
        if (number, keys) != self.last_reading:
            self.last_reading = number, keys
            title = data.title + " (unconfirmed)" * (data.provenance == "unconfirmed")
            yield block("reading", number=number, title=title, mark=citations.mark(data.source), keys=keys)

    def procedure(self, procedure: Procedure) -> Iterator[Block]:
        self.pages.citations.procedures[procedure] = None
        if self.is_new(procedure):
            yield block("procedure", name=procedure.name, text=prose(procedure.description))

    def whence(self, step: Step) -> Markup:
        """The origin of a step that shares its line."""
        if isinstance(step.origin, Taken):
            return self.pages.origin(step.origin.element, step.origin.value, step.origin.case)
        mark = self.pages.citations.mark(step.source)
        if isinstance(step.origin, Procedure):
            return escape(f"procedure: {step.origin.name} {mark}".strip())
        return Markup() if isinstance(step.origin, Reading) else escape(mark)

    def line(self, line: Line) -> Iterator[Block]:
        """Steps with the same origin name it once, after the last of them."""
        for procedure in dict.fromkeys(step.origin for step in line.steps if isinstance(step.origin, Procedure)):
            yield from self.procedure(procedure)
        origins, items = [self.whence(step) for step in line.steps], list[tuple[Markup, Markup, str]]()
        for step, origin, following in zip(line.steps, origins, [*origins[1:], None], strict=True):
            title = in_a_sentence(step.title) if items or line.reading else step.title
            items.append(
                (prose(title), brief_line(step, self.system, self.pages.anchor), "" if origin == following else origin)
            )
        reading = None
        if line.reading:
            self.last_reading = "", Markup()
            reading = next(self.reading(line.reading)).fields
        yield block(
            "values", number=self.pages.numbers.get(id(line.steps[0]), ""), title="", reading=reading, items=items
        )

    def step(self, step: Step) -> Iterator[Block]:
        citations, origin = self.pages.citations, step.origin
        mark, beside = citations.mark(step.source), Markup()
        if isinstance(origin, Reading):
            yield from self.reading(origin)
            mark = f"[{citations.table_number(origin)}]"
        elif isinstance(origin, Procedure):
            yield from self.procedure(origin)
            beside = escape(f"procedure: {origin.name}")
        elif isinstance(origin, Taken):
            beside = self.pages.origin(origin.element, origin.value, origin.case)

        below = conversion_line(step.formula, self.system) if not step.override else Markup()
        if override := step.override:
            computed = show(override.computed, step.unit, self.system) if override.computed == override.computed else ""
            place = place_text(override.place, self.pages.calculation.project.name)
            beside = Markup('<b class="override">OVERRIDE</b> {}').format(place)
            below = escape((f"In place of {computed}. " if computed else "") + f"Reason: {override.reason}")
        yield block(
            "step",
            number=self.pages.numbers.get(id(step), ""),
            title=prose(step.title),
            mark=mark,
            line=step_line(step, self.system, self.pages.anchor),
            beside=beside,
            below=below,
        )

    def aside(self) -> str:
        """Why a check does not count."""
        in_a_cycle = self.result is not None and self.result.case and not self.result.compared
        return "if this case were the only one" if in_a_cycle else "not deciding"

    def check(self, check: Check) -> Block:
        test, counted = check.comparison, id(check) in self.counted
        advice = self.pages.calculation.advice.get((self.result.id, check.id), "") if self.result and counted else ""
        remarks = check.missing.splitlines() if check.verdict == "incomplete" else []
        remarks += [for_the_record(check.missing), f"Waived: {check.waiver}"] if check.waiver else []
        remarks += [check.remedy, advice] if check.verdict == "fail" and counted else []
        return block(
            "check",
            title=prose(check.title),
            mark=self.pages.citations.mark(check.source),
            demand=demand_line(test, self.system)
            if test is not None and (self.full or check.verdict != "pass")
            else "",
            line=comparison_line(test, self.system, self.pages.anchor) if test is not None else "",
            rating=Rating.of(check),
            counted=counted,
            aside=self.aside(),
            remarks=[prose(remark) for remark in remarks if remark],
        )

"""What a calculation gives: read-only, and all that a report is made from."""

from collections.abc import Mapping
from dataclasses import field
from functools import cached_property

from ..calc.entries import SEVERITY, Check, Entry, Note, Order, Section, Step, Verdict, walk, worst
from ..calc.frozen import frozen
from ..calc.models import Element, Leaf
from ..calc.quantity import Q
from ..calc.sources import Method
from ..project.project import Project


@frozen(eq=False)
class ElementResult:
    """`result["K_v"]` is a step by its symbol or a value by its name; `.to(unit)` gives its number."""

    element: Element
    written: object  # its part of the project file, with the duty and the shown load case filled in
    methods: tuple[Method, ...]
    inputs: tuple[Leaf, ...]
    entries: tuple[Entry, ...]
    steps: Mapping[str, Step]
    values: Mapping[str, Q]
    checks: tuple[Check, ...]
    compared: Mapping[str, tuple[Check, ...]]  # the checks of the methods that do not decide
    case: str = ""  # with a duty cycle: the load case that `entries` and `values` show
    case_values: Mapping[str, Mapping[str, Q]] = field(default_factory=dict)
    out_of_range: tuple[Check, ...] = ()  # the conditions and limits that are not met, with the sizes that would do

    def __getitem__(self, name: str) -> Q:
        return self.values[name] if name in self.values else self.steps[name]

    @property
    def id(self) -> str:
        return self.element.id

    def check(self, id: str) -> Check:
        return {check.id: check for check in self.checks}[id]

    @cached_property
    def governing(self) -> Check | None:
        return worst(self.checks)

    @property
    def verdict(self) -> Verdict:
        return self.governing.verdict if self.governing else "unchecked"

    @cached_property
    def notes(self) -> tuple[Note, ...]:
        final = (entry for entry in self.entries if not (isinstance(entry, Section) and entry.estimate))
        return tuple(dict.fromkeys(entry for entry in walk(final) if isinstance(entry, Note)))


@frozen
class Rejected:
    """A candidate that was not chosen, and a check that it fails."""

    candidate: str
    element: str
    check: Check


@frozen
class Chosen:
    """What `auto` became. If nothing fits, `blocked` names the limit, and `value` is the best that was tried."""

    element: str
    field: str
    title: str
    value: str
    rejected: tuple[Rejected, ...]
    blocked: str = ""
    unconfirmed: str = ""  # the title of an incomplete check that depends on it, so that `value` only stands in

    @property
    def settled(self) -> bool:
        return not (self.blocked or self.unconfirmed)


@frozen(eq=False)
class Calculation:
    project: Project
    elements: Mapping[str, ElementResult]
    overview: tuple[Entry, ...] = ()
    choices: tuple[Chosen, ...] = ()
    advice: Mapping[tuple[str, str], str] = field(default_factory=dict)  # what would pass, by element and check id

    @property
    def checks(self) -> list[Check]:
        return [check for element in self.elements.values() for check in element.checks]

    @property
    def verdict(self) -> Verdict:
        """The worst of the checks that are not waived. A project without any is incomplete."""
        verdicts: list[Verdict] = [check.verdict for check in self.checks if not check.waiver]
        return max(verdicts, key=SEVERITY.__getitem__, default="incomplete")

    @property
    def waived(self) -> list[tuple[str, Check]]:
        return [(id, check) for id, result in self.elements.items() for check in result.checks if check.waiver]

    @property
    def parts(self) -> list[tuple[str, int, str]]:
        """The parts list: element, count and the designation to order."""
        entries = ((id, entry) for id, result in self.elements.items() for entry in walk(result.entries))
        return [(id, entry.count, entry.designation) for id, entry in entries if isinstance(entry, Order)]

    @property
    def ranked(self) -> list[ElementResult]:
        """The elements with the failures first, then the incomplete, otherwise in the order of the file."""
        return sorted(self.elements.values(), key=lambda result: -SEVERITY[result.verdict])

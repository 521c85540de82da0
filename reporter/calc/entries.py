"""What rules write into an element's chapter. Renderers read these and know no element."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal

from .frozen import frozen
from .problems import Place
from .quantity import Comparison, Q, Symbol
from .sources import Procedure, Source
from .tables import Cells, Column, Table
from .units import Unit

if TYPE_CHECKING:
    from .drawing import Canvas

Verdict = Literal["pass", "fail", "incomplete", "waived", "unchecked"]
SEVERITY: dict[Verdict, int] = {"unchecked": 0, "pass": 1, "waived": 2, "incomplete": 3, "fail": 4}


@frozen(eq=False)
class Reading:
    """The rows of a table that a look-up used, and the keys that led to them."""

    table: Table
    keys: Mapping[str, Q | str]
    rows: tuple[Cells, ...]
    remark: str = ""


@frozen
class Taken:
    """The origin of a value that another element, or another load case, worked out."""

    element: str
    value: Q
    case: str = ""


@frozen
class Overridden:
    computed: float
    reason: str
    place: Place


class Step(Symbol):
    """A numbered line of the calculation, which later formulas name by its symbol."""

    __slots__ = ("formula", "key", "minor", "origin", "override", "source")

    def __init__(self, symbol: str, title: str, raw: float, unit: Unit, key: str, missing: str = "") -> None:
        super().__init__(symbol, title, raw, unit, missing)
        self.key = key  # the symbol within its scope, as an override names it
        self.formula: Q | None = None
        self.origin: Reading | Taken | Procedure | None = None
        self.source: Source | None = None
        self.override: Overridden | None = None
        self.minor = False  # printed with its formula and result, but without the numbers put in


@frozen(eq=False)
class Check:
    """A comparison and what follows from it. Without a comparison, it is one that could not be made."""

    id: str
    title: str
    comparison: Comparison | None
    rated: bool = True  # False for a condition, such as a fit, that holds or not but has no utilisation
    source: Source | None = None
    missing: str = ""
    remedy: str = ""
    by: tuple[Q | str, ...] = ()
    label: str = ""  # of the part it applies to, such as one notch
    case: str = ""
    failed: bool = False  # for a failure that no comparison expresses
    doubts: tuple[str, ...] = ()  # the conditions, and limits of the method's range, that keep it from passing
    waiver: str = ""  # the engineer's reason

    @property
    def name(self) -> str:
        """The id without its scope: the same for every notch, and in every method."""
        return self.id.rpartition(".")[2]

    @property
    def full_title(self) -> str:
        return f"{self.title}: {self.label}" if self.label else self.title

    @property
    def verdict(self) -> Verdict:
        known = self.comparison is not None and self.comparison.known
        if self.failed or (known and not self.comparison):
            return "fail"
        return "pass" if known and not self.doubts else "waived" if self.waiver else "incomplete"

    @property
    def utilisation(self) -> float | None:
        """Demand over capacity, so that more than 1 fails."""
        if self.comparison is None or not self.comparison.known or not self.rated:
            return None
        if self.doubts and not self.waiver:
            return None
        demand, capacity = self.comparison.left.raw, self.comparison.right.raw
        if self.comparison.relation in (">", "≥"):
            demand, capacity = capacity, demand
        if not self.comparison:
            return demand / capacity if 0 < capacity < demand else math.inf
        return min(demand / capacity, 1.0) if demand > 0 and math.isfinite(capacity) else 0.0

    @property
    def rank(self) -> tuple[int, float]:
        """The greater, the worse."""
        utilisation = self.utilisation
        return SEVERITY[self.verdict], -1.0 if utilisation is None else utilisation


def worst(checks: Iterable[Check]) -> Check | None:
    return max(checks, key=lambda check: check.rank, default=None)


def tightness(check: Check) -> tuple[int, float, float]:
    """As its rank, for checks of one kind. Of those without a utilisation, the one with the least room is the worst."""
    test = check.comparison
    room = abs(test.left.raw - test.right.raw) if test is not None and test.known and not check.rated else 0
    return *check.rank, room if check.verdict == "fail" else -room


@frozen
class Decision:
    """A branch: the comparison as it turned out, and what follows from it."""

    comparison: Comparison
    consequence: str


@frozen
class Note:
    kind: Literal["note", "warning", "not checked"]
    text: str


@frozen
class Order:
    """A line of the parts list."""

    designation: str
    count: int


@frozen(eq=False)
class Figure:
    caption: str
    draw: Callable[[Canvas], None]
    height: float  # mm
    lead: bool  # shown before the steps, to say what the element looks like


@frozen(eq=False)
class Grid:
    title: str
    columns: tuple[Column, ...]
    rows: tuple[tuple[Q | str | None, ...], ...]


@dataclass(eq=False)
class Section:
    title: str
    text: str = ""
    entries: list[Entry] = field(default_factory=list)
    kind: str = ""  # of a repeated part whose steps differ from the others': one of each kind is printed
    estimate: bool = False  # pre-sizing: printed, but no part of the results


@dataclass(eq=False)
class Repeated:
    """The same work for several parts or cases: the governing one is shown in full, and all are tabulated."""

    title: str
    columns: tuple[str, ...]
    largest: str
    entries: list[Section] = field(default_factory=list)


Entry = Step | Reading | Check | Decision | Note | Order | Figure | Grid | Section | Repeated


def walk(entries: Iterable[Entry]) -> Iterator[Entry]:
    """Every entry, at any depth, in the order in which it was written."""
    for entry in entries:
        yield entry
        if isinstance(entry, Section | Repeated):
            yield from walk(entry.entries)


def swap_checks(entries: list[Any], by_id: Mapping[int, Check]) -> None:
    """Put other checks in the place of those with these id()s, at any depth."""
    for place, entry in enumerate(entries):
        if isinstance(entry, Section | Repeated):
            swap_checks(entry.entries, by_id)
        elif id(entry) in by_id:
            entries[place] = by_id[id(entry)]

"""Traced quantities: arithmetic on them gives the value, checks the dimensions and records the formula.

A value that is not known (a missing input, a look-up outside its table) is NaN. It spreads through every formula
that uses it and makes the checks at the end incomplete. Asking for it as a float or a truth raises Incomplete, so
no branch is ever taken on a guess.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterator
from typing import Any

from .dimensions import NONE, DimensionError, describe, raised
from .problems import Incomplete
from .units import ONE, Unit

NOISE = 1e-12  # a sum this small beside its terms is the rounding of floats, and is zero


def add(*terms: float) -> float:
    result = sum(terms)
    size = abs(result)
    for term in terms:
        if size < NOISE * abs(term):
            return 0.0
    return result


def divide(a: float, b: float) -> float:
    """A safety against no load at all is infinite, and 0/0 is unknown."""
    return a / b if b else a * math.inf


def power(a: float, b: float) -> float:
    if a != a or b != b:
        return math.nan
    try:
        return math.pow(a, b)
    except OverflowError:
        return math.inf
    except ValueError:
        return math.inf if a == 0 else math.nan


# How each operation is evaluated; the typesetter uses it to try a line with its printed, rounded numbers.
OPERATIONS: dict[str, Callable[..., float]] = {
    "+": add,
    "-": lambda a, b: add(a, -b),
    "*": operator.mul,
    "/": divide,
    "^": power,
    "neg": operator.neg,
}


class Q:
    """A quantity and the formula that gave it. `raw` is in mm, N, s and K; rules read `float(q)` or `q.to(unit)`."""

    __slots__ = ("args", "dim", "op", "raw")
    __array_ufunc__ = None  # a numpy number times a Q is a Q, not an array

    def __init__(self, raw: float, dim: int, op: str, args: tuple[Q, ...]) -> None:
        self.raw = raw
        self.dim = dim
        self.op = op
        self.args = args

    def __repr__(self) -> str:
        return f"<{self.raw:g} {describe(self.dim)}>"

    @property
    def known(self) -> bool:
        return self.raw == self.raw

    def __float__(self) -> float:
        if self.raw != self.raw:
            raise Incomplete(self.why_unknown())
        return self.raw

    def __bool__(self) -> bool:
        raise TypeError("a quantity has no truth value: compare it, or test for None")

    def to(self, unit: Unit) -> float:
        """The plain number in this unit, for a figure or a numerical procedure."""
        self.require_unit(unit)
        return unit.from_raw(float(self))

    def number_in(self, unit: Unit) -> Q:
        """The pure number that an empirical formula needs. The report says so and shows the conversion."""
        self.require_unit(unit)
        return Converted(unit.from_raw(self.raw), NONE, "number_in", self, unit)

    def require_unit(self, unit: Unit) -> None:
        if self.dim != unit.dim and self is not ZERO:
            raise DimensionError(f"{describe(self.dim)} cannot be stated in '{unit.name}'")

    def leaves(self) -> Iterator[Q]:
        """The symbols and constants of the formula, from left to right."""
        if not self.args:
            yield self
        for arg in self.args:
            yield from arg.leaves()

    def why_unknown(self) -> str:
        reasons = (leaf.missing for leaf in self.leaves() if isinstance(leaf, Symbol) and not leaf.known)
        return "\n".join(dict.fromkeys(line for reason in reasons for line in reason.splitlines())) or (
            "A formula has no value for these inputs, which lie outside the range of the method."
        )

    def __add__(self, other: Value) -> Q:
        b = lift(other)
        return Q(add(self.raw, b.raw), common_dim(self, b), "+", (self, b))

    def __sub__(self, other: Value) -> Q:
        b = lift(other)
        return Q(add(self.raw, -b.raw), common_dim(self, b), "-", (self, b))

    def __mul__(self, other: Value | Unit) -> Q:
        if isinstance(other, Unit):
            self.require_unit(ONE)
            return Converted(other.to_raw(self.raw), other.dim, "with_unit", self, other)
        b = lift(other)
        return Q(self.raw * b.raw, self.dim + b.dim, "*", (self, b))

    def __truediv__(self, other: Value) -> Q:
        b = lift(other)
        return Q(divide(self.raw, b.raw), self.dim - b.dim, "/", (self, b))

    def __pow__(self, other: Value) -> Q:
        b = lift(other)
        b.require_unit(ONE)
        return Q(power(self.raw, b.raw), raised(self.dim, float(b)) if self.dim else NONE, "^", (self, b))

    def __radd__(self, other: float) -> Q:
        return lift(other) + self

    def __rsub__(self, other: float) -> Q:
        return lift(other) - self

    def __rmul__(self, other: float) -> Q:
        return lift(other) * self

    def __rtruediv__(self, other: float) -> Q:
        return lift(other) / self

    def __rpow__(self, other: float) -> Q:
        return lift(other) ** self

    def __neg__(self) -> Q:
        return Q(-self.raw, self.dim, "neg", (self,))

    def __abs__(self) -> Q:
        return Q(abs(self.raw), self.dim, "abs", (self,))

    def __lt__(self, other: Value) -> Comparison:
        return Comparison(self, "<", lift(other))

    def __le__(self, other: Value) -> Comparison:
        return Comparison(self, "≤", lift(other))

    def __gt__(self, other: Value) -> Comparison:
        return Comparison(self, ">", lift(other))

    def __ge__(self, other: Value) -> Comparison:
        return Comparison(self, "≥", lift(other))

    def equals(self, other: Value) -> Comparison:
        return Comparison(self, "=", lift(other))


Value = Q | float


class Constant(Q):
    """A number of the formula itself. It keeps its unit in a report of either system."""

    __slots__ = ("name", "unit")

    def __init__(self, number: float, unit: Unit = ONE, name: str = "") -> None:
        self.raw = (number - unit.offset) * unit.scale
        self.dim = unit.dim
        self.op = "constant"
        self.args = ()
        self.unit = unit
        self.name = name


class Converted(Q):
    """A quantity stripped of its unit for an empirical formula, or the result of one given its unit back."""

    __slots__ = ("unit",)

    def __init__(self, raw: float, dim: int, op: str, arg: Q, unit: Unit) -> None:
        super().__init__(raw, dim, op, (arg,))
        self.unit = unit


class Symbol(Q):
    """A quantity with a name and an origin. If it is not known, `missing` says what to supply."""

    __slots__ = ("missing", "symbol", "title", "unit")

    def __init__(self, symbol: str, title: str, raw: float, unit: Unit, missing: str = "") -> None:
        self.raw = raw
        self.dim = unit.dim
        self.op = "symbol"
        self.args = ()
        self.symbol = symbol
        self.title = title
        self.unit = unit
        self.missing = missing


class Nothing(Constant):
    """ZERO as it is published, with the unit that JSON gives it. Rules only ever see ZERO."""

    __slots__ = ()


ZERO = Constant(0)  # nothing, in any dimension
PI = Constant(math.pi, name="π")


def for_rules(value: Q) -> Q:
    return ZERO if type(value) is Nothing else value


def lift(value: Value) -> Q:
    if isinstance(value, Q):
        return value
    return Constant(float(value)) if value else ZERO


def common_dim(a: Q, b: Q) -> int:
    if a.dim == b.dim or b is ZERO:
        return a.dim
    if a is ZERO:
        return b.dim
    raise DimensionError(f"{describe(a.dim)} and {describe(b.dim)} cannot be added or compared")


_RELATIONS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt,
    "≤": operator.le,
    ">": operator.gt,
    "≥": operator.ge,
    "=": operator.eq,
    "≠": operator.ne,
}
_MIRRORED = {"<": ">", "≤": "≥", ">": "<", "≥": "≤"}
OPPOSITE = {"<": "≥", "≤": ">", ">": "≤", "≥": "<", "=": "≠", "≠": "="}


def related(left: float, relation: str, right: float) -> bool:
    """Values that differ only by the rounding of floats are equal, so 1.5 in compares like 38.1 mm."""
    return _RELATIONS[relation](right if math.isclose(left, right, rel_tol=NOISE) else left, right)


class Comparison:
    """`p <= p_lim`: the subject of a check or a branch."""

    __slots__ = ("left", "relation", "right")

    def __init__(self, left: Q, relation: str, right: Q) -> None:
        common_dim(left, right)
        if right.args and type(right) is Q and not left.args:
            # Python hands `a / b > e` to the subclass on the right, as `e < a / b`; a formula reads better first.
            left, relation, right = right, _MIRRORED.get(relation, relation), left
        self.left = left
        self.relation = relation
        self.right = right

    @property
    def known(self) -> bool:
        return self.left.known and self.right.known

    def __bool__(self) -> bool:
        if not self.known:
            raise Incomplete(self.why_unknown())
        return related(self.left.raw, self.relation, self.right.raw)

    def why_unknown(self) -> str:
        return (self.left - self.right).why_unknown()

    def negated(self) -> Comparison:
        return Comparison(self.left, OPPOSITE[self.relation], self.right)

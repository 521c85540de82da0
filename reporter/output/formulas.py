"""Typesets a traced formula as HTML, once with symbols and once with numbers. Brackets follow from the tree."""

import math
import re
from collections.abc import Callable
from typing import NamedTuple

from markupsafe import Markup, escape

from ..calc import symbols
from ..calc.frozen import frozen
from ..calc.numbers import DIGITS, exact_digits, rounded, unit_text, with_unit
from ..calc.quantity import OPERATIONS, Comparison, Constant, Converted, Q, Symbol, related
from ..calc.units import ONE, System, Unit

MOST_DIGITS = 10
CLOSE_ENOUGH = 5e-4  # how near the printed numbers must come to the printed result

# How tightly a piece holds together. A number with its unit is tighter than a product, but is no base of a power.
SIGNED, SUM, QUOTIENT, PRODUCT, MEASURED, POWER, ATOM = range(7)
_DOT = "\u00a0· "  # like + and −, it ends a line that breaks, so that no part of a formula reads as its result


Anchor = Callable[[Q], str]  # the id of the place that defines a symbol


def no_anchor(value: Q) -> str:
    return ""


class Piece(NamedTuple):
    html: str
    binding: int
    width: float  # in characters, to choose where a line breaks
    tall: bool = False


def symbol_html(symbol: str) -> Markup:
    base, below = symbols.split(symbol)
    return Markup(f"<i>{escape(base)}</i>" + (f"<sub>{escape(below)}</sub>" if below else ""))


def prose(text: str) -> Markup:
    """A sentence as HTML: all of it escaped, and what a rule marked with sym() typeset."""
    parts = symbols.MARKED.split(text)
    return Markup("").join(symbol_html(part) if i % 2 else part for i, part in enumerate(parts))


def _bracketed(piece: Piece, left: str = "(", right: str = ")", below: str = "") -> Piece:
    """A subscript `below` stays on the line of the closing bracket."""
    if piece.tall:
        left, right = (f'<span class="big">{mark}</span>' for mark in (left, right))
    if below:
        right = f'<span class="whole">{right}<sub>{below}</sub></span>'
    return Piece(left + piece.html + right, ATOM, piece.width + 1.5, piece.tall)


def _at_least(binding: int, piece: Piece) -> Piece:
    return piece if piece.binding >= binding else _bracketed(piece)


def _joined(pieces: list[Piece], joint: str, binding: int) -> Piece:
    width = sum(piece.width for piece in pieces) + 0.7 * len(joint) * (len(pieces) - 1)
    return Piece(joint.join(piece.html for piece in pieces), binding, width, any(piece.tall for piece in pieces))


@frozen
class Setter:
    """With `digits`, symbols give way to their numbers."""

    system: System
    digits: int | None = None
    anchor: Anchor = no_anchor

    def number(self, q: Q) -> tuple[float, Unit, int] | None:
        """The number, unit and digits with which a leaf is printed; None for what is not printed as one."""
        if isinstance(q, Constant):
            number = q.unit.from_raw(q.raw)
            return number, q.unit, max(exact_digits(number, MOST_DIGITS), self.digits or 0)
        if self.digits is None:
            return None
        if isinstance(q, Symbol):
            unit = q.unit.shown(self.system)
            return unit.from_raw(q.raw), unit, max(exact_digits(unit.from_raw(q.raw)), self.digits)
        if q.op == "number_in" and not q.args[0].args:
            return q.raw, ONE, max(exact_digits(q.raw), self.digits)
        return None

    def evaluate(self, q: Q) -> float:
        """What a checker gets from the printed numbers."""
        if isinstance(q, Constant) and q.name:
            return q.raw
        if printed := self.number(q):
            return printed[1].to_raw(rounded(printed[0], printed[2]))
        args = [self.evaluate(arg) for arg in q.args]
        if isinstance(q, Converted):
            return q.unit.from_raw(args[0]) if q.op == "number_in" else q.unit.to_raw(args[0])
        return OPERATIONS[q.op](*args)

    def set(self, q: Q, stacked: bool = True) -> Piece:
        """A fraction is stacked unless it stands within another, or in an exponent."""
        if isinstance(q, Constant) and q.name and (self.digits is None or q.unit is ONE):
            return Piece(q.name if q.unit is ONE else str(symbol_html(q.name)), ATOM, 1)
        if printed := self.number(q):
            unit = q.unit.shown(self.system) if isinstance(q, Constant) and q.name else printed[1]
            text = with_unit(unit.from_raw(q.raw) if unit is not printed[1] else printed[0], unit, printed[2])
            binding = SIGNED if text.startswith("−") else ATOM if re.fullmatch(r"[\d.?∞]+", text) else MEASURED
            return Piece(text, binding, len(text))
        if isinstance(q, Symbol):
            base, below = symbols.split(q.symbol)
            html = symbol_html(q.symbol)
            if anchor := self.anchor(q):
                html = Markup('<a href="#{}" title="{}">{}</a>').format(anchor, symbols.plain(q.title), html)
            return Piece(str(html), ATOM, 1.3 * len(base) + 0.75 * len(below))
        if q.op == "/":
            return self._quotient(q, stacked)
        if q.op == "^":
            return self._power(q, stacked)
        return self._operation(q, [self.set(arg, stacked) for arg in q.args])

    def _operation(self, q: Q, args: list[Piece]) -> Piece:
        first, *rest = args
        if q.op == "+":
            return _joined([first, *(_unsigned(arg) for arg in rest)], "\u00a0+ ", SUM)
        if q.op == "-":
            return _joined([first, _at_least(QUOTIENT, rest[0])], "\u00a0− ", SUM)
        if q.op == "*":
            return _joined([_at_least(PRODUCT, arg) for arg in args], _DOT, PRODUCT)
        if q.op == "neg":
            inner = _at_least(QUOTIENT, first)
            return Piece(f"−{inner.html}", SIGNED, inner.width + 1, inner.tall)
        if q.op == "abs":
            return _bracketed(first, "|", "|")
        if q.op in ("sqrt", "cbrt"):
            index = '<span class="index">3</span>' if q.op == "cbrt" else ""
            return Piece(f'{index}<span class="root">{first.html}</span>', POWER, first.width + 2, first.tall)
        if isinstance(q, Converted) and q.op == "number_in":
            inner = _bracketed(first, "{", "}", unit_text(q.unit))
            return inner._replace(width=inner.width + 2)
        if isinstance(q, Converted):
            inner = _at_least(ATOM, first)
            return Piece(f"{inner.html}\u00a0{unit_text(q.unit)}", MEASURED, inner.width + 4, inner.tall)
        inner = _bracketed(_joined(args, ", ", SUM))
        return Piece(q.op + inner.html, POWER, inner.width + len(q.op), inner.tall)

    def _quotient(self, q: Q, stacked: bool) -> Piece:
        above, below = (self.set(arg, stacked=False) for arg in q.args)
        if stacked:
            html = f'<span class="frac"><span>{above.html}</span><span>{below.html}</span></span>'
            return Piece(html, MEASURED, max(above.width, below.width) + 1, True)
        above = _bracketed(above) if above.binding < PRODUCT else above
        joint = " / " if MEASURED in (above.binding, below.binding) else "/"
        return _joined([above, _at_least(POWER, below)], joint, QUOTIENT)

    def _power(self, q: Q, stacked: bool) -> Piece:
        base, exponent = self.set(q.args[0], stacked), self.set(q.args[1], stacked=False)
        raised, name = f"<sup>{exponent.html}</sup>", q.args[0].op
        if name in ("sin", "cos", "tan") and exponent.html.isdecimal():
            return base._replace(html=name + raised + base.html.removeprefix(name))
        base = _at_least(ATOM, base)
        if base.tall:
            raised = f'<sup class="high">{exponent.html}</sup>'
        return Piece(base.html + raised, POWER, base.width + 0.75 * exponent.width, base.tall)


def _unsigned(piece: Piece) -> Piece:
    return _bracketed(piece) if piece.html.startswith("−") else piece


def digits_for(formula: Q, system: System) -> int:
    """The fewest digits with which the printed numbers give the result; a small difference of large numbers needs
    more than the usual four."""
    if not math.isfinite(formula.raw) or formula.raw == 0:
        return DIGITS
    for digits in range(DIGITS, MOST_DIGITS):
        if math.isclose(Setter(system, digits).evaluate(formula), formula.raw, rel_tol=CLOSE_ENOUGH):
            return digits
    return MOST_DIGITS


def forms(formula: Q, system: System, anchor: Anchor = no_anchor) -> list[Piece]:
    """The formula with symbols and with numbers, leaving out what would only repeat its result."""
    if not formula.args:
        return [Setter(system, anchor=anchor).set(formula)] if isinstance(formula, Symbol) else []
    symbolic = Setter(system, anchor=anchor).set(formula)
    numeric = Setter(system, digits_for(formula, system)).set(formula)
    return [symbolic] if numeric.html == symbolic.html else [symbolic, numeric]


def conversions(formula: Q) -> list[Converted]:
    """The quantities that an empirical formula takes in units of its own."""
    own = [formula] if isinstance(formula, Converted) and formula.op == "number_in" else []
    return own + [found for arg in formula.args for found in conversions(arg)]


def unit_of(comparison: Comparison) -> Unit:
    """The unit for both sides: that of the first quantity of their dimension."""
    sides = (comparison.left, comparison.right)
    dim = comparison.left.dim or comparison.right.dim
    named = [side for side in sides if isinstance(side, Symbol | Constant)]
    candidates = [leaf for leaf in (*named, *(leaf for side in sides for leaf in side.leaves())) if leaf.dim == dim]
    if not dim:
        return next((side.unit for side in named if side.unit is not ONE), ONE)
    return next((leaf.unit for leaf in candidates if isinstance(leaf, Symbol | Constant)), Unit.usual(dim))


def compared_values(comparison: Comparison, system: System) -> tuple[str, str]:
    """Both sides, with enough digits that the printed numbers compare as the true ones do."""
    unit = unit_of(comparison).shown(system)
    left, right = unit.from_raw(comparison.left.raw), unit.from_raw(comparison.right.raw)
    digits = DIGITS
    while comparison.known and digits < 15:
        a, b = (rounded(x, max(digits, exact_digits(x))) for x in (left, right))
        if related(a, comparison.relation, b) == bool(comparison):
            break
        digits += 1
    return with_unit(left, unit, max(digits, exact_digits(left))), with_unit(
        right, unit, max(digits, exact_digits(right))
    )

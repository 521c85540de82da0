"""The functions a formula may use. Each prints as itself, and passes an unknown value on."""

import math
from collections.abc import Callable, Iterable

from .dimensions import NONE, raised
from .quantity import NOISE, OPERATIONS, ZERO, Constant, Q, Value, add, common_dim, lift, power
from .units import M_S2, ONE

GRAVITY = Constant(9.80665, M_S2, name="g")


def _register(name: str, function: Callable[..., float]) -> Callable[..., float]:
    def evaluate(*numbers: float) -> float:
        try:
            return math.nan if any(map(math.isnan, numbers)) else float(function(*numbers))
        except ValueError:
            return math.nan
        except OverflowError:
            return math.inf

    OPERATIONS[name] = evaluate
    return evaluate


def _of_number(name: str, function: Callable[[float], float]) -> Callable[[Value], Q]:
    evaluate = _register(name, function)

    def traced(value: Value) -> Q:
        x = lift(value)
        x.require_unit(ONE)
        return Q(evaluate(x.raw), NONE, name, (x,))

    return traced


def _of_like_values(name: str, function: Callable[..., float], keeps_unit: bool = True) -> Callable[..., Q]:
    evaluate = _register(name, function)

    def traced(*values: Value) -> Q:
        args = tuple(map(lift, values))
        model = next((arg for arg in args if arg is not ZERO), ZERO)
        for arg in args:
            common_dim(model, arg)
        return Q(evaluate(*(arg.raw for arg in args)), model.dim if keeps_unit else NONE, name, args)

    return traced


def _clean(number: float) -> float:
    """The cosine of 90° is 0, not 6e-17."""
    return 0.0 if abs(number) < 1e-15 else number


def _within_one(number: float) -> float:
    return math.copysign(1, number) if 1 < abs(number) < 1 + NOISE else number


sin = _of_number("sin", lambda x: _clean(math.sin(x)))
cos = _of_number("cos", lambda x: _clean(math.cos(x)))
tan = _of_number("tan", lambda x: _clean(math.tan(x)))
asin = _of_number("asin", lambda x: math.asin(_within_one(x)))
acos = _of_number("acos", lambda x: math.acos(_within_one(x)))
atan = _of_number("atan", math.atan)
involute = _of_number("inv", lambda x: math.tan(x) - x)
ln = _of_number("ln", math.log)
log10 = _of_number("lg", math.log10)
exp = _of_number("exp", math.exp)
floor = _of_number("floor", lambda x: math.floor(x + NOISE * abs(x)))
ceil = _of_number("ceil", lambda x: math.ceil(x - NOISE * abs(x)))
minimum = _of_like_values("min", lambda *numbers: min(numbers))
maximum = _of_like_values("max", lambda *numbers: max(numbers))
atan2 = _of_like_values("atan2", math.atan2, keeps_unit=False)
_register("abs", abs)
_square_root = _register("sqrt", math.sqrt)
_cube_root = _register("cbrt", lambda x: power(x, 1 / 3))


def sqrt(value: Value) -> Q:
    x = lift(value)
    return Q(_square_root(x.raw), raised(x.dim, 1 / 2), "sqrt", (x,))


def cbrt(value: Value) -> Q:
    x = lift(value)
    return Q(_cube_root(x.raw), raised(x.dim, 1 / 3), "cbrt", (x,))


def ratio(numerator: float, denominator: float) -> Q:
    """A fraction that prints as one: `x ** ratio(10, 3)`, where `x ** (10 / 3)` would print 3.333."""
    return lift(numerator) / denominator


def total(terms: Iterable[Q]) -> Q:
    """The sum of any number of terms; ZERO if there are none."""
    args = tuple(term for term in terms if term is not ZERO)
    if len(args) < 2:
        return args[0] if args else ZERO
    for arg in args:
        common_dim(args[0], arg)
    return Q(add(*(arg.raw for arg in args)), args[0].dim, "+", args)


def resultant(*components: Q) -> Q:
    """The root of the sum of squares."""
    squares = total(component**2 for component in components if component is not ZERO)
    return ZERO if squares is ZERO else sqrt(squares)

"""Works through the user's own steps and checks."""

from collections.abc import Iterator
from contextlib import contextmanager

from reporter.calc import Calc, Incomplete, Q, Source, Stage, rule
from reporter.calc.dimensions import DimensionError
from reporter.calc.reading import unit_named
from reporter.calc.units import Unit

from .formula import read_condition, read_formula
from .model import Calculation


@contextmanager
def _reported(calc: Calc, path: str) -> Iterator[None]:
    """A fault in one formula is reported at its line, and the others are still read."""
    try:
        yield
    except DimensionError as error:
        calc.problem(path, f"the dimensions do not agree: {error}. Check the formula and the units of its inputs.")
    except ValueError as error:
        calc.problem(path, str(error))


def _source(own: Calculation, text: str | None) -> Source:
    return Source(text or own.source, text or own.source)


def _symbols(own: Calculation, calc: Calc) -> dict[str, Q]:
    steps = {step.symbol: found for step in own.steps if (found := calc.get(step.symbol)) is not None}
    return {symbol: named.value for symbol, named in own.inputs.items()} | steps


@rule(Calculation, Stage.RATING)
def steps(own: Calculation, calc: Calc) -> None:
    """Steps."""
    for symbol, named in own.inputs.items():
        calc.publish(symbol, named.value)
    for number, step in enumerate(own.steps, 1):
        with _reported(calc, f"steps.{number}.formula"):
            value = read_formula(step.formula, _symbols(own, calc))
            unit = unit_named(step.unit, value.dim) if step.unit else Unit.usual(value.dim)
            calc.step(
                step.symbol, step.title or "Step", value, unit, source=_source(own, step.source), name=step.symbol
            )
        if calc.get(step.symbol) is None:
            raise Incomplete("A formula has errors.")


@rule(Calculation, Stage.RATING)
def checks(own: Calculation, calc: Calc) -> None:
    """Checks."""
    for step in own.steps:
        calc[step.symbol]  # ends this rule too if the steps ended early
    for number, check in enumerate(own.checks, 1):
        with _reported(calc, f"checks.{number}.condition"):
            test = read_condition(check.condition, _symbols(own, calc))
            # A utilisation is a ratio of two positive sides; any other condition just holds or does not.
            rated = test.relation != "=" and not (test.left.raw < 0 or test.right.raw < 0) and test.right.raw != 0
            make = calc.check if rated else calc.require
            make(f"check_{number}", check.title or f"Check {number}", test, source=_source(own, check.source))
    calc.not_checked("Whether the author's own formulas suit the case: only their dimensions are tested.")

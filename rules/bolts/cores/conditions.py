"""How these parts answer the conditions of their duty."""

from reporter.calc import Applied, Calc, Immaterial, Unrated, Within, answers

from ..conditions import bolt_temperature, part_ranges, reversing
from .bracket import BracketBolts
from .flange import FlangeBolts
from .loose import LooseScrew
from .turnbuckle import Turnbuckle


def _flange_temperature(flange: FlangeBolts, calc: Calc) -> tuple[Within | Applied, ...]:
    """The ranges of the grade, the flanges and the gasket hold. Unlike expansion changes the preload."""
    gasket = Within(
        least="-20 °C",
        most="100 °C",
        why="That is for the gasket; without its maker's limits, a cautious range of our own.",
        least_field="gasket.min_temperature",
        most_field="gasket.max_temperature",
        instead="Give the maker's 'max_temperature' or 'min_temperature' under 'gasket'.",
        checks=("sealing",),
    )
    return (*bolt_temperature(flange, calc), gasket)


def _turnbuckle_temperature(buckle: Turnbuckle, calc: Calc) -> tuple[Within, ...]:
    """The ranges of the metals of rods and body hold."""
    return part_ranges({"the rods": buckle.material, "the body": buckle.body.material})


def _bracket_reversing(bracket: BracketBolts, calc: Calc) -> Applied | Immaterial | Unrated:
    """The method is for a load in one sense, which a stated `min` of the load confirms."""
    if bracket.load.states_least:
        return reversing(bracket, calc)
    return Unrated("If the load keeps its sense, give its 'min', such as 0 N. If not, rate each sense apart.")


answers(LooseScrew, reversing=reversing)
answers(BracketBolts, reversing=_bracket_reversing)
answers(Turnbuckle, temperature=_turnbuckle_temperature, reversing=reversing)
answers(FlangeBolts, temperature=_flange_temperature, reversing=Immaterial("A pressure has no sense of rotation."))

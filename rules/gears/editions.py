"""ISO 6336:2006 as a method of its own: the rules, answers and range of 2019, which know where the two differ."""

from reporter.calc import Element, answers, holds_for, rule
from reporter.calc.conditions import answers_of, range_of
from reporter.calc.rules import RULES

from .methods import ISO, ISO_2006
from .model import GearPair


def add_2006(kind: type[Element]) -> None:
    """After all of its rules, answers and limits."""
    for own in [each for each in RULES if each.element is kind and ISO in each.methods]:
        source = own.source and ISO_2006.source.at(own.source.where)
        rule(kind, own.stage, method=ISO_2006, source=source)(own.function)
    answers(kind, method=ISO_2006, **{str(name): answer for name, answer in answers_of(kind, ISO.name).items()})
    general = range_of(kind, ISO_2006.name)
    holds_for(kind, *(limit for limit in range_of(kind, ISO.name) if limit not in general), method=ISO_2006)


add_2006(GearPair)

"""The service a machine sees. An element declares the values it reads, and may restate them for itself."""

from typing import Any, Literal

from .inputs import ASK, choice, flag, given
from .models import Model, same_as
from .quantity import Q
from .units import DEG_C, HOUR, PERCENT

Shock = Literal["uniform", "light shock", "moderate shock", "heavy shock"]


class Duty(Model):
    life: Q = given("L_req", "Required life", HOUR, default=ASK, usual=(1, 1e6))
    reliability: Q | None = given("R", "Reliability", PERCENT, default=None, at_least=50, below=100)
    driver: Shock = choice("Character of the power source", default="uniform")
    driven: Shock = choice("Character of the driven machine", default="uniform")
    overload_factor: Q | None = given(
        "K_o_g", "Overload factor, in place of that for the two characters", default=None, at_least=1, usual=(1, 10)
    )
    peak_factor: Q = given("K_peak", "Peak load over nominal load", default="1", at_least=1, usual=(1, 10))
    temperature: Q = given("theta", "Working temperature", DEG_C, default="20 °C", at_least=-273, usual=(-60, 400))
    reversing: bool = flag("Runs under load in both senses", default=False)


def from_duty(name: str, default: Any = None, *, methods: tuple[str, ...] = ()) -> Any:
    """A field that takes its value from `duty` unless the element restates it.

    `reliability` needs a default, because each method has its customary one.
    """
    return same_as(Duty, name, Duty.model_fields[name].default if default is None else default, methods=methods)

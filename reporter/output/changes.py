"""Changes between two calculations as rows of text, for the terminal and for the report."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..calc import units
from ..calc.numbers import DIGITS, rounded, with_unit

if TYPE_CHECKING:
    from ..record.comparing import Change, Changes

HEAD = ("Element", "What", "Was", "Is", "Change")


def change_row(change: Change, system: units.System = "SI") -> list[str]:
    """Numbers get the digits that it takes to tell them apart."""
    old, new = change.old, change.new
    numbers = [value for value in (old, new) if isinstance(value, int | float)]
    digits = next((n for n in range(DIGITS, 9) if len({rounded(x, n) for x in numbers}) == len(numbers)), 9)

    def text(value: str | float | None) -> str:
        if value is None or isinstance(value, str):
            return "–" if value is None else value
        if unit := units.BY_NAME.get(change.unit):
            return with_unit(unit.shown(system).from_raw(unit.to_raw(value)), unit.shown(system), digits)
        return f"{with_unit(value, units.ONE, digits)} {change.unit}"

    percent = f"{(numbers[1] / numbers[0] - 1) * 100:+.3g} %" if len(numbers) == 2 and numbers[0] else ""
    return [change.element, change.what, text(old), text(new), percent.replace("-", "−")]


def change_tables(changes: Changes, system: units.System = "SI") -> list[tuple[str, list[list[str]]]]:
    parts = (
        ("Changed inputs", changes.inputs),
        ("Changed verdicts", changes.verdicts),
        ("Moved results", changes.results),
    )
    return [(title, [change_row(change, system) for change in found]) for title, found in parts]

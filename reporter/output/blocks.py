"""What the templates print. Each block names the macro of templates/blocks.html that sets it."""

from dataclasses import dataclass, field
from typing import Any

from markupsafe import Markup

from ..calc.entries import Check, Verdict
from ..calc.numbers import utilisation_text
from .wording import VERDICT_WORDS


@dataclass
class Block:
    macro: str
    fields: dict[str, Any] = field(default_factory=dict)


def block(macro: str, **fields: Any) -> Block:
    return Block(macro, fields)


@dataclass(frozen=True)
class Rating:
    """A verdict with its utilisation, as text and as the length of a bar in % of the way to the limit mark."""

    verdict: Verdict
    text: str = "–"
    bar: str = ""

    @classmethod
    def of(cls, check: Check | None) -> "Rating":
        if check is None or check.utilisation is None:
            return cls(check.verdict if check else "unchecked")
        return cls(check.verdict, utilisation_text(check.utilisation), f"{min(check.utilisation, 1.25) * 100:.0f}")

    @property
    def word(self) -> str:
        return VERDICT_WORDS[self.verdict]


Cell = Markup | str


def table(title: Cell, head: list[Cell], rows: list[list[Cell]], numeric: list[bool], note: Cell = "") -> Block:
    return block("table", title=title, head=head, rows=rows, numeric=numeric, note=note)

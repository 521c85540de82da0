"""Tables: a rule's own, those of repeated work, and the cited rows."""

import re
from collections.abc import Sequence

from markupsafe import Markup

from ..calc.entries import Check, Grid, Repeated, Section, Step, walk, worst
from ..calc.numbers import exact_digits, figure, unit_text, utilisation_text, with_unit
from ..calc.quantity import Q
from ..calc.symbols import in_a_sentence
from ..calc.tables import Cells, Column, Table
from ..calc.units import System, Unit
from .blocks import Block, Cell, Rating, table
from .formulas import prose, symbol_html
from .lines import heading

LISTED_ROWS = 60


def _number(raw: float, unit: Unit) -> str:
    number = unit.from_raw(raw)
    return figure(number, exact_digits(number))


def _head(column: Column, system: System | None) -> Markup:
    unit = column.unit.shown(system) if column.unit and system else column.unit
    return heading(column.title, column.symbol, unit_text(unit) if unit else "")


def grid_block(grid: Grid, system: System) -> Block:
    def cell(value: Q | str | None, column: Column) -> Cell:
        if isinstance(value, Q):
            assert column.unit
            value.require_unit(column.unit)
            return _number(value.raw, column.unit.shown(system))
        return "–" if value is None else prose(value)

    return table(
        prose(grid.title),
        [_head(column, system) for column in grid.columns],
        [[cell(value, column) for value, column in zip(row, grid.columns, strict=True)] for row in grid.rows],
        [column.unit is not None for column in grid.columns],
    )


def cited_rows(cited: Table, rows: Sequence[Cells]) -> Block:
    """The rows that were used, in the table's own units."""
    columns = {name: c for name, c in cited.data.columns.items() if any(row[name] is not None for row in rows)}
    return table(
        "",
        [_head(column, None) for column in columns.values()],
        [
            ["–" if row[n] is None else _number(row[n], c.unit) if c.unit else row[n] for n, c in columns.items()]
            for row in cited.rows
            if row in rows
        ],
        [column.unit is not None for column in columns.values()],
    )


def cited_line(cited: Table, rows: Sequence[Cells]) -> Markup:
    """The same within a paragraph, for a few rows."""

    def cell(value: object, column: Column) -> Cell:
        if column.unit is None or not isinstance(value, float):
            return str(value)
        name = (
            heading("", column.symbol, "")
            if re.fullmatch(r"(?![a-z]{4})(?!.*_(to|from|over|below)$).+", column.symbol)
            else column.title.lower()
        )
        return name + "\u00a0" + with_unit(column.unit.from_raw(value), column.unit)

    columns = cited.data.columns.items()
    lines = (
        Markup(", ").join(cell(row[n], c) for n, c in columns if row[n] is not None)
        for row in cited.rows
        if row in rows
    )
    return Markup(" | ").join(lines)


def checks_in(section: Section) -> list[Check]:
    return [entry for entry in walk(section.entries) if isinstance(entry, Check)]


def steps_in(section: Section) -> dict[str, Step]:
    return {entry.symbol: entry for entry in reversed(list(walk(section.entries))) if isinstance(entry, Step)}


def _rating_cell(check: Check | None) -> Cell:
    if check is None:
        return "–"
    if check.verdict == "pass":
        return utilisation_text(check.utilisation) if check.rated else "pass"
    number = f"{utilisation_text(check.utilisation)} " if check.utilisation is not None else ""
    return Markup('<b class="{}">{}{}</b>').format(check.verdict, number, Rating.of(check).word)


def repeated_block(repeated: Repeated, shown: Sequence[Section], system: System) -> Block:
    parts = [(part, steps_in(part), checks_in(part)) for part in repeated.entries]
    columns = {s: next((steps[s] for _, steps, _ in parts if s in steps), None) for s in repeated.columns}
    steps = {symbol: step for symbol, step in columns.items() if step is not None}
    titles = {check.name: check for _, _, checks in parts for check in checks}
    note = ["▸ is worked out above."] if len(shown) < len(parts) else []
    note += ["Checks are utilisations."] if any(check.rated for check in titles.values()) else []
    if len(parts) > LISTED_ROWS and not titles and repeated.largest:
        note.append(f"Listed are the {LISTED_ROWS} greatest of {len(parts)}.")
        parts.sort(key=lambda part: -part[1][repeated.largest].raw if repeated.largest in part[1] else 0)
        del parts[LISTED_ROWS:]
    legend = [symbol_html(symbol) + f" {in_a_sentence(step.title)}" for symbol, step in steps.items()]
    rows = [
        [
            prose(("▸ " if part in shown and len(shown) < len(repeated.entries) else "") + part.title),
            *(_number(own[s].raw, step.unit.shown(system)) if s in own else "–" for s, step in steps.items()),
            *(_rating_cell(worst(check for check in checks if check.name == name)) for name in titles),
        ]
        for part, own, checks in parts
    ]
    head = [_head(Column("", step.unit, symbol), system) for symbol, step in steps.items()]
    return table(
        prose(repeated.title),
        ["", *head, *(prose(check.title) for check in titles.values())],
        rows,
        [False] + [True] * (len(steps) + len(titles)),
        Markup(" ").join([*note, *([Markup("; ").join(legend) + "."] if legend else [])]),
    )

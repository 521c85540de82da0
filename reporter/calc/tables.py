"""Cited tables: a YAML head with source, range and provenance, and rows of comma-separated cells."""

import csv
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, get_args

from . import units
from .problems import fold
from .quantity import Q, related
from .sources import TABLES, Provenance, Source, cite, read_data
from .units import Unit

Cells = Mapping[str, Any]  # a number in internal units, a text, or None for an empty cell

_BOUNDS = {"_over": ">", "_from": "≥", "_to": "≤", "_below": "<"}


@dataclass(frozen=True)
class Column:
    """A column of a cited table or of one that a rule prints. Without a unit it holds text."""

    title: str
    unit: Unit | None = None
    symbol: str = ""


@dataclass(frozen=True)
class TableData:
    title: str
    source: Source
    provenance: Provenance
    validity: str
    note: str
    columns: Mapping[str, Column]
    rows: tuple[Cells, ...]


def _column(name: str, title: str, unit: str | None = None, symbol: str = "") -> Column:
    if unit is None:
        return Column(title)
    return Column(title, units.ONE if unit == "1" else units.BY_NAME.get(unit) or Unit(unit), symbol or name)


def _cell(text: str, column: Column) -> Any:
    if not text.strip():
        return None
    return column.unit.to_raw(float(text)) if column.unit else text.strip()


class Table:
    """A table file, read when it is first needed; or data that a rule has made, such as a user's catalogue."""

    def __init__(self, name: str, folder: Path = TABLES, data: TableData | None = None) -> None:
        self.name = name
        self.folder = folder
        if data:
            self.data = data

    @cached_property
    def data(self) -> TableData:
        head = read_data(self.folder / f"{self.name}.yaml")
        if head["provenance"] not in get_args(Provenance):
            raise ValueError(f"{self.name}: the provenance must be one of {get_args(Provenance)}")
        columns = {name: _column(name, **column) for name, column in head["columns"].items()}
        names, *lines = csv.reader(head["rows"].splitlines(), skipinitialspace=True)
        names = [name.strip() for name in names]
        return TableData(
            title=head["title"],
            source=cite(head["source"], head.get("where", ""), self.folder),
            provenance=head["provenance"],
            validity=head["range"],
            note=head.get("note", ""),
            columns=columns,
            rows=tuple({n: _cell(text, columns[n]) for n, text in zip(names, line, strict=True)} for line in lines),
        )

    @property
    def rows(self) -> tuple[Cells, ...]:
        return self.data.rows

    def names(self, column: str) -> list[str]:
        """The different texts in a column, in their order: the options of a choice."""
        return list(dict.fromkeys(row[column] for row in self.rows if row[column] is not None))

    @cached_property
    def _by_text(self) -> dict[tuple[str, str], list[Cells]]:
        index: dict[tuple[str, str], list[Cells]] = {}
        for row in self.rows:
            for name, cell in row.items():
                if isinstance(cell, str):
                    index.setdefault((name, fold(cell)), []).append(row)
        return index

    def select(self, keys: Mapping[str, Q | str]) -> list[Cells]:
        """The rows that match every key.

        A text matches in any case and spacing. A quantity `d` matches a column `d`, or else lies in the band of
        the columns `d_over` or `d_from`, and `d_to` or `d_below`, where an empty cell sets no limit.
        """
        rows = list(self.rows)
        for name, key in keys.items():
            if isinstance(key, str):
                named = self._by_text.get((name, fold(key)), [])
                rows = named if len(rows) == len(self.rows) else [row for row in rows if row in named]
                continue
            bounds = {name: "="} if name in self.data.columns else {name + end: r for end, r in _BOUNDS.items()}
            tests = [(column, relation) for column, relation in bounds.items() if column in self.data.columns]
            key.require_unit(self.unit(tests[0][0]))
            rows = rows if key.known else []
            for column, relation in tests:
                rows = [
                    r for r in rows if (relation != "=" if r[column] is None else related(key.raw, relation, r[column]))
                ]
        return rows

    def unit(self, column: str) -> Unit:
        unit = self.data.columns[column].unit
        if unit is None:
            raise TypeError(f"column '{column}' of {self.name} holds text")
        return unit
